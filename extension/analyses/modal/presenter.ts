import type { ModalResult } from '../../../solver/results';
import { coefficientTables } from '../../present/bearings';
import { formatNumber, greatest } from '../../present/numbers';
import type { KeyFigure, Presenter } from '../../present/presenter';
import { isUnstable, rootFields, rootMark } from '../../present/roots';
import { quantityText, scaleOf } from '../../present/scales';
import { tabulate } from '../../present/table';

function stability(result: ModalResult): string {
  if (result.stable) {
    const undamped = result.modes.flatMap((mode, i) => (mode.dampingRatio === 0 ? [i + 1] : []));
    if (undamped.length === 0) return 'stable';
    return undamped.length === result.modes.length ? 'undamped' : `undamped (mode ${undamped[0]})`;
  }
  const index = result.modes.findIndex(isUnstable);
  if (index >= 0) return `unstable (mode ${index + 1})`;
  return result.unstableAbove.length > 0 ? 'unstable (above the modes listed)' : 'unstable';
}

export const modalPresenter: Presenter<ModalResult> = {
  title: 'Modes',

  headline(result, display) {
    const first = result.modes.find(mode => mode.wd > 0);
    return `${first ? `first mode ${quantityText(first.wd, 'frequency', display)}` : 'no oscillating mode'} · ${stability(result)}`;
  },

  keyFigures(result, display) {
    const first = result.modes.find(mode => mode.wd > 0);
    const figures: KeyFigure[] = [
      { label: 'Speed', text: quantityText(result.speed, 'speed', display) },
      { label: `First ${result.motion} mode`, text: first ? quantityText(first.wd, 'frequency', display) : 'none' },
    ];
    const least = greatest([...result.modes, ...result.unstableAbove], root => (root.logDec === null ? null : -root.logDec));
    if (least) figures.push({ label: 'Least log decrement', text: formatNumber(least.logDec ?? 0), ...rootMark(least) });
    if (result.rigidBodyModes > 0) figures.push({ label: 'Rigid-body modes', text: String(result.rigidBodyModes) });
    if (result.stable && result.searchedUpTo) {
      figures.push({ label: 'Stability checked up to', text: quantityText(result.searchedUpTo, 'frequency', display) });
    }
    const text = stability(result);
    return [...figures, { label: 'Stability', text, ...(!result.stable ? { tone: 'bad' } : text === 'stable' && { tone: 'good' }) }];
  },

  tables(result, display) {
    const apart = [
      { id: 'unstable-above', title: 'Unstable roots above the last mode', roots: result.unstableAbove },
      { id: 'overdamped', title: 'Roots left out for their damping', roots: result.overdamped },
    ].filter(({ roots }) => roots.length > 0);
    return [
      tabulate(
        { id: 'modes', title: 'Modes' },
        result.modes,
        [['Mode', (_, i) => i + 1], ...rootFields(result.modes, display)],
        (root, mode) => ({ ...rootMark(root), select: { mode } }),
      ),
      ...apart.map(({ roots, ...heading }) => tabulate(heading, roots, rootFields(roots, display), rootMark)),
      // Only a bearing from geometry has coefficients that are news to the model's author.
      ...coefficientTables(result.bearings, display).map(table =>
        Object.values(result.bearings).some(curves => curves.load !== undefined) ? table : Object.assign(table, { series: true as const }),
      ),
    ];
  },

  metrics: (result, display) =>
    result.modes.flatMap((mode, i) => [
      { label: `Mode ${i + 1} wd`, kind: 'Damped natural frequency', value: mode.wd, scale: scaleOf('frequency', display) },
      { label: `Mode ${i + 1} log decrement`, kind: 'Log decrement', value: mode.logDec, scale: scaleOf('number', display) },
    ]),
};
