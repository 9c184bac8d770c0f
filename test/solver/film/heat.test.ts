import assert from 'node:assert/strict';
import fc from 'fast-check';
import { ThermalFilm } from '../../../solver/film/heat';
import { Mixer } from '../../../solver/film/heat-mixing';
import { JournalSolver } from '../../../solver/film/journal';
import { Fluidity, LAYERS, OilLayers } from '../../../solver/film/oil-layers';
import { allocate, kernels, reserve, withScratch } from '../../../solver/kernels/heap';
import { viscosityAt } from '../../../solver/model/viscosity';
import { SolveError } from '../../../solver/run';
import { holds } from '../random-machine';
import { near } from '../solving';
import { DEGREE, OILS, thermalCases } from './thermal-bearings';

const RPM = Math.PI / 30;
const sum = values => values.reduce((total, value) => total + value, 0);
const solverOf = bearing => new JournalSolver(bearing, () => {});

/** The four-pad test bearing of Fillon, Bligoud and Frêne (1992). */
const RIG = {
  type: 'tilting_pad',
  diameter: 0.1,
  length: 0.07,
  radialClearance: 78.44e-6,
  preload: 0.47,
  offset: 0.5,
  pads: 4,
  padArc: 75 * DEGREE,
  firstPad: 315 * DEGREE,
  padThickness: 0.02,
  loadAngle: 270 * DEGREE,
  turbulence: true,
  oil: {
    lubricant: { viscosity: [0.0277, 0.01401], temperature: [313.15, 333.15], density: 860, specificHeat: 1951.8, conductivity: 0.149 },
    temperature: 313.15,
  },
  heat: { hotOilCarryover: 1, padConductivity: 50, padConvection: 750 },
  pivot: { padMass: 0, padInertia: 0 },
};

/** The state and the thermal film behind it. An overloaded case is passed over. */
function solved({ bearing, speed, load }) {
  const { settle } = ThermalFilm.prototype;
  const films = [];
  ThermalFilm.prototype.settle = function () {
    films.push(this);
    return settle.call(this);
  };
  try {
    return { state: solverOf(bearing).solve(speed, load, bearing.loadAngle, true), film: films.at(-1) };
  } catch (error) {
    fc.pre(error.code !== 'bearing-overloaded');
    throw error;
  } finally {
    ThermalFilm.prototype.settle = settle;
  }
}

/** What crosses a pad's bounds: with the oil at both edges and at the sides, into the journal, and out of the back. */
function carriedOff({ transport: { along, across }, energy, layers, inlet }, journal, { density, specificHeat }) {
  const rise = energy.film;
  const column = (values, i) => values.subarray(i * LAYERS, (i + 1) * LAYERS);
  const weighted = (weights, i) => sum(weights.map((weight, k) => weight * rise[i * LAYERS + k]));
  let withOil = weighted(column(along, across.length), across.length - 1);
  withOil -= sum(column(along, 0).map((flow, k) => flow * (flow > 0 ? inlet : rise[k])));
  let conducted = energy.backLoss;
  across.forEach((conductance, i) => {
    const lost = sum(column(along, i)) - sum(column(along, i + 1));
    const profile = column(lost > 0 ? layers.pushed : layers.dragged, i);
    withOil += (lost * weighted(profile, i)) / sum(profile);
    conducted += 2 * conductance * (rise[(i + 1) * LAYERS - 1] - journal);
  });
  return density * specificHeat * withOil + conducted;
}

describe('a thermal film', function () {
  this.timeout(0);

  it('matches an independent finite-volume solution, on a fine grid, of the bearing of Fillon, Bligoud and Frêne', () => {
    const solver = solverOf(RIG);
    const states = [2000, 4000].map(rpm => solver.solve(rpm * RPM, 1e4, RIG.loadAngle));
    const wanted = { kyy: [3.8421e8, 3.4933e8], cyy: [1.1646e6, 6.1499e5], minFilm: [25.793e-6, 31.766e-6], powerLoss: [801.86, 2210.5] };
    for (const [key, values] of Object.entries(wanted)) states.forEach((state, i) => near(state[key], values[i], 0.005));
    [325.69, 339].forEach((want, i) => near(states[i].maxTemperature, want, 0.2, 1));
  });

  it('carries off the heat that it makes, which is the power lost', () => {
    holds(20, thermalCases, given => {
      const { state, film } = solved(given);
      const carried = sum(film.pads.map(pad => carriedOff(pad, film.journal, given.bearing.oil.lubricant)));
      near(carried, sum(film.pads.map(pad => sum(pad.transport.made))), 1e-8);
      // The heat takes the pressure's gradient in the middle of each cell, which misses a little of its square.
      near(carried, state.powerLoss, 0.01);
    });
  });

  it('is the mirror image of itself when the shaft and the metal are reversed', () => {
    holds(12, thermalCases, ({ bearing, speed, load }) => {
      const rotation = bearing.rotation && (bearing.rotation === 'positive' ? 'negative' : 'positive');
      const image = { ...bearing, rotation, firstPad: Math.PI - bearing.firstPad, loadAngle: Math.PI - bearing.loadAngle };
      const { state } = solved({ bearing, speed, load });
      const mirror = solved({ bearing: image, speed: -speed, load }).state;
      for (const key of ['y', 'kxx', 'kyy', 'cxx', 'cyy', 'powerLoss', 'maxTemperature']) near(mirror[key], state[key], 1e-4);
      for (const [key, scale] of Object.entries({ x: bearing.radialClearance, kxy: state.kyy, cyx: state.cyy }))
        near(mirror[key], -state[key], 1e-4, scale);
      state.pads.forEach(({ surfaceTemperature, temperature }, i) => {
        near(mirror.pads.at(-i).surfaceTemperature, surfaceTemperature, 0.02, 1);
        assert.ok(temperature.flat().every(value => value >= bearing.oil.temperature));
      });
    });
  });

  it('does not depend on the speed that was solved before', () => {
    const solver = solverOf(RIG);
    for (const rpm of [12000, 300, 4000]) {
      const [warm, cold] = [solver, solverOf(RIG)].map(each => each.solve(rpm * RPM, 1e4, RIG.loadAngle));
      near(warm.maxTemperature, cold.maxTemperature, 0.02, 1);
      near(warm.kyy, cold.kyy, 1e-3);
    }
  });

  it('is the isoviscous film if the oil can take up any heat', () => {
    const oil = { ...RIG.oil, lubricant: { ...RIG.oil.lubricant, specificHeat: 1e9 } };
    const [cool, plain] = [{ ...RIG.heat, hotOilCarryover: 0 }, undefined].map(heat =>
      solverOf({ ...RIG, oil, heat }).solve(4000 * RPM, 1e4, RIG.loadAngle),
    );
    for (const key of ['kyy', 'cyy', 'minFilm', 'powerLoss']) near(cool[key], plain[key], 1e-3);
  });

  it('reports an overload, and lets a cancellation through', () => {
    assert.throws(() => solverOf(RIG).solve(100 * RPM, 1e7, RIG.loadAngle), { code: 'bearing-overloaded' });
    let ticks = 0;
    const cancel = () => {
      if (++ticks === 100) throw new SolveError('cancelled', 'Cancelled.');
    };
    assert.throws(() => new JournalSolver(RIG, cancel).solve(4000 * RPM, 1e4, RIG.loadAngle), { code: 'cancelled' });
  });
});

describe('the parts of a thermal film', () => {
  it('give an even film the profiles of Couette and Poiseuille', () => {
    const viscosity = viscosityAt(OILS[0], 313.15 + 21.3);
    const layers = new OilLayers(1);
    layers.set(new Float64Array(LAYERS).fill(21.3), new Fluidity(OILS[0], 313.15));
    near([layers.fluidity[0], layers.centre[0], layers.conductance[0]], [1 / viscosity, 0.5, 1 / (12 * viscosity)], 1e-5);
    const overLayers = integral => Array.from({ length: LAYERS }, (_, k) => integral((k + 1) / LAYERS) - integral(k / LAYERS));
    const couette = overLayers(height => height ** 2 / 2);
    const poiseuille = overLayers(height => (height ** 3 / 6 - height ** 2 / 4) / viscosity);
    near(layers.dragged, couette, 1e-12);
    near(layers.pushed, poiseuille, 1e-5);
  });

  it('balance every volume, in whichever rows heat comes back', () => {
    const sizes = fc.tuple(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 7 }));
    const numbers = fc.array(fc.integer({ min: 1, max: 99 }), { minLength: 252, maxLength: 252 });
    holds(100, fc.tuple(sizes, numbers), ([[columns, depth], drawn]) =>
      withScratch(() => {
        const count = columns * depth;
        const [volumes, rise] = [allocate(6 * count), allocate(count)];
        const work = reserve((columns + 1) * depth * (depth + 2)).fill(NaN);
        for (let at = 0; at < count; at++) {
          const returns = at + depth < count && drawn[6 * at + 1] > 70;
          const links = [at >= depth, returns, at % depth > 0, (at + 1) % depth > 0, true, true];
          links.forEach((isLinked, n) => (volumes[6 * at + n] = isLinked ? drawn[6 * at + n] : 0));
        }
        assert.ok(kernels.balanceHeat(volumes.byteOffset, columns, depth, work.byteOffset, rise.byteOffset));
        rise.forEach((own, at) => {
          const others = [rise[at - depth], rise[at + depth], rise[at - 1], rise[at + 1], 0];
          near(sum(others.map((other = 0, n) => volumes[6 * at + n] * (own - other))), volumes[6 * at + 5], 1e-10);
        });
      }),
    );
  });

  it('mix their way to the fixed point of a linear map that plain passes would flee', () => {
    const gains = [-4, 0.99, 0.3];
    const x = new Float64Array(3);
    const mixer = new Mixer();
    const change = () => x.map((value, i) => gains[i] * value + 1 - value);
    for (let pass = 0; pass < 5; pass++) mixer.step(x, change());
    gains.forEach((gain, i) => near(x[i], 1 / (1 - gain), 1e-6));
  });
});
