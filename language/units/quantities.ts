import type { WrittenUnits } from '../../solver/model/analyses';
import { dimensionName, identicalDimension, DIMENSIONS, type Dimension, type DimensionName } from './dimensions';
import { parseUnit, zeroOf } from './symbols';

export type UnitSystem = WrittenUnits['system'];

interface Quantity {
  /** With its article, as it stands in a message. */
  noun: string;
  /** The units in common use, the most usual first. */
  SI: string[];
  US: string[];
}

const quantity = (noun: string, si: string, us = si): Quantity => ({ noun, SI: si.split(' '), US: us.split(' ') });

export const QUANTITIES: Record<DimensionName, Quantity> = {
  number: { noun: 'a plain number', SI: [], US: [] },
  angle: quantity('an angle', 'deg rad'),
  length: quantity('a length', 'mm m µm', 'in mil'),
  area: quantity('an area', 'mm^2 m^2', 'in^2'),
  volume: quantity('a volume', 'm^3 mm^3', 'in^3'),
  mass: quantity('a mass', 'kg g', 'lbm oz'),
  time: quantity('a time', 's ms µs'),
  speed: quantity('a speed', 'rpm Hz rad/s'),
  rate: quantity('a rate', '1/s'),
  velocity: quantity('a velocity', 'mm/s m/s', 'in/s'),
  acceleration: quantity('an acceleration', 'm/s^2', 'in/s^2'),
  density: quantity('a density', 'kg/m^3', 'lbm/in^3'),
  inertia: quantity('a moment of inertia', 'kg*m^2 kg*mm^2', 'lbm*in^2'),
  unbalance: quantity('an unbalance', 'g*mm kg*m', 'oz*in'),
  force: quantity('a force', 'N kN MN', 'lbf'),
  torque: quantity('a torque', 'N*m kN*m', 'lbf*in'),
  pressure: quantity('a modulus or pressure', 'GPa MPa Pa', 'psi ksi'),
  viscosity: quantity('a viscosity', 'Pa*s mPa*s', 'µreyn reyn'),
  power: quantity('a power', 'kW MW W', 'hp'),
  stiffness: quantity('a stiffness', 'MN/m kN/m N/m GN/m', 'lbf/in'),
  damping: quantity('a damping', 'N*s/m kN*s/m', 'lbf*s/in'),
  angularStiffness: quantity('an angular stiffness', 'N*m/rad kN*m/rad MN*m/rad', 'lbf*in/rad'),
  angularDamping: quantity('an angular damping', 'N*m*s/rad', 'lbf*in*s/rad'),
  energy: quantity('an energy', 'J kJ'),
  kinematicViscosity: quantity('a kinematic viscosity', 'cSt mm^2/s m^2/s'),
  temperature: quantity('a temperature', 'degC K', 'degF'),
  specificHeat: quantity('a specific heat', 'J/kg/K kJ/kg/K'),
  conductivity: quantity('a thermal conductivity', 'W/m/K'),
  convection: quantity('a heat transfer coefficient', 'W/m^2/K'),
};

/** In K. No oil flows when it is colder, so a smaller value is a difference of temperatures, or a slip. */
export const COLDEST = 200;

/** The common units of both systems, those of the given one first. */
export function usualUnits(name: DimensionName, system: UnitSystem = 'SI'): string[] {
  const { SI, US } = QUANTITIES[name];
  return [...new Set(system === 'SI' ? [...SI, ...US] : [...US, ...SI])];
}

const US_SYMBOL = /^(?:[µμu]?(?:in|reyn)|inch(?:es)?|ft|mils?|thou|[kM]?lb[mfs]?|ozf?|slug|kip|[kM]?psi|[kM]si|hp|HP|degF)$/;

export function systemOf(unit: string): UnitSystem {
  return unit
    .replace('°', 'deg')
    .split(/[^\p{L}]+/u)
    .some(symbol => US_SYMBOL.test(symbol))
    ? 'US'
    : 'SI';
}

/** The coherent SI unit: `N*s/m` for a damping, and powers of the base units for a dimension without a name. */
export function siUnit(dimension: Dimension): string {
  const name = dimensionName(dimension);
  const coherent =
    name &&
    identicalDimension(DIMENSIONS[name], dimension) &&
    QUANTITIES[name].SI.find(unit => parseUnit(unit)!.factor === 1 && zeroOf(unit) === 0);
  if (coherent) return coherent;
  const factors = (sign: number): string[] =>
    ['kg', 'm', 's', 'rad', 'K'].flatMap((symbol, i) => {
      const power = Number((sign * dimension[i]).toPrecision(4));
      return power > 1e-9 ? [power === 1 ? symbol : `${symbol}^${power}`] : [];
    });
  const [above, below] = [factors(1), factors(-1)];
  return [above.join('*') || (below.length > 0 ? '1' : ''), ...below].join('/');
}

/** "a damping (N*s/m)" */
export function describeDimension(dimension: Dimension): string {
  const name = dimensionName(dimension),
    unit = siUnit(dimension);
  if (!name) return `a value in ${unit}`;
  return unit ? `${QUANTITIES[name].noun} (${unit})` : QUANTITIES[name].noun;
}

/** As a model would write it. */
export function formatNumber(value: number, digits = 5): string {
  const rounded = Number(value.toPrecision(digits)),
    size = Math.abs(rounded);
  return size !== 0 && (size >= 1e7 || size < 1e-4) ? rounded.toExponential().replace('e+', 'e') : String(rounded);
}

/** The number that stands before a unit. Taking a scale's zero away leaves a rounding error, which must not show at 0 degrees. */
export function numberIn(value: number, unit: string): number {
  const zero = zeroOf(unit),
    number = (value - zero) / (parseUnit(unit)?.factor ?? 1);
  return zero === 0 ? number : Number(number.toFixed(9));
}

export function formatIn(value: number, unit: string, digits?: number): string {
  return unit ? `${formatNumber(numberIn(value, unit), digits)} ${unit}` : formatNumber(value, digits);
}

/** The common unit in which a value reads best. */
export function readableUnit(value: number, dimension: Dimension, system: UnitSystem = 'SI'): string {
  const name = dimensionName(dimension);
  if (!name || name === 'number') return siUnit(dimension);
  const units = QUANTITIES[name][system];
  if (name === 'temperature') return value < COLDEST ? 'K' : units[0];
  if (name === 'angle' || name === 'speed' || value === 0) return units[0];
  const sizeIn = (unit: string): number => Math.abs(value) / parseUnit(unit)!.factor;
  const awkwardness = (unit: string): number => Math.abs(Math.log10(sizeIn(unit)) - 1);
  return units.find(unit => sizeIn(unit) >= 0.1 && sizeIn(unit) < 1e4) ?? units.reduce((a, b) => (awkwardness(b) < awkwardness(a) ? b : a));
}

export function formatQuantity(value: number, dimension: Dimension | DimensionName, system?: UnitSystem, digits?: number): string {
  return formatIn(value, readableUnit(value, typeof dimension === 'string' ? DIMENSIONS[dimension] : dimension, system), digits);
}
