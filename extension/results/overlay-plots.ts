/** The curves of other results, laid on a figure. */
import type { StudyResult } from '../../solver/results';
import { plain, seriesLine, type Figure, type Look, type Trace } from '../plots/figure';
import { withUnit } from '../present/scales';
import { parameterScale } from './study';

/** A figure's curves in one colour, under one legend entry. */
function recoloured({ data }: Figure, name: string, color: string, role: string): Trace[] {
  return data
    .filter(trace => trace.role === 'curve')
    .map((trace, i) => ({
      ...trace,
      role,
      name,
      legendgroup: name,
      showlegend: i === 0,
      customdata: undefined,
      fill: 'none',
      mode: trace.mode?.includes('lines') ? 'lines' : 'markers',
      line: { color, width: 1.5 },
      marker: { color, size: 9, symbol: trace.marker?.symbol },
      hovertemplate: String(trace.hovertemplate).replace('%{fullData.name}', `%{fullData.name}, ${trace.name}`),
    }));
}

/** A result drawn over the pinned one. */
export function overPinned(current: Figure, pinned: Figure, { theme }: Look): Figure {
  const [own, other] = [current, pinned].map(({ layout }) => layout.yaxis?.title?.text);
  // A pinned probe may read against another body than the axis names.
  const ghosts = recoloured(pinned, other && other !== own ? `pinned: ${other}` : 'pinned', theme.palette[3], 'pinned').map(
    (trace): Trace => ({ ...trace, opacity: 0.75, line: { ...trace.line, dash: 'dash' } }),
  );
  return { ...current, data: [...ghosts, ...current.data] };
}

/** The same figure of several runs of a study, on the axes of the model as written. */
export function studyOverlay(base: Figure, study: StudyResult, runs: { index: number; figure: Figure }[], look: Look): Figure {
  const curves = runs.flatMap(({ index, figure }, i) =>
    recoloured(
      figure,
      plain(`${study.parameter} = ${withUnit(study.values[index], parameterScale(study))}`),
      String(seriesLine(i, look.theme).color),
      'run',
    ),
  );
  const solved = study.runs.filter(run => run !== null).length;
  return {
    ...base,
    id: `study-${base.id}`,
    title: `${base.title.replace(/:.*/, '')}, over ${study.parameter}${runs.length < solved ? ` (${runs.length} of ${solved} runs)` : ''}`,
    hint: undefined,
    wide: true,
    comparable: false,
    data: [...base.data.filter(({ role }) => ['harmonic', 'limit', 'backdrop'].includes(role)), ...curves],
    // Lines and arrows that mark a speed belong to the model as written; the runs have their own.
    layout: { ...base.layout, shapes: [], annotations: base.layout.annotations?.filter(({ showarrow }) => !showarrow) },
  };
}
