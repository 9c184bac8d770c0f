import { modulus } from '../algebra/complex';
import { assess, polish } from '../algebra/eigenpair';
import { bandIndex, type Pencil } from '../algebra/pencil';
import { allocate, withScratch } from '../kernels/heap';
import type { Eigenmode, Spectrum } from './spectrum';

/** Whether the Hermitian part of Q(s) is positive definite, by elimination. Then the real s is no root. */
export function isDefinite({ M, D, K, size, half }: Pencil, s: number): boolean {
  const entry = (i: number, j: number, part: number): number => {
    const at = bandIndex(half, i, j) + part;
    return K[at] + s * (D[at] + s * M[at]);
  };
  const a = new Float64Array(K.length);
  for (let i = 0; i < size; i++) {
    for (let j = i; j <= Math.min(size - 1, i + half); j++) {
      a[bandIndex(half, i, j)] = entry(i, j, 0) + entry(j, i, 0);
      a[bandIndex(half, i, j) + 1] = entry(i, j, 1) - entry(j, i, 1);
    }
  }
  for (let k = 0; k < size; k++) {
    const pivot = a[bandIndex(half, k, k)];
    const last = Math.min(size - 1, k + half);
    if (!(pivot > 0)) return false;
    for (let i = k + 1; i <= last; i++) {
      const re = a[bandIndex(half, k, i)] / pivot;
      const im = -a[bandIndex(half, k, i) + 1] / pivot;
      for (let j = i, from = bandIndex(half, k, i), to = bandIndex(half, i, i); j <= last; j++, from += 2, to += 2) {
        a[to] -= re * a[from] - im * a[from + 1];
        a[to + 1] -= re * a[from + 1] + im * a[from];
      }
    }
  }
  return true;
}

/** The fastest divergence above a radius: a strongly negative stiffness puts its root far beyond the lowest modes. */
export function divergence(spectrum: Spectrum, speed: number, radius: number): Eigenmode[] {
  const pencil = spectrum.system.at(speed);
  if (!(radius > 0 && radius < Infinity) || isDefinite(pencil, radius)) return [];
  let low = radius,
    high = 1e12;
  if (!isDefinite(pencil, high)) return [];
  while (high > 1.0001 * low) {
    const middle = Math.sqrt(low * high);
    if (isDefinite(pencil, middle)) high = middle;
    else low = middle;
  }
  return withScratch(() => {
    const x = allocate(2 * pencil.size);
    for (let i = 0; i < x.length; i += 2) x[i] = Math.sin(i * i + 1);
    x[1] = 1;
    polish(pencil, { re: high, im: 0 }, x, 1);
    const { root, passed } = assess(pencil, polish(pencil, { re: high, im: 0 }, x, 30), x);
    if (!passed || root.re <= 0 || modulus(root) <= radius) return [];
    if (root.im > 0 || spectrum.system.form === 'circular') return spectrum.modesOf(root, x);
    return spectrum.modesOf(
      { re: root.re, im: -root.im },
      x.map((value, i) => (i % 2 ? -value : value)),
    );
  });
}
