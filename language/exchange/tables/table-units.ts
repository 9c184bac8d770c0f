/** Units as tables spell them (`N-s/m`, `LB/IN`, `Kg-m2`, `inches`), put into the language's spelling. */
import { identicalDimension, sameDimension } from '../../units/dimensions';
import { parseUnit } from '../../units/symbols';

/** Each quantity that a column may hold, with its SI unit. */
export const QUANTITIES = {
  length: 'm',
  mass: 'kg',
  'moment of inertia': 'kg*m^2',
  density: 'kg/m^3',
  modulus: 'Pa',
  force: 'N',
  torque: 'N*m',
  speed: 'rad/s',
  stiffness: 'N/m',
  damping: 'N*s/m',
  'angular stiffness': 'N*m/rad',
  'angular damping': 'N*m*s/rad',
} as const;
export type Quantity = keyof typeof QUANTITIES;

export interface TableUnit {
  /** In the language's spelling. */
  symbol: string;
  factor: number;
  /** Where letter case would have told two units apart: the one that was taken. */
  assumed?: string;
}

/** Within rotordynamics each of these has one reading in any letter case: MM is no megametre. */
const SPELLINGS: Record<string, string> = {
  m: 'meter meters metre metres',
  cm: '',
  mm: 'millimeter millimeters millimetre millimetres',
  um: 'µm μm micron microns',
  in: 'inch inches "',
  ft: 'foot feet',
  mil: 'mils',
  kg: 'kgs kilogram kilograms',
  g: 'gram grams',
  lbm: '',
  lb: 'lbs pound pounds',
  oz: '',
  N: 'newton newtons',
  daN: '',
  kN: '',
  MN: '',
  GN: '',
  lbf: '',
  kgf: '',
  Pa: '',
  kPa: '',
  MPa: '',
  GPa: '',
  psi: '',
  ksi: '',
  s: 'sec second seconds',
  rad: 'radian radians',
  deg: '° degree degrees',
  rpm: 'cpm',
  Hz: 'cps hertz',
};
const SYMBOLS = new Map(
  Object.entries(SPELLINGS).flatMap(([symbol, others]) =>
    [symbol, ...others.split(' ').filter(Boolean)].map(spelling => [spelling.toLowerCase(), symbol] as const),
  ),
);

/** Products that are written without a sign, such as Ns, kNm and kgm². */
const JOINED = /^([kmg]?n|kg|g|lb[fm]?)(mm|cm|m|in|ft)?(s|sec)?$/i;
const PER_MINUTE = /^(?:(?:1|r|u|rev|revs|tr) ?\/ ?min|min\^?-1)$/i;
const POWER =
  String.raw`(?:10\^[({]?([+-]?\d\d?)[)}]?|(?<=[x×*] ?)10([+-]\d\d?)|` +
  String.raw`1(?:\.0+)?e([+-]?\d\d?)|e([+-]0\d)|1((?:,000)+|0+))(?![\d.,]?\d)`;
/** As in "10^6 N/m", "x1e6 lb/in" and "×1000 rpm". */
const SCALE_FIRST = new RegExp(String.raw`^[([]?([x×*] ?)?${POWER}[)\]]?[ ,]*(?:[x×*] ?)?`, 'i');
/** As in "N/m x 10^6" and "(lb/in) (1e6)". */
const SCALE_LAST = new RegExp(String.raw`(?:[([]?([x×*·] ?)|[ ([])${POWER}[)\]]?$`, 'i');
const SCALE_WORDS: Record<string, number> = { x1: 0, '×1': 0, thousands: 3, millions: 6 };

export interface Scale {
  /** Of ten. */
  power: number;
  /** It stands before a unit with no sign of multiplication, so it is a part of that unit. */
  prefix: boolean;
  /** The text without it. */
  rest: string;
}

/** A power of ten at either end of the text, or alone. */
export function splitScale(text: string): Scale | undefined {
  if (text.length > 100) return undefined;
  const plain = withPlainPowers(text),
    word = plain.toLowerCase().replace(/^in |\s/g, '');
  if (Object.hasOwn(SCALE_WORDS, word)) return { power: SCALE_WORDS[word], prefix: false, rest: '' };
  const first = SCALE_FIRST.exec(plain),
    match = first ?? SCALE_LAST.exec(plain);
  if (!match) return undefined;
  const power = Number(match[2] ?? match[3] ?? match[4] ?? match[5] ?? match[6].replaceAll(',', '').length);
  const left = (first ? plain.slice(match[0].length) : plain.slice(0, match.index)).replace(/[\s,]+$/, '');
  // The caller may have taken one bracket from each end of "(x10^6) (N/m)".
  const rest = /^[([]?([^()[\]]*)[)\]]?$/.exec(left)?.[1].trim() ?? left;
  return { power, prefix: !!first && !match[1] && rest !== '', rest };
}

/** The unit, if the text names one of that quantity. `lb` is a force where only a force fits. */
export function readTableUnit(text: string, quantity: Quantity): TableUnit | undefined {
  const scale = splitScale(text),
    spelled = spell(scale?.rest ?? withPlainPowers(text));
  if (spelled === undefined) return undefined;
  // 1/s may mean Hz or rad/s.
  const fits = quantity === 'speed' ? identicalDimension : sameDimension;
  for (const symbol of [spelled, spelled.replace(/\blb\b/g, 'lbf')]) {
    const unit = parseUnit(symbol);
    if (unit && fits(unit.dimension, parseUnit(QUANTITIES[quantity])!.dimension)) {
      return { symbol, factor: unit.factor * 10 ** (scale?.power ?? 0), assumed: /\b(mn|Mn)/.test(text) ? symbol : undefined };
    }
  }
  return undefined;
}

function withPlainPowers(text: string): string {
  return text
    .replace(/[⁻⁰¹²³⁴-⁹]+/g, power => `^${power.normalize('NFKD').replace('−', '-')}`)
    .replaceAll('**', '^')
    .trim();
}

function spell(text: string): string | undefined {
  if (PER_MINUTE.test(text)) return 'rpm';
  const flat = text
    .replace(/ ?(?:\/|\bper\b) ?/gi, '/')
    .replace(/\/\((\p{L}+)\/(\p{L}+)\)$/u, '*$2/$1')
    .replace(/^\(([^()/]+)\)\//, '$1/');
  const [above, ...below] = flat.split('/').map(product =>
    product
      .split(/[*·⋅•×. ]+|-(?!\d)/)
      .filter(Boolean)
      .map(spellFactor),
  );
  // "N/m s" may mean N·s/m or N/(m·s).
  if (above.length === 0 || below.some(factors => factors.length !== 1) || [above, ...below].flat().includes(undefined)) return undefined;
  return [above.join('*'), ...below].join('/');
}

function spellFactor(factor: string): string | undefined {
  const [, name, power] = /^([\p{L}"°]+)\^?(-?\d)?$/u.exec(factor) ?? [];
  if (!name) return undefined;
  const parts = SYMBOLS.has(name.toLowerCase()) ? [name] : (JOINED.exec(name)?.slice(1).filter(Boolean) ?? [name]);
  const symbols = parts.map(part => (part === 'mN' ? part : (SYMBOLS.get(part.toLowerCase()) ?? part)));
  return symbols.join('*') + (power ? `^${power}` : '');
}
