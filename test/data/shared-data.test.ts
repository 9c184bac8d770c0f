/** Real files of ROSS (petrobras/ross, Apache-2.0), which lie outside the project, and the figures that are stated for them. */
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readCoefficientTable } from '../../language/exchange/tables/coefficient-table';
import { toRossToml } from '../../language/exchange/exporters/ross';
import { massProperties } from '../../solver/model/mass';
import { assertClose, file, imported, modelOf, resultOf } from '../language/exchange/importers/sources';

const SHARED = fileURLToPath(new URL('../../../shared/', import.meta.url));
const data = (name, nodes?) => file(name, readFileSync(`${SHARED}data/${name}`), nodes);

const ROSS_2 = { wn: [1046.6, 1047.1, 1902.44, 1950.11], dampingRatio: [0.2692, 0.1206, 0.4759, 0.4898] };
const ROSS_FILES = {
  'compressor_example.toml': ROSS_2,
  'compressor_example.json': ROSS_2,
  'rotor_v1.toml': { wn: [1363.77, 1435.3, 1776.84, 1960.79], dampingRatio: [0.3763, 0.4709, 0.295, 0.4562] },
};
const SHAFTS = ['shaft_si.xls', 'shaft_us.xls'],
  BEARINGS = ['bearing_seal_si.xls', 'bearing_seal_us.xls'];

function assertCompressor(machine) {
  const [{ segments }] = machine.shafts;
  assertClose(massProperties(machine).mass, 246.8704, 1e-5);
  assert.deepEqual([segments.flatMap(segment => segment.layers).length, segments.length + 1, machine.disks.length], [91, 56, 7]);
}

function figuresOf(text) {
  const { modes } = resultOf(text, 'modal { speed: 1150 rad/s }');
  const { criticalSpeeds } = resultOf(text, 'campbell { speed: 315 rad/s to 1150 rad/s, modes: 4, harmonics: [0.5, 1] }');
  return [
    ...modes.flatMap(mode => [mode.wn, mode.dampingRatio]),
    ...criticalSpeeds.map(({ speed }) => speed),
    ...Object.values(resultOf(text, 'static {}').reactions),
  ];
}

describe('the files in ../shared/data', () => {
  before(function () {
    if (existsSync(`${SHARED}data`)) return;
    assert.ok(!(process.env.CI && process.env.ROTOR_REQUIRE_SHARED), '../shared/data is missing, and ROTOR_REQUIRE_SHARED asks for it.');
    console.log('\n  Skipped: the tests of real ROSS and XLTRC files need the folder ../shared/data.');
    this.skip();
  });

  it('each have a test', () =>
    assert.deepEqual(readdirSync(`${SHARED}data`).sort(), [...Object.keys(ROSS_FILES), ...SHAFTS, ...BEARINGS, 'geared.toml'].sort()));

  it('geared.toml gives two shafts of its stated mass, and a note that the teeth are left out', () => {
    const { text, machine } = imported(data('geared.toml'));
    assertClose(massProperties(machine).mass, 4950.66, 1e-5);
    assert.equal(machine.shafts.length, 2);
    assert.match(text, /without its teeth/);
  });

  for (const shaft of SHAFTS) {
    for (const bearings of BEARINGS) {
      it(`${shaft} with ${bearings} gives the reference compressor's results`, () => {
        const { text, machine } = imported(data(shaft), data(bearings, [7, 48]));
        assertCompressor(machine);
        assertClose(figuresOf(text), figuresOf(readFileSync(`${SHARED}conformance/compressor.rotor`, 'utf8')), 1e-4);
      });
    }
  }

  it('the bearing sheets can be read in place', () => {
    const [si, us] = BEARINGS.map(name => readCoefficientTable(data(name).bytes, name));
    assertClose(si.values.kxx.at(-1), 271.25e6, 1e-12);
    assertClose(Object.values(us.values).flat(), Object.values(si.values).flat(), 1e-6);
  });

  for (const [name, expected] of Object.entries(ROSS_FILES)) {
    it(`${name} gives ROSS's modes at 900 rad/s, also after an export and an import`, () => {
      const { text, machine } = imported(data(name));
      assertCompressor(machine);
      const again = imported(file('again.toml', toRossToml(modelOf(text).machine).text));
      assert.deepEqual(again.machine, machine);
      const { modes } = resultOf(text, 'modal { speed: 900 rad/s, modes: 4 }');
      for (const key of ['wn', 'dampingRatio']) {
        assertClose(
          modes.map(mode => mode[key]),
          expected[key],
          2e-3,
        );
      }
    });
  }
});
