import assert from 'node:assert/strict';
import fc from 'fast-check';
import { assign } from '../../solver/algebra/assignment';
import { assess } from '../../solver/algebra/eigenpair';
import { bandIndex, multiply, newBand } from '../../solver/algebra/band';
import { Factors } from '../../solver/algebra/factors';
import { checkSolution } from '../../solver/algebra/residual';
import { Assembler } from '../../solver/assembly/build';
import { allocate, withScratch } from '../../solver/kernels/heap';
import { Run } from '../../solver/run';
import { solve } from '../../solver/solve';
import { holds } from './random-machine';
import { jeffcott, jobOf, near, uniform } from './solving';

const pencilOf = shape => ({ ...shape, M: newBand(shape), D: newBand(shape), K: newBand(shape) });

describe('banded algebra', () => {
  it('solves what it multiplied, also where the diagonal is zero and rows must be exchanged', () => {
    holds(
      60,
      fc.tuple(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 9 }), fc.boolean(), fc.nat(999)),
      ([pairs, half, hollow, seed]) => {
        withScratch(() => {
          const size = 2 * pairs;
          const pencil = pencilOf({ size, half, border: 0 });
          const x = allocate(2 * size);
          const load = allocate(2 * size);
          const factors = new Factors(pencil);
          const random = () => Math.sin(++seed * seed);
          for (let i = 0; i < size; i++) {
            for (let j = Math.max(0, i - half); j <= Math.min(size - 1, i + half); j++) {
              // A large entry beside the diagonal keeps the matrix well conditioned.
              if (i !== j || !hollow) pencil.K.set([random() + (j === (i ^ 1) ? 30 : 0), random()], bandIndex(half, i, j));
            }
          }
          x.set(x.map(random));
          multiply(pencil, pencil.K, x, 1, load);
          assert.ok(factors.factor(pencil, 0, 0));
          factors.solve(load);
          near([...load], [...x], 1e-12, 1);
        });
      },
    );
  });

  it('turns down a solution or a root that is slightly wrong', () =>
    withScratch(() => {
      // 2·s² + 8 has the root 2i, and gives x = 1 under a load of 6 at s = i.
      const pencil = pencilOf({ size: 1, half: 1, border: 0 });
      const [x, load] = [allocate(2), allocate(2)];
      [pencil.M[2], pencil.K[2], x[0], load[0]] = [2, 8, 1, 6];
      assert.deepEqual(
        [2, 2.00001].map(im => assess(pencil, { re: 0, im }, x).passed),
        [true, false],
      );
      checkSolution(pencil, { re: 0, im: 1 }, x, load);
      x[0] = 1.000001;
      assert.throws(() => checkSolution(pencil, { re: 0, im: 1 }, x, load), { code: 'residual' });
    }));

  it('keeps the band as narrow on a fine mesh as on a coarse one, with a shared support and a second shaft', () => {
    const [coarse, fine] = [10, 1000].map(elements => {
      const { text } = uniform({ segment: `elements: ${elements}`, ends: 'kxx: 1 MN/m, mount: casing' });
      const { machine } = jobOf(`${text}support casing { mass: 10 kg, kxx: 1 MN/m }
        shaft outer { start: 0.2 m, segment { length: 0.6 m, od: 90 mm, id: 80 mm, material: steel, elements: ${elements} } }
        bearing a at outer.start { kxx: 1 MN/m, mount: main }\nbearing b at outer.end { like: a }`);
      return new Assembler(machine, 'lateral', new Run()).layout(0).half;
    });
    assert.ok(fine <= coarse + 2 && fine <= 11, `${coarse}, ${fine}`);
  });
});

describe('assignment', () => {
  it('reaches the best total that trying every pairing finds', () => {
    const best = ([row, ...rest], free) =>
      row
        ? Math.max(
            best(rest, free),
            ...free.map(
              j =>
                row[j] +
                best(
                  rest,
                  free.filter(k => k !== j),
                ),
            ),
          )
        : 0;
    const tables = fc
      .integer({ min: 1, max: 5 })
      .chain(n => fc.array(fc.array(fc.nat(9), { minLength: n, maxLength: n }), { minLength: 1, maxLength: 5 }));
    holds(100, tables, scores => {
      const chosen = assign(scores, scores[0].length);
      const used = chosen.filter(j => j >= 0);
      assert.equal(new Set(used).size, used.length);
      assert.equal(
        chosen.reduce((sum, j, i) => sum + (scores[i][j] ?? 0), 0),
        best(scores, [...scores[0].keys()]),
      );
    });
  });
});

describe('solve', () => {
  it('reports rising progress, can be cancelled at any report, and then gives the same result as before', () => {
    const job = jobOf(`${jeffcott({ damping: 50 }).text}analysis campbell { speed: 0 rpm to 3000 rpm }`);
    const fractions = [];
    const first = solve(job, fraction => fractions.push(fraction));
    assert.deepEqual(
      fractions,
      fractions.toSorted((a, b) => a - b),
    );
    for (const stop of [1, 7, fractions.length]) {
      let calls = 0;
      assert.throws(
        () =>
          solve(job, () => {
            if (++calls === stop) throw new Error('cancelled');
          }),
        /cancelled/,
      );
    }
    assert.deepEqual(solve(job), first);
  });
});
