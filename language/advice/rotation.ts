/** Whether written cross-coupling suits the sense in which its shaft turns. */
import type { Analysis } from '../../solver/model/analyses';
import { closedForm } from '../../solver/model/bearings/closed-forms';
import { roleOf } from '../../solver/model/carrying';
import type { Bearing, CoefficientName, Machine } from '../../solver/model/machine';
import { motionsOf, speedEnds } from '../../solver/model/motions';
import { CROSS_COUPLED } from '../catalogue/bearings';
import { listed } from '../diagnostics/problems';
import { replacement, type Fix } from '../syntax/edits';
import { addProperties } from '../lower/add-properties';
import type { Lowering } from '../lower/lowering';
import type { Reading } from '../lower/reading';
import { headSpan, nameSpan, title } from '../syntax/tree';
import { asksFor, usesCoefficients } from './demands';

/** A tilting-pad bearing's table has cross terms of either sign, up to about this share of its direct stiffness. */
const STRAY_SHARE = 0.01;

/**
 * The sense of the whirl that kxy − kyx drives, or 0 if that is in doubt. Behind a swirl brake it starts against the rotation and
 * turns with speed, so a table counts only if its last row and its sum agree.
 */
function drivenSense({ kind, coefficients: { values, table } }: Bearing): number {
  const column = (name: CoefficientName): number[] =>
    (table?.speeds ?? [0]).map((_, i) => {
      const value = values[name] ?? 0;
      return typeof value === 'number' ? value : value[i];
    });
  const sum = (list: number[]): number => list.reduce((total, value) => total + value, 0);
  const kyx = column('kyx'),
    drive = column('kxy').map((kxy, i) => kxy - kyx[i]);
  const stray = kind === 'bearing' && table ? STRAY_SHARE * Math.abs(sum(column('kxx')) + sum(column('kyy'))) : 0;
  return Math.abs(sum(drive)) > stray && sum(drive) * drive[drive.length - 1] >= 0 ? Math.sign(sum(drive)) : 0;
}

/** At a positive speed of the machine. Between two shafts the fluid follows their mean speed; if that opposes its own shaft, 0. */
function turningSense({ shafts }: Machine, { at, mount }: Bearing): number {
  const ratio = (name: string): number => shafts.find(shaft => shaft.name === name)!.speedRatio;
  const own = ratio(at.shaft),
    mean = own + (mount && 'shaft' in mount ? ratio(mount.shaft) : 0);
  return own * mean > 0 ? Math.sign(own) : 0;
}

/** Beside a film's own cross-coupling, the written terms say nothing of the sum. */
function mayHaveFilm({ geometry }: Bearing): boolean {
  if (roleOf({ geometry }) !== 'radial') return false;
  const model = geometry && closedForm(geometry);
  return model ? model.film !== undefined : true;
}

function setMirrored(reading: Reading<'bearing' | 'seal'>, value: boolean, fixTitle: string): Fix {
  return reading.isOwn('mirrored')
    ? replacement(reading.valueSpan('mirrored'), String(value), fixTitle)
    : addProperties(reading.block, [`mirrored: ${value}`], fixTitle);
}

function checkMirrorActs(
  reading: Reading<'bearing' | 'seal'>,
  { mirrored, geometry, coefficients: { values } }: Bearing,
  { problems }: Lowering,
): void {
  if (!mirrored || !reading.isOwn('mirrored') || !geometry || CROSS_COUPLED.some(name => values[name] !== undefined)) return;
  const message = "`mirrored` has no effect: the coefficients from a `type` already follow the shaft's rotation.";
  problems.report('ignored', nameSpan(reading.setting('mirrored')!.node), message);
}

export function adviseOnRotation(lowering: Lowering): void {
  const { parts, machine, analyses, problems } = lowering;
  for (const [reading, bearing] of parts.bearings) checkMirrorActs(reading, bearing, lowering);
  if (!asksFor('lateral', lowering, usesCoefficients)) return;
  const users = [...analyses.values()].filter(analysis => usesCoefficients(analysis) && motionsOf(analysis).includes('lateral'));
  const running = (sense: number): Analysis[] => users.filter(analysis => speedEnds(analysis)?.some(speed => speed * sense > 0));
  const [ahead, astern] = [running(1), running(-1)],
    machineSense = ahead.length === 0 && astern.length > 0 ? -1 : 1;
  for (const [reading, bearing] of parts.bearings) {
    const sense = machineSense * turningSense(machine, bearing),
      driven = drivenSense(bearing),
      mirrored = bearing.mirrored === true;
    if (sense * driven === 0 || mayHaveFilm(bearing)) continue;
    const span = headSpan(reading.block);
    const fault = `The cross-coupling of ${title(reading.block)} drives whirl against the rotation of shaft \`${bearing.at.shaft}\``;
    // A `mirrored` that is written, and suits the rotation, says that the signs are meant.
    if (driven !== sense && !(reading.has('mirrored') && mirrored === sense < 0)) {
      const brake = mirrored || sense < 0 ? [] : [setMirrored(reading, false, 'Keep the signs, as of a swirl brake')];
      const message =
        `${fault}, which can hide an instability. If its coefficients are for the other sense of rotation, ` +
        `write \`mirrored: ${!mirrored}\`.${brake.length > 0 ? ' If they are meant, as of a swirl brake, write `mirrored: false`.' : ''}`;
      const fix = setMirrored(reading, !mirrored, `${reading.isOwn('mirrored') ? 'Change to' : 'Add'} mirrored: ${!mirrored}`);
      problems.report('against-rotation', span, message, [fix, ...brake]);
    } else if (driven === sense && machineSense > 0 && astern.length > 0) {
      const names = listed(
        astern.slice(0, 5).map(({ name }) => name),
        'and',
      );
      problems.report('against-rotation', span, `${fault} at the negative speed of ${names}: written coefficients keep their signs.`);
    }
  }
}
