import type { StaticPlane, StaticResult } from '../../../solver/results';
import type { Display } from '../../present/display';
import type { KeyFigureDefinition, Metric } from '../../present/key-figures';
import { greatest } from '../../present/numbers';
import type { Presenter } from '../../present/presenter';
import { quantityText, scaleOf, type Quantity } from '../../present/scales';
import { staticCsv, staticTables } from './tables';

/** The value of largest size in the diagrams, and where it is. */
function extreme(result: StaticPlane, key: 'deflection' | 'shear' | 'moment'): { value: number; z: number } {
  const points = result.diagrams.flatMap(diagram => diagram[key].map((value, i) => ({ value, z: diagram.z[i] })));
  return greatest(points, point => Math.abs(point.value)) ?? { value: 0, z: 0 };
}

function totalWeight(result: StaticResult): number {
  return [...Object.values(result.weights), ...Object.values(result.shaftWeights)].reduce((sum, weight) => sum + weight, 0);
}

/** The size of the resultant of both planes, where it is largest. */
function resultant(result: StaticResult, key: 'deflection' | 'shear' | 'moment'): { value: number; z: number } {
  const { horizontal } = result;
  if (!horizontal) return extreme(result, key);
  const diagrams = result.diagrams.map((diagram, d) => ({
    ...diagram,
    [key]: diagram[key].map((value, i) => Math.hypot(value, horizontal.diagrams[d][key][i])),
  }));
  return extreme({ ...result, diagrams }, key);
}

function bearingsText({ bearingModel = 'rigid', speed }: StaticResult, display: Display): string {
  return speed ? `${bearingModel}, at ${quantityText(speed, 'speed', display)}` : bearingModel;
}

/** Its value is a magnitude. The text of a single plane's has the sign too. */
function largestFigure(key: 'deflection' | 'shear' | 'moment', quantity: Quantity): KeyFigureDefinition<StaticResult> {
  return {
    label: ({ horizontal }) => `Largest ${horizontal ? 'resultant ' : ''}${key}`,
    quantity,
    value: result => Math.abs(resultant(result, key).value),
    text(result, display) {
      const { value, z } = resultant(result, key);
      return `${quantityText(value, quantity, display)} at ${quantityText(z, 'position', display)}`;
    },
  };
}

export const staticPresenter: Presenter<StaticResult> = {
  title: 'Static',

  headline: (result, display) =>
    `weight ${quantityText(totalWeight(result), 'force', display)}` +
    ` · largest deflection ${quantityText(Math.abs(resultant(result, 'deflection').value), 'displacement', display)}` +
    (result.bearingModel === 'flexible' ? ' · flexible bearings' : ''),

  keyFigures: {
    weight: { label: 'Weight', quantity: 'force', value: totalWeight },
    largest_deflection: largestFigure('deflection', 'displacement'),
    largest_shear: largestFigure('shear', 'force'),
    largest_moment: largestFigure('moment', 'moment'),
    bearings: { label: 'Bearings', text: bearingsText },
  },

  // Unlike the key figures, these are of one plane each, and signed.
  metrics(result, display) {
    const reactions = (plane: StaticPlane | undefined, label: string): Metric[] =>
      Object.entries(plane?.reactions ?? {}).map(([name, value]) => ({
        label: `${label} at ${name}`,
        kind: 'Reaction',
        value,
        scale: scaleOf('force', display),
      }));
    const [deflection, moment] = [extreme(result, 'deflection').value, extreme(result, 'moment').value];
    const largest = [
      { label: 'Largest deflection', kind: 'Deflection', value: deflection, scale: scaleOf('displacement', display) },
      { label: 'Largest moment', kind: 'Bending moment', value: moment, scale: scaleOf('moment', display) },
    ];
    return [
      ...largest,
      ...reactions(result, 'Reaction'),
      ...reactions(result.horizontal, 'Horizontal reaction'),
      ...(result.horizontal ? [result.horizontal] : []).flatMap(plane => [
        { ...largest[0], label: 'Largest horizontal deflection', value: extreme(plane, 'deflection').value },
        { ...largest[1], label: 'Largest horizontal moment', value: extreme(plane, 'moment').value },
      ]),
    ];
  },

  tables: staticTables,
  csv: staticCsv,
};
