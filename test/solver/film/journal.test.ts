import assert from 'node:assert/strict';
import { JournalSolver } from '../../../solver/film/journal';
import { allocate, withScratch } from '../../../solver/kernels/heap';
import { holds } from '../random-machine';
import { near } from '../solving';
import { COEFFICIENTS, DEG, DOWN, forceOnPads, padBearing, runningBearings, solveOnce, tiltingPads } from './pad-bearings';

const { PI, sqrt } = Math;
const [RADIUS, CLEARANCE, VISCOSITY, SPEED] = [0.05, 80e-6, 0.015, 300];
const bore = length => padBearing({ type: 'plain_journal', pads: 1, padArc: 2 * PI, length });

function sameCoefficients(got, want, tolerance, crossSign = 1) {
  for (const key of COEFFICIENTS) {
    const scale = Math.abs(want[`${key[0]}xx`]) + Math.abs(want[`${key[0]}yy`]);
    near(got[key], (key[1] === key[2] ? 1 : crossSign) * want[key], tolerance, scale);
  }
}

describe('a journal bearing from its geometry', () => {
  for (const e of [0.2, 0.5, 0.7]) {
    it(`is Ocvirk's short bearing when it is short, at an eccentricity of ${e}`, () => {
      const length = 0.0005;
      const rest = 1 - e * e;
      const load = ((VISCOSITY * SPEED * RADIUS * length ** 3 * e) / (4 * CLEARANCE ** 2 * rest ** 2)) * sqrt(PI ** 2 * rest + 16 * e * e);
      const state = solveOnce(bore(length), SPEED, load);
      near(state.eccentricity, e, 4e-3);
      near(state.attitudeAngle, Math.atan((PI * sqrt(rest)) / (4 * e)), 4e-3);
      near(state.flow, SPEED * RADIUS * length * CLEARANCE * e, 0.01);
      // The short bearing's coefficients in closed form, as traces, which no choice of axes changes.
      const h = (PI ** 2 * rest + 16 * e * e) ** -1.5;
      const stiffness = 4 * h * (PI ** 2 * (2 - e * e) + 16 * e * e + PI ** 2 * (1 + 2 * e * e) + (32 * e * e * (1 + e * e)) / rest);
      const damping =
        ((2 * PI * h) / e) * (sqrt(rest) * (PI ** 2 * (1 + 2 * e * e) - 16 * e * e) + (PI ** 2 * rest ** 2 + 48 * e * e) / sqrt(rest));
      near(state.kxx + state.kyy, (stiffness * load) / CLEARANCE, 0.015);
      // A grid line lies on the thinnest film, so the squeezed arc reaches half a cell beyond it.
      const halfCell = (VISCOSITY * RADIUS * length ** 3 * (state.pads[0].angle[1] - state.pads[0].angle[0])) / (2 * state.minFilm ** 3);
      near(state.cxx + state.cyy, (damping * load) / (CLEARANCE * SPEED) + halfCell, 0.01);
    });
  }

  it("has the long bearing's pressure in its mid-plane when it is long", () => {
    const state = solveOnce(bore(5), SPEED, 1e7);
    // Sommerfeld's substitution integrates the one-dimensional equation from the thickest film, γ = 0, to a rupture at γ = end.
    const e = state.eccentricity;
    const pressure = (g, end) =>
      ((6 * VISCOSITY * SPEED * (RADIUS / CLEARANCE) ** 2) / (1 - e * e) ** 1.5) *
      (g - e * Math.sin(g) - ((1 + (e * e) / 2) * g - 2 * e * Math.sin(g) + ((e * e) / 4) * Math.sin(2 * g)) / (1 - e * Math.cos(end)));
    let [low, high] = [PI, 2 * PI];
    while (high - low > 1e-9) {
      const middle = (low + high) / 2;
      if (pressure(middle, middle) > 0) low = middle;
      else high = middle;
    }
    assert.ok(e > 0.3 && e < 0.9, `eccentricity ${e}`);
    near(state.maxPressure, pressure(2 * PI - low, low), 3e-3);
  });

  it("loses Petroff's power under a light load", () => {
    near(solveOnce(bore(0.06), SPEED, 1).powerLoss, (2 * PI * VISCOSITY * SPEED ** 2 * RADIUS ** 3 * 0.06) / CLEARANCE, 1e-5);
  });

  it('puts the pivot of a single loaded pad in series with its film', () => {
    const [stiffness, load] = [3e8, 6000];
    const shape = { pads: 3, preload: 0 };
    const rigid = solveOnce(tiltingPads(shape), SPEED, load);
    const soft = solveOnce(tiltingPads({ ...shape, pivot: { stiffness, padMass: 0, padInertia: 0 } }), SPEED, load);
    near(rigid.y - soft.y, load / stiffness, 1e-5);
    const [re, im] = [rigid.kyy, SPEED * rigid.cyy];
    const size = (re + stiffness) ** 2 + im ** 2;
    near(soft.kyy, (stiffness * (re * (re + stiffness) + im ** 2)) / size, 1e-5);
    near(SPEED * soft.cyy, (stiffness ** 2 * im) / size, 1e-5);
  });

  it('gets nothing sideways from side pads without preload, at any load', () => {
    const bearing = tiltingPads({ pads: 4, padArc: 78 * DEG, preload: 0 });
    for (const load of [20, 200, 234, 274, 6000]) {
      const { x, kxx, cxx, kyy, cyy } = solveOnce(bearing, 500, load);
      near(x, 0, 1e-8, CLEARANCE);
      near([kxx / kyy, cxx / cyy], [0, 0], 1e-9, 1);
    }
  });

  it('carries every load across those at which offset pads shed theirs', () => {
    const solver = new JournalSolver(tiltingPads({ preload: 0, offset: 0.55, firstPad: 306 * DEG, padArc: 60 * DEG }), () => {});
    const loaded = new Set();
    for (let load = 500; load < 2e4; load *= 1.1) {
      const state = solver.solve(500, load, DOWN, true);
      near(forceOnPads(state, RADIUS), [0, -load], 2e-3, load);
      loaded.add(state.pads.filter(({ pressure }) => Math.max(...pressure[0]) > 1).length);
    }
    assert.ok(loaded.has(5) && loaded.size > 1, [...loaded].join());
  });

  it('finds the equilibrium of all its pads under a light load, though long steps shed them', () => {
    const state = solveOnce(tiltingPads({ pads: 4, padArc: 75 * DEG, preload: 0, offset: 0.52, firstPad: 315 * DEG }), 1000, 100);
    near(forceOnPads(state, RADIUS), [0, -100], 2e-3, 100);
    assert.ok(state.pads.every(({ pressure }) => Math.max(...pressure[0]) > 1));
  });

  it('keeps the metal where it is when the shaft turns against its rotation', () => {
    const lobes = padBearing({ type: 'multi_lobe', pads: 3, padArc: 100 * DEG, preload: 0.5, offset: 0.7, rotation: 'positive' });
    const dam = padBearing({ type: 'pressure_dam', dam: { depth: 2e-4, arc: 120 * DEG, length: 0.045 }, rotation: 'positive' });
    for (const bearing of [lobes, dam]) {
      const [forward, backward] = [SPEED, -SPEED].map(speed => {
        const { x, y, pads } = solveOnce(bearing, speed, 3000);
        return pads.flatMap(({ angle, film }) => {
          const gaps = film.map((h, i) => h + x * Math.cos(angle[i]) + y * Math.sin(angle[i]));
          return speed > 0 ? gaps : gaps.toReversed();
        });
      });
      near(backward, forward, 1e-9);
    }
  });

  it('refuses an overload, and then solves on', () => {
    for (const bearing of [padBearing(), bore(0.06), tiltingPads()]) {
      const solver = new JournalSolver(bearing, () => {});
      solver.solve(3 * SPEED, 5e4, DOWN);
      assert.throws(() => solver.solve(0.5, 5e4, DOWN), { code: 'bearing-overloaded' });
      sameCoefficients(solver.solve(SPEED, 5e4, DOWN), solveOnce(bearing, SPEED, 5e4), 1e-5);
    }
  });

  it('refuses a load that pulls the journal off its only pad', () => {
    const bearing = padBearing({ type: 'partial_arc', pads: 1, padArc: 120 * DEG, loadAngle: 90 * DEG });
    assert.throws(() => solveOnce(bearing, SPEED, 3000), { code: 'no-convergence' });
  });

  it("starts from its last solve, whatever becomes of the kernels' memory", () => {
    let films = 0;
    const solver = new JournalSolver(tiltingPads(), () => films++);
    const first = withScratch(() => solver.solve(SPEED, 6000, DOWN));
    withScratch(() => allocate(1e6).fill(NaN));
    films = 0;
    sameCoefficients(solver.solve(SPEED, 6000, DOWN), first, 1e-6);
    assert.equal(films, 5);
  });

  it('balances the load and mirrors, or is overloaded, in random bearings', () => {
    let carried = 0;
    holds(40, runningBearings, ({ bearing, speed, load }) => {
      const rotation = { positive: 'negative', negative: 'positive' }[bearing.rotation];
      const mirror = { ...bearing, rotation, firstPad: PI - bearing.firstPad, loadAngle: PI - bearing.loadAngle };
      let state;
      try {
        state = solveOnce(bearing, speed, load);
      } catch (error) {
        assert.equal(error.code, 'bearing-overloaded');
        assert.throws(() => solveOnce(mirror, -speed, load), { code: 'bearing-overloaded' });
        return;
      }
      carried++;
      const image = solveOnce(mirror, -speed, load);
      for (const [each, { loadAngle }] of [
        [state, bearing],
        [image, mirror],
      ]) {
        // The two sums differ by the square of a cell's angle, times each pad's own force.
        const scale = load + state.maxPressure * bearing.diameter * bearing.length;
        near(forceOnPads(each, bearing.diameter / 2), [load * Math.cos(loadAngle), load * Math.sin(loadAngle)], 3e-4, scale);
      }
      sameCoefficients(image, state, 1e-4, -1);
      near([-image.x, image.y], [state.x, state.y], 1e-5, bearing.radialClearance);
      assert.ok(state.minFilm >= 0.01 * bearing.radialClearance && state.powerLoss > 0 && state.flow > 0);
      assert.ok(state.cxx + state.cyy > 0);
    });
    assert.ok(carried >= 30, `${carried} carried their load`);
  }).timeout(0);
});
