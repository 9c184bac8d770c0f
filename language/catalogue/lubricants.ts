import type { Lubricant } from '../../solver/model/oil-film';
import { ICE_POINT } from '../units/symbols';
import { POSITIVE, quantity, REQUIRED_POSITIVE, type BlockSpec } from './spec';

const MINERAL_OIL = { density: 860, specificHeat: 1950, conductivity: 0.13 };

type BuiltIn = Lubricant & { help: string };

/** From the kinematic viscosities at 40 °C, which is the grade, and at 100 °C, in mm²/s. */
const isoGrade = (grade: number, hot: number): BuiltIn => ({
  name: `iso_vg${grade}`,
  help: `Mineral turbine oil of ISO viscosity grade ${grade}`,
  viscosity: [grade * 1e-6 * MINERAL_OIL.density, hot * 1e-6 * MINERAL_OIL.density],
  temperature: [ICE_POINT + 40, ICE_POINT + 100],
  ...MINERAL_OIL,
});

export const BUILT_IN_OILS: ReadonlyMap<string, BuiltIn> = new Map(
  [isoGrade(32, 5.4), isoGrade(46, 6.8), isoGrade(68, 8.7)].map(oil => [oil.name, oil]),
);

export const lubricant = {
  help: "An oil for a bearing's `oil` to name. Its viscosity follows Walther's law through two points.",
  name: 'required',
  properties: {
    viscosity: quantity('viscosity', '[32, 5.4] cSt', 'The viscosity at each of the two temperatures: dynamic, or kinematic.', {
      ...REQUIRED_POSITIVE,
      shapes: ['list'],
      orDimension: 'kinematicViscosity',
    }),
    temperature: quantity('temperature', '[40, 100] degC', 'The two temperatures.', { ...REQUIRED_POSITIVE, shapes: ['list'] }),
    density: quantity('density', '860 kg/m^3', 'The density, at every temperature.', {
      ...POSITIVE,
      default: MINERAL_OIL.density,
      typical: [600, 2000],
    }),
    specific_heat: quantity('specificHeat', '1950 J/kg/K', 'The specific heat capacity.', {
      ...POSITIVE,
      default: MINERAL_OIL.specificHeat,
      typical: [800, 5000],
    }),
    conductivity: quantity('conductivity', '0.13 W/m/K', 'The thermal conductivity.', {
      ...POSITIVE,
      default: MINERAL_OIL.conductivity,
      typical: [0.05, 1],
    }),
  },
  starter: ['viscosity', 'temperature'],
} as const satisfies BlockSpec;
