import { COEFFICIENT_NAMES, type CouplingHub } from '../../solver/model/machine';
import { addProperties } from '../lower/add-properties';
import { blockNamed } from '../lower/context';
import type { Lowering } from '../lower/lowering';
import type { Reading } from '../lower/reading';
import { formatQuantity } from '../units/quantities';
import { spanOf, textOf } from '../syntax/source-file';
import { headSpan, nameSpan } from '../syntax/tree';
import { asksFor } from './demands';

/** Data sheets round both inertias of a thin disk, whose Ip is just under 2·It. */
const INERTIA_SLACK = 1.05;

export function adviseOnParts(lowering: Lowering): void {
  const { parts, readings } = lowering;
  checkInertias(lowering);
  for (const segment of parts.segments.keys()) checkLayers(segment, lowering);
  for (const reading of [...parts.bearings.keys(), ...parts.supports.keys()]) checkTableOptions(reading, lowering);
  for (const reading of readings.values()) if (reading.anchor?.namesake) checkNamesake(reading, lowering);
}

function checkInertias(lowering: Lowering): void {
  const { parts, problems } = lowering,
    lateral = asksFor('lateral', lowering, ({ kind }) => kind !== 'static');
  const bodies: (readonly [Reading<'disk' | 'coupling'>, CouplingHub])[] = [
    ...parts.disks,
    ...[...parts.couplings].flatMap(([reading, { hubs }]) => hubs.map(hub => [reading, hub] as const)),
  ];
  for (const [reading, { Ip, It }] of bodies) {
    // A torsional model has no use for It.
    if (Ip <= 2 * It * INERTIA_SLACK || (!reading.has('It') && !lateral)) continue;
    const message = reading.has('It')
      ? `\`Ip\` is ${formatQuantity(Ip, 'inertia')}, more than twice \`It\`, ${formatQuantity(It, 'inertia')}, ` +
        'which no rigid body has. Are the two swapped?'
      : 'There is an `Ip` but no `It`, so nothing resists tilting. A thin disk has `It` = `Ip` / 2.';
    const half = formatQuantity(reading.block.kind === 'disk' ? Ip / 2 : Ip, 'inertia', 'SI', 7);
    problems.report(
      'impossible-inertia',
      reading.blame('Ip', 'It'),
      message,
      reading.has('It') ? [] : [addProperties(reading.block, [`It: ${half}`], 'Add It')],
    );
  }
  for (const reading of parts.disks.keys()) {
    const original = reading.isOwn('mass') && !reading.has('Ip') ? blockNamed(reading.find('like'), lowering) : undefined;
    if (original?.has('width')) {
      const message = 'With its own `mass`, this disk takes no dimensions from the other, and has no inertias.';
      problems.report('ignored', reading.valueSpan('like'), message);
    }
  }
}

function checkLayers(segment: Reading<'segment'>, { problems }: Lowering): void {
  segment.children.forEach((layer, i) => {
    if (layer.has('id')) return;
    const beneath = `id: ${textOf((segment.children[i - 1] ?? segment).valueSpan('od'))}`;
    const message =
      `Without an \`id\` this layer is solid, so its mass and stiffness count on top of the segment's. ` +
      `For a sleeve, write \`${beneath}\`.`;
    problems.report('solid-layer', headSpan(layer.block), message, [addProperties(layer.block, [beneath], `Add ${beneath}`)]);
  });
}

function checkTableOptions(reading: Reading<'bearing' | 'seal' | 'support'>, { problems }: Lowering): void {
  const hasFile = reading.has('coefficients'),
    hasList = COEFFICIENT_NAMES.some(name => Array.isArray(reading.find(name)));
  const idle = [
    ...(hasFile ? [] : (['sheet', 'table'] as const)),
    ...(hasFile || hasList ? [] : (['speed', 'interpolation', 'extrapolation'] as const)),
  ].find(name => reading.isOwn(name));
  const reason = idle === 'sheet' || idle === 'table' ? 'without `coefficients`' : 'while no coefficient is a list';
  if (idle) problems.report('ignored', nameSpan(reading.setting(idle)!.node), `\`${idle}\` has no effect ${reason}.`);
}

function checkNamesake(reading: Reading, { locator, readings, problems }: Lowering): void {
  const { namesake, expression } = reading.anchor!,
    here = locator.place(reading),
    there = locator.place(readings.get(namesake!)!);
  if (!here || !there || JSON.stringify(here) === JSON.stringify(there)) return;
  const { kind, name } = namesake!.block;
  const message = `\`${name}\` is taken as the \`let\`, not as the place of the ${kind} of that name. Rename one of them.`;
  problems.report('ambiguous-name', spanOf(expression), message);
}
