import type { Quantity } from '../../tables/table-units';
import { parseUnit } from '../../../units/symbols';
import type { Parts } from '../parts';

export type System = Parts['system'];
export type Measure = Quantity | 'time' | 'rate';

/** From the smallest. The largest unit that leaves a number of at least 1 is taken. */
const UNITS: Record<Exclude<Measure, 'speed'>, Record<System, string[]>> = {
  length: { SI: ['mm'], US: ['in'] },
  mass: { SI: ['kg'], US: ['lbm'] },
  'moment of inertia': { SI: ['kg*mm^2', 'kg*m^2'], US: ['lbm*in^2'] },
  density: { SI: ['kg/m^3'], US: ['lbm/in^3'] },
  modulus: { SI: ['Pa', 'MPa', 'GPa'], US: ['psi', 'ksi'] },
  force: { SI: ['N', 'kN'], US: ['lbf'] },
  torque: { SI: ['N*m', 'kN*m'], US: ['lbf*in'] },
  stiffness: { SI: ['N/m', 'kN/m', 'MN/m'], US: ['lbf/in'] },
  damping: { SI: ['N*s/m', 'kN*s/m'], US: ['lbf*s/in'] },
  'angular stiffness': { SI: ['N*m/rad', 'kN*m/rad', 'MN*m/rad'], US: ['lbf*in/rad'] },
  'angular damping': { SI: ['N*m*s/rad'], US: ['lbf*in*s/rad'] },
  time: { SI: ['s'], US: ['s'] },
  rate: { SI: ['rad/s'], US: ['rad/s'] },
};

/** Ten digits keep every figure that was measured, and drop the noise of earlier unit conversions. */
export function numberText(value: number): string {
  const rounded = Number(value.toPrecision(10)),
    size = Math.abs(rounded);
  return size !== 0 && (size < 1e-4 || size >= 1e9) ? rounded.toExponential().replace('e+', 'e') : String(rounded);
}

/** A value, or a list with its unit after it. */
export function quantityText(value: number | number[], measure: Measure, system: System): string {
  if (value === 0) return '0';
  const values = [value].flat();
  const inUnit = (unit: string): string => {
    const { factor } = parseUnit(unit)!;
    const numbers = values.map(each => numberText(each / factor)).join(', ');
    return `${typeof value === 'number' ? numbers : `[${numbers}]`} ${unit}`;
  };
  // The unit in which speeds are shortest is the one that they were chosen in.
  if (measure === 'speed') return ['rpm', 'rad/s', 'Hz'].map(inUnit).reduce((best, text) => (text.length < best.length - 4 ? text : best));
  // Engineers write 0.025 kg·m², never 25000 kg·mm².
  const largest = Math.max(...values.map(Math.abs)) * (measure === 'moment of inertia' ? 1e4 : 1 + 1e-10);
  const units = UNITS[measure][system];
  return inUnit(units.findLast(unit => parseUnit(unit)!.factor <= largest) ?? units[0]);
}
