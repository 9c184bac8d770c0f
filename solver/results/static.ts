export interface StaticResult {
  kind: 'static';
  /** Upward force of each bearing on its shaft. */
  reactions: Record<string, number>;
  /** Of disks and couplings. */
  weights: Record<string, number>;
  /** Of each bare shaft with its layers. */
  shaftWeights: Record<string, number>;
  /** One entry per mesh point, shaft after shaft, as in `z` and `deflection`. */
  shaft: string[];
  z: number[];
  deflection: number[];
  /** The shear just right of each mesh point: the sum of the upward forces to its left. At a shaft's end, just left of it. */
  shear: number[];
  /** The bending moment, positive when sagging. */
  moment: number[];
  /** The same for drawing: finer, and with z given twice where the shear jumps. */
  diagrams: { shaft: string; z: number[]; deflection: number[]; shear: number[]; moment: number[] }[];
}
