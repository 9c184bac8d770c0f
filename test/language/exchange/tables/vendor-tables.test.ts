import assert from 'node:assert/strict';
import { CFB, utils } from '@e965/xlsx';
import fc from 'fast-check';
import { readCoefficientTable } from '../../../../language/exchange/tables/coefficient-table';
import { marks, model, ROTOR, SHAFT } from '../../models';
import { utf8, workbook } from './forms';

const read = (content, name?) => readCoefficientTable(typeof content === 'string' ? utf8(content) : content, 'b.csv', undefined, name);
const refuses = (content, message, name?) => assert.throws(() => read(content, name), { name: 'FileError', message });
const rounded = list => list.map(value => Number(value.toPrecision(12)));

// Exact by definition: NIST Special Publication 811, appendix B. 1.2e6 lb/in is 2.10e8 N/m, and 1500 lb·s/in 2.63e5 N·s/m.
const LB_PER_IN = (0.45359237 * 9.80665) / 0.0254;
const US = { kxx: [1.2e6 * LB_PER_IN, 1.3e6 * LB_PER_IN], cxx: [1500 * LB_PER_IN, 1400 * LB_PER_IN] };

/** The table is at 1000 and 3000 rpm, and has just these values and warnings. */
function gives(content, values, warnings = [], name?) {
  const table = read(content, name),
    each = all => Object.fromEntries(Object.entries(all).map(([key, list]) => [key, rounded(list)]));
  assert.deepEqual(rounded(table.speeds), rounded([1000, 3000].map(rpm => (rpm * Math.PI) / 30)));
  assert.deepEqual(each(table.values), each(values));
  assert.equal(table.warnings.length, warnings.length, table.warnings.join('\n'));
  warnings.forEach((warning, i) => assert.match(table.warnings[i], warning));
}

const merged = (rows, ranges, type = 'xlsx') =>
  workbook({ Data: Object.assign(utils.aoa_to_sheet(rows), { '!merges': ranges.split(' ').map(utils.decode_range) }) }, type);

describe('tables as vendors print them', () => {
  const HEAD = 'Speed (rpm),Kxx (lb/in),Cxx (lb-s/in)',
    FULL = '1000,1.2e6,1500\n3000,1.3e6,1400',
    SCALED = '1000,1.2,1.5\n3000,1.3,1.4';
  const K = 'Speed (rpm),Kxx (lb/in)\n1000,1.2e6\n3000,1.3e6',
    C = 'Speed (rpm),Cxx (lb-s/in)\n1000,1500\n3000,1400';
  const LAYOUTS = {
    'scales above the header': `,x10^6,x10^3\n${HEAD}\n${SCALED}`,
    'scales under the header': `${HEAD}\n,×10⁶,×10³\n${SCALED}`,
    'scales under the units': `Speed,Kxx,Cxx\nrpm,lb/in,lb-s/in\n,(x 1E6),(x 1000)\n${SCALED}`,
    'scales above the units': `Speed,Kxx,Cxx\n-,*10**6,E+03\nrpm,lb/in,lb-s/in\n${SCALED}`,
    'scales with a label': `${HEAD}\nMultiplier,1000000,1000\n${SCALED}`,
    'scales after the units': `Speed (rpm),Kxx (lb/in) x10^6,Cxx (lb-s/in x 1000)\n${SCALED}`,
    'scales before the units': `Speed (rpm),Kxx x10^6 (lb/in),Cxx (x1e3) [lb-s/in]\n${SCALED}`,
    'scales in the header and units under it': `Speed,Kxx (x1e6),Cxx x10^3\nrpm,lb/in,lb-s/in\n${SCALED}`,
    'scales in the cells': `${HEAD}\n1000,1.2×10^6,1.5 x 10^3\n3000,1.3×10⁶,1400`,
    'units above the header': `rpm,lb/in,lb-s/in\nSpeed,Kxx,Cxx\n${FULL}`,
    'a header of two rows': `Speed (rpm),Stiffness (10^6 lb/in),Damping (10^3 lb-s/in)\n,xx,xx\n${SCALED}`,
    'a title that looks like a scale': `X100\n${HEAD}\n${FULL}`,
    'a title with another unit': `Stiffness (N/m)\n${HEAD}\n${FULL}`,
    'units that begin with a number': 'Speed,Kxx,Cxx\n1000 rpm,1e6 lb/in,1000 lb-s/in\n1,1.2,1.5\n3,1.3,1.4',
    'cells that look like units': 'Speed,Kxx,Cxx\n1000 rpm,1.2e6 lb/in,1500 lb-s/in\n3000 rpm,1.3e6 lb/in,1400 lb-s/in',
    rules: `=======\n${HEAD}\n-----,-----,-----\n${FULL}\n_______`,
    'a Markdown table': `| Speed (rpm) | Kxx (lb/in) | Cxx (lb-s/in) |\n|---|--:|--:|\n| 1000 | 1.2e6 | 1500 |\n| 3000 | 1.3e6 | 1400 |`,
    'fixed width': [
      '   Speed        Kxx          Cxx',
      '   (rpm)      (lb/in)     (lb-s/in)',
      '   1000.    1.200E+06    1.500E+03',
      '   3000.    1.300E+06    1.400E+03',
    ].join('\n'),
    'fixed width with a title, scales and rules': [
      ' TILTING PAD BEARING, DRIVE END',
      '                 x10^6',
      ' Speed (rpm)  Kxx (lb/in)  Cxx (lb-s/in)',
      ' -----------  -----------  -------------',
      '       1,000         1.20        1,500.0',
      '       3,000         1.30        1,400.0',
    ].join('\n'),
    'single spaces': 'Speed (rpm) Kxx (lb/in) Cxx (lb-s/in)\n1000 1.2e6 1500\n3000 1.3e6 1400',
    'fixed width with thousands': 'rpm   Kxx lb/in   Cxx lb-s/in\n1000  1,200,000   1,500\n3000  1,300,000   1,400',
    'speeds across': 'Speed (rpm),1000,3000\nKxx (lb/in),1.2e6,1.3e6\nCxx (lb-s/in),1500,1400',
    'speeds across with a column of units': 'Title\nSpeed,rpm,1000,3000\nKxx,lb/in,1.2e6,1.3e6\n\nCxx,lb-s/in,1500,1400',
    'speeds across with their units': 'Coefficient,Unit,1000 rpm,3000 rpm\nKxx,lb/in,1.2e6,1.3e6\nCxx,lb-s/in,1500,1400',
    'speeds across in fixed width': 'Speed (rpm)     1000    3000\nKxx (lb/in)    1.2e6   1.3e6\nCxx (lb-s/in)   1500    1400',
    'blocks of stiffness and damping': `Bearing 1\nStiffness\n${K}\n\nDamping coefficients\n${C}`,
    'blocks in fixed width': `STIFFNESS\n${K}\n\nDAMPING\n${C}`.replaceAll(',', '      '),
    'blocks beside each other': 'Speed (rpm),Kxx (lb/in),,Speed (rpm),Cxx (lb-s/in)\n1000,1.2e6,,1000,1500\n3000,1.3e6,,3000,1400',
    'blocks on two sheets': workbook({ K: K.split('\n').map(row => row.split(',')), C: C.split('\n').map(row => row.split(',')) }),
    'pages that repeat the names alone': 'Speed,Kxx,Cxx\nrpm,lb/in,lb-s/in\n1000,1.2e6,1500\nSpeed,Kxx,Cxx\n3000,1.3e6,1400\nSpeed,Kxx,Cxx',
    'B for damping': `Speed (rpm),K_xx (lb/in),B_xx (lb-s/in)\n${FULL}`,
    'D for damping': `Speed,Kx,Dxx\nrpm,lb/in,lb-s/in\n${FULL}`,
    'a label for each speed': `case,${HEAD}\nidle,1000,1.2e6,1500\nrated,3000,1.3e6,1400`,
  };
  for (const [name, content] of Object.entries(LAYOUTS)) it(`reads ${name}, without a warning`, () => gives(content, US));

  it('parts numbers that Fortran runs together', () => {
    gives('  rpm  Kxx (N/m) Kxy (N/m)\n 1000  1.000E+06-2.000E+05\n 3000  3.000E+06-4.000E+05', { kxx: [1e6, 3e6], kxy: [-2e5, -4e5] });
  });

  it('never shifts the numbers of a printout into a gap', () => {
    refuses('  rpm   Kxx (N/m)   Kyy (N/m)\n 1000       1.0e6       2.0e6\n 3000                   4.0e6', /row 3: .*Kxx.* is empty/);
    refuses('  rpm               Kxx (N/m)\n 1000       1.0e6       2.0e6\n 3000       3.0e6       4.0e6', /column B .* no heading/);
  });

  describe('with a doubtful scale', () => {
    it('gives both readings of a negative power', () => {
      for (const heading of ['Kxx x10^-6 N/m', 'Kxx (N/m) ×10⁻⁶', 'Kxx (x1e-6 N/m)', 'Kxx (10^-6 N/m)']) {
        refuses(`Speed (rpm),${heading}\n1000,1.2`, /may mean 1\.2e6 N\/m or 1\.2e-6 N\/m/);
      }
      refuses(',x10^-6\nSpeed (rpm),Kxx (N/m)\n1000,1.2', /row 1: .* may mean 1\.2e6 N\/m or 1\.2e-6 N\/m/);
    });

    it('reads a negative power that is a part of a unit', () => {
      gives('rpm,Kxx (10^-3 N/µm),Mxx (x10^-3 kg)\n1000,1,2\n3000,3,4', { kxx: [1e3, 3e3], mxx: [2e-3, 4e-3] });
    });

    it('refuses one that may span more columns, or that no column has', () => {
      refuses(',x10^6,\nrpm,Kxx (N/m),Kyy (N/m)\n1000,1,2', /"Kxx \(N\/m\)" alone, or of "Kyy \(N\/m\)" too/);
      gives(',x10^6,x1\nrpm,Kxx (N/m),Kyy (N/m)\n1000,1,2\n3000,3,4', { kxx: [1e6, 3e6], kyy: [2, 4] });
      refuses(`All stiffness values x 10^6\n${HEAD}\n${SCALED}`, /row 1: .* gives a scale/);
      refuses(`${HEAD}\n${SCALED}\n\nNote: coefficients in thousands`, /row 5: .* gives a scale/);
      refuses(`,x10^6\nrpm,Kxx (10^3 N/m)\n1000,1`, /two scales/);
      refuses(`,x10^6\nrpm,Kxx (N/m)\n1000,1\nrpm,Kxx (N/m)\n3000,2`, /row 4: .* but none here/);
      gives(`Shaft 50 x 1000 mm\n${HEAD}\n${FULL}`, US);
    });
  });

  describe('in a workbook', () => {
    for (const type of ['xlsx', 'xls']) {
      it(`reads merged cells in .${type}`, () => {
        const rows = [
          ['Speed (rpm)', 'Stiffness (MN/m)', null, 'Cxx (N s/m)'],
          [null, 'Kxx', 'Kyy'],
          [1000, 1, 2, 5],
          [3000, 3],
        ];
        gives(merged(rows, 'A1:A2 B1:C1 D1:D2 B4:C4 D3:D4', type), { kxx: [1e6, 3e6], kyy: [2e6, 3e6], cxx: [5, 5] });
        const scaled = [
          [null, 'x10^6'],
          ['Speed', 'Kxx', 'Kyy'],
          ['rpm', 'N/m'],
          [1000, 1, 2],
          [3000, 3, 4],
        ];
        gives(merged(scaled, 'B1:C1 B3:C3', type), { kxx: [1e6, 3e6], kyy: [2e6, 4e6] });
      });
    }

    const withFormulas = (cell, calculation = '') => {
      const archive = CFB.read(
        workbook({
          Data: [
            ['rpm', 'kxx (N/m)', 'kyy (N/m)'],
            [1000, 1, 7],
            [3000, 1, 7],
          ],
        }),
        { type: 'buffer' },
      );
      const change = (path, from, to) =>
        CFB.utils.cfb_add(archive, path, Buffer.from(Buffer.from(CFB.find(archive, path).content).toString().replaceAll(from, to)));
      change('/xl/worksheets/sheet1.xml', '<v>7</v>', cell);
      change('/xl/workbook.xml', '</workbook>', `${calculation}</workbook>`);
      return CFB.write(archive, { fileType: 'zip', type: 'buffer' });
    };

    it('refuses formulas with no saved values', () => {
      const message = /row 2: the formula under "kyy \(N\/m\)" has no saved value/;
      for (const cell of ['<f>B2*2</f><v />', '<f>B2*2</f>', '<f>B2*2</f><v></v>', '<f t="shared" si="0"/>']) {
        refuses(withFormulas(cell), message);
      }
      refuses(withFormulas('<f>B2*2</f><v>0</v>', '<calcPr fullCalcOnLoad="1"/>'), message);
      gives(withFormulas('<f>B2*2</f><v>2</v>', '<calcPr fullCalcOnLoad="1"/>'), { kxx: [1, 1], kyy: [2, 2] });
      gives(withFormulas('<f>B2*0</f><v>0</v>'), { kxx: [1, 1], kyy: [0, 0] });
    });

    it('names another sheet that has numbers', () => {
      const Data = `${HEAD}\n${FULL}`.split('\n').map(row => row.split(','));
      gives(workbook({ Oil: [['cSt', 32]], Data }), US, [/sheet "Oil": its numbers/]);
    });
  });

  describe('with several bearings', () => {
    const OTHER = '1000,5,6\n3000,7,8',
      rows = (name, text) => text.replace(/^/gm, `${name},`);
    const SHEETS = {
      'titles and repeated headers': [`Bearing 1\n${HEAD}\n${OTHER}\n\nBearing 2\n${HEAD}\n${FULL}`, 'Bearing 2'],
      'titles under one header': [`${HEAD}\nDrive end\n${OTHER}\nFree end\n${FULL}`, 'Free end'],
      'repeated headers alone': [`${HEAD}\n${OTHER}\n${HEAD}\n${FULL}`, '2'],
      'speeds that start again': [`${HEAD}\n${OTHER}\n${FULL}`, '2'],
      'a column of names': [`Name,${HEAD}\n${rows('DE', OTHER)}\n${rows('NDE', FULL)}`, 'NDE'],
      'names on first rows': [`,${HEAD}\nleft,1000,5,6\n,3000,7,8\nright,1000,1.2e6,1500\n,3000,1.3e6,1400`, 'right'],
      'rows sorted by speed': [`Brg,${HEAD}\n1,1000,5,6\n2,1000,1.2e6,1500\n1,3000,7,8\n2,3000,1.3e6,1400`, '2'],
      'speeds that happen to go on': [`Bearing,${HEAD}\nA,100,5,6\nA,300,7,8\n${rows('B', FULL)}`, 'B'],
      'titles over speeds that go on': [`Bearing A\n${HEAD}\n100,5,6\n300,7,8\nBearing B\n${HEAD}\n${FULL}`, 'Bearing B'],
      'two blocks each': [['Left', K.replace('1.2e6', '5'), 'Right', K, 'Right', C, 'Left', C.replace('1500', '6')].join('\n'), 'Right'],
      'columns beside each other': [`,Left,,Right\n${HEAD},Kxx (lb/in),Cxx (lb-s/in)\n1000,5,6,1.2e6,1500\n3000,7,8,1.3e6,1400`, 'Right'],
      'speeds across': ['One\nrpm,1000,3000\nKxx (N/m),1,2\nTwo\nrpm,1000,3000\nKxx (lb/in),1.2e6,1.3e6\nCxx (lb-s/in),1500,1400', 'Two'],
    };
    for (const [layout, [content, name]] of Object.entries(SHEETS)) {
      it(`counts them and picks one, by ${layout}`, () => {
        refuses(content, new RegExp(`there are 2 bearings or cases here: .*, "${name}" .* table: "`));
        gives(content, US, [], name.toLowerCase());
        refuses(content, /no table is named "9"\. Here are /, '9');
      });
    }

    it('refuses blocks at different speeds', () => refuses(`${K}\n${C.replace('3000', '4000')}`, /row 4: these speeds differ/));

    it('takes `table` from a model', () => {
      const files = { 'b.csv': `DE\nrpm,kxx (MN/m)\n1000,1\nNDE\nrpm,kxx (MN/m)\n1000,2` };
      const text = `${SHAFT}bearing a at 0 { coefficients: "b.csv", table: "DE" }\nbearing b at 1 m { like: a, table: "NDE" }`;
      assert.deepEqual(
        model(text, files).machine.bearings.map(({ coefficients }) => coefficients.values.kxx),
        [1e6, 2e6],
      );
      assert.deepEqual(marks(`${ROTOR}seal at 0 { kxx: 1 N/m, table: "DE" }`), ['ignored: table']);
    });
  });

  describe('with other names', () => {
    it('takes W for a load beside the speed', () => {
      gives('rpm,W (Lbf),Kxx (Lbf/in),Cxx (Lbf-s/in)\n1000,500,1.2e6,1500\n3000,500,1.3e6,1400', US, [/"W \(Lbf\)" is not read/]);
      gives('Speed,W,Kxx,Cxx\nrpm,lbf,lb/in,lb-s/in\n1000,500,1.2e6,1500\n3000,500,1.3e6,1400', US, [/"W" is not read/]);
    });

    it('takes no B or D for damping where that is a ratio, or there is a C', () => {
      gives('rpm,Kxx (N/m),Bxx\n1000,1,2\n3000,3,4', { kxx: [1, 3] }, [/"Bxx" is not read/]);
      gives('rpm,Cxx (N s/m),Dxx (N s/m)\n1000,1,2\n3000,3,4', { cxx: [1, 3] }, [/"Dxx \(N s\/m\)" is not read/]);
    });

    it('says how it takes numbered axes', () => {
      gives('rpm,K11 (N/m),K12 (N/m)\n1000,1,2\n3000,3,4', { kxx: [1, 3], kxy: [2, 4] }, [/1 is read as x .* 2 as y/]);
      gives('rpm,Khh (N/m),Kvv (N/m)\n1000,1,2\n3000,3,4', { kxx: [1, 3], kyy: [2, 4] }, [/h is read as x .* v as y/]);
    });

    it('refuses the axes of a shaft along x or y', () => {
      refuses('rpm,Kyy (N/m),Kyz (N/m),Kzy (N/m),Kzz (N/m)\n1000,1,2,3,4', /z may be the shaft's axis.* a shaft along x/);
      refuses('rpm,Kxx (N/m),Kxz (N/m),Kzx (N/m),Kzz (N/m)\n1000,1,2,3,4', /a shaft along y/);
      gives('rpm,Kyy (N/m),Kzz (N/m)\n1000,1,2\n3000,3,4', { kyy: [1, 3], kzz: [2, 4] }, [/"Kzz \(N\/m\)" is read as axial/]);
      gives('rpm,Kxx (N/m),Kzz (N/m)\n1000,1,2\n3000,3,4', { kxx: [1, 3], kzz: [2, 4] });
    });
  });

  describe('with numbers or headings left over', () => {
    it('refuses numbers under no heading among the columns', () => {
      refuses('Speed (rpm)\t\tKxx (N/m)\tKyy (N/m)\n1000\t1.1e6\t2.2e6', /column B \("1\.1e6", …\) have no heading, and "Kyy/);
      refuses('rpm,Kxx (N/m),,Cxx (N s/m)\n1000,5,6,7', /column C .* have no heading/);
    });

    it('warns of those beside them', () => {
      gives(`,${HEAD}\n0,1000,1.2e6,1500\n1,3000,1.3e6,1400`, US, [/column A \("0", …\) have no heading/]);
    });

    it('reads the numbers as they stand where a scale or a name is unlikely to bear on them', () => {
      gives('K values x 10^6\nrpm,Kxx (MN/m)\n1000,1\n3000,2', { kxx: [1e6, 2e6] }, [/is not applied/]);
      gives(`Oil,32\n,1000\n${HEAD}\n${FULL}`, US, [/"Oil 32", "1000"/]);
      gives(`Bearing,${HEAD}\ncold,1000,1.2e6,1500\nhot,3000,1.3e6,1400`, US, [/all are read as one table/]);
    });

    it('warns of a heading with no values', () => gives(`${HEAD},Kyy (lb/in)\n${FULL}`, US, [/"Kyy \(lb\/in\)" has no values/]));

    it('warns of numbers above and below the table', () => {
      gives(`Load,500,lbf\nClearance = 0.004 in\n${HEAD}\n${FULL}\n\nPeak temperature,85`, US, [
        /row 1: .* "Load 500 lbf", "Clearance = 0\.004 in" \(row 2\)/,
        /row 7: the row "Peak temperature 85"/,
      ]);
    });
  });

  it('uses each number of a file, or names it in a message', () => {
    const options = fc.record({
      delimiter: fc.constantFrom(',', ';', '\t', ' ', 'xlsx'),
      layout: fc.constantFrom('plain', 'across', 'blocks', 'pages', 'twice'),
      headings: fc.shuffledSubarray(['Kxx (N/m)', 'Kyy (N/m)', 'Kxy (N/m)', 'Bxx (N-s/m)', 'Cyy (N-s/m)', 'Load (N)', ''], {
        minLength: 2,
      }),
      extras: fc.subarray(['title', 'preamble', 'footer', 'rule', 'side', 'empty']),
      count: fc.integer({ min: 2, max: 4 }),
    });
    let accepted = 0;
    fc.assert(
      fc.property(options, ({ delimiter, layout, headings, extras, count }) => {
        // Each number is unique. One in a column counts as named if the column's heading or first number is.
        const numbers = [],
          has = extra => extras.includes(extra),
          speeds = [10, 20, 30, 40].slice(0, count);
        const fresh = (...names) => numbers[numbers.push({ value: 7001 + numbers.length, names }) - 1].value;
        const block = (names, at) => {
          const first = numbers.length + 7001,
            rows = at.map(speed => [speed, ...names.map((name, i) => fresh(name || first + i))]);
          return [
            ['Speed (rad/s)', ...names, ...(has('empty') ? ['Mxx (kg)'] : [])],
            ...(has('rule') ? [['-----', '-----']] : []),
            ...rows,
          ];
        };
        const body = {
          plain: () => block(headings, speeds),
          across: () =>
            block(headings, speeds)
              .filter(([cell]) => cell !== '-----')
              .reduce(
                (turned, row) => turned.map((cells, i) => [...cells, row[i] ?? '']),
                ['', ...headings].map(() => []),
              ),
          blocks: () => [...block(headings.slice(0, 1), speeds), [], ...block(headings.slice(1), speeds)],
          pages: () => [...block(headings, speeds.slice(0, 1)), ...block(headings, speeds.slice(1))],
          twice: () => [...block(headings, speeds), ...block(headings, speeds)],
        }[layout]();
        const rows = [
          ...(has('title') ? [['Pump bearing']] : []),
          ...(has('preamble') ? [['Clearance', fresh()]] : []),
          ...body,
          ...(has('side') ? [[...body.at(-1).map(() => ''), '', fresh()]] : []),
          ...(has('footer') ? [[], ['Flow', fresh()]] : []),
        ];
        const line = row => (delimiter === ' ' ? row.map(cell => String(cell).padStart(16)).join('') : row.join(delimiter));
        let table;
        try {
          table = read(delimiter === 'xlsx' ? workbook({ Data: rows }) : rows.map(line).join('\n'));
        } catch (error) {
          return assert.equal(error.name, 'FileError', error.stack);
        }
        accepted++;
        const used = Object.values(table.values).flat(),
          said = table.warnings.join('\n');
        for (const { value, names } of numbers) {
          const named = [value, ...names].some(name => said.includes(name));
          assert.ok(used.includes(value) || named, `${value} in\n${rows.map(line).join('\n')}\n${said}`);
        }
      }),
      { seed: 11, numRuns: 500 },
    );
    assert.ok(accepted > 150, `only ${accepted} were read`);
  });
});
