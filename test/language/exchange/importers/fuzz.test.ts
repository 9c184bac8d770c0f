/** ROTOR_FUZZ_RUNS makes the runs longer. */
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { importFiles, needsNodes } from '../../../../language/exchange/importers/import';
import { workbook } from '../tables/forms';
import { bearing, elements, file, modelOf, rossText, xltrcSheets } from './sources';

const OPTIONS = { seed: 7, numRuns: Number(process.env.ROTOR_FUZZ_RUNS ?? 80) };

const MACHINE = {
  parameters: { alpha: 1, max_w: 500 },
  ...elements([0, 1, 3]),
  ...elements([1], { idl: 0.05, idr: 0.05, odl: 0.07, odr: 0.08, shear_method_calc: 'hutchinson' }, 'b'),
  CouplingElement_c: { n: 2, m_l: 1, m_r: 1, Ip_l: 0.1, Ip_r: 0.1, kt_x: 1e6, kt_y: 1e6, kr_z: 1e4 },
  DiskElement_d: { n: 1, m: 5, Id: 0.1, Ip: 0.2, tag: 'd' },
  PointMass_p: { n: 5, mx: 3, my: 4 },
  CylindricalBearing_j: {
    n: 3,
    speed: [100, 200],
    weight: 500,
    bearing_length: 0.03,
    journal_diameter: 0.1,
    radial_clearance: 1e-4,
    oil_viscosity: 0.1,
  },
  ...bearing('a', 0, { n_link: 5, speed: [100, 200, 300], kxx: [1e6, 2e6, 4e6] }),
  ...bearing('foot', 5),
  ...bearing(
    's',
    4,
    {
      speed: [100, 200],
      frequency: [50, 300],
      kxx: [
        [1, 2],
        [3, 4],
      ],
    },
    'SealElement',
  ),
  _shafts: { motor: { n: 0, start: 0.1, speed_ratio: 1 } },
};

const TABLES =
  'name;length (mm);od [mm];id;material\n;;;mm;\na;100,5;50;0;steel\nb;1.200;60;10;brass\n\nnode;mass (kg);Ip (kg·m²)\n1;5;0,1\n\n' +
  'node;speed (rpm);kxx (lb/in)\n0;100;5\n0;200;6\n';

const ODD_VALUES = [
  null,
  true,
  '',
  'x',
  '0,5',
  -1,
  0,
  1,
  2,
  3,
  4,
  5,
  6,
  0.5,
  1e-320,
  1e308,
  2 ** 53,
  [],
  [[]],
  [0, 0],
  [1, 2, 3],
  [[1], 2],
  {},
  { n: 1 },
  '__proto__',
];

/** A model that compiles, or a message on one line that starts with the file. */
function assertSound(source) {
  needsNodes(source);
  let text;
  try {
    text = importFiles([source]).text;
  } catch (error) {
    assert.equal(error.name, 'FileError', error.stack);
    assert.match(error.message, /^f\.\w+(, .+)?: .+\.$/);
    assert.doesNotMatch(error.reason, /undefined|\[object/);
    return;
  }
  assert.ok(modelOf(text).machine.shafts.length > 0);
}

function leaves(holder) {
  return Object.entries(holder).flatMap(([key, value]) => [[holder, key], ...(typeof value === 'object' && value ? leaves(value) : [])]);
}

function withOddValues(original, values) {
  return fc.array(fc.tuple(fc.nat(), fc.constantFrom(undefined, ...values)), { minLength: 1, maxLength: 3 }).map(changes => {
    const copy = JSON.parse(JSON.stringify(original)),
      places = leaves(copy);
    for (const [index, value] of changes) {
      const [holder, key] = places[index % places.length];
      holder[key] = structuredClone(value);
    }
    return copy;
  });
}

function withOddBytes(original) {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc.constantFrom(...'"\n,;.-[]{}=e09').map(text => Buffer.from(text)),
  );
  return fc
    .array(fc.tuple(fc.nat(original.length), piece, fc.boolean()), { minLength: 1, maxLength: 4 })
    .map(edits =>
      edits.reduce(
        (bytes, [at, added, replace]) =>
          Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + (replace ? added.length || 9 : 0))]),
        original,
      ),
    );
}

describe('the importers, fuzzed', () => {
  const originals = {
    'f.toml': rossText(MACHINE, '3.0.0'),
    'f.json': JSON.stringify(MACHINE, null, 1),
    'f.csv': TABLES,
    'f.xls': workbook(xltrcSheets(), 'xls'),
    'f.xlsx': workbook(xltrcSheets()),
  };

  for (const [name, content] of Object.entries(originals)) {
    it(`meet damaged bytes in ${name}`, () => {
      modelOf(importFiles([file(name, content)]).text);
      fc.assert(
        fc.property(withOddBytes(Buffer.from(content)), bytes => assertSound(file(name, bytes))),
        OPTIONS,
      );
    });
  }

  it('meet odd values in a ROSS model', () => {
    fc.assert(
      fc.property(withOddValues(MACHINE, ODD_VALUES), document => assertSound(file('f.json', JSON.stringify(document)))),
      { ...OPTIONS, numRuns: 3 * OPTIONS.numRuns },
    );
  });

  it('meet odd cells in an XLTRC sheet', () => {
    const rows = Object.values(xltrcSheets()).flat();
    fc.assert(
      fc.property(
        withOddValues(
          rows,
          ODD_VALUES.filter(value => typeof value !== 'object'),
        ),
        changed => assertSound(file('f.csv', changed.map(row => [row].flat().join('\t')).join('\n'))),
      ),
      OPTIONS,
    );
  });

  it("keep any tag as one disk's name", () => {
    fc.assert(
      fc.property(
        fc.array(fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: 'grapheme' }), fc.string()), { maxLength: 4 }),
        tags => {
          const disks = Object.fromEntries(tags.map((tag, i) => [`DiskElement_${i}`, { n: 0, m: 1, Id: 0, Ip: 0, tag }]));
          assert.equal(
            modelOf(importFiles([file('f.json', JSON.stringify({ ...elements([0]), ...disks }))]).text).machine.disks.length,
            tags.length,
          );
        },
      ),
      OPTIONS,
    );
  });
});
