import type { Machine, Shaft } from '../model/machine';
import { GRAVITY } from '../model/mass';
import { majorAxes } from '../modes/orbit';
import type { LateralShape, Stations, UnbalanceCase } from '../results';
import { journalPositions, journalsOf, massBetween } from './spans';

/** Where a mode is to be excited, and the mass W that sizes each unbalance. */
export interface Placement {
  shaft: Shaft;
  type: UnbalanceCase['mode']['type'];
  planes: { z: number; phase: number; mass: number }[];
}

/** One station of a shaft: its motion in phase with the shaft's largest, and its share of the kinetic energy. */
interface Swing {
  z: number;
  motion: number;
  energy: number;
}

/** A span's mode is conical when the part that swings the other way holds this share of the span's energy. */
const CONICAL_SHARE = 0.2;

const energyOf = (swings: Swing[]): number => swings.reduce((sum, swing) => sum + swing.energy, 0);
const most = <T>(items: T[], size: (item: T) => number): T => items.reduce((a, b) => (size(b) > size(a) * (1 + 1e-9) ? b : a));

function swingsOf(machine: Machine, shaft: Shaft, stations: Stations, shape: LateralShape): Swing[] {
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

/** The static load of the bearings at one place on a shaft, as a mass. */
function journalMass(machine: Machine, shaft: Shaft, z: number, reactions: Map<string, number>): number {
  const here = journalsOf(machine, shaft.name).filter(({ at }) => at.z === z);
  return here.reduce((sum, { name, at }) => sum + (at.shaft === shaft.name ? 1 : -1) * (reactions.get(name) ?? 0), 0) / GRAVITY;
}

/** Classes a mode by the span or overhang that holds most of its kinetic energy, on the shaft that holds most. */
export function placeUnbalances(
  machine: Machine,
  shafts: Shaft[],
  stations: Stations,
  shape: LateralShape,
  reactions: Map<string, number>,
): Placement {
  const { shaft, swings } = most(
    shafts.map(each => ({ shaft: each, swings: swingsOf(machine, each, stations, shape) })),
    each => energyOf(each.swings),
  );
  const journals = journalPositions(machine, shaft.name);
  const edges = [-Infinity, ...journals, Infinity];
  const gap = 1e-9;
  const zones = edges.slice(1).map((to, i) => {
    const from = edges[i];
    const overhung = journals.length > 0 && !Number.isFinite(to - from);
    const margin = overhung ? -gap : gap;
    return { from, to, overhung, swings: swings.filter(({ z }) => z > from - margin && z < to + margin) };
  });
  const {
    from,
    to,
    overhung,
    swings: inside,
  } = most(
    zones.filter(zone => zone.swings.length > 0),
    zone => energyOf(zone.swings),
  );
  if (overhung) {
    const end = from === -Infinity ? swings[0] : swings[swings.length - 1];
    return { shaft, type: 'overhung', planes: [{ z: end.z, phase: 0, mass: massBetween(machine, shaft, from + gap, to - gap) }] };
  }
  const loads =
    journals.length > 0
      ? [from, to].map(z => journalMass(machine, shaft, z, reactions))
      : [0.5, 0.5].map(share => share * massBetween(machine, shaft, from, to));
  const sides = [inside.filter(swing => swing.motion >= 0), inside.filter(swing => swing.motion < 0)];
  const antinode = (among: Swing[]): number => most(among, swing => Math.abs(swing.motion)).z;
  if (Math.min(...sides.map(energyOf)) <= CONICAL_SHARE * energyOf(inside)) {
    return { shaft, type: 'bending', planes: [{ z: antinode(most(sides, energyOf)), phase: 0, mass: Math.abs(loads[0] + loads[1]) }] };
  }
  const planes = sides
    .map(antinode)
    .sort((a, b) => a - b)
    .map((z, i) => ({ z, phase: i * Math.PI, mass: Math.abs(loads[z - from <= to - z ? 0 : 1]) }));
  return { shaft, type: 'conical', planes };
}
