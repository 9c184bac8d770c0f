import assert from 'node:assert/strict';
import { utils } from '@e965/xlsx';
import fc from 'fast-check';
import { readCoefficientTable } from '../../../../language/exchange/tables/coefficient-table';
import { savedForms, utf8, workbook } from './forms';

const read = (content, sheet?) => readCoefficientTable(typeof content === 'string' ? utf8(content) : content, 'b.csv', sheet);
const refuses = (content, message, sheet?) => assert.throws(() => read(content, sheet), { name: 'FileError', message });
const near = (actual, expected) => assert.ok(Math.abs(actual / expected - 1) < 1e-12, `${actual} is not ${expected}`);

// Exact by definition: NIST Special Publication 811, appendix B.
const LBF = 0.45359237 * 9.80665,
  INCH = 0.0254,
  RPM = Math.PI / 30;

describe('coefficient tables', () => {
  const columns = [
    ['Speed', 'rpm'],
    ['Kxx', 'MN/m'],
    ['Kxy', 'N/m'],
    ['Cxx', 'N*s/m'],
  ];
  const { clean, forms } = savedForms(columns, [
    [1000, 12.5, -1250000, 1500.25],
    [2000, 14.125, -2500, 1400],
    [12000, 20, 0, 950.5],
  ]);

  it('reads a clean file into SI units', () => {
    const { speeds, values, warnings } = read(clean);
    [1000, 2000, 12000].forEach((speed, i) => near(speeds[i], speed * RPM));
    assert.deepEqual(values, { kxx: [12.5e6, 14.125e6, 20e6], kxy: [-1250000, -2500, 0], cxx: [1500.25, 1400, 950.5] });
    assert.deepEqual(warnings, []);
  });

  for (const [name, bytes] of forms) {
    it(`gives the clean file's result for ${name}`, () => assert.deepEqual({ ...read(bytes), warnings: [] }, read(clean)));
  }

  it("reads any number in any country's form, or says that it is ambiguous", () => {
    const locales = ['en-US', 'de-DE', 'fr-FR', 'de-CH', 'sv-SE', 'en-IN', 'pt-BR'];
    const number = fc
      .tuple(fc.integer({ min: -1e9, max: 1e9 }), fc.nat(9), fc.nat(4))
      .map(([n, cut, places]) => Number(`${Math.trunc(n / 10 ** cut) + 0}e-${places}`));
    fc.assert(
      fc.property(fc.array(number, { minLength: 1, maxLength: 3 }), fc.constantFrom(...locales), (numbers, locale) => {
        const rows = numbers.map((n, i) => `${i + 1};${n.toLocaleString(locale, { maximumFractionDigits: 4 })}`);
        let values;
        try {
          values = read(['speed (Hz);kxy (N/m)', ...rows].join('\n')).values;
        } catch (error) {
          return assert.match(error.message, /may mean/);
        }
        assert.deepEqual(values.kxy, numbers);
      }),
      { seed: 5, numRuns: 1500 },
    );
  });

  describe('units', () => {
    const spellings = [
      ['kxx', 'lb/in', LBF / INCH],
      ['kxx', 'LBF/INCH', LBF / INCH],
      ['kxx', 'N/µm', 1e6],
      ['kxx', 'N/MM', 1e3],
      ['kxx', 'N m⁻¹', 1],
      ['kxx', '10^6 N/m', 1e6],
      ['kxx', 'x1e3 lb/in', (1e3 * LBF) / INCH],
      ['kxx', 'mN/µm', 1e3],
      ['kxx', 'N / m', 1],
      ['cxx', 'lb-s/in', LBF / INCH],
      ['cxx', 'lb-sec/in', LBF / INCH],
      ['cxx', 'Ns/m', 1],
      ['cxx', 'KNS/M', 1e3],
      ['cxx', 'N·s/m', 1],
      ['cxx', 'N s/mm', 1e3],
      ['cxx', 'N/(m/s)', 1],
      ['cxx', 'kg/s', 1],
      ['mxx', 'lb', 0.45359237],
      ['mxx', 'lb-s**2/in', LBF / INCH],
      ['mxx', 'Kg', 1],
      ['k_alpha', 'Nm/rad', 1],
      ['k_alpha', 'in-lb/rad', LBF * INCH],
      ['c_twist', 'Nms/rad', 1],
      ['k_alpha', 'N-m/deg', 180 / Math.PI],
    ];
    for (const [name, unit, factor] of spellings) {
      it(`reads ${name} in ${unit}`, () => near(read(`speed (rpm),${name} [${unit}]\n1,1`).values[name][0], factor));
    }

    for (const [heading, factor] of [
      ['RPM', RPM],
      ['speed_rpm', RPM],
      ['n [1/min]', RPM],
      ['Frequency in Hz', 2 * Math.PI],
      ['Speed / rad/s', 1],
    ]) {
      it(`reads the speed column "${heading}"`, () => near(read(`${heading},kxx (N/m)\n1,1`).speeds[0], factor));
    }

    it('reads a unit in each cell', () => assert.deepEqual(read('speed,kxx\n1 rad/s,2 kN/m\n2 rad/s,3 MN/m').values, { kxx: [2e3, 3e6] }));

    it('says which unit it took where letter case would decide', () => {
      assert.deepEqual(read('speed (rpm),kxx (mn/m)\n1,1').warnings, ['b.csv, row 1: "mn/m" is read as MN/m.']);
    });

    it('never guesses one', () => {
      refuses('title\nspeed (rpm),kxx\n1,1', /^b\.csv, row 2: the column "kxx" has no unit/);
      refuses('speed,kxx\n,N/m\n1,1', /row 1: the column "speed" has no unit/);
      refuses('speed,kxx\nrpm,N\n1,1', /row 2: "N" in the column "kxx" is not a unit of stiffness/);
      refuses('speed (1/s),kxx (N/m)\n1,1', /"1\/s" .* is not a unit of speed/);
      refuses('speed (s^-1),kxx (N/m)\n1,1', /is not a unit of speed/);
      refuses('speed (rpm),cxx (N/m s)\n1,1', /is not a unit of damping/);
      refuses('speed (rpm),kxx (x1e6)\n1,1', /row 1: the column "kxx \(x1e6\)" has no unit/);
      refuses('speed (rpm),kxx (N/m)\nrpm,lb/in\n1,1', /row 2: the column "kxx \(N\/m\)" has a second unit/);
    });
  });

  describe('numbers with two readings', () => {
    it('are refused, with both', () => {
      refuses(
        'speed (rpm);kxx (N/m)\n100;5\n200;1.234',
        /^b\.csv, row 3: "1\.234" under "kxx \(N\/m\)" may mean 1\.234 or 1234.* 1\.2340\.$/,
      );
      refuses('speed (rpm)\tkxx (N/m)\n1,000\t5', /row 2: "1,000" .* may mean 1 or 1000/);
      refuses('speed (rpm),kxx (N/m)\n100,"1,234"', /may mean 1\.234 or 1234/);
      refuses('speed (rpm);kxx (N/m)\n1;0,5\n2;0.5\n3;1.234', /row 4: .* may mean/);
    });

    it('are settled by the other numbers', () => {
      assert.deepEqual(read('speed (Hz);kxx (N/m)\n1;1.234\n2;0,5').values.kxx, [1234, 0.5]);
      assert.deepEqual(read('speed (Hz);kxx (N/m)\n1;1.234\n2;1,000,000').values.kxx, [1.234, 1e6]);
    });

    it('have a decimal point where commas part the cells', () =>
      assert.deepEqual(read('speed (Hz),kxx (N/m)\n1,1.234').values.kxx, [1.234]));

    it('are refused where a bare comma splits them', () => {
      refuses('speed (rpm),kxx (N/m)\n100,1\n200,1,500', /row 3: the row has more cells than the header/);
      refuses('speed (rpm),kxx (N/m),,\n100,1,5,', /row 2: the row has more cells/);
    });
  });

  describe('faults', () => {
    const table = rows => `speed (rpm),kxx (N/m),cxx (N*s/m)\n${rows}`;

    it('name the row and the cause', () => {
      refuses(table('1,2,3\n\n2,,3'), /row 4: the cell under "kxx \(N\/m\)" is empty/);
      refuses(table('1,2,3\n2,n/a,3'), /row 3: "n\/a" under "kxx \(N\/m\)" is not a number/);
      refuses(table('1,2,3\n#REF!,#REF!,#REF!'), /row 3: "#REF!"/);
      refuses(table('1,1e999,3'), /row 2: "1e999" .* is too large/);
      refuses(table('1,10³,3'), /row 2: "10³" .* is not a number/);
      refuses(table('1,2,3\n1,2,3'), /row 3: the speed "1" repeats that of row 2/);
      refuses(table('1,2,3\n5,2,3\n4,2,3'), /row 4: the speed "4" is out of order after row 3/);
      refuses(table('1,"2,3\n2,2,3'), /row 2: a quotation mark is not closed/);
      refuses(table(''), /row 1: there are no numbers/);
      refuses('speed (rpm),kxx (N/m),KXX (N/m)\n1,2,3', /row 1: the columns .* mean the same/);
      refuses('kxx (N/m),cxx (N*s/m)\n1,2', /row 1: the header has no speed column/);
      refuses('1,2,3', /row 1: no row from here on is a header/);
      refuses('', /the table is empty/);
      refuses(Buffer.of(1, 0, 0, 2, 3), /neither text nor an Excel workbook/);
      refuses('<html><table>', /web page/);
    });

    it('do not include falling speeds', () => assert.deepEqual(read(table('2,20,0\n1,10,0')).values.kxx, [10, 20]));

    it('warn of what is not read', () => {
      assert.deepEqual(read('speed (rpm),kxx (N/m),kxz (N/m),note\n1,2,3,hot\nChecked by QA').warnings, [
        'b.csv, row 1: the column "kxz (N/m)" is not read.',
        'b.csv, row 3: the row "Checked by QA" is taken for a remark, and not read.',
      ]);
    });
  });

  describe('workbooks', () => {
    const sheet = k => [
      ['speed (rpm)', 'kxx (N/m)'],
      [1, k],
    ];
    const two = workbook({ Notes: [['text']], Hot: sheet(1), Cold: sheet(2) });

    it('finds the one sheet with a table', () => assert.deepEqual(read(workbook({ Notes: [['text']], Data: sheet(7) })).values.kxx, [7]));

    it('takes a sheet by name, in any letter case', () => assert.deepEqual(read(two, 'cold').values.kxx, [2]));

    it('never guesses the sheet', () => {
      refuses(two, /the sheets "Hot", "Cold" all hold coefficients/);
      refuses(two, /there is no sheet "Warm". The sheets are "Notes", "Hot", "Cold"/, 'Warm');
      refuses('speed (rpm),kxx (N/m)\n1,1', /text file, so it has no sheet/, 'Hot');
    });

    it('refuses dates and error values, though Excel stores them as numbers', () => {
      const withCell = cell => workbook({ Data: Object.assign(utils.aoa_to_sheet(sheet(1)), { B2: cell }) });
      refuses(withCell({ t: 'n', v: 45413, z: 'd-mmm' }), /sheet "Data", row 2: the date under "kxx \(N\/m\)" is not a number/);
      refuses(withCell({ t: 'e', v: 7 }), /row 2: "#DIV\/0!"/);
    });

    it('names a damaged or foreign one', () => {
      refuses(two.subarray(0, 500), /damaged/);
      refuses(workbook({ Data: sheet(1) }, 'xls').subarray(0, 600), /damaged/);
      refuses(workbook({ Data: sheet(1) }, 'ods'), /Save it as \.xlsx/);
    });
  });
});
