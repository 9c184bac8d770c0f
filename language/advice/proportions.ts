/** Slips of 1000 that show in the machine's own proportions, since rotors from millimetres to tens of metres are all real. */
import type { Segment, Shaft } from '../../solver/model/machine';
import { GRAVITY, massProperties } from '../../solver/model/mass';
import type { Lowering } from '../lower/lowering';
import { sprungParts } from '../lower/machine';
import type { Reading } from '../lower/reading';
import { formatNumber, formatQuantity } from '../units/quantities';
import { speedsOf } from './demands';
import { reportSlip } from './slips';

interface Build {
  length: number;
  /** Of the median segment. */
  diameter: number;
  mass: number;
  bearings: number;
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];
const diameterOf = (segment: Segment): number => Math.max(...segment.layers[0].od);
const length = (value: number): string => formatQuantity(value, 'length', 'SI', 3);

export function adviseOnProportions(lowering: Lowering): void {
  const { parts, machine } = lowering,
    builds = new Map<string, Build>();
  for (const [reading, shaft] of parts.shafts) {
    const { length, mass } = massProperties(machine, shaft.name),
      diameter = median(shaft.segments.map(diameterOf));
    const build = {
      length,
      mass,
      diameter,
      bearings: machine.bearings.filter(({ kind, at }) => kind === 'bearing' && at.shaft === shaft.name).length,
    };
    // The other rules measure against a shaft and its disks, so they hold only while those look right.
    if (checkShaft(reading, shaft, build, lowering)) builds.set(shaft.name, build);
  }
  checkDisks(builds, lowering);
  checkBearings(builds, lowering);
  checkClearances(lowering);
  checkLoads(builds, lowering);
}

/** The property of a segment that seems 1000 times off, and the factor that would mend it. */
function segmentSlip(segment: Segment, shaft: Build): [name: 'od' | 'length', factor: number] | undefined {
  const od = diameterOf(segment),
    slenderness = segment.length / od,
    others = shaft.length - segment.length;
  if (od > 200 * shaft.diameter || (od > 10 * shaft.length && od > 1)) return ['od', 1e-3];
  if (od < shaft.diameter / 200 || (slenderness > 3000 && od < 1e-3)) return ['od', 1e3];
  if (segment.length > 10 && (slenderness > 2000 || (slenderness > 100 && others > 0 && segment.length > 5 * others))) {
    return ['length', 1e-3];
  }
  return od > 10 * shaft.length ? ['length', 1e3] : undefined;
}

function checkShaft({ children }: Reading<'shaft'>, { segments }: Shaft, build: Build, { problems }: Lowering): boolean {
  const slips = segments.map(segment => segmentSlip(segment, build));
  slips.forEach((slip, i) => {
    if (slip) {
      const message = `This segment is ${length(segments[i].length)} long and ${length(diameterOf(segments[i]))} thick.`;
      reportSlip(children[i], ...slip, message, problems);
    }
  });
  return slips.every(slip => slip === undefined);
}

function checkDisks(builds: Map<string, Build>, { parts, problems }: Lowering): void {
  for (const [reading, { at, mass, Ip, geometry }] of parts.disks) {
    const found = problems.all.length;
    const shaft = builds.get(at.shaft)?.length ?? Infinity,
      beside = `on a shaft that is ${length(shaft)} long.`;
    const gyration = Math.sqrt(Ip / mass);
    if (geometry && geometry.od > 50 * shaft)
      reportSlip(reading, 'od', 1e-3, `This disk is ${length(geometry.od)} across, ${beside}`, problems);
    else if (geometry && geometry.width > 5 * shaft)
      reportSlip(reading, 'width', 1e-3, `This disk is ${length(geometry.width)} wide, ${beside}`, problems);
    else if (!geometry && mass > 0 && gyration > 20 * shaft) {
      reportSlip(reading, 'Ip', 1e-6, `\`Ip\` and \`mass\` give a radius of gyration of ${length(gyration)}, ${beside}`, problems);
    }
    if (problems.all.length > found) builds.delete(at.shaft);
  }
}

function checkBearings(builds: Map<string, Build>, { parts, problems }: Lowering): void {
  for (const [reading, { kind, at, coefficients, geometry }] of parts.bearings) {
    const build = builds.get(at.shaft),
      stiffness = Math.max(...[coefficients.values.kxx ?? 0].flat());
    // With more than two bearings, a soft one may be a damper that carries nothing.
    if (build && kind === 'bearing' && !geometry && build.bearings <= 2 && stiffness > 0 && reading.has('kxx')) {
      const sag = (build.mass * GRAVITY) / build.bearings / stiffness;
      if (sag > 0.02 * build.length && sag > 0.005) {
        reportSlip(reading, 'kxx', 1e3, `This bearing would sink by about ${length(sag)} under the rotor's weight.`, problems);
      }
    }
  }
}

/** Of the diameter. A larger radial clearance is a slip of its unit. */
export const GROSS_CLEARANCE = 0.05;

function checkClearances({ parts, problems }: Lowering): void {
  for (const [reading, { geometry }] of sprungParts(parts)) {
    const share = geometry && 'radialClearance' in geometry ? geometry.radialClearance / geometry.diameter : undefined;
    if (share !== undefined && (share > GROSS_CLEARANCE || share < 2e-5)) {
      const reason = `The radial clearance is ${formatNumber(share, 2)} of the diameter; about 0.001 is usual.`;
      reportSlip(reading, 'radial_clearance', share > GROSS_CLEARANCE ? 1e-3 : 1e3, reason, problems);
    }
  }
}

/** In m/s. No material holds together at this speed of its surface. */
const BURST_SPEED = 2000;

function checkLoads(builds: Map<string, Build>, { loads, analyses, machine, problems }: Lowering): void {
  for (const [reading, { at, magnitude }] of loads.unbalance) {
    const build = builds.get(at.shaft),
      eccentricity = build && build.mass > 0 ? magnitude / build.mass : 0;
    if (build && reading.has('magnitude') && eccentricity > 0.05 * build.diameter) {
      reportSlip(reading, 'magnitude', 1e-3, `This unbalance moves the rotor's centre of gravity by ${length(eccentricity)}.`, problems);
    }
  }
  const radius = machine.shafts.reduce(
    (most, { name, speedRatio }) => Math.max(most, (Math.abs(speedRatio) * (builds.get(name)?.diameter ?? 0)) / 2),
    0,
  );
  for (const [reading, analysis] of analyses) {
    const surface = (speedsOf(analysis)?.to ?? 0) * radius;
    if (surface > BURST_SPEED && reading.has('speed') && typeof reading.find('speed') !== 'string') {
      reportSlip(reading, 'speed', 1 / 60, `At this speed the shaft's surface moves at ${formatNumber(surface, 2)} m/s.`, problems);
    }
  }
}
