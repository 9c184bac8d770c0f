/** Complex band matrices on the kernels' heap, with a border for the few coordinates that are joined to places all along the band. */
import { allocate, kernels } from '../kernels/heap';

export interface BandShape {
  size: number;
  /** The number of diagonals on each side of the main one. */
  half: number;
  /** The last coordinates, whose whole columns and then rows are stored after the band. Only their diagonal lies in the band. */
  border: number;
}

/** Q(s) = K + s·D + s²·M. */
export interface Pencil extends BandShape {
  M: Float64Array;
  D: Float64Array;
  K: Float64Array;
}

export function newBand({ size, half, border }: BandShape): Float64Array {
  return allocate(2 * size * (2 * half + 1 + 2 * border));
}

/** Where the real part of the band's entry (i, j) lies; the imaginary part follows it. */
export function bandIndex(half: number, i: number, j: number): number {
  return 2 * (2 * half * i + j + half);
}

/** Where the border's k-th line starts: its columns come first, and then its rows. */
export function lineIndex({ size, half }: BandShape, k: number): number {
  return 2 * size * (2 * half + 1 + k);
}

/** Where entry (i, j) lies, in the band or in the border. */
export function entryIndex(shape: BandShape, i: number, j: number): number {
  const inner = shape.size - shape.border;
  if (i === j || (i < inner && j < inner)) return bandIndex(shape.half, i, j);
  return j >= inner ? lineIndex(shape, j - inner) + 2 * i : lineIndex(shape, shape.border + i - inner) + 2 * j;
}

/** The columns in which a row can have entries, rising; and so also the rows of a column. */
export function reachOf({ size, half, border }: BandShape, i: number): number[] {
  const inner = size - border;
  const range = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, k) => from + k);
  return i >= inner ? range(0, size) : [...range(Math.max(0, i - half), Math.min(inner, i + half + 1)), ...range(inner, size)];
}

/** out = a + (re + i·im)·b. */
export function addScaled(out: Float64Array, a: Float64Array, b: Float64Array, re: number, im = 0): void {
  kernels.addScaled(out.byteOffset, a.byteOffset, b.byteOffset, re, im, out.length / 2);
}

const product = allocate(2);

/** Σ aᵢ·bᵢ over the first `count` numbers, valid until the next call. */
export function dot(a: Float64Array, b: Float64Array, count: number): Float64Array {
  kernels.dot(a.byteOffset, b.byteOffset, count, product.byteOffset);
  return product;
}

/** y += factor·border·x, the part of a product that the band leaves out. */
export function multiplyBorder(shape: BandShape, band: Float64Array, x: Float64Array, factor: number, y: Float64Array): void {
  const { size, border } = shape;
  for (let k = 0; k < border; k++) {
    const at = 2 * (size - border + k);
    kernels.addScaled(y.byteOffset, y.byteOffset, band.byteOffset + 8 * lineIndex(shape, k), factor * x[at], factor * x[at + 1], size);
    const sum = dot(band.subarray(lineIndex(shape, border + k)), x, size - border);
    y[at] += factor * sum[0];
    y[at + 1] += factor * sum[1];
  }
}

/** y += factor·band·x. */
export function multiply(shape: BandShape, band: Float64Array, x: Float64Array, factor: number, y: Float64Array): void {
  kernels.multiply(band.byteOffset, shape.size, shape.half, x.byteOffset, factor, y.byteOffset);
  if (shape.border > 0) multiplyBorder(shape, band, x, factor, y);
}
