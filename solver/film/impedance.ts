/** What a pad opposes to the journal's whirl. */
import { divided, minus, plus, times, type Complex } from '../algebra/complex';
import type { FilmForces, Matrix2 } from './reynolds';

/** By rows. */
export type Impedance = [[Complex, Complex], [Complex, Complex]];

const ZERO: Complex = { re: 0, im: 0 };

/** K + iωC. */
export function impedanceOf({ K, C }: FilmForces, frequency: number): Impedance {
  const entry = (i: number, j: number): Complex => ({ re: K[i][j], im: frequency * C[i][j] });
  return [
    [entry(0, 0), entry(0, 1)],
    [entry(1, 0), entry(1, 1)],
  ];
}

/** The film in series with a pad that moves in one direction (0 outward, 1 by tilting) against the dynamic stiffness `own`. */
export function yielding(Z: Impedance, direction: 0 | 1, own: number): Impedance {
  const total = plus(Z[direction][direction], { re: own, im: 0 });
  if (total.re === 0 && total.im === 0)
    return [
      [ZERO, ZERO],
      [ZERO, ZERO],
    ];
  const entry = (i: number, j: number): Complex => minus(Z[i][j], times(Z[i][direction], divided(Z[direction][j], total)));
  return [
    [entry(0, 0), entry(0, 1)],
    [entry(1, 0), entry(1, 1)],
  ];
}

/** Adds to `sum`, in x and y, the real or imaginary part of an impedance whose first direction lies at `angle`. */
export function addTurned(sum: Matrix2, Z: Impedance, part: keyof Complex, angle: number): void {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const axes = [
    [cos, -sin],
    [sin, cos],
  ];
  for (let i = 0; i < 2; i++) {
    const outward = axes[i][0] * Z[0][0][part] + axes[i][1] * Z[1][0][part];
    const forward = axes[i][0] * Z[0][1][part] + axes[i][1] * Z[1][1][part];
    for (let j = 0; j < 2; j++) sum[i][j] += outward * axes[j][0] + forward * axes[j][1];
  }
}
