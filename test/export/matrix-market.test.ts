import assert from 'node:assert/strict';
import { EigenvalueDecomposition, Matrix, solve } from 'ml-matrix';
import { matrixFiles } from '../../extension/export/matrix-market';
import { assertClose, modelOf, resultOf } from '../language/exchange/importers/sources';
import { MODEL } from './results';

function readMatrix(text) {
  assert.match(text, /^%%MatrixMarket matrix coordinate real general\n/);
  const [[rows, columns, count], ...entries] = text
    .trim()
    .split('\n')
    .filter(line => !line.startsWith('%'))
    .map(line => line.split(' ').map(Number));
  assert.equal(entries.length, count);
  const matrix = Matrix.zeros(rows, columns);
  for (const [row, column, value] of entries) matrix.set(row - 1, column - 1, value);
  return matrix;
}

describe('Matrix Market files', () => {
  const speed = 300,
    files = () => Object.fromEntries(matrixFiles(modelOf(MODEL).machine, speed).map(({ name, text }) => [name, text]));

  it("give the solver's modes to a dense solve", () => {
    const texts = files(),
      [M, C, G, K] = [...'MCGK'].map(name => readMatrix(texts[`${name}.mtx`])),
      n = M.rows;
    const state = Matrix.zeros(2 * n, 2 * n)
      .setSubMatrix(Matrix.eye(n).mul(1e3), 0, n)
      .setSubMatrix(solve(M, K).mul(-1e-3), n, 0)
      .setSubMatrix(solve(M, C.add(G.mul(speed))).neg(), n, n);
    const frequencies = new EigenvalueDecomposition(state).imaginaryEigenvalues.filter(wd => wd > 0).sort((a, b) => a - b);
    assertClose(
      frequencies.slice(0, 4),
      resultOf(MODEL, `modal { speed: ${speed} rad/s, modes: 4 }`).modes.map(mode => mode.wd),
      1e-7,
    );
  });

  it('name each row', () => {
    const texts = files(),
      [header, ...rows] = texts['dofs.csv'].trim().split('\r\n');
    assert.deepEqual([header, rows[0], rows.length], ['index,degree of freedom', '1,main z=0 x', readMatrix(texts['M.mtx']).rows]);
  });
});
