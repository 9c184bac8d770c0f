/** Which unbalances an audit applies to a shaft. */
import type { Api617Analysis } from '../model/analyses';
import { SOLVER_LIMITS } from '../model/limits';
import type { Machine, Shaft } from '../model/machine';
import { massProperties } from '../model/mass';
import { describeMode } from '../modes/describe';
import { OSCILLATING } from '../modes/instability';
import { majorAxes } from '../modes/orbit';
import { lowest } from '../modes/spectrum';
import type { SpeedSweep } from '../modes/speed-sweep';
import type { CriticalSpeed, LateralShape, Stations, UnbalanceCase } from '../results';
import { residualUnbalance } from './criteria';
import { zonesOf, type Zone } from './journal-loads';
import { atEnds, energyOf, inSpan, most, opposesEnds, swingsIn, swingsOf, zoneOf, type Placement, type Swing } from './unbalance-placement';

export type PlannedCase = Pick<UnbalanceCase, 'mode' | 'unbalances' | 'note'> & { shaft: Shaft };

/** A mode as one shaft takes part in it. */
interface ShaftMode {
  speed: number;
  swings: Swing[];
  /** The shaft's share of the kinetic energy. */
  share: number;
}

/** A mode is a shaft's own from this share of its kinetic energy. The others are a skid's, a housing's or another shaft's. */
const OWN_SHARE = 0.2;
/** Below this share, a shaft's unbalance has no hold on a mode. */
const LEAST_SHARE = 1e-3;
/** A bare end is an overhang from this share of its shaft's mass, or if a mode is its own. */
const OVERHANG_SHARE = 0.1;
/** Unbalances within this share of the shaft's length are at one place. */
const SAME_PLANE = 0.05;

function shaftMode(machine: Machine, shaft: Shaft, stations: Stations, mode: Pick<CriticalSpeed, 'speed' | 'shape'>): ShaftMode {
  const shape = mode.shape as LateralShape;
  const sizes = majorAxes(shape);
  const all = machine.shafts.map(each => swingsOf(machine, each, stations, shape));
  const supports = machine.supports.reduce((sum, { name, mass }) => sum + mass * sizes[stations.body.lastIndexOf(name)] ** 2, 0);
  const swings = all[machine.shafts.indexOf(shaft)];
  return { speed: mode.speed, swings, share: energyOf(swings) / (supports + energyOf(all.flat())) || 0 };
}

/** The modes that meet the shaft's speed, those that whirl its own way first. */
function criticalModes(machine: Machine, shaft: Shaft, { crossings }: SpeedSweep): ShaftMode[] {
  const modes = crossings.shaftCriticalSpeeds.find(entry => entry.shaft === shaft.name)?.criticalSpeeds ?? crossings.criticalSpeeds;
  const against = shaft.speedRatio > 0 ? 'backward' : 'forward';
  return [...modes.filter(mode => mode.whirl !== against), ...modes.filter(mode => mode.whirl === against)].map(mode =>
    shaftMode(machine, shaft, crossings.stations, mode),
  );
}

/** The shaft's lowest mode at a speed, however many of other parts lie below; failing that, the one in which it has most part. */
function lowestMode(machine: Machine, shaft: Shaft, { crossings, spectrum }: SpeedSweep, speed: number): ShaftMode[] {
  for (let count = 1; ; count *= 4) {
    const modes = lowest(spectrum.at(speed, { count, radius: 0, maxDamping: OSCILLATING }).roots, count, OSCILLATING)
      .map(mode => ({ speed: mode.wd / Math.abs(shaft.speedRatio), shape: describeMode(spectrum, mode).shape }))
      .map(mode => shaftMode(machine, shaft, crossings.stations, mode));
    const own = modes.find(mode => mode.share >= OWN_SHARE);
    if (own) return [own];
    if (modes.length === 0) return [];
    if (modes.length < count || 4 * count > SOLVER_LIMITS.modes) return [most(modes, mode => mode.share)];
  }
}

function samePlacement(a: Placement, b: Placement, length: number): boolean {
  if (a.type !== b.type || a.planes.length !== b.planes.length) return false;
  return a.planes.every(({ z, phase }, i) => phase === b.planes[i].phase && Math.abs(z - b.planes[i].z) < SAME_PLANE * length);
}

/**
 * One case for each of the shaft's modes that meets its speed, unless another has the same unbalances; failing any, for its lowest.
 * Another part's mode gets one only where it could break a margin. Cases with a `note` are those that the rotor's build asks for.
 */
export function unbalanceCases(machine: Machine, shaft: Shaft, { speed: range, rules }: Api617Analysis, sweep: SpeedSweep): PlannedCase[] {
  const { mass, length } = massProperties(machine, shaft.name);
  const critical = criticalModes(machine, shaft, sweep);
  const own = critical.filter(({ share }) => share >= OWN_SHARE);
  const matters = ({ speed }: ShaftMode): boolean =>
    speed >= (1 - rules.margin_below_max) * range.from && speed <= (1 + rules.margin_above_max) * range.to;
  const modes = [
    ...(own.length > 0 || mass === 0 ? own : lowestMode(machine, shaft, sweep, range.to)),
    ...critical.filter(mode => mode.share < OWN_SHARE && mode.share >= LEAST_SHARE && matters(mode)),
  ];
  if (modes.length === 0) return [];

  const zones = zonesOf(machine, shaft);
  const homes = modes.map(({ swings }) => zoneOf(zones, swings));
  const overhangs = zones.filter(zone => zone.overhung && (zone.laden || zone.mass >= OVERHANG_SHARE * mass || homes.includes(zone)));
  const placed: (Placement & { speed: number; note?: string })[] = [];
  const add = (placement: Placement, { speed }: ShaftMode, note?: string): void => {
    if (!placed.some(other => samePlacement(other, placement, length))) placed.push({ ...placement, speed, note });
  };
  for (const [i, mode] of modes.entries())
    add(homes[i].overhung ? atEnds(shaft, overhangs, opposesEnds(mode.swings)) : inSpan(homes[i], mode.swings), mode);

  const liveliest = (among: Zone[]): ShaftMode =>
    most(modes, ({ swings }) => energyOf(among.flatMap(zone => swingsIn(zone, swings))) / energyOf(swings));
  for (const opposed of overhangs.length === 2 ? [false, true] : [])
    add(atEnds(shaft, overhangs, opposed), liveliest(overhangs), 'Two overhangs are unbalanced both in phase and opposed.');
  // A span's modes may all be overdamped, or lie far above the speeds searched. Its unbalance still moves the probes.
  for (const span of zones.filter(zone => !zone.overhung && zone.ownMass > mass / 2 && !homes.includes(zone))) {
    const planes = [{ z: (span.from + span.to) / 2, phase: 0, mass: span.mass }];
    add({ type: 'bending', planes }, liveliest([span]), 'The span holds most of the mass and has no critical speed of its own.');
  }

  return placed.map(({ type, planes, speed, note }) => ({
    shaft,
    mode: { speed, type },
    unbalances: planes.map(plane => ({
      shaft: shaft.name,
      ...plane,
      magnitude: rules.unbalance_factor * residualUnbalance(rules, plane.mass, Math.abs(shaft.speedRatio) * range.to),
    })),
    ...(note && { note }),
  }));
}
