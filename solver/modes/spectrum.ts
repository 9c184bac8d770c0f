import { modulus, type Complex } from '../algebra/complex';
import { Eigensolver, type Found } from '../algebra/eigensolver';
import { bandIndex, type Pencil } from '../algebra/band';
import { spread } from '../algebra/scalar';
import type { Layout } from '../assembly/layout';
import { sampleStations, stationsOf, type Station } from '../assembly/stations';
import type { System } from '../assembly/system';
import { massProperties } from '../model/mass';
import { sectionAt } from '../model/section';
import type { Run } from '../run';

/** One mode. In circular form `im` is negative for backward whirl; otherwise it is never negative. */
export interface Eigenmode extends Complex {
  wn: number;
  wd: number;
  dampingRatio: number;
  /** How far rounding may have moved the root. */
  blur: number;
  /** The eigenvector at the stations: x and y in cartesian form, else one complex number each. */
  values: Float64Array;
  /** The eigenvector weighted by the root of the mass, of length 1: what tracking compares. */
  signature: Float64Array;
  /** In circular form a real root is two modes, one in each plane. */
  plane?: 'x' | 'y';
}

export interface Search {
  /** The lowest `count` modes with a damping ratio up to `maxDamping`, and all such up to `radius`. */
  count: number;
  radius: number;
  maxDamping: number;
  /** Also find the more heavily damped roots among them. */
  thorough?: boolean;
}

/** A damping ratio below this is reported as exactly 0, so that any negative one is an instability. */
const UNDAMPED = 1e-8;

/** A rough size for a machine's lower natural frequencies, to start a search from. */
export function frequencyScale({ machine, meshes, motion }: Layout): number {
  const { segments, name } = meshes[0].shaft;
  const { mass, length } = massProperties(machine, name);
  const flexibility = segments.reduce(
    (sum, segment) => sum + segment.length / sectionAt(segment, 0.5)[motion === 'lateral' ? 'EI' : 'EA'],
    0,
  );
  return mass > 0 ? (motion === 'lateral' ? 50 / length : 8) / Math.sqrt(flexibility * mass) : 1000;
}

/** Signatures of a fine mesh are kept at about this many mesh points of each shaft. */
const SIGNATURE_POINTS = 100;

/** The coordinates that a signature reads, the root of the inertia that each stands for, and the shaft or support that it is on. */
interface SignatureRows {
  rows: number[];
  weights: number[];
  bodies: string[];
}

function signatureWeights(system: System, points: number): SignatureRows {
  const {
    layout,
    half,
    bands: { M },
  } = system;
  const planes = system.size / layout.size;
  const inertia = (coordinate: number): number => M[bandIndex(half, planes * coordinate, planes * coordinate)];
  const lumps = layout.supports.map(({ name }) => {
    const at = layout.at({ support: name });
    return { body: name, at, inertia: inertia(at) };
  });
  for (const mesh of layout.meshes) {
    const all = mesh.z.map((_, i) => layout.point(mesh, i));
    const firsts = spread(
      all.map((_, i) => i),
      points,
    );
    firsts.forEach((first, k) => {
      for (let offset = 0; offset < layout.perPoint; offset++) {
        const group = all.slice(first, firsts[k + 1]).map(at => at + offset);
        lumps.push({
          body: mesh.shaft.name,
          at: group.reduce((a, b) => (inertia(b) > inertia(a) ? b : a)),
          inertia: group.reduce((sum, at) => sum + inertia(at), 0),
        });
      }
    });
  }
  // The floor lets a mode that only a bearing's own mass or damping carries be followed too.
  const floor = 1e-12 * Math.max(...lumps.map(lump => lump.inertia)) || 1;
  const rows = lumps.flatMap(({ at }) => (planes === 2 ? [2 * at, 2 * at + 1] : [at]));
  const owners = rows.map((_, i) => lumps[Math.floor(i / planes)]);
  return { rows, weights: owners.map(lump => Math.sqrt(lump.inertia + floor)), bodies: owners.map(lump => lump.body) };
}

/** Rounding splits an undamped double root with one shape into a growing and a decaying one, by far more than it moves a simple root. */
function joinSplitPair(growing: Eigenmode, roots: Eigenmode[]): void {
  if (growing.re > 1e-6 * growing.wn) return;
  const twin = roots.find(root => Math.abs(root.im - growing.im) < 2e-6 * root.wn && Math.abs(root.re + growing.re) <= 2 * growing.blur);
  for (const root of twin ? [growing, twin] : []) Object.assign(root, { re: 0, dampingRatio: 0 });
}

/** Finds a system's modes, at one speed after another. */
export class Spectrum {
  readonly stations: Station[];
  private readonly solver: Eigensolver;
  private readonly signature: SignatureRows;

  constructor(
    readonly system: System,
    readonly run: Run,
    modes = 6,
  ) {
    this.stations = stationsOf(system, Math.max(36, (system.form === 'scalar' ? 6 : 3) * modes));
    this.solver = new Eigensolver(2 * system.size, frequencyScale(system.layout), () => run.progress());
    this.signature = signatureWeights(system, Math.max(SIGNATURE_POINTS, 4 * modes));
  }

  at(speed: number, search: Search): Found<Eigenmode> {
    const { system } = this;
    const found = this.of(system.at(speed), system.nullSpace(speed), search, system.isPassive(speed));
    if (system.isUndamped(speed)) for (const root of found.roots) if (root.wd > 0) Object.assign(root, { re: 0, dampingRatio: 0 });
    return found;
  }

  /** A `passive` pencil has no unstable root, so none is made of rounding. */
  of(pencil: Pencil, nullSpace: Float64Array[], { count, radius, maxDamping, thorough }: Search, passive: boolean): Found<Eigenmode> {
    const leastAngle = Math.acos(Math.min(1, maxDamping));
    const worth = (root: Complex): number => (maxDamping >= 1 || -root.re <= maxDamping * modulus(root) ? this.copies(root) : 0);
    const negligible = (root: Complex, error: number): boolean => Math.acos(-root.re / modulus(root)) + 4 * error < 0.8 * leastAngle;
    const mirrors = (root: Complex): boolean => this.copies(root) === 0;
    const found = this.solver.find(pencil, nullSpace, { count, radius, worth, mirrors, negligible, thorough }, (root, vector, rounding) => {
      const blur = Math.max(UNDAMPED, 4 * rounding) * modulus(root);
      const undamped = Math.abs(root.re) <= blur || (passive && root.re > 0);
      return this.modesOf({ re: undamped ? 0 : root.re, im: root.im }, vector, blur);
    });
    for (const root of found.roots) if (root.re > 0) joinSplitPair(root, found.roots);
    return found;
  }

  /** Each shaft's and support's share of a mode's kinetic energy, by name. */
  energyShares({ signature }: Eigenmode): Map<string, number> {
    const shares = new Map<string, number>();
    this.signature.bodies.forEach((body, i) =>
      shares.set(body, (shares.get(body) ?? 0) + signature[2 * i] ** 2 + signature[2 * i + 1] ** 2),
    );
    return shares;
  }

  /** The modes that a root stands for. */
  modesOf(root: Complex, vector: Float64Array, blur = 0): Eigenmode[] {
    const copies = this.copies(root);
    if (copies === 0) return [];
    const re = root.re;
    const im = this.isReal(root) ? 0 : root.im;
    const wn = modulus({ re, im });
    const values = sampleStations(this.stations, vector, this.system.form === 'cartesian' ? 4 : 2);
    const signature = this.sign(vector);
    const mode: Eigenmode = {
      re,
      im,
      wn,
      wd: Math.abs(im),
      dampingRatio: re === 0 ? 0 : -re / wn,
      blur,
      values,
      signature,
      plane: undefined,
    };
    return copies === 2
      ? [
          { ...mode, plane: 'x' },
          { ...mode, plane: 'y' },
        ]
      : [mode];
  }

  /** Real matrices leave a double real root blurred by the root of the rounding; the circular form has no such roots. */
  private isReal(root: Complex): boolean {
    return Math.abs(root.im) <= (this.system.form === 'circular' ? 1e-10 : 3e-8) * Math.abs(root.re);
  }

  private copies(root: Complex): number {
    if (this.system.form === 'circular') return this.isReal(root) ? 2 : 1;
    return root.im > 0 || this.isReal(root) ? 1 : 0;
  }

  private sign(vector: Float64Array): Float64Array {
    const { rows, weights } = this.signature;
    const signature = new Float64Array(2 * rows.length);
    let square = 0;
    for (let i = 0; i < rows.length; i++) {
      const re = (signature[2 * i] = weights[i] * vector[2 * rows[i]]);
      const im = (signature[2 * i + 1] = weights[i] * vector[2 * rows[i] + 1]);
      square += re * re + im * im;
    }
    for (let i = 0, factor = square > 0 ? 1 / Math.sqrt(square) : 0; i < signature.length; i++) signature[i] *= factor;
    return signature;
  }
}

/** The lowest `count` modes within the damping limit. */
export function lowest(modes: Eigenmode[], count: number, maxDamping: number): Eigenmode[] {
  return modes.filter(mode => mode.dampingRatio <= maxDamping).slice(0, count);
}

export function isUnstable(mode: Eigenmode): boolean {
  return mode.dampingRatio < 0;
}
