/** The data sheets of oil-film bearings. They hold the film alone, without written coefficients. Temperatures are in K. */

/** One pad at one speed. `z` runs from the mid-plane to the edge. */
export interface PadField {
  angle: number[];
  z: number[];
  /** At z = 0. */
  film: number[];
  /** [z][angle] */
  pressure: number[][];
  surfaceTemperature?: number[];
  /** [η][angle], from the pad to the journal. */
  temperature?: number[][];
}

/** Each list is over the result's `speeds`. A damper has the eight radial coefficients alone; a thrust bearing has `kzz` and `czz` instead. */
export interface BearingSheet {
  type: string;
  /** 0 for a damper. */
  load: number;
  /** The speed of its own shaft over the machine's. */
  ratio: number;
  kxx?: number[];
  kxy?: number[];
  kyx?: number[];
  kyy?: number[];
  cxx?: number[];
  cxy?: number[];
  cyx?: number[];
  cyy?: number[];
  kzz?: number[];
  czz?: number[];
  /** The journal's centre. */
  x?: number[];
  y?: number[];
  eccentricity?: number[];
  attitudeAngle?: number[];
  sommerfeld?: number[];
  minFilm?: number[];
  maxPressure?: number[];
  /** Of the pads' surface, and only of a thermal film. */
  maxTemperature?: number[];
  powerLoss?: number[];
  flow?: number[];
  /** Of a journal bearing, for its drawing: as assembled, and the way that the load pushes the journal. */
  dimensions?: { diameter: number; length: number; radialClearance: number; loadAngle: number };
  /** `x` and `y` are the journal's centre at that speed of the machine. */
  field?: { speed: number; x: number; y: number; pads: PadField[] };
}

export interface BearingResult {
  kind: 'bearing';
  speeds: number[];
  bearings: Record<string, BearingSheet>;
}
