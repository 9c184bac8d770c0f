/** What has changed since a result was pinned. */
import type { Crossings, Phasors, Result, Shape, Stations } from '../../solver/results';
import { allCrossings, harmonicLabel, type Crossing } from './crossings';
import type { Display } from './display';
import { greatest } from './numbers';
import { presenterOf } from './presenters';
import { inUnits, scaleOf, type Scale } from './scales';
import { tabulate, type Field, type Table } from './table';

interface Change {
  label: string;
  before: number | null;
  after: number | null;
  scale: Scale;
}

/** Shapes less alike than this are different modes. A line and a circle score 0.5, forward and backward whirl 0. */
const LEAST_LIKENESS = 0.3;

/** For each station of one result, the nearest on the same body in another, whose mesh may differ. */
function partnerStations(from: Stations, to: Stations): number[] {
  return from.z.map((z, i) => greatest(to.z.keys(), j => to.body[j] === from.body[i] ? -Math.abs(to.z[j] - z) : null) ?? 0);
}

/** The modal assurance criterion. */
function likeness(a: Shape, b: Shape, partners: number[]): number {
  const directions = (shape: Shape): Phasors[] => 'value' in shape ? [shape.value] : [shape.x, shape.y];
  let [re, im, aSize, bSize] = [0, 0, 0, 0];
  directions(a).forEach((p, d) => partners.forEach((j, i) => {
    const q = directions(b)[d];
    re += p.re[i] * q.re[j] + p.im[i] * q.im[j];
    im += p.re[i] * q.im[j] - p.im[i] * q.re[j];
    aSize += p.re[i] ** 2 + p.im[i] ** 2;
    bSize += q.re[j] ** 2 + q.im[j] ** 2;
  }));
  return (re ** 2 + im ** 2) / (aSize * bSize || 1);
}

/** Critical speeds are paired by their shapes, not their ranks: an edit may move one out of the range, or two past each other. */
function criticalChanges(pinned: Crossings, current: Crossings, display: Display): Change[] {
  const [old, now] = [allCrossings(pinned), allCrossings(current)];
  const partners = partnerStations(pinned.stations, current.stations);
  const candidates = (pinned.motion === current.motion ? old : [])
    .flatMap(before => now.filter(after => harmonicLabel(after) === harmonicLabel(before))
      .map(after => ({ before, after, score: likeness(before.shape, after.shape, partners) })))
    .filter(({ score }) => score >= LEAST_LIKENESS)
    .map(pair => ({ ...pair, score: pair.score - 0.2 * Math.abs(Math.log(pair.after.speed / pair.before.speed)) }))
    .sort((a, b) => b.score - a.score);
  const origins = new Map<Crossing, Crossing>();
  const unpaired = new Set(old);
  for (const { before, after } of candidates) if (!origins.has(after) && unpaired.delete(before)) origins.set(after, before);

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
  const [old, now] = [pinned, current].map(result => presenterOf(result.kind).metrics(result, display))
    .map(metrics => new Map(metrics.map(metric => [metric.label, metric])));
  return [...new Map([...old, ...now]).values()]
    .map(({ label, scale }) => ({ label, scale, before: old.get(label)?.value ?? null, after: now.get(label)?.value ?? null }));
}

export function changesTable(pinned: Result, current: Result, display: Display): Table {
  const critical = 'criticalSpeeds' in pinned && 'criticalSpeeds' in current;
  const changes = (critical ? criticalChanges(pinned, current, display) : metricChanges(pinned, current, display))
    .filter(({ before, after }) => before !== null || after !== null);
  const difference = ({ before, after }: Change): number | null => before === null || after === null ? null : after - before;
  // Critical speeds share a unit, which goes in the headings; other figures each name their own.
  const column = (label: string, read: (change: Change) => number | null): Field<Change> =>
    critical ? [label, read, scaleOf('speed', display)] : [label, change => inUnits(read(change), change.scale)];
  const unit: Field<Change> = ['Unit', ({ scale }) => scale.unit || null];
  return tabulate({ id: 'changes', title: 'Change since pinned' }, changes, [
    [critical ? 'Critical speed' : 'Figure', ({ label }) => label],
    column('Pinned', ({ before }) => before),
    column('Now', ({ after }) => after),
    column('Change', difference),
    ...critical ? [] : [unit],
    [
      'Change', ({ before, after }) => (before === null ? 'new' : after === null ? 'gone' : (after - before) / Math.abs(before)),
      scaleOf('percent', display),
    ],
  ]);
}
