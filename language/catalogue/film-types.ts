/** The types of bearing whose oil film is solved from the data sheet. lower/oil-films.ts checks how their properties go together. */
import type { Range } from '../../solver/model/analyses';
import type { OilFilm, PadBearing, PadBearingType, TaperedLand, ToleranceEnd } from '../../solver/model/oil-film';
import { bearingType, type BearingTypeSpec, type ValuesOf } from './bearing-type';
import { ARC, BORE, BOTTOM, COLLAR, DEGREE, JOURNAL, OFFSET, OIL, PADS, PRELOAD, TURN, whirl_frequency } from './film-properties';
import { choice, count, flag, POSITIVE, quantity, REQUIRED_POSITIVE, ZERO_OR_MORE, type Quantity } from './spec';

const MOST_PADS = 36;
/** Between two pads, by default. */
const GROOVE_ARC = 20 * DEGREE;
const TILTING_GAP = 12 * DEGREE;
/** Of the whole turn that thrust pads cover, of the diameter and of the length: the defaults. */
const THRUST_COVER = 0.8;
const THICKNESS_SHARE = 0.15;
const DAM_SHARE = 0.75;

type Toleranced = number | Range;

const middle = (value: Toleranced): number => (typeof value === 'number' ? value : (value.from + value.to) / 2);

type FilmValues = ValuesOf<typeof OIL> & { diameter: number; radial_clearance?: Toleranced; preload?: Toleranced };

/** Less clearance, more preload and cooler oil all stiffen the film, so they go together. */
function toleranceOf({ radial_clearance, preload, oil, oil_temperature }: FilmValues): Pick<OilFilm, 'tolerance'> {
  const min: ToleranceEnd = {},
    max: ToleranceEnd = {};
  if (typeof radial_clearance === 'object') [min.radialClearance, max.radialClearance] = [radial_clearance.from, radial_clearance.to];
  if (typeof preload === 'object') [min.preload, max.preload] = [preload.to, preload.from];
  if (oil && typeof oil_temperature === 'object') [min.oilTemperature, max.oilTemperature] = [oil_temperature.from, oil_temperature.to];
  return Object.keys(min).length > 0 ? { tolerance: { min, max } } : {};
}

const film = (values: FilmValues): Pick<OilFilm, 'diameter' | 'oil' | 'turbulence' | 'tolerance'> => ({
  diameter: values.diameter,
  oil: values.oil ? { lubricant: values.oil, temperature: middle(values.oil_temperature) } : { viscosity: values.viscosity! },
  turbulence: values.turbulence,
  ...toleranceOf(values),
});

const whirl = (value: number | 'synchronous'): { whirlFrequency?: number } => (value === 'synchronous' ? {} : { whirlFrequency: value });

type PadValues = ValuesOf<typeof JOURNAL & typeof PADS> & { pads: number };

function padBearing<Type extends PadBearingType>(type: Type, values: PadValues, gap = GROOVE_ARC): PadBearing<Type> {
  const { pads, orientation } = values,
    pitch = TURN / pads;
  const heat = {
    hotOilCarryover: values.hot_oil_carryover,
    padConductivity: values.pad_conductivity,
    padConvection: values.pad_convection,
  };
  return {
    type,
    ...film(values),
    length: values.length,
    radialClearance: middle(values.radial_clearance),
    load: values.load,
    loadAngle: values.load_angle,
    rotation: values.rotation,
    pads,
    padArc: values.pad_arc ?? pitch - gap,
    preload: middle(values.preload),
    offset: values.offset,
    firstPad: orientation === 'on_pad' ? BOTTOM : orientation === 'between_pads' ? BOTTOM + pitch / 2 : orientation,
    padThickness: values.pad_thickness ?? THICKNESS_SHARE * values.diameter,
    heat: values.oil && values.thermal ? heat : undefined,
  };
}

const pads = (byDefault: number, min: number, max = MOST_PADS): Quantity<{ default: number }> =>
  count(byDefault, min, max, 'The number of pads.', { default: byDefault, limited: max === MOST_PADS });

const GROOVED = { ...JOURNAL, pads: pads(2, 2, 2), ...PADS };
const LOBED = { ...GROOVED, preload: quantity('number', '0.5', PRELOAD, { required: true, min: 0, below: 1, shapes: ['one', 'range'] }) };

const fixedPads = <Type extends PadBearingType, Specs extends Record<keyof PadValues, object>>(
  type: Type,
  help: string,
  properties: Specs,
): BearingTypeSpec<Specs, PadBearing<Type>> => ({ help, properties, lower: values => padBearing(type, values as PadValues) });

const THRUST = { ...COLLAR, pads: count(6, 2, MOST_PADS, 'The number of pads.', { required: true }) };

const thrustPads = (values: ValuesOf<typeof THRUST>): Omit<TaperedLand, 'type' | 'taper' | 'land'> => ({
  ...film(values),
  innerDiameter: values.inner_diameter,
  pads: values.pads,
  padArc: values.pad_arc ?? (THRUST_COVER * TURN) / values.pads,
  load: values.load,
});

export const FILM_TYPES = {
  plain_journal: bearingType({
    help: 'A round bore of any length, fed where its film is thickest.',
    properties: JOURNAL,
    lower: values => padBearing('plain_journal', { ...values, pads: 1, pad_arc: TURN, preload: 0, offset: 0.5, orientation: 'on_pad' }),
  }),
  axial_groove: fixedPads('axial_groove', 'A round bore with axial oil grooves between its `pads`.', { ...GROOVED, pads: pads(2, 1) }),
  partial_arc: fixedPads('partial_arc', 'One fixed pad: `pad_arc`.', {
    ...GROOVED,
    pads: pads(1, 1, 1),
    pad_arc: quantity('angle', '120 deg', ARC, REQUIRED_POSITIVE),
  }),
  elliptical: fixedPads('elliptical', 'A lemon bore of two lobes: `preload`.', LOBED),
  offset_halves: fixedPads('offset_halves', 'Two halves, shifted along their split: `preload`.', {
    ...LOBED,
    offset: quantity('number', '1', OFFSET, { default: 1, min: 0, max: 1 }),
  }),
  multi_lobe: fixedPads('multi_lobe', 'Fixed lobes: `pads`, `preload`.', { ...LOBED, pads: pads(3, 2) }),
  pressure_dam: bearingType({
    help: 'Two pads, the second with a pocket that ends in a step: `dam_depth`, `dam_arc`.',
    properties: {
      ...GROOVED,
      dam_depth: quantity('length', '0.2 mm', "The pocket's depth.", REQUIRED_POSITIVE),
      dam_arc: quantity('angle', '125 deg', "The angle from the second pad's leading edge to the step.", REQUIRED_POSITIVE),
      dam_length: quantity('length', '45 mm', "The pocket's axial length, centred in the pad.", {
        ...POSITIVE,
        otherwise: '0.75 `length`',
      }),
    },
    lower: values => ({
      ...padBearing('pressure_dam', values),
      dam: { depth: values.dam_depth, arc: values.dam_arc, length: values.dam_length ?? DAM_SHARE * values.length },
    }),
  }),
  tilting_pad: bearingType({
    help: 'A tilting-pad journal bearing: `pads`, `preload`, `offset`, `orientation`.',
    properties: {
      ...GROOVED,
      pads: pads(5, 2),
      pad_arc: quantity('angle', '60 deg', ARC, { ...POSITIVE, otherwise: '360 deg / `pads` − 12 deg' }),
      offset: quantity('number', '0.5', "The share of a pad's arc from its leading edge to its pivot.", {
        default: 0.5,
        above: 0,
        below: 1,
      }),
      pivot_stiffness: quantity('stiffness', '500 MN/m', "The radial stiffness of one pad's pivot.", {
        ...POSITIVE,
        otherwise: 'rigid',
        typical: [2e7, 1e10],
      }),
      pad_mass: quantity('mass', '0.4 kg', 'The mass of one pad.', ZERO_OR_MORE),
      pad_inertia: quantity('inertia', '100 kg*mm^2', "One pad's moment of inertia about its pivot.", ZERO_OR_MORE),
      whirl_frequency,
    },
    lower: values => ({
      ...padBearing('tilting_pad', values, TILTING_GAP),
      pivot: {
        ...(values.pivot_stiffness !== undefined && { stiffness: values.pivot_stiffness }),
        padMass: values.pad_mass,
        padInertia: values.pad_inertia,
        ...whirl(values.whirl_frequency),
      },
    }),
  }),
  squeeze_film: bearingType({
    help: 'A squeeze film damper, on a centred circular orbit. Its centring spring is a written `kxx`.',
    properties: {
      ...BORE,
      ...OIL,
      eccentricity: quantity('number', '0.3', "The orbit's radius over the clearance.", { default: 0, min: 0, below: 1 }),
      ends: choice({ open: 'Oil leaves at both ends.', sealed: 'End seals hold the oil in.' }, "The damper's ends.", { default: 'open' }),
      groove: flag(false, 'Whether a central groove parts the film into two lands.'),
      film: choice({ full: 'It does not rupture: 2π.', half: 'Half of it ruptures: π.' }, "The film's extent.", { default: 'full' }),
      whirl_frequency,
    },
    lower: values => ({
      type: 'squeeze_film',
      ...film(values),
      length: values.length,
      radialClearance: middle(values.radial_clearance),
      eccentricity: values.eccentricity,
      ends: values.ends,
      groove: values.groove,
      film: values.film,
      ...whirl(values.whirl_frequency),
    }),
  }),
  tapered_land: bearingType({
    help: 'A thrust bearing of fixed pads: `inner_diameter`, `pads`, `taper`, `load`.',
    properties: {
      ...THRUST,
      taper: quantity('length', '40 µm', "The taper's depth at a pad's leading edge.", { ...REQUIRED_POSITIVE, typical: [5e-6, 5e-4] }),
      land: quantity('number', '0.2', "The flat share of a pad's arc.", { default: 0.2, min: 0, below: 1 }),
    },
    lower: values => ({ type: 'tapered_land', ...thrustPads(values), taper: values.taper, land: values.land }),
  }),
  tilting_thrust: bearingType({
    help: 'A thrust bearing of tilting pads: `inner_diameter`, `pads`, `load`.',
    properties: {
      ...THRUST,
      offset: quantity('number', '0.6', "The share of a pad's arc from its leading edge to its pivot.", {
        default: 0.6,
        above: 0.5,
        below: 1,
      }),
      whirl_frequency,
    },
    lower: values => ({ type: 'tilting_thrust', ...thrustPads(values), offset: values.offset, ...whirl(values.whirl_frequency) }),
  }),
};

export const isFilmType = (type: string | undefined): type is OilFilm['type'] => type !== undefined && Object.hasOwn(FILM_TYPES, type);
