import type { StaticPlane, StaticResult } from '../../../solver/results';
import { alongShaftFigure } from '../../plots/along-shaft';
import type { Figure } from '../../plots/figure';
import { largest } from '../../present/numbers';
import { scaleOf } from '../../present/scales';
import { TABLES, type Context, type View } from '../../views/view';
import { freeBodyFigure } from './free-body-plot';

const DIAGRAMS = [
  { key: 'deflection', y: 'Deflection', x: 'Horizontal deflection', label: 'Deflection', quantity: 'displacement' },
  { key: 'shear', y: 'Shear', x: 'Horizontal shear', label: 'Shear force', quantity: 'force' },
  {
    key: 'moment',
    y: 'Bending moment, positive when sagging',
    x: 'Horizontal moment, positive when bowed to −x',
    label: 'Bending moment',
    quantity: 'moment',
  },
] as const;

/** Horizontal reactions below this share of the vertical ones are rounding. */
const NO_FORCE = 1e-6;

function isPushed(horizontal: StaticPlane, vertical: StaticPlane): boolean {
  return largest(Object.values(horizontal.reactions)) > NO_FORCE * largest(Object.values(vertical.reactions));
}

function planeFigures(result: StaticResult, plane: StaticPlane, direction: 'x' | 'y', context: Context): Figure[] {
  return [
    freeBodyFigure(result, direction, context),
    ...DIAGRAMS.map(({ key, label, quantity, ...titles }) => ({
      ...alongShaftFigure(
        {
          id: direction === 'y' ? key : `horizontal-${key}`,
          title: titles[direction],
          label: key === 'deflection' ? `${label} ${direction}` : label,
          scale: scaleOf(quantity, context.display),
          comparable: true,
          shafts: plane.diagrams.map(line => ({ name: line.shaft, z: line.z, values: line[key] })),
        },
        context,
      ),
      wide: key === 'deflection',
    })),
  ];
}

export const staticView: View<StaticResult> = {
  switches: ['displacement', 'system'],
  blocks(result, context) {
    const { horizontal } = result;
    // A journal moves sideways under a vertical load too, so the plane may have a deflection and no force.
    const loaded = horizontal && (result.forces?.some(({ x }) => x !== 0) || isPushed(horizontal, result));
    const sideways = horizontal ? planeFigures(result, horizontal, 'x', context) : [];
    return [
      ...planeFigures(result, result, 'y', context),
      ...sideways.filter(({ id }) => loaded || id === 'horizontal-deflection'),
      TABLES,
    ];
  },
};
