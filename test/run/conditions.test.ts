import assert from 'node:assert/strict';
import { csvFiles } from '../../extension/export/csv';
import { run } from '../../extension/library';
import { SI_DISPLAY } from '../../extension/present/display';
import { headline, resultTables } from '../../extension/results/summary';
import { jeffcott, near } from '../solver/solving';

const RANGE = '100 µm to 200 µm';
/** A Jeffcott rotor whose only damping is a short, open, full film: c = π·μ·R·L³/c³, so that Q0 = c·ωn. */
const model = (clearance, rest) => `${jeffcott().text}
  bearing ring at wheel { type: squeeze_film, diameter: 100 mm, length: 10 mm, viscosity: 5 mPa*s, radial_clearance: ${clearance} }
  seal eye at wheel { kxx: 1 N/m }
  analysis stability s { speed: 6000 rpm, region: A, applied_at: wheel, points: 3, ${rest} }`;
const threshold = clearance => ((Math.PI * 5e-3 * 0.05 * 1e-6) / clearance ** 3) * jeffcott().wn;

describe('the tolerances of an oil film', () => {
  it('are judged at both ends, and the worst decides and is named', () => {
    const { analyses, diagnostics } = run(model(RANGE, `cross_coupling: ${1.1 * threshold(200e-6)} N/m`));
    const { Q0, conditions, verdict, ownVerdict, checks } = analyses.s;
    near([Q0, conditions.min_clearance.Q0, conditions.max_clearance.Q0], [150e-6, 100e-6, 200e-6].map(threshold), 1e-4);
    assert.deepEqual([ownVerdict, conditions.min_clearance.verdict, verdict], ['pass', 'pass', 'fail']);
    assert.match(checks.findLast(({ status }) => status === 'fail').subject, /, in max_clearance$/);
    assert.deepEqual(
      diagnostics.filter(({ severity }) => severity === 'error').map(({ code, message }) => [code, message.slice(0, 17)]),
      [['check-failed', 'In max_clearance:']],
    );
    assert.match(headline(analyses.s, SI_DISPLAY), /^fail .* fails in max_clearance$/);
    const [table] = resultTables(analyses.s, SI_DISPLAY);
    assert.deepEqual(
      table.rows.map(([name, text]) => `${name} ${text.slice(0, 4)}`),
      ['nominal pass', 'min_clearance pass', 'max_clearance fail'],
    );
    assert.ok(csvFiles('s', analyses.s).some(({ name }) => name === 's-max_clearance-checks.csv'));
  });

  it('give one result, which says so, where the analysis chooses an end', () => {
    const { s } = run(model(RANGE, 'cross_coupling: 1 kN/m, bearing_clearance: min')).analyses;
    near(s.Q0, threshold(100e-6), 1e-4);
    assert.deepEqual([s.conditions, s.bearingClearance], [undefined, 'min']);
    assert.match(headline(s, SI_DISPLAY), /min clearance$/);
  });

  it('add nothing to a model without ranges', () => {
    const { s } = run(model('150 µm', 'cross_coupling: 1 kN/m')).analyses;
    assert.deepEqual([s.conditions, s.bearingClearance, s.ownVerdict], [undefined, undefined, undefined]);
  });

  it("are not judged in a study's runs, and a warning says so", () => {
    const { analyses, diagnostics } = run(`let q = 1 kN/m\n${model(RANGE, 'cross_coupling: q, vary q { values: [1, 2] kN/m }')}`);
    assert.deepEqual(
      analyses.s.study.runs.map(({ QA, bearingClearance }) => [QA, bearingClearance]),
      [
        [1e3, 'nominal'],
        [2e3, 'nominal'],
      ],
    );
    assert.ok(diagnostics.some(({ message }) => message.includes('not solved in min_clearance or max_clearance')));
  });
});
