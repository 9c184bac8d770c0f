import type { Material } from '../../solver/model/machine';

type BuiltIn = Material & { help: string };

const metal = (name: string, help: string, density: number, E: number, poisson: number): BuiltIn => ({
  name,
  help,
  density,
  E,
  G: E / (2 * (1 + poisson)),
});

/** Nominal figures at room temperature. */
const MATERIALS: BuiltIn[] = [
  { name: 'steel', help: 'Carbon and low-alloy steel', density: 7810, E: 211e9, G: 81.2e9 },
  metal('stainless_steel', 'Austenitic stainless steel, as AISI 304', 8000, 193e9, 0.29),
  metal('cast_iron', 'Grey cast iron', 7200, 110e9, 0.26),
  metal('aluminium', 'Wrought aluminium alloy, as 6061', 2700, 68.9e9, 0.33),
  metal('aluminum', 'The same as aluminium', 2700, 68.9e9, 0.33),
  metal('titanium', 'Titanium alloy, as Ti-6Al-4V', 4430, 113.8e9, 0.342),
  metal('inconel', 'Nickel superalloy, as Inconel 718', 8190, 200e9, 0.294),
  metal('copper', 'Copper', 8940, 117e9, 0.34),
  metal('brass', 'Brass', 8500, 100e9, 0.34),
  metal('bronze', 'Tin bronze', 8800, 110e9, 0.34),
];

export const BUILT_IN_MATERIALS: ReadonlyMap<string, BuiltIn> = new Map(MATERIALS.map(material => [material.name, material]));
