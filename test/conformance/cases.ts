/**
 * Whole models with reference answers. Each `cases/NAME.rotor` has a `NAME.json` with its `source`, the `values` wanted of the
 * result, and perhaps the command's `exit` status (else 0) and a `diagnostic` that must be given. With several `sources`, a value
 * is `from` one of them, by its index.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { run } from '../../extension/library';

const FOLDER = new URL('cases/', import.meta.url);

export const CASES = readdirSync(FOLDER)
  .filter(file => file.endsWith('.json'))
  .sort()
  .map(file => ({ name: file.replace(/\.json$/, ''), ...JSON.parse(readFileSync(new URL(file, FOLDER), 'utf8')) }));

export function solveCase({ name }) {
  const file = fileURLToPath(new URL(`${name}.rotor`, FOLDER));
  return run(readFileSync(file, 'utf8'), { file });
}

const REDUCTIONS = {
  largest: values => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0),
  max: values => Math.max(...values),
  length: values => values.length,
  unbroken: curves => curves.filter(({ wd }) => !wd.includes(null)).length,
};

/** In a path, `[2]` and `[-1]` count from the start and the end of a list, and `[item=clearance]` searches it. */
function read(document, path) {
  let value = document;
  for (const [, index, field, text, key] of path.matchAll(/\[(-?\d+)\]|\[(\w+)=([^\]]+)\]|(\w+)/g)) {
    if (key) value = value?.[key];
    else value = index ? value?.at(Number(index)) : value?.find(item => item[field] === text);
  }
  return value;
}

/** Each of a case's values beside what the result has. A number may be off by rtol·|want| + atol. */
export function comparisons(reference, document) {
  const values = reference.values.flatMap(value =>
    Array.isArray(value.want) ? value.want.map((want, i) => ({ ...value, path: `${value.path}[${i}]`, want })) : value,
  );
  return values.map(({ path, reduce, want, least, most = Infinity, from, rtol = reference.rtol ?? 0, atol = 0 }) => {
    const found = read(document, path),
      got = reduce && found ? REDUCTIONS[reduce](found) : found;
    if (least !== undefined) return { path, got, want: `${least} to ${most}`, holds: got >= least && got <= most };
    if (typeof want !== 'number') return { path, got, want, holds: want !== undefined && got === want };
    const off = typeof got === 'number' ? Math.abs(got - want) : Infinity;
    return { path, from, got, want, off, rtol, atol, holds: off <= rtol * Math.abs(want) + atol };
  });
}
