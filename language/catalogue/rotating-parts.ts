import { SOLVER_LIMITS } from '../../solver/model/limits';
import type { DimensionName } from '../units/dimensions';
import { keysOf } from './records';
import {
  count,
  flag,
  optional,
  POSITIVE,
  quantity,
  REQUIRED_POSITIVE,
  ZERO_OR_MORE,
  type BlockSpec,
  type Entry,
  type Quantity,
} from './spec';

const materialOf = (part: string): Entry<'material'> => ({
  type: 'material',
  example: 'steel',
  help: `The ${part}'s material: a \`material\` block, or a built-in one.`,
});

const material = {
  help: 'An isotropic material, given by its density and two of `E`, `G` and `poisson`. It wins over a built-in one of the same name.',
  name: 'required',
  properties: {
    density: quantity('density', '7850 kg/m^3', 'Mass per volume; 0 makes a massless shaft.', {
      min: 0,
      required: true,
      typical: [500, 23_000],
    }),
    E: quantity('pressure', '210 GPa', "Young's modulus.", { ...POSITIVE, otherwise: '2·G·(1 + poisson)', typical: [2e10, 8e11] }),
    G: quantity('pressure', '81 GPa', 'Shear modulus.', { ...POSITIVE, otherwise: 'E / (2·(1 + poisson))', typical: [1e10, 4e11] }),
    poisson: quantity('number', '0.3', "Poisson's ratio.", { above: -1, otherwise: 'E / (2·G) − 1' }),
  },
  starter: ['density', 'E', 'poisson'],
} as const satisfies BlockSpec;

const SEGMENT_PROPERTIES = {
  length: quantity('length', '500 mm', 'Length along the shaft.', REQUIRED_POSITIVE),
  od: quantity('length', '50 mm', 'Outer diameter; a range, left to right, makes a taper.', {
    ...REQUIRED_POSITIVE,
    shapes: ['one', 'range'],
  }),
  id: quantity('length', '20 mm', 'Inner diameter; a range makes a tapered bore.', { ...ZERO_OR_MORE, shapes: ['one', 'range'] }),
  material: { ...materialOf('segment'), required: true } as const,
  elements: count(4, 1, SOLVER_LIMITS.elements, 'The number of equal Timoshenko elements.', {
    otherwise: 'enough for 0.1 % in the modes asked for',
  }),
  axial_force: quantity('force', '10 kN', 'A steady axial load, which changes the bending stiffness.', {
    default: 0,
    sign: 'Tension is positive.',
  }),
  torque: quantity('torque', '1 kN*m', 'A steady torque, which couples the two bending planes.', { default: 0 }),
  shear: quantity('number', '0.9', 'The shear coefficient, or how to find it.', {
    ...POSITIVE,
    default: 'cowper',
    words: {
      cowper: "Cowper's coefficient for a hollow circle.",
      hutchinson: "Hutchinson's coefficient for a hollow circle.",
      none: 'No shear deformation.',
    },
  }),
  rotary_inertia: flag(true, 'Whether the sections have inertia against tilting.'),
  gyroscopic: flag(true, 'Whether the segment has gyroscopic moments.'),
  mass_damping: quantity('rate', '2 1/s', 'α of the stationary damping C = α·M + β·K; it adds α/(2·ω) to a damping ratio.', ZERO_OR_MORE),
  stiffness_damping: quantity(
    'time',
    '10 µs',
    'β of the stationary damping C = α·M + β·K; it adds β·ω/2 to a damping ratio.',
    ZERO_OR_MORE,
  ),
  internal_damping: quantity(
    'time',
    '10 µs',
    'η of the damping η·K that turns with the shaft, and destabilises it above a critical speed.',
    ZERO_OR_MORE,
  ),
};

const segment = {
  help: 'A stretch of a shaft. Segments run left to right, and take what they do not give from their shaft.',
  properties: SEGMENT_PROPERTIES,
  children: ['layer'],
  inherits: keysOf(SEGMENT_PROPERTIES),
  starter: ['length', 'od'],
} as const satisfies BlockSpec;

const shaft = {
  help: 'A rotating shaft, made of `segment` blocks. Any property of a segment, written here, is the default for its segments.',
  properties: {
    start: quantity('length', '0 mm', "The z of the shaft's left end.", { default: 0 }),
    speed_ratio: quantity('number', '1.5', "The shaft's speed over the machine's.", {
      default: 1,
      sign: 'A negative ratio turns the other way.',
    }),
    ...optional(SEGMENT_PROPERTIES),
  },
  children: ['segment'],
  starter: ['material', 'segment { length: 1.5 m, od: 50 mm }'],
} as const satisfies BlockSpec;

const layer = {
  help: 'A concentric sleeve on a segment, which adds its own mass and stiffness.',
  properties: {
    od: { ...SEGMENT_PROPERTIES.od, example: '80 mm', required: false, otherwise: "the segment's" },
    id: { ...SEGMENT_PROPERTIES.id, example: '50 mm', help: 'Inner diameter; for a sleeve, the outer diameter of what it sits on.' },
    material: { ...materialOf('layer'), otherwise: "the segment's" },
  },
  inherits: ['od', 'material'],
  starter: ['od', 'id'],
} as const satisfies BlockSpec;

const disk = {
  help: 'A rigid disk, given either by `mass`, `Ip` and `It`, or by `od`, `id`, `width` and `material`.',
  at: 'shaft',
  properties: {
    mass: quantity('mass', '30 kg', "The disk's mass.", { min: 0 }),
    Ip: quantity('inertia', '0.3 kg*m^2', "Polar moment of inertia, about the shaft's axis.", ZERO_OR_MORE),
    It: quantity('inertia', '0.16 kg*m^2', 'Transverse moment of inertia, about a diameter.', ZERO_OR_MORE),
    od: quantity('length', '280 mm', 'Outer diameter.', POSITIVE),
    id: quantity('length', '50 mm', 'Bore.', { min: 0, otherwise: "the shaft's outer diameter there" }),
    width: quantity('length', '70 mm', 'Width along the shaft.', POSITIVE),
    material: materialOf('disk'),
  },
  starter: ['mass', 'Ip', 'It'],
} as const satisfies BlockSpec;

const ofHubs = (dimension: DimensionName, example: string, what: string): Quantity<{ default: number; shapes: ['one', 'list'] }> =>
  quantity(dimension, example, `${what}: a total that is split evenly, or a list of two for the hubs.`, {
    ...ZERO_OR_MORE,
    shapes: ['one', 'list'],
  });

const coupling = {
  help: 'A flexible coupling between two shafts of one speed. Its springs act midway between its hubs.',
  at: 'shaft',
  properties: {
    joins: { type: 'location', required: true, example: 'main.start', help: 'Where the second hub sits, on the other shaft.' },
    mass: ofHubs('mass', '8 kg', 'Mass'),
    Ip: ofHubs('inertia', '0.03 kg*m^2', 'Polar moment of inertia'),
    It: ofHubs('inertia', '0.02 kg*m^2', 'Transverse moment of inertia'),
    radial_stiffness: quantity('stiffness', '5 MN/m', 'Against parallel offset of the hubs.', ZERO_OR_MORE),
    angular_stiffness: quantity('angularStiffness', '20 kN*m/rad', 'Against tilt between the hubs.', ZERO_OR_MORE),
    axial_stiffness: quantity('stiffness', '1 MN/m', 'Against axial motion between the hubs.', ZERO_OR_MORE),
    torsional_stiffness: quantity('angularStiffness', '500 kN*m/rad', 'Against twist between the hubs.', ZERO_OR_MORE),
    radial_damping: quantity('damping', '100 N*s/m', 'Beside the radial stiffness.', ZERO_OR_MORE),
    angular_damping: quantity('angularDamping', '1 N*m*s/rad', 'Beside the angular stiffness.', ZERO_OR_MORE),
    axial_damping: quantity('damping', '100 N*s/m', 'Beside the axial stiffness.', ZERO_OR_MORE),
    torsional_damping: quantity('angularDamping', '10 N*m*s/rad', 'Beside the torsional stiffness.', ZERO_OR_MORE),
  },
  starter: ['joins', 'mass', 'Ip', 'It', 'radial_stiffness', 'angular_stiffness', 'axial_stiffness', 'torsional_stiffness'],
} as const satisfies BlockSpec;

export const ROTATING_PARTS = { material, shaft, segment, layer, disk, coupling };
