import type { Found } from '../algebra/eigensolver';
import type { Run } from '../run';
import type { Reach } from './curves';
import { EXTRA_MODES, searchedUpTo, searchForGrowth } from './instability';
import { lowest, type Eigenmode, type Search, type Spectrum } from './spectrum';
import type { Sample } from './sweep';

/** The searches of one sweep, and how far each of them went. */
export class SweepSearch {
  /** The least reach of the searches for unstable roots; null until one has been needed. */
  searchedUpTo: number | null = null;
  /** False once a search for unstable roots has fallen short. */
  covered = true;
  private readonly widened = new WeakSet<Eigenmode[]>();
  private readonly reaches = new WeakMap<Eigenmode[], Reach>();

  /** `radius` holds every root that can meet a harmonic near a speed. */
  constructor(
    readonly spectrum: Spectrum,
    private readonly wanted: { count: number; maxDamping: number; radius(speed: number): number },
    private readonly run: Run,
  ) {}

  /** The modes asked for, those that can meet a harmonic, and all that could be unstable. */
  at(speed: number): Eigenmode[] {
    const { count, maxDamping } = this.wanted;
    const passive = this.spectrum.system.isPassive(speed);
    const search: Search = { count: passive ? count : Math.max(count + 2, EXTRA_MODES), radius: this.wanted.radius(speed), maxDamping };
    const found = searchForGrowth(this.spectrum, speed, search);
    if (!found.complete && lowest(found.roots, count, maxDamping).length < count) {
      this.run.report(
        'warning',
        'fewer-modes',
        'At some speeds fewer modes were found than asked for: the higher roots are overdamped and crowd together.',
      );
    }
    if (!passive) this.searchedUpTo = Math.min(this.searchedUpTo ?? Infinity, searchedUpTo(found));
    this.covered &&= found.covered;
    return this.record(found, maxDamping);
  }

  /** At least the modes asked for, and every root within a reach. */
  within(speed: number, { radius, maxDamping }: Reach): Sample {
    if (radius === Infinity) return { speed, modes: this.at(speed) };
    const modes = this.record(this.spectrum.at(speed, { count: this.wanted.count, radius, maxDamping }), maxDamping);
    this.widened.add(modes);
    return { speed, modes };
  }

  /** The search that gave a sample, at a speed near it. */
  like(sample: Sample, speed: number): Eigenmode[] {
    return this.widened.has(sample.modes) ? this.within(speed, this.reach(sample)).modes : this.at(speed);
  }

  /** A search without bound has found every root that the model has. */
  private record({ roots, radius }: Found<Eigenmode>, maxDamping: number): Eigenmode[] {
    this.reaches.set(roots, { radius, maxDamping: radius === Infinity ? 1 : maxDamping });
    return roots;
  }

  reach({ modes }: Sample): Reach {
    return this.reaches.get(modes) as Reach;
  }

  /** Whether an oscillation has no damping at all. A sweep that met no root is judged by the lowest pair. */
  hasUndamped(samples: Sample[]): boolean {
    const met = samples.flatMap(sample => sample.modes.filter(mode => mode.wd > 0 && mode.wn <= this.reach(sample).radius));
    const last = samples[samples.length - 1].speed;
    const modes = met.length > 0 ? met : lowest(this.spectrum.at(last, { count: 2, radius: 0, maxDamping: 1 }).roots, 2, 1);
    return modes.some(mode => mode.wd > 0 && mode.dampingRatio === 0);
  }
}
