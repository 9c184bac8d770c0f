/** Oil-film bearings as their data sheets give them, in SI units, radians and kelvin. Defaults are already applied. */

/** Its viscosity follows Walther's law through the two points. */
export interface Lubricant {
  name: string;
  /** Dynamic. */
  viscosity: [number, number];
  temperature: [number, number];
  density: number;
  specificHeat: number;
  conductivity: number;
}

/** A constant viscosity, or a lubricant as it is supplied. */
export type Oil = { viscosity: number } | { lubricant: Lubricant; temperature: number };

export type ClearanceCase = 'nominal' | 'min' | 'max';

/** What differs from the nominal values at one end of the tolerances. */
export interface ToleranceEnd {
  radialClearance?: number;
  preload?: number;
  oilTemperature?: number;
}

interface FilmPart {
  /** Of a thrust bearing, the outer one. */
  diameter: number;
  oil: Oil;
  turbulence: boolean;
  /** Only where a range is written. The part's own values are the middles. */
  tolerance?: { min: ToleranceEnd; max: ToleranceEnd };
}

/** How a thermal film exchanges heat. */
export interface Heat {
  hotOilCarryover: number;
  padConductivity: number;
  padConvection: number;
}

export type PadBearingType =
  'plain_journal' | 'axial_groove' | 'partial_arc' | 'elliptical' | 'offset_halves' | 'multi_lobe' | 'pressure_dam' | 'tilting_pad';

/** A journal bearing of fixed or tilting pads. Angles run from +x toward +y. */
export interface PadBearing<Type extends PadBearingType = PadBearingType> extends FilmPart {
  type: Type;
  length: number;
  /** As assembled. */
  radialClearance: number;
  /** Absent: its static reaction. A negative one pushes against `loadAngle`. */
  load?: number;
  /** The way that the load pushes the journal. */
  loadAngle: number;
  /** The way that it was built to turn. Absent: the way that it does. */
  rotation?: 'positive' | 'negative';
  pads: number;
  padArc: number;
  preload: number;
  offset: number;
  /** The angle of the first pad's middle, or of its pivot. */
  firstPad: number;
  padThickness: number;
  /** Absent: the oil stays as it is supplied. */
  heat?: Heat;
  /** The pocket in the second pad of a `pressure_dam`. */
  dam?: { depth: number; arc: number; length: number };
  /** Of a `tilting_pad`. Without a stiffness the pivot is rigid; without a frequency the whirl is synchronous. */
  pivot?: { stiffness?: number; padMass: number; padInertia: number; whirlFrequency?: number };
}

export interface SqueezeFilm extends FilmPart {
  type: 'squeeze_film';
  length: number;
  radialClearance: number;
  /** The orbit's radius over the clearance. */
  eccentricity: number;
  ends: 'open' | 'sealed';
  groove: boolean;
  film: 'full' | 'half';
  /** Absent: synchronous. */
  whirlFrequency?: number;
}

interface ThrustPads extends FilmPart {
  innerDiameter: number;
  pads: number;
  padArc: number;
  /** Axial. */
  load: number;
}

export interface TaperedLand extends ThrustPads {
  type: 'tapered_land';
  taper: number;
  land: number;
}

export interface TiltingThrust extends ThrustPads {
  type: 'tilting_thrust';
  offset: number;
  /** Absent: synchronous. */
  whirlFrequency?: number;
}

export type ThrustBearing = TaperedLand | TiltingThrust;

export type OilFilm = { [Type in PadBearingType]: PadBearing<Type> }[PadBearingType] | SqueezeFilm | ThrustBearing;
