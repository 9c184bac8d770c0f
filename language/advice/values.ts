import type { Lowering } from '../lower/lowering';
import { poissonOf } from '../lower/materials';
import { formatNumber, formatQuantity } from '../units/quantities';
import { spanOf, textOf } from '../syntax/source-file';
import { literalIn } from '../syntax/tree';
import type { Problems } from '../diagnostics/problems';
import { replacement, type Fix } from '../syntax/edits';
import { excerpt } from '../files/file-error';
import type { Expression } from '../generated/ast';
import { reportSlip } from './slips';

/** A material softer than this, in Pa, is a sleeve that only adds mass: its elastic constants mean nothing. */
const MASS_ONLY_MODULUS = 1e7;

export function adviseOnValues({ readings, parts, problems, evaluator }: Lowering): void {
  for (const declared of evaluator.symbols.lets.values()) checkCommas(declared.value, problems);
  for (const reading of readings.values()) {
    for (const name of reading.ownNames) {
      checkCommas(reading.setting(name)?.node.value, problems);
      const spec = reading.spec(name),
        number = spec?.typical && reading.find(name);
      if (!spec?.typical || typeof number !== 'number') continue;
      const [low, high] = spec.typical,
        factor = [1e3, 1e-3].find(each => number * each >= low && number * each <= high);
      const [found, from, to] = [number, low, high].map(each => formatQuantity(each, spec.dimension!));
      if (factor) reportSlip(reading, name, factor, `\`${name}\` is ${found}, but mostly lies between ${from} and ${to}.`, problems);
    }
  }
  for (const [reading, material] of parts.materials) {
    const poisson = poissonOf(material);
    if (Math.min(material.E, material.G) < MASS_ONLY_MODULUS || (poisson > -1e-9 && poisson < 0.5 + 1e-9)) continue;
    const message = `Poisson's ratio is ${formatNumber(poisson, 3)}; that of a metal is about 0.3.`;
    problems.report('odd-poisson', reading.blame('poisson', 'G', 'E'), message);
  }
}

/** `[1,5, 2,5]`, `[1,000, 2,000]` and `[3,600]` are lists of four and of two, which their author will hardly have meant. */
function checkCommas(expression: Expression | undefined, problems: Problems): void {
  const list = literalIn(expression);
  if (list?.$type !== 'ListLiteral') return;
  const span = spanOf(list),
    text = textOf(span),
    inside = text.slice(1, text.lastIndexOf(']')),
    groups = inside.trim().split(/,\s+/);
  const paired = groups.filter(group => /^-?\d+(,\d+)+$/.test(group));
  // `[500,900]` and `[50,100,200]` are lists sooner than large numbers.
  const thousands = groups.some(group => /^-?[1-9]\d?,\d{3}(\.\d+)?(\s*\p{L}[^,]*)?$/u.test(group) || /^-?[1-9](,\d{3}){2}$/.test(group));
  if (!thousands && !(groups.length > 1 && paired.length > groups.length / 2) && !/\d,0\d\d\b/.test(text)) return;
  const message =
    `Every comma parts two values, so this list has ${list.items.length}. ` + `A number takes a decimal point and no thousands separators.`;
  const rewritten = (content: string, title: string): Fix =>
    replacement({ start: span.start + 1, end: span.start + 1 + inside.length }, content, `${title}: [${excerpt(content.trim())}]`);
  const tight = inside.match(/\d,\d+/g) ?? [],
    grouped = /(?<=\d),(?=\d{3}(?!\d))/g;
  problems.report('list-commas', span, message, [
    ...(tight.length > 0 && !/\d,\d/.test(inside.replace(grouped, '')) && (groups.length > 1 || thousands)
      ? [rewritten(inside.replace(grouped, ''), 'Remove the thousands separators')]
      : []),
    ...(groups.every(group => /^-?\d+(,\d+)?$/.test(group))
      ? [rewritten(inside.replace(/(?<=\d),(?=\d)/g, '.'), 'Use decimal points')]
      : []),
    ...(/\d,0\d/.test(inside) ? [] : [rewritten(inside.replace(/,(?=\S)/g, ', '), 'Keep the values apart')]),
  ]);
}
