import type { Phasors, Shape, Stations } from '../../solver/results';
import type { CsvColumn } from './csv-columns';

/** A mode's shape has no unit. */
export function shapeColumns(stations: Stations, shape: Shape, unit = ''): CsvColumn[] {
  const parts: [string, Phasors][] =
    'value' in shape
      ? [['value', shape.value]]
      : [
          ['x', shape.x],
          ['y', shape.y],
        ];
  const motion = parts.flatMap(([name, { re, im }]): CsvColumn[] => [
    [`${name} real${unit}`, re],
    [`${name} imaginary${unit}`, im],
  ]);
  return [['body', stations.body], ['z (m)', stations.z], ...motion];
}
