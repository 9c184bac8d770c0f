import type { Sight } from '../../solver/results';
import type { Display } from './display';
import { GROUND } from './reference';
import { scaleOf } from './scales';
import { onlyIf, type Field } from './table';

export type ProbeRow = [name: string, probe: Sight];

/** How each probe reads. In CSV this is a table of its own, so that the tables of numbers hold nothing else. */
export function probeFields(display: Display, lateral = true): Field<ProbeRow>[] {
  return [
    { label: 'Probe', csv: 'probe', read: ([name]) => name },
    { label: onlyIf(lateral, 'Angle'), csv: 'angle (rad)', read: ([, probe]) => probe.angle, scale: scaleOf('angle', display) },
    { label: 'Relative to', csv: 'reference body', read: ([, probe]) => probe.relativeTo ?? GROUND },
  ];
}
