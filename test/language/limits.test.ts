import assert from 'node:assert/strict';
import { Worker } from 'node:worker_threads';
import { once } from 'node:events';
import { compile } from '../../language/compile';
import { LANGUAGE_LIMITS as LIMITS } from '../../language/limits';
import { SOLVER_LIMITS } from '../../solver/model/limits';
import { access, model, ROTOR } from './models';

const lines = (count, line) => Array.from({ length: count }, (_, i) => `${line(i)}\n`).join('');
const list = count => `[${Array.from({ length: count }, (_, i) => i + 1)}]`;
const doubling = lines(60, i => `let f${i + 1} = f${i} + f${i}`);
const segments = count => `shaft main { material: steel, od: 50 mm\n${lines(count, () => 'segment { length: 1 mm }')}}\n`;

describe('limits', () => {
  /** Each is a text, the line at which it is refused, and the files that it reads. `ROTOR` has six lines. */
  const PAST = {
    characters: [`\n// ${'x'.repeat(LIMITS.characters)}`, 2],
    tokens: [`\n\nlet a = [${'1,'.repeat(LIMITS.tokens)}]`, 3],
    'tokens with imports': ['import "a"\nimport "b"', 2, { a: ','.repeat(LIMITS.tokens * 0.6), b: ','.repeat(LIMITS.tokens * 0.6) }],
    'stray characters': ['$ '.repeat(LIMITS.tokens + 1), 1],
    parentheses: [`\nlet a = ${'('.repeat(100_000)}`, 2],
    braces: [lines(10_000, i => `${' '.repeat(Math.min(i, 80))}a {`), LIMITS.nesting + 1],
    'a sum': [`let a = 1${' + 1'.repeat(100_000)}`, 1],
    signs: [`let a = ${'-'.repeat(100_000)}1`, 1],
    powers: [`let a = 1${'^1'.repeat(100_000)}`, 1],
    nodes: [`let a = ${'node '.repeat(100_000)}1`, 1],
    'a list': [`let a = ${list(LIMITS.listItems + 1)}`, 1],
    'a chain of imports': ['import "0"', 1, Object.fromEntries(Array.from({ length: 5000 }, (_, i) => [i, `import "${i + 1}"`]))],
    tables: [
      ROTOR + lines(LIMITS.files + 1, i => `seal at 0 { coefficients: "${i}.csv" }`),
      7 + LIMITS.files,
      Object.fromEntries(Array.from({ length: 200 }, (_, i) => [`${i}.csv`, 'speed (rpm),kxx (N/m)\n1,1'])),
    ],
    'a force that doubles with each let': [`let f0 = t\n${doubling}`, 13],
    'a force that deepens with each let': [`let f0 = t\n${lines(5000, i => `let f${i + 1} = abs(f${i})`)}`, LIMITS.operators + 1],
    'arithmetic on lists': [
      `let f0 = ${list(LIMITS.listItems)}\n${lines(5000, i => `let f${i + 1} = f${i} * 1`)}`,
      LIMITS.operations / LIMITS.listItems + 2,
    ],
    'a huge value': [`${ROTOR}disk at 0 { mass: 1e300 kg }`, 7],
    'a tiny value': [ROTOR.replace('50 mm', '1e-200 m'), 3],
    'elements in a segment': [ROTOR.replace('od:', 'elements: 1e9, od:'), 3],
    'elements in all': [segments(SOLVER_LIMITS.elements + 1), SOLVER_LIMITS.elements + 2],
    analyses: [ROTOR + lines(10_000, i => `analysis static s${i} {}`), 7 + LIMITS.analyses],
    'copies of a large force': [
      `${ROTOR}let f0 = t * 1 N/s\n${lines(10, i => `let f${i + 1} = f${i} + f${i}`)}${'force at 0 { x: f10 } '.repeat(999)}`,
      18,
    ],
    modes: [`${ROTOR}analysis modal { modes: ${SOLVER_LIMITS.modes + 1} }`, 7],
    'sweep points': [`${ROTOR}analysis campbell { speed: 0 to 1 Hz, points: ${SOLVER_LIMITS.sweepPoints + 1} }`, 7],
    'response points': [
      `${ROTOR}analysis frequency_response { frequency: 0 to 1 Hz, input at a {}, points: ${SOLVER_LIMITS.responsePoints + 1} }`,
      7,
    ],
    'time points': [`${ROTOR}analysis time_response { duration: 1 s, gravity: true, points: ${SOLVER_LIMITS.timePoints + 1} }`, 7],
    harmonics: [`${ROTOR}analysis campbell { speed: 0 to 1 Hz, harmonics: ${list(SOLVER_LIMITS.harmonics + 1)} }`, 7],
    'runs of a range': [`${ROTOR}let k = 1\nanalysis static { vary k { values: 1 to 2, points: 1e9 } }`, 8],
    'runs of a list': [`${ROTOR}let k = 1\nanalysis static { vary k { values: ${list(SOLVER_LIMITS.studyRuns + 1)} } }`, 8],
    'runs of a large model': [`let k = 1\nanalysis static { vary k { values: 1 to 2, points: 200 } }\n${segments(5000)}`, 2],
  };

  // The heap is capped, and mocha's own time limit catches a hang.
  const COMPILER = `(async () => {
    const { parentPort, workerData } = require('node:worker_threads');
    const { compile } = await (await import('tsx/esm/api')).tsImport(workerData, workerData);
    parentPort.on('message', ([text, files]) => parentPort.postMessage(compile(text, { readFile: path => files[path] }).diagnostics));
  })()`;
  let worker;
  before(() => {
    const workerData = new URL('../../language/compile.ts', import.meta.url).href;
    worker = new Worker(COMPILER, {
      eval: true,
      workerData,
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: 400, stackSizeMb: 1 },
    });
  });
  after(() => worker.terminate());

  for (const [what, [text, line, files]] of Object.entries(PAST)) {
    it(`refuses too much of ${what} at its line`, async () => {
      worker.postMessage([text, files]);
      const [diagnostics] = await once(worker, 'message');
      assert.deepEqual(
        diagnostics.filter(({ severity }) => severity === 'error').map(each => [each.code, each.line]),
        [['limit', line]],
      );
    });
  }

  it('takes an expression at the limits of depth', () => {
    const depth = LIMITS.nesting - 1,
      sum = `1 kg${' + 0'.repeat(LIMITS.operators)}`;
    const deepest = [
      `${'+'.repeat(depth)}1 kg`,
      `1 kg * 1${'^1'.repeat(depth)}`,
      `${'abs('.repeat(depth)}${sum}${')'.repeat(depth)}`,
      `1 kg${' + -0^1'.repeat(100)}`,
    ];
    for (const expression of deepest) assert.equal(model(`${ROTOR}disk at 0 { mass: ${expression} }`).machine.disks[0].mass, 1);
  });

  it('follows chains of 10,000 lets, likes, locations and mounts', () => {
    const N = 10_000;
    assert.equal(
      model(`${ROTOR}disk at 0 { mass: m0 }\n${lines(N, i => `let m${i} = m${i + 1} + 1 kg`)}let m${N} = 0`).machine.disks[0].mass,
      N,
    );
    const [disk] = model(`${ROTOR}${lines(N, i => `disk d${i} at d${i + 1} { like: d${i + 1} }`)}disk d${N} at b { mass: 1 g }`).machine
      .disks;
    assert.deepEqual([disk.at.z, disk.mass], [1, 1e-3]);
    const circle = compile(lines(N, i => `support s${i} { mass: 0, mount: s${(i + 1) % N} }\nlet v${i} = v${(i + 1) % N}`)).diagnostics;
    assert.deepEqual(
      circle.map(({ code, message }) => [code, message.length < 100]),
      [
        ['cycle', true],
        ['cycle', true],
      ],
    );
  });

  it('works a constant out once, however often it is doubled', () => {
    assert.equal(model(`${ROTOR}let f0 = 1 kg\n${doubling}disk at 0 { mass: f60 }`).machine.disks[0].mass, 2 ** 60);
  });

  it('reads each file of a lattice of imports once', () => {
    const files = Object.fromEntries(Array.from({ length: 60 }, (_, i) => [i, i < 58 ? `import "${i + 1}"\nimport "${i + 2}"` : '']));
    assert.equal(compile('import "0"', access(files)).files.length, 60);
  });

  it('shows errors before warnings when there are too many, and counts the rest', () => {
    const { diagnostics } = compile(`${lines(300, i => `let a${i} = sin(1)`)}let b = 1 qq`);
    assert.deepEqual(
      diagnostics.slice(-2).map(({ code }) => code),
      ['unknown-unit', 'too-many'],
    );
    assert.deepEqual([diagnostics.length, diagnostics.at(-1).message], [LIMITS.diagnostics + 1, '101 more are not shown.']);
  });
});
