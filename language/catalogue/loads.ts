import type { DimensionName } from '../units/dimensions';
import { POSITIVE, quantity, REQUIRED_POSITIVE, type BlockSpec, type Entry, type PropertySpec, type Quantity } from './spec';

const FROM_X = '0 is +x, and 90 deg is +y.';

const phase = (what: string): Quantity<{ default: number }> =>
  quantity('angle', '90 deg', `The direction ${what} at time 0.`, { default: 0, sign: FROM_X });

const unbalance = {
  help: 'An unbalance that turns with its shaft, given by its `magnitude`, or by an ISO 21940 `grade` and a `speed`.',
  at: 'shaft',
  properties: {
    magnitude: quantity('unbalance', '500 g*mm', 'Mass times eccentricity.', {
      min: 0,
      sign: 'It pushes with u·Ω²·(cos θ, sin θ), where θ = ∫Ω dt + phase.',
    }),
    phase: phase('of the heavy spot'),
    grade: quantity('velocity', '2.5 mm/s', 'The balance grade G. The magnitude is G·mass/speed.', { ...POSITIVE, typical: [0.4e-3, 0.1] }),
    speed: quantity('speed', '6000 rpm', "For a grade: the service speed of the unbalance's own shaft.", POSITIVE),
    mass: quantity('mass', '100 kg', 'For a grade: the mass that it applies to.', {
      ...POSITIVE,
      otherwise: 'the shaft with all that it carries',
    }),
  },
  starter: ['magnitude'],
} as const satisfies BlockSpec;

const bow = {
  help: "A point of a shaft's bent, unloaded axis. A spline joins such points and the outermost bearings, where the bow is zero.",
  at: 'shaft',
  properties: {
    offset: quantity('length', '20 µm', 'The distance from the line through the bearings.', { min: 0, required: true }),
    phase: phase('of the offset'),
  },
  starter: ['offset'],
} as const satisfies BlockSpec;

const skew = {
  help: "A disk that sits askew on its shaft. Its location is the disk's name.",
  at: 'disk',
  properties: {
    angle: quantity('angle', '0.01 deg', "The angle between the disk's axis and the shaft's.", {
      min: 0,
      below: Math.PI / 2,
      required: true,
    }),
    phase: phase("in which the disk's axis leans"),
  },
  starter: ['angle'],
} as const satisfies BlockSpec;

const timed = (dimension: DimensionName, example: string, what: string, sign: string): Quantity<{ timed: true }> =>
  quantity(dimension, example, `${what}, as an expression in the time \`t\`.`, { timed: true, otherwise: '0', sign });

const force = {
  help: 'A load in a time response or, with constant `x` and `y`, inside a `static` analysis. Its directions are fixed in space.',
  at: 'shaft',
  properties: {
    x: timed('force', '100 N * sin(50 Hz * t)', 'The horizontal force', 'Positive toward +x.'),
    y: timed('force', '100 N * step(t - 0.1 s)', 'The vertical force', 'Positive upward.'),
    z: timed('force', '100 N * step(t)', 'The axial force', 'Positive toward +z, the right.'),
    torque: timed('torque', '50 N*m * step(t)', 'The torque', 'Positive turns x toward y.'),
  },
  starter: ['x'],
} as const satisfies BlockSpec;

const relativeTo = (help: string, otherwise: string): Entry<'mount', Pick<PropertySpec, 'words' | 'otherwise'>> => ({
  type: 'mount',
  example: 'ground',
  words: { ground: 'A fixed frame: the motion is absolute.' },
  otherwise,
  help: `${help}: the ground, a support, or another shaft at the same z.`,
});

const probe = {
  help: 'Where a response is read. With no probe at all, the disks and bearings are probed.',
  at: 'place',
  properties: {
    angle: quantity('angle', '45 deg', 'The direction of the reading, or an axis of the orbit.', {
      otherwise: '0, or in `api617` the major axis',
      sign: FROM_X,
      words: { major: "The orbit's semi-major axis.", minor: "The orbit's semi-minor axis." },
    }),
    relative_to: relativeTo('What the motion is read against', '`ground`, or in `api617` the mount of the nearest bearing'),
  },
  starter: ['angle'],
} as const satisfies BlockSpec;

const impeller = {
  help: "An impeller's data, from which a stability analysis finds the anticipated cross-coupling. Its mass is given by a `disk`.",
  at: 'shaft',
  properties: {
    power: quantity('power', '950 kW', "The impeller's rated power.", REQUIRED_POSITIVE),
    diameter: quantity('length', '520 mm', "The impeller's diameter.", REQUIRED_POSITIVE),
    width: quantity('length', '25 mm', "The least of the diffuser's and the impeller's discharge width.", REQUIRED_POSITIVE),
    density_ratio: quantity('number', '1.27', 'The gas density at discharge over that at suction.', REQUIRED_POSITIVE),
  },
  starter: ['power', 'diameter', 'width', 'density_ratio'],
} as const satisfies BlockSpec;

const clearance = {
  help: "A close clearance, such as a labyrinth's, that an `api617` analysis checks the orbit against.",
  at: 'shaft',
  properties: {
    diametral: quantity('length', '0.4 mm', 'The least diametral running clearance.', { ...REQUIRED_POSITIVE, typical: [5e-5, 5e-3] }),
    relative_to: relativeTo('What carries the other side of the gap', '`ground`'),
  },
  starter: ['diametral'],
} as const satisfies BlockSpec;

/** These stand at the top level or inside an analysis. An analysis that has any of a kind uses only its own of that kind. */
export const SCOPED = { unbalance, bow, skew, force, probe, impeller, clearance };
