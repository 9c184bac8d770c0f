/** What the two acceptance analyses share. */
import type { Check, Sight, Verdict } from '../../solver/results';
import type { Display } from './display';
import type { KeyFigure } from './presenter';
import { inUnits, scaleOf, withUnit, type Scale } from './scales';
import { tabulate, type Field, type Table, type Tone } from './table';

const TONES: Record<Check['status'], Tone> = { pass: 'good', fail: 'bad', 'not checked': 'caution', 'level II needed': 'caution' };

const CONFIRM =
  "The constants follow open implementations of API 617 and API 684, not the standards' own text. " +
  'Confirm them against your edition; a rules block overrides any of them.';

export function verdictFigure(verdict: Verdict): KeyFigure {
  return { label: 'Verdict', text: verdict, tone: TONES[verdict] };
}

/** For lengths that are peak to peak already, whatever the display's convention. */
export function peakToPeakScale(display: Display): Scale {
  const { unit, size } = scaleOf('displacement', display);
  return { unit: `${unit} pk-pk`, size };
}

export function checkScale({ quantity }: Check, display: Display): Scale {
  return quantity === 'length' ? peakToPeakScale(display) : scaleOf(quantity === 'fraction' ? 'percent' : 'number', display);
}

export function directionText({ angle }: Sight, display: Display): string | undefined {
  return typeof angle === 'number' ? withUnit(angle, scaleOf('angle', display)) : angle && `${angle} axis`;
}

export function checksTable(checks: Check[], display: Display): Table {
  const optional: Field<Check>[] = [
    ['Unit', check => checkScale(check, display).unit || null],
    ['Speed', check => check.speed, scaleOf('speed', display)],
    ['AF', check => check.amplificationFactor],
    ['Direction', check => directionText(check, display)],
    ['Relative to', check => check.relativeTo],
  ];
  return tabulate(
    { id: 'checks', title: 'Checks', note: CONFIRM, remarks: true },
    checks,
    [
      ['Status', check => check.status],
      ['Check', check => check.item],
      ['Subject', check => check.subject],
      ['Actual', check => inUnits(check.actual, checkScale(check, display))],
      ['Limit', check => inUnits(check.limit, checkScale(check, display))],
      ...optional.filter(([, read]) => checks.some((check, i) => (read(check, i) ?? null) !== null)),
      ['Rule', check => (check.note ? `${check.rule.replace(/\.$/, '')}. ${check.note}` : check.rule)],
    ],
    check => ({ tone: TONES[check.status] }),
  );
}
