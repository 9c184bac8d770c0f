/** What has changed since a result was pinned. */
import type { Crossings, Result } from '../../solver/results';
import { presenterOf } from '../analyses/presenters';
import { allCrossings, harmonicLabel, type Crossing } from '../present/crossing-list';
import type { Display } from '../present/display';
import type { Metric } from '../present/key-figures';
import { inUnits, scaleOf, stepOf, type Scale } from '../present/scales';
import { tabulate, type Field, type Table } from '../present/table';
import { numberLike, renamed } from './mode-numbers';
import { namedModes, pairModes } from './mode-pairs';

interface Change {
  label: string;
  before: number | null;
  after: number | null;
  scale: Scale;
}

/** Critical speeds are paired by their shapes, not their ranks: an edit may move one out of the range, or two past each other. */
function criticalChanges(pinned: Result & Crossings, current: Result & Crossings, display: Display): Change[] {
  const [old, now] = [allCrossings(pinned), allCrossings(current)];
  const origins = new Map<Crossing, Crossing>();
  const unpaired = new Set(old);
  for (const { before, after } of pairModes(namedModes(pinned), namedModes(current))) {
    if (before.index === undefined || after.index === undefined) continue;
    origins.set(now[after.index], old[before.index]);
    unpaired.delete(old[before.index]);
  }

  const scale = scaleOf('speed', display);
  const label = (crossing: Crossing): string => `${harmonicLabel(crossing)}${crossing.whirl === 'none' ? '' : ` ${crossing.whirl}`}`;
  const onsets = { before: pinned.instability?.speed ?? null, after: current.instability?.speed ?? null };
  return [
    ...now.map(after => ({ label: label(after), before: origins.get(after)?.speed ?? null, after: after.speed, scale })),
    ...[...unpaired].map(before => ({ label: label(before), before: before.speed, after: null, scale })),
    { label: 'Onset of instability', ...onsets, scale },
  ];
}

function metricChanges(pinned: Result, current: Result, display: Display): Change[] {
  const numbering = numberLike(current, pinned);
  const metrics = (result: Result): Metric[] => presenterOf(result.kind).metrics(result, display);
  const [old, now] = [metrics(pinned).map(metric => ({ ...metric, label: renamed(metric.label, numbering) })), metrics(current)].map(
    list => new Map(list.map(metric => [metric.label, metric])),
  );
  return [...new Map([...now, ...[...old].filter(([label]) => !now.has(label))]).values()].map(({ label, scale }) => ({
    label,
    scale,
    before: old.get(label)?.value ?? null,
    after: now.get(label)?.value ?? null,
  }));
}

export function changesTable(pinned: Result, current: Result, display: Display): Table {
  const critical = 'criticalSpeeds' in pinned && 'criticalSpeeds' in current;
  const changes = (critical ? criticalChanges(pinned, current, display) : metricChanges(pinned, current, display)).filter(
    ({ before, after }) => before !== null || after !== null,
  );
  const difference = ({ before, after }: Change): number | null => (before === null || after === null ? null : after - before);
  // Critical speeds share a unit, which goes in the headings; other figures each name their own.
  const column = (label: string, read: (change: Change) => number | null, own = (scale: Scale): Scale => scale): Field<Change> =>
    critical ? { label, read, scale: scaleOf('speed', display) } : { label, read: change => inUnits(read(change), own(change.scale)) };
  const unit: Field<Change> = { label: 'Unit', read: ({ scale }) => scale.unit || null };
  return tabulate({ id: 'changes', title: 'Change since pinned' }, changes, [
    { label: critical ? 'Critical speed' : 'Figure', read: ({ label }) => label },
    column('Pinned', ({ before }) => before),
    column('Now', ({ after }) => after),
    column('Change', difference, stepOf),
    ...(critical ? [] : [unit]),
    {
      label: 'Change',
      // A share of a temperature would depend on where its scale begins.
      read: ({ before, after, scale }) =>
        before === null ? 'new' : after === null ? 'gone' : scale.zero ? null : (after - before) / Math.abs(before),
      scale: scaleOf('percent', display),
    },
  ]);
}
