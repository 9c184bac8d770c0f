/** The forces inside a machine that whirls steadily. */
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

/** The largest bending moment over a turn: the end moments of the station's element, its own inertia included, joined by a line. */
function bendingMoment({ element }: Station, { motion, bow }: Order, speed: number, frequency: number): number {
  if (!element) return 0;
  const {
    matrices: { elastic, geometric, mass, polar },
    ends,
    share,
    mesh,
  } = element;
  const spin = frequency * speed * mesh.shaft.speedRatio;
  let xRe = 0,
    xIm = 0,
    yRe = 0,
    yIm = 0;
  for (let row = 4; row <= 12; row += 8) {
    const weight = row === 4 ? share - 1 : share;
    for (let k = 0; weight !== 0 && k < 4; k++) {
      const at = 4 * ends[k];
      const strain = weight * elastic[row + k];
      const gyroscopic = weight * spin * polar[row + k];
      const direct = strain + weight * (geometric[row + k] - frequency * frequency * mass[row + k]);
      xRe += direct * motion[at] - gyroscopic * motion[at + 3] - strain * bow[at];
      xIm += direct * motion[at + 1] + gyroscopic * motion[at + 2] - strain * bow[at + 1];
      yRe += direct * motion[at + 2] + gyroscopic * motion[at + 1] - strain * bow[at + 2];
      yIm += direct * motion[at + 3] - gyroscopic * motion[at] - strain * bow[at + 3];
    }
  }
  return majorAxis(xRe, xIm, yRe, yIm);
}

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
  return shape;
}
