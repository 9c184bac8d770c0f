import type { Machine, Shaft } from '../model/machine';
import { nodePositions } from '../model/mass';
import { majorAxes } from '../modes/orbit';
import type { LateralShape, Stations, UnbalanceCase } from '../results';
import { ON_SEAT, type Zone } from './journal-loads';
import { massBetween } from './spans';

/** Where a mode is to be excited, and the mass W that sizes each unbalance. */
export interface Placement {
  type: UnbalanceCase['mode']['type'];
  planes: { z: number; phase: number; mass: number }[];
}

/** One station of a shaft: its motion in phase with the shaft's largest, and its share of the kinetic energy. */
export interface Swing {
  z: number;
  motion: number;
  energy: number;
}

/** A span's mode is conical when the part that swings the other way holds this share of the span's energy. */
const CONICAL_SHARE = 0.2;

/** An antinode within this share of its span from a station is at that station, which spares the mesh a sliver. */
const AT_STATION = 2e-3;

export const energyOf = (swings: Swing[]): number => swings.reduce((sum, swing) => sum + swing.energy, 0);
export const most = <T>(items: T[], size: (item: T) => number): T => items.reduce((a, b) => (size(b) > size(a) * (1 + 1e-9) ? b : a));

export function swingsOf(machine: Machine, shaft: Shaft, stations: Stations, shape: LateralShape): Swing[] {
  const own = stations.body.flatMap((body, i) => (body === shaft.name ? [i] : []));
  const sizes = majorAxes(shape);
  const top = most(own, i => sizes[i]);
  const parts = [shape.x.re, shape.x.im, shape.y.re, shape.y.im];
  return own.map((i, k) => {
    const z = stations.z[i];
    const sign = Math.sign(parts.reduce((sum, part) => sum + part[i] * part[top], 0));
    const from = k > 0 ? (z + stations.z[i - 1]) / 2 : -Infinity;
    const to = k < own.length - 1 ? (z + stations.z[i + 1]) / 2 : Infinity;
    return { z, motion: sign * sizes[i], energy: sizes[i] ** 2 * massBetween(machine, shaft, from, to) };
  });
}

export function swingsIn({ from, to, overhung }: Zone, swings: Swing[]): Swing[] {
  const margin = overhung ? -ON_SEAT : ON_SEAT;
  return swings.filter(({ z }) => z > from - margin && z < to + margin);
}

/** At the ends of one overhang or of two. */
export function atEnds(shaft: Shaft, overhangs: Zone[], opposed = false): Placement {
  const nodes = nodePositions(shaft);
  const planes = overhangs.map(({ from, mass }, i) => ({
    z: nodes[from === -Infinity ? 0 : nodes.length - 1],
    phase: opposed ? i * Math.PI : 0,
    mass,
  }));
  return { type: 'overhung', planes };
}

/** Whether a mode swings a shaft's two ends against each other. */
export function opposesEnds(swings: Swing[]): boolean {
  return swings[0].motion * swings[swings.length - 1].motion < 0;
}

/** The span or overhang that holds most of a mode's kinetic energy. */
export function zoneOf(zones: Zone[], swings: Swing[]): Zone {
  return most(
    zones.filter(zone => swingsIn(zone, swings).length > 0),
    zone => energyOf(swingsIn(zone, swings)),
  );
}

/** The top of the parabola through a largest swing and its neighbours, so that an antinode does not move with the mesh. */
function crest(swings: Swing[], top: number): number {
  const { z, motion } = swings[top];
  if (top === 0 || top === swings.length - 1) return z;
  const [left, right] = [swings[top - 1], swings[top + 1]];
  const rise = (motion - left.motion) / (z - left.z);
  const fall = (right.motion - motion) / (right.z - z);
  const found = (left.z + z) / 2 + ((right.z - left.z) / 2) * (rise / (rise - fall));
  const apart = AT_STATION * (swings[swings.length - 1].z - swings[0].z);
  return Math.abs(found - z) > apart && found > left.z && found < right.z ? found : z;
}

/** One unbalance at the antinode, or two opposed ones for a conical mode. */
export function inSpan(span: Zone, swings: Swing[]): Placement {
  const { from, to, mass, loads } = span;
  const inside = swingsIn(span, swings);
  const sides = [inside.filter(swing => swing.motion >= 0), inside.filter(swing => swing.motion < 0)];
  const antinode = (among: Swing[]): number => crest(inside, inside.indexOf(most(among, swing => Math.abs(swing.motion))));
  if (Math.min(...sides.map(energyOf)) <= CONICAL_SHARE * energyOf(inside)) {
    const side = most(
      sides.filter(each => each.length > 0),
      energyOf,
    );
    return { type: 'bending', planes: [{ z: antinode(side), phase: 0, mass }] };
  }
  const planes = sides
    .map(antinode)
    .sort((a, b) => a - b)
    .map((z, i) => ({ z, phase: i * Math.PI, mass: loads[z - from <= to - z ? 0 : 1] }));
  return { type: 'conical', planes };
}
