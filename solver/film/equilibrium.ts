/** The place of the journal at which the pads carry the load, for a shaft that turns from +x toward +y. */
import type { PadBearing } from '../model/oil-film';
import { SolveError } from '../run';
import { addTurned } from './impedance';
import type { Matrix2, Pair } from './reynolds';
import type { Seat } from './seats';

/** A thinner film than this share of the assembled clearance is an overload. */
export const THINNEST_FILM = 0.01;
/** A search gives up at this share, which leaves it room to overshoot. */
const HOPELESS_FILM = 0.003;
/** Of the load. */
const TOLERANCE = 1e-8;
/** A thermal film is balanced anew in each pass, and its temperatures are less exact than this. */
const THERMAL_TOLERANCE = 1e-6;
/** Of the clearance. Under a light load the pads' forces cancel, and their rounding is more than the tolerance. */
const NEGLIGIBLE_STEP = 1e-11;
/** Of the clearance, or of the journal's distance from the centre if that is more. */
const LONGEST_STEP = 0.3;
/** A step leaves at least this share of the least film. */
const FILM_KEPT = 0.4;
/** A step may raise the force that is out of balance by this factor, to get around a bend. */
const MOST_GROWTH = 1.5;
/** After so many steps it may not, which ends a cycle. */
const FREE_STEPS = 25;
const MOST_STEPS = 80;
const MOST_HALVINGS = 14;
/** A share of the stiffness that is added in every direction: a single loaded tilting pad holds nothing sideways. */
const SIDEWAYS = 1e-6;
/** Where searches without a start begin: the share of the clearance, and the angle from the load line in a fixed bore. */
const COLD_STARTS: Pair[] = [
  [0.4, 0.8],
  [0.8, 0.3],
  [0.1, 1.4],
  [0.8, -0.4],
];

export const overloaded = (): SolveError =>
  new SolveError('bearing-overloaded', `The least oil film would be under ${100 * THINNEST_FILM} % of the clearance.`);

export const isFilmError = (error: unknown): error is SolveError =>
  error instanceof SolveError && ['bearing-overloaded', 'no-convergence'].includes(error.code);

interface Trial {
  centre: Pair;
  /** The load less what the pads carry, and its size. */
  excess: Pair;
  error: number;
  stiffness: Matrix2;
  leastFilm: number;
}

type Failure = 'touches' | 'lost';

export class Equilibrium {
  constructor(
    private readonly bearing: PadBearing,
    private readonly seats: readonly Seat[],
    private readonly load: Pair,
    /** The journal's centre, or where to start looking for it. */
    public centre?: Pair,
  ) {}

  /** Moves `centre` to the equilibrium, and leaves every pad solved there. */
  balance(): void {
    const { radialClearance, type } = this.bearing;
    const line = Math.atan2(this.load[1], this.load[0]);
    const starts = COLD_STARTS.map(([share, attitude], index): Pair => {
      const angle = line + (type === 'tilting_pad' && index < 2 ? 0 : attitude);
      return [share * radialClearance * Math.cos(angle), share * radialClearance * Math.sin(angle)];
    });
    let touches = false;
    let hasTriedCentre = false;
    for (const start of this.centre ? [this.centre, ...starts] : starts) {
      let found = this.search(start, 'bold');
      if (this.seats.some(seat => seat.isRetired)) {
        // Retiring a pad is the last resort: bold steps may only have leapt to and fro over an equilibrium of all the pads.
        const retired = found;
        if (typeof retired !== 'string') found = this.search(retired, 'careful');
        if (typeof found === 'string' && !hasTriedCentre) found = this.search([0, 0], 'careful');
        hasTriedCentre = true;
        if (typeof found === 'string') found = typeof retired === 'string' ? retired : this.search(start, 'bold');
      }
      if (typeof found !== 'string') {
        this.centre = found;
        return;
      }
      touches ||= found === 'touches';
    }
    throw touches
      ? overloaded()
      : new SolveError('no-convergence', 'No position of the journal was found at which the oil film carries the load.');
  }

  /** Newton's method. A careful search retires no pad, and each of its steps lessens the force that is out of balance. */
  private search(start: Pair, manner: 'bold' | 'careful'): Pair | Failure {
    const clearance = this.bearing.radialClearance;
    const load = Math.hypot(...this.load);
    for (const seat of this.seats) seat.beginSearch(manner === 'bold');
    let now = this.trial(start);
    for (let count = 0; now && count < MOST_STEPS; count++) {
      if (now.error < (this.bearing.heat ? THERMAL_TOLERANCE : TOLERANCE) * load) return now.centre;
      if (now.leastFilm < HOPELESS_FILM * clearance) break;
      const step = newtonStep(now, clearance);
      const length = Math.hypot(...step);
      if (length < NEGLIGIBLE_STEP * clearance && now.error < Math.sqrt(TOLERANCE) * load) return now.centre;
      const share = Math.min(1, (LONGEST_STEP * Math.max(clearance, Math.hypot(...now.centre))) / length);
      now = this.advance(now, [share * step[0], share * step[1]], manner === 'bold' && count < FREE_STEPS ? MOST_GROWTH : 1 + TOLERANCE);
    }
    if (!now || now.leastFilm >= THINNEST_FILM * clearance || this.seats.some(seat => seat.isRetired)) return 'lost';
    // A load that pulls the journal away from the film is no overload, wherever the search has ended.
    return now.excess[0] * this.load[0] + now.excess[1] * this.load[1] < load * load ? 'touches' : 'lost';
  }

  private advance(from: Trial, step: Pair, growth: number): Trial | undefined {
    const retired = (): number => this.seats.filter(seat => seat.isRetired).length;
    const before = retired();
    for (let halvings = 0, share = 1; halvings < MOST_HALVINGS; halvings++, share /= 2) {
      const next = this.trial([from.centre[0] + share * step[0], from.centre[1] + share * step[1]]);
      // Retiring a pad changes the forces, so that the errors before and after it do not compare.
      if (next && next.leastFilm > FILM_KEPT * from.leastFilm && (next.error < growth * from.error || retired() > before)) return next;
    }
    return undefined;
  }

  /** Undefined if the journal would touch a pad. */
  private trial(centre: Pair): Trial | undefined {
    const [x, y] = centre;
    const isBore = this.bearing.type === 'plain_journal';
    const force: Pair = [0, 0];
    const stiffness: Matrix2 = [
      [0, 0],
      [0, 0],
    ];
    let leastFilm = Infinity;
    for (const seat of this.seats) {
      const { pad } = seat;
      if (isBore) pad.origin = Math.atan2(y, x);
      const cos = Math.cos(pad.origin);
      const sin = Math.sin(pad.origin);
      if (!seat.place(pad.clearance - this.bearing.radialClearance + x * cos + y * sin, y * cos - x * sin)) return undefined;
      const [outward, forward] = pad.forces.f;
      force[0] += outward * cos - forward * sin;
      force[1] += outward * sin + forward * cos;
      const Z = seat.impedance(pad.forces, 0);
      if (isBore) {
        // A step sideways turns the whole film, and its force, with the journal.
        Z[0][1] = { re: -forward / Math.hypot(x, y), im: 0 };
        Z[1][1] = { re: outward / Math.hypot(x, y), im: 0 };
      }
      addTurned(stiffness, Z, 're', pad.origin);
      leastFilm = Math.min(leastFilm, pad.leastFilm());
    }
    const excess: Pair = [this.load[0] - force[0], this.load[1] - force[1]];
    return { centre, excess, error: Math.hypot(...excess), stiffness, leastFilm };
  }
}

/** Where no pad is loaded, the journal falls along the load. */
function newtonStep({ stiffness: [[xx, xy], [yx, yy]], excess: [x, y], error }: Trial, clearance: number): Pair {
  const added = SIDEWAYS * Math.hypot(xx, xy, yx, yy);
  const determinant = (xx + added) * (yy + added) - xy * yx;
  const step: Pair = [((yy + added) * x - xy * y) / determinant, ((xx + added) * y - yx * x) / determinant];
  return step.every(Number.isFinite) ? step : [(clearance * x) / error, (clearance * y) / error];
}
