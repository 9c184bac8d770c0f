import type { Lubricant, Oil } from './oil-film';

/** Of an oil that is given by its viscosity alone, in kg/m³. */
const PLAIN_DENSITY = 860;
/** Walther's law is written in mm²/s, and adds this many of them. */
const MM2_PER_S = 1e-6;
const WALTHER_SHIFT = 0.7;

/** The dynamic viscosity at a temperature in K, by Walther's law: ln ln(ν + 0.7) is linear in ln T. */
export function viscosityAt({ viscosity, temperature: [first, second], density }: Lubricant, temperature: number): number {
  const [a, b] = viscosity.map(value => Math.log(Math.log(value / density / MM2_PER_S + WALTHER_SHIFT)));
  const share = Math.log(temperature / first) / Math.log(second / first);
  return (Math.exp(Math.exp(a + share * (b - a))) - WALTHER_SHIFT) * MM2_PER_S * density;
}

/** The dynamic viscosity of the oil as it is supplied. */
export function viscosityOf(oil: Oil): number {
  return 'viscosity' in oil ? oil.viscosity : viscosityAt(oil.lubricant, oil.temperature);
}

export function densityOf(oil: Oil): number {
  return 'viscosity' in oil ? PLAIN_DENSITY : oil.lubricant.density;
}
