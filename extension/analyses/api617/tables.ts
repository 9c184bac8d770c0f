import type { Api617Result, Sight, UnbalanceCase } from '../../../solver/results';
import { checksTable, directionText } from '../../present/checks';
import { oneRow, stacked, type CsvColumn, type CsvTable } from '../../present/csv-columns';
import type { Display } from '../../present/display';
import type { PeakReading, Sweep } from '../../present/peaks';
import { scaleOf } from '../../present/scales';
import { peaksCsv, responseTable } from '../../present/sweep-tables';
import { tabulate, type Field, type Table } from '../../present/table';
import { vibrationScale } from '../../present/vibration';

/** Always as displacement peak to peak, which is how the rules read. */
export function caseSweep(unbalanceCase: UnbalanceCase, display: Display): Sweep {
  const scale = vibrationScale({ ...display, derivative: 'displacement', amplitude: 'pk-pk' });
  const channels = Object.entries(unbalanceCase.probes).map(([name, probe]) => {
    const direction = directionText(probe, display);
    const named = direction === undefined || name.endsWith(`(${direction})`) ? name : `${name} (${direction})`;
    return { ...probe, name: named, label: 'Displacement', scale, peakScale: scale, source: { name, unit: 'm', response: probe } };
  });
  return { label: 'Speed', scale: scaleOf('speed', display), values: unbalanceCase.speeds, noun: 'Probe', channels };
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
            { label: 'Case', read: ({ name }) => name },
            { label: 'Probe', read: ({ probe }) => probe },
            { label: 'Speed', read: ({ speed }) => speed, scale: scaleOf('speed', display) },
          ],
          ({ index }) => ({ select: { case: index } }),
        ),
      ];
}

/** How a probe was read. These columns come last, so that the numbers keep their places. */
function sightFields<Item>(sight: (item: Item) => Sight, prefix = ''): Field<Item>[] {
  return [
    { csv: `${prefix}direction (rad)`, read: item => sight(item).angle },
    { csv: `${prefix}reference body`, read: item => sight(item).relativeTo },
  ];
}

function caseTable(owner: UnbalanceCase, index: number, display: Display): Table {
  const sights = Object.entries(owner.probes).flatMap(([name, probe]) => sightFields<number>(() => probe, `${name} `));
  return Object.assign(responseTable(caseSweep(owner, display), display, sights), {
    id: `response-${index + 1}`,
    title: `Response, ${owner.name}`,
  });
}

function unbalanceTable(result: Api617Result, display: Display): Table {
  const unbalances = result.cases.flatMap((owner, index) => owner.unbalances.map(unbalance => ({ ...unbalance, owner, index })));
  const note = result.cases.flatMap(owner => (owner.note ? [`${owner.name}: ${owner.note}`] : [])).join(' ');
  return tabulate(
    { id: 'unbalances', title: 'Applied unbalances', ...(note && { note }) },
    unbalances,
    [
      { label: 'Case', csv: 'case', read: ({ owner }) => owner.name },
      { label: 'Mode at', read: ({ owner }) => owner.mode.speed, scale: scaleOf('speed', display) },
      { label: 'Shaft', csv: 'shaft', read: ({ shaft }) => shaft },
      { label: 'z', csv: 'z (m)', read: ({ z }) => z, scale: scaleOf('position', display) },
      { label: 'Unbalance', csv: 'magnitude (kg*m)', read: ({ magnitude }) => magnitude, scale: scaleOf('unbalance', display) },
      { label: 'Phase', csv: 'phase (rad)', read: ({ phase }) => phase, scale: scaleOf('angle', display) },
      { label: 'Mass W', csv: 'mass (kg)', read: ({ mass }) => mass, scale: scaleOf('mass', display) },
      { label: 'Clearance scale', read: ({ owner }) => owner.scale },
    ],
    ({ index }) => ({ select: { case: index } }),
  );
}

export function api617Tables(result: Api617Result, display: Display): Table[] {
  return [
    checksTable(result.checks, display),
    unbalanceTable(result, display),
    ...unjudgedTables(result, display),
    ...result.cases.map((owner, i) => caseTable(owner, i, display)),
  ];
}

export function api617Csv(result: Api617Result, display: Display): CsvTable[] {
  const { verdict, checks, operatingRange, trip, vibrationLimit, cases, notAudited } = result;
  const perCase = (columns: (each: UnbalanceCase, index: number) => CsvColumn[]): CsvColumn[] =>
    stacked(cases.map((each, i) => [{ case: each.name }, columns(each, i)]));
  const summary = oneRow({
    verdict,
    'minimum speed (rad/s)': operatingRange[0],
    'maximum continuous speed (rad/s)': operatingRange[1],
    'trip speed (rad/s)': trip,
    'vibration limit, peak to peak (m)': vibrationLimit,
    'unaudited shaft': notAudited?.join(' '),
  });
  const overview = perCase(({ mode, margins, scale, note }) =>
    oneRow({
      mode: mode.type,
      'mode speed (rad/s)': mode.speed,
      'margin below (rad/s)': margins.below,
      'margin above (rad/s)': margins.above,
      'clearance scale': scale,
      note,
    }),
  );
  const sight = sightFields<PeakReading>(({ channel }) => channel.source.response);
  return [
    { name: 'checks', columns: checksTable(checks, display, true).csv() },
    { name: 'summary', columns: summary },
    { name: 'cases', columns: overview },
    { name: 'unbalances', columns: unbalanceTable(result, display).csv() },
    { name: 'response', columns: perCase((each, i) => caseTable(each, i, display).csv()) },
    { name: 'peaks', columns: perCase(each => peaksCsv(caseSweep(each, display), display, sight)) },
  ];
}
