import type { Api617Result } from '../../../solver/results';
import { choose, listed, TABLES, type View } from '../../views/view';
import { auditFigure } from './plot';

export const api617View: View<Api617Result> = {
  switches: ['speed', 'displacement', 'angle', 'axes', 'system'],
  blocks(result, context) {
    const { cases } = result;
    return [
      ...choose({ id: 'case', label: 'Unbalance case', options: listed(cases.map(({ name }) => name)) }, context, i =>
        Object.keys(cases[i].probes).length > 0 ? [auditFigure(result, cases[i], context)] : [],
      ),
      TABLES,
    ];
  },
};
