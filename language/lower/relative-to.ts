/** What a probe or a clearance reads against. */
import type { Probe } from '../../solver/model/analyses';
import type { Location, Place } from '../../solver/model/machine';
import { blockNamed, type Context } from './context';
import type { Reading } from './reading';

/** The point of the other shaft that the block faces. Undefined if it names no shaft, or once the fault has been reported. */
export function facingPoint(reading: Reading, at: Place, context: Context): Location | undefined {
  const body = blockNamed(reading.find('relative_to'), context),
    { locator, problems } = context,
    { kind } = reading.block;
  if (body?.block.kind !== 'shaft') return undefined;
  const span = reading.blame('relative_to');
  if ('support' in at) {
    const message =
      `This ${kind} is on support \`${at.support}\`, which has no z at which to meet shaft \`${body.name}\`. ` +
      `Put it on the shaft, with \`relative_to: ${at.support}\`.`;
    return problems.report('invalid-probe', span, message);
  }
  if (body.name !== at.shaft) return locator.pointOn(body.name, at.z, span);
  return problems.report('invalid-probe', span, `This ${kind} is on shaft \`${at.shaft}\`, so it cannot also read against it.`);
}

/** Empty where nothing is written, since each analysis has its own default. Undefined once a fault has been reported. */
export function lowerReference(
  reading: Reading<'probe' | 'clearance'>,
  at: Place,
  context: Context,
): Pick<Probe, 'relativeTo'> | undefined {
  if (!reading.has('relative_to')) return {};
  const body = blockNamed(reading.find('relative_to'), context);
  if (!body) return { relativeTo: 'ground' };
  if (body.block.kind === 'shaft') return facingPoint(reading, at, context) && { relativeTo: { shaft: body.name } };
  if (!('support' in at) || at.support !== body.name) return { relativeTo: { support: body.name } };
  const message = `This ${reading.block.kind} is on support \`${body.name}\`, so it cannot also read against it.`;
  return context.problems.report('invalid-probe', reading.blame('relative_to'), message);
}
