import { COEFFICIENT_NAMES, type CoefficientName } from '../../solver/model/machine';
import type { DimensionName } from '../units/dimensions';
import { PROPERTIES_BY_TYPE, SUPPORT_TYPE_PROPERTIES, SUPPORT_TYPES, TYPE_PROPERTIES } from './bearing-types';
import { recordOf } from './records';
import { choice, flag, quantity, type BlockSpec, type Entry, type PropertySpec, type Quantity } from './spec';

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

export const isTranslational = (name: CoefficientName): name is Exclude<CoefficientName, `${string}_${string}`> => !name.includes('_');

const TERMS: Record<string, [dimension: DimensionName, example: string, noun: string, motion: string]> = {
  k: ['stiffness', '10 MN/m', 'stiffness', 'displacement'],
  c: ['damping', '1 kN*s/m', 'damping', 'velocity'],
  m: ['mass', '1 kg', 'added mass', 'acceleration'],
  k_: ['angularStiffness', '50 kN*m/rad', 'stiffness', 'angle'],
  c_: ['angularDamping', '10 N*m*s/rad', 'damping', 'angular velocity'],
};

const ROTATIONS: Record<string, string> = { alpha: 'tilt about x', beta: 'tilt about y', twist: 'twist about z' };

function coefficient(name: CoefficientName): Quantity<{ shapes: ['one', 'list'] }> {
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

const TABLE = {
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
} satisfies Record<string, PropertySpec>;

const mount = (help: string): Entry<'mount', { default: string; words: { ground: string } }> => ({
  type: 'mount',
  example: 'ground',
  default: 'ground',
  words: { ground: 'A rigid foundation.' },
  help,
});

const BEARING_PROPERTIES = {
  ...recordOf(COEFFICIENT_NAMES, coefficient),
  mount: mount('What it stands on: the ground, a support, or another shaft at the same z.'),
  mirrored: flag(
    false,
    'Changes the sign of the written xy and yx terms, for the other sense of rotation. Those from a `type` follow the shaft anyway.',
  ),
  ...TABLE,
  ...TYPE_PROPERTIES,
};

const bearing = {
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
  types: PROPERTIES_BY_TYPE,
  starter: ['kxx', 'cxx'],
} as const satisfies BlockSpec;

const seal = {
  help: 'A seal. It has the coefficients of a bearing, but carries no weight and is left out of a critical speed map.',
  at: 'shaft',
  properties: BEARING_PROPERTIES,
  types: PROPERTIES_BY_TYPE,
  starter: ['kxx: 0.2 MN/m', 'kxy: 0.1 MN/m', 'kyx: -0.1 MN/m', 'cxx: 200 N*s/m'],
} as const satisfies BlockSpec;

const support = {
  help: "A housing that bearings mount on. It moves in x, y and z, and has no location. Its table is read at the machine's speed.",
  name: 'required',
  properties: {
    mass: quantity('mass', '50 kg', 'The mass that moves with the housing.', { min: 0, required: true }),
    ...recordOf(COEFFICIENT_NAMES.filter(isTranslational), coefficient),
    mount: mount('What it stands on: the ground, or another support.'),
    ...TABLE,
    ...SUPPORT_TYPE_PROPERTIES,
  },
  types: SUPPORT_TYPES,
  starter: ['mass', 'kxx: 100 MN/m', 'cxx'],
} as const satisfies BlockSpec;

export const BEARINGS = { bearing, seal, support };
