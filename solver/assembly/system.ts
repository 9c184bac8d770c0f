import { addScaled, entryIndex, newBand, type BandShape, type Pencil } from '../algebra/band';
import type { ShaftMesh } from '../model/mesh';
import { SolveError } from '../run';
import { speedRatio } from './bearing-law';
import { shaftMatrices, torqueStiffness, type ElementMatrices } from './elements';
import { isPassive, type Joint, type JointValues } from './joints';
import type { Layout } from './layout';
import { RigidBodies } from './rigid-body';

/**
 * `circular`: lateral motion in r = x + iy, which an isotropic machine allows. It halves the size and the band, and parts
 * forward from backward whirl exactly. `cartesian`: each coordinate's x and y side by side. `scalar`: twist or stretch.
 */
export type Form = 'circular' | 'cartesian' | 'scalar';

const directOnly = (values: JointValues): JointValues => values.map((value, i) => (i % 4 === 1 || i % 4 === 2 ? 0 : value));

/** M·q̈ + (C + Ω·G)·q̇ + (K + Ω·H)·q = f. The shafts are assembled once, and the joints are added at each speed. */
export class System implements BandShape {
  readonly form: Form;
  readonly size: number;
  readonly half: number;
  readonly border: number;
  readonly elements = new Map<ShaftMesh, ElementMatrices[]>();
  /** Without the joints. H is the circulatory stiffness of damping that turns with a shaft. */
  readonly bands: Record<'M' | 'C' | 'G' | 'K' | 'H', Float64Array>;
  private readonly pencil: Pencil;
  private readonly rigidBodies: RigidBodies;
  private evaluated?: { speed: number; values: JointValues[] };

  constructor(
    readonly layout: Layout,
    private currentJoints: Joint[],
    cartesian = false,
  ) {
    this.form =
      layout.motion !== 'lateral' ? 'scalar' : !cartesian && currentJoints.every(joint => joint.isotropic) ? 'circular' : 'cartesian';
    const planes = this.form === 'cartesian' ? 2 : 1;
    this.size = layout.size * planes;
    this.half = (layout.half + 1) * planes - 1;
    this.border = layout.border * planes;
    this.bands = { M: newBand(this), C: newBand(this), G: newBand(this), K: newBand(this), H: newBand(this) };
    this.pencil = this.newPencil();
    this.rigidBodies = new RigidBodies(layout, planes);
    for (const mesh of layout.meshes) this.addShaft(mesh);
    this.addInertias();
  }

  get joints(): Joint[] {
    return this.currentJoints;
  }

  /** New joints must fit the band and the form. */
  set joints(joints: Joint[]) {
    this.currentJoints = joints;
    this.evaluated = undefined;
  }

  /** Whether only the gyroscopic and circulatory terms change with speed. */
  get constant(): boolean {
    return this.joints.every(joint => joint.constant);
  }

  newPencil(): Pencil {
    return { size: this.size, half: this.half, border: this.border, M: newBand(this), D: newBand(this), K: newBand(this) };
  }

  jointValues(speed: number): JointValues[] {
    if (this.evaluated?.speed === speed) return this.evaluated.values;
    const values = this.joints.map(joint => joint.at(speed));
    if (!values.every(list => list.every(Number.isFinite)))
      throw new SolveError('not-finite', "A bearing's coefficients are not finite at this speed.");
    this.evaluated = { speed, values };
    return values;
  }

  /** The pencil at a speed. Unless given another, it overwrites the one that it gave before. `spin` is the speed in G's and H's terms. */
  at(speed: number, spin = speed, pencil = this.pencil): Pencil {
    const { M, C, G, K, H } = this.bands;
    addScaled(pencil.M, M, M, 0);
    addScaled(pencil.D, C, G, spin);
    addScaled(pencil.K, K, H, spin);
    this.jointValues(speed).forEach((values, j) => {
      const { terms } = this.joints[j];
      this.addJoint(pencil.K, terms, values, 0);
      this.addJoint(pencil.D, terms, values, 4);
      this.addJoint(pencil.M, terms, values, 8);
    });
    return pencil;
  }

  /** The pencil in s = i·order·Ω with the joints held at a speed: its roots are the resonances of a load that keeps step with the shaft. */
  synchronous(speed: number, order: number): Pencil {
    const pencil = this.at(speed, 0);
    addScaled(pencil.M, pencil.M, this.bands.G, 0, -1 / order);
    addScaled(pencil.D, pencil.D, this.bands.H, 0, -1 / order);
    return pencil;
  }

  nullSpace(speed: number): Float64Array[] {
    return this.rigidBodies.nullSpace(this.joints, this.jointValues(speed));
  }

  /** Whether nothing can feed energy into a vibration, so that no root can be unstable. */
  isPassive(speed: number): boolean {
    const quiet =
      this.form === 'scalar' ||
      this.layout.meshes.every(({ shaft }) =>
        shaft.segments.every(segment => segment.axialForce >= 0 && segment.torque === 0 && segment.internalDamping * speed === 0),
      );
    if (!quiet) return false;
    const values = this.jointValues(speed);
    return values.every(isPassive) || (this.isTriangular(speed) && values.every(own => isPassive(directOnly(own))));
  }

  /** Whether nothing damps or feeds any root, so that each lies on the imaginary axis although the matrices are not symmetric. */
  isUndamped(speed: number): boolean {
    const undamped = this.jointValues(speed).every(values => values[4] === 0 && values[7] === 0);
    return undamped && this.isTriangular(speed) && this.isPassive(speed) && this.bands.C.every(value => value === 0);
  }

  /** Whether one plane drives the other and is not driven back. The roots are then those of the two planes apart. */
  private isTriangular(speed: number): boolean {
    if (this.form !== 'cartesian') return false;
    const values = this.jointValues(speed);
    const lacks = (term: number): boolean => values.every(own => own[term] === 0 && own[4 + term] === 0 && own[8 + term] === 0);
    return lacks(1) !== lacks(2) && (speed === 0 || this.bands.G.every(value => value === 0));
  }

  /** The same in both planes: re + i·im acts on x + iy. */
  private add(band: Float64Array, i: number, j: number, re: number, im: number): void {
    if (this.form === 'cartesian') return this.addBlock(band, i, j, re, -im, im, re);
    const at = entryIndex(this, i, j);
    band[at] += re;
    band[at + 1] += im;
  }

  private addBlock(band: Float64Array, i: number, j: number, xx: number, xy: number, yx: number, yy: number): void {
    band[entryIndex(this, 2 * i, 2 * j)] += xx;
    band[entryIndex(this, 2 * i, 2 * j + 1)] += xy;
    band[entryIndex(this, 2 * i + 1, 2 * j)] += yx;
    band[entryIndex(this, 2 * i + 1, 2 * j + 1)] += yy;
  }

  private addJoint(band: Float64Array, terms: Joint['terms'], values: JointValues, first: number): void {
    for (const row of terms) {
      for (const column of terms) {
        const w = row[1] * column[1];
        if (this.form !== 'cartesian') this.add(band, row[0], column[0], w * values[first], w * values[first + 2]);
        else this.addBlock(band, row[0], column[0], w * values[first], w * values[first + 1], w * values[first + 2], w * values[first + 3]);
      }
    }
  }

  private addShaft(mesh: ShaftMesh): void {
    const { M, C, G, K, H } = this.bands;
    const { perPoint, motion } = this.layout;
    const order = 2 * perPoint;
    const all = shaftMatrices(mesh, motion);
    const spin = motion === 'lateral' ? mesh.shaft.speedRatio : 0;
    this.elements.set(mesh, all);
    all.forEach(({ mass, elastic, geometric, polar, length }, e) => {
      const { massDamping, stiffnessDamping, internalDamping, torque } = mesh.elements[e].segment;
      const twisted = torque && motion === 'lateral' ? torqueStiffness(length) : undefined;
      const left = this.layout.point(mesh, e);
      const right = this.layout.point(mesh, e + 1) - perPoint;
      for (let a = 0; a < order; a++) {
        for (let b = 0; b < order; b++) {
          const i = a + (a < perPoint ? left : right);
          const j = b + (b < perPoint ? left : right);
          const k = order * a + b;
          this.add(M, i, j, mass[k], 0);
          this.add(K, i, j, elastic[k] + geometric[k], twisted ? torque * twisted[k] : 0);
          this.add(G, i, j, 0, -spin * polar[k]);
          if (massDamping || stiffnessDamping || internalDamping) {
            this.add(C, i, j, massDamping * mass[k] + (stiffnessDamping + internalDamping) * elastic[k], 0);
            this.add(H, i, j, 0, -spin * internalDamping * elastic[k]);
          }
        }
      }
    });
  }

  private addInertias(): void {
    const { M, G } = this.bands;
    const { machine, motion, supports } = this.layout;
    for (const { at, mass, Ip, It } of [...machine.disks, ...machine.couplings.flatMap(coupling => coupling.hubs)]) {
      const i = this.layout.at(at);
      this.add(M, i, i, motion === 'torsional' ? Ip : mass, 0);
      if (motion !== 'lateral') continue;
      this.add(M, i + 1, i + 1, It, 0);
      this.add(G, i + 1, i + 1, 0, -speedRatio(machine, at.shaft) * Ip);
    }
    for (const { name, mass } of supports) this.add(M, this.layout.at({ support: name }), this.layout.at({ support: name }), mass, 0);
  }
}
