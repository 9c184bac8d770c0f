/** The meshes on which modes are found. */
import type { Assembler } from '../assembly/build';
import type { Layout } from '../assembly/layout';
import { withScratch } from '../kernels/heap';
import { countElements, isAutomatic } from '../model/mesh';
import { countPastFirstModes, OSCILLATING, searchWidely, speedReach } from './instability';
import { lowest, Spectrum } from './spectrum';

/** The search for unstable roots may refine a mesh to this many elements. Past that it has too many roots to find in any case. */
const SEARCH_ELEMENTS = 2000;
/** A verdict on stability confirms its mesh on at least this many modes. */
const LEAST_CONFIRMED = 4;

/** The lowest `count` modes at a speed, which a mesh must resolve. */
export interface MeshCheck {
  speed: number;
  count: number;
}

/** A mesh that is confirmed on the modes of some checks, and resolves the frequency `floor` too. */
export function layoutForModes(assembler: Assembler, checks: MeshCheck[], maxDamping: number, floor = 0): Layout {
  const frequencies = (layout: Layout): number[] => {
    const spectrum = new Spectrum(assembler.system(layout), assembler.run);
    return checks
      .flatMap(({ speed, count }) => lowest(spectrum.at(speed, { count, radius: 0, maxDamping }).roots, count, maxDamping))
      .map(mode => mode.wn);
  };
  return assembler.forModes(Math.max(...checks.map(check => check.count)), frequencies, floor);
}

function searchFrequency({ machine, motion }: Assembler, speed: number): number {
  let frequency = speedReach(machine, speed);
  while (frequency > 1 && frequency < Infinity && countElements(machine, frequency, { motion }) > SEARCH_ELEMENTS) frequency /= 2;
  return frequency < Infinity ? frequency : 0;
}

/** The frequency that an automatic mesh must resolve for the search for unstable roots; 0 if nothing feeds one at these speeds. */
export function stabilityFloor(assembler: Assembler, speeds: number[]): number {
  const canGrow = (): boolean => {
    const system = assembler.system(assembler.layout(0));
    return speeds.some(speed => !system.isPassive(speed));
  };
  return isAutomatic(assembler.machine) && withScratch(canGrow) ? searchFrequency(assembler, Math.max(...speeds.map(Math.abs))) : 0;
}

/** A mesh for the search for unstable roots, confirmed on the modes up to each shaft's first. */
export function layoutForFirstModes(assembler: Assembler, speed: number): Layout {
  if (!isAutomatic(assembler.machine)) return assembler.layout(0);
  const floor = searchFrequency(assembler, speed);
  const needed = withScratch(() => {
    const spectrum = new Spectrum(assembler.system(assembler.layout(floor)), assembler.run);
    return countPastFirstModes(spectrum, searchWidely(spectrum, speed, { count: 0, radius: 0, maxDamping: OSCILLATING }).roots);
  });
  return layoutForModes(assembler, [{ speed, count: Math.max(LEAST_CONFIRMED, needed ?? 0) }], OSCILLATING, floor);
}
