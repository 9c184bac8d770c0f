import type { FunctionName, TimeExpression } from '../../solver/model/analyses';
import { FUNCTIONS } from '../catalogue/functions';
import type { Code } from '../diagnostics/codes';
import { combine, DIMENSIONS, sameDimension, samePower, type Dimension } from '../units/dimensions';
import type { Binary } from '../generated/ast';
import { LANGUAGE_LIMITS } from '../limits';
import { describeDimension } from '../units/quantities';
import { tooMany } from '../syntax/tokens';
import { thermalCall, thermalResult } from './temperatures';
import { isBareZero, isPlain, scalar, type Operand } from './value';

/** Reports a fault at the expression being worked out. */
export type Complain = (code: Code, message: string) => undefined;

type Operator = Binary['operator'];

const OPERATIONS: Record<Operator, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
};

export function finite(value: number, dimension: Dimension, complain: Complain): Operand | undefined {
  if (Number.isFinite(value) && dimension.every(power => Math.abs(power) < 1e6)) return scalar(value + 0, dimension);
  return complain(
    'not-finite',
    Number.isNaN(value) ? 'This has no real value.' : 'This value is not finite: it divides by zero, or is too large.',
  );
}

/** Works a constant out, and keeps anything with `t` in it as a tree. */
function apply(op: Operator | FunctionName, operands: Operand[], dimension: Dimension, complain: Complain): Operand | undefined {
  if (operands.every(operand => operand.kind === 'scalar')) {
    const values = operands.map(operand => operand.value);
    return finite(FUNCTIONS.get(op)?.apply(values) ?? OPERATIONS[op as Operator](values[0], values[1]), dimension, complain);
  }
  let size = 1,
    depth = 1;
  const args = operands.map((operand): TimeExpression => {
    size += operand.kind === 'signal' ? operand.size : 1;
    depth = Math.max(depth, operand.kind === 'signal' ? operand.depth + 1 : 1);
    return operand.kind === 'signal' ? operand.expression : operand.value;
  });
  if (op === '/' && args[1] === 0) return finite(Infinity, dimension, complain);
  if (size > LANGUAGE_LIMITS.forceTerms) {
    return complain('limit', tooMany('With each `let` written out, the number of terms', LANGUAGE_LIMITS.forceTerms));
  }
  if (depth > LANGUAGE_LIMITS.operators) {
    return complain('limit', tooMany('With each `let` written out, the depth of operators', LANGUAGE_LIMITS.operators));
  }
  return { kind: 'signal', expression: { op, args }, dimension, size, depth };
}

/** The dimension that values must share to be added or compared. An angle beside a plain number gives a plain number. */
function commonDimension(operands: Operand[], verb: string, complain: Complain): Dimension | undefined {
  const [first = operands[0], ...rest] = operands.filter(operand => !isBareZero(operand));
  const odd = rest.find(operand => !sameDimension(operand.dimension, first.dimension));
  if (odd) {
    const code = isPlain(first) || isPlain(odd) ? 'missing-unit' : 'wrong-dimension';
    return complain(code, `Cannot ${verb} ${describeDimension(first.dimension)} and ${describeDimension(odd.dimension)}.`);
  }
  const [mass, length, time, angle, temperature] = first.dimension;
  return rest.every(operand => samePower(operand.dimension[3], angle)) ? first.dimension : [mass, length, time, 0, temperature];
}

export function operate(op: Operator, a: Operand, b: Operand, complain: Complain): Operand | undefined {
  const result = calculate(op, a, b, complain);
  return result && thermalResult(op, a, b, result, complain);
}

function calculate(op: Operator, a: Operand, b: Operand, complain: Complain): Operand | undefined {
  if (op === '*' || op === '/') return product(op, a, b, complain);
  const dimension = op === '^' ? powerDimension(a, b, complain) : commonDimension([a, b], op === '+' ? 'add' : 'subtract', complain);
  const result = dimension && apply(op, [a, b], dimension, complain);
  return result && op !== '^' && (a.cycles || b.cycles) ? { ...result, cycles: true } : result;
}

function product(op: '*' | '/', a: Operand, b: Operand, complain: Complain): Operand | undefined {
  const result = apply(op, [a, b], combine(a.dimension, b.dimension, op === '*' ? 1 : -1), complain);
  if (!result) return undefined;
  const [mass, length, , angle] = result.dimension,
    pi = a.pi || b.pi,
    cycles = a.cycles || b.cycles;
  // Only speeds, times and angles are followed: the π of a disk's area has nothing to do with its speed.
  if (mass !== 0 || length !== 0 || (!pi && !cycles)) return result;
  if (pi && cycles && samePower(angle, 1)) {
    const message = 'A value in Hz or rpm is an angular speed already (1 Hz = 2π rad/s), so this counts π twice. Leave the factor out.';
    complain('extra-two-pi', message);
    return result;
  }
  return { ...result, pi: pi && !cycles, cycles: cycles && !pi && angle !== 0 };
}

function powerDimension(base: Operand, exponent: Operand, complain: Complain): Dimension | undefined {
  if (!sameDimension(exponent.dimension, DIMENSIONS.number)) {
    return complain('wrong-dimension', `An exponent must be a plain number, but this one is ${describeDimension(exponent.dimension)}.`);
  }
  if (exponent.kind === 'scalar') return combine(DIMENSIONS.number, base.dimension, exponent.value);
  return isPlain(base) ? DIMENSIONS.number : complain('wrong-dimension', 'Only a plain number can have a power that changes with time.');
}

export function call(name: FunctionName, operands: Operand[], complain: Complain): Operand | undefined {
  const dimension = resultDimension(name, operands, complain);
  const result = dimension && apply(name, operands, dimension, complain);
  return result && thermalCall(name, operands, result, complain);
}

function resultDimension(name: FunctionName, operands: Operand[], complain: Complain): Dimension | undefined {
  const several = name === 'min' || name === 'max';
  if (several ? operands.length === 0 : operands.length !== 1) {
    const message = `\`${name}\` takes ${several ? 'one or more values' : 'one value'}: \`${FUNCTIONS.get(name)!.signature}\`.`;
    return complain('wrong-type', message);
  }
  if (several) return commonDimension(operands, 'compare', complain);
  const { dimension } = operands[0];
  if (name === 'abs') return dimension;
  if (name === 'sqrt') return combine(DIMENSIONS.number, dimension, 0.5);
  if (name === 'step' || sameDimension(dimension, DIMENSIONS.number)) return DIMENSIONS.number;
  const wanted = name === 'exp' ? 'a plain number, as in `exp(-t / 0.1 s)`' : `an angle, as in \`${name}(50 Hz * t)\``;
  return complain('wrong-dimension', `\`${name}\` takes ${wanted}, but this is ${describeDimension(dimension)}.`);
}
