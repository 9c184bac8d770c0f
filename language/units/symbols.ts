import { combine, DIMENSIONS, type Dimension, type DimensionName } from './dimensions';

export { DIMENSIONS, dimensionName, sameDimension, type Dimension, type DimensionName } from './dimensions';

export interface Unit {
  /** The size of the unit in SI. */
  factor: number;
  dimension: Dimension;
}

// Exact by definition (NIST Special Publication 811, appendix B).
const INCH = 0.0254,
  POUND = 0.45359237,
  STANDARD_GRAVITY = 9.80665;
const LBF = POUND * STANDARD_GRAVITY,
  PSI = LBF / INCH ** 2,
  TURN = 2 * Math.PI;

const PREFIXES: Record<string, number> = { n: 1e-9, µ: 1e-6, m: 1e-3, c: 1e-2, d: 0.1, da: 10, h: 100, k: 1e3, M: 1e6, G: 1e9, T: 1e12 };

/** Only prefixes in real use are taken, and `t` and `h` are no units: in `2 N/s*t` and `2 mm*ks` the last word must stay a name. */
export const UNIT_DEFINITIONS: [symbols: string, dimension: DimensionName, factor: number, prefixes?: string][] = [
  ['m', 'length', 1, 'n µ m c d k'],
  ['in', 'length', INCH, 'µ'],
  ['inch inches', 'length', INCH],
  ['ft', 'length', 12 * INCH],
  ['mil mils thou', 'length', INCH / 1000],
  ['micron microns', 'length', 1e-6],
  ['g', 'mass', 1e-3, 'µ m k M'],
  ['tonne', 'mass', 1000],
  ['lbm lb lbs', 'mass', POUND],
  ['oz', 'mass', POUND / 16],
  ['slug', 'mass', LBF / (12 * INCH)],
  ['s', 'time', 1, 'n µ m'],
  ['sec', 'time', 1],
  ['min', 'time', 60],
  ['hr', 'time', 3600],
  ['rad', 'angle', 1, 'µ m k'],
  ['deg °', 'angle', TURN / 360],
  ['rev', 'angle', TURN],
  ['Hz', 'speed', TURN, 'm k M'],
  ['rpm', 'speed', TURN / 60, 'k'],
  ['RPM cpm CPM', 'speed', TURN / 60],
  ['N', 'force', 1, 'µ m da k M G T'],
  ['lbf', 'force', LBF, 'k M'],
  ['kip', 'force', 1000 * LBF],
  ['ozf', 'force', LBF / 16],
  ['kgf', 'force', STANDARD_GRAVITY],
  ['Nm', 'torque', 1, 'k M'],
  ['Pa', 'pressure', 1, 'µ m h k M G T'],
  ['bar', 'pressure', 1e5],
  ['psi', 'pressure', PSI, 'k M'],
  ['ksi', 'pressure', 1e3 * PSI],
  ['Msi', 'pressure', 1e6 * PSI],
  ['W', 'power', 1, 'm k M G'],
  ['hp HP', 'power', 550 * 12 * INCH * LBF],
  ['cP', 'viscosity', 1e-3],
  ['poise', 'viscosity', 0.1],
  ['reyn', 'viscosity', PSI, 'µ'],
  ['cSt', 'kinematicViscosity', 1e-6],
  ['J', 'energy', 1, 'k'],
  ['K degC °C', 'temperature', 1],
  ['degF °F', 'temperature', 5 / 9],
  ['%', 'number', 0.01],
];

/** 0 °C, in K. */
export const ICE_POINT = 273.15;

const FAHRENHEIT_ZERO = ICE_POINT - (32 * 5) / 9;
const ZEROS = new Map(Object.entries({ degC: ICE_POINT, '°C': ICE_POINT, degF: FAHRENHEIT_ZERO, '°F': FAHRENHEIT_ZERO }));

/** The SI value at which a unit reads 0. A degree that stands alone is a temperature; within a longer unit it is a step. */
export const zeroOf = (unit: string | undefined): number => ZEROS.get(unit ?? '') ?? 0;

/** After `*` or `/`, a `let` of the same name wins over these. A symbol that is added belongs here, so that no file changes its meaning. */
export const YIELDING_SYMBOLS: ReadonlySet<string> = new Set(['K', 'degC', 'degF', 'J', 'kJ', 'cSt']);

const SYMBOLS = new Map<string, Unit>();
for (const [symbols, name, factor, prefixes] of UNIT_DEFINITIONS) {
  const dimension = DIMENSIONS[name];
  for (const symbol of symbols.split(' ')) {
    SYMBOLS.set(symbol, { factor, dimension });
    for (const prefix of prefixes?.split(' ') ?? []) {
      // The micro sign, the Greek mu and the plain u all mean micro.
      for (const spelling of prefix === 'µ' ? '\u00b5\u03bcu' : [prefix]) {
        SYMBOLS.set(spelling + symbol, { factor: factor * PREFIXES[prefix], dimension });
      }
    }
  }
}
// Data sheets write damping as Ns/m.
for (const force of ['N', 'kN', 'MN']) {
  SYMBOLS.set(`${force}s`, { factor: SYMBOLS.get(force)!.factor, dimension: combine(DIMENSIONS.force, DIMENSIONS.time, 1) });
}

export const UNIT_SYMBOLS: readonly string[] = [...SYMBOLS.keys()];

export const isUnitSymbol = (symbol: string): boolean => SYMBOLS.has(symbol);

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const FACTOR = /([*/·⋅∙.]?)([\p{L}_][\p{L}\p{M}\p{Nd}_]*|°[CF](?![\p{L}\p{M}\p{Nd}_])|[°%])(\^[-−+]?\d+(?:\.\d+)?|⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)?/uy;

export interface UnitFactor {
  /** Empty for the first factor. */
  joiner: string;
  symbol: string;
  /** Negative after a `/`. */
  power: number;
  /** The offset just past the factor. */
  end: number;
}

/** Reads one factor of a unit, such as `/m^3`, whether or not its symbol is known. */
export function unitFactorAt(text: string, offset: number): UnitFactor | undefined {
  FACTOR.lastIndex = offset;
  const match = FACTOR.exec(text);
  if (!match) return undefined;
  const [whole, joiner, symbol, exponent] = match;
  const digits = exponent
    ?.replace('^', '')
    .replace(/[−⁻]/, '-')
    .replace(/[^-+.\d]/g, digit => String(SUPERSCRIPTS.indexOf(digit)));
  return { joiner, symbol, power: Number(digits ?? 1) * (joiner === '/' ? -1 : 1), end: offset + whole.length };
}

/** The factors of a whole unit. A `/` divides by the next factor alone, as in arithmetic; a unit may start with `1/`. */
export function unitFactors(text: string): UnitFactor[] | undefined {
  const factors: UnitFactor[] = [];
  for (let offset = text.startsWith('1/') ? 1 : 0; offset < text.length;) {
    const factor = unitFactorAt(text, offset);
    if (!factor || (factor.joiner === '') !== (offset === 0)) return undefined;
    factors.push(factor);
    offset = factor.end;
  }
  return factors.length > 0 ? factors : undefined;
}

/** Reads a unit as a model writes it: `kg/m^3`, `N·s/m`, `lbf*s/in`. Letter case matters, and `lb` is a mass. */
export function parseUnit(text: string): Unit | undefined {
  const simple = SYMBOLS.get(text);
  if (simple) return simple;
  const factors = unitFactors(text);
  if (!factors) return undefined;
  let factor = 1,
    dimension: Dimension = DIMENSIONS.number;
  for (const { symbol, power } of factors) {
    const unit = SYMBOLS.get(symbol);
    if (!unit) return undefined;
    factor = power < 0 ? factor / unit.factor ** -power : factor * unit.factor ** power;
    dimension = combine(dimension, unit.dimension, power);
  }
  return factor > 0 && Number.isFinite(factor) && dimension.every(Number.isFinite) ? { factor, dimension } : undefined;
}
