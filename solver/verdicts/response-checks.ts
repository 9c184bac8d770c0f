/** The rows of the lateral audit that one unbalance case gives. */
import type { Api617Analysis, Range } from '../model/analyses';
import type { Rules } from '../model/rules';
import type { Check, CriticalSpeed, Peak, Response, UnbalanceCase } from '../results';
import { figure } from '../run';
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

/** Where the half-power points are hidden, the mode's own damping gives AF = 1/(2ζ). */
function amplificationOf(peak: Peak, modes: CriticalSpeed[]): { amplification: number; note?: string } {
  if (peak.unbounded) return { amplification: Infinity, note: 'An undamped resonance: the response is unbounded.' };
  if (peak.amplificationFactor !== null) return { amplification: peak.amplificationFactor };
  const off = (mode: CriticalSpeed): number => Math.abs(Math.log(mode.speed / peak.speed));
  const [nearest] = modes.filter(mode => off(mode) < 0.3).sort((a, b) => off(a) - off(b));
  if (!nearest) return { amplification: 0, note: 'A broad hump with no half-power points and no mode near it.' };
  const amplification = Math.sqrt(0.25 + (Math.PI / (nearest.logDec ?? 0)) ** 2);
  return { amplification, note: 'A half-power point is hidden, so AF comes from the damping of the nearest mode.' };
}

function marginCheck(subject: string, peak: Peak, modes: CriticalSpeed[], { speed: range, rules }: Api617Analysis): Check {
  const { amplification, note } = amplificationOf(peak, modes);
  const { margin, side } = actualMargin(peak.speed, range);
  const critical = amplification >= rules.critical_amplification;
  const limit = requiredMargin(rules, amplification, side);
  return {
    item: 'separation margin',
    subject,
    rule: marginRule(rules, critical && margin > 0 ? side : undefined),
    status: !critical || (margin > 0 && margin >= limit) ? 'pass' : 'fail',
    quantity: 'fraction',
    actual: margin,
    limit: critical ? limit : null,
    speed: peak.speed,
    amplificationFactor: amplification > 0 && amplification < Infinity ? amplification : null,
    ...(note && { note }),
  };
}

export function marginChecks(name: string, probes: Record<string, Response>, modes: CriticalSpeed[], analysis: Api617Analysis): Check[] {
  const room = ({ actual, limit }: Check): number => (limit === null ? Infinity : (actual ?? 0) - limit);
  const kept: Check[] = [];
  const all = Object.entries(probes).flatMap(([probe, { peaks }]) =>
    peaks.map(peak => marginCheck(`${name}, ${probe}`, peak, modes, analysis)),
  );
  for (const check of all.sort((a, b) => room(a) - room(b) || 0)) {
    if (!kept.some(other => Math.abs((other.speed ?? 0) / (check.speed ?? 1) - 1) < SAME_PEAK)) kept.push(check);
  }
  if (kept.length > 0) return kept.sort((a, b) => (a.speed ?? 0) - (b.speed ?? 0));
  const note = 'The response has no peak in the speeds searched.';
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
  subject: string,
  rule: string,
  { swing, speed }: { swing: number; speed: number },
  limit: number,
): Check {
  const bounded = swing < Infinity;
  const note = bounded ? undefined : 'An undamped resonance: the response is unbounded.';
  return {
    item,
    subject,
    rule,
    status: swing <= limit ? 'pass' : 'fail',
    quantity: 'length',
    actual: bounded ? swing : null,
    limit,
    speed,
    ...(note && { note }),
  };
}

export function unchecked(item: Check['item'], rule: string, note: string): Check {
  return { item, subject: 'all cases', rule, status: 'not checked', quantity: 'length', actual: null, limit: null, note };
}
