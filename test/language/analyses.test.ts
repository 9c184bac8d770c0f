import assert from 'node:assert/strict';
import { DEFAULT_RULES } from '../../solver/model/rules';
import { analysis, assertNear, checked, marks, model, refuses, ROTOR, RPM, withoutSources } from './models';

const at = z => ({ shaft: 'main', z });
const DISK = `${ROTOR}disk fan at 0.5 m { mass: 10 kg }\n`;

describe('analyses', () => {
  const roots = { maxDamping: 0.7, motion: 'lateral' },
    none = { unbalances: [], bows: [], skews: [] };
  const everywhere = [
    { name: 'fan', at: at(0.5), angle: 0 },
    { name: 'a', at: at(0), angle: 0 },
    { name: 'b', at: at(1), angle: 0 },
  ];
  const port = { name: 'fan', at: at(0.5), dof: 'x' },
    sweep = { from: 0, to: 9 };
  const DEFAULTS = {
    static: ['', { bearings: 'rigid', speed: 0, forces: [] }],
    modal: ['', { speed: 0, modes: 6, ...roots }],
    campbell: ['speed: 0 to 9 rad/s', { speed: sweep, modes: 6, harmonics: [1], ...roots }],
    critical_speeds: ['speed: 0 to 9 rad/s', { speed: sweep, harmonics: [1], ...roots }],
    frequency_response: [
      'frequency: [1, 2] rad/s, input at fan {}',
      { frequency: { values: [1, 2] }, speed: 'synchronous', motion: 'lateral', input: port, outputs: [port] },
    ],
    unbalance_response: [
      'speed: 0 to 9 rad/s, bow at fan { offset: 1 mm }',
      { speed: sweep, ...none, bows: [{ name: 'bow 1', at: at(0.5), offset: 1e-3, phase: 0 }], probes: everywhere },
    ],
    time_response: [
      'duration: 1 s, gravity: true',
      { speed: { from: 0, to: 0 }, duration: 1, gravity: true, forces: [], ...none, probes: everywhere },
    ],
    ucs: ['stiffness: 1 N/m to 9 N/m', { stiffness: { from: 1, to: 9 }, points: 20, modes: 4, synchronous: false }],
    stability: ['speed: 9 rad/s', { speed: 9, impellers: [], levelOneSeals: [], points: 21, rules: DEFAULT_RULES }],
    api617: ['speed: 1 rad/s to 9 rad/s', { speed: { from: 1, to: 9 }, probes: [], clearances: [], rules: DEFAULT_RULES }],
  };
  for (const [kind, [written, expected]] of Object.entries(DEFAULTS)) {
    it(`gives ${kind} its defaults`, () =>
      assert.deepEqual(withoutSources(analysis(`analysis ${kind} { ${written} }`, DISK)), { name: kind, kind, ...expected }));
  }

  it('uses only its own blocks of a kind, and else those of the top level', () => {
    const { unbalances, probes, skews } = analysis(
      `unbalance top at fan { magnitude: 1 g*mm, phase: 1 rad }\nprobe far at b {}\nskew at fan { angle: 1 mrad }
      analysis unbalance_response { speed: 1 Hz, unbalance own at a { like: top } }`,
      DISK,
    );
    assertNear(
      [unbalances, probes.map(probe => probe.name), skews],
      [[{ name: 'own', at: at(0), magnitude: 1e-6, phase: 1 }], ['far'], [{ name: 'skew 1', disk: 'fan', angle: 1e-3, phase: 0 }]],
    );
  });

  it('gives unnamed probes names of their own', () => {
    const { probes } = analysis(
      'analysis api617 { speed: 1 Hz, probe at fan {}, probe fan at a {}, probe at node 1 {}, probe at node  1 {} }',
      DISK,
    );
    assert.deepEqual(
      probes.map(probe => probe.name),
      ['fan #2', 'fan', 'node 1', 'node 1 #2'],
    );
  });

  it('turns a balance grade into an unbalance', () => {
    // ISO 21940-11: U = 9549·G·m/N in g·mm, with G in mm/s, m in kg and N in rpm.
    const magnitude = mass =>
      analysis(`analysis unbalance_response { speed: 1 Hz, unbalance at fan { grade: 2.5 mm/s, speed: 9000 rpm ${mass} } }`, DISK)
        .unbalances[0].magnitude;
    assertNear(magnitude(', mass: 40 kg'), ((9549 * 2.5 * 40) / 9000) * 1e-6, 1e-4);
    assertNear(magnitude(''), ((9549 * 2.5 * (10 + 7810 * Math.PI * 0.025 ** 2)) / 9000) * 1e-6, 1e-4);
  });

  it('lowers the acceptance analyses with their rules', () => {
    assertNear(
      analysis(
        `seal oil at a {}\nimpeller at fan { power: 1 MW, diameter: 0.5 m, width: 2 cm, density_ratio: 1.2 }
      analysis stability { speed: 60 rpm, cross_coupling: 2 N/m, region: B, level1_seals: [oil], applied_at: main.mid, rules { margin_below_max: 20 % } }`,
        DISK,
      ),
      {
        name: 'stability',
        kind: 'stability',
        speed: 60 * RPM,
        crossCoupling: 2,
        region: 'B',
        levelOneSeals: ['oil'],
        at: at(0.5),
        points: 21,
        impellers: [{ name: 'fan', at: at(0.5), power: 1e6, diameter: 0.5, width: 0.02, densityRatio: 1.2 }],
        rules: { ...DEFAULT_RULES, margin_below_max: 0.2 },
      },
    );
  });

  it('takes a negative speed, and a run-down, where they have a meaning', () => {
    assert.equal(analysis('analysis modal { speed: -1 rad/s }').speed, -1);
    assert.deepEqual(analysis('analysis time_response { speed: 5 rad/s to -1 rad/s, duration: 1 s, gravity: true }').speed, {
      from: 5,
      to: -1,
    });
  });

  it('leaves out an analysis with an error, and keeps the others', () => {
    const broken = [
      'analysis modal bad { speed: 5 }',
      'analysis modul {}',
      'analysis modal bad { sped: 0 }',
      'analysis modal good { modes: 1 }',
      'analysis modal bad { speed: 5 }\nanalysis modal copy { like: bad }',
      'analysis modal bad { vary none { values: [1] } }',
      'analysis api617 { speed: 1 Hz, probe at 5 m {} }',
    ];
    for (const text of broken) {
      assert.deepEqual(
        checked(`${ROTOR}analysis modal good {}\n${text}`).model.analyses.map(({ analysis: { name, modes } }) => [name, modes]),
        [['good', 6]],
        text,
      );
    }
  });

  it("leaves a shared probe on an orbit's axis out of a time response, and says so", () => {
    const text = 'probe orbit at a { angle: major }\nprobe x at b {}\nanalysis time_response { duration: 1 s, gravity: true }';
    assert.deepEqual([analysis(text).probes.map(probe => probe.name), marks(ROTOR + text)], [['x'], ['ignored: analysis time_response']]);
  });

  refuses(DISK, [
    ['analysis cambell {}', 'unknown-kind: cambell', /`campbell`/],
    ['modal {}', 'unknown-kind: modal', /`analysis modal`/],
    ['analysis static {}\nanalysis static {}', 'duplicate-name: static'],
    ['analysis campbell {}', 'missing-property: analysis campbell'],
    ['analysis campbell { speed: 9 Hz }', 'wrong-type: 9 Hz', /a range/],
    ['analysis campbell { speed: 9 Hz to 0 }', 'invalid-range: 9 Hz to 0'],
    ['analysis campbell { speed: -9 Hz to 9 Hz }', 'out-of-range: -9 Hz'],
    ['analysis campbell { speed: 0 to 9 Hz, harmonics: [] }', 'wrong-type: []'],
    ['analysis campbell { speed: 0 to 9 Hz, harmonics: [1, 0] }', 'out-of-range: 0'],
    ['analysis ucs { stiffness: 0 to 1 N/m }', 'out-of-range: 0'],
    ['analysis modal { max_damping: 70 }', 'out-of-range: 70', /from 0 to 1/],
    ['analysis frequency_response { frequency: 1 Hz }', 'missing-block: analysis frequency_response'],
    ['analysis frequency_response { frequency: 1 Hz, input at a {}, input at b {} }', 'repeated-block: input'],
    ['analysis frequency_response { frequency: [2, 1] Hz, input at a {} }', 'table-order: 1'],
    ['analysis frequency_response { frequency: 1 Hz, input at a { dof: theta } }', 'wrong-dof: theta', /`motion: torsional`/],
    [
      'support s { mass: 1 kg, kxx: 1 N/m }\nseal at a { kxx: 0, mount: s }\nanalysis frequency_response { frequency: ' +
        '1 Hz, input at s { dof: beta } }',
      'wrong-dof: beta',
    ],
    ['analysis unbalance_response { speed: 1 Hz }', 'no-load: analysis unbalance_response'],
    ['analysis time_response { duration: 1 s }', 'no-load: analysis time_response'],
    [
      'analysis time_response { duration: 1 s, unbalance at a { magnitude: 1 g*mm } }',
      'missing-property: analysis time_response',
      /`speed`/,
    ],
    ['analysis time_response { duration: 1 s, gravity: true, probe at a { angle: minor } }', 'invalid-probe: minor'],
    ['analysis api617 { speed: 1 Hz to 9 Hz, trip: 5 Hz }', 'out-of-range: 5 Hz'],
    ['analysis stability { speed: 1 Hz, level1_seals: [a] }', 'unknown-name: a'],
    ['analysis modal { input at a {} }', 'misplaced: input', /`frequency_response`/],
    ['analysis modal { probe at a {} }', 'ignored: probe'],
    ['unbalance at a { magnitude: 0, grade: 1 mm/s }', 'conflicting-properties: grade'],
    ['unbalance at a { grade: 1 mm/s }', 'missing-property: unbalance', /`speed`/],
    ['skew at a { angle: 0 }', 'invalid-location: a', /disk/],
    ['force at a {}', 'missing-property: force'],
  ]);
});

describe('studies', () => {
  const VARIED = `${ROTOR}let z = 200 mm\nlet m = 2 kg\nlet n = 4\ndisk at z { mass: m * z / 1 m }\n`;
  const study = (text, overrides) => model(VARIED + text, {}, overrides).analyses[0].study;

  it('lower the whole model for each value', () => {
    const { jobs, ...rest } = study('analysis modal { vary z { values: [10, 50] cm } }', { m: '10 kg' });
    assertNear(rest, { parameter: 'z', unit: { symbol: 'cm', factor: 0.01 }, values: [0.1, 0.5] });
    assertNear(
      jobs.map(
        ({
          machine: {
            disks: [disk],
            marks: places,
          },
        }) => [disk.at.z, disk.mass, places.at(-1).z],
      ),
      [
        [0.1, 1, 0.1],
        [0.5, 5, 0.5],
      ],
    );
  });

  it('take a range with points, a multiple of the `let`, and a plain number', () => {
    assertNear(study('analysis static { vary z { values: 0 to 1 m, points: 3 } }').values, [0, 0.5, 1]);
    assertNear(study('analysis static { vary z { values: [1, 2] * z } }').unit, { symbol: 'mm', factor: 1e-3 });
    assert.deepEqual(
      study('analysis modal { modes: n, vary n { values: [2, 3] } }').jobs.map(job => job.analysis.modes),
      [2, 3],
    );
  });

  it('are not stopped by what a value does to another analysis', () => {
    assert.equal(study('analysis modal { speed: n * 1 Hz, vary n { values: [0.5] } }\nanalysis modal other { modes: n }').jobs.length, 1);
  });

  refuses(VARIED, [
    ['analysis static { vary z { values: [1, 2] m } }', 'invalid-study: [1, 2] m', /z = 2 m.*line 10.*off shaft/],
    ['analysis modal { modes: n, vary n { values: [0] } }', 'invalid-study: [0]'],
    ['analysis static { vary z { values: [1, 2] } }', 'missing-unit: [1, 2]'],
    ['analysis static { vary z { values: 1 to 2 m, points: 2 } }', 'missing-unit: 1 to 2 m'],
    ['analysis static { vary z { values: [1] kg } }', 'wrong-dimension: [1] kg'],
    ['analysis static { vary z { values: 0 to 1 m } }', 'missing-property: vary z', /`points`/],
    ['analysis static { vary zz { values: [1] m } }', 'unknown-name: zz'],
    ['analysis static { vary { values: [1] m } }', 'missing-name: vary'],
    ['analysis static { vary n { values: [1, 2] } }', 'ignored: n', /all runs are the same/],
  ]);
});
