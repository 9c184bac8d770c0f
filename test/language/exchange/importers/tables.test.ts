import assert from 'node:assert/strict';
import { needsNodes } from '../../../../language/exchange/importers/import';
import { massProperties } from '../../../../solver/model/mass';
import { savedForms, workbook } from '../tables/forms';
import { assertClose, file, imported, refuses, xltrcSheets } from './sources';

const SHAFT = file('shaft.csv', 'length (mm),od (mm),material\n200,50,steel\n300,60,steel\n');
const SHEET = [
  ['Speed', 'Kxx', 'Cxx'],
  ['rpm', 'lb/in', 'lb-s/in'],
  [1000, 5e4, 300],
  [2000, 7e4, 250],
  [3000, 8e4, 220],
];
const numbers = machine =>
  JSON.stringify(machine)
    .match(/-?\d[\d.]*(e[-+]?\d+)?/g)
    .map(Number);

describe('importing XLTRC workbooks', () => {
  const xltrc = (change = () => {}, type = 'xls') => {
    const sheets = xltrcSheets();
    change(sheets);
    return file(`m.${type}`, workbook(sheets, type));
  };

  it('reads the shaft, its materials and its added masses', () => {
    const { machine, notes } = imported(xltrc());
    // Cylinders, and a frustum: π·L·(D² + D·d + d²) / 12.
    const volume =
      (Math.PI / 4) * (0.2 * 0.05 ** 2 + 0.3 * (0.09 ** 2 - 0.01 ** 2)) + (Math.PI / 12) * 0.25 * (0.06 ** 2 + 0.06 * 0.04 + 0.04 ** 2);
    assertClose(massProperties(machine).mass, 7800 * volume + 12, 1e-9);
    assert.deepEqual(
      machine.shafts[0].segments.map(({ layers, elements }) => [layers.length, elements]),
      [
        [1, 1],
        [2, 1],
        [1, 1],
      ],
    );
    assertClose([machine.disks[0].at.z, machine.disks[0].Ip, machine.disks[0].It], [0.5, 0.1, 0.06], 1e-9);
    assert.deepEqual(notes, []);
  });

  it('gives the same machine from .xlsx, from CSV, and in US units, which it keeps', () => {
    const { machine } = imported(xltrc());
    assert.deepEqual(imported(xltrc(undefined, 'xlsx')).machine, machine);
    const csvs = Object.entries(xltrcSheets()).map(([name, rows]) => file(`${name}.csv`, rows.map(row => row.join(';')).join('\n')));
    assert.deepEqual(imported(...csvs).machine, machine);
    const us = imported(file('us.xls', workbook(xltrcSheets(true), 'xls')));
    assertClose(numbers(us.machine), numbers(machine), 1e-8);
    assert.match(us.text, /length: 7\.874015748 in/);
  });

  it('keeps stations in place over sub-elements', () => {
    const { machine, notes } = imported(xltrc(({ Model }) => Model.splice(10, 0, [1, 1, 2, 1, 0.1, 0.07, 0, 0.07, 0, 1, 1, 0])));
    assertClose(machine.disks[0].at.z, 0.6, 1e-9);
    assert.match(notes[0], /sub-element/);
  });

  it('reads a second shaft with its start and speed, and a shear constant', () => {
    const { machine } = imported(
      xltrc(({ Model, More }) => {
        Model[4].splice(0, 6, 2, 0.1, 0, 0, 'Ratio', -1.5);
        Model[4][9] = 0.5;
        Model.push([2, 4, 1, 1, 0.2, 0.2, 0.15, 0.2, 0.15, 2, 1, 0]);
        More.push([6, 1, 0, 0]);
      }),
    );
    const { name, start, speedRatio, segments } = machine.shafts[1];
    assert.deepEqual([start, speedRatio, segments[0].shear, machine.disks[1].at.shaft], [0.1, -1.5, 0.5, name]);
    assertClose(machine.disks[1].at.z, 0.3, 1e-9);
  });

  it('lists internal damping as not carried over', () =>
    assert.match(imported(xltrc(({ Model }) => (Model[3][3] = 1e-5))).notes[0], /row 4: internal damping/));

  it('names the sheet and row of a fault', () => {
    refuses(
      xltrc(({ Model }) => (Model[9][9] = 7)),
      /^m\.xls, sheet "Model", row 10: the material table has no material 7\.$/,
    );
    refuses(
      xltrc(({ Model }) => Model.splice(10, 2)),
      /row 11: element 3 of shaft 1 follows element 1/,
    );
    refuses(
      xltrc(({ Model }) => (Model[7][4] = '')),
      /row 9: the column "length" has no unit/,
    );
    refuses(
      xltrc(({ Model }) => (Model[12][4] = -1)),
      /sheet "Model", row 13: /,
    );
    refuses(
      xltrc(({ More }) => (More[3][0] = 40)),
      /sheet "More", row 4: node 39 is not on a shaft/,
    );
  });
});

describe('importing bearing sheets', () => {
  const sheet = nodes => file('b.xls', workbook({ XLUseKCM: SHEET }, 'xls'), nodes);

  it('asks where they go', () => {
    assert.deepEqual([sheet(), SHAFT, file('bad.csv', '\0\0\0')].map(needsNodes), [true, false, false]);
    refuses([SHAFT, sheet()], /^b\.xls, sheet "XLUseKCM": .* say at which nodes it goes/);
    refuses([SHAFT, sheet([3])], /node 3 is not on a shaft/);
    refuses({ ...SHAFT, nodes: [1] }, /holds no bearing table/);
  });

  it("puts one at each node, with ROSS's spline", () => {
    const {
      machine: { bearings },
      text,
    } = imported(sheet([0, 2]), SHAFT);
    assert.deepEqual(
      bearings.map(({ at }) => at.z),
      [0, 0.5],
    );
    assertClose(bearings[1].coefficients.values.kyy[0], (5e4 * 0.45359237 * 9.80665) / 0.0254, 1e-9);
    assert.deepEqual([bearings[0].coefficients.table.interpolation, bearings[0].coefficients.table.extrapolation], ['spline', 'extend']);
    assert.match(text, /like: bearing_1/);
  });

  it('pairs several sheets with their nodes', () => {
    const two = nodes => file('b.xlsx', workbook({ A: SHEET, B: SHEET.slice(0, 3) }), nodes);
    assert.deepEqual(
      imported(SHAFT, two([0, 2])).machine.bearings.map(({ coefficients }) => coefficients.table?.speeds.length),
      [3, undefined],
    );
    refuses([SHAFT, two([0])], /give one node for each/);
  });

  it('takes the nodes from a column', () => {
    const table = file('b.csv', 'name,type,node,kxx (MN/m),kyy (MN/m)\nDE,bearing,0,5,\neye,seal,1,1,2\n');
    assert.equal(needsNodes(table), false);
    assert.deepEqual(
      imported(SHAFT, table).machine.bearings.map(({ name, kind, coefficients }) => [name, kind, coefficients.values.kyy]),
      [
        ['DE', 'bearing', 5e6],
        ['eye', 'seal', 2e6],
      ],
    );
  });
});

describe('importing plain tables', () => {
  const shaft = savedForms(
    [
      ['Length', 'mm'],
      ['OD', 'mm'],
      ['ID', 'mm'],
      ['Density', 'kg/m³'],
      ['E', 'GPa'],
      ['G', 'MPa'],
      ['Axial force', 'N'],
    ],
    [
      [1250.5, 50, 0, 7850, 210, 81000, -1500],
      [300, 60.25, 12.5, 7850, 210, 81000, 0],
    ],
  );
  const disks = savedForms(
    [['Node'], ['Mass', 'kg'], ['Ip', 'kg·m²'], ['It', 'kg·m²']],
    [
      [1, 1200.5, 0.125, 0.07],
      [2, 3, 0, 0],
    ],
  );
  const machineOf = (shaftBytes, diskBytes) => imported(file('shaft.csv', shaftBytes), file('disks.csv', diskBytes)).machine;

  it('reads a shaft and its disks', () => {
    const machine = machineOf(shaft.clean, disks.clean),
      {
        length,
        layers: [{ od, id, material }],
        axialForce,
      } = machine.shafts[0].segments[0];
    assertClose(
      [length, ...od, ...id, material.density, material.E, material.G, axialForce],
      [1.2505, 0.05, 0.05, 0, 0, 7850, 210e9, 81e9, -1500],
      1e-12,
    );
    assertClose(
      machine.disks.flatMap(disk => [disk.at.z, disk.mass, disk.Ip, disk.It]),
      [1.2505, 1200.5, 0.125, 0.07, 1.5505, 3, 0, 0],
      1e-12,
    );
  });

  shaft.forms.forEach(([name, bytes], i) => {
    it(`gives the clean files' machine for ${name}`, () =>
      assert.deepEqual(machineOf(bytes, disks.forms[i][1]), machineOf(shaft.clean, disks.clean)));
  });

  it('reads several tables from one sheet, with layers, tapers and named materials', () => {
    const { machine, notes } = imported(
      file(
        'all.csv',
        `Material,Density (kg/m3),E (GPa),Poisson
My Alloy,8000,200,0.25

Element,Name,L (in),OD left (in),OD right (in),ID (in),Material
1,journal,10,2,3,0,my alloy
2,,10,3,,0,Stainless Steel
2,,10,4,,3,brass

Disk,Position (in),OD (in),Width (in),Material
fan,5,12,1,steel

Station,Mass (lb)
3,10`,
      ),
    );
    const [first, second] = machine.shafts[0].segments;
    assert.deepEqual([first.name, second.layers.map(layer => layer.material.name)], ['journal', ['stainless_steel', 'brass']]);
    assertClose(first.layers[0].material.G, 80e9, 1e-9);
    assertClose(
      [...first.layers[0].od, ...machine.disks.map(disk => disk.at.z), machine.disks[0].mass],
      [0.0508, 0.0762, 0.508, 0.127, 4.5359237],
      1e-12,
    );
    assert.deepEqual(notes, []);
  });

  it('says so when it takes steel, and when it passes over a column or a sheet', () => {
    const { notes } = imported(
      file(
        's.xlsx',
        workbook({
          Shaft: [
            ['length (m)', 'od (m)', 'runout (µm)'],
            [1, 0.05, 4],
          ],
          Costs: [[1, 2]],
        }),
      ),
    );
    assert.deepEqual(
      notes.map(note => /steel|runout|Costs/.exec(note)[0]),
      ['steel', 'runout', 'Costs'],
    );
  });

  it('does not take a row of totals for a disk', () => {
    const { machine, notes } = imported(SHAFT, file('d.csv', 'name,node,mass (kg)\n#1,0,5\n#2,1,6\nTotal,1,11'));
    assert.deepEqual(
      machine.disks.map(disk => disk.mass),
      [5, 6],
    );
    assert.deepEqual(notes, ['d.csv, row 4: the row "Total 1 11" is taken for a remark, and not read.']);
  });

  it('never guesses', () => {
    refuses(file('s.csv', 'n,length (mm),od (mm)\n2,100,50\n2,100,60'), /row 3: it has the element number of row 2.* overlap/);
    refuses(file('s.csv', 'length,od (mm)\n100,50'), /^s\.csv, row 1: the column "length" has no unit/);
    refuses(file('s.csv', 'length (mm);od (mm)\n1.250;50'), /row 2: "1\.250" .* may mean 1\.25 or 1250/);
    refuses(file('s.csv', 'length (mm),od (mm),material\n100,50,42CrMo4'), /row 2: the material "42CrMo4" is not known/);
    refuses(file('s.csv', 'element,length (mm),od (mm)\n1,100,50\n3,100,50'), /row 3: there is an element 3, but none numbered 2/);
    refuses([SHAFT, file('d.csv', 'n,m (kg),Ip (kg*m^2)\n1,5,0.1')], /d\.csv, row 1: no column says where the disks are/);
    refuses([SHAFT, file('d.csv', 'node,mass (kg)\n0.5,5')], /row 2: "0\.5" under "node" must be a whole number/);
    refuses([SHAFT, file('d.csv', 'position (m),mass (kg)\n7,5')], /d\.csv, row 2: /);
    refuses(file('s.csv', 'a,b\n1,2'), /s\.csv, row 1: no row from here on is the header of a known table/);
    refuses(file('s.csv', ''), /the file is empty/);
  });
});
