import type { FunctionName } from '../../solver/model/analyses';

export interface FunctionSpec {
  signature: string;
  help: string;
  apply(values: number[]): number;
}

const unary = (signature: string, help: string, apply: (x: number) => number): FunctionSpec => ({
  signature,
  help,
  apply: ([x]) => apply(x),
});

const SPECS: Record<FunctionName, FunctionSpec> = {
  sin: unary('sin(angle)', 'The sine. A speed times a time is an angle: `sin(50 Hz * t)` runs at 50 Hz.', Math.sin),
  cos: unary('cos(angle)', 'The cosine.', Math.cos),
  tan: unary('tan(angle)', 'The tangent.', Math.tan),
  sqrt: unary('sqrt(x)', 'The square root, of the unit too: `sqrt(k / m)` is a speed in rad/s.', Math.sqrt),
  abs: unary('abs(x)', 'The magnitude.', Math.abs),
  exp: unary('exp(x)', 'The exponential of a plain number.', Math.exp),
  min: {
    signature: 'min(a, b, …)',
    help: 'The least of values of one dimension, or of a list.',
    apply: values => values.reduce((a, b) => Math.min(a, b)),
  },
  max: {
    signature: 'max(a, b, …)',
    help: 'The largest of values of one dimension, or of a list.',
    apply: values => values.reduce((a, b) => Math.max(a, b)),
  },
  step: unary('step(x)', '1 where x is 0 or more, else 0: `step(t - 0.1 s)` switches on at 0.1 s.', x => Number(x >= 0)),
};

export const FUNCTIONS: ReadonlyMap<string, FunctionSpec> = new Map(Object.entries(SPECS));
