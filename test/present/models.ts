/** Models for the tests of tables, figures, the panel and the report. */
import { solved, type Solved } from './solved';

const TWO_DISKS = `let k = 1 MN/m
shaft main {
  material: steel
  segment { length: 0.5 m, od: 50 mm, elements: 3 }
  segment middle { length: 0.5 m, od: 60 mm, id: 20 mm, elements: 3, layer { od: 80 mm, id: 60 mm } }
  segment { length: 0.5 m, od: 50 mm to 40 mm, elements: 3 }
}
disk fan at 0.5 m { od: 280 mm, width: 70 mm, material: steel }
disk wheel at 1.0 m { mass: 51.5 kg, Ip: 0.805 kg*m^2, It: 0.424 kg*m^2 }
bearing left at main.start { speed: [0, 3000, 8000] rpm, kxx: [1, 1.2, 1.5] MN/m, kyy: 0.8 * k, cxx: 2 kN*s/m }
bearing right at main.end { kxx: k, kyy: 0.8 * k, cxx: 2 kN*s/m }
seal eye at 0.75 m { kxx: 10 kN/m, cxx: 20 N*s/m }
unbalance at fan { magnitude: 500 g*mm }
probe near at fan { angle: 45 deg }
probe far at wheel { angle: 90 deg }
`;

export const CAMPBELL = `${TWO_DISKS}analysis campbell map { speed: 0 rpm to 6000 rpm, points: 13, modes: 4, harmonics: [1, 2] }\n`;

/** One analysis of each kind, and a study. */
export const EVERY_KIND = `${CAMPBELL}analysis static weight {}
analysis modal modes { speed: 3000 rpm, modes: 4 }
analysis modal twist { motion: torsional, modes: 2 }
analysis critical_speeds criticals { speed: 100 rpm to 6000 rpm }
analysis frequency_response frf {
  frequency: 2 Hz to 120 Hz, speed: 3000 rpm
  input at fan { dof: x }
  output cross at wheel { dof: y }
  output tilt at wheel { dof: beta }
}
analysis unbalance_response coast { speed: 100 rpm to 6000 rpm }
analysis time_response run_up { speed: 0 rpm to 1800 rpm, duration: 3 s }
analysis ucs stiffness { stiffness: 0.1 MN/m to 1 GN/m, modes: 3 }
analysis stability level { speed: 5000 rpm, cross_coupling: 10 kN/m }
analysis api617 audit {
  speed: 1400 rpm to 2000 rpm
  clearance labyrinth at 0.75 m { diametral: 0.4 mm }
}
analysis campbell study { speed: 0 rpm to 6000 rpm, points: 7, modes: 4, vary k { values: [0.5, 1, 4] MN/m } }
`;

/** A 10 kg disk in the middle of a massless Euler-Bernoulli shaft on rigid bearings. */
export const JEFFCOTT = { mass: 10, stiffness: (48 * 200e9 * ((Math.PI * 0.02 ** 4) / 64)) / 0.5 ** 3, unbalance: 1e-4 };

/** `damper` holds the coefficients of a seal at the disk. */
export function jeffcottText(damper: string, analyses: string) {
  return `material light { density: 0 kg/m^3, E: 200 GPa, poisson: 0.3 }
shaft main { segment { length: 0.5 m, od: 20 mm, material: light, shear: none, elements: 2 } }
disk wheel at 0.25 m { mass: 10 kg }
bearing left at main.start { kxx: 1e14 N/m }
bearing right at main.end { like: left }
${damper && `seal damper at wheel { ${damper} }`}
unbalance at wheel { magnitude: 100 g*mm }
probe tip at wheel {}
${analyses}`;
}

export function jeffcott(damper: string, analyses: string) {
  return solved(jeffcottText(damper, analyses));
}

export const TWIN_SPOOL = `shaft inner { segment { length: 0.5 m, od: 30 mm, material: steel, elements: 10 } }
shaft outer { start: 0.15 m, speed_ratio: -1.5, segment { length: 0.25 m, od: 60 mm, id: 50 mm, material: steel, elements: 5 } }
disk fan at 0.1 m on inner { mass: 10.5 kg, Ip: 0.086 kg*m^2, It: 0.043 kg*m^2 }
disk turbine at 0.35 m on outer { mass: 3.5 kg, Ip: 0.026 kg*m^2, It: 0.013 kg*m^2 }
support base { mass: 120 kg, kxx: 200 MN/m, cxx: 3 kN*s/m }
support pedestal { mass: 30 kg, kxx: 80 MN/m, cxx: 500 N*s/m, mount: base }
bearing front at inner.start { kxx: 26 MN/m, cxx: 2 kN*s/m, mount: pedestal }
bearing rear at inner.end { like: front, mount: base }
bearing core at outer.start { kxx: 18 MN/m, cxx: 2 kN*s/m }
bearing intershaft at outer.end { kxx: 9 MN/m, mount: inner }
unbalance at fan { magnitude: 100 g*mm }
unbalance at turbine { magnitude: 100 g*mm }
probe tip at fan {}
analysis campbell map { speed: 0 rpm to 15000 rpm, points: 11, modes: 6 }
analysis unbalance_response coast { speed: 1000 rpm to 15000 rpm }
`;

export const JOURNALS = `shaft main { segment { length: 1.5 m, od: 50 mm, material: steel, elements: 6 } }
disk small at 0.5 m { od: 280 mm, width: 70 mm, material: steel }
disk large at 1.0 m { od: 350 mm, width: 70 mm, material: steel }
bearing left at main.start { type: short_journal, diameter: 100 mm, length: 30 mm, radial_clearance: 0.1 mm, viscosity: 0.1 Pa*s }
bearing right at main.end { like: left }
analysis campbell map { speed: 500 rpm to 5000 rpm, points: 16, modes: 4 }
analysis modal whip { speed: 4000 rpm, modes: 4 }
`;

/** A film of each family: thermal tilting pads, fixed pads, a damper and a thrust bearing. */
export const FILM_MACHINE = `let gap = 80 µm
shaft main { segment { length: 1.5 m, od: 100 mm, material: steel, elements: 6 } }
disk wheel at 0.75 m { mass: 900 kg, Ip: 20 kg*m^2, It: 10 kg*m^2 }
bearing pads at main.start {
  type: tilting_pad, diameter: 100 mm, length: 60 mm, radial_clearance: gap
  preload: 0.3, orientation: between_pads, oil: iso_vg32, oil_temperature: 45 degC
}
bearing dam at main.end {
  type: pressure_dam, diameter: 100 mm, length: 60 mm, radial_clearance: 90 µm, viscosity: 0.015 Pa*s
  dam_depth: 250 µm, dam_arc: 125 deg, mount: cage
}
support cage { mass: 20 kg, kxx: 200 MN/m, type: squeeze_film, diameter: 160 mm, length: 25 mm, radial_clearance: 100 µm, viscosity: 0.015 Pa*s }
bearing collar at 0.25 m {
  type: tapered_land, diameter: 200 mm, inner_diameter: 110 mm, pads: 8, taper: 50 µm, load: 15 kN, viscosity: 0.015 Pa*s
}
`;

export const FILMS = `${FILM_MACHINE}analysis bearing { speed: 3000 rpm to 9000 rpm, points: 4 }\n`;

let sheets: Solved | undefined;

export function films() {
  return (sheets ??= solved(FILMS));
}

let everything: Solved | undefined;

export function everyKind() {
  return (everything ??= solved(EVERY_KIND));
}
