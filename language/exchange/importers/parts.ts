/** What the readers find, in SI units. As in ROSS and XLTRC, one count of nodes runs through all shafts and housings; here it starts at 0. */
import type { Range } from '../../../solver/model/analyses';
import type { Coefficients, Coupling, CouplingHub, Layer, Material, Segment } from '../../../solver/model/machine';
import { errorAt, type Origin } from './notes';

export interface Part {
  origin: Origin;
  node: number;
  /** The source's own name for it, as raw text. */
  tag?: string;
}

export type SegmentSettings = Omit<Segment, 'name' | 'source' | 'length' | 'layers' | 'elements'>;

export const PLAIN_SETTINGS: SegmentSettings = {
  axialForce: 0,
  torque: 0,
  shear: 'cowper',
  rotaryInertia: true,
  gyroscopic: true,
  massDamping: 0,
  stiffnessDamping: 0,
  internalDamping: 0,
};

/** One layer, from its node to the next. */
export interface ElementPart extends Part, Layer, SegmentSettings {
  length: number;
  /** XLTRC chains several sub-elements between two stations. */
  step?: number;
}

/** From its node to the next. */
export interface CouplingPart extends Part, Pick<Coupling, 'stiffness' | 'damping'> {
  length: number;
  hubs: Omit<CouplingHub, 'at'>[];
}

export type DiskBody = { mass: number; Ip: number; It: number } | { od: number; id?: number; width: number; material: Material };

/** A position is on the first shaft, from its left end. */
export type Location = { node: number } | { z: number };

export interface DiskPart extends Omit<Part, 'node'> {
  at: Location;
  body: DiskBody;
}

/** A bearing or seal; at a node off the shafts, what a housing stands on. */
export interface SpringPart extends Part {
  kind: 'bearing' | 'seal';
  /** The node at its other side. Absent: the ground. */
  link?: number;
  /** Unlike in a model, `yy` has not always been filled from `xx`. */
  coefficients: Coefficients;
  /** To stand above its block in the model. */
  remark?: string;
}

export interface MassPart extends Part {
  /** Along x and along y. */
  mass: [number, number];
}

/** What a source says about the shaft that begins at a node. */
export interface ShaftPart extends Part {
  start?: number;
  speedRatio?: number;
}

export class Parts {
  elements: ElementPart[] = [];
  readonly couplings: CouplingPart[] = [];
  readonly disks: DiskPart[] = [];
  readonly springs: SpringPart[] = [];
  readonly springsByPosition: (Omit<SpringPart, 'node' | 'link'> & { z: number })[] = [];
  readonly masses: MassPart[] = [];
  readonly shafts: ShaftPart[] = [];
  /** The units that the shaft was given in. */
  system: 'SI' | 'US' = 'SI';
  operatingRange?: Range;

  /** All of one source's elements. Those of a second would be taken for layers on the first, as both count their nodes from 0. */
  setElements(elements: ElementPart[]): void {
    if (elements.length === 0) return;
    if (this.elements.length > 0) {
      throw errorAt(elements[0].origin, `this is a second shaft, after the one in ${this.elements[0].origin.file}. Import one at a time.`);
    }
    this.elements = elements;
  }
}
