import type { ModalResult } from '../../../solver/results';
import { modeFigures, rootLabel } from '../../views/shapes';
import { choose, listed, TABLES, type View } from '../../views/view';

export const modalView: View<ModalResult> = {
  switches: ['speed', 'frequency', 'system'],
  blocks(result, context) {
    const titles = result.modes.map((mode, i) => `Mode ${i + 1}: ${rootLabel(mode, context.display)}`);
    return [
      TABLES,
      ...choose({ id: 'mode', label: 'Mode', options: listed(titles) }, context, i =>
        modeFigures(titles[i], result.modes[i].shape, result, context, true),
      ),
    ];
  },
};
