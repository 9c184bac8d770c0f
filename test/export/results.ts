/** Real results of every kind, and of a study. */
import { films } from '../present/models';
import { solved } from '../present/solved';

export const MODEL = `let k = 1 MN/m
shaft main { segment { length: 1.5 m, od: 50 mm, material: steel, elements: 6 } }
disk fan at 0.5 m { od: 280 mm, width: 70 mm, material: steel }
bearing left at main.start { kxx: k, kyy: 0.8 * k, cxx: 300 N*s/m }
bearing right at main.end { speed: [0, 20000] rpm, kxx: [1, 2] MN/m, cxx: 300 N*s/m }
unbalance at fan { magnitude: 500 g*mm }
probe __proto__ at fan { angle: 45 deg }
`;

const ANALYSES = `analysis static {}
analysis modal { speed: 3000 rpm, modes: 4 }
analysis modal twist { motion: torsional, modes: 2 }
analysis campbell { speed: 0 rpm to 6000 rpm, points: 7, modes: 4 }
analysis critical_speeds { speed: 0 rpm to 6000 rpm }
analysis ucs { stiffness: 0.1 MN/m to 100 MN/m, points: 5, modes: 2 }
analysis frequency_response { frequency: 10 rad/s to 400 rad/s, points: 30, input at fan { dof: x }, output slope at fan { dof: beta } }
analysis unbalance_response { speed: 300 rpm to 6000 rpm, points: 20 }
analysis time_response { speed: 500 rpm to 2000 rpm, duration: 1 s, points: 400 }
analysis stability { speed: 3000 rpm, cross_coupling: 10 kN/m }
analysis api617 { speed: 1800 rpm to 2400 rpm }
analysis modal study { modes: 2, vary k { values: [1, 2, 5] MN/m } }
`;

export const KINDS = [
  'api617',
  'bearing',
  'campbell',
  'critical_speeds',
  'frequency_response',
  'modal',
  'stability',
  'static',
  'time_response',
  'ucs',
  'unbalance_response',
];

let document;

export function everyResult() {
  if (!document) {
    document = solved(MODEL + ANALYSES).document;
    document.analyses.bearing = films().results.bearing;
  }
  return document;
}
