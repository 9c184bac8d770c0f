/** The rows of the lateral audit that one unbalance case gives. */
import type { Api617Analysis, Range } from '../model/analyses';
import type { Rules } from '../model/rules';
import type { Check, Response, UnbalanceCase } from '../results';
import { figure } from '../run';
import type { RatedPeak } from './amplification';
import { sightOf, type Watch } from './audit-probes';
import { percent } from './checks';
import { actualMargin, requiredMargin } from './criteria';

/** Peaks of several probes within this share of one speed are one critical speed; the worst stands for them. */
const SAME_PEAK = 0.03;

export function marginRule(rules: Rules, side?: 'below' | 'above'): string {
  const part = `${figure(100 * rules.margin_slope)}·(1 − 1/(AF − ${rules.margin_amplification}))`;
  const critical = `AF ≥ ${rules.critical_amplification}`;
  if (side === 'below')
    return `${critical} below the range: at least min(${figure(100 * rules.margin_below_max)}, ${part}) % of the minimum speed`;
  if (side === 'above') {
    return (
      `${critical} above the range: at least min(${figure(100 * rules.margin_above_max)}, ${figure(100 * rules.margin_above_base)} + ${part}) % ` +
      'of the maximum continuous speed'
    );
  }
  return `No peak with ${critical} inside the operating range; a smaller AF needs no margin`;
}

const UNSEEN = 'No probe shows this resonance, so it is judged at the unbalance.';

function marginCheck(name: string, watch: Watch, peak: RatedPeak, { speed: range, rules }: Api617Analysis): Check {
  const { amplification, source } = peak;
  const note = [peak.note, watch.role === 'witness' && UNSEEN].filter(Boolean).join(' ');
  const { margin, side } = actualMargin(peak.speed, range);
  const critical = amplification >= rules.critical_amplification;
  const limit = requiredMargin(rules, amplification, side);
  return {
    item: 'separation margin',
    subject: `${name}, ${watch.name}`,
    ...sightOf(watch),
    rule: marginRule(rules, critical && margin > 0 ? side : undefined),
    status: !critical || (margin > 0 && margin >= limit) ? 'pass' : 'fail',
    quantity: 'fraction',
    actual: margin,
    limit: critical ? limit : null,
    speed: peak.speed,
    amplificationFactor: amplification < Infinity ? amplification : null,
    ...(source && { amplificationSource: source }),
    ...(note && { note }),
  };
}

/** A probe shows a resonance if it peaks within the resonance's width, and is critical too or at least this share as sharp. */
const SHOWN_SHARPNESS = 0.5;

/** The resonances that the probes, written or standing in, show in one case. */
export function shownPeaks(watches: Watch[], rated: RatedPeak[][]): RatedPeak[] {
  return rated.flatMap((peaks, i) => (watches[i].role === 'witness' ? [] : peaks.filter(peak => peak.resonant)));
}

/** The peaks to judge: all that the probes show, and a witness's critical ones that are `shown` in no case. */
export function peaksToJudge(watches: Watch[], rated: RatedPeak[][], shown: RatedPeak[], critical: number): RatedPeak[][] {
  const resonances = rated.map(peaks => peaks.filter(peak => peak.resonant));
  const isShown = ({ speed, amplification }: RatedPeak): boolean =>
    shown.some(
      other =>
        Math.abs(other.speed / speed - 1) <= Math.max(SAME_PEAK, 1 / amplification) &&
        other.amplification >= Math.min(critical, SHOWN_SHARPNESS * amplification),
    );
  return resonances.map((peaks, i) =>
    watches[i].role === 'witness' ? peaks.filter(peak => peak.amplification >= critical && !isShown(peak)) : peaks,
  );
}

export function marginChecks(name: string, watches: Watch[], peaks: RatedPeak[][], analysis: Api617Analysis): Check[] {
  const room = ({ actual, limit }: Check): number => (limit === null ? Infinity : (actual ?? 0) - limit);
  const sharper = (a: Check, b: Check): number => (b.amplificationFactor ?? 0) - (a.amplificationFactor ?? 0);
  const kept: Check[] = [];
  const all = watches.flatMap((watch, i) => peaks[i].map(peak => marginCheck(name, watch, peak, analysis)));
  const fails = (check: Check): number => Number(check.status === 'fail');
  for (const check of all.sort((a, b) => fails(b) - fails(a) || room(a) - room(b) || sharper(a, b))) {
    if (!kept.some(other => Math.abs((other.speed ?? 0) / (check.speed ?? 1) - 1) < SAME_PEAK)) kept.push(check);
  }
  if (kept.length > 0) return kept.sort((a, b) => (a.speed ?? 0) - (b.speed ?? 0));
  const note = 'The response has no resonant peak in the speeds searched.';
  return [
    {
      item: 'separation margin',
      subject: name,
      rule: marginRule(analysis.rules),
      status: 'pass',
      quantity: 'fraction',
      actual: null,
      limit: null,
      note,
    },
  ];
}

/** The speeds that the nearest critical peak on each side must keep clear of. */
export function marginSpeeds(checks: Check[], range: Range): UnbalanceCase['margins'] {
  const [below, above] = (['below', 'above'] as const).map(side => {
    const own = checks.filter(({ speed, limit }) => speed !== undefined && limit !== null && actualMargin(speed, range).side === side);
    return own.length > 0 ? own.reduce((a, b) => ((b.actual ?? 0) < (a.actual ?? 0) ? b : a)).limit : null;
  });
  return { below: below === null ? null : range.from * (1 - below), above: above === null ? null : range.to * (1 + above) };
}

/** The largest amplitude, peak to peak, between two of the speeds. The speeds hold the peaks. */
export function largestSwing({ amplitude }: Response, speeds: number[], from: number, to: number): { swing: number; speed: number } {
  let largest = { swing: 0, speed: from };
  speeds.forEach((speed, i) => {
    const swing = 2 * (amplitude[i] ?? Infinity);
    if (speed >= from && speed <= to && swing > largest.swing) largest = { swing, speed };
  });
  return largest;
}

export function vibrationRule(rules: Rules): string {
  const limit = figure(1e6 * rules.vibration_limit);
  return `At most min(${limit}, ${limit}·√(${figure((rules.vibration_speed * 30) / Math.PI)}/N)) µm peak to peak at each probe, over the operating range`;
}

export function clearanceRule(rules: Rules): string {
  return (
    `The major axis, peak to peak and scaled by min(${rules.scale_max}, limit/largest probe reading), below ${percent(rules.clearance_share)} ` +
    'of the diametral clearance, up to the trip speed'
  );
}

export function swingCheck(
  item: Check['item'],
  name: string,
  watch: Watch,
  rule: string,
  { swing, speed }: { swing: number; speed: number },
  limit: number,
): Check {
  const bounded = swing < Infinity;
  const note = bounded ? undefined : 'An undamped resonance: the response is unbounded.';
  return {
    item,
    subject: `${name}, ${watch.name}`,
    ...sightOf(watch),
    rule,
    status: swing <= limit ? 'pass' : 'fail',
    quantity: 'length',
    actual: bounded ? swing : null,
    limit,
    speed,
    ...(note && { note }),
  };
}

export function unchecked(item: Check['item'], rule: string, note: string, subject = 'all cases'): Check {
  const quantity = item === 'stability' ? 'number' : item === 'separation margin' ? 'fraction' : 'length';
  return { item, subject, rule, status: 'not checked', quantity, actual: null, limit: null, note };
}
