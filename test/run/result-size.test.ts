import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { check, run } from '../../extension/library';
import { loadText } from '../../extension/node/load';
import { resultCharacters } from '../../solver/model/result-size';
import { jsonCharacters } from '../../solver/size-check';
import { solve } from '../../solver/solve';
import { jobOf } from '../solver/solving';

const ROTOR = `let k = 1 MN/m
shaft main { segment { length: 1.5 m, od: 50 mm, material: steel, elements: 4 } }
disk d at 0.75 m { mass: 30 kg }
bearing left at main.start { kxx: k, cxx: 300 N*s/m }
bearing right at main.end { like: left }
unbalance at d { magnitude: 100 g*mm }
`;
const study = (name, points, runs) => `analysis time_response ${name} { speed: 3000 rpm, duration: 1 s, points: ${points}
  vary k { values: 1 MN/m to 2 MN/m, points: ${runs} } }\n`;

describe('the size of a result', () => {
  for (const [points, runs] of [
    [20_000, 64],
    [200_000, 200],
  ]) {
    it(`refuses ${runs} runs of ${points} points at the study's values, before any solve, and solves the other analyses`, () => {
      const { diagnostics, analyses } = run(`${ROTOR}${study('u', points, runs)}analysis modal m {}`);
      assert.deepEqual(
        diagnostics.map(({ code, line }) => [code, line]),
        [['too-large', 8]],
      );
      assert.deepEqual(Object.keys(analyses), ['m']);
    });
  }

  it('refuses studies that fit one by one, when they are to be solved together', () => {
    const text = ROTOR + study('a', 20_000, 40) + study('b', 20_000, 40);
    assert.deepEqual(check(text), []);
    const { diagnostics, analyses } = run(text);
    assert.deepEqual([diagnostics.map(({ code, line }) => [code, line]), analyses], [[['too-large', 9]], {}]);
  });

  it('refuses a run whose automatic output times make its study too large', () => {
    const job = jobOf(`${ROTOR}analysis time_response { speed: 6000 rpm, duration: 6 s }`);
    assert.ok(201 * resultCharacters(job) < 5e8);
    assert.deepEqual(
      solve({ ...job, runs: 201 }).notices.map(({ code }) => code),
      ['too-large'],
    );
  });

  it('lies between the estimate before the solve and the count after it, in the examples', () => {
    for (const name of readdirSync('examples').filter(file => file.endsWith('.rotor') && !/tutorial|api617|tilting-pad/.test(file))) {
      const { model } = loadText(`examples/${name}`, readFileSync(`examples/${name}`, 'utf8'));
      for (const { analysis } of model.analyses) {
        const job = { machine: model.machine, analysis };
        const { result } = solve(job);
        const [low, real, high] = [resultCharacters(job), JSON.stringify(result).length, jsonCharacters(result)];
        assert.ok(low <= real && real <= high && high < 2 * real, `${name}, ${analysis.name}: ${low}, ${real}, ${high}`);
      }
    }
  });

  it('warns of a train with more shafts than the limit, at the first that is past it', () => {
    const shafts = count =>
      Array.from({ length: count }, (_, i) => `shaft s${i} { segment { length: 1 m, od: 50 mm, material: steel } }\n`).join('');
    const warnings = count =>
      check(shafts(count))
        .filter(({ code }) => code === 'many-shafts')
        .map(({ line }) => line);
    assert.deepEqual([warnings(20), warnings(25)], [[], [21]]);
  });
});
