import { kernels, reserve } from '../kernels/heap';

/**
 * Orthonormal states, each number stored times its weight. A number of weight 0 is left out. A real basis is stored without
 * imaginary parts, which quarters the work of keeping it orthogonal.
 */
export class Basis {
  count = 0;
  /** The number of weights above 0: no more vectors than this can be independent. */
  readonly dimension: number;
  readonly reciprocals: Float64Array;
  /** The complex numbers that a stored vector takes, with the zeros that pad it. */
  private readonly packed: number;
  private readonly vectors: Float64Array;
  private readonly scratch: Float64Array;
  private readonly sum: Float64Array;

  /** It holds up to `capacity` − 1 vectors; the last place is for the one being added. */
  constructor(
    private readonly weights: Float64Array,
    private readonly isReal: boolean,
    capacity: number,
  ) {
    let dimension = 0;
    this.reciprocals = reserve(weights.length);
    for (let i = 0; i < weights.length; i++) {
      this.reciprocals[i] = weights[i] > 0 ? 1 / weights[i] : 0;
      if (weights[i] > 0) dimension++;
    }
    this.dimension = dimension;
    this.packed = 4 * Math.ceil(weights.length / (isReal ? 8 : 4));
    this.scratch = reserve(2 * capacity + 8);
    this.sum = reserve(2 * this.packed);
    this.vectors = reserve(2 * this.packed * capacity);
  }

  /** Adds what is new in a state, and gives the norm of that; 0 if nothing is. Its parts along the basis are added to `parts`. */
  append(state: Float64Array, parts: Float64Array): number {
    const { weights, packed, isReal, count } = this;
    const place = this.place(count);
    kernels.clear(this.place(count + 1) - 64, 4);
    if (isReal) kernels.weighParts(weights.byteOffset, weights.length, state.byteOffset, 16, place, 8);
    else kernels.weigh(weights.byteOffset, weights.length, state.byteOffset, place);
    const norm = kernels.orthonormalize(this.vectors.byteOffset, packed, count, place, parts.byteOffset, this.scratch.byteOffset, isReal);
    if (norm === 0 || count === this.dimension) return 0;
    this.count++;
    return norm;
  }

  /** Writes a vector of the basis into a state. Of a real basis, only the real parts. */
  read(index: number, state: Float64Array): void {
    this.unweigh(this.place(index), state.byteOffset);
  }

  /** Writes a complex combination of the first vectors into a state. */
  combine(coordinates: Float64Array, state: Float64Array): void {
    const { sum, packed, isReal } = this;
    for (let part = 0; part < (isReal ? 16 : 8); part += 8) {
      kernels.clear(sum.byteOffset, packed);
      kernels.combine(this.vectors.byteOffset, packed, coordinates.length / 2, coordinates.byteOffset + part, 1, sum.byteOffset, isReal);
      this.unweigh(sum.byteOffset, state.byteOffset + part);
    }
  }

  private place(index: number): number {
    return this.vectors.byteOffset + 16 * this.packed * index;
  }

  private unweigh(from: number, to: number): void {
    const { reciprocals } = this;
    if (this.isReal) kernels.weighParts(reciprocals.byteOffset, reciprocals.length, from, 8, to, 16);
    else kernels.weigh(reciprocals.byteOffset, reciprocals.length, from, to);
  }
}
