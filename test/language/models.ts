/** Small models, and ways to look at what the language makes of them. */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { check } from '../../language/check';
import { accessOf } from '../../language/compile';
import { applyEdits } from '../../language/editor/rename';
import { parseFile } from '../../language/syntax/parse';

export const RPM = Math.PI / 30;

export const SHAFT = 'shaft main {\n  material: steel\n  segment hub { length: 1 m, od: 50 mm }\n}\n';
export const ROTOR = `${SHAFT}bearing a at main.start { kxx: 10 MN/m }\nbearing b at main.end   { like: a }\n`;

const EXAMPLES_FOLDER = new URL('../../examples/', import.meta.url);

export const EXAMPLES = Object.fromEntries(
  readdirSync(EXAMPLES_FOLDER)
    .filter(name => /\.(rotor|csv)$/.test(name))
    .map(name => [name, readFileSync(new URL(name, EXAMPLES_FOLDER), 'utf8')]),
);

export const EXAMPLE_MODELS = Object.keys(EXAMPLES).filter(name => name.endsWith('.rotor'));

export function access(files = {}) {
  const readFile = written => {
    const path = written.replaceAll('\\', '/');
    if (!Object.hasOwn(files, path)) throw Object.assign(new Error(path), { code: 'ENOENT' });
    return files[path];
  };
  return { ...accessOf({ readFile }), parse: parseFile };
}

export function checked(text, files = {}, overrides = {}) {
  return check(parseFile(text, 'model.rotor'), access(files), overrides);
}

/** Each problem as `code: the text that it marks`. */
export function marks(text, files = {}, overrides = {}) {
  return checked(text, files, overrides).problems.map(({ code, span }) => `${code}: ${span.file.text.slice(span.start, span.end)}`);
}

/** The model of a text that has no errors. */
export function model(text, files = {}, overrides = {}) {
  const result = checked(text, files, overrides);
  assert.deepEqual(
    result.problems.filter(({ severity }) => severity === 'error').map(({ message }) => message),
    [],
  );
  return result.model;
}

export const analysis = (text, base = ROTOR) => model(base + text).analyses[0].analysis;

/** The text after each fix of its first problem. */
export function fixed(text) {
  return checked(text).problems[0].fixes.map(fix => applyEdits(text, fix.edits));
}

export function withoutSources(value) {
  return JSON.parse(JSON.stringify(value ?? null, (key, each) => (key === 'source' ? undefined : each)));
}

/** Deep equality, with numbers to a relative tolerance. */
export function assertNear(actual, expected, tolerance = 1e-12, path = 'value') {
  if (typeof expected === 'number') {
    return assert.ok(Math.abs(actual - expected) <= tolerance * Math.abs(expected), `${path}: ${actual} is not ${expected}`);
  }
  if (typeof expected !== 'object' || expected === null) return assert.equal(actual, expected, path);
  assert.deepEqual(
    Object.keys(actual)
      .filter(key => key !== 'source')
      .sort(),
    Object.keys(expected)
      .filter(key => key !== 'source')
      .sort(),
    path,
  );
  for (const key of Object.keys(expected)) if (key !== 'source') assertNear(actual[key], expected[key], tolerance, `${path}.${key}`);
}

/** One test for each row of [text, its only problem as `code: marked text`, what the message says]. */
export function refuses(base, rows) {
  for (const [text, mark, message] of rows) {
    it(`${mark.split(':')[0]} for ${text.replace(/\s+/g, ' ').slice(0, 90)}`, () => {
      assert.deepEqual(marks(base + text), [mark]);
      if (message) assert.match(checked(base + text).problems[0].message, message);
    });
  }
}

/** Splits a text at its `‸`. */
export function atCursor(text, files = {}) {
  return [checked(text.replace('‸', ''), files), text.indexOf('‸')] as const;
}
