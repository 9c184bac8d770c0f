import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parse } from 'smol-toml';
import { toRossToml } from '../../../../language/exchange/exporters/ross';
import { assertClose, file, imported, modelOf, resultOf } from '../importers/sources';

const SHAFT =
  'shaft main { segment { length: 1.2 m, od: 60 mm, material: steel, elements: 6 } }\ndisk wheel at 0.45 m { mass: 40 kg, Ip: 0.6 kg*m^2, It: 0.32 kg*m^2 }\n';
const BEARINGS =
  'bearing left at main.start { kxx: 2 MN/m, kyy: 3 MN/m, kxy: 0.1 MN/m, cxx: 2 kN*s/m, kzz: 1 MN/m }\nbearing right at main.end { like: left }\n';
const onTable = table => `${SHAFT}bearing left at main.start { ${table} }\nbearing right at main.end { like: left }`;
const TABLE =
  'speed: [1000, 2000, 4000, 8000] rpm, kxx: [2, 2.2, 9, 9.5] MN/m, kxy: [0.1, 0.2, 0.4, 0.8] MN/m, cxx: [3, 2.5, 2, 1.9] kN*s/m';
const JOURNAL = 'type: short_journal, diameter: 100 mm, length: 30 mm, radial_clearance: 0.1 mm, viscosity: 0.1 Pa*s';

const train = gap => `shaft pump { start: 600 mm + ${gap}, segment { length: 0.8 m, od: 45 mm, material: steel, elements: 4 } }
  shaft motor { segment { length: 0.6 m, od: 60 mm, material: steel, elements: 3 } }
  coupling c at motor.end { joins: pump.start, mass: [3, 4] kg, Ip: 0.02 kg*m^2, radial_stiffness: 2 MN/m, angular_stiffness: 9 kN*m/rad
    axial_stiffness: 1 MN/m, torsional_stiffness: 50 kN*m/rad, radial_damping: 90 N*s/m }
  bearing a at motor.start { kxx: 5 MN/m, cxx: 500 N*s/m }
  bearing b at 0.4 m on motor { like: a }
  bearing d at 0.9 m on pump { like: a }
  bearing e at pump.end { like: a }`;

const exported = (text, options?) => toRossToml(modelOf(text).machine, options);

/** Compares each root with its own size. */
function assertSameModes(text, tolerance, settings = ['speed: 2600 rpm'], options?) {
  const again = imported(file('m.toml', exported(text, options).text)).text;
  for (const setting of settings) {
    const [before, after] = [text, again].map(model => resultOf(model, `modal { ${setting} }`).modes);
    assertClose(
      after.map(mode => mode.wn),
      before.map(mode => mode.wn),
      tolerance,
    );
    assertClose(
      after.map(mode => 1 + mode.dampingRatio),
      before.map(mode => 1 + mode.dampingRatio),
      tolerance,
    );
  }
}

describe('the export to ROSS', () => {
  it('has the sections and keys that ROSS 2 loads', () => {
    const { text, notes } = exported(SHAFT + BEARINGS),
      document = parse(text);
    assert.deepEqual([document.ross_version, { ...document.parameters }, notes], ['2.3.0', {}, []]);
    assert.deepEqual({ ...document.DiskElement_wheel }, { n: 3, m: 40, Id: 0.32, Ip: 0.6, tag: 'wheel' });
    assert.deepEqual(
      [document.BearingElement_right.n, document.BearingElement_right.kyy, document.BearingElement_right.cyy],
      [7, [3e6], [2e3]],
    );
    assert.deepEqual(Object.keys(document['ShaftElement_Shaft Element 0']).sort(), [
      'L',
      'alpha',
      'axial_force',
      'beta',
      'gyroscopic',
      'idl',
      'idr',
      'material',
      'n',
      'odl',
      'odr',
      'rotary_inertia',
      'shear_effects',
      'shear_method_calc',
      'tag',
      'torque',
    ]);
  });

  it("writes nodes as integers and lists as floats, as Python's reader needs", () => {
    const { text } = exported(onTable('speed: [0, 100.5] rad/s, kxx: [1, 2.5] N/m, extrapolation: extend'));
    assert.match(text, /^n = 7$/m);
    assert.match(text, /^kxx = \[ 1\.0, 2\.5 \]$/m);
  });

  describe('then an import gives the same modes', () => {
    const everyMotion = ['speed: 2600 rpm', 'motion: torsional, modes: 2', 'motion: axial, modes: 2'];

    it('with a disk inside an element', () => assertSameModes(SHAFT + BEARINGS, 1e-8, everyMotion));

    it('with an automatic mesh, to its 0.1 %', () => assertSameModes(SHAFT.replace(', elements: 6', '') + BEARINGS, 1e-3));

    for (const interpolation of ['pchip', 'linear', 'spline']) {
      for (const extrapolation of ['hold', 'extend']) {
        it(`with a ${interpolation} table that is to ${extrapolation}`, () => {
          const speeds = [800, 1010, 2600, 3990, 8100, extrapolation === 'hold' ? 30000 : 8300].map(
            speed => `speed: ${speed} rpm, modes: 4`,
          );
          assertSameModes(onTable(`${TABLE}, interpolation: ${interpolation}, extrapolation: ${extrapolation}`), 5e-5, speeds);
        });
      }
    }

    it('with journal bearings under their static reactions', () => {
      const text = onTable(JOURNAL),
        { reactions } = resultOf(text, 'static {}');
      assertSameModes(text, 1e-4, ['speed: 700 rpm', 'speed: 4000 rpm'], { reactions });
      assert.throws(() => exported(text), { name: 'RossExportError', message: /left depend on its load/ });
    });

    it('with ball bearings', () => assertSameModes(onTable('type: ball, balls: 9, ball_diameter: 12 mm, load: 400 N'), 1e-8));

    for (const shear of ['hutchinson', '0.6', 'none']) {
      it(`with shear: ${shear}`, () => assertSameModes(SHAFT.replace('elements', `id: 30 mm, shear: ${shear}, elements`) + BEARINGS, 1e-8));
    }

    it('with stacked and shared supports', () =>
      assertSameModes(
        `${SHAFT}
      support base { mass: 120 kg, kxx: 20 MN/m, cxx: 3 kN*s/m, kzz: 9 MN/m }
      support pedestal { mass: 30 kg, kxx: 2 MN/m, kyy: 5 MN/m, kzz: 1 MN/m, mount: base }
      bearing left at main.start { kxx: 1 MN/m, cxx: 1 kN*s/m, kzz: 2 MN/m, mount: base }
      bearing right at main.end { like: left, mount: pedestal }`,
        1e-8,
        everyMotion,
      ));

    it('with two spools that turn against each other', () =>
      assertSameModes(
        `${SHAFT.replace('0.45 m', '0.45 m on main')}${BEARINGS}
      shaft outer { start: 0.5 m, speed_ratio: -1.5, segment { length: 0.4 m, od: 120 mm, id: 100 mm, material: steel, elements: 3 } }
      bearing core at outer.start { ${JOURNAL}, load: 200 N }
      bearing between at outer.end { ${TABLE}, mount: main }`,
        1e-4,
      ));

    it('with a coupling', () => assertSameModes(train('0'), 1e-8, everyMotion));

    it('with a coupling across a gap', () => assertSameModes(train('120 mm'), 1e-4, everyMotion));

    it('for random shafts with tapers, layers, loads and damping', () => {
      const between = (min, max) => fc.integer({ min, max });
      const segment = fc
        .tuple(
          between(50, 400),
          between(40, 80),
          between(40, 80),
          between(0, 30),
          between(1, 3),
          between(-9, 9),
          between(0, 20),
          fc.boolean(),
        )
        .map(
          ([
            length,
            left,
            right,
            id,
            elements,
            load,
            damping,
            sleeve,
          ]) => `segment { length: ${length} mm, od: ${left} mm to ${right} mm, id: ${id} mm
          elements: ${elements}, axial_force: ${load} kN, torque: ${load} * 10 N*m, stiffness_damping: ${damping} µs, mass_damping: ${damping} rad/s
          ${sleeve ? `layer { od: 100 mm, id: ${left} mm to ${right} mm, material: brass }` : ''} }`,
        );
      fc.assert(
        fc.property(fc.array(segment, { minLength: 2, maxLength: 5 }), between(1, 99), (segments, place) => {
          assertSameModes(
            `shaft main { material: steel\n${segments.join('\n')} }\ndisk at ${place} mm { mass: 9 kg, Ip: 0.1 kg*m^2, It: 0.06 kg*m^2 }\n${BEARINGS}`,
            1e-7,
          );
        }),
        { seed: 3, numRuns: 25 },
      );
    });
  });

  it('keeps names', () => {
    const { machine } = imported(
      file('m.toml', exported(`${SHAFT.replace('wheel', '__proto__')}seal Läufer at main.mid { kxx: 1 N/m }`).text),
    );
    assert.deepEqual([machine.disks[0].name, machine.bearings[0].name, machine.bearings[0].kind], ['__proto__', 'Läufer', 'seal']);
  });

  it('lists what ROSS cannot hold, in the file too', () => {
    const { text, notes } = exported(`material air { density: 0, E: 200 GPa, poisson: 0.3 }
      shaft main { speed_ratio: 2, segment { length: 1 m, od: 50 mm, material: air, elements: 2, internal_damping: 10 µs } }
      support spare { mass: 1 kg, kxx: 1 MN/m }
      bearing left at main.start { kxx: 1 MN/m, k_alpha: 1 kN*m/rad }`);
    for (const loss of [
      /^main: .*internal damping/,
      /^main: .*without mass/,
      /^main: .*one speed/,
      /^spare: .*left out/,
      /^left: .*k_alpha, k_beta/,
    ]) {
      assert.ok(
        notes.some(note => loss.test(note) && text.includes(`# ${note}\n`)),
        String(loss),
      );
    }
  });

  it("refuses a coupling that is not at the shafts' ends", () => {
    assert.throws(() => exported(train('0').replace('c at motor.end', 'c at motor.mid')), {
      name: 'RossExportError',
      message: /coupling c/,
    });
  });
});
