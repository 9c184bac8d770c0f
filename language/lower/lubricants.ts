import type { Lubricant } from '../../solver/model/oil-film';
import { BUILT_IN_OILS } from '../catalogue/lubricants';
import { formatQuantity } from '../units/quantities';
import { isOfDimension } from '../values/value';
import type { Context, Lowered } from './context';
import type { Reading } from './reading';

/** In m²/s. Walther's law takes ln ln(ν + 0.7 mm²/s), which has no value below this. */
const THINNEST = 0.3e-6;

/** As a `lubricant` block gives it, without its help. */
export function builtInOil(name: string): Lubricant {
  const { viscosity, temperature, density, specificHeat, conductivity } = BUILT_IN_OILS.get(name)!;
  return { name, viscosity: [...viscosity], temperature: [...temperature], density, specificHeat, conductivity };
}

export function lowerLubricant(reading: Reading<'lubricant'>, { problems, evaluator }: Context): Lubricant | undefined {
  const base = reading.builtIn === undefined ? undefined : builtInOil(reading.builtIn);
  const odd = (['viscosity', 'temperature'] as const).find(name => reading.has(name) && reading.get(name).length !== 2);
  if (odd) {
    const message = `\`${odd}\` takes two values, such as \`${reading.spec(odd)!.example}\`, but has ${reading.get(odd).length}.`;
    return problems.report('table-length', reading.blame(odd), message);
  }
  const density = reading.get('density'),
    temperature = reading.find('temperature') ?? base!.temperature;
  const kinematic = isOfDimension(evaluator.evaluate(reading.setting('viscosity')?.node.value), 'kinematicViscosity');
  // A grade is a kinematic viscosity, so a built-in oil keeps that at another density.
  const viscosity =
    reading.find('viscosity')?.map(each => (kinematic ? each * density : each)) ??
    base!.viscosity.map(each => (each / base!.density) * density);
  if (Math.abs(temperature[0] - temperature[1]) < 1e-6) {
    return problems.report('out-of-range', reading.blame('temperature'), 'The two values of `temperature` must differ.');
  }
  const [cool, warm] = temperature[0] < temperature[1] ? [0, 1] : [1, 0];
  if (viscosity[warm] > viscosity[cool]) {
    const [from, to] = [cool, warm].map(i => formatQuantity(temperature[i], 'temperature'));
    const message = `An oil thins as it warms, but this one is thicker at ${to} than at ${from}. Are the two values swapped?`;
    return problems.report('out-of-range', reading.blame('viscosity', 'temperature'), message);
  }
  if (viscosity[warm] / density <= THINNEST) {
    const [least, found] = [THINNEST, viscosity[warm] / density].map(each => formatQuantity(each, 'kinematicViscosity'));
    const message = `Walther's law needs a viscosity above ${least}, but this one falls to ${found}.`;
    return problems.report('out-of-range', reading.blame('viscosity', 'density'), message);
  }
  return {
    name: reading.name,
    viscosity: [viscosity[cool], viscosity[warm]],
    temperature: [temperature[cool], temperature[warm]],
    density,
    specificHeat: reading.get('specific_heat'),
    conductivity: reading.get('conductivity'),
  };
}

/** The lubricant that a block's `oil` names. */
export function lubricantOf(reading: Reading, lubricants: Lowered<'lubricant', Lubricant>, { readings }: Context): Lubricant | undefined {
  const named = reading.setting('oil')?.value;
  return typeof named === 'string'
    ? builtInOil(named)
    : typeof named === 'object' && 'block' in named
      ? lubricants.get(readings.get(named)!)
      : undefined;
}
