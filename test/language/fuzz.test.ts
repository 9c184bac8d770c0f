import assert from 'node:assert/strict';
import fc from 'fast-check';
import { ANALYSIS_KINDS, BLOCKS } from '../../language/catalogue';
import { CODES } from '../../language/diagnostics/codes';
import { completionsAt } from '../../language/editor/completion';
import { diagnosticsOf } from '../../language/editor/diagnostics';
import { foldingRanges } from '../../language/editor/folding';
import { hoverAt } from '../../language/editor/hover';
import { inlayHints } from '../../language/editor/inlay-hints';
import { definitionAt } from '../../language/editor/navigation';
import { outlineOf } from '../../language/editor/outline';
import { quickFixes } from '../../language/editor/quick-fixes';
import { rename } from '../../language/editor/rename';
import { semanticTokens } from '../../language/editor/semantic-tokens';
import { formatText } from '../../language/formatting/format-text';
import { analysisBlocks } from '../../language/syntax/analysis-blocks';
import { RESERVED_WORDS } from '../../language/syntax/tokens';
import { access, checked, EXAMPLE_MODELS, EXAMPLES, withoutSources } from './models';

/** ROTOR_FUZZ=20000 makes a long run; ROTOR_FUZZ_SEED another one. */
const RUNS = Number(process.env.ROTOR_FUZZ ?? 300),
  SEED = Number(process.env.ROTOR_FUZZ_SEED ?? 7);

const specs = [...BLOCKS.values(), ...ANALYSIS_KINDS.values()];
const WORDS = [
  ...RESERVED_WORDS,
  ...BLOCKS.keys(),
  ...ANALYSIS_KINDS.keys(),
  'like',
  'main',
  't',
  'pi',
  'min',
  'steel',
  'constructor',
  '__proto__',
];
const ENTRIES = specs.flatMap(spec => Object.entries(spec.properties).map(([name, { example }]) => `\n${name}: ${example}\n`));
const ODDITIES = [
  ...'{}[](),:=.+-*/^"\n\r ;#°·−\0',
  '//',
  '/*',
  '*/',
  '0',
  '-1',
  '1e308',
  '1e-320',
  '0,5',
  '[]',
  '.end',
  ' mm',
  '\ud800',
  '\nlet q = ',
  '\nvary q {',
  'like: ',
];

const piece = fc.oneof(
  fc.constantFrom(...ODDITIES),
  fc.constantFrom(...WORDS),
  fc.constantFrom(...ENTRIES),
  fc.string({ unit: 'binary', maxLength: 2 }),
);
const share = fc.noBias(fc.integer({ min: 0, max: 1e6 })).map(n => n / 1e6);
const mutation = fc.record({
  how: fc.constantFrom('insert', 'replace', 'delete', 'copy', 'swap', 'drop line', 'cut'),
  at: share,
  from: share,
  piece,
});

function mutate(text, { how, at, from, piece: added }) {
  const parts = text.split(how === 'drop line' ? /(?<=\n)/ : /(?=[^\w.])|(?<=[^\w.])/);
  const [i, j] = [at, from].map(each => Math.floor(each * (parts.length - 1)));
  if (how === 'cut') return parts.slice(0, i + 1).join('');
  if (how === 'swap') [parts[i], parts[j]] = [parts[j], parts[i]];
  else parts[i] = { insert: added + parts[i], replace: added, copy: parts[j] }[how] ?? '';
  return parts.join('');
}

/** The longest example is left out: it only repeats its segments, and takes most of the time. */
const sources = EXAMPLE_MODELS.map(name => EXAMPLES[name].replace(/^\s*\/\/.*\n/gm, ''))
  .sort((a, b) => a.length - b.length)
  .slice(0, -1);
const mutant = fc
  .tuple(fc.constantFrom(...sources), fc.array(mutation, { minLength: 1, maxLength: 4 }))
  .map(([text, mutations]) => mutations.reduce(mutate, text));

function assertFinite(value) {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(assertFinite);
  else assert.ok(typeof value === 'number' ? Number.isFinite(value) : value !== undefined && value !== null);
}

describe('mutations of the examples', function () {
  this.timeout(Math.max(this.timeout(), 200 * RUNS));
  const fuzz = (test, seed) => fc.assert(fc.property(mutant, share, test), { seed: SEED + seed, numRuns: RUNS });

  it('give a whole, finite model or a located error', () =>
    fuzz(text => {
      const { problems, model, blocks, symbols } = checked(text, EXAMPLES),
        failed = problems.some(({ severity }) => severity === 'error');
      for (const {
        code,
        message,
        span: { file, start, end },
        fixes,
      } of problems) {
        assert.ok(code in CODES && !/undefined|NaN|\[object|Expecting|token/.test(message), message);
        assert.ok(start >= 0 && start < end && end <= file.text.length, message);
        assert.ok(
          fixes.every(fix =>
            fix.edits.every(edit => edit.start <= edit.end && edit.end <= file.text.length && !edit.text.includes('undefined')),
          ),
          message,
        );
      }
      if (!model) return assert.ok(failed);
      assertFinite(model);
      const { shafts, disks, bearings, supports, couplings } = model.machine;
      const written = blocks.filter(({ block }) => !block.analysis && /^(shaft|disk|bearing|seal|support|coupling)$/.test(block.kind));
      assert.equal([shafts, disks, bearings, supports, couplings].flat().length, written.length);
      assert.equal(model.analyses.length < symbols.analysisBlocks.length, failed);
    }, 0));

  it('are formatted to the same model, or left as they are', () =>
    fuzz(text => {
      const { text: formatted, diagnostics } = formatText(text);
      if (diagnostics.length > 0) return assert.equal(formatted, text);
      assert.deepEqual(formatText(formatted), { text: formatted, diagnostics: [] });
      assert.deepEqual(withoutSources(checked(formatted, EXAMPLES).model), withoutSources(checked(text, EXAMPLES).model));
    }, 1));

  it('break no feature of the editor', () =>
    fuzz((text, at) => {
      const model = checked(text, EXAMPLES),
        file = model.sources.main,
        whole = { start: 0, end: text.length };
      const answers = [
        analysisBlocks(text),
        diagnosticsOf(model.problems, model, path => path),
        quickFixes(model, whole, 'uri'),
        inlayHints(model, whole),
        outlineOf(file.root.entries),
        foldingRanges(file),
        semanticTokens(model),
      ];
      const near = model.problems
        .filter(({ span }) => span.file === file)
        .slice(0, 2)
        .flatMap(({ span }) => [span.start, span.end, Math.min(span.end + 1, text.length)]);
      for (const offset of [Math.floor(at * text.length), text.length, ...near]) {
        answers.push(
          hoverAt(model, offset),
          completionsAt(model, offset, () => []).items.map(item => [item.label, item.detail, item.textEdit]),
          definitionAt(model, offset)?.origin.start,
        );
      }
      answers.push(rename(model, near[0] ?? Math.floor(at * text.length), 'fresh', [], access(EXAMPLES)).length);
      const all = JSON.stringify(answers),
        slip = all.search(/undefined|NaN|\[object/);
      assert.equal(slip, -1, all.slice(slip - 80, slip + 80));
    }, 2));
});
