/** Verdicts on stability, on seeded machines as they are built. ROTOR_RUNS multiplies their number, and ROTOR_SEED picks others. */
import assert from 'node:assert/strict';
import { denseRoots } from './dense';
import { fieldMachine } from './field-machine';
import { jobOf, near, resultOf } from './solving';

const seeds = (count, first) =>
  Array.from({ length: count * Number(process.env.ROTOR_RUNS ?? 1) }, (_, i) => first + 1e4 * Number(process.env.ROTOR_SEED ?? 0) + i);

function verdictOf(seed, switches) {
  const { text, impellers, speed } = fieldMachine(seed, switches);
  return resultOf(`${text}analysis stability { speed: ${speed} rad/s, region: B, points: 3\n${impellers} }`);
}

function modalOf(seed, switches, modes = 4) {
  const { text, speed } = fieldMachine(seed, switches);
  return resultOf(`${text}analysis modal { speed: ${speed} rad/s, modes: ${modes} }`);
}

/** Figures agree to the tolerance, and so does the verdict unless a figure lies that near to its limit. */
function assertSame(got, want, tolerance, seed) {
  const what = `seed ${seed}: ${JSON.stringify([got, want].map(({ Q0, deltaA, levelTwo }) => [Q0, deltaA, levelTwo.logDec]))}`;
  const close = (a, b, scale) => Math.abs(a - b) <= tolerance * (Math.abs(b) + scale);
  assert.ok(close(got.Q0, want.Q0, want.QA) && close(got.deltaA, want.deltaA, 1), what);
  assert.ok(close(got.levelTwo.logDec, want.levelTwo.logDec, 1), what);
  if (!want.checks.some(({ actual, limit }) => actual !== null && close(actual, limit, 1))) assert.equal(got.verdict, want.verdict, what);
}

describe('stability of random field machines', () => {
  it('does not change with a thrust bearing, an unconnected slow shaft, mirroring or the extrapolation', () => {
    for (const seed of seeds(6, 1)) {
      const want = verdictOf(seed, {});
      const { stable } = modalOf(seed, {});
      for (const switches of [{ thrust: true }, { slowShaft: true }, { mirrored: true }, { extrapolation: 'extend' }]) {
        assertSame(verdictOf(seed, switches), want, 3e-3, seed);
        assert.equal(modalOf(seed, switches).stable, stable, `seed ${seed}`);
      }
    }
  });

  it('does not change with the mesh', () => {
    for (const seed of seeds(4, 2000)) assertSame(verdictOf(seed, { elements: 14 }), verdictOf(seed, {}), 3e-3, seed);
  });

  it('does not change with `modes`', () => {
    for (const seed of seeds(10, 4000)) {
      const verdicts = [1, 4, 12].map(modes => modalOf(seed, { swirl: 2, driver: seed % 2 === 0 }, modes).stable);
      assert.equal(new Set(verdicts).size, 1, `seed ${seed}`);
    }
  });

  it('is never "stable" or "pass" where a dense solve has an unstable root below 1.5 times the speed', () => {
    const seen = new Set();
    for (const seed of seeds(10, 6000)) {
      const switches = { elements: 2, swirl: 0.5 + (seed % 4), slowShaft: seed % 3 === 0 };
      const { text, speed } = fieldMachine(seed, switches);
      const grows = model =>
        denseRoots(jobOf(model).machine, speed, speed).some(root => root.wd < 1.5 * speed && root.dampingRatio < -1e-7);
      if (grows(text)) assert.equal(modalOf(seed, switches, 1).stable, false, `seed ${seed}`);
      const result = verdictOf(seed, switches);
      const stages = Object.entries(result.impellers).map(
        ([name, q]) => `seal ${name}_swirl at ${name.replace('_wheel', '')} { kxy: ${q} N/m, kyx: ${-q} N/m }\n`,
      );
      const unstable = grows(text + stages.join(''));
      if (unstable) assert.equal(result.verdict, 'fail', `seed ${seed}`);
      seen.add(unstable);
    }
    assert.equal(seen.size, 2, 'the machines must be of both kinds');
  });

  it('has a root on the imaginary axis at Q0, by a dense solve', () => {
    for (const seed of seeds(4, 8000)) {
      const switches = { elements: 2, swirl: 0 };
      const { text, speed } = fieldMachine(seed, switches);
      const { Q0, appliedAt } = verdictOf(seed, switches);
      const swirl = `seal swirl at ${appliedAt[0].z} m on main { kxy: ${Q0} N/m, kyx: ${-Q0} N/m }`;
      const roots = denseRoots(jobOf(text.replace(/^seal drum.*$/m, swirl)).machine, speed, speed).filter(root => root.wn < 10 * speed);
      near(Math.min(...roots.map(root => root.dampingRatio)), 0, 1e-4, 1);
    }
  });
});
