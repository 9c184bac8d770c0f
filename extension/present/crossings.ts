/** What the Campbell diagram and the critical speed search share. */
import type { CampbellResult, Crossings } from '../../solver/results';
import { allCrossings, harmonicLabel, type Crossing } from './crossing-list';
import type { Display } from './display';
import { dampingRatioOf, firstCritical, obstacleTo, type FirstCritical, type Obstacle } from './first-critical';
import { formatNumber } from './numbers';
import type { KeyFigure, Metric } from './presenter';
import { rootMark, stabilityField } from './roots';
import { quantityText, scaleOf } from './scales';
import { tabulate, type Field, type Table } from './table';

export { allCrossings, harmonicLabel, type Crossing };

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

function stability(result: Crossings, display: Display): Omit<KeyFigure, 'label'> {
  if (result.instability) return { text: `unstable from ${quantityText(result.instability.speed, 'speed', display)}`, tone: 'bad' };
  if (result.partlySearched) return { text: 'stability not established' };
  return isUndamped(result) ? { text: 'undamped' } : { text: 'stable', tone: 'good' };
}

export function crossingsHeadline(result: Crossings, display: Display): string {
  const first = firstCritical(result);
  const lateral = result.motion === 'lateral';
  const parts = first ? [`${firstCriticalName(result, first)} ${speedText(first, display)}`] : [];
  if (lateral && !result.harmonics.includes(1)) parts.unshift('1× not searched');
  else if (lateral && first?.obstacle) parts.unshift('no critical excited by unbalance');
  if (!first) parts.push(parts.length > 0 ? 'no crossing in range' : 'no critical speed in range');
  return [...parts, stability(result, display).text].join(' · ');
}

function criticalFigures(result: Crossings, first: FirstCritical | undefined, display: Display): KeyFigure[] {
  const label = 'First critical speed';
  if (first && !first.obstacle) return [{ label, text: speedText(first, display) }];
  const lateral = result.motion === 'lateral';
  const none = lateral && !result.harmonics.includes(1) ? '1× not searched' : first ? 'none excited by unbalance' : 'none in range';
  if (!first) return [{ label, text: none }];
  const lowest = { label: lateral ? 'Lowest crossing' : `Lowest ${result.motion} crossing`, text: speedText(first, display) };
  return lateral ? [{ label, text: none }, lowest] : [lowest];
}

export function crossingsKeyFigures(result: Crossings, display: Display): KeyFigure[] {
  const first = firstCritical(result);
  const figures = criticalFigures(result, first, display);
  if (first && first.crossing.logDec !== null) {
    figures.push({ label: 'Its log decrement', text: formatNumber(first.crossing.logDec), ...rootMark(first.crossing) });
  }
  if (!result.instability && result.searchedUpTo) {
    figures.push({ label: 'Stability checked up to', text: `at least ${quantityText(result.searchedUpTo, 'frequency', display)}` });
  }
  return [...figures, { label: 'Stability', ...stability(result, display) }];
}

const NOT_EXCITED: Record<Obstacle, string> = {
  motion: 'no',
  harmonic: 'no: not 1×',
  shaft: "no: another part's mode",
  whirl: 'only by anisotropy',
  damping: 'well damped',
};

export function crossingsTables(result: Crossings, display: Display, note?: string): Table[] {
  const [speed, frequency] = [scaleOf('speed', display), scaleOf('frequency', display)];
  const crossings = allCrossings(result);
  const excited: Field<Crossing> = [
    'Excited by unbalance',
    crossing => {
      const obstacle = obstacleTo(result, crossing);
      return obstacle ? NOT_EXCITED[obstacle] : 'yes';
    },
  ];
  const table = tabulate(
    { id: 'critical-speeds', title: 'Critical speeds', note },
    crossings,
    [
      ['Speed', crossing => crossing.speed, speed],
      ['Harmonic', harmonicLabel],
      ['Damped wd', crossing => crossing.wd, frequency],
      ['Log decrement', crossing => crossing.logDec],
      ['Whirl', crossing => crossing.whirl],
      ...(result.motion === 'lateral' ? [excited] : []),
      ...stabilityField(crossings),
    ],
    (crossing, mode) => ({ ...rootMark(crossing), select: { mode } }),
  );
  if (!result.instability) return [table];
  return [
    table,
    tabulate(
      { id: 'instability', title: 'Onset of instability' },
      [result.instability],
      [
        ['Speed', onset => onset.speed, speed],
        ['Damped wd', onset => onset.wd, frequency],
        ['Whirl', onset => onset.whirl],
      ],
      () => ({ tone: 'bad' }),
    ),
  ];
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
