/** The blocks of the model that is to be written, before they have names. */
import type { Coefficients, Layer } from '../../../../solver/model/machine';
import type { Origin } from '../notes';
import type { CouplingPart, DiskBody, SegmentSettings, SpringPart } from '../parts';

export interface Tagged {
  origin: Origin;
  tag?: string;
}

export interface DraftSegment extends Tagged, SegmentSettings {
  length: number;
  layers: Layer[];
}

export interface DraftShaft extends Tagged {
  start: number;
  speedRatio: number;
  segments: DraftSegment[];
}

export interface ShaftNode {
  shaft: DraftShaft;
  /** The shaft's own node number. */
  index: number;
  /** From the shaft's start. */
  offset: number;
}

export interface DraftDisk extends Tagged {
  at: ShaftNode | { shaft: DraftShaft; z: number };
  body: DiskBody;
}

export interface DraftSupport extends Tagged, Pick<SpringPart, 'remark'> {
  mass: number;
  coefficients: Coefficients;
  mount?: DraftSupport;
}

export interface DraftBearing extends Tagged, Pick<SpringPart, 'kind' | 'coefficients' | 'remark'> {
  at: DraftDisk['at'];
  mount?: DraftSupport | DraftShaft;
}

export interface DraftCoupling extends CouplingPart {
  ends: [ShaftNode, ShaftNode];
}

export interface Draft {
  shafts: DraftShaft[];
  disks: DraftDisk[];
  supports: DraftSupport[];
  bearings: DraftBearing[];
  couplings: DraftCoupling[];
}
