import { withScratch } from '../kernels/heap';
import type { Assembler } from '../assembly/build';
import type { Layout } from '../assembly/layout';
import { countElements, isAutomatic } from '../model/mesh';
import { countPastFirstModes, OSCILLATING, searchWidely, speedReach } from './instability';
import { lowest, Spectrum } from './spectrum';

/** The search for unstable roots may refine a mesh to this many elements. Past that it has too many roots to find in any case. */
const SEARCH_ELEMENTS = 2000;

/** The frequency that a mesh must resolve for the search for unstable roots at a speed. */
export function searchFrequency({ machine, motion }: Assembler, speed: number): number {
  let frequency = speedReach(machine, speed);
  while (frequency > 1 && frequency < Infinity && countElements(machine, frequency, { motion }) > SEARCH_ELEMENTS) frequency /= 2;
  return frequency < Infinity ? frequency : 0;
}

/** The natural frequencies of the lowest modes on a trial mesh, at each of the speeds. */
export function lowestFrequencies(assembler: Assembler, layout: Layout, speeds: number[], count: number, maxDamping: number): number[] {
  const spectrum = new Spectrum(assembler.system(layout), assembler.run);
  return speeds
    .flatMap(speed => lowest(spectrum.at(speed, { count, radius: 0, maxDamping }).roots, count, maxDamping))
    .map(mode => mode.wn);
}

/** A mesh for the lowest modes at a speed and, if anything can feed a vibration, for the search above them. */
export function layoutForModes(assembler: Assembler, speed: number, count: number, maxDamping: number): Layout {
  const active = isAutomatic(assembler.machine) && !withScratch(() => assembler.system(assembler.layout(0)).isPassive(speed));
  const floor = active ? searchFrequency(assembler, speed) : 0;
  return assembler.forModes(count, layout => lowestFrequencies(assembler, layout, [speed], count, maxDamping), floor);
}

/** A verdict on stability confirms its mesh on at least this many modes. */
const LEAST_CONFIRMED = 4;

/** A mesh for the search for unstable roots, confirmed on the modes up to each shaft's first. */
export function layoutForFirstModes(assembler: Assembler, speed: number): Layout {
  if (!isAutomatic(assembler.machine)) return assembler.layout(0);
  const floor = searchFrequency(assembler, speed);
  const needed = withScratch(() => {
    const spectrum = new Spectrum(assembler.system(assembler.layout(floor)), assembler.run);
    return countPastFirstModes(spectrum, searchWidely(spectrum, speed, { count: 0, radius: 0, maxDamping: OSCILLATING }).roots);
  });
  const count = Math.max(LEAST_CONFIRMED, needed ?? 0);
  return assembler.forModes(count, layout => lowestFrequencies(assembler, layout, [speed], count, OSCILLATING), floor);
}
