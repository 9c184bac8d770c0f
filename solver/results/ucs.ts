import type { UcsResult } from './modes';

/** A critical speed map, with what it made of the bearings. */
export interface UcsMapResult extends UcsResult {
  /** Only where `k_alpha` and `k_beta` differ: the curves on `k_beta`, which kxx meets. `curves` are then those on `k_alpha`. */
  horizontalCurves?: UcsResult['curves'];
  /** What the map chose on the user's behalf. */
  notes?: string[];
}
