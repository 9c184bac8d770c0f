import type { UcsIntersection, UcsMapResult } from '../../../solver/results';
import { axis, LOGARITHMIC } from '../../plots/axes';
import { curve } from '../../plots/curve';
import { figure, hover, plain, seriesLine, type Figure, type Look, type Trace } from '../../plots/figure';
import { ring } from '../../plots/marks';
import { nearestIndex } from '../../present/numbers';
import { scaleOf } from '../../present/scales';

export function ucsFigure(result: UcsMapResult, look: Look, picked?: UcsIntersection): Figure {
  const { theme } = look;
  const [stiffness, speed] = [scaleOf('stiffness', look.display), scaleOf('speed', look.display)];
  // A curve's own point may lie under an intersection and take the click, so it stands for the nearest one on that curve.
  const nearest = (values: number[], key: 'stiffness' | 'speed', onCurve: (point: UcsIntersection) => boolean): Partial<Trace> => {
    const own = result.intersections.filter(onCurve);
    const places = own.map(point => Math.log(point[key]));
    return own.length === 0
      ? {}
      : { customdata: values.map(value => ({ mode: result.intersections.indexOf(own[nearestIndex(places, Math.log(value))]) })) };
  };
  const { horizontalCurves } = result;
  const plane = (curves: UcsMapResult['curves'], axisName: string): Trace[] =>
    curves.map((mode, c) =>
      curve(look, `Mode ${c + 1}${axisName && `, ${axisName}`}`, c, [result.stiffness, stiffness], [mode.wn, speed], {
        mode: 'lines',
        ...(axisName === 'x' && { line: { ...seriesLine(c, theme), dash: 'dashdot' } }),
        ...nearest(result.stiffness, 'stiffness', point => point.curve === c && point.coefficient.endsWith(axisName)),
      }),
    );
  const modes = horizontalCurves ? [...plane(result.curves, 'y'), ...plane(horizontalCurves, 'x')] : plane(result.curves, '');
  const bearings = Object.entries(result.bearings).flatMap(([name, { speeds, values }], b) =>
    (['kxx', 'kyy'] as const)
      .filter(coefficient => coefficient in values)
      .map(coefficient =>
        curve(look, `${name} ${coefficient}`, 0, [values[coefficient], stiffness], [speeds, speed], {
          role: 'bearing',
          mode: 'lines',
          line: { ...seriesLine(modes.length + b, theme, 1.3), dash: coefficient === 'kxx' ? 'dash' : 'dot' },
          ...nearest(speeds, 'speed', point => point.bearing === name && point.coefficient === coefficient),
        }),
      ),
  );
  const intersections: Trace = {
    role: 'intersection',
    type: 'scatter',
    mode: 'markers',
    name: 'intersection',
    showlegend: result.intersections.length > 0,
    x: result.intersections.map(point => point.stiffness / stiffness.size),
    y: result.intersections.map(point => point.speed / speed.size),
    marker: { symbol: 'circle-open', size: 10, color: theme.text, line: { width: 1.5 } },
    text: result.intersections.map(point => plain(`Mode ${point.curve + 1} on ${point.bearing} ${point.coefficient}`)),
    hovertemplate: hover({ x: stiffness, y: speed }, '%{text}'),
    customdata: result.intersections.map((_, mode) => ({ mode })),
  };
  return figure(look, {
    id: 'ucs',
    title: `Undamped critical speed map, ${result.synchronous ? 'synchronous' : 'at rest'}`,
    hint: 'Click an intersection for its mode',
    wide: true,
    comparable: true,
    height: 420,
    data: [
      ...modes,
      ...bearings,
      intersections,
      ...(picked ? [ring(picked.stiffness / stiffness.size, picked.speed / speed.size, look)] : []),
    ],
    layout: { xaxis: axis(look, 'Bearing stiffness', stiffness, LOGARITHMIC), yaxis: axis(look, 'Critical speed', speed, LOGARITHMIC) },
  });
}
