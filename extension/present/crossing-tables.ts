/** The tables that the Campbell diagram and the critical speed search share. */
import type { Crossings } from '../../solver/results';
import { coefficientCsv } from './bearings';
import { allCrossings, harmonicLabel, type Crossing } from './crossing-list';
import { stacked, type CsvColumn, type CsvTable } from './csv-columns';
import type { Display } from './display';
import { obstacleTo, type Obstacle } from './first-critical';
import { rootMark, stabilityField } from './roots';
import { scaleOf } from './scales';
import { shapeColumns } from './shape-columns';
import { onlyIf, tabulate, type Table } from './table';

const NOT_EXCITED: Record<Obstacle, string> = {
  motion: 'no',
  harmonic: 'no: not 1×',
  shaft: "no: another part's mode",
  whirl: 'only by anisotropy',
  damping: 'well damped',
};

function criticalsTable(result: Crossings, crossings: Crossing[], display: Display, note?: string): Table {
  const excited = (crossing: Crossing): string => {
    const obstacle = obstacleTo(result, crossing);
    return obstacle ? NOT_EXCITED[obstacle] : 'yes';
  };
  return tabulate(
    { id: 'critical-speeds', title: 'Critical speeds', note },
    crossings,
    [
      { label: 'Speed', csv: 'speed (rad/s)', read: crossing => crossing.speed, scale: scaleOf('speed', display) },
      { label: 'Harmonic', csv: 'harmonic', read: crossing => crossing.harmonic, show: harmonicLabel },
      { label: 'Damped wd', csv: 'wd (rad/s)', read: crossing => crossing.wd, scale: scaleOf('frequency', display) },
      { label: 'Log decrement', csv: 'log decrement', read: crossing => crossing.logDec },
      { label: 'Whirl', csv: 'whirl', read: crossing => crossing.whirl },
      { label: onlyIf(result.motion === 'lateral', 'Excited by unbalance'), read: excited },
      ...stabilityField(crossings),
    ],
    (crossing, mode) => ({ ...rootMark(crossing), select: { mode } }),
  );
}

function onsetTable({ instability }: Crossings, display: Display): Table {
  return tabulate(
    { id: 'instability', title: 'Onset of instability' },
    instability ? [instability] : [],
    [
      { label: 'Speed', csv: 'speed (rad/s)', read: onset => onset.speed, scale: scaleOf('speed', display) },
      { label: 'Damped wd', csv: 'wd (rad/s)', read: onset => onset.wd, scale: scaleOf('frequency', display) },
      { label: 'Whirl', csv: 'whirl', read: onset => onset.whirl },
    ],
    () => ({ tone: 'bad' }),
  );
}

export function crossingsTables(result: Crossings, display: Display, note?: string): Table[] {
  return [criticalsTable(result, allCrossings(result), display, note), ...(result.instability ? [onsetTable(result, display)] : [])];
}

export function crossingsCsv(result: Crossings, display: Display): CsvTable[] {
  const { criticalSpeeds, shaftCriticalSpeeds, stations } = result;
  const criticals = (list: Crossing[]): CsvColumn[] => criticalsTable(result, list, display).csv();
  return [
    { name: 'critical-speeds', columns: criticals(criticalSpeeds) },
    {
      name: 'shaft-critical-speeds',
      columns: stacked(shaftCriticalSpeeds.map(each => [{ shaft: each.shaft, 'speed ratio': each.ratio }, criticals(each.criticalSpeeds)])),
    },
    { name: 'instability', columns: onsetTable(result, display).csv() },
    {
      name: 'critical-shapes',
      columns: stacked(
        criticalSpeeds.map(({ speed, harmonic, shape }) => [{ 'speed (rad/s)': speed, harmonic }, shapeColumns(stations, shape)]),
      ),
      bulky: true,
    },
    coefficientCsv(result.bearings, display),
  ];
}
