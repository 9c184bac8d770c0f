/** Messages and fixes for a unit that is missing, unknown, broken up or of the wrong dimension. */
import { listed, nearest, type Problems } from '../diagnostics/problems';
import { insertion, replacement, type Fix } from '../syntax/edits';
import { DIMENSIONS, sameDimension, type Dimension, type DimensionName } from '../units/dimensions';
import type { Expression, ListLiteral, Name, NumberLiteral } from '../generated/ast';
import { describeDimension, QUANTITIES, siUnit, systemOf, usualUnits } from '../units/quantities';
import { spanOf, textOf, type Span } from '../syntax/source-file';
import { indexAt } from '../syntax/tokens';
import { literalIn, namesIn, partsOf, unitSpan } from '../syntax/tree';
import { isUnitSymbol, parseUnit, UNIT_SYMBOLS, unitFactors, YIELDING_SYMBOLS, zeroOf } from '../units/symbols';

const SPELLED_OUT = new Map(
  Object.entries({
    meter: 'm',
    meters: 'm',
    metre: 'm',
    metres: 'm',
    feet: 'ft',
    foot: 'ft',
    kgs: 'kg',
    gram: 'g',
    grams: 'g',
    t: 'tonne',
    pound: 'lbm',
    pounds: 'lbm',
    second: 's',
    seconds: 's',
    secs: 's',
    h: 'hr',
    degree: 'deg',
    degrees: 'deg',
    º: 'deg',
    radian: 'rad',
    radians: 'rad',
    hertz: 'Hz',
    newton: 'N',
    r: 'rev',
    gmm: 'g*mm',
    kgm: 'kg*m',
    kgm2: 'kg*m^2',
    Nms: 'N*m*s',
    Pas: 'Pa*s',
    mPas: 'mPa*s',
    cp: 'cP',
    cst: 'cSt',
    C: 'degC',
    ºC: 'degC',
    celsius: 'degC',
    F: 'degF',
    ºF: 'degF',
    kelvin: 'K',
  }),
);

/** In tokens. */
const LONGEST_UNIT = 12;

function fits(unit: string, expected?: DimensionName): boolean {
  const parsed = parseUnit(unit);
  return parsed !== undefined && (!expected || sameDimension(parsed.dimension, DIMENSIONS[expected]));
}

/** What a written unit may have meant: with hyphens, spaces or parentheses inside, with `m3` for `m^3`, or with a symbol misspelt. */
function readings(written: string, expected?: DimensionName): string[] {
  const inverted = (inner: string): string => `/${inner.replace(/[*/]/g, sign => (sign === '*' ? '/' : '*'))}`;
  const joined = written
    .replace(/\s+/g, '')
    .replace(/(?<!\^)-/g, '*')
    .replace(/(\p{L})(\d)/gu, '$1^$2')
    .replace(/\/\(([^()]*)\)/, (_, inner) => inverted(inner));
  const symbols = unitFactors(joined)?.map(factor => factor.symbol) ?? [],
    odd = symbols.find(symbol => !isUnitSymbol(symbol));
  const guesses =
    odd === undefined
      ? [joined]
      : (SPELLED_OUT.has(odd) ? [SPELLED_OUT.get(odd)!] : nearest(odd, UNIT_SYMBOLS)).map(symbol =>
          joined.replace(new RegExp(`(?<!\\p{L})${odd}(?!\\p{L})`, 'u'), symbol),
        );
  const found = [...guesses, ...guesses.map(withPoundForce)].filter(unit => fits(unit, expected));
  return [...new Set(found.length > 0 || !expected ? found : nearest(joined, usualUnits(expected)))];
}

const withPoundForce = (unit: string): string => unit.replace(/\blb[sm]?\b/, 'lbf');

export function reportUnknownUnit(
  literal: NumberLiteral | ListLiteral,
  isLet: boolean,
  expected: DimensionName | undefined,
  problems: Problems,
): undefined {
  const span = unitSpan(literal),
    written = literal.unit!;
  if (isLet) {
    const message = `\`${written}\` is a \`let\`, not a unit: to multiply by it, write \`* ${written}\`.`;
    return problems.report('unknown-unit', span, message, [insertion(span.start, '* ', 'Add *')]);
  }
  const near = readings(written, expected),
    offered = near.length > 0 || !expected ? near : usualUnits(expected, systemOf(written));
  const advice =
    near.length > 0 ? ` Did you mean ${listed(near, 'or')}?` : offered.length > 0 ? ` Use ${listed(offered, 'or')}, for example.` : '';
  return problems.report(
    'unknown-unit',
    span,
    `There is no unit \`${written}\`.${advice}`,
    offered.map(unit => replacement(span, unit)),
  );
}

/** An unknown name right after a unit is mostly the rest of that unit, as in `lbf-s/in` or `kg/m3`. Says whether it reported that. */
export function reportBrokenUnit(name: Name, expected: DimensionName | undefined, problems: Problems): boolean {
  const { file, start } = spanOf(name),
    { tokens } = file;
  const inUnit = (i: number): boolean =>
    ['ID', '*', '/', '-', '^', '(', ')'].includes(tokens[i]?.type) || (tokens[i]?.type === 'NUMBER' && tokens[i - 1].type === '^');
  const index = indexAt(tokens, start);
  let first = index,
    last = index;
  while (inUnit(first) && index - first < LONGEST_UNIT) first--;
  while (inUnit(last + 1) && last - index < LONGEST_UNIT) last++;
  if (tokens[first]?.type !== 'UNIT') return false;
  const span = { file, start: tokens[first].start, end: tokens[last].end },
    written = textOf(span);
  if (/\s/.test(written) && !isUnitSymbol(name.name)) return false;
  const near = readings(written, expected);
  if (near.length === 0) return false;
  const message =
    `There is no unit \`${written}\`: its symbols are joined by \`*\`, \`/\` and \`^\` alone. ` + `Did you mean ${listed(near, 'or')}?`;
  problems.report(
    'unknown-unit',
    span,
    message,
    near.map(unit => replacement(span, unit)),
  );
  return true;
}

/** `subject` is what takes the value, as in "`mass`". */
export function reportMissingUnit(subject: string, expression: Expression, expected: DimensionName, problems: Problems): undefined {
  const span = spanOf(expression),
    container = expression.$container;
  const sibling =
    container.$type === 'Interval' ? [container.from, container.to].map(end => literalIn(end)?.unit).find(unit => unit) : undefined;
  const units = sibling && fits(sibling, expected) ? [sibling] : usualUnits(expected);
  const literal = literalIn(expression),
    written = textOf(span);
  const withUnit = (unit: string): string =>
    literal ? `${written} ${unit}` : `${expression.$type === 'Binary' ? `(${written})` : written} * 1 ${unit}`;
  // A product with `1 degC` would be no temperature.
  const offered = literal ? units : units.filter(unit => zeroOf(unit) === 0);
  const fixes = literal?.unit ? [] : offered.map(unit => replacement(span, withUnit(unit), `Add the unit ${unit}`));
  const message = `${subject} is ${QUANTITIES[expected].noun} and needs a unit, such as ${listed(units.slice(0, 3), 'or')}.`;
  return problems.report('missing-unit', span, message, fixes);
}

export function reportWrongDimension(
  subject: string,
  expression: Expression,
  found: Dimension,
  expected: DimensionName,
  isLet: (name: string) => boolean,
  problems: Problems,
): undefined {
  const literal = literalIn(expression),
    wanted = DIMENSIONS[expected];
  const message = `${subject} must be ${describeDimension(wanted)}, but this is ${describeDimension(found)}.`;
  const units = partsOf(expression).flatMap(part =>
    (part.$type === 'NumberLiteral' || part.$type === 'ListLiteral') && part.unit ? [part] : [],
  );
  const swallowed = units.flatMap(part => unitFactors(part.unit!)?.slice(1).slice(-1) ?? []).find(factor => isLet(factor.symbol));
  const report = (advice: string, fixes: Fix[] = []): undefined =>
    problems.report('wrong-dimension', spanOf(expression), `${message} ${advice}`.trim(), fixes);
  const pounds = units.find(part => withPoundForce(part.unit!) !== part.unit);
  if (pounds && sameDimension(wanted, [found[0], found[1] + 1, found[2] - 2, 0, found[4]])) {
    const unit = withPoundForce(pounds.unit!);
    return report(`\`lb\` is a mass; the pound-force is \`lbf\`: write \`${unit}\`.`, [replacement(unitSpan(pounds), unit)]);
  }
  const named = namesIn(expression).find(({ name }) => YIELDING_SYMBOLS.has(name) && isLet(name));
  if (named && (wanted[4] !== 0 || found[4] !== 0))
    return report(`Here \`${named.name}\` is the \`let\`, not the unit: rename the \`let\`.`);
  const juxtaposed = units.find(({ unit }) => YIELDING_SYMBOLS.has(unit!) && isLet(unit!));
  if (juxtaposed) {
    const advice = `Here \`${juxtaposed.unit}\` is the unit: to multiply by the \`let\`, write \`* ${juxtaposed.unit}\`.`;
    return report(advice, [insertion(unitSpan(juxtaposed).start, '* ', 'Add *')]);
  }
  if (expected === 'viscosity' && sameDimension(found, DIMENSIONS.kinematicViscosity)) {
    return report("Multiply it by the oil's density, as in `32 cSt * 860 kg/m^3`.");
  }
  const hint = swallowed
    ? `Here \`${swallowed.symbol}\` is read as part of a unit: to mean the \`let\`, put spaces around \`${swallowed.joiner}\`.`
    : '';
  return report(hint, literal?.unit ? unitChanges(unitSpan(literal), expected) : []);
}

/** For temperatures that are far off: degC for those in K, and K for those in degC. */
export function scaleChanges(expression: Expression | undefined): Fix[] {
  const literals = partsOf(expression).flatMap(part =>
    (part.$type === 'NumberLiteral' || part.$type === 'ListLiteral') && part.unit ? [part] : [],
  );
  const plain = literalIn(expression) !== undefined || (expression?.$type === 'Interval' && literals.length === 2);
  const meant = literals.every(({ unit }) => unit === 'K') ? 'degC' : literals.every(({ unit }) => /C$/.test(unit!)) ? 'K' : undefined;
  if (!plain || !meant) return [];
  const fixes = literals.map(literal => replacement(unitSpan(literal), meant, `Change the unit to ${meant}`));
  return fixes.slice(0, 1).map(fix => ({ ...fix, edits: fixes.flatMap(({ edits }) => edits) }));
}

export function unitChanges(span: Span, expected: DimensionName): Fix[] {
  if (siUnit(DIMENSIONS[expected]) === '') {
    return [replacement({ start: span.file.text.slice(0, span.start).trimEnd().length, end: span.end }, '', 'Remove the unit')];
  }
  return QUANTITIES[expected][systemOf(textOf(span))].map(unit => replacement(span, unit, `Change the unit to ${unit}`));
}
