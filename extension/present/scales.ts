import { GRAVITY } from '../../solver/model/mass';
import type { Display } from './display';
import { formatNumber } from './numbers';

/** A display unit, and its size in SI. */
export interface Scale {
  unit: string;
  size: number;
  /** What reads as 0, in SI. Only a temperature has one. */
  zero?: number;
}

// Exact by definition (NIST SP 811, appendix B).
const INCH = 0.0254;
const POUND = 0.45359237;
const POUND_FORCE = POUND * GRAVITY;
const FOOT = 12 * INCH;
const BTU_PER_HOUR = 1055.05585262 / 3600;
const HORSEPOWER = 550 * FOOT * POUND_FORCE;
const GALLON = 231 * INCH ** 3;
const CELSIUS: Scale = { unit: '°C', size: 1, zero: 273.15 };
const FAHRENHEIT: Scale = { unit: '°F', size: 5 / 9, zero: (459.67 * 5) / 9 };

const SIZES = { rpm: Math.PI / 30, Hz: 2 * Math.PI, 'rad/s': 1, µm: 1e-6, mm: 1e-3, mil: INCH / 1000, deg: Math.PI / 180, rad: 1 };

/** The SI unit and its size, then the US one. */
const BY_SYSTEM = {
  position: ['m', 1, 'in', INCH],
  size: ['mm', 1e-3, 'in', INCH],
  mass: ['kg', 1, 'lb', POUND],
  inertia: ['kg·m²', 1, 'lb·in²', POUND * INCH ** 2],
  density: ['kg/m³', 1, 'lb/in³', POUND / INCH ** 3],
  modulus: ['GPa', 1e9, 'ksi', (1000 * POUND_FORCE) / INCH ** 2],
  force: ['N', 1, 'lbf', POUND_FORCE],
  moment: ['N·m', 1, 'lbf·in', POUND_FORCE * INCH],
  stiffness: ['MN/m', 1e6, 'lbf/in', POUND_FORCE / INCH],
  damping: ['kN·s/m', 1e3, 'lbf·s/in', POUND_FORCE / INCH],
  angularStiffness: ['N·m/rad', 1, 'lbf·in/rad', POUND_FORCE * INCH],
  angularDamping: ['N·m·s/rad', 1, 'lbf·in·s/rad', POUND_FORCE * INCH],
  unbalance: ['g·mm', 1e-6, 'oz·in', (POUND / 16) * INCH],
  displacementPerForce: ['m/N', 1, 'in/lbf', INCH / POUND_FORCE],
  displacementPerMoment: ['m/(N·m)', 1, 'in/(lbf·in)', 1 / POUND_FORCE],
  anglePerForce: ['rad/N', 1, 'rad/lbf', 1 / POUND_FORCE],
  anglePerMoment: ['rad/(N·m)', 1, 'rad/(lbf·in)', 1 / (POUND_FORCE * INCH)],
  film: ['µm', 1e-6, 'mil', INCH / 1000],
  pressure: ['MPa', 1e6, 'psi', POUND_FORCE / INCH ** 2],
  power: ['kW', 1e3, 'hp', HORSEPOWER],
  flow: ['L/min', 1e-3 / 60, 'gal/min', GALLON / 60],
  viscosity: ['mPa·s', 1e-3, 'µreyn', (1e-6 * POUND_FORCE) / INCH ** 2],
  conductivity: ['W/(m·K)', 1, 'Btu/(h·ft·°F)', BTU_PER_HOUR / FOOT / FAHRENHEIT.size],
  convection: ['W/(m²·K)', 1, 'Btu/(h·ft²·°F)', BTU_PER_HOUR / FOOT ** 2 / FAHRENHEIT.size],
  time: ['s', 1, 's', 1],
  percent: ['%', 0.01, '%', 0.01],
  number: ['', 1, '', 1],
} as const;

export type Quantity =
  keyof typeof BY_SYSTEM | 'speed' | 'frequency' | 'displacement' | 'peakToPeak' | 'angle' | 'velocity' | 'acceleration' | 'temperature';

export function scaleOf(quantity: Quantity, display: Display): Scale {
  const inches = display.displacement === 'mil';
  switch (quantity) {
    case 'speed':
    case 'frequency':
    case 'displacement':
    case 'angle':
      return { unit: display[quantity], size: SIZES[display[quantity]] };
    // A length that is peak to peak already, whatever the display's convention.
    case 'peakToPeak':
      return { unit: `${display.displacement} pk-pk`, size: SIZES[display.displacement] };
    case 'velocity':
      return inches ? { unit: 'in/s', size: INCH } : { unit: 'mm/s', size: 1e-3 };
    case 'acceleration':
      return inches ? { unit: 'g', size: GRAVITY } : { unit: 'm/s²', size: 1 };
    case 'temperature':
      return display.system === 'US' ? FAHRENHEIT : CELSIUS;
    default: {
      const [unit, size, usUnit, usSize] = BY_SYSTEM[quantity];
      return display.system === 'US' ? { unit: usUnit, size: usSize } : { unit, size };
    }
  }
}

export function scaled(value: number, { size, zero = 0 }: Scale): number {
  return (value - zero) / size;
}

/** The scale of a difference between two values. */
export function stepOf({ unit, size }: Scale): Scale {
  return { unit, size };
}

/** An absent value stays absent. */
export function inUnits(value: number | null | undefined, scale: Scale): number | null {
  return typeof value === 'number' && Number.isFinite(value) ? scaled(value, scale) : null;
}

export function allInUnits(values: readonly (number | null)[], scale: Scale): (number | null)[] {
  return values.map(value => inUnits(value, scale));
}

/** "6,066 rpm" */
export function withUnit(value: number, scale: Scale): string {
  return `${formatNumber(scaled(value, scale))} ${scale.unit}`.trim();
}

export function quantityText(value: number, quantity: Quantity, display: Display): string {
  return withUnit(value, scaleOf(quantity, display));
}

/** "3,000 to 9,000 rpm", or one value where the ends agree. */
export function rangeText(from: number, to: number, scale: Scale): string {
  return from === to ? withUnit(to, scale) : `${formatNumber(scaled(from, scale))} to ${withUnit(to, scale)}`;
}

/** Of a bearing coefficient such as `kxy`, `czz` or `k_alpha`. */
export function coefficientQuantity(name: string): 'mass' | 'stiffness' | 'damping' | 'angularStiffness' | 'angularDamping' {
  if (name.startsWith('m')) return 'mass';
  if (name.includes('_')) return name.startsWith('k') ? 'angularStiffness' : 'angularDamping';
  return name.startsWith('k') ? 'stiffness' : 'damping';
}
