import type { FrequencyResponseResult } from '../../../solver/results';
import { bodeFigure } from '../../plots/bode';
import type { Figure } from '../../plots/figure';
import { polarFigure } from '../../plots/polar';
import { choose, listed, TABLES, type View } from '../../views/view';
import { frequencySweep } from './sweep';

const PLOTS = ['All together', 'Magnitude', 'Phase', 'Polar'];

export const frequencyResponseView: View<FrequencyResponseResult> = {
  switches: ['frequency', 'derivative', 'displacement', 'angle', 'axes', 'system'],
  blocks(result, context) {
    const sweep = frequencySweep(result, context.display);
    // A slope and a deflection cannot share an axis.
    const units = [...new Set(sweep.channels.map(channel => channel.scale.unit))];
    const figures = (plots: number): Figure[] =>
      units.flatMap((unit, u) => {
        const channels = sweep.channels.filter(channel => channel.scale.unit === unit);
        const suffix = u === 0 ? '' : `-${u + 1}`;
        const bode = (id: string, title: string, rows: 'both' | 'magnitude' | 'phase'): Figure =>
          bodeFigure(sweep, { id: id + suffix, title, channels, rows }, context);
        const polar = (): Figure => ({ ...polarFigure(`polar${suffix}`, sweep, channels, context), wide: true });
        switch (PLOTS[plots]) {
          case 'Magnitude':
            return [bode('magnitude', 'Magnitude', 'magnitude')];
          case 'Phase':
            return [bode('phase', 'Phase', 'phase')];
          case 'Polar':
            return [{ ...polar(), height: 460 }];
          default:
            return [bode('bode', 'Magnitude and phase', 'both'), polar()];
        }
      });
    return [...choose({ id: 'plots', label: 'Plots', options: listed(PLOTS), printed: [0] }, context, figures), TABLES];
  },
};
