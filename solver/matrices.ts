import { entryIndex, reachOf } from './algebra/band';
import { Assembler } from './assembly/build';
import { machineJoints } from './assembly/joints';
import type { Layout } from './assembly/layout';
import { System } from './assembly/system';
import { withScratch } from './kernels/heap';
import type { Machine } from './model/machine';
import { OSCILLATING } from './modes/instability';
import { layoutForModes } from './modes/mode-mesh';
import { Run } from './run';

export interface MatrixEntry {
  row: number;
  column: number;
  value: number;
}

/** M·q̈ + (C + speed·G)·q̇ + K·q = f, for lateral motion. Indices count from 0, into `dofs`. */
export interface SystemMatrices extends Record<'M' | 'C' | 'G' | 'K', MatrixEntry[]> {
  dofs: string[];
}

/** For each of the system's rows: its place and sign in the order x, y, alpha, beta, point by point, and then the supports. */
function publicOrder(layout: Layout): { dofs: string[]; rows: [index: number, sign: number][] } {
  const dofs: string[] = [];
  const rows: [number, number][] = [];
  const add = (name: string, row: number, sign = 1): void => {
    rows[row] = [dofs.push(name) - 1, sign];
  };
  for (const mesh of layout.meshes) {
    mesh.z.forEach((z, i) => {
      const name = `${mesh.shaft.name} z=${Number(z.toPrecision(12))}`;
      const first = 2 * layout.point(mesh, i);
      add(`${name} x`, first);
      add(`${name} y`, first + 1);
      add(`${name} alpha`, first + 3, -1);
      add(`${name} beta`, first + 2);
    });
  }
  for (const { name } of layout.supports) ['x', 'y'].forEach((axis, k) => add(`${name} ${axis}`, 2 * layout.at({ support: name }) + k));
  return { dofs, rows };
}

/** An automatic mesh is the one that six modes need. Throws a `SolveError` if the bearings have no coefficients at the speed. */
export function systemMatrices(machine: Machine, speed: number): SystemMatrices {
  return withScratch(() => {
    const assembler = new Assembler(machine, 'lateral', new Run());
    const layout = layoutForModes(assembler, [{ speed, count: 6 }], OSCILLATING);
    const system = new System(layout, machineJoints(layout, assembler.laws), true);
    const { dofs, rows } = publicOrder(layout);
    const entries = (band: Float64Array): MatrixEntry[] =>
      rows
        .flatMap(([row, rowSign], i) =>
          reachOf(system, i)
            .map(j => ({ row, column: rows[j][0], value: rowSign * rows[j][1] * band[entryIndex(system, i, j)] }))
            .filter(entry => entry.value !== 0),
        )
        .sort((a, b) => a.row - b.row || a.column - b.column);
    const K = entries(system.at(speed).K);
    const still = system.at(speed, 0);
    return { dofs, M: entries(still.M), C: entries(still.D), G: entries(system.bands.G), K };
  });
}
