import assert from 'node:assert/strict';

/** A Jeffcott rotor: one mass at mid-span of a massless Euler-Bernoulli shaft on two springs. */
export const MACHINE = `let k = 1 MN/m
material light { density: 0, E: 200 GPa, poisson: 0.3 }

shaft main {
  material: light
  segment { length: 1 m, od: 50 mm, shear: none }
}

disk wheel at main.mid { mass: 50 kg }

bearing left at main.start { kxx: k }
bearing right at main.end { like: left }
`;

export const MODES = 'analysis modal modes { modes: 2 }\n';
export const WEIGHT = 'analysis static weight {}\n';
export const JEFFCOTT = `${MACHINE}\n${MODES}\n${WEIGHT}`;

/** In rad/s, by the closed form: the shaft's 48·EI/L³ in series with the two bearings. */
export function naturalFrequency(k = 1e6, mass = 50) {
  const shaft = (48 * 200e9 * Math.PI * 0.05 ** 4) / 64;
  return Math.sqrt(1 / (1 / shaft + 1 / (2 * k)) / mass);
}

export const RPM = Math.PI / 30;

/** The same with light damping, and an audit whose operating range holds the resonance: it must fail its separation margin. */
export const FAILING_AUDIT = `${MACHINE.replace('kxx: k', 'kxx: k, cxx: 300 N*s/m')}
probe tip at wheel {}
analysis api617 audit { speed: 1300 rpm to 1700 rpm }
`;

/** The same on a speed table that ends below the analysis's speed. */
export const EXTRAPOLATED = `${MACHINE.replace('kxx: k', 'speed: [0, 1000] rpm, kxx: [1, 2] MN/m')}
analysis modal fast { speed: 3000 rpm, modes: 2 }
`;

/** Takes minutes, so it is certain to be under way when it is cancelled. */
export const LONG_SOLVE = `shaft main { material: steel, segment { length: 2 m, od: 50 mm, elements: 1000 } }
bearing left at main.start { kxx: 1 MN/m, cxx: 100 N*s/m }
bearing right at main.end { like: left }
analysis campbell long { speed: 0 rpm to 60000 rpm, points: 200, modes: 60 }
`;

export const lineOf = (text: string, part: string) => text.split('\n').findIndex(line => line.includes(part)) + 1;

export function assertClose(actual: number, expected: number, tolerance = 1e-6) {
  assert.ok(Math.abs(actual / expected - 1) < tolerance, `got ${actual}, expected ${expected}`);
}

export const SHAFT_SHEET = `length (mm),od (mm),id (mm),density (kg/m^3),E (GPa),G (GPa)
500,50,0,7810,211,81.2
500,50,0,7810,211,81.2
`;

export const BEARING_SHEET = 'speed (rpm),kxx (MN/m),cxx (N*s/m)\n0,1,300\n9000,2,300\n';
