import { systemMatrices } from '../../solver/matrices';
import type { Machine } from '../../solver/model/machine';
import { csvText, type TextFile } from './csv-text';

const MEANINGS = { M: 'Mass', C: 'Damping', G: 'Gyroscopic', K: 'Stiffness' } as const;

/** The lateral matrices at a speed in rad/s, in Matrix Market's coordinate form, and the meaning of their rows. */
export function matrixFiles(machine: Machine, speed: number): TextFile[] {
  const matrices = systemMatrices(machine, speed),
    { dofs } = matrices;
  const files = (Object.keys(MEANINGS) as (keyof typeof MEANINGS)[]).map(name => {
    const entries = matrices[name].filter(({ value }) => value !== 0);
    const lines = [
      '%%MatrixMarket matrix coordinate real general',
      `% ${MEANINGS[name]} matrix of M q'' + (C + speed G) q' + K q = f at speed = ${speed} rad/s, in SI units and radians.`,
      '% dofs.csv names the rows and columns.',
      `${dofs.length} ${dofs.length} ${entries.length}`,
      ...entries.map(({ row, column, value }) => `${row + 1} ${column + 1} ${value}`),
    ];
    return { name: `${name}.mtx`, text: `${lines.join('\n')}\n` };
  });
  return [
    ...files,
    {
      name: 'dofs.csv',
      text: csvText([
        ['index', dofs.map((_, i) => i + 1)],
        ['degree of freedom', dofs],
      ]),
    },
  ];
}
