/**
 * A shaft's spans and overhangs, with the masses W that size their unbalances. W is a matter of the rotor's own mass, so each shaft is
 * weighed alone, on level pins: alignment, a clamping pair of bearings and another spool's weight do not change it.
 */
import { distinct } from '../algebra/scalar';
import { staticReactions } from '../assembly/statics';
import { resistsTilt } from '../model/carrying';
import type { Bearing, Disk, Location, Machine, Shaft } from '../model/machine';
import { GRAVITY, massProperties, nodePositions } from '../model/mass';
import { journalPositions, massBetween } from './spans';

/** From one seat to the next, or an overhang, which is open at one end. */
export interface Zone {
  from: number;
  to: number;
  overhung: boolean;
  /** W of an unbalance at the antinode, or at the overhang's end. */
  mass: number;
  /** In a span, W of an unbalance near each journal. */
  loads: [number, number];
  /** The mass that lies in the zone itself. */
  ownMass: number;
  /** Whether an overhang carries a disk or a hub. */
  laden: boolean;
}

/** Journals closer than this share of the distance between the outermost are one seat. */
const CLOSE_PAIR = 0.1;
/** A journal's W is at least this share of its span's mass. */
const LEAST_JOURNAL_SHARE = 0.25;
/** A part this near a seat, in m, is on it. */
export const ON_SEAT = 1e-9;

/** Whether a shaft needs no coupling to stand: it has journals at two places, or one and a bearing that resists tilt. */
function standsAlone(machine: Machine, shaft: string): boolean {
  const places = journalPositions(machine, shaft).length;
  return places >= 2 || (places === 1 && machine.bearings.some(bearing => bearing.at.shaft === shaft && resistsTilt(bearing)));
}

/** The hubs by which a shaft leans on its neighbours, each with the neighbour's hub. */
function leaningHubs(machine: Machine, shaft: string): [own: Location, other: Location][] {
  if (standsAlone(machine, shaft)) return [];
  return machine.couplings
    .filter(({ stiffness }) => stiffness.radial > 0)
    .flatMap(({ hubs: [a, b] }): [Location, Location][] => [
      [a.at, b.at],
      [b.at, a.at],
    ])
    .filter(([own]) => own.shaft === shaft);
}

/** The places that hold a shaft, from left to right. Each seat lists the z of what makes it up. */
function seatsOf(machine: Machine, shaft: string): number[][] {
  const places = distinct([...journalPositions(machine, shaft), ...leaningHubs(machine, shaft).map(([own]) => own.z)]);
  const reach = CLOSE_PAIR * (places[places.length - 1] - places[0]);
  const seats: number[][] = [];
  for (const z of places) {
    const last = seats.at(-1);
    if (last && z - last[0] < reach) last.push(z);
    else seats.push([z]);
  }
  return seats;
}

const middleOf = (seat: number[]): number => (seat[0] + seat[seat.length - 1]) / 2;

export function isCarried(machine: Machine, shaft: string): boolean {
  return standsAlone(machine, shaft) || seatsOf(machine, shaft).length >= 2;
}

/** The mass that each of two or more pins carries, of a shaft that is alone in its machine. */
function pinLoads(alone: Machine, pins: number[]): number[] {
  if (pins.length === 2) {
    const { mass, centerOfGravity } = massProperties(alone);
    const share = (centerOfGravity - pins[0]) / (pins[1] - pins[0]);
    return [mass * (1 - share), mass * share];
  }
  const bearings = pins.map((z, i): Bearing => ({
    name: `pin ${i}`,
    kind: 'bearing',
    at: { shaft: alone.shafts[0].name, z },
    coefficients: { values: { kxx: 1, kyy: 1 } },
  }));
  const reactions = staticReactions({ ...alone, bearings });
  return bearings.map(({ name }) => (reactions.get(name) ?? 0) / GRAVITY);
}

/** A shaft with its disks and hubs, and nothing else. */
function isolated(machine: Machine, shaft: Shaft, more: Disk[] = []): Machine {
  const hubs = machine.couplings.flatMap(({ name, hubs: pair }) => pair.map(hub => ({ ...hub, name })));
  return {
    shafts: [{ ...shaft, segments: shaft.segments.map(segment => ({ ...segment, axialForce: 0 })) }],
    disks: [...machine.disks, ...hubs, ...more].filter(({ at }) => at.shaft === shaft.name),
    bearings: [],
    supports: [],
    couplings: [],
    marks: [],
  };
}

/** What a spacer, or a shaft with one bearing, lays on its neighbours' hubs. */
function leaningMasses(machine: Machine): Disk[] {
  return machine.shafts.flatMap(shaft => {
    const hubs = leaningHubs(machine, shaft.name);
    const seats = seatsOf(machine, shaft.name);
    if (hubs.length === 0) return [];
    const alone = isolated(machine, shaft);
    const loads = seats.length > 1 ? pinLoads(alone, seats.map(middleOf)) : [massProperties(alone).mass];
    const loadAt = (z: number): number => Math.max(0, loads[seats.findIndex(seat => seat.includes(z))]);
    return hubs.map(([own, at]) => ({ name: shaft.name, at, mass: loadAt(own.z), Ip: 0, It: 0 }));
  });
}

/** The mass of the other pieces of a rotor that is built of coupled shafts, none of which stands alone. */
function joinedMass(machine: Machine, shaft: string): number {
  const pieces = new Set([shaft]);
  for (const piece of pieces)
    for (const [, other] of leaningHubs(machine, piece)) if (!standsAlone(machine, other.shaft)) pieces.add(other.shaft);
  return [...pieces].slice(1).reduce((sum, piece) => sum + massProperties(machine, piece).mass, 0);
}

function spansOf(alone: Machine, seats: number[][], joined: number): Zone[] {
  const pins = seats.map(middleOf);
  const between = (from = -Infinity, to = Infinity): number => massBetween(alone, alone.shafts[0], from - ON_SEAT, to + ON_SEAT);
  const reactions = pins.length > 1 ? pinLoads(alone, pins) : [];
  const own = pins.slice(1).map((to, i) => between(pins[i], to));
  return own.map((ownMass, i): Zone => {
    // A pair between two spans has a bearing for each.
    const part = (seat: number, neighbour?: number): number =>
      reactions[seat] * (seats[seat].length > 1 && neighbour ? ownMass / (ownMass + neighbour) : 1);
    const [left, right] = [part(i, own[i - 1]), part(i + 1, own[i + 1])];
    const most = between(i > 1 ? pins[i - 1] : undefined, i + 3 < pins.length ? pins[i + 2] : undefined);
    // Leverage can unload a journal, or load it with more than there is. Neither changes the mass that is out of balance.
    const within = (load: number, least: number): number => Math.min(most, Math.max(least, load));
    const least = LEAST_JOURNAL_SHARE * ownMass;
    const loads: Zone['loads'] = [within(Math.abs(left), least), within(Math.abs(right), least)];
    return { from: pins[i], to: pins[i + 1], overhung: false, mass: within(left + right, ownMass) + joined, loads, ownMass, laden: false };
  });
}

/** From left to right. A shaft that nothing holds is one span. */
export function zonesOf(machine: Machine, shaft: Shaft): Zone[] {
  const alone = isolated(machine, shaft, standsAlone(machine, shaft.name) ? leaningMasses(machine) : []);
  const seats = seatsOf(machine, shaft.name);
  const nodes = nodePositions(shaft);
  const ends = [nodes[0], nodes[nodes.length - 1]];
  if (seats.length === 0) return spansOf(alone, [[ends[0]], [ends[1]]], 0);
  const overhang = (from: number, to: number): Zone[] => {
    if (Math.min(to, ends[1]) - Math.max(from, ends[0]) <= ON_SEAT) return [];
    const mass = massBetween(alone, shaft, from + ON_SEAT, to - ON_SEAT);
    const laden = alone.disks.some(disk => disk.mass > 0 && disk.at.z > from + ON_SEAT && disk.at.z < to - ON_SEAT);
    return [{ from, to, overhung: true, mass, loads: [mass, mass], ownMass: mass, laden }];
  };
  return [
    ...overhang(-Infinity, middleOf(seats[0])),
    ...spansOf(alone, seats, joinedMass(machine, shaft.name)),
    ...overhang(middleOf(seats[seats.length - 1]), Infinity),
  ];
}
