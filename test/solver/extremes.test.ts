import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { compile } from '../../language/compile';
import { solve } from '../../solver/solve';
import { holds } from './random-machine';
import { jeffcott, noticeOf } from './solving';

const AUDITED = `${jeffcott({ damping: 300, disk: 'Ip: 0.1 kg*m^2, It: 0.06 kg*m^2' }).text}probe p at wheel {}
  analysis api617 { speed: 600 rad/s to 800 rad/s, clearance c at wheel { diametral: 1 mm } }
  analysis stability { speed: 800 rad/s, cross_coupling: 10 kN/m }
  analysis ucs { stiffness: 1 MN/m to 100 MN/m, points: 3 }`;
const example = name => readFileSync(new URL(`../../examples/${name}.rotor`, import.meta.url), 'utf8').replace(/\/\/.*/g, '');
const MODELS = [AUDITED, ...['run-up', 'oil-whip', 'twin-spool', 'pump-train', 'bowed-shaft'].map(example)];

/** A solve that is still reporting progress after this many calls can be cancelled, which is all that is asked of it. */
const PATIENCE = 1500;

describe('extreme models', function () {
  this.timeout(0);

  it('give a finite result or an error that names its cause, when a value is off by many powers of ten', () => {
    const factors = fc.constantFrom(0, 1e-300, 1e-30, 1e-12, 1e-6, 1e-3, 1e3, 1e6, 1e12, 1e30, 1e150, -1, -1e6);
    holds(60, fc.tuple(fc.constantFrom(...MODELS), fc.nat(), factors, fc.nat()), ([original, pick, factor, which]) => {
      const numbers = [...original.matchAll(/(?<=: )\d[\d.]*(e-?\d+)?(?= [a-zA-Zµ])/g)];
      const { index, 0: old } = numbers[pick % numbers.length];
      const { model } = compile(`${original.slice(0, index)}${Number(old) * factor}${original.slice(index + old.length)}`);
      fc.pre(model?.analyses.length > 0);
      const cancelled = new Error('cancelled');
      const { analysis } = model.analyses[which % model.analyses.length];
      let calls = 0;
      try {
        const { result, notices } = solve({ machine: model.machine, analysis }, () => {
          if (++calls > PATIENCE) throw cancelled;
        });
        assert.ok(result || notices.at(-1).severity === 'error');
        for (const { message } of notices) assert.doesNotMatch(message, /NaN|undefined/);
      } catch (error) {
        if (error !== cancelled)
          throw new Error(`${analysis.name}, with ${original.slice(index - 30, index + 20)} × ${factor}: ${error.stack}`, { cause: error });
      }
    });
  });

  it('are refused when their counts multiply past a limit', () => {
    const { text } = jeffcott();
    assert.match(
      noticeOf(`${text}analysis campbell { speed: 0 rpm to 1 rpm, points: 2000, modes: 100 }`, 'too-large').message,
      /2000 points times 100 modes/,
    );
    assert.ok(
      noticeOf(
        `${text}force at wheel { x: 1 N * sin(1e6 Hz * t) }\nanalysis time_response { speed: 0, duration: 100 s }`,
        'too-many-steps',
      ),
    );
  });
});
