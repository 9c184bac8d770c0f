import assert from 'node:assert/strict';
import { DEFAULT_RULES } from '../../solver/model/rules';
import { anticipatedCrossCoupling, requiredMargin, residualUnbalance, vibrationLimit } from '../../solver/verdicts/criteria';
import { jeffcott, near, outcomeOf, resultOf } from './solving';

const RPM = Math.PI / 30;
const statuses = ({ checks }, item) => checks.filter(check => check.item === item).map(check => check.status);

describe('the acceptance rules', () => {
  // The worked figures of the open implementations that the rules follow (ROSS and ross-report).
  it('give their published checks', () => {
    near([requiredMargin(DEFAULT_RULES, 4.18, 'below'), requiredMargin(DEFAULT_RULES, 2.82, 'above')], [0.1066, 0.1412], 5e-4);
    assert.deepEqual(
      [
        [2.49, 'above'],
        [Infinity, 'below'],
        [Infinity, 'above'],
      ].map(args => requiredMargin(DEFAULT_RULES, ...args)),
      [0, 0.16, 0.26],
    );
    const impeller = { power: 964.9e3, diameter: 0.52, width: 0.0252, densityRatio: 6.89 / 5.41 };
    near(anticipatedCrossCoupling(DEFAULT_RULES, impeller, 9884 * RPM), 0.272e6, 2e-3);
    near(
      [10000, 30000].map(rpm => residualUnbalance(DEFAULT_RULES, 100, rpm * RPM)),
      [63.5e-6, 100e-6 / 3.937],
      1e-12,
    );
    near(
      [3000, 48000].map(rpm => vibrationLimit(DEFAULT_RULES, rpm * RPM)),
      [25.4e-6, 12.7e-6],
      1e-12,
    );
  });
});

describe('stability', () => {
  // The seal stands for the bearings' damping, so Level I keeps it.
  const model = (rotor, rest) => `${rotor.text}analysis stability { speed: 6000 rpm, level1_seals: [damper], ${rest} }`;

  it('gives a Jeffcott rotor Q0 = c·ωn, and δA from its characteristic equation', () => {
    const rotor = jeffcott({ damping: 300 });
    const { k, mass, wn } = rotor;
    const result = resultOf(model(rotor, 'cross_coupling: 10 kN/m, region: A'));
    // m·λ² + c·λ + k − iQ = 0.
    const re = 300 ** 2 - 4 * mass * k;
    const im = 4 * mass * 1e4;
    const size = Math.hypot(re, im);
    near([result.Q0, result.deltaA], [300 * wn, (2 * Math.PI * (300 - Math.sqrt((size + re) / 2))) / Math.sqrt((size - re) / 2)], 1e-5);
    assert.deepEqual(
      [result.verdict, result.levelTwoNeeded, result.crossCoupling.at(-1), result.mode.whirl],
      ['pass', false, 1e5, 'forward'],
    );
  });

  it('raises Q0 to √(c²ω² + Δk²/4) on bearings that differ in x and y', () => {
    const rotor = jeffcott({ damping: 300, seal: 'kyy: 0.2 MN/m' });
    near(resultOf(model(rotor, 'cross_coupling: 10 kN/m')).Q0, Math.hypot(300 * Math.sqrt((rotor.k + 1e5) / 10), 1e5), 1e-5);
  });

  it('gives an undamped rotor on such bearings Q0 = Δk/2', () => {
    near(resultOf(model(jeffcott({ seal: 'kyy: 0.2 MN/m' }), 'cross_coupling: 10 kN/m')).Q0, 1e5, 1e-5);
  });

  it('asks for Level II by each of its rules, and lets the seals decide there', () => {
    const rotor = jeffcott({ damping: 300 });
    const needed = rest => resultOf(model(rotor, rest)).levelTwoNeeded;
    assert.deepEqual(
      ['10 kN/m, region: B', '10 kN/m', '5 kN/m', '30 kN/m', '5 kN/m, rules { min_log_decrement: 0.5 }'].map(q =>
        needed(`cross_coupling: ${q}`),
      ),
      [true, null, false, true, true],
    );
    const withSeal = seal => outcomeOf(`seal eye at wheel { ${seal} }\n${model(rotor, 'cross_coupling: 50 kN/m')}`);
    const [damped, swirled] = ['cxx: 200 N*s/m', 'kxy: 20 kN/m, kyx: -20 kN/m'].map(withSeal);
    assert.deepEqual([damped.result.verdict, swirled.result.verdict, swirled.notices.at(-1).code], ['pass', 'fail', 'check-failed']);
    near(swirled.result.Q0, 300 * rotor.wn, 1e-5);
  });

  it('is not checked without Q_A, and has no margin without damping', () => {
    assert.equal(resultOf(model(jeffcott({ damping: 300 }), '')).verdict, 'not checked');
    const undamped = resultOf(model(jeffcott(), 'cross_coupling: 1 kN/m'));
    assert.deepEqual([undamped.Q0, undamped.verdict], [0, 'fail']);
  });

  it('applies Q at mid-span for an impeller between the bearings, and at an overhung one', () => {
    const { text } = jeffcott({ damping: 300 });
    const stage = 'power: 1 kW, diameter: 0.3 m, width: 20 mm, density_ratio: 1.5';
    const result =
      resultOf(`${text.replace('right at main.end', 'right at 0.8 m')}analysis stability { speed: 500 rad/s, level1_seals: [damper]
      impeller a at 0.2 m { ${stage} }, impeller b at 0.3 m { ${stage} }, impeller c at 1 m { ${stage} } }`);
    near(
      result.appliedAt.map(({ z, share }) => [z, share]),
      [
        [0.4, 2 / 3],
        [1, 1 / 3],
      ],
      1e-12,
    );
    near(result.QA, ((3 * 3 * 1000) / (0.3 * 0.02 * 500)) * 1.5, 1e-12);
  });
});

describe('stability without impellers', () => {
  const overhung = jeffcott({ damping: 300 })
    .text.replace('wheel at main.mid', 'wheel at main.end')
    .replace('right at main.end', 'right at 0.7 m');
  const analysis = 'analysis stability { speed: 6000 rpm, level1_seals: [damper], cross_coupling: 10 kN/m, region: A }';

  it('applies Q at an overhung wheel, whose Q0 is c·ωn with the stiffness 3·EI/(a²·L) of the tip', () => {
    const { result, notices } = outcomeOf(overhung + analysis);
    near(result.Q0, 300 * Math.sqrt((3 * jeffcott().k) / 48 / 0.09 / 10), 1e-5);
    assert.deepEqual(notices, []);
  });

  it('says which place it chose when there are disks on both sides of a bearing', () => {
    assert.match(outcomeOf(`${overhung}disk other at 0.3 m { mass: 50 kg }\n${analysis}`).notices[0].message, /at the mid-span of main/);
  });
});

describe('api617', () => {
  const rotor = jeffcott({ damping: 200 });
  const { wn, zeta } = rotor;
  const peak = wn / Math.sqrt(1 - 2 * zeta ** 2);
  const audit = (from, to, rest = 'probe p at wheel {}, clearance eye at wheel { diametral: 1 mm }', text = rotor.text) =>
    resultOf(`${text}analysis api617 { speed: ${from} rad/s to ${to} rad/s, ${rest} }`);

  it('gives a Jeffcott rotor its unbalance, margin, vibration and scaled orbit', () => {
    const result = audit(600, 800);
    const [{ unbalances, scale }] = result.cases;
    const [margin, vibration, clearance] = result.checks;
    const unbalance = (2 * 6350e-6 * 10) / (800 / RPM);
    const r = 600 / wn;
    const swing = (((2 * unbalance) / 10) * r * r) / Math.hypot(1 - r * r, 2 * zeta * r);
    near(
      unbalances.map(({ z, magnitude }) => [z, magnitude]),
      [[0.5, unbalance]],
      1e-8,
    );
    near([margin.actual, vibration.actual, scale], [1 - peak / 600, swing, Math.min(6, 25.4e-6 / swing)], 1e-5);
    near(margin.limit, 0.17 * (1 - 1 / (margin.amplificationFactor - 1.5)), 1e-12);
    const [low, high] = [1, -1].map(sign => wn / Math.sqrt(1 - 2 * zeta ** 2 + sign * 2 * zeta * Math.sqrt(1 - zeta ** 2)));
    near(margin.amplificationFactor, peak / (high - low), 1e-3);
    near([clearance.actual, clearance.limit], [(scale * unbalance) / 10 / (zeta * Math.sqrt(1 - zeta ** 2)), 0.75e-3], 1e-5);
    assert.equal(result.verdict, 'pass');
    near(audit(600, 800, 'probe p at wheel {}, rules { vibration_limit: 10 µm }').cases[0].scale, 10e-6 / swing, 1e-5);
  });

  it('fails a peak inside the range or too near either end, and passes one just far enough', () => {
    const status = (from, to) => statuses(audit(from * peak, to * peak), 'separation margin');
    assert.deepEqual(
      [
        [0.9, 1.1],
        [1.17, 2],
        [1.18, 2],
        [0.5, 0.81],
        [0.5, 0.79],
      ].map(range => status(...range)[0]),
      ['fail', 'fail', 'pass', 'fail', 'pass'],
    );
  });

  it('finds a critical speed that lies below the start of a table', () => {
    const tabled = jeffcott({ damping: 200, seal: 'speed: [300, 2000] rad/s, kxx: [0, 1e-3] N/m' }).text;
    const figures = result => result.checks.map(check => check.actual);
    near(figures(audit(600, 800, undefined, tabled)), figures(audit(600, 800)), 1e-5);
  });

  it('needs no margin for a well damped peak, and every margin for an undamped one', () => {
    assert.deepEqual(statuses(audit(150, 300, undefined, jeffcott({ damping: 1000 }).text), 'separation margin'), ['pass']);
    const undamped = audit(150, 300, undefined, jeffcott().text);
    assert.deepEqual(
      undamped.checks.map(check => check.status),
      ['fail', 'fail', 'fail'],
    );
  });

  it('says "not checked" where data are missing, and fails an unstable rotor', () => {
    const bare = audit(600, 800, '');
    assert.deepEqual(
      [bare.verdict, statuses(bare, 'vibration'), statuses(bare, 'clearance')],
      ['not checked', ['not checked'], ['not checked']],
    );
    assert.deepEqual(statuses(audit(600, 800, '', jeffcott({ damping: 200, seal: 'kxy: 90 kN/m, kyx: -90 kN/m' }).text), 'stability'), [
      'fail',
    ]);
  });

  it('places two opposed unbalances for a conical mode, and one at the end for an overhang', () => {
    const shaft = 'shaft main { segment { length: 1 m, od: 100 mm, material: steel } }\n';
    const mass = (7810 * Math.PI) / 400;
    const bearing = 'kxx: 1 MN/m, cxx: 500 N*s/m';
    const planes = (text, type) =>
      audit(600, 800, '', shaft + text)
        .cases.find(({ mode }) => mode.type === type)
        .unbalances.map(u => [u.z, u.phase, u.mass]);
    near(
      planes(`bearing a at 0 { ${bearing} }\nbearing b at 1 m { like: a }\n`, 'conical'),
      [
        [0, 0, mass / 2],
        [1, Math.PI, mass / 2],
      ],
      1e-6,
      1,
    );
    near(
      planes(`bearing a at 0 { ${bearing} }\nbearing b at 0.7 m { like: a }\ndisk d at 1 m { mass: 80 kg }\n`, 'overhung'),
      [[1, 0, 80 + 0.3 * mass]],
      1e-6,
      1,
    );
  });
});
