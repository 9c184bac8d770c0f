import assert from 'node:assert/strict';
import { analysis, assertNear, checked, fixed, marks, model, refuses, ROTOR, RPM } from './models';

const stiffness = (expression, lets = '') =>
  model(`${ROTOR}${lets}\nseal at 0 { kxy: ${expression} }`).machine.bearings[2].coefficients.values.kxy;

describe('values', () => {
  const ARITHMETIC = [
    ['1 + 2 * 3', 7],
    ['(1 + 2) * 3', 9],
    ['8 / 4 / 2', 1],
    ['8 - 4 - 2', 2],
    ['2^3^2', 512],
    ['-2^2', -4],
    ['2^-1', 0.5],
    ['- -3', 3],
    ['.5 + 5. + 1e1', 15.5],
    ['sin(30 deg)', 0.5],
    ['cos(pi)', -1],
    ['tan(45°)', 1],
    ['sqrt(9 m^2) / 1 m', 3],
    ['abs(-2)', 2],
    ['exp(1)', Math.E],
    ['step(0) + step(-1 s)', 1],
    ['min(3, 1, 2) + max([4, 5])', 6],
    ['max(0, 2 mm) / 1 mm', 2],
    ['50 %', 0.5],
    ['(2 m) ^ 2 / 1 m^2', 4],
    ['1 Hz / 1 rpm', 60],
  ];
  for (const [expression, value] of ARITHMETIC) {
    it(`works out ${expression}`, () => assertNear(stiffness(`(${expression}) * 1 N/m`), value));
  }

  it('tells a unit from a name that looks like one', () => {
    const lets = 'let m = 3\nlet k = 2\nlet s = 5\nlet length = 8 N/m';
    const cases = [
      ['2 * m * 1 N/m', 6],
      ['1 MN/m*k', 2e6],
      ['1 N/m * m', 3],
      ['1 N/m/k', 0.5],
      ['length / 2', 4],
      ['length/m', 8 / 3],
      ['2 N/m*min(k, s)', 4],
    ];
    for (const [expression, value] of cases) assertNear(stiffness(expression, lets), value);
  });

  it('reads `t` after a unit as the time', () => {
    assert.deepEqual(analysis('analysis time_response { duration: 1 s, force at 0 { x: 10 N/s*t } }').forces[0].x, {
      op: '*',
      args: [10, 't'],
    });
  });

  it('takes 0 without a unit anywhere', () => {
    assertNear(analysis('let none = 0\nanalysis campbell { speed: none to none + 60 rpm }').speed, { from: 0, to: 2 * Math.PI });
  });

  it('lets radians come and go in arithmetic', () => {
    assertNear(analysis('analysis modal { speed: sqrt(4 MN/m / 100 kg) }').speed, 200);
    assertNear(stiffness('2 kg * (3 rad/s)^2'), 18);
  });

  it('works on lists item by item', () => {
    const { values } = model(`${ROTOR}let k = [1, 2] MN/m\nseal at 0 { speed: [0, 1 Hz,], kxy: 2 * k + [1 N/m, 0], kyx: -k }`).machine
      .bearings[2].coefficients;
    assert.deepEqual(values, { kxy: [2e6 + 1, 4e6], kyx: [-1e6, -2e6] });
  });

  it('uses a `let` before its line, and one that holds a range, a word, a material or a location', () => {
    const { machine, analyses } =
      model(`${ROTOR}disk at where { od: 0.2 m, width: 1 cm, material: metal }\nanalysis campbell { speed: range, motion: how }
      let where = hub.mid + 1 dm\nlet metal = brass\nlet how = axial\nlet range = 0 to top\nlet top = 60 rpm`);
    assertNear([machine.disks[0].at.z, analyses[0].analysis.speed.to, analyses[0].analysis.motion], [0.6, 60 * RPM, 'axial']);
  });

  it('keeps a word, a built-in and a `let` of one name apart', () => {
    const { machine, analyses } =
      model(`${ROTOR}let steel = 1 mm\nlet linear = 2\nlet major = 30 deg\nlet minor = 1 kg\nlet sin = 2\nlet pi = 3\nlet t = 5 mm
      seal at t { speed: [0, 1] Hz, kxx: [sin, pi] N/m, interpolation: linear }\nunbalance at 0 { magnitude: 1 g*mm * sin(90 deg) }
      analysis unbalance_response { speed: 1 Hz, probe at 0 { angle: major }, probe at 0 { angle: minor } }
      analysis time_response { duration: 1 s, force at t { x: 1 N/s * t } }`);
    const seal = machine.bearings[2],
      [force] = analyses[1].analysis.forces;
    assertNear([seal.at.z, seal.coefficients.values.kxx, seal.coefficients.table.interpolation], [0.005, [2, 3], 'linear']);
    assertNear(
      analyses[0].analysis.probes.map(probe => probe.angle),
      [Math.PI / 6, 'minor'],
    );
    assertNear([force.at.z, force.x], [0.005, { op: '*', args: [1, 't'] }]);
  });

  it('folds the constants of a force, and lets a `let` depend on the time', () => {
    const [{ y }] = analysis(
      'let wave = -cos(50 Hz * t)\nanalysis time_response { duration: 1 s, force at 0 { y: 2 * 5 N * wave } }',
    ).forces;
    assertNear(y, { op: '*', args: [10, { op: '-', args: [0, { op: 'cos', args: [{ op: '*', args: [100 * Math.PI, 't'] }] }] }] });
  });

  it('takes a decay rate as written', () => {
    for (const rate of ['5 1/s', '5 rad/s', '5 s^-1', '5 / 1 s']) {
      assert.equal(
        model(`shaft { material: steel, mass_damping: ${rate}, segment { length: 1 m, od: 5 cm } }`).machine.shafts[0].segments[0]
          .massDamping,
        5,
      );
    }
  });

  refuses(ROTOR, [
    ['disk at 0 { mass: 12 }', 'missing-unit: 12', /`kg`/],
    ['probe at 0 { angle: 45 }', 'missing-unit: 45'],
    ['probe at 0 { angle: pi / 2 }', 'missing-unit: pi / 2'],
    ['probe at 0 { angle: 30 deg + 5 }', 'missing-unit: 30 deg + 5'],
    ['analysis campbell { speed: 100 to 6000 rpm }', 'missing-unit: 100'],
    ['seal at 0 { speed: [1 Hz, 2], kxx: [1, 2] N/m }', 'missing-unit: 2'],
    ['seal at 0 { kxx: 200 N*s/m }', 'wrong-dimension: 200 N*s/m', /must be a stiffness \(N\/m\), but this is a damping \(N\*s\/m\)/],
    ['seal at 0 { kxx: 0 kg }', 'wrong-dimension: 0 kg'],
    ['seal at 0 { kxx: 4e5 lb/in }', 'wrong-dimension: 4e5 lb/in', /`lbf\/in`/],
    [
      'let g = 9.81 m/s^2\nseal at 0 { type: ball, balls: 8, ball_diameter: 1 cm, load: 5 kg*g }',
      'wrong-dimension: 5 kg*g',
      /put spaces around `\*`/,
    ],
    ['force at 0 { torque: 5 N*m/rad }', 'wrong-dimension: 5 N*m/rad'],
    ['analysis modal { modes: 3 rad }', 'wrong-dimension: 3 rad'],
    ['force at 0 { x: 1 N * sin(50 * t) }', 'wrong-dimension: sin(50 * t)', /50 Hz \* t/],
    ['let a = 1 m + 1 kg', 'wrong-dimension: 1 m + 1 kg'],
    ['let a = 2^(1 m)', 'wrong-dimension: 2^(1 m)'],
    ['let a = [1 mm] mm', 'wrong-dimension: 1 mm'],
    ['disk at 0 { mass: 1 Kg }', 'unknown-unit: Kg', /`kg`/],
    ['seal at 0 { cxx: 4 lb-s/in }', 'unknown-unit: lb-s/in', /`lbf\*s\/in`/],
    ['seal at 0 { cxx: 4 N/(m/s) }', 'unknown-unit: N/(m/s)'],
    ['material x { density: 7850 kg/m3, like: steel }', 'unknown-unit: kg/m3', /`kg\/m\^3`/],
    ['let k = 1 N/m\nseal at 0 { kxx: 2 k }', 'unknown-unit: k', /`\* k`/],
    ['analysis modal { speed: 3000 1/min }', 'ambiguous-unit: 3000 1/min'],
    ['shaft other { like: main, mass_damping: 2 Hz, segment { like: hub } }', 'ambiguous-unit: 2 Hz', /scaled by 2π/],
    ['let a = 1 / 0', 'not-finite: 1 / 0'],
    ['let a = sqrt(-1)', 'not-finite: sqrt(-1)'],
    ['let a = 1e999', 'not-finite: 1e999'],
    ['force at 0 { x: 1 N/s * t / 0 }', 'not-finite: 1 N/s * t / 0'],
    ['let p = 2 * p', 'cycle: p'],
    ['let p = q\nlet q = r\nlet r = p\ndisk at 0 { mass: q }', 'cycle: p', /p → q → r → p/],
    ['let speed = 1 Hz\nlet a = sped', 'unknown-name: sped', /`speed`/],
    ['let a = log(2)', 'unknown-name: log'],
    ['let a = sin(1 deg, 2 deg)', 'wrong-type: sin(1 deg, 2 deg)'],
    ['let a = [1, 2] + [1, 2, 3]', 'table-length: [1, 2] + [1, 2, 3]'],
    ['disk at 0 { mass: 1 kg/s * t }', 'time-outside-force: 1 kg/s * t'],
    ['disk at 0 { mass: -1 kg }', 'out-of-range: -1 kg', /0 or more/],
    ['analysis modal { modes: 2.5 }', 'out-of-range: 2.5', /whole number/],
    ['analysis modal { speed: [1, 2] Hz }', 'wrong-type: [1, 2] Hz'],
    ['analysis modal { motion: torsion }', 'unknown-name: torsion', /Did you mean `torsional`/],
    ['analysis ucs { stiffness: 1 N/m to 2 N/m, synchronous: 1 }', 'wrong-type: 1', /`true` or `false`/],
    ['analysis modal { speed: 2 * pi * 50 Hz }', 'extra-two-pi: 2 * pi * 50 Hz'],
    ['let f = 50 Hz\nforce at 0 { x: 1 N * cos(2 * pi * t * f) }', 'extra-two-pi: 2 * pi * t * f'],
    ['analysis time_response { duration: 10 / 50 Hz, gravity: true }', 'cycles-as-radians: 10 / 50 Hz'],
  ]);

  it('does not mistake other uses of π for a doubled 2π', () => {
    assert.deepEqual(
      marks(
        'let a = 2 * pi / 50 Hz\nlet b = pi / 4 * (1 m)^2 * 1 kg/m * (50 Hz)^2\nlet c = sin(50 Hz * t + pi / 2)\nlet d = 2 * pi * 50 rad/s',
      ),
      [],
    );
  });

  it("adds the unit of a range's other end", () => {
    assert.deepEqual(fixed(`${ROTOR}analysis campbell { speed: 100 to 600 Hz }`), [
      `${ROTOR}analysis campbell { speed: 100 Hz to 600 Hz }`,
    ]);
  });

  describe('overrides', () => {
    const text = `${ROTOR}let base = 2 kg\nlet m = 1 kg\ndisk at 0 { mass: 2 * m }`;

    it('replace a `let` and all that follows from it', () => assert.equal(model(text, {}, { m: '500 g + base' }).machine.disks[0].mass, 5));

    it('are refused at the `let` when they are wrong', () => {
      for (const m of ['5', '5 m', '5 kgg', '5 kg +', '', '1 kg\nlet z = 1', '2 * m']) {
        assert.ok(marks(text, {}, { m }).includes('invalid-override: m'), m);
        assert.equal(checked(text, {}, { m }).model, undefined);
      }
    });

    it('must name a `let`', () => {
      const { problems, model: none } = checked(`analysis static {}\n${text}`, {}, { bass: '1 kg' });
      assert.deepEqual([problems.map(({ code }) => code), none], [['unknown-override'], undefined]);
      assert.match(problems[0].message, /`base`/);
    });
  });
});
