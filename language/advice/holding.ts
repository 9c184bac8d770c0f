/** Whether bearings, supports and couplings hold the rotor as its author will have meant. */
import type { Motion } from '../../solver/model/analyses';
import { holdsAlong, marksSupport, roleOf } from '../../solver/model/carrying';
import type { CoefficientName, Machine } from '../../solver/model/machine';
import type { PropertyName } from '../catalogue';
import { keysOf } from '../catalogue/records';
import { listed } from '../diagnostics/problems';
import { addProperties } from '../lower/add-properties';
import type { Lowering } from '../lower/lowering';
import { sprungParts } from '../lower/machine';
import { capitalised, headSpan, title } from '../syntax/tree';
import { asksFor, usesCoefficients } from './demands';

const DIRECT: CoefficientName[] = ['kxx', 'kyy', 'cxx', 'cyy'];

const COUPLING_STIFFNESSES: Record<Motion, PropertyName<'coupling'>[]> = {
  lateral: ['radial_stiffness', 'angular_stiffness'],
  torsional: ['torsional_stiffness'],
  axial: ['axial_stiffness'],
};

export function adviseOnHolding(lowering: Lowering): void {
  if (asksFor('lateral', lowering)) checkShaftsAreHeld(lowering);
  checkCoefficients(lowering);
  checkElevations(lowering);
  checkCouplings(lowering);
}

/** The shafts that reach the ground or a support, directly or through other shafts. */
function heldShafts({ bearings, couplings }: Machine): Set<string> {
  const held = new Set<string>(),
    neighbours = new Map<string, string[]>();
  const join = (a: string, b: string): void => {
    for (const [from, to] of [
      [a, b],
      [b, a],
    ])
      neighbours.set(from, [...(neighbours.get(from) ?? []), to]);
  };
  for (const { at, mount } of bearings.filter(marksSupport)) {
    if (mount && 'shaft' in mount) join(at.shaft, mount.shaft);
    else held.add(at.shaft);
  }
  for (const { hubs } of couplings) join(hubs[0].at.shaft, hubs[1].at.shaft);
  for (const shaft of held) neighbours.get(shaft)?.forEach(neighbour => held.add(neighbour));
  return held;
}

function checkShaftsAreHeld(lowering: Lowering): void {
  const { parts, machine, analyses, problems } = lowering,
    held = heldShafts(machine);
  const freeFreeTest = analyses.size > 0 && !asksFor('lateral', lowering, ({ kind }) => kind !== 'modal');
  for (const [{ block }, { name }] of parts.shafts) {
    if (held.has(name)) continue;
    const idle = machine.bearings.some(bearing => bearing.kind === 'bearing' && bearing.at.shaft === name && !marksSupport(bearing));
    const message =
      `No bearing holds ${title(block)}: it floats free, as in a free-free test.` +
      (idle ? ' A bearing holds it only with a `kxx`, a `kyy` or a `type` that is no damper or thrust bearing.' : '');
    problems.report('no-support', headSpan(block), message, [], freeFreeTest ? 'info' : 'warning');
  }
}

function checkCoefficients(lowering: Lowering): void {
  const { parts, machine, analyses, problems } = lowering,
    lateral = asksFor('lateral', lowering);
  const needed = analyses.size > 0 && asksFor('lateral', lowering, usesCoefficients);
  const mounts = new Set([
    ...machine.bearings.map(({ mount }) => mount && 'support' in mount && mount.support),
    ...machine.supports.map(({ mount }) => mount),
  ]);
  const listsFilms = [...analyses.values()].some(({ kind }) => kind === 'bearing');
  for (const [reading, part] of sprungParts(parts)) {
    const { block } = reading,
      { name } = part,
      { values } = part.coefficients,
      role = roleOf(part),
      subject = capitalised(title(block));
    if (block.kind === 'support' && !mounts.has(name)) {
      if (role && listsFilms) continue;
      problems.report('ignored', headSpan(block), `Nothing stands on ${title(block)}: give a bearing \`mount: ${name}\`.`);
    } else if (needed && Object.keys(values).length === 0 && !reading.has('type')) {
      const fix = addProperties(block, [reading.example('kxx')], 'Add kxx');
      problems.report('no-stiffness', headSpan(block), `${subject} has no coefficients, so it holds nothing.`, [fix]);
    } else if (needed && block.kind === 'support' && role && !holdsAlong(part, 'x') && !holdsAlong(part, 'y')) {
      const fix = addProperties(block, [reading.example('kxx')], 'Add kxx');
      const message = `${subject} has no centring spring, and a squeeze film holds nothing at rest.`;
      problems.report('no-stiffness', headSpan(block), message, [fix]);
    } else if (lateral && block.kind !== 'seal' && role !== 'radial') {
      // A seal's direct stiffness can well be negative.
      const negative = DIRECT.find(each => reading.isOwn(each) && [values[each]!].flat().some(value => value < 0));
      if (negative) {
        const message = `A negative \`${negative}\` pushes the shaft further instead of holding it back.`;
        problems.report('no-stiffness', reading.valueSpan(negative), message);
      }
    }
  }
}

function checkElevations({ parts, problems }: Lowering): void {
  for (const [reading, bearing] of parts.bearings) {
    if (!bearing.elevation || !reading.isOwn('elevation') || marksSupport(bearing)) continue;
    problems.report('ignored', reading.valueSpan('elevation'), '`elevation` has no effect on a bearing with no radial stiffness.');
  }
}

function checkCouplings(lowering: Lowering): void {
  for (const reading of lowering.parts.couplings.keys()) {
    const missing = keysOf(COUPLING_STIFFNESSES).flatMap(motion =>
      asksFor(motion, lowering) ? COUPLING_STIFFNESSES[motion].filter(name => !reading.has(name)) : [],
    );
    if (missing.length === 0) continue;
    const message =
      `${capitalised(title(reading.block))} has no ${listed(missing, 'or')}, ` +
      `so it passes nothing on in that direction. Write 0 if that is meant.`;
    const fix = addProperties(
      reading.block,
      missing.map(name => reading.example(name)),
      `Add ${missing.join(', ')}`,
    );
    lowering.problems.report('no-stiffness', headSpan(reading.block), message, [fix]);
  }
}
