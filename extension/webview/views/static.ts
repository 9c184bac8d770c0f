import type { StaticResult } from '../../../solver/results';
import { scaleOf } from '../../present/scales';
import { alongShaftFigure } from '../figures/along-shaft';
import { freeBodyFigure } from '../figures/free-body';
import { TABLES, type View } from './view';

const DIAGRAMS = [
  { id: 'deflection', title: 'Deflection', label: 'Deflection y', quantity: 'displacement' },
  { id: 'shear', title: 'Shear', label: 'Shear force', quantity: 'force' },
  { id: 'moment', title: 'Bending moment, positive when sagging', label: 'Bending moment', quantity: 'moment' },
] as const;

export const staticView: View<StaticResult> = {
  switches: ['displacement', 'system'],
  blocks: (result, context) => [
    freeBodyFigure(result, context),
    ...DIAGRAMS.map(({ quantity, ...diagram }) => ({
      ...alongShaftFigure({
        ...diagram, scale: scaleOf(quantity, context.display), comparable: true,
        shafts: result.diagrams.map(line => ({ name: line.shaft, z: line.z, values: line[diagram.id] })),
      }, context),
      wide: diagram.id === 'deflection',
    })),
    TABLES,
  ],
};
