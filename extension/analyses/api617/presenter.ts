import type { Api617Result, Check } from '../../../solver/results';
import { VERDICT } from '../../present/checks';
import { figureMetrics, type KeyFigures } from '../../present/key-figures';
import { counted, greatest } from '../../present/numbers';
import type { Presenter } from '../../present/presenter';
import { quantityText, rangeText, scaleOf } from '../../present/scales';
import { api617Csv, api617Tables } from './tables';

function tally({ checks }: Api617Result): string {
  const count = (status: Check['status']): number => checks.filter(check => check.status === status).length;
  if (count('fail') > 0) return `${count('fail')} of ${counted(checks.length, 'check')} failed`;
  if (count('not checked') > 0) return `${count('not checked')} of ${counted(checks.length, 'check')} without data`;
  return `${counted(checks.length, 'check')} passed`;
}

/** The highest or the lowest figure among the checks of one item. */
function worst({ checks }: Api617Result, item: Check['item'], sign: 1 | -1): number | null {
  const rated = checks.filter(check => check.item === item && check.limit);
  return greatest(rated, check => (check.actual === null ? null : sign * check.actual))?.actual ?? null;
}

/** Shafts of different speeds have different limits. */
function limits({ cases, vibrationLimit }: Api617Result): number[] {
  return cases.length > 0 ? cases.map(each => each.vibrationLimit ?? vibrationLimit) : [vibrationLimit];
}

const FIGURES: KeyFigures<Api617Result> = {
  verdict: VERDICT,
  checks: { label: 'Checks', text: tally },
  operating_range: { label: 'Operating range', text: (result, display) => rangeText(...result.operatingRange, scaleOf('speed', display)) },
  trip_speed: { label: 'Trip speed', quantity: 'speed', value: result => result.trip },
  vibration_limit: {
    label: 'Vibration limit',
    quantity: 'peakToPeak',
    value: result => Math.min(...limits(result)),
    text: (result, display) => [...new Set(limits(result).map(limit => quantityText(limit, 'peakToPeak', display)))].join(', '),
  },
  not_audited: { label: 'Not audited', text: result => result.notAudited?.join(', '), tone: () => 'caution' },
  least_separation_margin: {
    quantity: 'percent',
    value: result => worst(result, 'separation margin', -1),
    metric: { label: 'Least separation margin', kind: 'Separation margin' },
  },
  largest_vibration: {
    quantity: 'peakToPeak',
    value: result => worst(result, 'vibration', 1),
    metric: { label: 'Largest vibration', kind: 'Vibration' },
  },
  largest_scaled_orbit: {
    quantity: 'peakToPeak',
    value: result => worst(result, 'clearance', 1),
    metric: { label: 'Largest scaled orbit', kind: 'Orbit at a clearance' },
  },
  failed_checks: {
    quantity: 'number',
    value: ({ checks }) => checks.filter(check => check.status === 'fail').length,
    metric: { label: 'Failed checks', kind: 'Failed checks' },
  },
};

export const api617Presenter: Presenter<Api617Result> = {
  title: 'API 617 lateral audit',
  headline: result => `${result.verdict} · ${tally(result)}${result.notAudited ? ` · ${result.notAudited.join(', ')} not audited` : ''}`,
  keyFigures: FIGURES,
  metrics: (result, display) => figureMetrics(FIGURES, result, display),
  tables: api617Tables,
  csv: api617Csv,
};
