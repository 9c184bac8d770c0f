import assert from 'node:assert/strict';
import { assertNear, marks, model, refuses, ROTOR, RPM, SHAFT, withoutSources } from './models';

const STEEL = { name: 'steel', density: 7810, E: 211e9, G: 81.2e9 };
const TWO_SHAFTS = `${ROTOR}shaft outer { start: 0.2 m, segment { length: 0.5 m, od: 80 mm, id: 60 mm, material: steel } }\n`;

describe('the machine', () => {
  describe('shafts', () => {
    it('take what a segment leaves out from its `like`, then its shaft, then the defaults', () => {
      const [shaft] = model(`shaft { material: steel, od: 50 mm, elements: 2, axial_force: 1 kN, start: -1 m, speed_ratio: -2
        segment first { length: 1 m, id: 10 mm to 20 mm, elements: 4, shear: none }
        segment { like: first, length: 2 m, gyroscopic: false, layer { od: 70 mm, id: 50 mm } } }`).machine.shafts;
      assertNear(
        { ...shaft, segments: shaft.segments.slice(1) },
        {
          name: 'shaft 1',
          start: -1,
          speedRatio: -2,
          segments: [
            {
              length: 2,
              elements: 4,
              axialForce: 1000,
              torque: 0,
              shear: 'none',
              rotaryInertia: true,
              gyroscopic: false,
              massDamping: 0,
              stiffnessDamping: 0,
              internalDamping: 0,
              layers: [
                { od: [0.05, 0.05], id: [0.01, 0.02], material: STEEL },
                { od: [0.07, 0.07], id: [0.05, 0.05], material: STEEL },
              ],
            },
          ],
        },
      );
    });

    refuses('', [
      ['shaft main { segment { length: 1 m, od: 5 cm, id: 5 cm, material: steel } }', 'bore-too-large: 5 cm'],
      ['shaft main { segment { length: 1 m, od: 5 cm to 2 cm, id: 3 cm, material: steel } }', 'bore-too-large: 3 cm', /30 mm.*20 mm/],
      ['shaft main { segment { length: 0, od: 5 cm, material: steel } }', 'out-of-range: 0'],
      ['shaft main { material: steel, od: 5 cm, segment { length: 1 m }, segment { length: 1e-12 m } }', 'out-of-range: 1e-12 m'],
      ['shaft main { segment { length: 1 m } }', 'missing-property: segment', /`od` and `material`/],
      ['shaft main { segment { lenght: 1 m, od: 5 cm, material: steel } }', 'unknown-property: lenght', /`length`/],
      ['shaft main { material: stel, segment { length: 1 m, od: 5 cm } }', 'unknown-name: stel', /`steel`/],
      ['shaft main { material: steel }', 'missing-block: shaft main'],
      ['analysis modal {}', 'no-shaft: analysis modal'],
    ]);
  });

  describe('materials', () => {
    const material = text =>
      model(`${text}\nshaft { segment { length: 1 m, od: 5 cm, material: steel } }`).machine.shafts[0].segments[0].layers[0].material;
    const ALLOY = { name: 'steel', density: 8000, E: 260e9, G: 100e9 };

    it('find the third constant from any two, and win over a built-in', () => {
      for (const pair of ['E: 260 GPa, G: 100 GPa', 'E: 260 GPa, poisson: 0.3', 'G: 100 GPa, poisson: 0.3']) {
        assertNear(material(`material steel { density: 8 g/cm^3, ${pair} }`), ALLOY);
      }
    });

    it('prefer a written constant to a copied one', () => {
      assertNear(
        material('material soft { density: 8 g/cm^3, E: 260 GPa, G: 110 GPa }\nmaterial steel { like: soft, poisson: 0.3 }'),
        ALLOY,
      );
      assertNear(material('material steel { like: steel, density: 0 }'), { ...STEEL, density: 0 });
    });

    it('need no shaft in a file of their own', () => assert.deepEqual(marks('material x { like: brass }\nlet k = 1'), []));

    refuses('', [
      ['material x { density: 0, E: 200 GPa }', 'missing-property: material x', /two of/],
      ['material x { density: 0, E: 200 GPa, G: 90 GPa, poisson: 0.3 }', 'inconsistent-material: 0.3'],
      ['material { like: steel }', 'missing-name: material'],
    ]);
  });

  describe('disks', () => {
    it('get their inertias from their dimensions', () => {
      // Friswell, Penny, Garvey and Lees, Dynamics of Rotating Machines, example 5.9.1, by the formulas of a hollow cylinder.
      const [{ mass, Ip, It }] = model(`${ROTOR}disk at 0.5 m { od: 280 mm, width: 70 mm, material: steel }`).machine.disks;
      const expected = 7810 * Math.PI * (0.14 ** 2 - 0.025 ** 2) * 0.07,
        radii = 0.14 ** 2 + 0.025 ** 2;
      assertNear([mass, Ip, It], [expected, (expected * radii) / 2, (expected * (3 * radii + 0.07 ** 2)) / 12]);
    });

    it('take the largest diameter there as their bore', () => {
      const { disks } = model(`shaft main { material: steel, length: 1 m
        segment { od: 20 mm to 40 mm }, segment { od: 30 mm, layer { od: 60 mm, id: 30 mm } }, segment { od: 50 mm } }
        disk d at 0.25 m { od: 1 m, width: 1 cm, material: steel }\ndisk at node 1 { like: d }\ndisk at node 2 { like: d }\ndisk at main.end { like: d }`).machine;
      assertNear(
        disks.map(disk => disk.geometry.id),
        [0.025, 0.06, 0.06, 0.05],
      );
    });

    refuses(ROTOR, [
      ['disk at 0 { mass: 1 kg, od: 1 m }', 'conflicting-properties: od'],
      ['disk at 0 {}', 'missing-property: disk'],
      ['disk at 0 { od: 1 m }', 'missing-property: disk', /`width` and `material`/],
      ['disk at 0 { od: 40 mm, width: 1 cm, material: steel }', 'bore-too-large: 40 mm'],
      ['disk at 0 { mass: 1 kg, mass: 2 kg }', 'repeated-property: mass'],
      ['disk a at 0 { mass: 1 kg }', 'duplicate-name: a', /a bearing, on line 5/],
      ['disc at 0 { mass: 1 kg }', 'unknown-kind: disc', /`disk`/],
      ['disk at 0 { toString: 1 }', 'unknown-property: toString'],
      ['segment { length: 1 m }', 'misplaced: segment', /inside a shaft/],
      ['mass: 1 kg', 'misplaced: mass'],
      ['disk at 0 { mass: 1 kg, let a = 1 }', 'misplaced: let'],
      ['disk d at 0 { like: e }\ndisk e at 0 { like: d }', 'cycle: d', /d → e → d/],
      ['disk at 0 { like: a }', 'unknown-name: a', /is a bearing/],
    ]);
  });

  describe('locations', () => {
    const z = (location, base = ROTOR) => model(`${base}disk here at ${location} { mass: 1 kg }`).machine.disks.at(-1).at;

    it('take every form', () => {
      const forms = [
        ['0', 0],
        ['250 mm', 0.25],
        ['node 1', 1],
        ['node 2 - 1', 1],
        ['b', 1],
        ['hub.mid', 0.5],
        ['main.end - 1 dm', 0.9],
        ['a + 1 dm', 0.1],
        ['0.5 m on main', 0.5],
      ];
      for (const [location, expected] of forms) assertNear(z(location), { shaft: 'main', z: expected });
      for (const [location, expected] of [
        ['0.3 m on outer', 0.3],
        ['node 0 on outer', 0.2],
        ['outer.mid', 0.45],
      ]) {
        assertNear(z(location, TWO_SHAFTS), { shaft: 'outer', z: expected });
      }
    });

    it('meet a node exactly, however its lengths round', () => {
      assert.equal(z('0.8 m', 'shaft { material: steel, od: 5 cm, segment { length: 0.1 m }, segment { length: 0.7 m } }\n').z, 0.1 + 0.7);
    });

    it('let a segment, a disk, a probe and a value share a name', () => {
      assertNear(z('hub', `${ROTOR}let hub = 3 kg\ndisk hub at hub.mid { mass: hub }\nprobe hub at hub {}\n`).z, 0.5);
    });

    it('are all marked, those in analyses too', () => {
      const { marks: places } = model(`${ROTOR}probe at 0.1 m {}\nanalysis stability { speed: 1 Hz, applied_at: 0.2 m }
        analysis frequency_response { frequency: 1 Hz, input at 0.3 m {} }`).machine;
      assert.deepEqual(places.map(place => place.z).sort(), [0, 0.1, 0.2, 0.3, 1]);
    });

    refuses(ROTOR, [
      ['disk at 1.001 m { mass: 1 kg }', 'off-shaft: 1.001 m', /from 0 m to 1 m/],
      ['disk at -1 mm { mass: 1 kg }', 'off-shaft: -1 mm'],
      ['disk at node 2 { mass: 1 kg }', 'off-shaft: node 2', /nodes 0 to 1/],
      ['disk at node 0.5 { mass: 1 kg }', 'invalid-location: node 0.5'],
      ['disk at 0.5 { mass: 1 kg }', 'missing-unit: 0.5'],
      ['disk at 1 kg { mass: 1 kg }', 'wrong-dimension: 1 kg'],
      ['disk at main { mass: 1 kg }', 'invalid-location: main', /main\.start/],
      ['disk at a.end { mass: 1 kg }', 'invalid-location: a.end'],
      ['disk at main.middle { mass: 1 kg }', 'invalid-location: middle', /`mid`\?/],
      ['disk at mian.end { mass: 1 kg }', 'unknown-name: mian'],
      ['disk { mass: 1 kg }', 'missing-location: disk'],
      ['disk d at e { mass: 1 kg }\ndisk e at d { mass: 1 kg }', 'cycle: d'],
      ['support s at 0 { mass: 1 kg }\ndisk at 0 { mass: 1 kg }', 'invalid-location: 0'],
      ['support s { mass: 1 kg }\ndisk at s { mass: 1 kg }', 'invalid-location: s', /is a support/],
    ]);

    refuses(TWO_SHAFTS, [
      ['disk at 0.5 m { mass: 1 kg }', 'invalid-location: 0.5 m', /`on main` or `on outer`/],
      ['disk at 0.1 m on outer { mass: 1 kg }', 'off-shaft: 0.1 m on outer'],
      ['disk at a on outer { mass: 1 kg }', 'invalid-location: a on outer'],
    ]);
  });

  describe('bearings', () => {
    const bearing = (text, base = SHAFT) => withoutSources(model(base + text).machine.bearings.at(-1));

    it('fill yy from xx and beta from alpha, after `like`', () => {
      assert.deepEqual(
        bearing('bearing p at 0 { kxx: 1 N/m, cxx: 2 N*s/m, cyy: 0, k_alpha: 3 N*m/rad }\nbearing at 0 { like: p, kxx: 5 N/m }')
          .coefficients,
        { values: { kxx: 5, kyy: 5, cxx: 2, cyy: 0, k_alpha: 3, k_beta: 3 } },
      );
    });

    it('take a table', () => {
      assertNear(bearing('bearing at 0 { speed: [1000, 2000] rpm, kxx: [1, 2] MN/m, cxx: 3 N*s/m, extrapolation: extend }').coefficients, {
        values: { kxx: [1e6, 2e6], kyy: [1e6, 2e6], cxx: 3, cyy: 3 },
        table: { speeds: [1000 * RPM, 2000 * RPM], interpolation: 'pchip', extrapolation: 'extend' },
      });
    });

    it('take a geometry', () => {
      assertNear(
        bearing('bearing at 0 { type: short_journal, diameter: 0.1 m, length: 3 cm, radial_clearance: 0.1 mm, viscosity: 30 cP }').geometry,
        { type: 'short_journal', diameter: 0.1, length: 0.03, radialClearance: 1e-4, viscosity: 0.03 },
      );
      assertNear(
        bearing(
          'bearing p at 0 { type: ball, balls: 8, ball_diameter: 1 cm, load: 5 N }\nbearing at 0 { like: p, type: ' +
            'roller, rollers: 9, roller_length: 2 cm }',
        ).geometry,
        { type: 'roller', rollers: 9, rollerLength: 0.02, contactAngle: 0, load: 5 },
      );
    });

    it('stand on a support, another shaft or the ground', () => {
      const supports =
        'support base { mass: 9 kg, kxx: 1 GN/m }\nsupport top { like: base, mount: ' +
        'base }\nbearing p at 0 { kxx: 1 GN/m, mount: top }\n';
      assert.deepEqual(bearing(supports).mount, { support: 'top' });
      assert.equal(model(SHAFT + supports).machine.supports[1].mount, 'base');
      assert.equal(bearing(`${supports}bearing at 0 { like: p, mount: ground }`).mount, undefined);
      assert.deepEqual(bearing('bearing at outer.end { like: a, mount: main }', TWO_SHAFTS).mount, { shaft: 'main' });
    });

    refuses(TWO_SHAFTS, [
      ['seal at a { speed: [1, 2, 3] Hz, kxx: [1, 2] N/m }', 'table-length: [1, 2] N/m', /2 values.*3 speeds/],
      ['seal p at a { speed: [1, 2] Hz, kxx: [1, 2] N/m }\nseal at a { like: p, speed: [1, 2, 3] Hz }', 'table-length: [1, 2, 3] Hz'],
      ['seal at a { speed: [1] Hz, kxx: [1] N/m }', 'table-length: [1] Hz'],
      ['seal at a { speed: [1, 3, 2] Hz, kxx: [1, 2, 3] N/m }', 'table-order: 2'],
      ['seal at a { speed: [5, 5] Hz, kxx: [1, 2] N/m }', 'table-order: 5'],
      ['seal at a { speed: [-1, 2] Hz, kxx: [1, 2] N/m }', 'out-of-range: -1'],
      ['seal at a { kxx: [1, 2] N/m }', 'missing-property: seal', /`speed`/],
      ['seal at a { type: ball, balls: 8 }', 'missing-property: seal', /`ball_diameter`/],
      ['seal at a { viscosity: 30 cP }', 'conflicting-properties: viscosity', /short_journal/],
      ['seal at a { mount: main }', 'invalid-mount: main'],
      ['seal at a { mount: outer }', 'off-shaft: outer'],
      ['seal at a { mount: b }', 'unknown-name: b'],
      ['support p { mass: 0, mount: q }\nsupport q { mass: 0, mount: p }', 'cycle: p', /p → q → p/],
      ['support p { mass: 0, k_alpha: 0 }', 'unknown-property: k_alpha'],
    ]);
  });

  describe('couplings', () => {
    it('split a total evenly, or take a value for each hub', () => {
      const [coupling] = model(`${TWO_SHAFTS}coupling c at main.end { joins: node 0 on outer, mass: 8 kg, Ip: [1, 2] kg*m^2, It: 2 kg*m^2
        radial_stiffness: 1 N/m, angular_stiffness: 2 N*m/rad, torsional_stiffness: 4 N*m, axial_damping: 5 N*s/m }`).machine.couplings;
      assertNear(coupling, {
        name: 'c',
        hubs: [
          { at: { shaft: 'main', z: 1 }, mass: 4, Ip: 1, It: 1 },
          { at: { shaft: 'outer', z: 0.2 }, mass: 4, Ip: 2, It: 1 },
        ],
        stiffness: { radial: 1, angular: 2, axial: 0, torsional: 4 },
        damping: { radial: 0, angular: 0, axial: 5, torsional: 0 },
      });
    });

    refuses(TWO_SHAFTS, [
      ['coupling at a { joins: b }', 'invalid-coupling: b', /Both hubs/],
      [
        'shaft fast { speed_ratio: 2, segment { like: hub, material: steel } }\ncoupling at b { joins: fast.start }',
        'invalid-coupling: fast.start',
        /1 and 2/,
      ],
      ['coupling at b { joins: outer.start, mass: [1, 2, 3] kg }', 'wrong-type: [1, 2, 3] kg'],
    ]);
  });

  it('tells the units that it was written in', () => {
    assert.deepEqual(model(`${ROTOR}analysis static {}`).units, { system: 'SI', speed: 'rpm', angle: 'deg' });
    const us =
      'shaft { segment { length: 40 in, od: 2 in, material: steel } }\nseal at 0 { speed: [0, 1] rpm, ' +
      'kxx: [1, 2] lbf/in }\nprobe at 0 { angle: 1 rad }';
    assert.deepEqual(model(`${us}\nanalysis modal { speed: 0 Hz }`).units, { system: 'US', speed: 'Hz', angle: 'rad' });
  });
});
