/** What a static solve gives in one plane. Forces and deflections are positive toward +y, or toward +x in the horizontal plane. */
export interface StaticPlane {
  /** The force of each bearing on its shaft; 0 if it does not carry. One between two shafts puts the opposite on its mount. */
  reactions: Record<string, number>;
  /** The moment of each bearing with a tilting stiffness on its shaft, positive when it lifts the shaft to its right. */
  reactionMoments?: Record<string, number>;
  /** Of the supports, under flexible bearings. */
  supportDeflections?: Record<string, number>;
  deflection: number[];
  /** The shear just right of each mesh point: the sum of the upward forces to its left. At a shaft's end, just left of it. */
  shear: number[];
  /** The bending moment, positive when sagging. */
  moment: number[];
  /** The same for drawing: finer, and with z given twice where the shear or the moment jumps. */
  diagrams: { shaft: string; z: number[]; deflection: number[]; shear: number[]; moment: number[] }[];
}

/** Its own plane is the vertical one. */
export interface StaticResult extends StaticPlane {
  kind: 'static';
  /** Absent: rigid. */
  bearingModel?: 'rigid' | 'flexible';
  /** The machine's speed at which coefficients were read. */
  speed?: number;
  /** Of disks and couplings. */
  weights: Record<string, number>;
  /** Of each bare shaft with its layers. */
  shaftWeights: Record<string, number>;
  /** The analysis's own `force` blocks. */
  forces?: { name: string; shaft: string; z: number; x: number; y: number }[];
  /** One entry per mesh point, shaft after shaft, as in `z` and `deflection`. */
  shaft: string[];
  z: number[];
  /** Only where a force or a cross-coupling pushes sideways. */
  horizontal?: StaticPlane;
  /** The eccentricity ratio of each flexible journal bearing. */
  eccentricities?: Record<string, number>;
  /** What the solve chose on the user's behalf. */
  notes?: string[];
}
