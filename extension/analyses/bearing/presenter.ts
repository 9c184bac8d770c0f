import type { BearingResult } from '../../../solver/results/bearing';
import type { Display } from '../../present/display';
import type { KeyFigureDefinition, Metric } from '../../present/key-figures';
import { counted, greatest } from '../../present/numbers';
import type { Presenter } from '../../present/presenter';
import { coefficientQuantity, quantityText, rangeText, scaleOf } from '../../present/scales';
import { coefficientsOf, greatestTotal, JUDGED, OPERATING, worst, worstOf, type JudgedKey } from './sheet';
import { bearingCsv, bearingTables } from './tables';

function worstFigure(key: JudgedKey): KeyFigureDefinition<BearingResult> {
  const { label, quantity } = OPERATING[key];
  return {
    label,
    quantity,
    value: result => worst(result, key)?.value,
    text(result, display) {
      const found = worst(result, key);
      return found && `${quantityText(found.value, quantity, display)} in ${found.name} at ${quantityText(found.speed, 'speed', display)}`;
    },
  };
}

function totalFigure(key: 'powerLoss' | 'flow', label: string): KeyFigureDefinition<BearingResult> {
  const { quantity } = OPERATING[key];
  return {
    label,
    quantity,
    value: result => greatestTotal(result, key)?.value,
    text(result, display) {
      const found = greatestTotal(result, key);
      return found && `${quantityText(found.value, quantity, display)} at ${quantityText(found.speed, 'speed', display)}`;
    },
  };
}

function speedRange({ speeds }: BearingResult, display: Display): string {
  return rangeText(greatest(speeds, speed => -speed) ?? 0, greatest(speeds, speed => speed) ?? 0, scaleOf('speed', display));
}

/** Each bearing's worst figures, and its direct coefficients at the top speed. */
function metrics({ bearings, speeds }: BearingResult, display: Display): Metric[] {
  const top = greatest(speeds.keys(), i => Math.abs(speeds[i])) ?? 0;
  return Object.entries(bearings).flatMap(([name, sheet]) => [
    ...JUDGED.filter(key => sheet[key]).map((key): Metric => {
      const { label, quantity } = OPERATING[key];
      return { label: `${label} of ${name}`, kind: label, value: worstOf(sheet, key) ?? null, scale: scaleOf(quantity, display) };
    }),
    ...coefficientsOf(sheet)
      .filter(([coefficient]) => coefficient[1] === coefficient[2])
      .map(([coefficient, values]): Metric => ({
        label: `${coefficient} of ${name} at the top speed`,
        kind: coefficient.startsWith('k') ? 'Stiffness' : 'Damping',
        value: values[top],
        scale: scaleOf(coefficientQuantity(coefficient), display),
      })),
  ]);
}

export const bearingPresenter: Presenter<BearingResult> = {
  title: 'Bearing data sheet',

  headline(result, display) {
    const [film, heat, loss] = [worst(result, 'minFilm'), worst(result, 'maxTemperature'), greatestTotal(result, 'powerLoss')];
    if (!film) return `coefficients of ${counted(Object.keys(result.bearings).length, 'damper')}`;
    return [
      `least film ${quantityText(film.value, 'film', display)}`,
      heat && `pads up to ${quantityText(heat.value, 'temperature', display)}`,
      loss && `loss up to ${quantityText(loss.value, 'power', display)}`,
    ]
      .filter(Boolean)
      .join(' · ');
  },

  keyFigures: {
    least_film: worstFigure('minFilm'),
    peak_pressure: worstFigure('maxPressure'),
    peak_temperature: worstFigure('maxTemperature'),
    power_loss: totalFigure('powerLoss', 'Total power loss'),
    side_flow: totalFigure('flow', 'Total side flow'),
    speed_range: { label: 'Speed', text: speedRange },
  },

  metrics,
  tables: bearingTables,
  csv: bearingCsv,
};
