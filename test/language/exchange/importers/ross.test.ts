import assert from 'node:assert/strict';
import { formatText } from '../../../../language/formatting/format-text';
import { coefficientsAt } from '../../../../solver/model/coefficients';
import { ENCODINGS } from '../tables/forms';
import { assertClose, bearing, elements, file, imported, refuses, resultOf, rossFile, rossText, STEEL } from './sources';

const SHAFT = elements([0, 1]);
const disk = (tag, n, values = {}) => ({
  [`DiskElement_${tag}`]: { n, m: 32.58972765304033, Id: 0.17808928257067666, Ip: 0.32956362089137037, tag, ...values },
});

describe('importing ROSS models', () => {
  const rotor = {
    ...elements([0, 1, 2]),
    ...disk('Disk 0', 1),
    ...bearing('Drive end', 0, { kyy: [8e5] }),
    ...bearing('Free end', 3, { kyy: [8e5] }),
  };

  it('writes a clean, formatted model', () => {
    const { text, notes } = imported(rossFile({ ...rotor, ...elements([1], { L: 0.035500000000000004, odr: 0.06, axial_force: 2500 }) }));
    assert.equal(
      text,
      `// Imported from r.toml.
// - r.toml: ROSS gives a tapered element the mean of its two end sections in torsion and stretch, where Rotor follows
//   the taper. Torsional and axial results differ: ROSS's elements are up to 7.9 % stiffer in torsion.

shaft main {
  material: steel
  elements: 1 // The source's mesh. Without this line, the mesh is automatic.
  segment { length: 250 mm, od: 50 mm }
  segment { length: 35.5 mm, od: 50 mm to 60 mm, axial_force: 2.5 kN }
  segment { length: 250 mm, od: 50 mm }
}

disk disk_0 at node 1 { mass: 32.58972765 kg, Ip: 0.3295636209 kg*m^2, It: 0.1780892826 kg*m^2 }

bearing drive_end at node 0 { kxx: 1 MN/m, kyy: 800 kN/m }
bearing free_end  at node 3 { like: drive_end }

analysis modal at_rest {}
`,
    );
    assert.equal(formatText(text).text, text);
    assert.equal(notes.length, 1);
  });

  it('gives the frequency that ROSS documents for its class Rotor: 215.3707 rad/s', () => {
    const { text } = imported(rossFile({ ...SHAFT, ...disk('Disk 0', 1), ...bearing('a', 0), ...bearing('b', 2) }));
    assertClose(resultOf(text, 'modal {}').modes[0].wd, 215.37075, 3e-7);
  });

  it('reads JSON, ROSS 1 and every encoding alike', () => {
    const { machine } = imported(rossFile(rotor));
    const json = JSON.stringify({ _note: 'a note', ross_version: '2.0.0', parameters: { min_w: null }, ...rotor }, null, 2);
    const encoded = Object.values(ENCODINGS).flatMap(encode => [file('r.toml', encode(rossText(rotor))), file('r.json', encode(json))]);
    for (const source of [rossFile(rotor, ''), file('saved.txt', json), file('saved', rossText(rotor)), ...encoded]) {
      assert.deepEqual(imported(source).machine, machine);
    }
  });

  it('makes layers of elements at one node, and adds up their loads', () => {
    const sleeve = elements(
      [1],
      { idl: 0.05, idr: 0.05, odl: 0.08, odr: 0.08, axial_force: 30, torque: 2, material: { ...STEEL, name: 'soft', E: 1e6 } },
      ' layer 1',
    );
    const [, segment] = imported(rossFile({ ...sleeve, ...elements([0, 1], { axial_force: 70, torque: 5 }) })).machine.shafts[0].segments;
    assert.deepEqual(
      segment.layers.map(layer => layer.material.name),
      ['steel', 'soft'],
    );
    assert.deepEqual([segment.axialForce, segment.torque], [100, 7]);
  });

  it('carries the switches and the proportional damping of an element', () => {
    const changes = { shear_effects: false, rotary_inertia: false, gyroscopic: false, alpha: 2, beta: 1e-5 };
    const [segment] = imported(rossFile(elements([0], changes))).machine.shafts[0].segments;
    assert.deepEqual(
      [segment.shear, segment.rotaryInertia, segment.gyroscopic, segment.massDamping, segment.stiffnessDamping],
      ['none', false, false, 2, 1e-5],
    );
  });

  it('damps a whole rotor as C = α·M does: every damping ratio is α / (2·wn)', () => {
    const { text } = imported(rossFile({ ...rotor, parameters: { alpha: 8 } }, '3.0.0'));
    for (const { wn, dampingRatio } of resultOf(text, 'modal {}').modes) assertClose(dampingRatio, 8 / (2 * wn), 1e-6);
  });

  it('writes ROSS\'s own "hutchinson" coefficient, 6(1 + ν) / (7 + 12ν + 4ν²)', () => {
    const { machine, notes } = imported(rossFile(elements([0], { shear_method_calc: 'hutchinson' }))),
      nu = 211 / (2 * 81.2) - 1;
    assertClose(machine.shafts[0].segments[0].shear, (6 * (1 + nu)) / (7 + 12 * nu + 4 * nu ** 2), 1e-9);
    assert.match(notes[0], /not the published one/);
  });

  describe('tables', () => {
    const bearingOf = (values, version?, className?) => {
      const { machine, notes, text } = imported(rossFile({ ...SHAFT, ...bearing('b', 0, values, className) }, version));
      return { ...machine.bearings[0], at: speed => coefficientsAt(machine.bearings[0].coefficients, speed), notes, text };
    };

    // SciPy's interp1d and UnivariateSpline, which ROSS 1 and 2 call, reproduce a polynomial of these degrees.
    for (const [points, degree] of [
      [2, 1],
      [3, 2],
      [4, 3],
      [6, 3],
    ]) {
      it(`of ${points} points follow a polynomial of degree ${degree}, also past their ends`, () => {
        const k = speed => 1e6 * (1 + (speed / 100) ** degree),
          frequency = [100, 200, 400, 500, 700, 800].slice(0, points);
        const { at } = bearingOf({ frequency, kxx: frequency.map(k) });
        for (const speed of [50, 150, 900]) assertClose(at(speed).kxx, k(speed), 1e-9);
      });
    }

    it('keep signs, zeros and the terms of six degrees of freedom', () => {
      const { at, notes } = bearingOf({ kxy: 2e5, kyx: -3e5, kyy: 0, cxx: 10, mxx: 2, kzz: 4e5, czz: 7, mzz: 1 }, '', 'BearingElement6DoF');
      const { kxy, kyx, kyy, cyy, myy, kzz, czz } = at(0);
      assert.deepEqual([kxy, kyx, kyy, cyy, myy, kzz, czz], [2e5, -3e5, 0, 10, 2, 4e5, 7]);
      assert.deepEqual(notes, ['r.toml, "BearingElement6DoF_b": the axial mass coefficient mzz is not carried over.']);
    });

    it('of computed bearings and seals are taken as saved', () => {
      const values = { frequency: [100, 200], kxx: [1e6, 2e6], lubricant: 'ISOVG32' };
      assert.deepEqual(
        ['TiltingPad', 'LabyrinthSeal'].map(name => bearingOf(values, '2.3.0', name)).map(({ kind, at }) => [kind, at(150).kxx]),
        [
          ['bearing', 1.5e6],
          ['seal', 1.5e6],
        ],
      );
    });

    it('are computed where only the dimensions were saved: ROSS documents 1.01e8 N/m for this ball bearing', () => {
      const section = { BallBearingElement_b: { n: 0, n_balls: 8, d_balls: 0.03, fs: 500, alpha: Math.PI / 6 } };
      assertClose(imported(rossFile({ ...SHAFT, ...section }, '')).machine.bearings[0].coefficients.values.kyy, 1.00906269e8, 1e-8);
    });

    it('over "speed" in ROSS 3 are pchip, or as the file says', () => {
      const values = { speed: [100, 200, 300], kxx: [1e6, 1e6, 5e6] };
      assert.equal(bearingOf(values, '3.1.0').at(150).kxx, 1e6);
      assert.equal(bearingOf(values, '').coefficients.table.interpolation, 'pchip');
      assertClose(bearingOf({ ...values, interpolation: 'linear' }, '3.1.0').at(400).kxx, 9e6, 1e-9);
    });

    it('over "frequency" are over speed in ROSS 2, and named as lost in ROSS 3', () => {
      const values = { frequency: [100, 200], kxx: [1e6, 2e6] };
      assert.deepEqual(bearingOf(values, '2.3.0').notes, []);
      const { notes, text } = bearingOf(values, '3.0.0');
      assert.match(notes[0], /"BearingElement_b": its table over whirl frequency cannot be carried over/);
      assert.match(text, /synchronous values only\.\nbearing b /);
    });

    it('over both give their synchronous diagonal, and are named as lost', () => {
      const speed = [100, 200],
        frequency = [50, 150, 175];
      const { at, notes } = bearingOf({ speed, frequency, kxx: speed.map(s => frequency.map(f => 1e4 * s + 1e3 * f)) }, '3.2.0');
      assertClose([at(100).kxx, at(200).kxx], [1.1e6, 2.2e6], 1e-8);
      assert.match(notes.join(), /whirl frequency cannot be carried over/);
    });
  });

  it('lists what it cannot carry over', () => {
    const { notes, machine } = imported(
      rossFile(
        {
          ...SHAFT,
          parameters: { modal_damping_ratio: [0.01], default_damping_ratio: 0 },
          MotorElement_m: { n: 0 },
          PlainJournal_j: { n: 1 },
          GearElement_g: { n: 2, m: 3, Id: 0.1, Ip: 0.2 },
        },
        '3.2.0',
      ),
    );
    assert.equal(machine.disks.length, 1);
    for (const lost of ['MotorElement_m', 'PlainJournal_j', 'GearElement_g', 'modal_damping_ratio']) {
      assert.ok(
        notes.some(note => note.includes(lost)),
        lost,
      );
    }
    assert.equal(notes.length, 4);
  });

  it('keeps hostile tags as text', () => {
    const tags = [
      '<img src=x onerror=alert(1)>',
      '=1+1',
      '*/ }\ndisk x at node 0 { mass: 1 kg }\u2028//',
      'to',
      'ground',
      '__proto__',
      'constructor',
      '',
      '\u202e',
      'a b',
      'a_b',
      'Läufer',
    ];
    const sections = Object.fromEntries(tags.map((tag, i) => [`DiskElement_${i}`, { n: 0, m: i + 1, Id: 0, Ip: 0, tag }]));
    const { machine, text } = imported(
      file('r\n}.json', JSON.stringify({ ...elements([0], { material: { ...STEEL, name: '"><b>', rho: 1 } }), ...sections })),
    );
    assert.deepEqual(
      machine.disks.map(({ mass }) => mass),
      tags.map((_, i) => i + 1),
    );
    assert.deepEqual(machine.disks.map(({ name }) => name).slice(0, 2), ['img_src_x_onerror_alert_1', 'disk_1_1']);
    assert.match(text, /^\/\/ Tag: "<img src=x onerror=alert\(1\)>"$/m);
    assert.doesNotMatch(text.replace(/^ *\/\/.*$/gm, ''), /[<>="]/);
    assert.doesNotMatch(text, /[\u2028\u202e]/);
  });

  it('names the element and the cause of a fault', () => {
    refuses(
      rossFile(elements([0], { L: 'long' })),
      /^r\.toml, "ShaftElement_Shaft Element 0": "L" must be a finite number, but is "long"\.$/,
    );
    refuses(rossFile({ ...SHAFT, ...elements([1], { idl: 0.07 }) }), /"ShaftElement_Shaft Element 1": .*(bore|inner|id)/i);
    refuses(rossFile({ ...SHAFT, ...elements([1], { L: 0.3, idl: 0.05, odl: 0.1 }, 'b') }), /lengths differ/);
    refuses(rossFile({ ...SHAFT, ...disk('d', 9) }), /"DiskElement_d": node 9 is not on a shaft\. The nodes run from 0 to 2\./);
    refuses(rossFile({ ...SHAFT, ...disk('d', 1, { m: -1 }) }), /"DiskElement_d": /);
    refuses(
      rossFile({ ...SHAFT, ...bearing('b', 0, { frequency: [1, 2, 3], kxx: [1, 2] }) }),
      /"kxx" has 2 values, but there are 3 speeds/,
    );
    refuses(
      file('r.json', JSON.stringify({ ...SHAFT, ...bearing('b', 0) }, null, 2).replace(' 1000000', ' NaN')),
      /"BearingElement_b": "kxx" must be a finite number/,
    );
    refuses(file('r.toml', 'a = 1\nb = = 2'), /^r\.toml, line 2: this is not valid TOML/);
    refuses(file('r.json', '{\n"aaaaaaaaaaaa": 1,\n"b": x,\n"cccccccccccc": 1}'), /^r\.json, line 3: this is not valid JSON/);
    refuses(file('r.json', '{\n"a": 1\n"b": 2}'), /line 3/);
    refuses(file('package.json', '{"name": "x"}'), /not a ROSS model/);
    refuses(rossFile({ rotor_type: 'MultiRotor' }), /geared/);
    refuses(rossFile(bearing('b', 0)), /there is no shaft/);
    refuses([rossFile(SHAFT), rossFile(SHAFT)], /a second shaft/);
  });

  it('refuses more elements than a machine may have', () => {
    refuses(
      file('r.json', JSON.stringify(elements([...new Array(10_001).keys()]))),
      /Shaft Element 10000": a machine may have at most 10000 elements/,
    );
  });
});
