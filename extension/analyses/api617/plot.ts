import type { Api617Result, UnbalanceCase } from '../../../solver/results';
import { bodeFigure, ends } from '../../plots/bode';
import { curve } from '../../plots/curve';
import type { Figure, Look } from '../../plots/figure';
import { band, namedLine } from '../../plots/marks';
import { scaleOf } from '../../present/scales';
import { caseSweep } from './tables';

/** An orbit's axis has no sign, so its phase jumps by half a turn where the axis passes the vertical. This takes those jumps out. */
function alongAxis(phases: (number | null)[]): (number | null)[] {
  let last: number | undefined;
  return phases.map(phase => (phase === null ? null : (last = phase - Math.PI * Math.round((phase - (last ?? phase)) / Math.PI))));
}

/** A case's Bode plot, with the operating range, the margins that its peaks must keep, and the vibration limit. */
export function auditFigure(result: Api617Result, unbalanceCase: UnbalanceCase, look: Look): Figure {
  const { theme } = look;
  const plain = caseSweep(unbalanceCase, look.display);
  const angles = Object.values(unbalanceCase.probes).map(({ angle }) => angle);
  const channels = plain.channels.map((channel, i) =>
    typeof angles[i] === 'string' ? { ...channel, phase: alongAxis(channel.phase) } : channel,
  );
  const sweep = { ...plain, channels };
  const { vibrationLimit = result.vibrationLimit } = unbalanceCase;
  const ceiling = vibrationLimit / scaleOf('peakToPeak', look.display).size;
  const bode = bodeFigure(sweep, { id: 'bode', title: `Response, ${unbalanceCase.name}`, channels, rows: 'both', ceiling }, look);
  const { size } = sweep.scale;
  const [low, high] = result.operatingRange;
  const { below, above } = unbalanceCase.margins;
  const level = [vibrationLimit, vibrationLimit];
  const limit = curve(look, 'vibration limit', 0, [[low, high], sweep.scale], [level, scaleOf('peakToPeak', look.display)], {
    role: 'limit',
    mode: 'lines',
    line: { color: theme.bad, width: 1.5 },
  });
  const shapes = [
    band(low / size, high / size, theme.good, 'operating range'),
    ...(below === null ? [] : [band(below / size, low / size, theme.caution, 'required margin', 0.2)]),
    ...(above === null ? [] : [band(high / size, above / size, theme.caution, below === null ? 'required margin' : '', 0.2)]),
    namedLine(result.trip / size, 'trip', theme.muted, ends(sweep)),
    ...(bode.layout.shapes ?? []),
  ];
  return { ...bode, data: [...bode.data, limit], layout: { ...bode.layout, shapes } };
}
