import type { Motion } from './analyses';
import { intervalOf } from './interpolation';
import type { Location, Machine, Segment, Shaft } from './machine';
import { nodePositions } from './mass';
import { elementsNeeded } from './resolution';

/** The part of a segment between two shares of its length. */
export interface Element {
  segment: Segment;
  from: number;
  to: number;
}

/** Element i lies between the points z[i] and z[i + 1]. */
export interface ShaftMesh {
  shaft: Shaft;
  z: number[];
  elements: Element[];
}

export interface MeshOptions {
  motion?: Motion;
  /** The relative frequency error to aim for. */
  tolerance?: number;
  /** Places that need a mesh point, beside the machine's own. */
  marks?: Location[];
  /** Multiplies the automatic elements. */
  refinement?: number;
}

/** Automatic elements are no longer than this share of their shaft. */
const LONGEST_SHARE = 1 / 16;

/** Places closer than this share of the shaft's length are one mesh point. */
const SAME_PLACE = 1e-7;
/** The same without shear, where a sliver's stiffness grows with the cube of its shortness and would drown the rest in rounding. */
const SAME_PLACE_WITHOUT_SHEAR = 1e-4;

export function isAutomatic(machine: Machine): boolean {
  return machine.shafts.some(shaft => shaft.segments.some(segment => segment.elements === undefined));
}

function locations(machine: Machine): Location[] {
  return [
    ...machine.marks,
    ...machine.disks.map(disk => disk.at),
    ...machine.couplings.flatMap(coupling => coupling.hubs.map(hub => hub.at)),
    ...machine.bearings.flatMap(({ at, mount }) => (mount && 'shaft' in mount ? [at, { shaft: mount.shaft, z: at.z }] : [at])),
  ];
}

function even(from: number, to: number, count: number): number[] {
  return Array.from({ length: count + 1 }, (_, i) => (i === count ? to : from + ((to - from) * i) / count));
}

/** Adds the marks that are not within `gap` of a rising grid's point or of each other. */
function withMarks(grid: number[], marks: number[], gap: number): number[] {
  const added: number[] = [];
  for (const mark of marks) {
    const i = intervalOf(grid, mark);
    if (mark - grid[i] > gap && grid[i + 1] - mark > gap && mark - (added.at(-1) ?? -1) > gap) added.push(mark);
  }
  return added.length ? [...grid, ...added].sort((a, b) => a - b) : grid;
}

function automaticCount(
  segment: Segment,
  shaftLength: number,
  frequency: number,
  { motion, tolerance = 3e-4, refinement = 1 }: MeshOptions,
): number {
  return refinement * Math.max(elementsNeeded(segment, frequency, tolerance, motion), segment.length / shaftLength / LONGEST_SHARE);
}

/** About how many elements `meshMachine` would make, without making them. */
export function countElements(machine: Machine, frequency: number, options: MeshOptions = {}): number {
  let count = 0;
  for (const { segments } of machine.shafts) {
    const length = segments.reduce((sum, segment) => sum + segment.length, 0);
    for (const segment of segments) count += segment.elements ?? Math.ceil(automaticCount(segment, length, frequency, options));
  }
  return count;
}

function meshShaft(shaft: Shaft, marks: number[], frequency: number, options: MeshOptions): ShaftMesh {
  const nodes = nodePositions(shaft);
  const length = nodes[nodes.length - 1] - nodes[0];
  const mesh: ShaftMesh = { shaft, z: [nodes[0]], elements: [] };
  shaft.segments.forEach((segment, i) => {
    const inside = marks.filter(z => z > nodes[i] && z < nodes[i + 1]).map(z => (z - nodes[i]) / segment.length);
    const gap = (segment.shear === 'none' ? SAME_PLACE_WITHOUT_SHEAR : SAME_PLACE) * length;
    let shares = withMarks(even(0, 1, segment.elements ?? 1), inside, gap / segment.length);
    if (segment.elements === undefined) {
      const count = automaticCount(segment, length, frequency, options);
      const parts = shares;
      shares = [0, ...parts.slice(1).flatMap((to, j) => even(parts[j], to, Math.ceil(count * (to - parts[j]) - 1e-9) || 1).slice(1))];
    }
    for (let j = 1; j < shares.length; j++) {
      mesh.elements.push({ segment, from: shares[j - 1], to: shares[j] });
      mesh.z.push(nodes[i] + shares[j] * segment.length);
    }
  });
  return mesh;
}

/** One mesh for each shaft. Segments without `elements` resolve waves up to the frequency. */
export function meshMachine(machine: Machine, frequency: number, options: MeshOptions = {}): ShaftMesh[] {
  const marks = [...locations(machine), ...(options.marks ?? [])].sort((a, b) => a.z - b.z);
  return machine.shafts.map(shaft =>
    meshShaft(
      shaft,
      marks.filter(mark => mark.shaft === shaft.name).map(mark => mark.z),
      frequency,
      options,
    ),
  );
}

/** The index of the mesh point nearest to z. */
export function nearestPoint(mesh: ShaftMesh, z: number): number {
  const i = intervalOf(mesh.z, z);
  return z - mesh.z[i] <= mesh.z[i + 1] - z ? i : i + 1;
}
