import type { Result, StudyResult } from '../../solver/results';
import { axis, LOGARITHMIC } from '../plots/axes';
import { curve } from '../plots/curve';
import { figure, type Figure, type Look } from '../plots/figure';
import { pick } from '../plots/thin';
import { parameterScale, trends } from './study';

/** A study's key figures against its parameter: one figure for each kind. */
export function trendFigures(written: Result, study: StudyResult, look: Look): Figure[] {
  const parameter = parameterScale(study);
  const all = trends(written, study, look.display);
  const rising = [...study.values.keys()].sort((a, b) => study.values[a] - study.values[b]);
  const values = pick(study.values, rising);
  const decades = values[0] > 0 && values[values.length - 1] >= 100 * values[0];
  // A kind that is zero throughout, such as an undamped rotor's log decrement, gets no figure.
  const groups = new Map(all.filter(trend => trend.values.some(Boolean)).map(trend => [`${trend.kind} ${trend.scale.unit}`, trend]));
  return [...groups.values()].map(({ kind, scale }, g) =>
    figure(look, {
      id: `trend-${g + 1}`,
      title: `${kind} over ${study.parameter}`,
      data: all
        .filter(trend => trend.kind === kind && trend.scale.unit === scale.unit)
        .map((trend, i) =>
          curve(look, trend.label, i, [values, parameter], [pick(trend.values, rising), scale], { mode: 'lines+markers' }),
        ),
      layout: { xaxis: axis(look, study.parameter, parameter, decades ? LOGARITHMIC : {}), yaxis: axis(look, kind, scale) },
    }),
  );
}
