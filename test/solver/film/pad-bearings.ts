import fc from 'fast-check';
import { JournalSolver } from '../../../solver/film/journal';

export const DEG = Math.PI / 180;
export const DOWN = 270 * DEG;
export const COEFFICIENTS = ['kxx', 'kxy', 'kyx', 'kyy', 'cxx', 'cxy', 'cyx', 'cyy'];

export const padBearing = (changes = {}) => ({
  type: 'axial_groove',
  diameter: 0.1,
  length: 0.06,
  radialClearance: 80e-6,
  oil: { viscosity: 0.015 },
  turbulence: false,
  loadAngle: DOWN,
  pads: 2,
  padArc: 160 * DEG,
  preload: 0,
  offset: 0.5,
  firstPad: DOWN,
  padThickness: 0.015,
  ...changes,
});

export const tiltingPads = (changes = {}) => padBearing({ type: 'tilting_pad', pads: 5, padArc: 60 * DEG, preload: 0.3, ...changes });

export const solveOnce = (bearing, speed, load) => new JournalSolver(bearing, () => {}).solve(speed, load, bearing.loadAngle, true);

/** The pressures of a state's field, summed by the trapezoidal rule: the force on the pads. */
export function forceOnPads({ pads }, radius) {
  const share = (lines, i) => Math.abs(lines[Math.min(i + 1, lines.length - 1)] - lines[Math.max(i - 1, 0)]) / 2;
  const force = [0, 0];
  for (const { angle, z, pressure } of pads) {
    pressure.forEach((row, j) =>
      row.forEach((p, i) => {
        const part = 2 * p * share(z, j) * radius * share(angle, i);
        force[0] += part * Math.cos(angle[i]);
        force[1] += part * Math.sin(angle[i]);
      }),
    );
  }
  return force;
}

const between = (least, most) => fc.integer({ min: 0, max: 1000 }).map(step => least + ((most - least) * step) / 1000);
const decades = (least, most) => between(Math.log(least), Math.log(most)).map(Math.exp);
const shape = (type, properties) => fc.record({ type: fc.constant(type), ...properties });
const two = { pads: fc.constant(2) };

const shapes = fc.oneof(
  shape('plain_journal', { pads: fc.constant(1) }),
  shape('partial_arc', {
    pads: fc.constant(1),
    padArc: between(60 * DEG, 180 * DEG),
    firstPad: fc.constant(DOWN),
    loadAngle: between(255 * DEG, 285 * DEG),
  }),
  shape('axial_groove', { pads: fc.integer({ min: 2, max: 4 }) }),
  shape('elliptical', { ...two, preload: between(0.1, 0.75) }),
  shape('offset_halves', { ...two, preload: between(0.1, 0.6), offset: fc.constant(1) }),
  shape('multi_lobe', { pads: fc.integer({ min: 3, max: 5 }), preload: between(0.1, 0.75), offset: between(0.5, 1) }),
  shape('pressure_dam', two),
  {
    weight: 4,
    arbitrary: shape('tilting_pad', {
      pads: fc.integer({ min: 3, max: 7 }),
      preload: fc.oneof(fc.constant(0), between(0, 0.6)),
      offset: fc.oneof(fc.constant(0.5), between(0.5, 0.65)),
      pivot: fc.record({
        stiffness: fc.option(decades(1e8, 1e10), { nil: undefined }),
        padMass: between(0, 0.5),
        padInertia: between(0, 1e-5),
      }),
    }),
  },
);

/** Bearings of every type, from slow to turbulent and from idle to overloaded. */
export const runningBearings = fc
  .record({
    shape: shapes,
    diameter: decades(0.03, 0.5),
    slenderness: between(0.25, 1.2),
    play: between(0.0005, 0.0015),
    viscosity: decades(0.003, 0.08),
    groove: between(8 * DEG, 25 * DEG),
    firstPad: fc.oneof(fc.constant(DOWN), between(0, 360 * DEG)),
    loadAngle: fc.oneof(fc.constant(DOWN), between(0, 360 * DEG)),
    rotation: fc.constantFrom(undefined, 'positive', 'negative'),
    surfaceSpeed: decades(2, 110),
    unitLoad: decades(1e4, 6e6),
  })
  .map(({ shape, diameter, slenderness, play, viscosity, groove, surfaceSpeed, unitLoad, ...angles }) => {
    const [length, radialClearance, padArc] = [slenderness * diameter, play * diameter, (2 * Math.PI) / shape.pads - groove];
    const dam = shape.type === 'pressure_dam' ? { depth: 3 * radialClearance, arc: 0.75 * padArc, length: 0.7 * length } : undefined;
    const bearing = padBearing({
      diameter,
      length,
      radialClearance,
      padArc,
      dam,
      oil: { viscosity },
      turbulence: true,
      ...angles,
      ...shape,
    });
    return { bearing, speed: (2 * surfaceSpeed) / diameter, load: unitLoad * diameter * length };
  });
