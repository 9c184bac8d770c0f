import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { ANALYSIS_KINDS, BLOCKS } from '../../language/catalogue';
import { CODES } from '../../language/diagnostics/codes';
import { formatText } from '../../language/formatting/format-text';
import { GENERATED_PAGES, refreshed } from '../../language/manual/sections';
import { checked, marks, SHAFT } from './models';

const ROOT = new URL('../../', import.meta.url);
const read = path => readFileSync(new URL(path, ROOT), 'utf8').replaceAll('\r\n', '\n');
const sourceOf = folder =>
  readdirSync(new URL(folder, ROOT), { recursive: true })
    .filter(path => path.endsWith('.ts') && !/generated|codes\.ts/.test(path))
    .map(path => read(folder + path))
    .join('\n');

describe('the manual', () => {
  for (const page of GENERATED_PAGES) {
    it(`has ${page} up to date`, () => assert.ok(read(page) === refreshed(read(page)), 'Run: npx tsx extension/build/write-manual.ts'));
  }

  it('shows only formatted models that have no problems', () => {
    const samples = [...read('docs/language.md').matchAll(/```rotor\n([^]*?)```/g)].map(([, text]) => text);
    assert.ok(samples.length > 0);
    for (const text of samples) assert.deepEqual([marks(text.includes('shaft') ? text : SHAFT + text), formatText(text).text], [[], text]);
  });

  it('lists every code of the solver', () => {
    const codes = [...sourceOf('solver/').matchAll(/(?:SolveError\(|'(?:error|warning|info)',|push\(\[)\s*'([a-z-]+)',/g)].map(
      ([, code]) => code,
    );
    assert.ok(codes.includes('unstable') && codes.includes('singular'));
    assert.deepEqual(
      codes.filter(code => !read('docs/diagnostics.md').includes(`\`${code}\``)),
      [],
    );
  });

  it('lists no code that is never given', () => {
    const source = sourceOf('language/');
    assert.deepEqual(
      Object.keys(CODES).filter(code => !source.includes(`'${code}'`)),
      [],
    );
  });

  it('gives each property an example that it takes', () => {
    const parents = {
      segment: 'shaft {',
      layer: 'shaft { segment {',
      input: 'analysis frequency_response {',
      output: 'analysis frequency_response {',
      rules: 'analysis api617 {',
      vary: 'analysis static {',
    };
    for (const [head, spec] of [...BLOCKS, ...[...ANALYSIS_KINDS].map(([kind, each]) => [`analysis ${kind}`, each])]) {
      const open = parents[head] ?? '',
        close = '}'.repeat(open.split('{').length - 1);
      for (const [name, { example }] of Object.entries(spec.properties)) {
        const reading = [...checked(`${SHAFT}${open} ${head} { ${name}: ${example} } ${close}`).readings.values()].at(-1);
        assert.notEqual(reading.settings.get(name).value, undefined, `${head}: ${name}`);
      }
    }
  });
});
