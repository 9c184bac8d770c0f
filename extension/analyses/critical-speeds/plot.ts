import type { CriticalSpeedsResult } from '../../../solver/results';
import { axis } from '../../plots/axes';
import { firstCriticalNote, onsetLine, pointText } from '../../plots/crossing-marks';
import { figure, hover, plain, seriesLine, type Figure, type Look, type Trace } from '../../plots/figure';
import { ring, uncrowded, WHIRL_SYMBOLS, whirlLegend } from '../../plots/marks';
import { allCrossings, harmonicLabel, type Crossing } from '../../present/crossing-list';
import { firstCritical } from '../../present/first-critical';
import { formatNumber, largest } from '../../present/numbers';
import { scaleOf } from '../../present/scales';

/** Where the critical speeds lie in the range, and how well each is damped. */
export function criticalSpeedsFigure(result: CriticalSpeedsResult, look: Look, picked?: Crossing): Figure {
  const [speed, number] = [scaleOf('speed', look.display), scaleOf('number', look.display)];
  const crossings = allCrossings(result).map((crossing, mode) => ({ ...crossing, mode }));
  const firstIndex = firstCritical(result)?.index;
  const top = largest(crossings.map(({ logDec }) => logDec)) || 1;
  // The first critical speed has a label of its own, which the others keep clear of.
  const first = crossings.filter(({ mode }) => mode === firstIndex);
  const labelled = uncrowded(
    [...first, ...[...crossings].sort((a, b) => (b.logDec ?? 0) - (a.logDec ?? 0))],
    crossing => [(crossing.speed / (result.range[1] - result.range[0])) * (look.width - 90), ((crossing.logDec ?? 0) / top) * 200],
    44,
    28,
  ).slice(1);
  const harmonics = [...new Set(crossings.map(harmonicLabel))].map((name, i): Trace => {
    const members = crossings.filter(crossing => harmonicLabel(crossing) === name);
    return {
      role: 'curve',
      type: 'scatter',
      mode: 'text+markers',
      name: plain(name),
      cliponaxis: false,
      x: members.map(crossing => crossing.speed / speed.size),
      y: members.map(crossing => crossing.logDec),
      marker: { size: 11, color: seriesLine(i, look.theme).color, symbol: members.map(({ whirl }) => WHIRL_SYMBOLS[whirl]) },
      text: members.map(crossing => (labelled.includes(crossing) ? formatNumber(crossing.speed / speed.size) : '')),
      textposition: 'top center',
      hovertext: members.map(({ whirl, logDec }) => pointText(whirl, logDec)),
      hovertemplate: hover({ x: speed }, '%{fullData.name}: %{hovertext}'),
      customdata: members.map(({ mode }) => ({ mode })),
    };
  });
  return figure(look, {
    id: 'critical-speeds',
    title: 'Critical speeds and their damping',
    hint: 'Click a point for its mode',
    wide: true,
    comparable: true,
    data: [
      ...harmonics,
      ...whirlLegend(
        crossings.map(({ whirl }) => whirl),
        look,
      ),
      ...(picked ? [ring(picked.speed / speed.size, picked.logDec, look)] : []),
    ],
    layout: {
      ...onsetLine(result, result.range, look),
      annotations: firstCriticalNote(result, result.range, ({ logDec }) => logDec ?? 0, look),
      xaxis: axis(look, 'Speed', speed, { range: result.range.map(end => end / speed.size) }),
      yaxis: axis(look, 'Log decrement', number, { rangemode: 'tozero', autorangeoptions: { include: 1.15 * top } }),
    },
  });
}
