import type { Api617Result, UnbalanceCase } from '../../../solver/results';
import { caseSweep } from '../../present/api617';
import { peakToPeakScale } from '../../present/checks';
import { bodeFigure, ends } from './bode';
import { curve } from './curve';
import type { Figure, Look } from './figure';
import { band, namedLine } from './marks';

/** A case's Bode plot, with the operating range, the margins that its peaks must keep, and the vibration limit. */
export function auditFigure(result: Api617Result, unbalanceCase: UnbalanceCase, look: Look): Figure {
  const { theme } = look;
  const sweep = caseSweep(unbalanceCase, look.display);
  const { vibrationLimit = result.vibrationLimit } = unbalanceCase;
  const ceiling = vibrationLimit / peakToPeakScale(look.display).size;
  const bode = bodeFigure(
    sweep, { id: 'bode', title: `Response, ${unbalanceCase.name}`, channels: sweep.channels, rows: 'both', ceiling }, look,
  );
  const { size } = sweep.scale;
  const [low, high] = result.operatingRange;
  const { below, above } = unbalanceCase.margins;
  const level = [vibrationLimit, vibrationLimit];
  const limit = curve(look, 'vibration limit', 0, [[low, high], sweep.scale], [level, peakToPeakScale(look.display)],
    { role: 'limit', mode: 'lines', line: { color: theme.bad, width: 1.5 } });
  const shapes = [
    band(low / size, high / size, theme.good, 'operating range'),
    ...below === null ? [] : [band(below / size, low / size, theme.caution, 'required margin', 0.2)],
    ...above === null ? [] : [band(high / size, above / size, theme.caution, below === null ? 'required margin' : '', 0.2)],
    namedLine(result.trip / size, 'trip', theme.muted, ends(sweep)),
    ...bode.layout.shapes ?? [],
  ];
  return { ...bode, data: [...bode.data, limit], layout: { ...bode.layout, shapes } };
}
