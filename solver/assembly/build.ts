import { withScratch } from '../kernels/heap';
import type { Motion } from '../model/analyses';
import { SOLVER_LIMITS } from '../model/limits';
import type { Location, Machine } from '../model/machine';
import { countElements, isAutomatic, meshMachine } from '../model/mesh';
import { elementsNeeded } from '../model/resolution';
import { figure, SolveError, speedText, type Run } from '../run';
import { bearingLaw, type BearingLaw } from './bearing-law';
import { machineJoints } from './joints';
import { Layout } from './layout';
import { lazyReactions } from './statics';
import { System } from './system';

/** A machine in one kind of motion, from which systems of any fineness are built. */
export class Assembler {
  private knownLaws?: BearingLaw[];

  constructor(
    readonly machine: Machine,
    readonly motion: Motion,
    readonly run: Run,
    private readonly marks: Location[] = [],
  ) {}

  /** On demand: a critical speed map takes only the mesh, for which no bearing needs a load. */
  get laws(): BearingLaw[] {
    const { machine, motion, run } = this;
    const reactions = lazyReactions(machine);
    return (this.knownLaws ??= [...machine.bearings, ...machine.supports].map(part => bearingLaw(machine, part, motion, reactions, run)));
  }

  layout(frequency: number, tolerance?: number, refinement?: number): Layout {
    const options = { motion: this.motion, marks: this.marks, tolerance, refinement };
    const count = countElements(this.machine, frequency, options);
    if (!(count <= SOLVER_LIMITS.elements)) {
      throw new SolveError(
        'too-many-elements',
        `A mesh for frequencies up to ${speedText(frequency)} needs ${figure(count)} elements, and the ` +
          `limit is ${SOLVER_LIMITS.elements}. Ask for fewer modes or a lower speed, or set \`elements\`.`,
      );
    }
    return new Layout(this.machine, meshMachine(this.machine, frequency, options), this.motion);
  }

  system(layout: Layout): System {
    return new System(layout, machineJoints(layout, this.laws));
  }

  /** For a steady response up to a frequency. Near a resonance the amplitude magnifies any error in frequency, hence the margin. */
  forResponse(frequency: number): System {
    const affordable = countElements(this.machine, 1.5 * frequency, { motion: this.motion, tolerance: 2e-5 }) < 1000;
    this.warnIfCoarse(frequency);
    return this.system(affordable ? this.layout(1.5 * frequency, 2e-5, 2) : this.layout(frequency));
  }

  /**
   * A layout on which the natural frequencies that `probe` gives lie within 0.1 % of their converged values, and which also
   * resolves `floor`. The wavelengths suggest a mesh, and one twice as fine confirms it.
   */
  forModes(count: number, probe: (layout: Layout) => number[], floor = 0): Layout {
    if (!isAutomatic(this.machine)) return this.layout(0);
    const solved = (frequency: number, refinement: number): number[] =>
      withScratch(() => probe(this.layout(frequency, undefined, refinement)));
    const frequency = Math.max(floor, ...solved(floor, Math.ceil(count / 8)));
    let coarse = solved(frequency, 1);
    for (let refinement = 1; ; refinement *= 2) {
      const affordable =
        countElements(this.machine, frequency, { motion: this.motion, refinement: 2 * refinement }) <= SOLVER_LIMITS.elements;
      if (!affordable || refinement > 16) {
        this.run.report(
          'warning',
          'coarse-mesh',
          'The automatic mesh could not be confirmed to 0.1 %. Set `elements`, and compare two meshes.',
        );
        return this.layout(frequency, undefined, refinement);
      }
      const fine = solved(frequency, 2 * refinement);
      // With an error that falls as h², the change is three quarters of the coarser mesh's error.
      const change = fine.length === coarse.length ? Math.max(0, ...fine.map((value, i) => Math.abs(coarse[i] / value - 1))) : 1;
      if (change <= 1.2e-3) return this.layout(frequency, undefined, change <= 4e-4 ? refinement : 2 * refinement);
      coarse = fine;
    }
  }

  /** Written element counts are kept, but not in silence if they are too few for the frequency. */
  warnIfCoarse(frequency: number): void {
    const written = this.machine.shafts.flatMap(shaft => shaft.segments).filter(segment => segment.elements !== undefined);
    const coarse = written.filter(segment => elementsNeeded(segment, frequency, COARSE_ERROR, this.motion) > (segment.elements as number));
    if (coarse.length === 0) return;
    const others = coarse.length > 1 ? ` (and ${coarse.length - 1} more)` : '';
    this.run.report(
      'warning',
      'coarse-mesh',
      `This segment${others} has too few elements for ${speedText(frequency)}: frequencies there may be ` +
        `several percent high. Use ${elementsNeeded(coarse[0], frequency, 1e-3, this.motion)}, or leave \`elements\` out.`,
      coarse[0].source,
    );
  }
}

/** The estimated error at which a written mesh earns a warning. The estimate errs high, since it takes every segment to carry a full wave. */
const COARSE_ERROR = 0.05;
