/** The forces inside a machine that whirls steadily. */
import { torqueStiffness } from '../assembly/elements';
import type { Joint, JointValues } from '../assembly/joints';
import { valueAt, type Station } from '../assembly/stations';
import { majorAxis } from '../modes/orbit';
import type { DeflectedShape } from '../results';
import type { Field } from './harmonic';
import type { Order } from './unbalance';

/** The amplitudes of a joint's force: along x, along y, and its largest over a turn. */
export function jointForce({ terms }: Joint, values: JointValues, motion: Field, frequency: number): [x: number, y: number, major: number] {
  const force = [0, 0, 0, 0];
  for (let k = 0; k < 4; k++) {
    const re = values[k] - frequency ** 2 * values[8 + k];
    const im = frequency * values[4 + k];
    const row = k & 2;
    const column = 2 * (k & 1);
    for (const [at, weight] of terms) {
      force[row] += weight * (re * motion[4 * at + column] - im * motion[4 * at + column + 1]);
      force[row + 1] += weight * (re * motion[4 * at + column + 1] + im * motion[4 * at + column]);
    }
  }
  return [
    Math.sqrt(force[0] ** 2 + force[1] ** 2),
    Math.sqrt(force[2] ** 2 + force[3] ** 2),
    majorAxis(force[0], force[1], force[2], force[3]),
  ];
}

/** The largest bending moment over a turn: the end moments of an element, with its own inertia and damping, joined by a line. */
function bendingMoment({ element }: Station, { motion, bow }: Order, speed: number, frequency: number): number {
  if (!element) return 0;
  const {
    matrices: { elastic, geometric, mass, polar, length },
    ends,
    share,
    mesh,
  } = element;
  const { massDamping, stiffnessDamping, internalDamping, torque } = mesh.elements[element.index].segment;
  const twisted = torque ? torqueStiffness(length) : undefined;
  const spin = speed * mesh.shaft.speedRatio;
  let xRe = 0,
    xIm = 0,
    yRe = 0,
    yIm = 0;
  for (let row = 4; row <= 12; row += 8) {
    const weight = row === 4 ? share - 1 : share;
    for (let k = 0; weight !== 0 && k < 4; k++) {
      const at = 4 * ends[k];
      const strain = weight * elastic[row + k];
      const gyroscopic = weight * frequency * spin * polar[row + k];
      const direct = strain + weight * (geometric[row + k] - frequency * frequency * mass[row + k]);
      const viscous = frequency * (weight * massDamping * mass[row + k] + (stiffnessDamping + internalDamping) * strain);
      const cross = spin * internalDamping * strain - (twisted ? weight * torque * twisted[row + k] : 0);
      const x0 = motion[at],
        x1 = motion[at + 1],
        y0 = motion[at + 2],
        y1 = motion[at + 3];
      xRe += direct * x0 - viscous * x1 + cross * y0 - gyroscopic * y1 - strain * bow[at];
      xIm += direct * x1 + viscous * x0 + cross * y1 + gyroscopic * y0 - strain * bow[at + 1];
      yRe += direct * y0 - viscous * y1 - cross * x0 + gyroscopic * x1 - strain * bow[at + 2];
      yIm += direct * y1 + viscous * y0 - cross * x1 - gyroscopic * x0 - strain * bow[at + 3];
    }
  }
  return majorAxis(xRe, xIm, yRe, yIm);
}

/** A step below this share of the largest moment is not worth keeping. */
const LEAST_STEP = 1e-6;

export function deflectedShape(stations: Station[], part: Order, speed: number): DeflectedShape {
  const shape: DeflectedShape = { speed, ratio: part.order, x: { re: [], im: [] }, y: { re: [], im: [] }, moment: [] };
  // About seven digits of the largest motion draw any shape, and keep a saved result short.
  const scale = 10 ** Math.min(22, Math.max(0, 8 - Math.ceil(Math.log10(part.size))));
  const value = (station: Station, offset: number): number => Math.round(valueAt(station, part.motion, 4, offset) * scale) / scale + 0;
  for (const station of stations) {
    shape.x.re.push(value(station, 0));
    shape.x.im.push(value(station, 1));
    shape.y.re.push(value(station, 2));
    shape.y.im.push(value(station, 3));
    shape.moment.push(bendingMoment(station, part, speed, part.order * speed));
  }
  const least = LEAST_STEP * shape.moment.reduce((most, moment) => Math.max(most, moment), 0);
  const momentSteps = stations.flatMap(({ before }, station) => {
    const left = before && bendingMoment(before, part, speed, part.order * speed);
    return left !== undefined && Math.abs(left - shape.moment[station]) > least ? [{ station, left }] : [];
  });
  return momentSteps.length > 0 ? { ...shape, momentSteps } : shape;
}
