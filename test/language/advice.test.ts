import assert from 'node:assert/strict';
import { checked, EXAMPLE_MODELS, EXAMPLES, fixed, marks, model, refuses, ROTOR, SHAFT } from './models';

const rotor = (segments, rest = '') =>
  `shaft main { material: steel, ${segments} }\nbearing a at main.start { kxx: 100 MN/m }\nbearing b at main.end { like: a }\n${rest}`;

describe('advice', () => {
  for (const name of EXAMPLE_MODELS) it(`has nothing to say of ${name}`, () => assert.deepEqual(marks(EXAMPLES[name], EXAMPLES), []));

  it('has nothing to say of rotors of any size, or of common idealisations', () => {
    const good = [
      rotor(
        'segment { length: 6 mm, od: 0.4 mm }',
        'disk at 3 mm { od: 4 mm, width: 1 mm, material: titanium }\nanalysis campbell { speed: 0 to 1e6 rpm }',
      ),
      rotor('segment { length: 30 m, od: 0.9 m }, segment { length: 50 mm, od: 2 m }', 'disk at 9 m { mass: 80 tonne }').replace(
        '100 MN',
        '5 GN',
      ),
      rotor(
        'segment { length: 1 m, od: 1 cm, material: air, elements: 1 }',
        'material air { like: steel, density: 0 }\ndisk at 0.5 m { mass: 5 kg }\nanalysis modal {}',
      ),
      `${ROTOR}material sleeve { density: 7800 kg/m^3, E: 1 psi, G: 1 psi }`,
      `${ROTOR}disk at 0 { mass: 7 kg, Ip: 0.043 kg*m^2, It: 0.021 kg*m^2 }\nseal at 0 { kxx: -1 MN/m }`,
      `${SHAFT}disk at 0 { mass: 7 kg, Ip: 0.04 kg*m^2 }\nanalysis modal { motion: torsional }`,
      `${SHAFT}bearing at 0 {}\nbearing at 1 m {}\nanalysis static {}`,
      rotor('segment { length: 1.5 m, od: 5 cm, elements: 6 }', 'analysis modal { modes: 8 }'),
      'let a = [1,2,3,100]\nlet b = [1, 2,3]\nlet c = [500,900] rpm\nlet d = [50,100,200] Hz',
    ];
    for (const text of good) assert.deepEqual(marks(text), [], text);
  });

  describe('on a slip of 1000', () => {
    const SLIPS = [
      [rotor('segment { length: 1.5 m, od: 50 m }'), '50 m', '50 mm'],
      [rotor('segment { length: 1500 m, od: 50 mm }'), '1500 m', '1500 mm'],
      [rotor('segment { length: 1.5 mm, od: 50 mm }'), '1.5 mm', '1.5 m'],
      [rotor('segment { length: 1.5 m, od: 0.05 mm }'), '0.05 mm', '0.05 m'],
      [rotor('od: 80 mm, segment { length: 1 m }, segment { length: 35 m }'), '35 m', '35 mm'],
      [`${ROTOR}disk at 0 { od: 280 m, width: 70 mm, material: steel }`, '280 m', '280 mm'],
      [`${ROTOR}disk at 0 { od: 280 mm, width: 70 m, material: steel }`, '70 m', '70 mm'],
      [ROTOR.replace('10 MN/m', '1 kN/m'), '1 kN/m', '1 MN/m'],
      ['material x { density: 7.85 kg/m^3, like: steel }', '7.85 kg/m^3', '7.85 g/cm^3'],
      ['material x { density: 0, E: 210 MPa, poisson: 0.3 }', '210 MPa', '210 GPa'],
      [`${ROTOR}unbalance at 0 { magnitude: 500 kg*mm }`, '500 kg*mm', '500 g*mm'],
      [
        `${ROTOR}seal at 0 { type: short_journal, diameter: 5 cm, length: 2 cm, radial_clearance: 50 mm, viscosity: 30 cP }`,
        '50 mm',
        '50 µm',
      ],
      [`${ROTOR}analysis modal { speed: 30000 Hz }`, '30000 Hz', '30000 rpm'],
    ];
    for (const [text, slip, meant] of SLIPS) {
      it(`offers ${meant} for ${slip}`, () => {
        assert.deepEqual(marks(text), [`unlikely-value: ${slip}`]);
        assert.ok(model(text) && fixed(text)[0].includes(meant));
        assert.deepEqual(marks(fixed(text)[0]), []);
      });
    }
  });

  const TABLE = 'seal s at 0 { speed: [1000, 2000] rpm, kxx: [1, 2] MN/m }\n';

  refuses(ROTOR, [
    ['disk at 0 { mass: 7 kg, Ip: 0.5 kg*m^2, It: 0.1 kg*m^2 }', 'impossible-inertia: 0.5 kg*m^2'],
    ['disk at 0 { mass: 7 kg, Ip: 0.5 kg*m^2 }', 'impossible-inertia: 0.5 kg*m^2', /no `It`/],
    ['disk d at 0 { od: 0.2 m, width: 1 cm, material: steel }\ndisk at 0 { like: d, mass: 1 kg }', 'ignored: d'],
    ['material x { density: 0, E: 200 GPa, G: 50 GPa }', 'odd-poisson: 50 GPa'],
    ['let k = [1,5, 2,5, 3] MN/m', 'list-commas: [1,5, 2,5, 3] MN/m'],
    ['let k = [500,1,000] rpm', 'list-commas: [500,1,000] rpm'],
    ['let k = [3,600] rpm', 'list-commas: [3,600] rpm'],
    ['let k = [900, 3,600, 7200] rpm', 'list-commas: [900, 3,600, 7200] rpm'],
    ['let k = sin(30)', 'missing-unit: 30', /taken in radians/],
    ['let b = 80 mm\nprobe at b {}', 'ambiguous-name: b'],
    ['bearing c at 0 {}\nanalysis modal {}', 'no-stiffness: bearing c'],
    ['bearing c at 0 { cxx: -1 N*s/m }', 'no-stiffness: -1 N*s/m'],
    [
      'shaft pump { like: main, segment { like: hub } }\ncoupling c at b { joins: pump.start }\nanalysis modal { motion: torsional }',
      'no-stiffness: coupling c',
      /torsional_stiffness/,
    ],
    ['support s { mass: 1 kg, kxx: 1 MN/m }', 'ignored: support s'],
    ['seal at 0 { kxx: 1 N/m, interpolation: linear }', 'ignored: interpolation'],
    ['shaft pump { like: main, segment { like: hub } }', 'no-support: shaft pump'],
    [
      `${TABLE}analysis campbell map { speed: 0 to 3000 rpm }`,
      'table-extrapolated: speed: [1000, 2000] rpm',
      /`map` reads it down to 0 rpm and up to 3000 rpm/,
    ],
  ]);

  it('offers each reading of a comma in a list', () => {
    assert.deepEqual(fixed('let n = [3,600] rpm'), ['let n = [3600] rpm', 'let n = [3.600] rpm', 'let n = [3, 600] rpm']);
    assert.deepEqual(fixed('let n = [1,5, 2,5] mm'), ['let n = [1.5, 2.5] mm', 'let n = [1, 5, 2, 5] mm']);
  });

  it('puts the warning of a table where the solver puts its own', () => {
    const {
      problems: [{ span }],
      model: { machine },
    } = checked(`${ROTOR}${TABLE}analysis modal {}`);
    const { line, column, endColumn } = machine.bearings[2].coefficients.table.source;
    assert.deepEqual([line, endColumn - column], [7, span.end - span.start]);
  });

  it("reads a table at its own shaft's speed, and only in analyses that use it", () => {
    const geared = `${ROTOR.replace('material: steel', 'material: steel, speed_ratio: -2')}${TABLE}`;
    assert.deepEqual(
      marks(`${geared}analysis campbell { speed: 500 rpm to 1000 rpm }\nanalysis static {}\nanalysis modal { motion: axial }`),
      [],
    );
    assert.equal(marks(`${geared}analysis modal { speed: 1500 rpm }`).length, 1);
  });

  it('only notes a free rotor in a modal test', () => {
    const severity = analysis => checked(SHAFT + analysis).problems.map(problem => `${problem.severity} ${problem.code}`);
    assert.deepEqual(
      [severity('analysis modal {}'), severity('analysis campbell { speed: 0 to 1 Hz }')],
      [['info no-support'], ['warning no-support']],
    );
  });

  it('warns of a mesh too coarse for the modes or speeds asked, and offers one that is not', () => {
    for (const analysis of [
      'modal { modes: 8 }',
      'modal { motion: torsional }',
      'frequency_response { frequency: 900 Hz, speed: 0, input at a {} }',
    ]) {
      const text = rotor('segment { length: 1.5 m, od: 5 cm, elements: 2 }', `analysis ${analysis}`);
      assert.deepEqual([marks(text), marks(fixed(text)[0])], [['coarse-mesh: segment { length: 1.5 m, od: 5 cm, elements: 2 }'], []]);
    }
  });

  it('warns of a layer that overlaps its segment for want of a bore', () => {
    const text = rotor('segment { length: 1 m, od: 5 cm, layer { od: 8 cm } }');
    assert.deepEqual(marks(text), ['solid-layer: layer']);
    assert.match(fixed(text)[0], /layer \{ od: 8 cm, id: 5 cm \}/);
  });
});
