import { allocate, kernels, reserve } from '../kernels/heap';
import { SolveError } from '../run';
import { addScaled, bandIndex, dot, lineIndex, multiply, newBand, type BandShape, type Pencil } from './band';

/** A solution this many times smaller than the band's own has lost digits by cancellation, and is refined. */
const CANCELLATION = 100;

function largest(x: Float64Array, length: number): number {
  let most = 0;
  for (let i = 0; i < length; i++) most = Math.max(most, Math.abs(x[i]));
  return most;
}

export function singularError(): SolveError {
  return new SolveError(
    'singular',
    'The equations of motion have no unique solution: part of the machine has neither stiffness nor inertia.',
  );
}

/** The LU factors of Q(s), for one s at a time. */
export class Factors {
  readonly lu: Float64Array;
  readonly rows: Float64Array;
  private readonly schur?: SchurComplement;

  constructor(private readonly shape: BandShape) {
    this.lu = reserve(2 * shape.size * (3 * shape.half + 1));
    this.rows = reserve(2 * shape.size);
    if (shape.border > 0) this.schur = new SchurComplement(shape, x => this.solveBand(x));
  }

  /** False if Q(s) is singular. */
  factor(pencil: Pencil, re: number, im: number): boolean {
    const { M, D, K, size, half, border } = pencil;
    const { lu, rows, schur } = this;
    const regular = kernels.factor(M.byteOffset, D.byteOffset, K.byteOffset, size - border, half, re, im, lu.byteOffset, rows.byteOffset);
    return regular !== 0 && (!schur || schur.factor(pencil, re, im));
  }

  /** Overwrites the load x with the solution. */
  solve(x: Float64Array): void {
    if (this.schur) this.schur.solve(x);
    else this.solveBand(x);
  }

  private solveBand(x: Float64Array): void {
    const { size, half, border } = this.shape;
    kernels.solve(this.lu.byteOffset, this.rows.byteOffset, size - border, half, x.byteOffset);
  }
}

/** Solves [A, C; R, Z] through the band A and the small, full matrix S = Z − R·A⁻¹·C. */
class SchurComplement {
  private readonly inner: number;
  /** Q(s), as it was when it was factored. */
  private readonly Q: Float64Array;
  /** A⁻¹·C, by columns. */
  private readonly images: Float64Array[];
  private readonly S: Pencil;
  private readonly factors: Factors;
  private readonly misfit: Float64Array;

  constructor(
    private readonly shape: BandShape,
    private readonly solveBand: (x: Float64Array) => void,
  ) {
    const small = { size: shape.border, half: shape.border - 1, border: 0 };
    const none = newBand(small);
    this.inner = shape.size - shape.border;
    this.Q = newBand(shape);
    this.images = Array.from({ length: shape.border }, () => allocate(2 * this.inner));
    this.S = { ...small, M: none, D: none, K: newBand(small) };
    this.factors = new Factors(small);
    this.misfit = allocate(2 * shape.size);
  }

  factor({ M, D, K }: Pencil, re: number, im: number): boolean {
    const { Q, S, inner, shape } = this;
    addScaled(Q, K, D, re, im);
    addScaled(Q, Q, M, re * re - im * im, 2 * re * im);
    this.images.forEach((image, j) => {
      const column = this.line(j);
      image.set(column.subarray(0, 2 * inner));
      this.solveBand(image);
      for (let i = 0; i < shape.border; i++) {
        const own = i === j ? Q.subarray(bandIndex(shape.half, inner + i, inner + i)) : column.subarray(2 * (inner + i));
        const through = dot(this.line(shape.border + i), image, inner);
        S.K.set([own[0] - through[0], own[1] - through[1]], bandIndex(S.half, i, j));
      }
    });
    return this.factors.factor(S, 0, 0);
  }

  /** Near a root of A alone the elimination cancels large terms; one step of refinement wins those digits back. */
  solve(x: Float64Array): void {
    const { misfit, shape } = this;
    misfit.set(x.subarray(0, misfit.length));
    if (this.eliminate(x) <= CANCELLATION * largest(x, 2 * this.inner)) return;
    multiply(shape, this.Q, x, -1, misfit);
    this.eliminate(misfit);
    addScaled(x.subarray(0, misfit.length), x, misfit, 1);
  }

  /** Gives the size of A⁻¹·x. */
  private eliminate(x: Float64Array): number {
    const { inner, shape } = this;
    const head = x.subarray(0, 2 * inner);
    const tail = x.subarray(2 * inner);
    this.solveBand(head);
    const size = largest(head, head.length);
    for (let i = 0; i < shape.border; i++) {
      const through = dot(this.line(shape.border + i), head, inner);
      tail[2 * i] -= through[0];
      tail[2 * i + 1] -= through[1];
    }
    this.factors.solve(tail);
    this.images.forEach((image, j) => addScaled(head, head, image, -tail[2 * j], -tail[2 * j + 1]));
    return size;
  }

  private line(k: number): Float64Array {
    return this.Q.subarray(lineIndex(this.shape, k));
  }
}
