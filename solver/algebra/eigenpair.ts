import { allocate, withScratch } from '../kernels/heap';
import { distance, divided, inner, minus, modulus, plus, scaled, times, type Complex } from './complex';
import { addScaled, multiply, type Pencil } from './band';
import { Factors } from './factors';
import { residual } from './residual';

export interface Assessment {
  /** After a Newton step on xᴴQ(λ)x = 0, which leaves an undamped root exactly undamped. */
  root: Complex;
  passed: boolean;
  /** How far rounding can move the root, as a share of it. */
  rounding: number;
}

/** Checks an eigenpair against the full matrices. A root below `least` is judged on that scale. */
export function assess(pencil: Pencil, root: Complex, x: Float64Array, least = 0): Assessment {
  const { mass, damping, stiffness, misfit, rounding } = residual(pencil, root, x);
  const size = Math.max(least, modulus(root));
  const value = plus(stiffness, times(root, plus(damping, times(root, mass))));
  const terms = size * (modulus(damping) + size * modulus(mass)) + modulus(stiffness);
  const step = divided(value, plus(damping, scaled(times(root, mass), 2)));
  return {
    root: size > least && modulus(step) < 1e-7 * size ? minus(root, step) : root,
    passed: misfit <= 1e-8 && modulus(value) <= 1e-7 * terms + 16 * rounding,
    rounding: rounding / terms,
  };
}

/** Newton's method on Q(λ)·x = 0 (nonlinear inverse iteration), from a guess. It overwrites x. */
export function polish(pencil: Pencil, guess: Complex, x: Float64Array, steps: number): Complex {
  return withScratch(() => {
    const factors = new Factors(pencil);
    const next = allocate(x.length);
    const inertia = allocate(x.length);
    let root = guess;
    for (let i = 0; i < steps && factors.factor(pencil, root.re, root.im); i++) {
      multiply(pencil, pencil.D, x, 1, next.fill(0));
      multiply(pencil, pencil.M, x, 2, inertia.fill(0));
      addScaled(next, next, inertia, root.re, root.im);
      factors.solve(next);
      const step = divided(inner(x, x), inner(x, next));
      const before = root;
      if (!Number.isFinite(modulus(step))) break;
      addScaled(x, inertia.fill(0), next, step.re, step.im);
      root = minus(root, step);
      if (distance(root, before) < 1e-12 * modulus(root)) break;
    }
    return root;
  });
}
