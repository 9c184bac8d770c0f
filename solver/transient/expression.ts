/** Loads as expressions in time: their values, and by interval arithmetic, where they jump and how fast they can change. */
import type { TimeExpression } from '../model/analyses';

type Operation = Exclude<TimeExpression, number | 't'>;
type Interval = [low: number, high: number];

const FUNCTIONS: Record<Operation['op'], (...args: number[]) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  sqrt: Math.sqrt,
  abs: Math.abs,
  exp: Math.exp,
  min: Math.min,
  max: Math.max,
  step: x => (x >= 0 ? 1 : 0),
};

/** A factor of zero switches a term off even where it has no value, as in step(t − 1 s)·sqrt(t − 1 s). */
export function compileExpression(expression: TimeExpression): (t: number) => number {
  if (typeof expression === 'number') return () => expression;
  if (expression === 't') return t => t;
  const apply = FUNCTIONS[expression.op];
  const args = expression.args.map(compileExpression);
  const [a, b] = args;
  if (expression.op === '*') {
    return t => {
      const left = a(t);
      const right = b(t);
      return left === 0 || right === 0 ? 0 : left * right;
    };
  }
  return args.length === 1 ? t => apply(a(t)) : args.length === 2 ? t => apply(a(t), b(t)) : t => apply(...args.map(arg => arg(t)));
}

const ANYTHING: Interval = [-Infinity, Infinity];
const holdsZero = ([low, high]: Interval): boolean => low <= 0 && high >= 0;
const holdsAngle = ([low, high]: Interval, angle: number, period: number): boolean =>
  angle + period * Math.ceil((low - angle) / period) <= high;

function hull(...values: number[]): Interval {
  return values.some(Number.isNaN) ? ANYTHING : [Math.min(...values), Math.max(...values)];
}

function enclose({ op }: Operation, args: Interval[]): Interval {
  const [a, b] = args;
  const apply = FUNCTIONS[op];
  const corner = (x: number, y: number): number => (op === '*' && (x === 0 || y === 0) ? 0 : apply(x, y));
  const corners = (): number[] => [corner(a[0], b[0]), corner(a[0], b[1]), corner(a[1], b[0]), corner(a[1], b[1])];
  switch (op) {
    case '+':
      return hull(a[0] + b[0], a[1] + b[1]);
    case '-':
      return hull(a[0] - b[1], a[1] - b[0]);
    case '*':
      return hull(...corners());
    case '/':
      return holdsZero(b) ? ANYTHING : hull(...corners());
    case '^':
      return !holdsZero(a) ? hull(...corners()) : b[0] < 0 ? ANYTHING : hull(0, ...corners().filter(value => !Number.isNaN(value)));
    case 'min':
    case 'max':
      return [apply(...args.map(arg => arg[0])), apply(...args.map(arg => arg[1]))];
    case 'sin':
    case 'cos': {
      const crest = op === 'sin' ? Math.PI / 2 : 0;
      const ends = [apply(a[0]), apply(a[1])];
      return [
        holdsAngle(a, crest + Math.PI, 2 * Math.PI) ? -1 : Math.min(...ends),
        holdsAngle(a, crest, 2 * Math.PI) ? 1 : Math.max(...ends),
      ];
    }
    case 'tan':
      return holdsAngle(a, Math.PI / 2, Math.PI) ? ANYTHING : hull(apply(a[0]), apply(a[1]));
    case 'abs':
      return hull(Math.abs(a[0]), Math.abs(a[1]), ...(holdsZero(a) ? [0] : []));
    case 'sqrt':
      return hull(Math.sqrt(Math.max(0, a[0])), Math.sqrt(Math.max(0, a[1])));
    default:
      return hull(apply(a[0]), apply(a[1]));
  }
}

/** Bounds on the expression over a time, telling `visit` the bounds on each operation's arguments. */
function bounds(expression: TimeExpression, time: Interval, visit: (op: Operation['op'], args: Interval[]) => void): Interval {
  if (typeof expression === 'number') return [expression, expression];
  if (expression === 't') return time;
  const args = expression.args.map(arg => bounds(arg, time, visit));
  visit(expression.op, args);
  return enclose(expression, args);
}

/** Whether a few samples can stand for the expression over a time: no cycle or narrow pulse can hide between them. */
export function isSmooth(expression: TimeExpression, from: number, to: number): boolean {
  let smooth = true;
  const varies = ([low, high]: Interval): boolean => !holdsZero([low, high]) && Math.max(high / low, low / high) > 3;
  bounds(expression, [from, to], (op, [a, b]) => {
    if ((op === 'sin' || op === 'cos' || op === 'tan') && a[1] - a[0] > 1) smooth = false;
    if (op === 'exp' && a[1] - a[0] > 2 && a[1] > -14) smooth = false;
    if ((op === '/' && varies(b)) || (op === '^' && b[0] < 0 && varies(a))) smooth = false;
  });
  return smooth;
}

/** The times at which the expression jumps, each to within `resolution`; nothing if there are more than `most`. */
export function findJumps(
  expression: TimeExpression,
  duration: number,
  resolution: number,
  most: number,
  tick: () => void,
): number[] | undefined {
  const jumps: number[] = [];
  const pending: Interval[] = [[0, duration]];
  for (let visits = 0, time = pending.pop(); time; time = pending.pop(), visits++) {
    if (jumps.length > most || visits > 100 * most) return undefined;
    if (visits % 1000 === 0) tick();
    let mayJump = false;
    // The start of a window such as max(0, 1 − |t − t₀|/τ) is only a kink, but a long step could pass over the whole of it.
    bounds(expression, time, (op, [a, ...others]) => {
      const switches =
        op === 'step' ? a[0] < 0 && a[1] >= 0 : (op === 'min' || op === 'max') && others.some(b => a[0] < b[1] && b[0] < a[1]);
      if (switches) mayJump = true;
    });
    if (!mayJump) continue;
    const middle = (time[0] + time[1]) / 2;
    if (time[1] - time[0] > resolution) pending.push([middle, time[1]], [time[0], middle]);
    else if (!(middle - jumps[jumps.length - 1] < 4 * resolution)) jumps.push(middle);
  }
  return jumps;
}

/** About the highest angular frequency of the expression's sines and cosines. */
export function highestFrequency(expression: TimeExpression, duration: number): number {
  const step = duration * 1e-6;
  let highest = 0;
  for (let i = 0; i <= 16; i++) {
    const t = (i / 16) * (duration - step);
    bounds(expression, [t, t + step], (op, [a]) => {
      if ((op === 'sin' || op === 'cos') && Number.isFinite(a[1] - a[0])) highest = Math.max(highest, (a[1] - a[0]) / step);
    });
  }
  return highest;
}
