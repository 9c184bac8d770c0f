/** Every solve of a film goes through here, and is kept: for other analyses, for later edits, and for equal bearings with equal loads. */
import { isFilmError } from '../film/equilibrium';
import { JournalSolver, type JournalState } from '../film/journal';
import { ThrustSolver, type ThrustState } from '../film/thrust';
import type { PadBearing, ThrustBearing } from '../model/oil-film';
import { SolveError } from '../run';

/** About 0.5 kB each; and with their pads' fields, up to 200 kB. */
const KEPT = { points: 20_000, fields: 40 };
/** A static reaction is rounded to this many digits, since the last ones change with the mesh, and so with every probe. */
const REACTION_DIGITS = 5;

/** Forgets what was used longest ago. A failure is kept too, but not a cancelled solve. */
class Solutions {
  private readonly known = new Map<string, unknown>();

  constructor(private readonly capacity: number) {}

  get<State>(key: string, solve: () => State): State | SolveError {
    const found = (this.known.get(key) as State | SolveError | undefined) ?? attempt(solve);
    this.known.delete(key);
    this.known.set(key, found);
    if (this.known.size > this.capacity) this.known.delete(this.known.keys().next().value as string);
    return found;
  }
}

let solves = 0;
const points = new Solutions(KEPT.points);
const fields = new Solutions(KEPT.fields);

/** How many films this thread has solved. */
export const filmSolves = (): number => solves;

function attempt<State>(solve: () => State): State | SolveError {
  solves++;
  try {
    return solve();
  } catch (error) {
    if (isFilmError(error)) return error;
    throw error;
  }
}

export function orThrow<State>(solution: State | SolveError): State {
  if (solution instanceof SolveError) throw solution;
  return solution;
}

const keyOf = (bearing: PadBearing | ThrustBearing, ...point: number[]): string =>
  JSON.stringify([{ ...bearing, load: undefined, loadAngle: undefined, tolerance: undefined }, ...point]);

/** The size of a load, and the way that it pushes the journal. */
export interface JournalLoad {
  size: number;
  angle: number;
}

/** Of a written load or a static reaction. A negative one pushes the other way. */
export function journalLoad({ load: written, loadAngle }: PadBearing, load: number): JournalLoad {
  const size = Math.abs(load === written ? load : Number(load.toPrecision(REACTION_DIGITS)));
  return { size, angle: load > 0 ? loadAngle : (loadAngle + Math.PI) % (2 * Math.PI) };
}

/** Each solve starts cold, so that its answer does not depend on the one before. The caller must not change the answer. */
export function solveJournal(
  bearing: PadBearing,
  { size, angle }: JournalLoad,
  speed: number,
  monitor: () => void,
  withField = false,
): JournalState | SolveError {
  const solve = (): JournalState => new JournalSolver(bearing, monitor).solve(speed, size, angle, withField);
  return (withField ? fields : points).get(keyOf(bearing, size, angle, speed), solve);
}

/** The pads are taken to be built for the way that the shaft turns, and to face the load. */
export function solveThrust(bearing: ThrustBearing, speed: number, monitor: () => void): ThrustState | SolveError {
  const spin = Math.abs(speed);
  return points.get(keyOf(bearing, Math.abs(bearing.load), spin), () => new ThrustSolver(bearing, monitor).solve(spin));
}
