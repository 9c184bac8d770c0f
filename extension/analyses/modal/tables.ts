import type { ModalResult, Root } from '../../../solver/results';
import { coefficientCsv, coefficientTables } from '../../present/bearings';
import { oneRow, stacked, type CsvTable } from '../../present/csv-columns';
import type { Display } from '../../present/display';
import { rootFields, rootMark } from '../../present/roots';
import { shapeColumns } from '../../present/shape-columns';
import { tabulate, type Table } from '../../present/table';

function modesTable({ modes }: ModalResult, display: Display): Table {
  return tabulate(
    { id: 'modes', title: 'Modes' },
    modes,
    [{ label: 'Mode', csv: 'mode', read: (_, i) => i + 1 }, ...rootFields(modes, display)],
    (root, mode) => ({ ...rootMark(root), select: { mode } }),
  );
}

function otherRoots({ unstableAbove, overdamped }: ModalResult, display: Display): [above: Table, overdamped: Table] {
  const table = (id: string, title: string, roots: Root[]): Table => tabulate({ id, title }, roots, rootFields(roots, display), rootMark);
  return [
    table('unstable-above', 'Unstable roots above the last mode', unstableAbove),
    table('overdamped', 'Roots left out for their damping', overdamped),
  ];
}

export function modalTables(result: ModalResult, display: Display): Table[] {
  return [
    modesTable(result, display),
    ...otherRoots(result, display).filter(table => table.rows.length > 0),
    // Only a bearing from geometry has coefficients that are news to the model's author.
    ...coefficientTables(result.bearings, display).map(table =>
      Object.values(result.bearings).some(curves => curves.load !== undefined) ? table : Object.assign(table, { series: true as const }),
    ),
  ];
}

export function modalCsv(result: ModalResult, display: Display): CsvTable[] {
  const { modes, stations } = result;
  const [above, overdamped] = otherRoots(result, display);
  const others = stacked([
    [{ kind: 'overdamped' }, overdamped.csv()],
    [{ kind: 'unstable above the last mode' }, above.csv()],
  ]);
  return [
    { name: 'modes', columns: modesTable(result, display).csv() },
    {
      name: 'summary',
      columns: oneRow({
        'speed (rad/s)': result.speed,
        motion: result.motion,
        stable: result.stable,
        'rigid-body modes': result.rigidBodyModes,
      }),
    },
    { name: 'other-roots', columns: others },
    { name: 'shapes', columns: stacked(modes.map((mode, i) => [{ mode: i + 1 }, shapeColumns(stations, mode.shape)])), bulky: true },
    coefficientCsv(result.bearings, display),
  ];
}
