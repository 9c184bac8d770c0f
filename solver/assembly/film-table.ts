/**
 * A film's figures as smooth curves over speed. The film is solved only on a fixed lattice of speeds, each from a cold start, and a
 * piece of a curve rests on the four nearest. So a value never depends on what was asked before, and one speed costs four solves.
 */
import type { Descent } from '../model/bearings/bearing-model';
import { interpolate, type Curve } from '../model/interpolation';
import { SolveError } from '../run';

/** From one speed of the lattice to the next. */
const STEP = 1.15;
/** The lowest speed that carries the load is found to a step over 2 to this power: 1 %. */
const EDGE_HALVINGS = 4;
/** A film that finds no equilibrium just below a speed at which it is this near its least allowed thickness counts as overloaded. */
const NEARLY_OVERLOADED = 3;

/** A pad that sheds its load leaves a narrow band of speeds without equilibrium. A node that falls into one moves up by these factors. */
const NUDGES = [1.02, 1.05];

const nodeSpeed = (index: number): number => STEP ** index;
const nodeBelow = (speed: number): number => Math.floor(Math.log(speed) / Math.log(STEP));

interface Knot<Row> {
  speed: number;
  row: Row;
}

interface Piece<Row> {
  /** Above its lower node only where the film fails there. */
  from: number;
  /** Its lower node's speed, if that has moved up; else 0. */
  movedTo: number;
  curves: [keyof Row, Curve][];
}

export const overload = (): SolveError => new SolveError('bearing-overloaded', 'The film does not carry its load.');

/** Speeds are sizes, above zero. */
export class FilmTable<Row extends { minFilm: number }> {
  private readonly pieces = new Map<number, Piece<Row>>();

  /** `solve` keeps its answers. `thinnest` is the least film that counts as carrying. */
  constructor(
    private readonly solve: (speed: number) => Row | SolveError,
    private readonly thinnest: number,
  ) {}

  at(speed: number): Row {
    const index = nodeBelow(speed);
    const near = this.piece(index);
    const { from, curves } = speed < near.movedTo ? this.piece(index - 1) : near;
    if (speed < from) throw overload();
    const x = Math.log(speed);
    const row = {} as Record<keyof Row, number>;
    for (const [key, curve] of curves) row[key] = curve(x);
    return row as Row;
  }

  /** How far down from `top` the film carries its load, if not to `bottom`. */
  lowestSpeed(bottom: number, top: number, descent: Descent): number {
    descent.at(top, () => this.at(top));
    const [first, last] = [nodeBelow(top), nodeBelow(bottom)];
    for (let index = first; index >= last; index--) {
      descent.progress((first - index) / (first - last + 1));
      const { from } = descent.at(nodeSpeed(index), () => this.piece(index));
      if (from > 0) return Math.max(from, bottom);
    }
    return bottom;
  }

  private knot(speed: number): Knot<Row> | SolveError {
    const row = this.solve(speed);
    return row instanceof SolveError ? row : { speed, row };
  }

  private node(index: number): Knot<Row> | SolveError {
    const exact = this.knot(nodeSpeed(index));
    if (!(exact instanceof SolveError) || exact.code !== 'no-convergence') return exact;
    for (const factor of NUDGES) {
      const moved = this.knot(factor * nodeSpeed(index));
      if (!(moved instanceof SolveError)) return moved;
    }
    return exact;
  }

  private piece(index: number): Piece<Row> {
    const known = this.pieces.get(index);
    if (known) return known;
    const upper = this.node(index + 1);
    if (upper instanceof SolveError) throw upper;
    const lower = this.node(index);
    const fails = lower instanceof SolveError;
    if (fails && lower.code !== 'bearing-overloaded' && upper.row.minFilm > NEARLY_OVERLOADED * this.thinnest) throw lower;
    const start = fails ? this.edge(nodeSpeed(index), upper) : lower;
    const around = [...(fails ? [] : [this.node(index - 1)]), ...new Set([start, upper]), this.node(index + 2)];
    const knots = around.filter((knot): knot is Knot<Row> => !(knot instanceof SolveError));
    const x = knots.map(({ speed }) => Math.log(speed));
    const curves = (Object.keys(upper.row) as (keyof Row)[]).map((key): [keyof Row, Curve] => {
      const y = knots.map(({ row }) => row[key] as number);
      return [key, interpolate(x, y, 'pchip')];
    });
    const piece = { from: fails ? start.speed : 0, movedTo: !fails && start.speed > nodeSpeed(index) ? start.speed : 0, curves };
    this.pieces.set(index, piece);
    return piece;
  }

  /** The slowest knot that carries, between a speed that does not and a knot that does. */
  private edge(failing: number, carrying: Knot<Row>): Knot<Row> {
    for (let i = 0; i < EDGE_HALVINGS; i++) {
      const speed = Math.sqrt(failing * carrying.speed);
      const knot = this.knot(speed);
      if (knot instanceof SolveError) failing = speed;
      else carrying = knot;
    }
    return carrying;
  }
}
