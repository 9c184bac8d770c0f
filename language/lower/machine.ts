import type { Bearing, Coupling, Disk, Location, Machine, Material, Segment, Shaft, Support } from '../../solver/model/machine';
import type { Lubricant } from '../../solver/model/oil-film';
import { insertion } from '../syntax/edits';
import { spanOf } from '../syntax/source-file';
import { headSpan } from '../syntax/tree';
import { checkMountCycles, lowerBearing, lowerSupport } from './bearings';
import { lowerEach, ofKind, type Context, type Lowered } from './context';
import { lowerCoupling } from './couplings';
import { lowerDisk } from './disks';
import { lowerLubricant } from './lubricants';
import { lowerMaterial } from './materials';
import type { Reading } from './reading';
import { facingPoint } from './relative-to';
import { checkElementCount, lowerSegment, lowerShaft } from './shafts';

/** The blocks that have no error, each with what it became. */
export interface Parts {
  materials: Lowered<'material', Material>;
  lubricants: Lowered<'lubricant', Lubricant>;
  segments: Lowered<'segment', Segment>;
  shafts: Lowered<'shaft', Shaft>;
  disks: Lowered<'disk', Disk>;
  bearings: Lowered<'bearing' | 'seal', Bearing>;
  supports: Lowered<'support', Support>;
  couplings: Lowered<'coupling', Coupling>;
}

/** The bearings, seals and supports. */
export function sprungParts({ bearings, supports }: Parts): [Reading<'bearing' | 'seal' | 'support'>, Bearing | Support][] {
  return [...bearings, ...supports];
}

const FIRST_SHAFT = 'shaft main {\n  material: steel\n  segment { length: 1.5 m, od: 50 mm }\n}\n\n';

export function lowerParts(context: Context): Parts {
  const { blocks } = context,
    segmentBlocks = ofKind(blocks, 'shaft').flatMap(shaft => shaft.children);
  checkHasShaft(context);
  checkElementCount(segmentBlocks, context);
  checkMountCycles(ofKind(blocks, 'support'), context);
  const materials = lowerEach(ofKind(blocks, 'material'), reading => lowerMaterial(reading, context));
  const segments = lowerEach(segmentBlocks, reading => lowerSegment(reading, materials, context));
  const lubricants = lowerEach(ofKind(blocks, 'lubricant'), reading => lowerLubricant(reading, context));
  return {
    materials,
    lubricants,
    segments,
    shafts: lowerEach(ofKind(blocks, 'shaft'), reading => lowerShaft(reading, segments, context)),
    disks: lowerEach(ofKind(blocks, 'disk'), reading => lowerDisk(reading, materials, segments, context)),
    bearings: lowerEach(ofKind(blocks, 'bearing', 'seal'), reading => lowerBearing(reading, lubricants, context)),
    supports: lowerEach(ofKind(blocks, 'support'), reading => lowerSupport(reading, lubricants, context)),
    couplings: lowerEach(ofKind(blocks, 'coupling'), reading => lowerCoupling(reading, context)),
  };
}

/** A file of materials and values needs no shaft. */
function checkHasShaft({ blocks, locator, problems }: Context): void {
  const needy = locator.layouts.size === 0 && blocks.find(({ block, declaration }) => block.analysis || declaration.spec.at);
  if (!needy) return;
  const fix = insertion(spanOf(needy.block).start, FIRST_SHAFT, 'Add a shaft');
  problems.report('no-shaft', headSpan(needy.block), 'The model has no `shaft`. Add one, or import a file that has one.', [fix]);
}

function marksOf(context: Context): Location[] {
  const { readings, locator } = context,
    marks = new Map<string, Location>();
  for (const reading of readings.values()) {
    const own = reading.anchor && locator.place(reading);
    for (const place of [own, own && facingPoint(reading, own, context), ...locator.locationsIn(reading)]) {
      if (place && 'shaft' in place) marks.set(`${place.z} ${place.shaft}`, place);
    }
  }
  return [...marks.values()];
}

export function assemble({ shafts, disks, bearings, supports, couplings }: Parts, context: Context): Machine {
  return {
    shafts: [...shafts.values()],
    disks: [...disks.values()],
    bearings: [...bearings.values()],
    supports: [...supports.values()],
    couplings: [...couplings.values()],
    marks: marksOf(context),
  };
}
