/** The powers of kilogram, metre, second, radian and kelvin. */
export type Dimension = readonly [mass: number, length: number, time: number, angle: number, temperature: number];

export const DIMENSIONS = {
  number: [0, 0, 0, 0, 0],
  angle: [0, 0, 0, 1, 0],
  length: [0, 1, 0, 0, 0],
  area: [0, 2, 0, 0, 0],
  volume: [0, 3, 0, 0, 0],
  mass: [1, 0, 0, 0, 0],
  time: [0, 0, 1, 0, 0],
  speed: [0, 0, -1, 1, 0],
  rate: [0, 0, -1, 0, 0],
  velocity: [0, 1, -1, 0, 0],
  acceleration: [0, 1, -2, 0, 0],
  density: [1, -3, 0, 0, 0],
  inertia: [1, 2, 0, 0, 0],
  unbalance: [1, 1, 0, 0, 0],
  force: [1, 1, -2, 0, 0],
  torque: [1, 2, -2, 0, 0],
  pressure: [1, -1, -2, 0, 0],
  viscosity: [1, -1, -1, 0, 0],
  power: [1, 2, -3, 0, 0],
  stiffness: [1, 0, -2, 0, 0],
  damping: [1, 0, -1, 0, 0],
  angularStiffness: [1, 2, -2, -1, 0],
  angularDamping: [1, 2, -1, -1, 0],
  energy: [1, 2, -2, 0, 0],
  kinematicViscosity: [0, 2, -1, 0, 0],
  temperature: [0, 0, 0, 0, 1],
  specificHeat: [0, 2, -2, 0, -1],
  conductivity: [1, 1, -3, 0, -1],
  convection: [1, 0, -3, 0, -1],
} as const satisfies Record<string, Dimension>;

export type DimensionName = keyof typeof DIMENSIONS;

/** Powers may be fractions, after a root. */
export const samePower = (a: number, b: number): boolean => Math.abs(a - b) < 1e-9;

/** Radians are left out, as in physics: unbalance times speed squared is a force, and N·m serves for N·m/rad. */
export function sameDimension(a: Dimension, b: Dimension): boolean {
  return samePower(a[0], b[0]) && samePower(a[1], b[1]) && samePower(a[2], b[2]) && samePower(a[4], b[4]);
}

export function identicalDimension(a: Dimension, b: Dimension): boolean {
  return sameDimension(a, b) && samePower(a[3], b[3]);
}

/** The dimension of a·b^power. */
export function combine(a: Dimension, b: Dimension, power: number): Dimension {
  return [a[0] + b[0] * power, a[1] + b[1] * power, a[2] + b[2] * power, a[3] + b[3] * power, a[4] + b[4] * power];
}

export function dimensionName(dimension: Dimension): DimensionName | undefined {
  const names = Object.keys(DIMENSIONS) as DimensionName[];
  return (
    names.find(name => identicalDimension(DIMENSIONS[name], dimension)) ?? names.find(name => sameDimension(DIMENSIONS[name], dimension))
  );
}
