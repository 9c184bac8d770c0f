import type { Api617Result, Check, UnbalanceCase } from '../../../solver/results';
import { checksTable, directionText, peakToPeakScale, verdictFigure } from '../../present/checks';
import type { Display } from '../../present/display';
import { counted, greatest } from '../../present/numbers';
import { responseTable, type Sweep } from '../../present/peaks';
import type { Presenter } from '../../present/presenter';
import { quantityText, rangeText, scaleOf, withUnit } from '../../present/scales';
import { tabulate, type Table } from '../../present/table';
import { vibrationScale } from '../../present/vibration';

/** Always as displacement peak to peak, which is how the rules read. */
export function caseSweep(unbalanceCase: UnbalanceCase, display: Display): Sweep {
  const scale = vibrationScale({ ...display, derivative: 'displacement', amplitude: 'pk-pk' });
  const channels = Object.entries(unbalanceCase.probes).map(([name, probe]) => {
    const direction = directionText(probe, display);
    const named = direction === undefined || name.endsWith(`(${direction})`) ? name : `${name} (${direction})`;
    return { ...probe, name: named, label: 'Displacement', scale, peakScale: scale };
  });
  return { label: 'Speed', scale: scaleOf('speed', display), values: unbalanceCase.speeds, noun: 'Probe', channels };
}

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
function limitsText({ cases, vibrationLimit }: Api617Result, display: Display): string {
  const limits = cases.length > 0 ? cases.map(each => each.vibrationLimit ?? vibrationLimit) : [vibrationLimit];
  return [...new Set(limits.map(limit => withUnit(limit, peakToPeakScale(display))))].join(', ');
}

function unjudgedTables({ cases }: Api617Result, display: Display): Table[] {
  const rows = cases.flatMap(({ name, unjudged = [] }, index) => unjudged.map(peak => ({ ...peak, name, index })));
  const note = 'No mode makes these maxima, so they need no margin. The vibration and clearance checks include them.';
  return rows.length === 0
    ? []
    : [
        tabulate(
          { id: 'unjudged', title: 'Maxima that are no resonance', note },
          rows,
          [
            ['Case', ({ name }) => name],
            ['Probe', ({ probe }) => probe],
            ['Speed', ({ speed }) => speed, scaleOf('speed', display)],
          ],
          ({ index }) => ({ select: { case: index } }),
        ),
      ];
}

export const api617Presenter: Presenter<Api617Result> = {
  title: 'API 617 lateral audit',
  headline: result => `${result.verdict} · ${tally(result)}${result.notAudited ? ` · ${result.notAudited.join(', ')} not audited` : ''}`,

  keyFigures: (result, display) => [
    verdictFigure(result.verdict),
    { label: 'Checks', text: tally(result) },
    { label: 'Operating range', text: rangeText(...result.operatingRange, scaleOf('speed', display)) },
    { label: 'Trip speed', text: quantityText(result.trip, 'speed', display) },
    { label: 'Vibration limit', text: limitsText(result, display) },
    ...(result.notAudited ? [{ label: 'Not audited', text: result.notAudited.join(', '), tone: 'caution' as const }] : []),
  ],

  tables(result, display) {
    const unbalances = result.cases.flatMap((owner, index) => owner.unbalances.map(unbalance => ({ ...unbalance, owner, index })));
    const note = result.cases.flatMap(owner => (owner.note ? [`${owner.name}: ${owner.note}`] : [])).join(' ');
    return [
      checksTable(result.checks, display),
      tabulate(
        { id: 'unbalances', title: 'Applied unbalances', ...(note && { note }) },
        unbalances,
        [
          ['Case', ({ owner }) => owner.name],
          ['Mode at', ({ owner }) => owner.mode.speed, scaleOf('speed', display)],
          ['Shaft', ({ shaft }) => shaft],
          ['z', ({ z }) => z, scaleOf('position', display)],
          ['Unbalance', ({ magnitude }) => magnitude, scaleOf('unbalance', display)],
          ['Phase', ({ phase }) => phase, scaleOf('angle', display)],
          ['Mass W', ({ mass }) => mass, scaleOf('mass', display)],
          ['Clearance scale', ({ owner }) => owner.scale],
        ],
        ({ index }) => ({ select: { case: index } }),
      ),
      ...unjudgedTables(result, display),
      ...result.cases.map((owner, i) =>
        Object.assign(responseTable(caseSweep(owner, display), display), { id: `response-${i + 1}`, title: `Response, ${owner.name}` }),
      ),
    ];
  },

  metrics: (result, display) => [
    {
      label: 'Least separation margin',
      kind: 'Separation margin',
      value: worst(result, 'separation margin', -1),
      scale: scaleOf('percent', display),
    },
    { label: 'Largest vibration', kind: 'Vibration', value: worst(result, 'vibration', 1), scale: peakToPeakScale(display) },
    { label: 'Largest scaled orbit', kind: 'Orbit at a clearance', value: worst(result, 'clearance', 1), scale: peakToPeakScale(display) },
    {
      label: 'Failed checks',
      kind: 'Failed checks',
      value: result.checks.filter(check => check.status === 'fail').length,
      scale: scaleOf('number', display),
    },
  ],
};
