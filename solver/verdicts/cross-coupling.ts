import { speedRatio } from '../assembly/bearing-law';
import { plainJoint, type Joint } from '../assembly/joints';
import type { Location } from '../model/machine';
import { massProperties } from '../model/mass';
import { shapeOf } from '../modes/describe';
import { EXTRA_MODES, fastest, unstableRoots } from '../modes/instability';
import { backwardRadius, forwardRadius } from '../modes/orbit';
import { isUnstable, type Eigenmode, type Spectrum } from '../modes/spectrum';
import { likeness } from '../modes/sweep';
import type { LateralShape } from '../results';
import { SolveError } from '../run';

export type Share = Location & { share: number };

const SEARCH = { count: EXTRA_MODES, radius: 0, maxDamping: 0.7 };

/** A machine at one speed, with a cross-coupled stiffness kxy = −kyx = Q shared among some places. */
export class CrossCoupled {
  private readonly own: Joint[];
  /** The sense in which the shaft that takes Q turns; "forward" is with it. */
  private readonly sense: number;

  constructor(
    readonly spectrum: Spectrum,
    private readonly speed: number,
    private readonly places: Share[],
  ) {
    this.own = spectrum.system.joints;
    this.sense = Math.sign(speedRatio(spectrum.system.layout.machine, places[0].shaft)) || 1;
  }

  roots(Q: number): Eigenmode[] {
    const { system } = this.spectrum;
    const { layout } = system;
    const added = this.places.map(at =>
      plainJoint([[layout.at(at), 1]], 0, 0, Q * at.share * Math.sign(speedRatio(layout.machine, at.shaft))),
    );
    system.joints = [...this.own, ...added];
    return this.spectrum.at(this.speed, SEARCH).roots.filter(root => root.dampingRatio <= SEARCH.maxDamping);
  }

  worstRoot(Q: number): Eigenmode | undefined {
    return fastest(unstableRoots(this.spectrum, this.speed, this.roots(Q)));
  }

  /** The least Q that makes any root unstable, and that root; nothing if no Q up to the shaft's own stiffness does. */
  threshold(): { Q: number; root: Eigenmode } | undefined {
    let root = this.worstRoot(0);
    if (root) return { Q: 0, root };
    const roots = this.roots(0);
    const { mass } = massProperties(this.spectrum.system.layout.machine);
    if (roots.length === 0) return undefined;
    const ceiling = 10 * mass * roots[roots.length - 1].wn ** 2;
    let low = 0,
      high = 1e-4 * mass * roots[0].wn ** 2;
    for (; !(root = this.roots(high).find(isUnstable)); [low, high] = [high, 2 * high]) if (!(high < ceiling)) return undefined;
    for (let halving = 0; halving < 30 && high - low > 1e-7 * high; halving++) {
      const middle = (low + high) / 2;
      const found: Eigenmode | undefined = this.roots(middle).find(isUnstable);
      if (found) [high, root] = [middle, found];
      else low = middle;
    }
    // A mode without damping has no margin at all; what is left is the least damping that the solver reports.
    return { Q: high < 1e-6 * mass * root.wn ** 2 ? 0 : high, root };
  }

  /**
   * The first forward mode. A lower forward mode can have a node where Q acts, so this is the least damped of the forward
   * modes up to the one most like `reference`, the mode that Q drives unstable.
   */
  firstForward(roots: Eigenmode[], reference?: Eigenmode): Eigenmode {
    const forward = roots.filter(root => root.wd > 0 && this.forwardShare(root) >= 0.49);
    if (forward.length === 0) throw new SolveError('no-modes', 'The rotor has no forward mode whose stability could be judged.');
    const last = reference ? forward.reduce((a, b) => (likeness(b, reference) > likeness(a, reference) ? b : a)) : forward[0];
    return forward.filter(root => root.wn <= last.wn * (1 + 1e-6)).reduce((a, b) => (b.dampingRatio < a.dampingRatio ? b : a));
  }

  /** The share of a mode's orbits that turns with the shaft: a half for a straight line. */
  private forwardShare(mode: Eigenmode): number {
    const { x, y } = shapeOf(this.spectrum.system.form, mode) as LateralShape;
    const [forward, backward] = [forwardRadius, backwardRadius].map(radius =>
      x.re.reduce((sum, re, i) => sum + radius(re, x.im[i], y.re[i], y.im[i]) ** 2, 0),
    );
    return (this.sense > 0 ? forward : backward) / (forward + backward);
  }
}
