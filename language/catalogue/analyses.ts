import type { AnalysisKind, Dof, Motion } from '../../solver/model/analyses';
import { SOLVER_LIMITS } from '../../solver/model/limits';
import { RULES } from '../../solver/model/rules';
import { formatQuantity } from '../units/quantities';
import { keysOf, recordOf } from './records';
import { choice, count, flag, POSITIVE, quantity, REQUIRED_POSITIVE, type BlockSpec, type Quantity, type Shape } from './spec';

const SPIN = 'Positive speed turns x toward y.';

const modes = (byDefault: number, help: string): Quantity<{ default: number }> =>
  count(byDefault, 1, SOLVER_LIMITS.modes, help, { default: byDefault });

const max_damping = quantity('number', '0.7', 'Roots with a larger damping ratio are reported apart; 1 lists them with the rest.', {
  default: 0.7,
  min: 0,
  max: 1,
});

const motion = choice(
  { lateral: 'Bending, in x and y.', torsional: "Twist about the shaft's axis.", axial: "Motion along the shaft's axis." },
  'The kind of vibration.',
  { default: 'lateral' },
);

const harmonics = quantity('number', '[1, 2]', 'The multiples of the speed that excite the rotor.', {
  ...POSITIVE,
  default: [1],
  shapes: ['list', 'one'],
});

const sweep = quantity('speed', '0 rpm to 6000 rpm', "The range of the machine's speed.", { required: true, min: 0, shapes: ['range'] });

const grid = (example: string, help: string): Quantity<{ required: true; shapes: Shape[] }> =>
  quantity('speed', example, help, { required: true, min: 0, shapes: ['range', 'list', 'one'] });

const responsePoints = count(200, 2, SOLVER_LIMITS.responsePoints, 'Evenly spaced points of the range, both ends included.', {
  otherwise: "the solver's own, gathered at resonances",
});

export const ANALYSES = {
  static: {
    help:
      "The rotor under its weight and this analysis's own constant `force` blocks: reactions, deflection, shear and bending moment. " +
      'Seals, thrust bearings and dashpots carry nothing.',
    properties: {
      bearings: choice(
        {
          rigid: 'The bearings do not give radially, and supports count as the ground.',
          flexible: 'The bearings and their supports give by their own stiffness at `speed`.',
        },
        'How the bearings hold the rotor.',
        { default: 'rigid' },
      ),
      speed: quantity('speed', '3000 rpm', "The machine's speed, at which stiffnesses are read. A flexible journal bearing needs one.", {
        default: 0,
        sign: SPIN,
      }),
    },
    children: ['force'],
    starter: [],
  },
  modal: {
    help: 'Natural frequencies, damping, whirl and mode shapes at one speed.',
    properties: {
      speed: quantity('speed', '3000 rpm', "The machine's speed.", { default: 0, sign: SPIN }),
      modes: modes(6, 'How many of the lowest modes to find. A repeated frequency counts twice; rigid-body roots are not listed.'),
      max_damping,
      motion,
    },
    starter: ['speed', 'modes'],
  },
  campbell: {
    help: 'A Campbell diagram: each mode followed over speed, with its critical speeds.',
    properties: {
      speed: sweep,
      points: count(31, 2, SOLVER_LIMITS.sweepPoints, 'Evenly spaced speeds, both ends included.', { otherwise: "the solver's own" }),
      modes: modes(6, 'A mode that is among this many of the lowest at any speed is followed over the whole range.'),
      max_damping,
      motion,
      harmonics,
    },
    starter: ['speed'],
  },
  critical_speeds: {
    help: 'Every speed in a range at which a damped natural frequency equals a harmonic of the speed.',
    properties: { speed: sweep, max_damping, motion, harmonics },
    starter: ['speed'],
  },
  frequency_response: {
    help: 'The steady response at each `output` to a unit harmonic load at the `input`. With no output, the input is read.',
    properties: {
      frequency: grid('1 Hz to 200 Hz', 'The frequencies of the load.'),
      points: responsePoints,
      speed: quantity('speed', '3000 rpm', "The machine's speed.", {
        default: 'synchronous',
        sign: SPIN,
        words: { synchronous: 'The rotor spins at the frequency of the load.' },
      }),
      motion,
    },
    children: ['input', 'output'],
    starter: ['frequency', 'input'],
  },
  unbalance_response: {
    help: "The steady response to unbalance, bow and skew over speed, with each peak's amplification factor.",
    properties: { speed: grid('100 rpm to 6000 rpm', "The machine's speeds."), points: responsePoints },
    children: ['unbalance', 'bow', 'skew', 'probe'],
    starter: ['speed', 'unbalance'],
  },
  time_response: {
    help: 'The motion over time under forces, unbalance and gravity, from rest.',
    properties: {
      speed: quantity('speed', '3000 rpm', "The machine's speed; a range is a linear run-up or run-down.", {
        default: 0,
        shapes: ['one', 'range'],
        sign: SPIN,
      }),
      duration: quantity('time', '0.5 s', 'The time to simulate.', REQUIRED_POSITIVE),
      points: count(1001, 2, SOLVER_LIMITS.timePoints, 'The output samples. The solver picks its own step.', {
        otherwise: 'enough to draw the fastest load',
      }),
      gravity: flag(false, 'Whether weight acts. The rotor then starts from its static sag.'),
    },
    children: ['force', 'unbalance', 'bow', 'skew', 'probe'],
    starter: ['speed', 'duration', 'force'],
  },
  ucs: {
    help:
      'The undamped critical speed map: every bearing that carries the rotor becomes the same isotropic spring to ground. ' +
      'Tilting stiffnesses keep their written values; seals and supports are dropped.',
    properties: {
      stiffness: quantity('stiffness', '1 MN/m to 10 GN/m', "The range of the bearings' stiffness.", {
        ...REQUIRED_POSITIVE,
        shapes: ['range'],
      }),
      points: count(20, 2, SOLVER_LIMITS.sweepPoints, 'Stiffnesses, evenly spaced on a log scale.', { default: 20 }),
      modes: modes(4, 'How many curves to draw.'),
      synchronous: flag(false, 'Whether to give the forward critical speeds in place of the frequencies at rest.'),
    },
    starter: ['stiffness'],
  },
  stability: {
    help: 'The API 617 stability checks: Level I against applied cross-coupling, and Level II with all seals.',
    properties: {
      speed: quantity('speed', '6000 rpm', 'The maximum continuous speed.', REQUIRED_POSITIVE),
      cross_coupling: quantity('stiffness', '20 kN/m', 'The anticipated cross-coupling Q_A.', {
        ...POSITIVE,
        otherwise: 'the sum over the `impeller` blocks',
        sign: 'It acts as kxy = Q and kyx = −Q, which drives forward whirl.',
      }),
      region: choice(
        {
          A: 'The region of lower gas density and flexibility ratio.',
          B: 'The region of higher gas density and flexibility ratio, which asks for a larger Q0/Q_A.',
        },
        'The region of the Level I screening chart.',
        { otherwise: 'not known' },
      ),
      level1_seals: { type: 'seals', example: '[]', help: 'The seals that count in Level I too, such as oil seals.', otherwise: 'none' },
      applied_at: {
        type: 'location',
        example: 'main.mid',
        help: 'Where Level I applies the cross-coupling.',
        otherwise: 'mid-span, or each overhung impeller',
      },
      points: count(21, 2, SOLVER_LIMITS.sweepPoints, 'The points of the curve of log decrement over cross-coupling.', { default: 21 }),
    },
    children: ['impeller', 'rules'],
    starter: ['speed', 'cross_coupling'],
  },
  api617: {
    help: 'The API 617 unbalance response checks: separation margins, the vibration limit and clearances.',
    properties: {
      speed: quantity('speed', '4000 rpm to 6000 rpm', 'From the minimum operating speed to the maximum continuous speed.', {
        ...REQUIRED_POSITIVE,
        shapes: ['range', 'one'],
      }),
      trip: quantity('speed', '6300 rpm', 'The trip speed.', {
        ...POSITIVE,
        otherwise: '`trip_factor` times the maximum continuous speed',
      }),
    },
    children: ['probe', 'clearance', 'rules'],
    starter: ['speed', 'probe'],
  },
  bearing: {
    help: 'The data sheet of every oil-film bearing and damper: coefficients, least film, pressure, temperature, power loss and flow.',
    properties: {
      speed: quantity('speed', '2000 rpm to 9000 rpm', "The machine's speeds.", {
        required: true,
        shapes: ['range', 'list', 'one'],
        sign: SPIN,
      }),
      points: count(21, 2, SOLVER_LIMITS.sweepPoints, 'Evenly spaced speeds of a range, both ends included.', { default: 21 }),
      field_speed: quantity('speed', '6000 rpm', "The machine's speed at which the pads' pressures and temperatures are given.", {
        otherwise: 'the last speed',
      }),
    },
    starter: ['speed'],
  },
} as const satisfies Record<AnalysisKind, BlockSpec>;

/** What every analysis takes. */
export const ANALYSIS_SETTINGS = {
  bearing_clearance: choice(
    {
      nominal: 'The middle of each range.',
      min: 'The least clearance, the most preload and the coolest oil.',
      max: 'The most clearance, the least preload and the warmest oil.',
    },
    "Which end to take of the ranges of the oil films' `radial_clearance`, `preload` and `oil_temperature`.",
    { otherwise: '`nominal`; `api617` and `stability` judge `min` and `max` too' },
  ),
};

/** The first of each motion is the default. */
export const DOFS: Record<Motion, Dof[]> = { lateral: ['x', 'y', 'alpha', 'beta'], torsional: ['theta'], axial: ['z'] };

const dof = choice(
  {
    x: 'Horizontal motion.',
    y: 'Vertical motion.',
    alpha: 'Tilt about x.',
    beta: 'Tilt about y.',
    z: 'Axial motion; needs `motion: axial`.',
    theta: 'Twist; needs `motion: torsional`.',
  },
  'The direction.',
  { otherwise: '`x`, `theta` or `z`, by the motion' },
);

const input = {
  help: 'Where the unit load of a frequency response acts.',
  at: 'place',
  single: true,
  properties: { dof },
  starter: ['dof'],
} as const satisfies BlockSpec;

const output = {
  help: 'Where a frequency response is read.',
  at: 'place',
  properties: { dof },
  starter: ['dof'],
} as const satisfies BlockSpec;

const rules = {
  help: 'Overrides constants of the acceptance checks. Confirm them against your edition of the standard.',
  name: 'none',
  single: true,
  properties: recordOf(keysOf(RULES), (name): Quantity<{ default: number }> => {
    const { value, dimension, help } = RULES[name];
    return quantity(dimension, formatQuantity(value, dimension), help, { default: value, min: 0 });
  }),
  starter: ['min_log_decrement'],
} as const satisfies BlockSpec;

const vary = {
  help: 'Repeats the analysis over values of the `let` that it names.',
  name: 'required',
  single: true,
  properties: {
    values: {
      type: 'values',
      required: true,
      example: '[1, 2, 5] MN/m',
      help: 'A list, or a range with `points`, in the dimension of the `let`.',
    },
    points: count(5, 2, SOLVER_LIMITS.studyRuns, 'Evenly spaced values of a range, both ends included.'),
  },
  starter: ['values'],
} as const satisfies BlockSpec;

export const ANALYSIS_PARTS = { input, output, rules, vary };
