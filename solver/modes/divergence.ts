import { modulus } from '../algebra/complex';
import { assess, polish } from '../algebra/eigenpair';
import { bandIndex, entryIndex, type Pencil } from '../algebra/band';
import { allocate, withScratch } from '../kernels/heap';
import type { Eigenmode, Spectrum } from './spectrum';

/** The upper triangle of Q(s) + Q(s)ᴴ. */
function hermitianPart(pencil: Pencil, s: number): Float64Array {
  const { M, D, K, size, half, border } = pencil;
  const inner = size - border;
  const a = new Float64Array(K.length);
  const set = (upper: number, lower: number): void => {
    a[upper] = K[upper] + K[lower] + s * (D[upper] + D[lower] + s * (M[upper] + M[lower]));
    a[upper + 1] = K[upper + 1] - K[lower + 1] + s * (D[upper + 1] - D[lower + 1] + s * (M[upper + 1] - M[lower + 1]));
  };
  for (let i = 0; i < size; i++) {
    for (let j = i; j <= Math.min(inner - 1, i + half); j++) set(bandIndex(half, i, j), bandIndex(half, j, i));
    for (let j = Math.max(i, inner); j < size; j++) set(entryIndex(pencil, i, j), entryIndex(pencil, j, i));
  }
  return a;
}

/** Whether the Hermitian part of Q(s) is positive definite, by elimination. Then the real s is no root. */
export function isDefinite(pencil: Pencil, s: number): boolean {
  const { size, half, border } = pencil;
  const inner = size - border;
  const a = hermitianPart(pencil, s);
  const subtract = (to: number, from: number, re: number, im: number): void => {
    a[to] -= re * a[from] - im * a[from + 1];
    a[to + 1] -= re * a[from + 1] + im * a[from];
  };
  for (let k = 0; k < size; k++) {
    const pivot = a[bandIndex(half, k, k)];
    const last = Math.min(inner - 1, k + half);
    if (!(pivot > 0)) return false;
    // The rows below the pivot: those of the band, and then those of the border.
    for (let i = k + 1; i < size; i++) {
      if (i > last && i < inner) i = inner;
      if (i === size) break;
      const at = entryIndex(pencil, k, i);
      const re = a[at] / pivot;
      const im = -a[at + 1] / pivot;
      for (let j = i, from = at, to = bandIndex(half, i, i); j <= last; j++, from += 2, to += 2) subtract(to, from, re, im);
      for (let j = Math.max(i, inner); j < size; j++) subtract(entryIndex(pencil, i, j), entryIndex(pencil, k, j), re, im);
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
