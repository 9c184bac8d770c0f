/** Whole Campbell curves, and how far a sweep looks for unstable roots. Expected figures are closed forms, or a dense solve. */
import assert from 'node:assert/strict';
import { denseRoots } from './dense';
import { fieldMachine } from './field-machine';
import { EULER, jeffcott, jobOf, near, outcomeOf, resultOf, uniform } from './solving';

const table = (speeds, key, values, unit) => `speed: [${speeds}] rad/s, ${key}: [${values}] ${unit}, interpolation: linear`;

/** A mass on a spring that is joined to nothing else. Its two modes are 1 % apart. */
const block = (name, wn) => `support ${name} { mass: 1 kg, kxx: ${wn ** 2} N/m, kyy: ${(1.01 * wn) ** 2} N/m }\n`;
const LADDER = [300, 400, 600, 900, 1400, 2000].map((wn, i) => block(`block${i}`, wn)).join('');

const curvesAt = (result, i, wn) => result.curves.filter(curve => Math.abs(curve.wn[i] / wn - 1) < 1e-3);

describe('whole Campbell curves', () => {
  for (const [name, speeds, stiffness] of [
    ['rises', [0, 100], [0, 90]],
    ['falls', [0, 100], [90, 0]],
    ['dips', [0, 50, 100], [90, 0, 90]],
    ['leaps', [0, 55, 55.001, 100], [0, 0, 90, 90]],
  ]) {
    it(`follows a mode that ${name} past a dozen others`, () => {
      const { text, k, mass, wn } = jeffcott({ seal: table(speeds, 'kxx', stiffness, 'MN/m') });
      const { result, notices } = outcomeOf(`${text}${LADDER}analysis campbell { speed: 0 rpm to 100 rad/s, points: 11, modes: 2 }`);
      const added = speed => {
        const i = Math.max(
          1,
          speeds.findIndex(row => row >= speed),
        );
        return 1e6 * (stiffness[i - 1] + ((stiffness[i] - stiffness[i - 1]) * (speed - speeds[i - 1])) / (speeds[i] - speeds[i - 1]));
      };
      const own = curvesAt(result, speeds[stiffness.indexOf(0)] / 10, wn);
      assert.deepEqual([own.length, result.curves.length, notices], [2, 4, []]);
      for (const curve of own)
        near(
          curve.wn,
          result.speeds.map(speed => Math.sqrt((k + added(speed)) / mass)),
          1e-6,
        );
      assert.ok(result.curves.every(curve => !curve.wn.includes(null)));
    });
  }

  it('leaves a gap where the damping is past its limit, and takes the mode up again above the search', () => {
    const { k, mass, wn } = jeffcott();
    const zeta = [0, 0.9, 0.05];
    const frequency = [wn, 1000, 2500];
    const seal = `${table(
      [0, 50, 100],
      'kxx',
      frequency.map(w => mass * w ** 2 - k),
      'N/m',
    )},
      cxx: [${zeta.map((z, i) => 2 * mass * z * frequency[i])}] N*s/m`;
    const result = resultOf(`${jeffcott().text}${LADDER}seal film at wheel { ${seal} }
      analysis campbell { speed: 0 rpm to 100 rad/s, points: 3, modes: 2 }`);
    const own = curvesAt(result, 0, wn);
    assert.deepEqual(
      own.map(curve => curve.wn[1]),
      [null, null],
    );
    near(
      own.map(curve => curve.wn[2]),
      [2500, 2500],
      1e-6,
    );
  });

  it('meshes for the highest mode that it follows', () => {
    // A free beam on soft springs, which stiffen until they pin its ends. The blocks hide its modes from a search at that speed.
    const { text, beam } = uniform({ segment: EULER, ends: table([0, 1, 2], 'kxx', [100, 1e8, 1e14], 'N/m') });
    const blocks = [3, 4, 5].map(n => block(`block${n}`, n * 5)).join('');
    const result = resultOf(`${text}${blocks}analysis campbell { speed: 0 rpm to 2 rad/s, points: 3, modes: 4 }`);
    const pinned = result.curves.map(curve => curve.wn[2]).filter(wn => wn > 100);
    near(
      pinned.sort((a, b) => a - b),
      [1, 1, 4, 4].map(n => n * Math.PI ** 2 * beam),
      1e-3,
    );
  });

  it('keeps every frequency of a very fine diagram, and thins only the shapes of modes above the lowest', () => {
    const { text } = jeffcott({ seal: table([0, 100], 'kxx', [0, 90], 'MN/m') });
    const { curves } = resultOf(`${text}${block('low', 300)}analysis campbell { speed: 0 rpm to 100 rad/s, points: 2000, modes: 2 }`);
    assert.ok(curves.length === 4 && curves.every(curve => !curve.wn.includes(null) && !curve.whirl.includes(null)));
    const shapes = curves.flatMap(curve => curve.shape).filter(Boolean).length;
    assert.ok(shapes > 4000 && shapes < 6100, `${shapes} shapes`);
  });

  for (let seed = 1; seed <= Number(process.env.ROTOR_SEEDS ?? 8); seed++) {
    it(`agrees with a dense solve of field machine ${seed}, and ends a curve only for its damping`, () => {
      const { text, speed: top } = fieldMachine(seed, { elements: 1, mirrored: seed % 3 === 0 });
      const [modes, limit] = [2 + (seed % 5), [0.7, 0.3][seed % 2]];
      const model = `${text}analysis campbell {
        speed: ${0.1 * top} rad/s to ${1.6 * top} rad/s, points: 6, modes: ${modes}, max_damping: ${limit} }`;
      const { speeds, curves } = resultOf(model);
      const { machine } = jobOf(model);
      const dense = speeds.map(speed => denseRoots(machine, speed, top));
      const apart = (a, b) => Math.hypot(a.wd - b.wd, a.wn * a.dampingRatio - b.wn * b.dampingRatio) / a.wn;
      const at = (curve, i) => ({ wn: curve.wn[i], wd: curve.wd[i], dampingRatio: curve.dampingRatio[i] });
      const nearest = (roots, root) => roots.reduce((a, b) => (apart(root, b) < apart(root, a) ? b : a));
      const lowest = dense.map(roots => roots.filter(root => root.dampingRatio <= limit).slice(0, modes));

      lowest.forEach((roots, i) => roots.forEach(root => assert.ok(curves.some(curve => apart(root, at(curve, i)) < 1e-5))));
      for (const curve of curves) {
        const shown = [...speeds.keys()].filter(i => curve.wn[i] !== null);
        const matches = (roots, i) => apart(at(curve, i), nearest(roots, at(curve, i))) < 1e-5;
        assert.ok(shown.every(i => matches(dense[i], i) && curve.dampingRatio[i] <= limit));
        assert.ok(
          shown.some(i => matches(lowest[i], i)),
          'a curve is never among the lowest',
        );
        for (const [i, j] of shown
          .flatMap(i => [
            [i, i - 1],
            [i, i + 1],
          ])
          .filter(([, j]) => curve.wn[j] === null)) {
          let root = at(curve, i);
          for (let step = 1; step <= 12; step++) {
            root = nearest(denseRoots(machine, speeds[i] + (step / 12) * (speeds[j] - speeds[i]), top), root);
          }
          assert.ok(root.dampingRatio > limit, `a curve ends at ${speeds[i]} rad/s, and goes on to ${JSON.stringify(root)}`);
        }
      }
    });
  }
});

describe("a sweep's search for unstable roots", () => {
  const slow = Array.from({ length: 8 }, (_, i) => block(`block${i}`, 10 + 3 * i)).join('');

  it('finds the onset Q = c·ωn above sixteen slow modes and every harmonic, however few modes are drawn', () => {
    const { wn } = jeffcott();
    const swirl = `${table([0, 40], 'kxy', [0, 200 * wn], 'N/m')}, kyx: [0, ${-200 * wn}] N/m`;
    const text = `${jeffcott({ damping: 100 }).text}${slow}seal swirl at wheel { ${swirl} }\n`;
    for (const analysis of ['campbell { modes: 1,', 'critical_speeds { harmonics: [0.5],']) {
      const { instability } = resultOf(`${text}analysis ${analysis} speed: 0 rpm to 40 rad/s }`);
      near([instability.speed, instability.wd], [20, wn], 2e-4);
    }
  });

  it('says how far it looked, and whether a mode is undamped', () => {
    const sweep = options => resultOf(`${jeffcott(options).text}analysis critical_speeds { speed: 10 rad/s to 20 rad/s }`);
    const [free, damped, fed] = [{}, { damping: 100 }, { damping: 100, seal: 'kxy: 1 kN/m, kyx: -1 kN/m' }].map(sweep);
    assert.deepEqual(
      [free, damped, fed].map(result => result.undamped),
      [true, false, false],
    );
    assert.deepEqual([free.searchedUpTo, damped.searchedUpTo], [null, null]);
    assert.ok(fed.searchedUpTo >= 0.999 * jeffcott().wn);
  });
});
