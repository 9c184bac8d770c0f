/** What the Campbell diagram and the critical speed search share. */
import type { CampbellResult, Crossings } from '../../solver/results';
import { allCrossings, harmonicLabel } from './crossing-list';
import type { Display } from './display';
import { dampingRatioOf, firstCritical, obstacleTo, type FirstCritical } from './first-critical';
import { figureMetrics, type KeyFigures, type Metric } from './key-figures';
import { formatNumber } from './numbers';
import { rootMark } from './roots';
import { quantityText, scaleOf } from './scales';

/** With its harmonic, unless that is the machine's 1×, and with what keeps unbalance from exciting it. */
function speedText({ crossing, obstacle }: FirstCritical, display: Display): string {
  const remarks = crossing.harmonic === 1 && crossing.shaft === undefined ? [] : [harmonicLabel(crossing)];
  if (obstacle === 'shaft') remarks.push("another part's mode");
  if (obstacle === 'whirl') remarks.push(crossing.whirl === 'backward' ? 'backward' : 'against the spin');
  if (obstacle === 'damping') remarks.push(`damping ratio ${formatNumber(Number(dampingRatioOf(crossing).toFixed(2)))}`);
  return quantityText(crossing.speed, 'speed', display) + (remarks.length > 0 ? ` (${remarks.join(', ')})` : '');
}

/** What the headline and the plots call it. */
export function firstCriticalName({ motion }: Crossings, { obstacle }: FirstCritical): string {
  return obstacle === 'motion' ? `lowest ${motion} crossing` : obstacle ? 'lowest crossing' : 'first critical';
}

/** A result without `undamped` is judged by the modes that it lists. */
function isUndamped(result: Crossings | CampbellResult): boolean {
  const curves = 'curves' in result ? result.curves : [];
  return result.undamped ?? (allCrossings(result).some(({ logDec }) => logDec === 0) || curves.some(({ logDec }) => logDec.includes(0)));
}

function stabilityText(result: Crossings, display: Display): string {
  if (result.instability) return `unstable from ${quantityText(result.instability.speed, 'speed', display)}`;
  if (result.partlySearched) return 'stability not established';
  return isUndamped(result) ? 'undamped' : 'stable';
}

export function crossingsHeadline(result: Crossings, display: Display): string {
  const first = firstCritical(result);
  const lateral = result.motion === 'lateral';
  const parts = first ? [`${firstCriticalName(result, first)} ${speedText(first, display)}`] : [];
  if (lateral && !result.harmonics.includes(1)) parts.unshift('1× not searched');
  else if (lateral && first?.obstacle) parts.unshift('no critical excited by unbalance');
  if (!first) parts.push(parts.length > 0 ? 'no crossing in range' : 'no critical speed in range');
  return [...parts, stabilityText(result, display)].join(' · ');
}

function firstCriticalText(result: Crossings, display: Display): string | undefined {
  const first = firstCritical(result);
  if (first && !first.obstacle) return speedText(first, display);
  if (result.motion !== 'lateral') return first ? undefined : 'none in range';
  return !result.harmonics.includes(1) ? '1× not searched' : first ? 'none excited by unbalance' : 'none in range';
}

/** Unbalance tells lateral crossings apart. In any other motion, each crossing of a 1× line counts. */
function firstCriticalSpeed(result: Crossings): number | undefined {
  return allCrossings(result).find(crossing => (result.motion === 'lateral' ? !obstacleTo(result, crossing) : crossing.harmonic === 1))
    ?.speed;
}

/** The lowest 1× crossing that whirls with its shaft's spin, however well it is damped. */
function firstForwardSpeed(result: Crossings): number | undefined {
  const circling = allCrossings(result).filter(({ whirl }) => whirl === 'forward' || whirl === 'backward');
  return circling.find(crossing => [undefined, 'damping'].includes(obstacleTo(result, crossing)))?.speed;
}

export const CROSSING_FIGURES: KeyFigures<Crossings> = {
  first_critical: { label: 'First critical speed', quantity: 'speed', value: firstCriticalSpeed, text: firstCriticalText },
  first_forward_critical: { quantity: 'speed', value: firstForwardSpeed },
  lowest_crossing: {
    label: ({ motion }) => (motion === 'lateral' ? 'Lowest crossing' : `Lowest ${motion} crossing`),
    quantity: 'speed',
    value: result => allCrossings(result).at(0)?.speed,
    text(result, display) {
      const first = firstCritical(result);
      return first?.obstacle && speedText(first, display);
    },
  },
  critical_log_decrement: {
    label: 'Its log decrement',
    quantity: 'number',
    value: result => firstCritical(result)?.crossing.logDec,
    tone: result => rootMark({ logDec: firstCritical(result)?.crossing.logDec ?? null }).tone,
  },
  stability_checked_up_to: {
    label: 'Stability checked up to',
    quantity: 'frequency',
    value: result => result.searchedUpTo,
    text: ({ instability, searchedUpTo }, display) =>
      !instability && searchedUpTo ? `at least ${quantityText(searchedUpTo, 'frequency', display)}` : undefined,
  },
  stability: {
    label: 'Stability',
    text: stabilityText,
    tone: result => (result.instability ? 'bad' : result.partlySearched || isUndamped(result) ? undefined : 'good'),
  },
  instability_onset: {
    quantity: 'speed',
    value: result => result.instability?.speed,
    metric: { label: 'Onset of instability', kind: 'Speed' },
  },
};

/** Each critical speed under its harmonic and its rank on it. */
export function crossingsMetrics(result: Crossings, display: Display): Metric[] {
  const scale = scaleOf('speed', display);
  const ranks = new Map<string, number>();
  const metrics = allCrossings(result).flatMap((crossing): Metric[] => {
    const line = harmonicLabel(crossing);
    ranks.set(line, (ranks.get(line) ?? 0) + 1);
    const label = `${line} critical ${ranks.get(line)}`;
    return [
      { label, kind: 'Critical speed', value: crossing.speed, scale },
      { label: `${label} log decrement`, kind: 'Log decrement', value: crossing.logDec, scale: scaleOf('number', display) },
    ];
  });
  return result.instability ? [...metrics, ...figureMetrics(CROSSING_FIGURES, result, display)] : metrics;
}
