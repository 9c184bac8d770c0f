import type { Disk, Location, Machine, Shaft } from '../model/machine';
import { nodePositions } from '../model/mass';
import type { Run } from '../run';
import type { Share } from './cross-coupling';
import { journalPositions, massBetween } from './spans';

function isOverhung(machine: Machine, { shaft, z }: Location): boolean {
  const journals = journalPositions(machine, shaft);
  return journals.length > 0 && (z < journals[0] || z > journals[journals.length - 1]);
}

const massOf = (disks: Disk[]): number => disks.reduce((sum, disk) => sum + disk.mass, 0);

/** Of a train, the shaft most like a compressor's: the fastest of those with seals, or else of all. Of equals, the first. */
function likelyShaft({ shafts, bearings }: Machine): Shaft {
  const sealed = shafts.filter(({ name }) => bearings.some(({ kind, at }) => kind === 'seal' && at.shaft === name));
  return (sealed.length > 0 ? sealed : shafts).reduce((a, b) => (Math.abs(b.speedRatio) > Math.abs(a.speedRatio) ? b : a));
}

/** The middle of the span that holds the most mass. A third bearing must not put Q on itself, or into a close pair. */
function midSpan(machine: Machine, shaft: Shaft): number {
  const journals = journalPositions(machine, shaft.name);
  const nodes = nodePositions(shaft);
  const ends = journals.length > 1 ? journals : [nodes[0], nodes[nodes.length - 1]];
  const spans = ends.slice(1).map((to, i) => ({ middle: (ends[i] + to) / 2, mass: massBetween(machine, shaft, ends[i], to) }));
  return spans.reduce((a, b) => (b.mass > a.mass * (1 + 1e-9) ? b : a)).middle;
}

/** Without impellers, the disks stand for them: the overhung ones if they outweigh the others, and else the middle of the shaft. */
function assumedStages(machine: Machine, run: Run): Share[] {
  const shaft = likelyShaft(machine);
  const disks = machine.disks.filter(({ at }) => at.shaft === shaft.name);
  const overhung = disks.filter(({ at }) => isOverhung(machine, at));
  const atOverhang = massOf(overhung) > massOf(disks) / 2;
  if (machine.shafts.length > 1 || (overhung.length > 0 && disks.length > 1) || journalPositions(machine, shaft.name).length > 2) {
    const where = atOverhang ? `at ${overhung.map(disk => disk.name).join(' and ')}` : `at the mid-span of ${shaft.name}`;
    const advice = 'If the impellers are elsewhere, the verdict may not hold: give `applied_at`, or an `impeller` for each stage.';
    run.report('warning', 'assumed-place', `The cross-coupling is applied ${where}. ${advice}`);
  }
  if (atOverhang) return overhung.map(({ at, mass }) => ({ ...at, share: mass / massOf(overhung) }));
  return [{ shaft: shaft.name, z: midSpan(machine, shaft), share: 1 }];
}

/** Level I moves what acts between two bearings to the middle of their span; an overhung place stays. */
export function levelOnePlaces(machine: Machine, stages: Share[], run: Run): Share[] {
  const places: Share[] = [];
  for (const { shaft, z: own, share } of stages.length > 0 ? stages : assumedStages(machine, run)) {
    const journals = journalPositions(machine, shaft);
    const right = journals.findIndex(journal => journal >= own);
    const z = right > 0 ? (journals[right - 1] + journals[right]) / 2 : own;
    const known = places.find(other => other.shaft === shaft && other.z === z);
    if (known) known.share += share;
    else places.push({ shaft, z, share });
  }
  return places;
}
