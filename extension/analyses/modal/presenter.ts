import type { ModalResult, Root } from '../../../solver/results';
import { greatest } from '../../present/numbers';
import type { Presenter } from '../../present/presenter';
import { isUnstable, rootMark } from '../../present/roots';
import { quantityText, scaleOf } from '../../present/scales';
import { modalCsv, modalTables } from './tables';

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

function firstMode({ modes }: ModalResult): Root | undefined {
  return modes.find(mode => mode.wd > 0);
}

function leastLogDec({ modes, unstableAbove }: ModalResult): number | null {
  return greatest([...modes, ...unstableAbove], root => (root.logDec === null ? null : -root.logDec))?.logDec ?? null;
}

export const modalPresenter: Presenter<ModalResult> = {
  title: 'Modes',

  headline(result, display) {
    const first = firstMode(result);
    return `${first ? `first mode ${quantityText(first.wd, 'frequency', display)}` : 'no oscillating mode'} · ${stability(result)}`;
  },

  keyFigures: {
    speed: { label: 'Speed', quantity: 'speed', value: result => result.speed },
    first_frequency: { quantity: 'frequency', value: result => firstMode(result)?.wn },
    first_damped_frequency: {
      label: ({ motion }) => `First ${motion} mode`,
      quantity: 'frequency',
      value: result => firstMode(result)?.wd,
      absent: 'none',
    },
    least_log_decrement: {
      label: 'Least log decrement',
      quantity: 'number',
      value: leastLogDec,
      tone: result => rootMark({ logDec: leastLogDec(result) }).tone,
    },
    rigid_body_modes: {
      label: 'Rigid-body modes',
      quantity: 'number',
      value: result => result.rigidBodyModes,
      text: ({ rigidBodyModes }) => (rigidBodyModes > 0 ? String(rigidBodyModes) : undefined),
    },
    stability_checked_up_to: {
      label: 'Stability checked up to',
      quantity: 'frequency',
      value: ({ stable, searchedUpTo }) => (stable && searchedUpTo) || null,
    },
    stability: {
      label: 'Stability',
      text: stability,
      tone: result => (!result.stable ? 'bad' : stability(result) === 'stable' ? 'good' : undefined),
    },
  },

  metrics: (result, display) =>
    result.modes.flatMap((mode, i) => [
      { label: `Mode ${i + 1} wd`, kind: 'Damped natural frequency', value: mode.wd, scale: scaleOf('frequency', display) },
      { label: `Mode ${i + 1} log decrement`, kind: 'Log decrement', value: mode.logDec, scale: scaleOf('number', display) },
    ]),

  tables: modalTables,
  csv: modalCsv,
};
