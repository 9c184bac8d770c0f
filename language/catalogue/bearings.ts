import { COEFFICIENT_NAMES, type BearingGeometry, type CoefficientName } from '../../solver/model/machine';
import type { DimensionName } from '../units/dimensions';
import { choice, count, flag, POSITIVE, quantity, type BlockSpec, type PropertySpec } from './spec';

/** The coefficient that each one copies when it is not written. */
export const MIRRORED: Partial<Record<CoefficientName, CoefficientName>> = {
  kyy: 'kxx',
  cyy: 'cxx',
  myy: 'mxx',
  k_beta: 'k_alpha',
  c_beta: 'c_alpha',
};

/** The terms whose sign changes with the sense of rotation. */
export const CROSS_COUPLED = COEFFICIENT_NAMES.filter(name => /xy|yx/.test(name));

export const isTranslational = (name: CoefficientName): boolean => !name.includes('_');

const TERMS: Record<string, [dimension: DimensionName, example: string, noun: string, motion: string]> = {
  k: ['stiffness', '10 MN/m', 'stiffness', 'displacement'],
  c: ['damping', '1 kN*s/m', 'damping', 'velocity'],
  m: ['mass', '1 kg', 'added mass', 'acceleration'],
  k_: ['angularStiffness', '50 kN*m/rad', 'stiffness', 'angle'],
  c_: ['angularDamping', '10 N*m*s/rad', 'damping', 'angular velocity'],
};

const ROTATIONS: Record<string, string> = { alpha: 'tilt about x', beta: 'tilt about y', twist: 'twist about z' };

function coefficient(name: CoefficientName): PropertySpec {
  const [dimension, example, noun, motion] = TERMS[isTranslational(name) ? name[0] : name.slice(0, 2)];
  const [force, moved] = name.slice(1),
    mirrored = MIRRORED[name];
  const role = force === 'z' ? 'Axial' : force === moved ? 'Direct' : 'Cross-coupled';
  const help = isTranslational(name)
    ? `${role} ${noun}: the ${force} force per ${moved} ${motion}.`
    : `The ${noun} against ${ROTATIONS[name.slice(2)]}: the moment per ${motion}.`;
  const sign = 'The force on the shaft is −K·q − C·q̇ − M·q̈.';
  return quantity(dimension, example, help, {
    shapes: ['one', 'list'],
    sign,
    ...(mirrored ? { otherwise: `as \`${mirrored}\`` } : { default: 0 }),
  });
}

const coefficients = (names: readonly CoefficientName[]): Record<string, PropertySpec> =>
  Object.fromEntries(names.map(name => [name, coefficient(name)]));

const TABLE: Record<string, PropertySpec> = {
  speed: quantity('speed', '[2000, 4000, 8000] rpm', 'The rising speeds of a table. A coefficient may then be a list of as many values.', {
    shapes: ['list'],
    min: 0,
    sign: "A table is read at the speed of the bearing's own shaft, whichever way it turns.",
  }),
  coefficients: {
    type: 'text',
    example: '"bearing.csv"',
    help: 'A text table (.csv, .tsv, .txt) or a workbook (.xls, .xlsx) of coefficients over speed. A coefficient written beside it wins.',
  },
  sheet: {
    type: 'text',
    example: '"Sheet1"',
    help: 'The sheet of the workbook that holds the coefficients.',
    otherwise: 'the only one that has any',
  },
  table: {
    type: 'text',
    example: '"Drive end"',
    help: 'One of several bearings or cases in the file or sheet: its title, its name in a column, or, where it has neither, "1", "2" …',
    otherwise: 'the only one',
  },
  interpolation: choice(
    {
      pchip: "Smooth, and never overshoots the table's values.",
      linear: 'Straight lines between the points.',
      spline: 'A cubic not-a-knot spline, which may overshoot.',
    },
    'How a table is read between its speeds.',
    { default: 'pchip' },
  ),
  extrapolation: choice(
    { hold: 'Keep the end values.', extend: 'Continue the end piece.' },
    'How a table is read beyond its speeds. That always gives a warning.',
    { default: 'hold' },
  ),
};

/** The properties of each `type`; those without a default are required. */
export const GEOMETRY_PROPERTIES: Record<BearingGeometry['type'], string[]> = {
  short_journal: ['diameter', 'length', 'radial_clearance', 'viscosity'],
  ball: ['balls', 'ball_diameter', 'contact_angle'],
  roller: ['rollers', 'roller_length', 'contact_angle'],
};

const GEOMETRY: Record<string, PropertySpec> = {
  type: choice(
    {
      short_journal: 'A plain oil-film bearing, by short-bearing theory: `diameter`, `length`, `radial_clearance`, `viscosity`.',
      ball: 'A ball bearing: `balls`, `ball_diameter`, `contact_angle`.',
      roller: 'A roller bearing: `rollers`, `roller_length`, `contact_angle`.',
    },
    'Computes the coefficients from the geometry. Written coefficients add to them.',
  ),
  diameter: quantity('length', '100 mm', "The journal's diameter.", POSITIVE),
  length: quantity('length', '30 mm', 'The length of the oil film.', POSITIVE),
  radial_clearance: quantity('length', '0.1 mm', "Half the difference between the bore and the journal's diameter.", POSITIVE),
  viscosity: quantity('viscosity', '30 mPa*s', "The oil's dynamic viscosity, at its running temperature.", {
    ...POSITIVE,
    typical: [0.003, 0.2],
  }),
  balls: count(8, 3, 1000, 'The number of balls.', { limited: false }),
  ball_diameter: quantity('length', '12 mm', 'The diameter of a ball.', POSITIVE),
  rollers: count(12, 3, 1000, 'The number of rollers.', { limited: false }),
  roller_length: quantity('length', '15 mm', 'The length of a roller.', POSITIVE),
  contact_angle: quantity('angle', '15 deg', 'The contact angle, from the radial plane.', { default: 0, min: 0, below: Math.PI / 2 }),
  load: quantity('force', '500 N', 'The steady vertical load on a bearing with a `type`.', {
    ...POSITIVE,
    otherwise: 'its static reaction',
  }),
};

const mount = (help: string): PropertySpec => ({
  type: 'mount',
  example: 'ground',
  default: 'ground',
  words: { ground: 'A rigid foundation.' },
  help,
});

const BEARING_PROPERTIES = {
  ...coefficients(COEFFICIENT_NAMES),
  mount: mount('What it stands on: the ground, a support, or another shaft at the same z.'),
  mirrored: flag(
    false,
    'Changes the sign of the written xy and yx terms, for the other sense of rotation. Those from a `type` follow the shaft anyway.',
  ),
  ...TABLE,
  ...GEOMETRY,
};

const bearing: BlockSpec = {
  help:
    'A linear bearing, given by constant coefficients, by a table over speed, or by its geometry. ' +
    'It carries the rotor only if it has a direct radial stiffness.',
  at: 'shaft',
  properties: {
    ...BEARING_PROPERTIES,
    elevation: quantity('length', '0.1 mm', 'Raises its seat, in a static analysis and in the loads of bearings with a `type`.', {
      default: 0,
      sign: 'Positive upward.',
    }),
  },
  starter: ['kxx', 'cxx'],
};

const seal: BlockSpec = {
  help: 'A seal. It has the coefficients of a bearing, but carries no weight and is left out of a critical speed map.',
  at: 'shaft',
  properties: BEARING_PROPERTIES,
  starter: ['kxx: 0.2 MN/m', 'kxy: 0.1 MN/m', 'kyx: -0.1 MN/m', 'cxx: 200 N*s/m'],
};

const support: BlockSpec = {
  help: "A housing that bearings mount on. It moves in x, y and z, and has no location. Its table is read at the machine's speed.",
  name: 'required',
  properties: {
    mass: quantity('mass', '50 kg', 'The mass that moves with the housing.', { min: 0, required: true }),
    ...coefficients(COEFFICIENT_NAMES.filter(isTranslational)),
    mount: mount('What it stands on: the ground, or another support.'),
    ...TABLE,
  },
  starter: ['mass', 'kxx: 100 MN/m', 'cxx'],
};

export const BEARINGS = { bearing, seal, support };
