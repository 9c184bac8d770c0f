/** The outlines of a machine's parts in its vertical plane, in metres. */
import type { Bearing, Coupling, Disk, Location, Machine, Segment, Shaft, SourceSpan, Support } from '../../solver/model/machine';
import { along, nodePositions } from '../../solver/model/mass';
import { largest } from '../present/numbers';

export type Outline = [z: number, y: number][];

export type Part = { outlines: Outline[]; z: number; source?: SourceSpan } & (
  | { kind: 'segment'; shaft: Shaft; segment: Segment; node: number; material: string }
  | { kind: 'disk'; disk: Disk }
  | { kind: 'bearing' | 'seal'; bearing: Bearing }
  | { kind: 'support'; support: Support }
  | { kind: 'coupling'; coupling: Coupling }
);

const STEEL_DENSITY = 7810;

function box(left: number, right: number, low: number, high: number): Outline {
  return [
    [left, low],
    [right, low],
    [right, high],
    [left, high],
  ];
}

function mirrored(outline: Outline): Outline[] {
  return [outline, outline.map(([z, y]) => [z, -y])];
}

/** The shaft's bore and outer radius, sleeves included. At a step, the wider side's. */
export function radiiAt(machine: Machine, at: Location): { inner: number; outer: number } {
  const shaft = machine.shafts.find(({ name }) => name === at.shaft);
  const nodes = shaft ? nodePositions(shaft) : [];
  let [inner, outer] = [0, 0];
  shaft?.segments.forEach(({ layers, length }, i) => {
    const share = (at.z - nodes[i]) / length;
    const radius = largest(layers.map(layer => along(layer.od, share) / 2));
    if (share > -1e-6 && share < 1 + 1e-6 && radius > outer) [inner, outer] = [along(layers[0].id, share) / 2, radius];
  });
  return { inner, outer };
}

function segmentParts(shaft: Shaft): Part[] {
  const nodes = nodePositions(shaft);
  return shaft.segments.flatMap((segment, node) =>
    segment.layers.map(({ od, id, material }): Part => {
      const [left, right] = [nodes[node], nodes[node + 1]];
      const top: Outline = [
        [right, od[1] / 2],
        [left, od[0] / 2],
      ];
      const outlines: Outline[] =
        id[0] === 0 && id[1] === 0
          ? [[[left, -od[0] / 2], [right, -od[1] / 2], ...top]]
          : mirrored([[left, id[0] / 2], [right, id[1] / 2], ...top]);
      return { kind: 'segment', shaft, segment, node, material: material.name, outlines, z: left, source: segment.source };
    }),
  );
}

/** A body given by its inertia is drawn as the steel ring that has that mass and polar inertia, within reason. */
function ringOutlines(machine: Machine, body: Pick<Disk, 'at' | 'mass' | 'Ip' | 'geometry'>, span: number): Outline[] {
  const {
    at: { z },
    mass,
    Ip,
    geometry,
  } = body;
  if (geometry) return mirrored(box(z - geometry.width / 2, z + geometry.width / 2, geometry.id / 2, geometry.od / 2));
  const inner = radiiAt(machine, body.at).outer;
  const equivalent = mass > 0 ? Math.sqrt(Math.max(0, (2 * Ip) / mass - inner ** 2)) : 0;
  const outer = Math.max(Math.min(equivalent, span / 2), 1.25 * inner, inner + span / 100);
  const width = Math.min(Math.max(mass / (STEEL_DENSITY * Math.PI * (outer ** 2 - inner ** 2)), span / 150), span / 20);
  return mirrored(box(z - width / 2, z + width / 2, inner, outer));
}

function couplingPart(machine: Machine, coupling: Coupling, span: number): Part {
  const [left, right] = coupling.hubs.map(hub => hub.at.z);
  const spacer = Math.min(...coupling.hubs.map(hub => radiiAt(machine, hub.at).outer)) / 2;
  const outlines = [box(left, right, -spacer, spacer), ...coupling.hubs.flatMap(hub => ringOutlines(machine, hub, span))];
  return { kind: 'coupling', coupling, outlines, z: (left + right) / 2, source: coupling.source };
}

export function machineExtent(machine: Machine): [number, number] {
  const ends = machine.shafts.flatMap(shaft => [shaft.start, nodePositions(shaft)[shaft.segments.length]]);
  return [Math.min(...ends), Math.max(...ends)];
}

/** Shafts, disks and couplings. */
export function rotatingParts(machine: Machine): Part[] {
  const [start, end] = machineExtent(machine);
  return [
    ...machine.shafts.flatMap(segmentParts),
    ...machine.couplings.map(coupling => couplingPart(machine, coupling, end - start)),
    ...machine.disks.map((disk): Part => ({
      kind: 'disk',
      disk,
      outlines: ringOutlines(machine, disk, end - start),
      z: disk.at.z,
      source: disk.source,
    })),
  ];
}

export function reach(parts: Part[]): number {
  return largest(parts.flatMap(part => part.outlines.flat().map(([, y]) => y)));
}

function bearingOutlines(machine: Machine, { kind, at, mount, geometry }: Bearing, symbol: number): Outline[] {
  const own = radiiAt(machine, at);
  // A thrust bearing points along the shaft, at a collar.
  if (geometry && 'innerDiameter' in geometry) {
    const [low, high, face] = [own.outer, own.outer + symbol, symbol / 8];
    const pad = (side: number): Outline => [
      [at.z + side * face, (low + high) / 2],
      [at.z + side * 0.8 * symbol, high],
      [at.z + side * 0.8 * symbol, low + symbol / 8],
    ];
    return [box(at.z - face, at.z + face, low, high), pad(-1), pad(1)].flatMap(mirrored);
  }
  if (mount && 'shaft' in mount) {
    const [inside, outside] = [own, radiiAt(machine, { shaft: mount.shaft, z: at.z })].sort((a, b) => a.outer - b.outer);
    return mirrored(box(at.z - symbol / 3, at.z + symbol / 3, inside.outer, Math.max(outside.inner, inside.outer + symbol / 3)));
  }
  // A damper carries nothing, so it stands clear of the shaft.
  if (geometry?.type === 'squeeze_film')
    return mirrored(box(at.z - 0.6 * symbol, at.z + 0.6 * symbol, own.outer + symbol / 2, own.outer + symbol));
  if (kind === 'seal') return mirrored(box(at.z - symbol / 4, at.z + symbol / 4, own.outer, own.outer + symbol / 2));
  return mirrored([
    [at.z, own.outer],
    [at.z + 0.6 * symbol, own.outer + symbol],
    [at.z - 0.6 * symbol, own.outer + symbol],
  ]);
}

/** Each housing is a bar under the rotor, below those that stand on it, with a post up to each thing that it carries. */
function supportParts(machine: Machine, symbol: number, floor: number): Part[] {
  const parts: Part[] = [];
  const place = (support: Support): { z: number; y: number } => {
    const carried = [
      ...machine.bearings
        .filter(({ mount }) => mount && 'support' in mount && mount.support === support.name)
        .map(({ at, kind }) => ({ z: at.z, y: -radiiAt(machine, at).outer - (kind === 'seal' ? symbol / 2 : symbol) })),
      ...machine.supports.filter(({ mount }) => mount === support.name).map(place),
    ];
    const places = carried.length > 0 ? carried.map(({ z }) => z) : [machineExtent(machine)[0]];
    const [left, right] = [Math.min(...places) - symbol, Math.max(...places) + symbol];
    const top = Math.min(floor, ...carried.map(({ y }) => y)) - symbol / 2;
    const posts = carried.map(({ z, y }) => box(z - symbol / 12, z + symbol / 12, top, y));
    const foot = { z: (left + right) / 2, y: top - 0.6 * symbol };
    parts.push({ kind: 'support', support, outlines: [box(left, right, foot.y, top), ...posts], z: foot.z, source: support.source });
    return foot;
  };
  machine.supports.filter(({ mount }) => mount === undefined).forEach(place);
  return parts;
}

/** Bearings, seals and supports. They have no size of their own: `symbol` is a bearing's height, and housings lie below `floor`. */
export function standingParts(machine: Machine, symbol: number, floor: number): Part[] {
  return [
    ...supportParts(machine, symbol, floor),
    ...machine.bearings.map((bearing): Part => ({
      kind: bearing.kind,
      bearing,
      outlines: bearingOutlines(machine, bearing, symbol),
      z: bearing.at.z,
      source: bearing.source,
    })),
  ];
}

/** Closed outlines as one trace's points, with gaps between them. */
export function outlinePoints(outlines: Outline[], zSize: number, ySize: number): Record<'x' | 'y', (number | null)[]> {
  const points = outlines.flatMap(outline => [...outline, outline[0], null]);
  return { x: points.map(point => point && point[0] / zSize), y: points.map(point => point && point[1] / ySize) };
}
