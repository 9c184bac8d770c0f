/** Real results for the tests of tables, figures, the panel and the report. */
import assert from 'node:assert/strict';
import { loadText } from '../../extension/node/load';
import { defaultDisplay } from '../../extension/present/display';
import { modelView } from '../../extension/run/model-view';
import { gather, jobsOf, resultDocument } from '../../extension/run/outcomes';
import { solve } from '../../solver/solve';

export function solved(text: string, file = '/models/machine.rotor') {
  const { model, diagnostics } = loadText(file, text);
  assert.deepEqual(
    diagnostics.filter(({ severity }) => severity === 'error'),
    [],
  );
  const analyses = new Map(
    model!.analyses.map(entry => [
      entry.analysis.name,
      gather(
        file,
        entry,
        jobsOf(model!.machine, entry).map(job => solve(job)),
      ),
    ]),
  );
  const document = resultDocument({ diagnostics, model }, analyses);
  return {
    view: modelView(file, model!),
    diagnostics,
    analyses,
    document,
    results: document.analyses,
    sources: [{ file, text }],
    display: defaultDisplay(model!.units),
  };
}

export type Solved = ReturnType<typeof solved>;

export function near(actual: unknown, expected: number, tolerance = 1e-9) {
  assert.ok(typeof actual === 'number' && Math.abs(actual - expected) <= tolerance * Math.abs(expected), `${actual} is not ${expected}`);
}
