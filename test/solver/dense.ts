/** Slow, dense answers from the exported matrices, by ml-matrix: none of the solver's own linear algebra. */
import { EigenvalueDecomposition, Matrix, solve } from 'ml-matrix';
import { systemMatrices } from '../../solver/matrices';

/** Scaled by the root of the mass's diagonal, which balances them. */
function denseMatrices(machine, speed) {
  const sparse = systemMatrices(machine, speed);
  const n = sparse.dofs.length;
  const scale = new Array(n).fill(1);
  for (const { row, column, value } of sparse.M) if (row === column) scale[row] = 1 / Math.sqrt(value);
  const [M, C, G, K] = ['M', 'C', 'G', 'K'].map(name => {
    const matrix = Matrix.zeros(n, n);
    for (const { row, column, value } of sparse[name]) matrix.set(row, column, value * scale[row] * scale[column]);
    return matrix;
  });
  return { M, D: C.add(G.mul(speed)), K, n, scale, dofs: sparse.dofs };
}

/** All roots with Im λ ≥ 0, by rising size. They are most accurate near `size`. */
export function denseRoots(machine, speed, size) {
  const { M, D, K, n } = denseMatrices(machine, speed);
  const shift = 0.31 * size;
  const Q = Matrix.add(K, Matrix.mul(D, shift)).add(Matrix.mul(M, shift ** 2));
  const operator = Matrix.zeros(2 * n, 2 * n);
  operator.setSubMatrix(solve(Q, Matrix.add(D, Matrix.mul(M, 2 * shift))).mul(-1), 0, 0);
  operator.setSubMatrix(solve(Q, M).mul(-size), 0, n);
  operator.setSubMatrix(Matrix.eye(n).div(size), n, 0);
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(operator);
  return realEigenvalues
    .map((a, i) => {
      const b = imaginaryEigenvalues[i];
      const re = shift + a / (a * a + b * b);
      const im = -b / (a * a + b * b);
      const wn = Math.hypot(re, im);
      return { wn, wd: Math.abs(im) < 1e-9 * wn ? 0 : im, dampingRatio: -re / wn };
    })
    .filter(root => root.wd >= 0)
    .sort((a, b) => a.wn - b.wn);
}

/** The complex response at every coordinate to a load given by the coordinates' names. */
export function denseResponse(machine, speed, frequency, loadOf) {
  const { M, D, K, n, scale, dofs } = denseMatrices(machine, speed);
  const real = Matrix.sub(K, M.mul(frequency ** 2));
  const system = Matrix.zeros(2 * n, 2 * n);
  system
    .setSubMatrix(real, 0, 0)
    .setSubMatrix(real, n, n)
    .setSubMatrix(Matrix.mul(D, frequency), n, 0)
    .setSubMatrix(Matrix.mul(D, -frequency), 0, n);
  const x = solve(
    system,
    Matrix.columnVector([0, 1].flatMap(part => dofs.map((name, i) => scale[i] * (loadOf(name)?.[part] ?? 0)))),
  ).to1DArray();
  return new Map(dofs.map((name, i) => [name, [scale[i] * x[i], scale[i] * x[n + i]]]));
}

/** The amplitude that a probe reads of unbalances on a shaft that turns forward at the machine's speed. Places must be mesh points. */
export function denseReading(machine, speed, unbalances, { at, angle, relativeTo }) {
  const label = ({ shaft, z }) => `${shaft} z=${Number(z.toPrecision(12))}`;
  const loads = new Map(
    unbalances.flatMap(({ magnitude, phase, ...place }) => {
      const [re, im] = [Math.cos(phase), Math.sin(phase)].map(part => part * magnitude * speed ** 2);
      return [
        [`${label(place)} x`, [re, im]],
        [`${label(place)} y`, [im, -re]],
      ];
    }),
  );
  const motion = denseResponse(machine, speed, speed, name => loads.get(name));
  const [x, y] = ['x', 'y'].map(axis =>
    motion.get(`${label(at)} ${axis}`).map((part, i) => part - (relativeTo === 'ground' ? 0 : motion.get(`${relativeTo} ${axis}`)[i])),
  );
  if (angle === 'major') return (Math.hypot(x[0] - y[1], x[1] + y[0]) + Math.hypot(x[0] + y[1], x[1] - y[0])) / 2;
  return Math.hypot(...[0, 1].map(i => Math.cos(angle) * x[i] + Math.sin(angle) * y[i]));
}
