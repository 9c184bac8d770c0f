import { scaleOf } from '../present/scales';
import { plain, type Look, type Trace } from './figure';
import { outlinePoints, reach, rotatingParts } from './rotor-parts';

/** The rotor, faint and squeezed to `height` either side of zero, with its bearings: it tells where along the machine a curve is. */
export function backdrop({ machine, display, theme }: Look, height: number): Trace[] {
  const { size } = scaleOf('position', display);
  const parts = rotatingParts(machine);
  const bearings = machine.bearings.filter(({ kind }) => kind === 'bearing');
  return [
    {
      role: 'backdrop',
      type: 'scatter',
      mode: 'lines',
      fill: 'toself',
      fillcolor: theme.grid,
      line: { width: 0, simplify: false },
      showlegend: false,
      hoverinfo: 'skip',
      ...outlinePoints(
        parts.flatMap(part => part.outlines),
        size,
        reach(parts) / height,
      ),
    },
    {
      role: 'bearing',
      type: 'scatter',
      mode: 'markers',
      showlegend: false,
      cliponaxis: false,
      x: bearings.map(({ at }) => at.z / size),
      y: bearings.map(() => 0),
      text: bearings.map(({ name }) => plain(name)),
      marker: { symbol: 'triangle-up', size: 10, color: theme.muted },
      hovertemplate: 'bearing %{text}<extra></extra>',
    },
  ];
}
