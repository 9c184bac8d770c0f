import type { Disk, Location, Material, Segment } from '../../solver/model/machine';
import { along } from '../../solver/model/mass';
import type { Context, Lowered } from './context';
import { materialOf } from './materials';
import type { Reading } from './reading';
import { reportBore } from './shafts';

const BY_INERTIA = ['mass', 'Ip', 'It'] as const,
  BY_SIZE = ['od', 'id', 'width', 'material'] as const;

/** The largest diameter at a point, sleeves included; at a node, of the segments on both sides. */
function shaftDiameter({ shaft, z }: Location, segments: Lowered<'segment', Segment>, { locator }: Context): number | undefined {
  const {
    nodes,
    shaft: { children },
  } = locator.layouts.get(shaft)!;
  let diameter = 0;
  for (let i = 0; i < children.length && nodes[i] <= z; i++) {
    if (nodes[i + 1] < z) continue;
    const segment = segments.get(children[i]);
    if (!segment) return undefined;
    for (const layer of segment.layers) diameter = Math.max(diameter, along(layer.od, (z - nodes[i]) / segment.length));
  }
  return diameter;
}

export function lowerDisk(
  reading: Reading<'disk'>,
  materials: Lowered<'material', Material>,
  segments: Lowered<'segment', Segment>,
  context: Context,
): Disk | undefined {
  const at = context.locator.location(reading);
  if (!reading.separate(BY_INERTIA, BY_SIZE)) return undefined;
  if (BY_INERTIA.some(name => reading.has(name))) {
    return reading.require('mass')
      ? at && { ...reading.named, at, mass: reading.get('mass'), Ip: reading.get('Ip'), It: reading.get('It') }
      : undefined;
  }
  const needed = BY_SIZE.filter(name => name !== 'id');
  if (!BY_SIZE.some(name => reading.has(name))) {
    return reading.reportMissing('a `mass`, or else `od`, `width` and `material`', [BY_INERTIA, needed]);
  }
  if (!reading.require(...needed) || !at) return undefined;
  const od = reading.get('od'),
    width = reading.get('width'),
    id = reading.find('id') ?? shaftDiameter(at, segments, context);
  const material = materialOf(reading, materials, context);
  if (id === undefined || !material) return undefined;
  if (id >= od) return reportBore(reading, id, od, context);
  const mass = ((material.density * Math.PI) / 4) * (od ** 2 - id ** 2) * width,
    Ip = (mass * (od ** 2 + id ** 2)) / 8;
  return { ...reading.named, at, mass, Ip, It: Ip / 2 + (mass * width ** 2) / 12, geometry: { od, id, width } };
}
