import assert from 'node:assert/strict';
import fc from 'fast-check';
import { mergeDiagnostics } from '../../extension/run/diagnostics';
import { gather, resultDocument } from '../../extension/run/outcomes';

const at = line => ({ file: 'a.rotor', line, column: 1, endLine: line, endColumn: 5 });
const notice = (severity, code, message, source?) => ({ severity, code, message, source });
const analysis = { kind: 'static', name: 'weight', source: at(9) };
const study = { parameter: 'k', unit: { symbol: 'MN/m', factor: 1e6 }, values: [1e6, 2e6, 5e6], jobs: [] };
const solved = (...notices) => ({ result: { kind: 'static' }, notices });

describe('gathering outcomes', () => {
  it('puts a notice at its source, or else at the analysis', () => {
    const { diagnostics } = gather('a.rotor', { analysis }, [
      solved(notice('warning', 'a', 'here', at(3)), notice('warning', 'b', 'there')),
    ]);
    assert.deepEqual(
      diagnostics.map(({ line }) => line),
      [3, 9],
    );
  });

  it('keeps a study run that fails a check in the results, and out of the diagnostics', () => {
    const failing = solved(notice('error', 'check-failed', 'margin'));
    const { result, diagnostics } = gather('a.rotor', { analysis, study }, [solved(), solved(), failing, failing]);
    assert.deepEqual(diagnostics, []);
    assert.ok(result.study.runs.every(Boolean));
  });

  it('names the value of a study run that could not be solved, and leaves a null for it', () => {
    const broken = { notices: [notice('error', 'singular', 'It floats.')] };
    const { result, diagnostics } = gather('a.rotor', { analysis, study }, [solved(), solved(), broken, broken]);
    assert.deepEqual(result.study.runs, [{ kind: 'static' }, null, null]);
    assert.deepEqual(
      diagnostics.map(({ message }) => message),
      ['With k = 2 MN/m (and in 1 more run): It floats.'],
    );
  });

  it('does not repeat for each run what the model as written has said', () => {
    const warned = solved(notice('warning', 'table-extrapolated', 'beyond', at(3)));
    assert.equal(gather('a.rotor', { analysis, study }, Array(4).fill(warned)).diagnostics.length, 1);
  });

  it('keeps an analysis named __proto__', () => {
    const document = resultDocument({ diagnostics: [] }, new Map([['__proto__', { result: { kind: 'static' }, diagnostics: [] }]]));
    assert.match(JSON.stringify(document), /"__proto__":\{"kind":"static"\}/);
  });
});

describe('merging diagnostics', () => {
  const diagnostic = (severity, code, line, message) => ({ severity, code, message, ...at(line) });

  it('replaces a compile-time warning only by one of the same code and span', () => {
    const compiled = [
      diagnostic('warning', 'a', 1, 'early'),
      diagnostic('warning', 'a', 2, 'elsewhere'),
      diagnostic('warning', 'b', 1, 'other'),
    ];
    const merged = mergeDiagnostics(compiled, [diagnostic('warning', 'a', 1, 'late')]);
    assert.deepEqual(
      merged.map(({ message }) => message),
      ['elsewhere', 'other', 'late'],
    );
  });

  it("never loses an error or a word of the solver's, and repeats nothing", () => {
    const parts = fc.tuple(fc.constantFrom('a', 'b', 'E'), fc.integer({ min: 1, max: 3 }), fc.constantFrom('x', 'y'));
    const list = fc.array(parts.map(([code, line, message]) => diagnostic(code === 'E' ? 'error' : 'warning', code, line, message)));
    fc.assert(
      fc.property(list, list, (compiled, late) => {
        const merged = mergeDiagnostics(compiled, late).map(item => JSON.stringify(item));
        assert.equal(new Set(merged).size, merged.length);
        for (const item of [...late, ...compiled.filter(({ severity }) => severity === 'error')])
          assert.ok(merged.includes(JSON.stringify(item)));
      }),
      { seed: 1 },
    );
  });
});
