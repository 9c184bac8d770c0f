import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { SolveError } from '../run';
import type { Joint, JointValues } from './joints';
import type { Layout } from './layout';

/** The motions that strain no shaft, in one plane: each body's translation, and each shaft's tilt unless an axial force resists it. */
function rigidMotions(layout: Layout): Float64Array[] {
  const motions: Float64Array[] = [];
  const add = (): Float64Array => motions[motions.push(new Float64Array(layout.size)) - 1];
  for (const mesh of layout.meshes) {
    const translation = add();
    const start = mesh.z[0];
    const length = mesh.z[mesh.z.length - 1] - start;
    mesh.z.forEach((_, i) => {
      translation[layout.point(mesh, i)] = 1;
    });
    if (layout.perPoint === 1 || mesh.shaft.segments.some(segment => segment.axialForce !== 0)) continue;
    const tilt = add();
    mesh.z.forEach((z, i) => {
      tilt[layout.point(mesh, i)] = (z - start) / length - 0.5;
      tilt[layout.point(mesh, i) + 1] = 1 / length;
    });
  }
  for (const { name } of layout.supports) add()[layout.at({ support: name })] = 1;
  return motions;
}

/** The null space of K, from the geometry: which springs there are decides it, not how stiff they are. */
export class RigidBodies {
  private readonly motions: Float64Array[];
  private known = { pattern: '', vectors: [] as Float64Array[] };

  /** With two `planes`, each coordinate stands for its x and its y. */
  constructor(
    private readonly layout: Layout,
    private readonly planes: 1 | 2,
  ) {
    this.motions = rigidMotions(layout);
  }

  nullSpace(joints: Joint[], values: JointValues[]): Float64Array[] {
    const directions = values.map(([xx, xy, yx, yy]) => this.resisted(xx, xy, yx, yy));
    const pattern = `#${directions.join(';')}`;
    if (pattern !== this.known.pattern)
      this.known = { pattern, vectors: this.solve(joints, directions).map(vector => this.untwisted(vector)) };
    return this.known.vectors;
  }

  /** A torque of fixed direction has nothing to balance it on a shaft that can tilt freely. */
  private untwisted(vector: Float64Array): Float64Array {
    const { layout, planes } = this;
    for (const mesh of layout.perPoint === 2 ? layout.meshes : []) {
      const slope = planes * (layout.point(mesh, 0) + 1);
      const tilts = vector.subarray(slope, slope + planes).some(value => Math.abs(value) > 1e-9);
      if (!tilts || mesh.shaft.segments.every(segment => segment.torque === 0)) continue;
      const message = `Shaft ${mesh.shaft.name} carries a \`torque\`, but is free to tilt. Give it bearings at two places, or leave the torque out.`;
      throw new SolveError('not-supported', message);
    }
    return vector;
  }

  /** The directions in which a stiffness matrix pushes back. */
  private resisted(xx: number, xy: number, yx: number, yy: number): number[][] {
    if (xx === 0 && xy === 0 && yx === 0 && yy === 0) return [];
    if (this.planes === 1) return [[1]];
    if (Math.abs(xx * yy - xy * yx) > 1e-14 * Math.abs(xx * yy))
      return [
        [1, 0],
        [0, 1],
      ];
    return [xx || xy ? [xx, xy] : [yx, yy]];
  }

  private solve(joints: Joint[], directions: number[][][]): Float64Array[] {
    const { motions, planes } = this;
    const columns = motions.length * planes;
    const rows = joints.flatMap((joint, j) => {
      const strain = motions.map(motion => joint.terms.reduce((sum, [at, weight]) => sum + weight * motion[at], 0));
      return directions[j].map(direction => {
        const row = strain.flatMap(value => direction.map(part => value * part));
        const norm = Math.hypot(...row) || 1;
        return row.map(value => value / norm);
      });
    });
    while (rows.length < columns) rows.push(new Array<number>(columns).fill(0));
    const { diagonal, rightSingularVectors } = new SingularValueDecomposition(new Matrix(rows), { computeLeftSingularVectors: false });
    return diagonal.flatMap((value, column) => {
      if (value > 1e-11) return [];
      const vector = new Float64Array(this.layout.size * planes);
      rightSingularVectors.getColumn(column).forEach((weight, k) => {
        if (Math.abs(weight) > 1e-14)
          motions[Math.floor(k / planes)].forEach((part, i) => {
            vector[i * planes + (k % planes)] += weight * part;
          });
      });
      return [vector];
    });
  }
}
