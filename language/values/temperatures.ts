/** Arithmetic on a scale whose zero is not absolute: `2 * 40 degC` is neither 80 °C nor, as its author would mean it, 353 °C. */
import type { Binary } from '../generated/ast';
import { COLDEST } from '../units/quantities';
import type { Complain } from './arithmetic';
import { isBareZero, isOfDimension, type Operand } from './value';

const NO_SCALING =
  'A temperature in degC or degF cannot be multiplied, divided or negated, since its zero is not absolute. ' +
  'Add a step, as in `40 degC + 10 K`; the mean of two is `a + (b - a) / 2`.';

const NO_SUM = 'Two temperatures cannot be added. Write the step in `K`, as in `40 degC + 10 K`; the mean of two is `a + (b - a) / 2`.';

/** A value in K may be either; one as large as a real temperature is taken for that. */
const isLevel = (operand: Operand): boolean =>
  operand.thermal === 'level' || (operand.thermal === undefined && operand.kind === 'scalar' && operand.value >= COLDEST);

/** Says of a result whether it is a temperature or a difference of two, and refuses one that has no meaning. */
export function thermalResult(op: Binary['operator'], a: Operand, b: Operand, result: Operand, complain: Complain): Operand | undefined {
  if (!a.thermal && !b.thermal) return result;
  if (op !== '+' && op !== '-') {
    if (a.thermal === 'level' || b.thermal === 'level') return complain('wrong-dimension', NO_SCALING);
    return isOfDimension(result, 'temperature') ? { ...result, thermal: 'step' } : result;
  }
  const [first, second] = [isLevel(a), isLevel(b)];
  if (op === '+' && first && second) return complain('wrong-dimension', NO_SUM);
  if (op === '-' && !first && second) {
    return complain('wrong-dimension', isBareZero(a) ? NO_SCALING : 'A temperature cannot be taken from a step.');
  }
  return { ...result, thermal: first === second ? 'step' : 'level' };
}

/** The same for a function: only `min` and `max` mean the same on every scale. */
export function thermalCall(name: string, operands: Operand[], result: Operand, complain: Complain): Operand | undefined {
  const level = operands.some(({ thermal }) => thermal === 'level');
  if (!level)
    return operands.some(({ thermal }) => thermal) && isOfDimension(result, 'temperature') ? { ...result, thermal: 'step' } : result;
  if (name === 'min' || name === 'max') return { ...result, thermal: 'level' };
  return complain('wrong-dimension', `\`${name}\` cannot take a temperature in degC or degF, since its zero is not absolute.`);
}
