/** What the two acceptance analyses share. */
import type { Check, Sight, Verdict } from '../../solver/results';
import type { Display } from './display';
import type { KeyFigureDefinition } from './key-figures';
import { inUnits, scaleOf, withUnit, type Quantity, type Scale } from './scales';
import { onlyIf, tabulate, type Field, type Table, type Tone } from './table';

const TONES: Record<Check['status'], Tone> = { pass: 'good', fail: 'bad', 'not checked': 'caution', 'level II needed': 'caution' };

const CONFIRM =
  "The constants follow open implementations of API 617 and API 684, not the standards' own text. " +
  'Confirm them against your edition; a rules block overrides any of them.';

const CSV_UNITS: Record<Check['quantity'], string> = { fraction: 'fraction', length: 'm peak to peak', number: '' };
const QUANTITIES: Record<Check['quantity'], Quantity> = { fraction: 'percent', length: 'peakToPeak', number: 'number' };

export const VERDICT: KeyFigureDefinition<{ verdict: Verdict }> = {
  label: 'Verdict',
  text: ({ verdict }) => verdict,
  tone: ({ verdict }) => TONES[verdict],
};

export function directionText({ angle }: Sight, display: Display): string | undefined {
  return typeof angle === 'number' ? withUnit(angle, scaleOf('angle', display)) : angle && `${angle} axis`;
}

/** `sighted`: the checks are of readings, and CSV says how each was read. Those columns come last, so that the numbers keep their places. */
export function checksTable(checks: Check[], display: Display, sighted = false): Table {
  const scale = (check: Check): Scale => scaleOf(QUANTITIES[check.quantity], display);
  const optional: Field<Check>[] = [
    { label: 'Unit', csv: 'unit', read: check => CSV_UNITS[check.quantity], show: check => scale(check).unit || null },
    { label: 'Speed', csv: 'speed (rad/s)', read: check => check.speed, scale: scaleOf('speed', display) },
    { label: 'AF', csv: 'amplification factor', read: check => check.amplificationFactor },
    { csv: onlyIf(sighted, 'amplification factor kind'), csvRank: 1, read: check => check.amplificationSource },
    {
      label: 'Direction',
      csv: onlyIf(sighted, 'direction (rad)'),
      csvRank: 1,
      read: check => check.angle,
      show: check => directionText(check, display),
    },
    { label: 'Relative to', csv: onlyIf(sighted, 'reference body'), csvRank: 1, read: check => check.relativeTo },
  ];
  const filled = ({ read, show }: Field<Check>): boolean => checks.some((check, i) => ((show ?? read)(check, i) ?? null) !== null);
  return tabulate(
    { id: 'checks', title: 'Checks', note: CONFIRM, remarks: true },
    checks,
    [
      { label: 'Status', csv: 'status', read: check => check.status },
      { label: 'Check', csv: 'item', csvRank: -1, read: check => check.item },
      { label: 'Subject', csv: 'subject', csvRank: -1, read: check => check.subject },
      { label: 'Actual', csv: 'actual', read: check => check.actual, show: check => inUnits(check.actual, scale(check)) },
      { label: 'Limit', csv: 'limit', read: check => check.limit, show: check => inUnits(check.limit, scale(check)) },
      ...optional.map(field => (filled(field) ? field : { ...field, label: undefined })),
      {
        label: 'Rule',
        csv: 'rule',
        read: check => check.rule,
        show: ({ rule, note }) => (note ? `${rule.replace(/\.$/, '')}. ${note}` : rule),
      },
      { csv: 'note', read: check => check.note },
    ],
    check => ({ tone: TONES[check.status] }),
  );
}
