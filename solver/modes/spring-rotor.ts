import { Eigensolver } from '../algebra/eigensolver';
import { addScaled, newBand } from '../algebra/band';
import { couplingJoints, plainJoint } from '../assembly/joints';
import type { Layout } from '../assembly/layout';
import { sampleStations, stationsOf, type Station } from '../assembly/stations';
import { System } from '../assembly/system';
import type { UcsAnalysis } from '../model/analyses';
import { marksSupport, resistsTilt, tiltStiffness, type Direction } from '../model/carrying';
import type { Run } from '../run';
import { frequencyScale } from './spectrum';

interface UndampedMode {
  wn: number;
  values: Float64Array;
}

/**
 * The undamped modes of the rotor on equal springs to ground, with the bearings' own tilting stiffness in one plane.
 * K + λ·M = 0 is of first order in λ = −ω², which halves the work.
 */
export class SpringRotor {
  readonly stations: Station[];
  private readonly system: System;
  private readonly solver: Eigensolver;
  private readonly none: Float64Array;
  private readonly known = new Map<number, UndampedMode[]>();

  constructor(
    private readonly layout: Layout,
    private readonly analysis: UcsAnalysis,
    private readonly run: Run,
    private readonly plane: Direction,
  ) {
    this.system = new System(layout, []);
    this.stations = stationsOf(this.system, Math.max(36, 6 * analysis.modes));
    this.solver = new Eigensolver(this.system.size, frequencyScale(layout) ** 2, () => run.progress());
    this.none = newBand(this.system);
  }

  modes(stiffness: number): UndampedMode[] {
    const {
      system,
      layout,
      analysis: { modes, synchronous },
    } = this;
    const { bearings, couplings } = layout.machine;
    const known = this.known.get(stiffness);
    if (known) return known;
    system.joints = [
      ...bearings.filter(marksSupport).map(({ at }) => plainJoint([[layout.at(at), 1]], stiffness)),
      ...bearings.filter(resistsTilt).map(bearing => plainJoint([[layout.at(bearing.at) + 1, 1]], tiltStiffness(bearing)[this.plane])),
      ...couplings.flatMap(part => couplingJoints(layout, part)),
    ];
    const { M, K, size, half, border } = system.at(0);
    if (synchronous) addScaled(M, M, system.bands.G, 0, -1);
    const wanted = { count: modes, radius: 0, worth: (root: { re: number }) => (root.re < 0 ? 1 : 0) };
    const { roots } = this.solver.find({ size, half, border, K, D: M, M: this.none }, system.nullSpace(0), wanted, (root, vector) => {
      if (root.re > 0 && !synchronous)
        this.run.report('warning', 'unstable', 'On the softer bearings of this map, the axial force buckles the shaft.');
      return root.re < 0 ? [{ wn: Math.sqrt(-root.re), values: sampleStations(this.stations, vector, 2) }] : [];
    });
    this.known.set(stiffness, roots.slice(0, modes));
    return roots.slice(0, modes);
  }
}
