import type { Annotations } from 'plotly.js';
import type { CampbellResult } from '../../../solver/results';
import { axis } from '../../plots/axes';
import { firstCriticalNote, onsetLine, pointText } from '../../plots/crossing-marks';
import { figure, hover, plain, type Figure, type Look, type Trace } from '../../plots/figure';
import { note, ring, uncrowded, WHIRL_SYMBOLS, whirlLegend } from '../../plots/marks';
import { allCrossings, harmonicLabel, type Crossing } from '../../present/crossing-list';
import { firstCritical } from '../../present/first-critical';
import { formatNumber, largest } from '../../present/numbers';
import { isUnstable } from '../../present/roots';
import { allInUnits, scaleOf } from '../../present/scales';
import type { Selection } from '../../present/table';

const HEIGHT = 400;
/** Wide enough for the colour bar and the labels: Plotly draws twice when it has to widen a margin. */
const MARGIN = { l: 76, r: 84, t: 34, b: 48 };

/** A selected `mode` is a crossing's index, or a curve's plus this, so that neither turns into the other when an edit adds a crossing. */
export const FIRST_CURVE = 1e6;

export function curveSelections(result: CampbellResult, curve: number): Selection[] {
  return result.speeds.map(speed => ({ mode: FIRST_CURVE + curve, speed }));
}

function modeTraces(result: CampbellResult, look: Look): Trace[] {
  const { display, theme } = look;
  const [speed, frequency] = [scaleOf('speed', display), scaleOf('frequency', display)];
  const x = allInUnits(result.speeds, speed);
  // Markers shrink as they crowd, so that a fine sweep still shows its lines.
  const size = Math.max(3, Math.min(9, (0.7 * (look.width - MARGIN.l - MARGIN.r)) / result.speeds.length));
  const curves = result.curves.map((mode, c): Trace => ({
    role: 'curve',
    type: 'scatter',
    mode: 'lines+markers',
    name: `Mode ${c + 1}`,
    showlegend: false,
    cliponaxis: false,
    x,
    y: allInUnits(mode.wd, frequency),
    line: { color: theme.muted, width: 1 },
    marker: {
      size,
      line: { width: mode.whirl.map(whirl => (whirl === 'backward' ? 1.3 : 0)) },
      symbol: mode.whirl.map(whirl => WHIRL_SYMBOLS[whirl ?? 'none']),
      color: mode.logDec.map(value => value ?? 0),
      coloraxis: 'coloraxis',
    } as Trace['marker'],
    text: mode.whirl.map((whirl, i) => (whirl ? pointText(whirl, mode.logDec[i]) : '')),
    hovertemplate: hover({ x: speed, y: frequency }, '%{fullData.name}: %{text}'),
    customdata: curveSelections(result, c),
  }));
  const unstable = result.curves.flatMap(mode =>
    [...x.keys()].filter(i => isUnstable({ logDec: mode.logDec[i], dampingRatio: mode.dampingRatio[i] ?? 0 })).map(i => ({ i, mode })),
  );
  if (unstable.length === 0) return curves;
  return [
    ...curves,
    {
      role: 'unstable',
      type: 'scatter',
      mode: 'markers',
      name: 'unstable',
      hoverinfo: 'skip',
      cliponaxis: false,
      x: unstable.map(({ i }) => x[i]),
      y: allInUnits(
        unstable.map(({ i, mode }) => mode.wd[i]),
        frequency,
      ),
      marker: {
        size: size + 1,
        color: theme.bad,
        line: { width: 1.5, color: theme.bad },
        symbol: unstable.map(({ i, mode }) => WHIRL_SYMBOLS[mode.whirl[i] ?? 'none']),
      },
    },
  ];
}

/** Each harmonic of the machine and of each shaft, up to the frequency `top`, with its name at its end. */
function harmonicLines(result: CampbellResult, top: number, look: Look): { traces: Trace[]; names: Partial<Annotations>[] } {
  const { display, theme } = look;
  const [speed, frequency] = [scaleOf('speed', display), scaleOf('frequency', display)];
  const [first, last] = [result.speeds[0], result.speeds[result.speeds.length - 1]];
  const owners = [{ shaft: undefined, ratio: 1 }, ...result.shaftCriticalSpeeds];
  const lines = owners
    .flatMap(({ shaft, ratio }, owner) =>
      result.harmonics.map(harmonic => {
        const slope = harmonic * Math.abs(ratio);
        const end = Math.min(last, top / slope);
        return {
          name: harmonicLabel({ harmonic, shaft }),
          slope,
          end,
          color: owner === 0 ? theme.text : theme.palette[(2 + owner) % theme.palette.length],
        };
      }),
    )
    .filter(({ end }) => end > first);
  return {
    traces: lines.map(({ name, slope, end, color }) => ({
      role: 'harmonic',
      type: 'scatter',
      mode: 'lines',
      name: plain(name),
      showlegend: false,
      hoverinfo: 'skip',
      line: { color, width: 1, dash: 'dash' },
      x: allInUnits([first, end], speed),
      y: allInUnits([slope * first, slope * end], frequency),
    })),
    names: lines.map(({ name, slope, end, color }) =>
      note(end / speed.size, (slope * end) / frequency.size, name, color, { xanchor: 'left', xshift: 4 }),
    ),
  };
}

function criticalTrace(result: CampbellResult, top: number, look: Look): Trace {
  const [speed, frequency] = [scaleOf('speed', look.display), scaleOf('frequency', look.display)];
  const crossings = allCrossings(result);
  const span = result.speeds[result.speeds.length - 1] - result.speeds[0];
  const first = crossings[firstCritical(result)?.index ?? 0];
  const place = ({ speed: at, wd }: Crossing): [number, number] => [
    (at / span) * (look.width - MARGIN.l - MARGIN.r - 50),
    (wd / top) * (HEIGHT - MARGIN.t - MARGIN.b),
  ];
  // A label hangs to the lower right of its ring, where another ring may be.
  const clear = (own: Crossing): boolean =>
    crossings.map(place).every(([x, y]) => Math.abs(x - place(own)[0] - 26) > 22 || Math.abs(y - place(own)[1] + 15) > 11);
  // The first critical speed has a label of its own, and a bare number beside it would be taken for it.
  const labelled = uncrowded(crossings.length > 0 ? [first, ...crossings.filter(clear)] : [], place, 44).slice(1);
  return {
    role: 'critical',
    type: 'scatter',
    mode: 'text+markers',
    name: 'critical speed',
    showlegend: crossings.length > 0,
    cliponaxis: false,
    x: crossings.map(crossing => crossing.speed / speed.size),
    y: crossings.map(crossing => crossing.wd / frequency.size),
    marker: { symbol: 'circle-open', size: 13, color: look.theme.text, line: { width: 1.6 } },
    text: crossings.map(crossing => (labelled.includes(crossing) ? formatNumber(crossing.speed / speed.size) : '')),
    textposition: 'bottom right',
    hovertext: crossings.map(crossing => `${plain(harmonicLabel(crossing))} critical speed: ${pointText(crossing.whirl, crossing.logDec)}`),
    hovertemplate: hover({ x: speed, y: frequency }, '%{hovertext}'),
    customdata: crossings.map((_, mode) => ({ mode })),
  };
}

export function campbellFigure(result: CampbellResult, look: Look, picked?: { speed: number; wd: number }): Figure {
  const { display, theme } = look;
  const [speed, frequency] = [scaleOf('speed', display), scaleOf('frequency', display)];
  const top = 1.08 * largest([...result.curves.flatMap(mode => mode.wd), ...allCrossings(result).map(crossing => crossing.wd)]) || 1;
  const harmonics = harmonicLines(result, top, look);
  const coloraxis = {
    cmin: 0,
    cmax: Math.min(3, Math.max(0.3, largest(result.curves.flatMap(mode => mode.logDec)))),
    colorscale: [
      [0, theme.palette[1]],
      [0.2, theme.palette[4]],
      [0.55, theme.palette[2]],
      [1, theme.palette[0]],
    ],
    colorbar: { title: { text: 'Log decrement', side: 'right' }, thickness: 9, outlinewidth: 0, xpad: 6, x: 1.005, ypad: 0 },
  };
  return figure(look, {
    id: 'campbell',
    title: `Campbell diagram${result.motion === 'lateral' ? '' : `, ${result.motion}`}`,
    hint: 'Click a point for its mode',
    wide: true,
    comparable: true,
    height: HEIGHT,
    data: [
      ...harmonics.traces,
      ...whirlLegend(
        result.curves.flatMap(mode => mode.whirl),
        look,
      ),
      ...modeTraces(result, look),
      criticalTrace(result, top, look),
      ...(picked ? [ring(picked.speed / speed.size, picked.wd / frequency.size, look)] : []),
    ],
    layout: {
      ...onsetLine(result, result.speeds, look),
      ...{ coloraxis },
      margin: MARGIN,
      annotations: [...harmonics.names, ...firstCriticalNote(result, result.speeds, ({ wd }) => wd / frequency.size, look)],
      // The margins hold any label, and measuring them would draw the axes twice at each keystroke.
      xaxis: axis(look, 'Speed', speed, { automargin: false }),
      yaxis: axis(look, 'Damped natural frequency', frequency, { rangemode: 'tozero', automargin: false }),
    },
  });
}
