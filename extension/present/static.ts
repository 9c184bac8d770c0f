import type { StaticResult } from '../../solver/results';
import { greatest } from './numbers';
import type { Presenter } from './presenter';
import { quantityText, scaleOf } from './scales';
import { tabulate, type Field } from './table';

/** The value of largest size in the diagrams, and where it is. */
function extreme(result: StaticResult, key: 'deflection' | 'shear' | 'moment'): { value: number; z: number } {
  const points = result.diagrams.flatMap(diagram => diagram[key].map((value, i) => ({ value, z: diagram.z[i] })));
  return greatest(points, point => Math.abs(point.value)) ?? { value: 0, z: 0 };
}

function totalWeight(result: StaticResult): number {
  return [...Object.values(result.weights), ...Object.values(result.shaftWeights)].reduce((sum, weight) => sum + weight, 0);
}

export const staticPresenter: Presenter<StaticResult> = {
  title: 'Static',

  headline: (result, display) => `weight ${quantityText(totalWeight(result), 'force', display)}`
    + ` · largest deflection ${quantityText(Math.abs(extreme(result, 'deflection').value), 'displacement', display)}`,

  keyFigures(result, display) {
    const extremes = [['deflection', 'displacement'], ['shear', 'force'], ['moment', 'moment']] as const;
    return [
      { label: 'Weight', text: quantityText(totalWeight(result), 'force', display) },
      ...extremes.map(([key, quantity]) => {
        const { value, z } = extreme(result, key);
        return { label: `Largest ${key}`, text: `${quantityText(value, quantity, display)} at ${quantityText(z, 'position', display)}` };
      }),
    ];
  },

  tables(result, display) {
    const force = scaleOf('force', display);
    const named = (label: string): Field<[string, number]>[] => [['Name', ([name]) => name], [label, ([, value]) => value, force]];
    const reactions = Object.entries(result.reactions);
    const weights = [...Object.entries(result.shaftWeights), ...Object.entries(result.weights)];
    return [
      tabulate({ id: 'reactions', title: 'Bearing reactions' }, reactions, named('Upward force'), ([name]) => ({ name })),
      tabulate({ id: 'weights', title: 'Weights' }, weights, named('Weight'), ([name]) => ({ name })),
      tabulate({ id: 'along-shaft', title: 'Along the shaft', series: true }, result.z, [
        ['Shaft', (_, i) => result.shaft[i]],
        ['z', z => z, scaleOf('position', display)],
        ['Deflection', (_, i) => result.deflection[i], scaleOf('displacement', display)],
        ['Shear', (_, i) => result.shear[i], force],
        ['Bending moment', (_, i) => result.moment[i], scaleOf('moment', display)],
      ]),
    ];
  },

  metrics: (result, display) => [
    { label: 'Largest deflection', kind: 'Deflection', value: extreme(result, 'deflection').value, scale: scaleOf('displacement', display) },
    { label: 'Largest moment', kind: 'Bending moment', value: extreme(result, 'moment').value, scale: scaleOf('moment', display) },
    ...Object.entries(result.reactions)
      .map(([name, value]) => ({ label: `Reaction at ${name}`, kind: 'Reaction', value, scale: scaleOf('force', display) })),
  ],
};
