/** The properties that several types of oil-film bearing share. */
import { ICE_POINT } from '../units/symbols';
import { choice, flag, POSITIVE, quantity, REQUIRED_POSITIVE, type Entry } from './spec';

export const TURN = 2 * Math.PI;
export const DEGREE = TURN / 360;
export const BOTTOM = 270 * DEGREE;

const oil: Entry<'lubricant'> = {
  type: 'lubricant',
  example: 'iso_vg32',
  help: 'The oil: a `lubricant` block or a built-in one. Give either this or `viscosity`.',
};

export const OIL = {
  viscosity: quantity('viscosity', '20 mPa*s', 'A constant dynamic viscosity, in place of `oil`.', { ...POSITIVE, typical: [0.003, 0.2] }),
  oil,
  oil_temperature: quantity('temperature', '45 degC', 'The temperature at which `oil` is supplied. A range is its tolerance.', {
    ...POSITIVE,
    default: ICE_POINT + 40,
    shapes: ['one', 'range'],
  }),
  turbulence: flag(true, 'Whether the film turns turbulent where its Reynolds number passes 500.'),
};

export const BORE = {
  diameter: quantity('length', '100 mm', "The journal's diameter.", REQUIRED_POSITIVE),
  length: quantity('length', '60 mm', 'The length of the oil film.', REQUIRED_POSITIVE),
  radial_clearance: quantity('length', '80 µm', 'Half the diametral clearance, as assembled. A range is its tolerance.', {
    ...REQUIRED_POSITIVE,
    shapes: ['one', 'range'],
  }),
};

export const HEAT = {
  thermal: flag(true, 'Whether the film warms its `oil`; if not, the oil stays at `oil_temperature`.'),
  hot_oil_carryover: quantity('number', '0.8', 'The share of the oil that leaves a pad and enters the next.', {
    default: 0.8,
    min: 0,
    max: 1,
  }),
  pad_thickness: quantity('length', '15 mm', "A pad's thickness, through which heat flows. It is also a tilting pad's lever.", {
    ...POSITIVE,
    otherwise: '0.15 `diameter`',
  }),
  pad_conductivity: quantity('conductivity', '50 W/m/K', "The pads' thermal conductivity; 0 insulates.", { default: 50, min: 0 }),
  pad_convection: quantity('convection', '750 W/m^2/K', "The heat transfer from a pad's back to the supplied oil.", {
    default: 750,
    min: 0,
  }),
};

export const JOURNAL = {
  ...BORE,
  ...OIL,
  load: quantity('force', '5 kN', 'The steady radial load.', {
    otherwise: 'its static reaction',
    sign: 'A negative one pushes against `load_angle`.',
  }),
  load_angle: quantity('angle', '270 deg', 'The way that a written `load` pushes the journal.', {
    default: BOTTOM,
    sign: 'From +x toward +y, so 270 deg is down. The pads do not turn with it.',
  }),
  rotation: choice({ positive: 'From x toward y.', negative: 'From y toward x.' }, 'The way that the bearing was built to turn.', {
    otherwise: 'the way that it does turn',
  }),
  ...HEAT,
};

export const ARC = 'The angle that one pad spans.';
export const PRELOAD = "1 − the assembled clearance over the pad's own. A range is its tolerance.";
export const OFFSET = "The share of a pad's arc from its leading edge to its point of least clearance.";

export const PADS = {
  pad_arc: quantity('angle', '100 deg', ARC, { ...POSITIVE, otherwise: '360 deg / `pads` − 20 deg' }),
  preload: quantity('number', '0.3', PRELOAD, { default: 0, min: 0, below: 1, shapes: ['one', 'range'] }),
  offset: quantity('number', '0.5', OFFSET, { default: 0.5, min: 0, max: 1 }),
  orientation: quantity('angle', '270 deg', "The angle of the first pad's middle, or of its pivot. The others follow by rising angle.", {
    default: 'on_pad',
    words: { on_pad: 'The first pad is at the bottom.', between_pads: 'The bottom lies midway between two pads.' },
    sign: 'From +x toward +y.',
  }),
};

export const whirl_frequency = quantity('speed', '50 Hz', 'The frequency of the vibration for which the coefficients hold.', {
  ...POSITIVE,
  default: 'synchronous',
  words: { synchronous: 'The running speed.' },
});

export const COLLAR = {
  diameter: quantity('length', '200 mm', "The pads' outer diameter.", REQUIRED_POSITIVE),
  inner_diameter: quantity('length', '100 mm', "The pads' inner diameter.", REQUIRED_POSITIVE),
  pad_arc: quantity('angle', '48 deg', ARC, { ...POSITIVE, otherwise: '288 deg / `pads`' }),
  load: quantity('force', '30 kN', 'The steady axial load.', REQUIRED_POSITIVE),
  ...OIL,
};
