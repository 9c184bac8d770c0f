import type { Complex } from '../algebra/complex';
import { distinct } from '../algebra/scalar';
import { Assembler } from '../assembly/build';
import type { System } from '../assembly/system';
import type { Range } from '../model/analyses';
import type { Machine, Place, Shaft } from '../model/machine';
import { OSCILLATING } from '../modes/instability';
import { Spectrum } from '../modes/spectrum';
import type { Resonance } from '../response/resonances';
import { Scan, scanPoints } from '../response/scan';
import { UnbalanceSolver } from '../response/unbalance';
import type { Response } from '../results';
import type { Run } from '../run';
import { ratePeak, type Curve, type RatedPeak } from './amplification';
import type { Watch } from './audit-probes';
import type { PlannedCase } from './unbalance-cases';

/** The roots that can make a peak lie within this multiple of its frequency. */
const ROOT_REACH = 1.6;

export interface CaseResponse {
  watches: Watch[];
  speeds: number[];
  responses: Response[];
  /** Empty for a clearance. */
  rated: RatedPeak[][];
}

/** The responses to one shaft's unbalance cases, which share a mesh and their resonances. */
export class ShaftResponses {
  private readonly order: number;
  private readonly assembler: Assembler;
  private readonly system: System;
  private readonly spectrum: Spectrum;
  private resonances?: Resonance[];

  /** `places` are all that will be loaded or read. */
  constructor(
    machine: Machine,
    shaft: Shaft,
    places: Place[],
    private readonly searched: Range,
    private readonly run: Run,
  ) {
    this.order = Math.abs(shaft.speedRatio);
    this.assembler = new Assembler(
      machine,
      'lateral',
      run,
      places.filter(place => 'shaft' in place),
    );
    this.system = this.assembler.forResponse(this.order * searched.to);
    this.spectrum = new Spectrum(this.system, run);
  }

  /** Whether every orbit is a circle, so that one direction shows all. */
  get circular(): boolean {
    return this.system.form === 'circular';
  }

  /** `marked` speeds are among the result's. `critical` is the least AF that needs a margin. */
  respond(entry: PlannedCase, watches: Watch[], marked: number[], critical: number): CaseResponse {
    const { searched, order } = this;
    const unbalances = entry.unbalances.map(({ shaft, z, magnitude, phase }) => ({ name: shaft, at: { shaft, z }, magnitude, phase }));
    const solver = new UnbalanceSolver(this.system, { unbalances, bows: [], skews: [] });
    const resonances = (this.resonances ??= solver.resonances(this.assembler, this.spectrum, searched.from, searched.to));
    const readers = watches.map(({ at, angle, against }) => solver.reader({ at, angle }, against));
    const scan = new Scan(
      speed => {
        this.run.progress();
        return solver.read(speed, readers);
      },
      resonances,
      scanPoints(searched, resonances),
    );
    const peaks = watches.map((_, i) => scan.peaks(i));
    const rated = watches.map(({ role }, i) => {
      const curve: Curve = {
        order,
        resonances,
        flanks: (peak, furthest) => scan.flanks(i, peak, furthest),
        roots: speed => this.roots(speed),
        contribution: (speed, root) => solver.contribution(speed, root, readers[i]),
      };
      return role === 'clearance' ? [] : peaks[i].map(peak => ratePeak(peak, curve, critical));
    });
    const speeds = distinct([...scan.resultPoints(searched, peaks), ...marked]);
    return { watches, speeds, responses: watches.map((_, i) => scan.response(i, speeds, peaks[i])), rated };
  }

  private roots(speed: number): Complex[] {
    const { roots } = this.spectrum.at(speed, { count: 0, radius: ROOT_REACH * this.order * speed, maxDamping: OSCILLATING });
    return roots.filter(root => root.wd > 0 && root.dampingRatio <= OSCILLATING).map(({ re, wd }) => ({ re, im: wd }));
  }
}
