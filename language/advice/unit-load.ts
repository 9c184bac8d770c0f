/** The mean pressure on an oil film, where the text fixes it without a solve. */
import { carriesRotor, resistsTilt } from '../../solver/model/carrying';
import type { Bearing, Machine } from '../../solver/model/machine';
import { GRAVITY, massProperties } from '../../solver/model/mass';
import type { PadBearing, ThrustBearing } from '../../solver/model/oil-film';

/** By the lever rule, which is exact for a shaft that stands on two bearings and touches nothing else. */
function staticShare(bearing: Bearing, machine: Machine): number | undefined {
  const { shaft, z } = bearing.at,
    own = machine.bearings.filter(({ at }) => at.shaft === shaft);
  const others = own.filter(each => each !== bearing && carriesRotor(each));
  const joined =
    machine.couplings.some(({ hubs }) => hubs.some(({ at }) => at.shaft === shaft)) ||
    machine.bearings.some(({ mount }) => mount && 'shaft' in mount && mount.shaft === shaft);
  if (!carriesRotor(bearing) || others.length !== 1 || others[0].at.z === z || joined || own.some(resistsTilt)) return undefined;
  const { mass, centerOfGravity } = massProperties(machine, shaft),
    far = others[0].at.z;
  return (mass * GRAVITY * (far - centerOfGravity)) / (far - z);
}

/** The load over a journal's length times its diameter, or over the area of all thrust pads. Without a machine, of a written load only. */
export function unitLoad(film: PadBearing | ThrustBearing, bearing: Bearing, machine?: Machine): number | undefined {
  if ('innerDiameter' in film) return film.load / ((film.pads * film.padArc * (film.diameter ** 2 - film.innerDiameter ** 2)) / 8);
  const load = film.load ?? (machine && staticShare(bearing, machine));
  return load === undefined ? undefined : Math.abs(load) / (film.length * film.diameter);
}
