/** A machine as plain data, in SI units and radians. Defaults are already applied. */
import type { OilFilm, SqueezeFilm } from './oil-film';

/** Where something was written. Lines and columns count from 1. The solver only hands it back. */
export interface SourceSpan {
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** Blocks without a name get a unique one when the text is lowered. */
export interface Named {
  name: string;
  source?: SourceSpan;
}

/** A position on a shaft; z is the machine's coordinate. */
export interface Location {
  shaft: string;
  z: number;
}

/** A position on a shaft, or a support. */
export type Place = Location | { support: string };

export interface Material {
  name: string;
  density: number;
  E: number;
  G: number;
}

/** A value at the left and at the right end of a segment. */
export type Taper = [left: number, right: number];

export interface Layer {
  od: Taper;
  id: Taper;
  material: Material;
}

export interface Segment {
  name?: string;
  source?: SourceSpan;
  length: number;
  /** The segment's own section first, then its sleeves. */
  layers: Layer[];
  /** Absent: the solver chooses. */
  elements?: number;
  /** Tension is positive. It acts once on the segment, whatever its layers; so does the torque. */
  axialForce: number;
  torque: number;
  shear: 'cowper' | 'hutchinson' | 'none' | number;
  rotaryInertia: boolean;
  gyroscopic: boolean;
  /** α of the stationary damping C = α·M + β·K, in 1/s. */
  massDamping: number;
  /** β of the stationary damping C = α·M + β·K, in s. */
  stiffnessDamping: number;
  /** η of the viscous damping η·K that turns with the shaft, in s. */
  internalDamping: number;
}

export interface Shaft extends Named {
  start: number;
  speedRatio: number;
  segments: Segment[];
}

export interface Disk extends Named {
  at: Location;
  mass: number;
  Ip: number;
  It: number;
  /** For the drawing, when the disk was given by its dimensions. */
  geometry?: { od: number; id: number; width: number };
}

/** `alpha` and `beta` are rotations about x and y; `twist` is the rotation about z. */
export const COEFFICIENT_NAMES = [
  'kxx',
  'kxy',
  'kyx',
  'kyy',
  'cxx',
  'cxy',
  'cyx',
  'cyy',
  'mxx',
  'mxy',
  'myx',
  'myy',
  'kzz',
  'czz',
  'k_alpha',
  'k_beta',
  'c_alpha',
  'c_beta',
  'k_twist',
  'c_twist',
] as const;
export type CoefficientName = (typeof COEFFICIENT_NAMES)[number];

export interface SpeedTable {
  /** Strictly rising speeds of the bearing's own shaft. */
  speeds: number[];
  interpolation: 'pchip' | 'linear' | 'spline';
  extrapolation: 'hold' | 'extend';
  /** Where the speeds were written: warnings about the table go there. */
  source?: SourceSpan;
}

export interface Coefficients {
  /** An absent coefficient is zero: `yy` has been filled from `xx`, `beta` from `alpha`. A list has one value per table speed. */
  values: Partial<Record<CoefficientName, number | number[]>>;
  table?: SpeedTable;
}

/** Without a `load`, the bearing carries its static reaction. */
export type BearingGeometry =
  | { type: 'short_journal'; diameter: number; length: number; radialClearance: number; viscosity: number; load?: number }
  | { type: 'ball'; balls: number; ballDiameter: number; contactAngle: number; load?: number }
  | { type: 'roller'; rollers: number; rollerLength: number; contactAngle: number; load?: number }
  | OilFilm;

export type BearingTypeName = BearingGeometry['type'];

export type GeometryOf<Type extends BearingTypeName> = Extract<BearingGeometry, { type: Type }>;

export interface Bearing extends Named {
  kind: 'bearing' | 'seal';
  at: Location;
  /** Absent: the ground. Another shaft is met at the same z. */
  mount?: { support: string } | { shaft: string };
  /** With a `geometry`, these add to the computed coefficients. */
  coefficients: Coefficients;
  geometry?: BearingGeometry;
  /** How far its seat is raised. Absent: 0. */
  elevation?: number;
  /** A record that the xy and yx terms of `coefficients` have the opposite signs of those written. */
  mirrored?: true;
  /** Set by the solver: nearer to rest than this signed speed of the machine, its film is read at this speed. */
  heldBelow?: number;
}

/** A housing that translates in x, y and z. Its table is read at the machine's speed. */
export interface Support extends Named {
  mass: number;
  coefficients: Coefficients;
  /** A damper between it and what it stands on. `coefficients` add to the film's. */
  geometry?: SqueezeFilm;
  /** The support that it stands on. Absent: the ground. */
  mount?: string;
}

export interface CouplingDirections {
  radial: number;
  angular: number;
  axial: number;
  torsional: number;
}

/** Joins two shafts of one speed. Its springs act midway between the hubs. */
export interface Coupling extends Named {
  hubs: [CouplingHub, CouplingHub];
  stiffness: CouplingDirections;
  damping: CouplingDirections;
}

export interface CouplingHub {
  at: Location;
  mass: number;
  Ip: number;
  It: number;
}

export interface Machine {
  shafts: Shaft[];
  disks: Disk[];
  /** Bearings and seals. */
  bearings: Bearing[];
  supports: Support[];
  couplings: Coupling[];
  /** Every location named outside an analysis or inside any, so that all analyses share their mesh points. */
  marks: Location[];
}
