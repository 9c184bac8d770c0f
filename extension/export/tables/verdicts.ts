import type { Api617Result, Check, ListedRoot, Sight, StabilityResult, UnbalanceCase } from '../../../solver/results';
import { oneRow, peakColumns, responseColumns, rootColumns, rowsOf, shapeColumns, stacked, type Column, type DataTable } from './columns';

const CHECK_UNITS: Record<Check['quantity'], string> = { fraction: 'fraction', length: 'm peak to peak', number: '' };

/** How each row was read. These columns come last, so that the numbers keep their places. */
function sightColumns(rows: Sight[], prefix = ''): Column[] {
  return [
    [`${prefix}direction (rad)`, rows.map(row => row.angle)],
    [`${prefix}reference body`, rows.map(row => row.relativeTo)],
  ];
}

function checkTable(checks: Check[], more: Column[] = []): DataTable {
  const columns = rowsOf(checks, {
    item: check => check.item,
    subject: check => check.subject,
    status: check => check.status,
    actual: check => check.actual,
    limit: check => check.limit,
    unit: check => CHECK_UNITS[check.quantity],
    'speed (rad/s)': check => check.speed,
    'amplification factor': check => check.amplificationFactor,
    rule: check => check.rule,
    note: check => check.note,
  });
  return { name: 'checks', columns: [...columns, ...more] };
}

function listedColumns(roots: ListedRoot[] = []): Column[] {
  return [
    ...rootColumns(roots),
    ...rowsOf(roots, { body: root => root.body, 'energy share': root => root.share, judged: root => root.judged }),
  ];
}

export function stabilityTables(result: StabilityResult): DataTable[] {
  const summary = oneRow({
    verdict: result.verdict,
    'speed (rad/s)': result.speed,
    'Q0 (N/m)': result.Q0,
    'QA (N/m)': result.QA,
    'log decrement at QA': result.deltaA,
    'level II needed': result.levelTwoNeeded,
    'level II log decrement': result.levelTwo?.logDec,
    'least log decrement allowed': result.minLogDec,
    'Q0 sought up to (N/m)': result.soughtUpTo,
    'searched up to (rad/s)': result.searchedUpTo,
  });
  return [
    checkTable(result.checks),
    { name: 'summary', columns: summary },
    {
      name: 'level-1',
      columns: [
        ['cross-coupling (N/m)', result.crossCoupling],
        ['log decrement', result.logDec],
        ['wd (rad/s)', result.wd],
      ],
    },
    { name: 'applied-at', columns: rowsOf(result.appliedAt, { shaft: at => at.shaft, 'z (m)': at => at.z, share: at => at.share }) },
    {
      name: 'impellers',
      columns: [
        ['impeller', Object.keys(result.impellers)],
        ['cross-coupling (N/m)', Object.values(result.impellers)],
      ],
    },
    { name: 'level-2', columns: listedColumns(result.levelTwo?.roots) },
    { name: 'level-1-roots', columns: listedColumns(result.levelOneRoots) },
    { name: 'sources', columns: rowsOf(result.levelTwo?.sources ?? [], { kind: source => source.kind, name: source => source.name }) },
    { name: 'shape', columns: shapeColumns(result.stations, result.mode.shape), bulky: true },
  ];
}

export function api617Tables({ verdict, checks, operatingRange, trip, vibrationLimit, cases, notAudited }: Api617Result): DataTable[] {
  const perCase = (columns: (each: UnbalanceCase) => Column[]): Column[] =>
    stacked(cases.map(each => [{ case: each.name }, columns(each)]));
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
  const unbalances = perCase(each =>
    rowsOf(each.unbalances, {
      shaft: at => at.shaft,
      'z (m)': at => at.z,
      'magnitude (kg*m)': at => at.magnitude,
      'phase (rad)': at => at.phase,
      'mass (kg)': at => at.mass,
    }),
  );
  const responses = perCase(({ speeds, probes }) => [
    ['speed (rad/s)', speeds],
    ...Object.entries(probes).flatMap(([name, probe]) => responseColumns(name, probe, 'm')),
    ...Object.entries(probes).flatMap(([name, probe]) =>
      sightColumns(
        speeds.map(() => probe),
        `${name} `,
      ),
    ),
  ]);
  const peaks = perCase(({ probes }) =>
    stacked(
      Object.entries(probes).map(([probe, response]) => [
        { probe },
        [...peakColumns(response, 'speed', 'm'), ...sightColumns(response.peaks.map(() => response))],
      ]),
    ),
  );
  return [
    checkTable(checks, [['amplification factor kind', checks.map(check => check.amplificationSource)], ...sightColumns(checks)]),
    ...Object.entries({ summary, cases: overview, unbalances, response: responses, peaks }).map(([name, columns]) => ({ name, columns })),
  ];
}
