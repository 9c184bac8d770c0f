import assert from 'node:assert/strict';
import Papa from 'papaparse';
import { csvFiles } from '../../extension/export/csv';
import { everyResult, KINDS } from './results';

const rowsOf = text => Papa.parse(text, { delimiter: ',', skipEmptyLines: true }).data;

/** The columns of one of a result's files, by heading. */
function table(analysis, name, result = everyResult().analyses[analysis]) {
  const [header, ...rows] = rowsOf(csvFiles(analysis, result).find(file => file.name === `${analysis}-${name}.csv`).text);
  const value = cell => (cell === '' ? null : Number.isNaN(Number(cell)) ? cell : Number(cell));
  return Object.fromEntries(header.map((heading, i) => [heading, rows.map(row => value(row[i]))]));
}

/** Minus zero is written as 0, as in JSON. */
const plain = value => JSON.parse(JSON.stringify(value));

describe('CSV of results', () => {
  const UNITLESS = new RegExp(
    '(^| )(kind|name|shaft|body|bearing|probe|output|case|mode|curve|intersection|coefficient|harmonic|order|whirl|motion|stable|modes' +
      '|ratio|decrement|real|imaginary|factor|unbounded|solved|item|subject|status|actual|limit|unit|rule|note|verdict|needed|allowed|QA|share|scale|judged|type|eccentricity|number)$',
  );

  for (const kind of KINDS) {
    it(`of ${kind} are even tables that Excel reads as UTF-8, with a unit wherever there is one`, () => {
      const files = csvFiles(kind, everyResult().analyses[kind]);
      assert.equal(new Set(files.map(file => file.name)).size, files.length);
      for (const { name, text } of files) {
        assert.match(text, /^\ufeff[^\n]*\r\n/, name);
        assert.doesNotMatch(text, /undefined|NaN|\bnull\b|\[object/, name);
        const [header, ...rows] = rowsOf(text);
        assert.ok(rows.length > 0 && rows.every(row => row.length === header.length), name);
        assert.equal(new Set(header).size, header.length, name);
        for (const heading of header) assert.ok(/ \(\S+\)$/.test(heading) || UNITLESS.test(heading), `${name}: ${heading}`);
      }
    });
  }

  it('keep every digit', () => {
    const { modal, campbell, unbalance_response: unbalance, time_response: time, static: weight } = everyResult().analyses;
    assert.deepEqual(
      table('modal', 'modes')['wn (rad/s)'],
      modal.modes.map(mode => mode.wn),
    );
    assert.deepEqual(table('campbell', 'curves')['curve 2 wd (rad/s)'], campbell.curves[1].wd);
    assert.deepEqual(
      table('campbell', 'critical-speeds')['speed (rad/s)'],
      campbell.criticalSpeeds.map(each => each.speed),
    );
    assert.deepEqual(table('unbalance_response', 'response')['__proto__ phase (rad)'], Object.values(unbalance.probes)[0].phase);
    assert.deepEqual(table('time_response', 'response')['__proto__ displacement (m)'], plain(Object.values(time.probes)[0].displacement));
    assert.deepEqual(table('static', 'deflection')['deflection (m)'], plain(weight.deflection));
  });

  it('give a frequency response the unit of its output over its input', () =>
    assert.ok('slope amplitude (rad/N)' in table('frequency_response', 'response')));

  it('give a twist one value for each station', () =>
    assert.deepEqual(Object.keys(table('twist', 'shapes')), ['mode', 'body', 'z (m)', 'value real', 'value imaginary']));

  it("put a study's runs one under the other, and name those that failed", () => {
    const { study, ...base } = everyResult().analyses.study;
    const result = { ...base, study: { ...study, runs: study.runs.with(1, null) } };
    const modes = table('study', 'study-modes', result);
    assert.deepEqual(modes['vary k (N/m)'], [1e6, 1e6, 5e6, 5e6]);
    assert.deepEqual(
      modes['wd (rad/s)'],
      [0, 2].flatMap(run => study.runs[run].modes.map(mode => mode.wd)),
    );
    assert.deepEqual(table('study', 'study', result).solved, ['true', 'false', 'true']);
  });

  it('keep text as text, and negative numbers as numbers', () => {
    const names = ['=1+1', '+1', '-2+3', '@SUM(A1)', ' =1', '\t=1', 'a,"b"\nc'];
    const result = {
      ...everyResult().analyses.static,
      reactions: Object.fromEntries(names.map(name => [name, -5])),
      weights: {},
      shaftWeights: {},
    };
    const forces = table('static', 'forces', result);
    assert.deepEqual(forces.name, [...names.slice(0, -1).map(name => `'${name}`), names.at(-1)]);
    assert.deepEqual(
      forces['force (N)'],
      names.map(() => -5),
    );
    const response = everyResult().analyses.unbalance_response;
    assert.ok("'=1+1 phase (rad)" in table('u', 'response', { ...response, probes: { '=1+1': Object.values(response.probes)[0] } }));
  });

  it('have safe and distinct file names', () => {
    const nameOf = analysis => csvFiles(analysis, everyResult().analyses.static)[0].name;
    assert.deepEqual(['../a', 'Läufer'].map(nameOf), ['___a-forces.csv', 'Läufer-forces.csv']);
    const [a, b] = ['1', '2'].map(end => nameOf('轴'.repeat(300) + end));
    assert.ok(a !== b && Buffer.byteLength(a) < 255);
  });
});
