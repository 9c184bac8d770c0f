import assert from 'node:assert/strict';
import { Film } from '../../../solver/film/reynolds';
import { findTilt } from '../../../solver/film/tilt';
import { allocate, withScratch } from '../../../solver/kernels/heap';
import { near } from '../solving';

const [LENGTH, SPEED, VISCOSITY, OUTLET] = [0.05, 20, 0.02, 40e-6];

/** A rectangular pad, with `thickness` and `lever` over the share of its length. */
function slider({ width = LENGTH, across = 12, part = 'half', density = 0, speed = SPEED } = {}) {
  const along = 96;
  const film = new Film(along, across, part, density);
  const over = value => allocate(along * across).map((_, cell) => value((Math.floor(cell / across) + 0.5) / along));
  const shape = value => {
    const cells = allocate(along * across);
    cells.set(over(value));
    return cells;
  };
  film.ds.fill(LENGTH / along);
  film.dz.fill(width / across / (part === 'half' ? 2 : 1));
  film.U.fill(speed);
  film.setViscosity(VISCOSITY);
  const shapes = [shape(() => 1), shape(share => share - 0.5)];
  const solve = thickness => {
    film.h.set(over(thickness));
    film.solve();
    return film.forces(...shapes);
  };
  return { film, solve };
}

const wedge = share => OUTLET * (2 - share);

describe('one oil film', () => {
  it('has the peak pressure of the infinitely wide plane slider', () =>
    withScratch(() => {
      const { film, solve } = slider({ width: 100 * LENGTH });
      solve(wedge);
      // Reynolds' closed form, for an inlet of twice the outlet.
      near(film.maxPressure(), (VISCOSITY * SPEED * LENGTH) / (4 * OUTLET ** 2), 1e-3);
    }));

  it('ruptures where the infinitely wide parabolic film does', () =>
    withScratch(() => {
      const { film, solve } = slider({ width: 100 * LENGTH });
      // Martin's cylinder on a plane, h = h₀·(1 + x²), ruptures at x = 0.475 if it is fed from afar. Cutting off p < 0 would give x = 0.
      const x = share => -10 + 12 * share;
      solve(share => OUTLET * (1 + x(share) ** 2));
      const lines = Array.from({ length: film.along + 1 }, (_, i) => film.pressure[i * (film.across + 1)]);
      near(x((lines.findLastIndex(p => p > 0) + 1) / film.along), 0.475, 0.5, 12 / film.along);
      assert.ok(film.pressure.every(p => p >= 0));
    }));

  it('damps as a square plate does', () =>
    withScratch(() => {
      const { C } = slider({ across: 24 }).solve(share => OUTLET * (1 + 1e-6 * (1 - share)));
      // The Fourier series for squeezing a square film, which is Saint-Venant's for torsion: 3 × 0.1406.
      near(C[0][0], (0.4217 * VISCOSITY * LENGTH ** 4) / OUTLET ** 3, 3e-3);
    }));

  it('gives the same on the whole width as on half', () =>
    withScratch(() => {
      const [half, whole] = [slider(), slider({ across: 24, part: 'whole' })].map(({ film, solve }) => {
        const { f, K, C } = solve(wedge);
        return [f, K, C, film.power(), film.sideFlow(), film.maxPressure()].flat(2);
      });
      near(whole, half, 1e-9);
    }));

  for (const [flow, speed] of [
    ['laminar', SPEED],
    ['transitional', 300],
    ['turbulent', 1500],
  ]) {
    it(`has the derivative of its forces as its stiffness in ${flow} flow`, () =>
      withScratch(() => {
        const { solve } = slider({ density: 860, speed });
        const { K } = solve(wedge);
        const step = 1e-5 * OUTLET;
        [() => 1, share => share - 0.5].forEach((shape, j) => {
          const [more, less] = [step, -step].map(q => solve(share => wedge(share) - q * shape(share)).f);
          for (const i of [0, 1]) near(K[i][j], (more[i] - less[i]) / (2 * step), 1e-7, K[0][0]);
        });
      }));
  }
});

describe('the search for a tilt', () => {
  const parabola = least => tilt => ({ value: (tilt - 0.3) ** 2 + least, slope: 2 * (tilt - 0.3) });

  it('finds the larger of two roots from any start', () => {
    for (const start of [undefined, 0.05, 0.2, 0.3, 0.35, 0.99, 2]) near(findTilt(parabola(-0.01), 0, 1, start), 0.4, 1e-5);
  });

  it('finds none where there is none', () => {
    for (const start of [undefined, 0.05, 0.99]) assert.equal(findTilt(parabola(0.01), 0, 1, start), undefined);
  });
});
