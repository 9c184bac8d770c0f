/** A pinned beam, ω = π²·√(EI/ρA)/L², and a block on a spring, ω = √(k/m), whose modes pass each other as the beam grows. */
import assert from 'node:assert/strict';
import { changesTable } from '../../extension/results/changes';
import { trends } from '../../extension/results/study';
import { near, solved } from '../present/solved';

const LENGTHS = [1.6, 0.8, 1, 1.3, 2];
const beam = length => (Math.PI / length) ** 2 * (0.05 / 4) * Math.sqrt(210e9 / 7800);

const crossingModes = (analysis, length = 1) => `let span = ${length} m
material alloy { density: 7800 kg/m^3, E: 210 GPa, poisson: 0.3 }
shaft main { segment { length: span, od: 50 mm, material: alloy, shear: none, rotary_inertia: false, gyroscopic: false } }
bearing left at main.start { kxx: 1e15 N/m }
bearing right at main.end { like: left }
seal idle at 0.37 m { cxx: 0 N*s/m }
support block { mass: 1 kg, kxx: 250000 N/m }
analysis ${analysis}`;

const VARY = `vary span { values: [${LENGTHS}] m }`;

function followed(analysis) {
  const {
    results: { it: result },
    display,
  } = solved(crossingModes(analysis));
  return { result, values: Object.fromEntries(trends(result, result.study, display).map(({ label, values }) => [label, values])) };
}

describe("a study's modes", () => {
  it('keep the numbers of the model as written when they pass each other', () => {
    const { values } = followed(`modal it { modes: 4, ${VARY} }`);
    LENGTHS.forEach((length, i) =>
      [500, 500, beam(length), beam(length)].forEach((wd, m) => near(values[`Mode ${m + 1} wd`][i], wd, 1e-3)),
    );
  });

  it('are paired across meshes, and leave a gap where a critical speed is out of range', () => {
    const { result, values } = followed(`critical_speeds it { speed: 200 rad/s to 900 rad/s, ${VARY} }`);
    assert.ok(new Set(result.study.runs.map(({ stations: { z } }, i) => (z[1] / LENGTHS[i]).toFixed(4))).size > 1);
    LENGTHS.forEach((length, i) => {
      near(values['1× critical 1'][i], 500, 1e-3);
      if (beam(length) < 200 || beam(length) > 900) assert.equal(values['1× critical 3'][i], null);
      else near(values['1× critical 3'][i], beam(length), 1e-3);
    });
    // The longest beam's second mode comes into range, and is a mode of its own.
    assert.deepEqual(values['1× critical 5'].slice(0, 4), [null, null, null, null]);
    near(values['1× critical 5'][4], 4 * beam(2), 1e-3);
  });

  it("are paired in the same way with a pinned result's", () => {
    const [before, after] = [1, 1.6].map(length => solved(crossingModes('modal it { modes: 4 }', length)));
    const { rows } = changesTable(before.results.it, after.results.it, { ...before.display, frequency: 'rad/s' });
    const [, pinned, now] = rows.find(([label]) => label === 'Mode 1 wd');
    near(pinned, beam(1), 1e-3);
    near(now, beam(1.6), 1e-3);
  });
});
