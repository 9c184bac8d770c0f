import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { SolveError } from '../run';
import type { Joint, JointValues } from './joints';
import type { Layout } from './layout';

/** A motion that strains no shaft, in one plane: a body's translation, or a shaft's tilt. */
interface RigidMotion {
  body: string;
  /** By coordinate. */
  values: Map<number, number>;
}

/** A spring that resists some motions: for each column that it strains, by how much. */
type Constraint = Map<number, number>;

/** A singular value of constraints of length 1 below this is a free motion. */
const FREE = 1e-11;

/** An axial force resists a shaft's tilt. */
function rigidMotions(layout: Layout): RigidMotion[] {
  const ofShafts = layout.meshes.flatMap(mesh => {
    const body = mesh.shaft.name;
    const start = mesh.z[0];
    const length = mesh.z[mesh.z.length - 1] - start;
    const translation = { body, values: new Map(mesh.z.map((_, i) => [layout.point(mesh, i), 1])) };
    if (layout.perPoint === 1 || mesh.shaft.segments.some(segment => segment.axialForce !== 0)) return [translation];
    const tilt = { body, values: new Map<number, number>() };
    mesh.z.forEach((z, i) => tilt.values.set(layout.point(mesh, i), (z - start) / length - 0.5).set(layout.point(mesh, i) + 1, 1 / length));
    return [translation, tilt];
  });
  return [...ofShafts, ...layout.supports.map(({ name }) => ({ body: name, values: new Map([[layout.at({ support: name }), 1]]) }))];
}

/** The mixes of the columns that no constraint resists. */
function freeMixes(constraints: Constraint[], columns: number[]): number[][] {
  if (columns.length === 0) return [];
  const rows = constraints.map(constraint => columns.map(column => constraint.get(column) ?? 0));
  while (rows.length < columns.length) rows.push(columns.map(() => 0));
  const { diagonal, rightSingularVectors } = new SingularValueDecomposition(new Matrix(rows), { computeLeftSingularVectors: false });
  return diagonal.flatMap((value, k) => (value > FREE ? [] : [rightSingularVectors.getColumn(k)]));
}

/**
 * Takes out, one by one, the bodies that the ground and the bodies before them hold fast. That leaves few columns, or none, for a
 * decomposition whose time grows with their cube.
 */
function looseColumns(constraints: Constraint[], bodyOf: string[]): number[] {
  const loose = new Map<string, { columns: number[]; constraints: Set<Constraint> }>();
  bodyOf.forEach((body, column) => {
    if (!loose.has(body)) loose.set(body, { columns: [], constraints: new Set() });
    loose.get(body)?.columns.push(column);
  });
  for (const constraint of constraints) for (const column of constraint.keys()) loose.get(bodyOf[column])?.constraints.add(constraint);
  const waiting = new Set(loose.keys());
  for (const body of waiting) {
    waiting.delete(body);
    const own = loose.get(body);
    if (!own) continue;
    const others = (constraint: Constraint): string[] =>
      [...constraint.keys()].map(column => bodyOf[column]).filter(other => other !== body && loose.has(other));
    const holding = [...own.constraints].filter(constraint => others(constraint).length === 0);
    if (holding.length < own.columns.length || freeMixes(holding, own.columns).length > 0) continue;
    loose.delete(body);
    for (const constraint of own.constraints) for (const other of others(constraint)) waiting.add(other);
  }
  return [...loose.values()].flatMap(({ columns }) => columns);
}

/** The null space of K, from the geometry: which springs there are decides it, not how stiff they are. */
export class RigidBodies {
  private readonly motions: RigidMotion[];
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

  private constraints(joints: Joint[], directions: number[][][]): Constraint[] {
    const { motions, planes } = this;
    const moving = new Map<number, number[]>(joints.flatMap(({ terms }) => terms.map(([at]) => [at, []])));
    motions.forEach(({ values }, m) => values.forEach((_, at) => moving.get(at)?.push(m)));
    return joints.flatMap(({ terms }, j) => {
      const strained = [...new Set(terms.flatMap(([at]) => moving.get(at) ?? []))];
      const strains = strained.map(m => terms.reduce((sum, [at, weight]) => sum + weight * (motions[m].values.get(at) ?? 0), 0));
      return directions[j].map(direction => {
        const norm = Math.hypot(...strains) * Math.hypot(...direction) || 1;
        return new Map(strained.flatMap((m, i) => direction.map((part, plane) => [m * planes + plane, (strains[i] * part) / norm])));
      });
    });
  }

  private solve(joints: Joint[], directions: number[][][]): Float64Array[] {
    const { motions, planes } = this;
    const constraints = this.constraints(joints, directions);
    const bodyOf = motions.flatMap(({ body }) => new Array<string>(planes).fill(body));
    const columns = looseColumns(constraints, bodyOf);
    const loose = new Set(columns);
    const acting = constraints.filter(constraint => [...constraint.keys()].some(column => loose.has(column)));
    return freeMixes(acting, columns).map(mix => {
      const vector = new Float64Array(this.layout.size * planes);
      mix.forEach((weight, k) => {
        if (Math.abs(weight) <= 1e-14) return;
        for (const [at, part] of motions[Math.floor(columns[k] / planes)].values)
          vector[at * planes + (columns[k] % planes)] += weight * part;
      });
      return vector;
    });
  }
}
