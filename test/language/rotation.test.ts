import assert from 'node:assert/strict';
import { toRossToml } from '../../language/exchange/exporters/ross';
import { fixed, marks, model, refuses, ROTOR, SHAFT } from './models';

const REVERSED = ROTOR.replace('material: steel', 'material: steel, speed_ratio: -1');
const SEAL = 'seal s at 0.5 m { kxy: 1 MN/m, kyx: -1 MN/m }\n';
const table = (kind, kxy, kyx, more = '') =>
  `${kind} s at 0.5 m { speed: [0, 1, 2] Hz, kxy: [${kxy}] MN/m, kyx: [${kyx}] MN/m, ${more} }\n`;
const WARNED = ['against-rotation: seal s'];

describe('mirrored', () => {
  it('changes the sign of every xy and yx term once, from a file and through `like`', () => {
    const files = { 't.csv': 'speed (rad/s),kxx (N/m),kxy (N/m)\n1,5,1\n2,6,2\n' };
    const { machine } = model(
      `${REVERSED}seal s at 0 { coefficients: "t.csv", cyx: 3 N*s/m, mxy: 4 kg, mirrored: true }
      seal t at 0 { like: s }\nseal u at 0 { like: s, mirrored: false }`,
      files,
    );
    const terms = machine.bearings.slice(2).map(
      ({
        coefficients: {
          values: { kxx, kxy, cyx, mxy },
        },
      }) => [kxx, kxy, cyx, mxy].flat(),
    );
    assert.deepEqual(terms, [
      [5, 6, -1, -2, -3, -4],
      [5, 6, -1, -2, -3, -4],
      [5, 6, 1, 2, 3, 4],
    ]);
  });

  it('exports to ROSS as the changed signs would', () => {
    const exported = seal => toRossToml(model(`${REVERSED}seal s at 0 { ${seal} }`).machine).text.replace(/^#.*\n/gm, '');
    assert.equal(exported('kxy: 1 MN/m, mirrored: true'), exported('kxy: -1 MN/m'));
  });
});

describe('advice on rotation', () => {
  it('warns on a reversed shaft or at a negative speed, and its fix mends it', () => {
    for (const text of [
      REVERSED + SEAL,
      `${ROTOR}${SEAL}analysis modal { speed: -10 Hz }`,
      ROTOR + SEAL.replace(' }', ', mirrored: true }'),
    ]) {
      assert.deepEqual([marks(text), marks(fixed(text)[0])], [WARNED, []], text);
    }
    assert.deepEqual(marks(REVERSED + table('seal', '0, 1, 2', '0, -1, -2')), WARNED);
    assert.deepEqual(marks(`${ROTOR}${SEAL}analysis modal m { speed: -10 Hz }\nanalysis modal { speed: 10 Hz }`), WARNED);
  });

  it('lets the author vouch for a swirl brake', () => {
    const text = ROTOR + table('seal', '-1, -1, -1', '1, 1, 1');
    assert.deepEqual([marks(text), marks(fixed(text)[1])], [WARNED, []]);
    assert.match(fixed(text)[1], /mirrored: false/);
  });

  it('is silent where the signs are right, in doubt, or unused', () => {
    const spool =
      'shaft outer { speed_ratio: -2, material: steel, segment { length: 1 m, od: 8 cm } }\nbearing at outer.start { like: a }\n';
    for (const text of [
      ROTOR + SEAL,
      `${REVERSED}${SEAL}analysis modal { speed: -10 Hz }`,
      `${REVERSED}${SEAL}analysis static {}\nanalysis modal { motion: torsional }`,
      ROTOR + table('bearing', '-20, -5, 10', '-90, -70, -60', 'kxx: 50 MN/m'),
      ROTOR + table('bearing', '-0.1, -0.1, -0.2', '0.1, 0.1, 0.1', 'kxx: 100 MN/m'),
      ROTOR + table('seal', '-3, -1, 1', '3, 1, -1'),
      `${ROTOR}${spool}seal at main.mid { kxy: -1 MN/m, kyx: 1 MN/m, mount: outer }`,
    ])
      assert.deepEqual(marks(text), [], text);
  });
});

describe('advice on what carries', () => {
  it('finds no support in a thrust bearing', () => {
    assert.deepEqual(marks(`${SHAFT}bearing at 0 { kzz: 1 GN/m }\nanalysis static {}`), ['no-support: shaft main']);
  });

  it('speaks only of the motions that a time response drives', () => {
    const train = `${SHAFT}shaft pump { like: main, start: 1 m, segment { like: hub } }
      coupling c at main.end { joins: pump.start, torsional_stiffness: 1 MN*m/rad }\n`;
    const advice = load => marks(`${train}analysis time_response { duration: 1 s, force at main.start { ${load} } }`);
    assert.deepEqual([advice('torque: 1 N*m'), advice('z: 1 N')], [[], ['no-stiffness: coupling c']]);
    assert.ok(advice('torque: 1 N*m, x: 1 N').includes('no-support: shaft main'));
  });

  const TABLED = 'bearing c at 0.5 m { speed: [1, 2] Hz, kxx: [10, 20] MN/m }\n';

  it('reads no radial table in a rigid static', () => assert.deepEqual(marks(`${ROTOR}${TABLED}analysis static {}`), []));

  refuses(ROTOR, [
    [`${TABLED}analysis static { bearings: flexible }`, 'table-extrapolated: speed: [1, 2] Hz'],
    ['bearing c at 0 {}\nanalysis static { bearings: flexible }', 'no-stiffness: bearing c'],
    ['bearing c at 0 { kzz: 1 GN/m, elevation: 1 mm }', 'ignored: 1 mm'],
    ['bearing c at 0 { type: ball, balls: 9, ball_diameter: 1 cm, mirrored: true }', 'ignored: mirrored'],
    ['analysis static { force at a { y: 1 N * step(t) } }', 'wrong-type: 1 N * step(t)', /constant/],
    ['analysis static { force at a { z: 1 N } }', 'wrong-dof: 1 N', /axial_force/],
    ['analysis static { force at a { torque: 1 N*m } }', 'wrong-dof: 1 N*m'],
  ]);
});
