/** What the Campbell diagram and the critical speed search share. */
import type { CriticalSpeed, Crossings } from '../../solver/results';
import type { Display } from './display';
import { formatNumber } from './numbers';
import type { KeyFigure, Metric } from './presenter';
import { rootMark, stabilityField } from './roots';
import { quantityText, scaleOf } from './scales';
import { tabulate, type Table } from './table';

/** With the shaft whose harmonic it lies on, unless that is the machine's. */
export type Crossing = CriticalSpeed & { shaft?: string };

/** The machine's and each shaft's critical speeds, rising. */
export function allCrossings(result: Crossings): Crossing[] {
  const ofShafts = result.shaftCriticalSpeeds.flatMap(({ shaft, criticalSpeeds }) =>
    criticalSpeeds.map(critical => ({ ...critical, shaft })),
  );
  return [...result.criticalSpeeds, ...ofShafts].sort((a, b) => a.speed - b.speed);
}

/** "1×", or "1× outer" */
export function harmonicLabel({ harmonic, shaft }: { harmonic: number; shaft?: string }): string {
  return `${formatNumber(harmonic)}×${shaft === undefined ? '' : ` ${shaft}`}`;
}

/** The lowest 1× crossing, whatever its whirl; if there is none, the lowest of any harmonic. */
export function firstCritical(result: Crossings): Crossing | undefined {
  const crossings = allCrossings(result);
  return crossings.find(crossing => crossing.harmonic === 1) ?? crossings.at(0);
}

/** The lowest 1× crossing that whirls, wholly or in part, with its own shaft: the one that unbalance drives most. */
export function firstForwardCritical(result: Crossings): Crossing | undefined {
  const ratio = (crossing: Crossing): number => result.shaftCriticalSpeeds.find(({ shaft }) => shaft === crossing.shaft)?.ratio ?? 1;
  return allCrossings(result).find(crossing =>
    crossing.harmonic === 1 && ['mixed', ratio(crossing) < 0 ? 'backward' : 'forward'].includes(crossing.whirl));
}

/** With its harmonic, unless that is the machine's 1×. */
function speedText(crossing: Crossing, display: Display): string {
  const harmonic = crossing.harmonic === 1 && crossing.shaft === undefined ? '' : ` (${harmonicLabel(crossing)})`;
  return quantityText(crossing.speed, 'speed', display) + harmonic;
}

function stability({ instability }: Crossings, display: Display): string {
  return instability ? `unstable from ${quantityText(instability.speed, 'speed', display)}` : 'stable';
}

export function crossingsHeadline(result: Crossings, display: Display): string {
  const first = firstCritical(result);
  return `${first ? `first critical ${speedText(first, display)}` : 'no critical speed in range'} · ${stability(result, display)}`;
}

export function crossingsKeyFigures(result: Crossings, display: Display): KeyFigure[] {
  const [first, forward] = [firstCritical(result), firstForwardCritical(result)];
  const last = forward ?? first;
  const logDec = last?.logDec ?? null;
  return [
    { label: 'First critical speed', text: first ? speedText(first, display) : 'none in range' },
    ...forward ? [{ label: 'First forward critical speed', text: speedText(forward, display) }] : [],
    ...last && logDec !== null ? [{ label: 'Its log decrement', text: formatNumber(logDec), ...rootMark(last) }] : [],
    { label: 'Stability', text: stability(result, display), tone: result.instability ? 'bad' : 'good' },
  ];
}

export function crossingsTables(result: Crossings, display: Display, note?: string): Table[] {
  const [speed, frequency] = [scaleOf('speed', display), scaleOf('frequency', display)];
  const crossings = allCrossings(result);
  const table = tabulate({ id: 'critical-speeds', title: 'Critical speeds', note }, crossings, [
    ['Speed', crossing => crossing.speed, speed],
    ['Harmonic', harmonicLabel],
    ['Damped wd', crossing => crossing.wd, frequency],
    ['Log decrement', crossing => crossing.logDec],
    ['Whirl', crossing => crossing.whirl],
    ...stabilityField(crossings),
  ], (crossing, mode) => ({ ...rootMark(crossing), select: { mode } }));
  if (!result.instability) return [table];
  return [table, tabulate({ id: 'instability', title: 'Onset of instability' }, [result.instability], [
    ['Speed', onset => onset.speed, speed],
    ['Damped wd', onset => onset.wd, frequency],
    ['Whirl', onset => onset.whirl],
  ], () => ({ tone: 'bad' }))];
}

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
  return result.instability
    ? [...metrics, { label: 'Onset of instability', kind: 'Speed', value: result.instability.speed, scale }]
    : metrics;
}
