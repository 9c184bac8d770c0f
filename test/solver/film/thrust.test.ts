import assert from 'node:assert/strict';
import fc from 'fast-check';
import { ThrustSolver } from '../../../solver/film/thrust';
import { allocate, withScratch } from '../../../solver/kernels/heap';
import { holds } from '../random-machine';
import { near } from '../solving';

const RPM = Math.PI / 30;
const SIZE = { diameter: 0.2, innerDiameter: 0.1, pads: 6, padArc: (1.6 * Math.PI) / 6, oil: { viscosity: 0.015 }, turbulence: true };
const TAPERED = { ...SIZE, type: 'tapered_land', taper: 40e-6, land: 0.2, load: 3e4 };
const TILTING = { ...SIZE, type: 'tilting_thrust', offset: 0.6, load: 3e4 };
const solve = (bearing, speed) => new ThrustSolver(bearing, () => {}).solve(speed);

describe('a thrust bearing', function () {
  this.timeout(0);

  // The wide plane slider in closed form, with an inlet film of 1 + n times the outlet's. The pad is 200 times as wide as it is long,
  // on a radius that makes it straight. The grid holds p at 0 on the sides, which takes half a cell of 24 from each.
  describe('as a wide plane slider', () => {
    const [radius, width, length, speed, viscosity, film, n] = [1000, 1, 0.005, 0.01, 0.02, 10e-6, 1.2];
    const U = radius * speed;
    const carrying = (width * 23) / 24;
    const loadAt = (h, taper) =>
      ((6 * viscosity * U * carrying * length ** 2) / taper ** 2) * (Math.log(1 + taper / h) - (2 * taper) / (2 * h + taper));
    const load = loadAt(film, n * film);
    const log = Math.log(1 + n);
    const pad = {
      diameter: 2 * radius + width,
      innerDiameter: 2 * radius - width,
      pads: 1,
      padArc: length / radius,
      oil: { viscosity },
      turbulence: false,
      load,
    };

    it('has its film, peak pressure, drag, stiffness and damping', () => {
      const state = solve({ ...pad, type: 'tapered_land', taper: n * film, land: 0 }, speed);
      near(state.minFilm, film, 0.003);
      near(state.maxPressure, (3 * viscosity * U * length * n) / (2 * film ** 2 * (1 + n) * (2 + n)), 0.01);
      const [sliding, pressing] = [log / n, (3 * log) / n - 6 / (2 + n)];
      near(state.powerLoss, ((viscosity * U ** 2 * length) / film) * (width * sliding + carrying * pressing), 0.005);
      near(state.kzz, (loadAt(0.9999 * film, n * film) - loadAt(1.0001 * film, n * film)) / (0.0002 * film), 0.005);
      // Sinking at v is sliding faster by 2·v over the slope.
      near(state.czz, (2 * load * length) / (U * n * film), 0.005);
    });

    it('tilts until the centre of pressure lies on the pivot', () => {
      const offset = (2 * (3 + n) * (1 + n) * log - n * (6 + 5 * n)) / (2 * n * ((2 + n) * log - 2 * n));
      const state = solve({ ...pad, type: 'tilting_thrust', offset, whirlFrequency: 1e-3 }, speed);
      near(state.minFilm, film, 0.005);
      // The film keeps its shape, so the load goes as 1/h² at the pivot.
      near(state.kzz, (2 * load) / (film * (1 + n * (1 - offset))), 0.005);
    });
  });

  it('matches an independent finite-volume solution of sector pads on a fine grid', () => {
    const cases = [
      [TAPERED, { kzz: 2.0352e9, czz: 4.1506e6, minFilm: 31.312e-6, maxPressure: 4.2142e6, powerLoss: 4228, flow: 8.5124e-5 }],
      [TILTING, { kzz: 1.7284e9, czz: 6.5969e6, minFilm: 24.141e-6, maxPressure: 3.7897e6, powerLoss: 4455.5, flow: 6.3457e-5 }],
    ];
    for (const [bearing, wanted] of cases) {
      const state = solve(bearing, 3000 * RPM);
      for (const [key, want] of Object.entries(wanted)) near(state[key], want, 0.01);
    }
  });

  it('is overloaded under a film of 1 µm, or without a wedge', () => {
    for (const bearing of [
      { ...TAPERED, load: 1e8 },
      { ...TILTING, load: 1e8 },
      { ...TAPERED, taper: 0 },
      { ...TAPERED, land: 1 },
    ])
      assert.throws(() => solve(bearing, 300), { code: 'bearing-overloaded' });
  });

  it('names the offset of pads that tip over, and does not let a thick film at another speed tip them', () => {
    assert.throws(() => solve({ ...TILTING, offset: 0.9 }, 300), { code: 'bearing-overloaded', message: /offset/ });
    const bearing = { ...TILTING, offset: 0.74, load: 30 };
    const solver = new ThrustSolver(bearing, () => {});
    solver.solve(500);
    near(solver.solve(5).minFilm, solve(bearing, 5).minFilm, 1e-4);
  });

  it("gives the same for either sense of spin, after any other speed, and whatever became of the kernels' memory", () => {
    const share = (least, most) => fc.integer({ min: least, max: most }).map(percent => percent / 100);
    const drawn = fc.record({
      type: fc.constantFrom('tapered_land', 'tilting_thrust'),
      pads: fc.integer({ min: 3, max: 16 }),
      innerDiameter: share(4, 17),
      offset: share(52, 65),
      land: share(0, 60),
      load: fc.constantFrom(1, 100, 3e3, 1e4),
      speed: fc.integer({ min: 300, max: 3000 }),
    });
    holds(20, drawn, ({ speed, ...rest }) => {
      const bearing = { ...TAPERED, ...rest, padArc: (1.6 * Math.PI) / rest.pads };
      const solver = new ThrustSolver(bearing, () => {});
      withScratch(() => solver.solve(10 * speed));
      withScratch(() => allocate(1e5).fill(NaN));
      const [warm, cold] = [solver.solve(-speed), solve(bearing, speed)];
      for (const key of Object.keys(cold)) near(warm[key], cold[key], 1e-4);
      assert.ok(Object.values(cold).every(value => value > 0));
    });
  });
});
