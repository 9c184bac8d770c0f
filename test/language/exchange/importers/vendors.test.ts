/** Tables as vendors print them. Expected places are sums of the shaft's lengths; weights follow from standard gravity. */
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { utils, write } from '@e965/xlsx';
import { workbook } from '../tables/forms';
import { assertClose, bearing, elements, file, imported, refuses, rossFile, xltrcSheets } from './sources';

const SHAFT = 'length (mm),od (mm),material\n100,50,steel\n200,60,steel\n300,70,steel\n';
const numbered = (word, first) =>
  `${word},length (mm),od (mm),material\n${[100, 200, 300, 100].map((length, i) => `${first + i},${length},50,steel\n`).join('')}`;
const csv = (...tables) => file('m.csv', tables.join('\n'));
const mm = parts => parts.map(({ at }) => Math.round(at.z * 1e6) / 1e3);
const summary = ({ machine }) => machine.bearings.map(({ name, at, coefficients }) => [name, mm([{ at }])[0], coefficients.values.kxx]);
const [POUND, INCH, G] = [0.45359237, 0.0254, 9.80665];

describe('the count of nodes in plain tables', () => {
  for (const word of ['node', 'station']) {
    for (const first of [0, 1, 101]) {
      it(`follows a shaft whose ${word}s begin at ${first}, in one file, in several, and over sheets`, () => {
        const tables = [
          numbered(word, first),
          `${word},mass (kg)\n${first + 2},12\n`,
          `${word},kxx (MN/m)\n${first},20\n${first + 3},20\n`,
        ];
        const sheets = Object.fromEntries(
          tables.map((table, i) => [
            `S${i}`,
            table
              .trim()
              .split('\n')
              .map(row => row.split(',')),
          ]),
        );
        const several = tables.map((table, i) => file(`${i}.csv`, table)).reverse();
        for (const files of [[csv(...tables)], several, [file('m.xlsx', workbook(sheets))]]) {
          const { machine, notes } = imported(...files);
          assert.deepEqual([mm(machine.bearings), mm(machine.disks)], [[0, 600], [300]]);
          assert.equal(
            notes.some(note => note.includes(`taken to count from ${first},`)),
            word === 'station' || first > 0,
          );
        }
      });
    }
  }

  it('is shown by a node at an end, or by a position beside it', () => {
    assert.deepEqual(mm(imported(csv(SHAFT, 'node,mass (kg)\n2,5', 'node,kxx (N/m)\n1,5\n4,5')).machine.disks), [100]);
    assert.deepEqual(mm(imported(csv(SHAFT, 'station,mass (kg)\n0,5\n2,5')).machine.disks), [0, 300]);
    assert.deepEqual(mm(imported(csv(numbered('element', 1), 'node,z (mm),mass (kg)\n2,100,5')).machine.disks), [100]);
  });

  it('is the customary one, with a note, where the shaft has no numbers', () => {
    const { machine, notes } = imported(csv(SHAFT, 'node,mass (kg)\n2,5'));
    assert.deepEqual(mm(machine.disks), [300]);
    assert.match(notes.join(), /count from 0, so node 2 is 300 mm from the shaft's left end\. If they count from 1/);
  });

  it('is an error with both readings where the tables disagree or leave it open', () => {
    refuses(csv(numbered('element', 1), 'node,mass (kg)\n2,5'), /node 2 is 300 mm .* from 0, and 100 mm .* if from 1/);
    refuses(csv(SHAFT, 'node,mass (kg)\n0,5\n4,5'), /node 4 and node 0 cannot both be on the shaft/);
    refuses(csv(numbered('node', 1), 'node,mass (kg)\n0,5'), /row 8: node 0 is not on a shaft\. The nodes run from 1 to 5\./);
    refuses(csv(numbered('node', 1), 'node,z (mm),mass (kg)\n2,300,5'), /puts it 100 mm .* its position 300 mm/);
    refuses(csv(numbered('node', 0), 'node,station,mass (kg)\n2,5,5'), /different places/);
  });

  it('takes a last station without a length for the end', () => {
    const { machine } = imported(csv(`${numbered('station', 1)}5,0,50,steel\n`, 'station,mass (kg)\n5,5'));
    assert.deepEqual([machine.shafts[0].segments.length, mm(machine.disks)], [4, [700]]);
  });

  it('says that nodes given beside a sheet count from 0', () => {
    const { machine, notes } = imported(csv(numbered('node', 1)), file('b.csv', 'speed (rpm),kxx (N/m)\n1,5', [1]));
    assert.deepEqual(mm(machine.bearings), [100]);
    assert.match(notes.join(), /count from 0, though the shaft's table counts from 1/);
  });
});

describe('places by position', () => {
  it('are read for bearings and disks, also between nodes', () => {
    const { machine } = imported(csv(SHAFT, 'name,position (mm),kxx (MN/m)\nDE,0,20\nNDE,600,20\n', 'z (in),mass (kg)\n10,5'));
    assert.deepEqual([mm(machine.bearings), mm(machine.disks)], [[0, 600], [254]]);
    refuses(csv(SHAFT, 'position (mm),kxx (MN/m)\n700,20'), /row 7: /);
  });

  it('are not taken from a column of words or of part numbers', () => {
    const result = imported(csv(SHAFT, 'Location,node,kxx (N/m)\nDE,0,1\n', 'Position,node,mass (kg)\n7,1,5'));
    assert.deepEqual([summary(result), mm(result.machine.disks)], [[['DE', 0, 1]], [100]]);
    assert.match(result.notes.join(), /"Position" has no unit of length, and is not read/);
  });

  it("share the datum of the positions in the shaft's table", () => {
    const shaft = (a, b) => `z (mm),length (mm),od (mm)\n${a},100,50\n${b},${b - a === 100 ? 200 : 300},50\n`;
    assert.deepEqual(mm(imported(csv(shaft(1000, 1100), 'z (mm),mass (kg)\n1050,5')).machine.disks), [50]);
    assert.deepEqual(mm(imported(csv(shaft(100, 400), 'z (mm),mass (kg)\n50,5')).machine.disks), [50]);
    refuses(csv('z (mm),length (mm),od (mm)\n500,100,50\n600,100,50\n', 'z (mm),mass (kg)\n550,5'), /begin at 500 mm or at 400 mm/);
  });

  it('count from the left end of an XLTRC shaft that does not start at 0', () => {
    const sheets = xltrcSheets();
    sheets.Model[3][1] = 0.1;
    assert.deepEqual(mm(imported(file('m.xlsx', workbook(sheets)), csv('z (mm),kxx (N/m)\n50,5')).machine.bearings), [150]);
  });
});

describe('several bearings in a table', () => {
  const TWO = [
    ['DE', 0, [1e6, 2e6, 3e6]],
    ['NDE', 600, [5e6, 6e6, 7e6]],
  ];
  const table = labels =>
    `name,node,speed (rpm),kxx (MN/m)\n${labels.map((label, i) => `${label},${1000 * ((i % 3) + 1)},${i < 3 ? i + 1 : i + 2}\n`).join('')}`;
  const layouts = {
    'a name on its first row only': ['DE,0', ',0', ',0', 'NDE,3', ',3', ',3'],
    'a name and a node on the first row only': ['DE,0', ',', ',', 'NDE,3', ',', ','],
    'a node on its first row only': ['DE,0', 'DE,', 'DE,', 'NDE,3', 'NDE,', 'NDE,'],
    'a name on its middle row': [',0', 'DE,0', ',0', ',3', 'NDE,3', ',3'],
    'ditto marks': ['DE,0', '〃,〃', '〃,〃', 'NDE,3', '〃,〃', '〃,〃'],
  };
  for (const [name, labels] of Object.entries(layouts)) {
    it(`are two with three speeds each, with ${name}`, () => assert.deepEqual(summary(imported(csv(SHAFT, table(labels)))), TWO));
  }

  it('may share a node, with a note', () => {
    const { machine, notes } = imported(csv(SHAFT, table(['a,0', ',', ',', 'b,0', ',', ','])));
    assert.deepEqual(
      machine.bearings.map(({ coefficients }) => coefficients.values.kxx),
      TWO.map(each => each[2]),
    );
    assert.match(notes.join(), /side by side/);
  });

  it("are refused where a row's bearing is in doubt", () => {
    refuses(csv(SHAFT, table([',0', 'a,0', ',0', ',0', 'b,0', ',0'])), /may belong to "a", or be a bearing of its own/);
    refuses(csv(SHAFT, table(['a,0', ',', ',', 'b,', ',', ','])), /the cell under "node" is empty/);
  });

  const block = (title, column, ...rows) => `${title}\nSpeed (rpm),${column}\n${rows.join('\n')}\n`;
  const sheet = (nodes, ...blocks) => [csv(SHAFT), file('b.csv', blocks.join('\n'), nodes)];

  it('may stand one under the other, and take a node each', () => {
    const blocks = [block('Bearing 1', 'Kxx (N/m)', '1000,1', '3000,2'), block('Bearing 2', 'Kxx (N/m)', '4000,3', '5000,4')];
    assert.deepEqual(summary(imported(...sheet([0, 3], ...blocks))), [
      ['bearing_1', 0, [1, 2]],
      ['bearing_2', 600, [3, 4]],
    ]);
    refuses(sheet([0], ...blocks), /2 bearings, "Bearing 1", "Bearing 2": give one node for each/);
  });

  it('may stand side by side, under plain titles, or with their speeds across the columns', () => {
    const forms = [
      'DE,,,NDE,\nSpeed (rpm),Kxx (N/m),,Speed (rpm),Kxx (N/m)\n1000,1,,1000,3\n3000,2,,3000,4',
      'Speed,Kxx\nrpm,N/m\nDE\n1000,1\n3000,2\nNDE\n1000,3\n3000,4',
      'DE\nSpeed (rpm),1000,3000\nKxx (N/m),1,2\n\nNDE\nSpeed (rpm),1000,3000\nKxx (N/m),3,4',
    ];
    for (const form of forms)
      assert.deepEqual(
        summary(imported(...sheet([0, 3], form))),
        [
          ['DE', 0, [1, 2]],
          ['NDE', 600, [3, 4]],
        ],
        form,
      );
  });

  it('may have their names and nodes in merged cells', () => {
    const book = utils.book_new(),
      rows = table(layouts['a name and a node on the first row only']).trim().split('\n');
    const merges = ['A2:A4', 'B2:B4', 'A5:A7', 'B5:B7'].map(utils.decode_range);
    const cells = utils.aoa_to_sheet(rows.map(row => row.split(',').map(cell => cell || null)));
    utils.book_append_sheet(book, { ...cells, '!merges': merges }, 'B');
    assert.deepEqual(summary(imported(csv(SHAFT), file('b.xlsx', write(book, { type: 'buffer', bookType: 'xlsx' })))), TWO);
  });

  it('take the scales above their own header, under another table', () => {
    for (const scale of ['x10^6', '1e6']) {
      assert.deepEqual(summary(imported(csv(SHAFT, `,,${scale}\nname,node,kxx (N/m)\na,0,210`))), [['a', 0, 2.1e8]]);
    }
  });

  it('are not mistaken for the pages of one, or for its stiffness and its damping', () => {
    const pages = sheet([0, 3], block('Page 1', 'Kxx (N/m)', '1000,1', '2000,2'), block('Page 2', 'Kxx (N/m)', '3000,3'));
    assert.deepEqual(
      summary(imported(...pages)).map(each => each[2]),
      [
        [1, 2, 3],
        [1, 2, 3],
      ],
    );
    const blocks = sheet([0, 3], block('Stiffness', 'Kxx (N/m)', '1000,1', '2000,2'), block('Damping', 'Cxx (N*s/m)', '1000,3', '2000,4'));
    const both = imported(...blocks).machine.bearings.map(({ coefficients: { values } }) => [values.kxx, values.cxx]);
    assert.deepEqual(both, [
      [
        [1, 2],
        [3, 4],
      ],
      [
        [1, 2],
        [3, 4],
      ],
    ]);
  });
});

describe('seals in tables', () => {
  const kinds = ({ machine }) => Object.fromEntries(machine.bearings.map(({ name, kind }) => [name, kind]));

  it('are known by their type and by the heading of their names', () => {
    const result = imported(
      csv(
        SHAFT,
        'name,node,type,kxx (MN/m)\nde,0,tilting pad,20\nnde,3,tilting pad,20\nbalance,2,labyrinth,1\n',
        'seal,node,kxx (MN/m),kxy (MN/m)\neye,1,1,0.5\n',
      ),
    );
    assert.deepEqual(kinds(result), { de: 'bearing', nde: 'bearing', balance: 'seal', eye: 'seal' });
    assert.deepEqual(
      result.notes.map(note => /taken for a seal, by its type "labyrinth"/.test(note)),
      [true],
    );
  });

  const types = {
    seal: ['Honeycomb', 'damper seal', 'pocket damper', 'throttle bushing', 'hole-pattern', 'WearRing', 'LABY2', 'balance_piston'],
    bearing: ['sealed ball', 'bushing bearing', 'squeeze film damper', 'TPJB', 'thrust'],
  };
  for (const [kind, words] of Object.entries(types)) {
    it(`tell the words for a ${kind}, as a type, a name, a title or a sheet's name`, () => {
      for (const word of words) {
        const sources = [
          csv(`type,node,kxx (N/m)\n${word},0,1`),
          csv(`name,node,kxx (N/m)\n${word},0,1`),
          csv(`${word}\nnode,kxx (N/m)\n0,1`),
          file(
            't.xlsx',
            workbook({
              [word]: [
                ['node', 'kxx (N/m)'],
                [0, 1],
              ],
            }),
          ),
        ];
        for (const source of sources) {
          const { machine, notes } = imported(file('s.csv', SHAFT), source);
          assert.deepEqual([machine.bearings[0].kind, notes.some(note => /does not say/.test(note))], [kind, false], word);
        }
      }
    });
  }

  it('follow the title of their own table', () => {
    const result = imported(csv(SHAFT, 'Seals\nname,node,kxx (N/m)\na,1,1\n', 'Bearings\nname,node,kxx (N/m)\nb,0,1\n'));
    assert.deepEqual(kinds(result), { a: 'seal', b: 'bearing' });
  });

  it('stay apart from a bearing at their node whose speeds they go on from', () => {
    const table = (a, b) => `node,speed (rpm),kxx (N/m)\n0,${a},1\n0,${b},2\n`;
    assert.deepEqual(Object.values(kinds(imported(csv(SHAFT, table(1, 2), `Seal\n${table(3, 4)}`)))), ['bearing', 'seal']);
  });

  it('may hide among bearings, so a guess is named', () => {
    assert.match(imported(csv(SHAFT, 'type,node,kxx (N/m)\nXK7,0,1')).notes.join(), /the type "XK7" does not say whether this is a seal/);
    assert.match(imported(csv(SHAFT, 'Bearings and seals\nnode,kxx (N/m)\n0,1')).notes.join(), /does not say whether this is a seal/);
  });
});

describe('disks by their weight', () => {
  const disk = table => {
    const {
      machine: {
        disks: [{ mass, Ip, It }],
      },
    } = imported(csv(SHAFT, table));
    return [mass, Ip, It];
  };
  const US = [50 * POUND, 400 * POUND * INCH ** 2, 220 * POUND * INCH ** 2];
  const cases = [
    ['station,Weight (lbf),Ip (lb-in^2),It (lb-in^2)\n2,50,400,220', US],
    ['station,W (lbf),Jp (lb-in^2),Jt (lb-in^2)\n2,50,400,220', US],
    ['station,Wt (lb),Polar WR² (lbf·in²),Transverse WR^2 (lbf-in2)\n2,50,400,220', US],
    ['station,Weight,WR2,It\n,N,Nm2,N·m²\n2,500,4,2', [500 / G, 4 / G, 2 / G]],
    ['station,Weight (kN),GD² (kgf·m²),It (kg*m^2)\n2,2,8,1', [2000 / G, 2, 1]],
    ['station,Weight (kgf),Ip (N*m*s^2),It\n2,12,3,2 N*m^2', [12, 3, 2 / G]],
    ['station,Weight (N),Ip (kg*m^2),It (kg*m^2)\n2,1.2×10^3,3,1', [1200 / G, 3, 1]],
    ['station,Weight (N),Ip (lbf-in-s^2),It (kg*m^2)\n2,12 kg,3,1', [12, 3 * POUND * G * INCH, 1]],
  ];
  it('keep their own heading in a message', () => refuses(csv(SHAFT, 'node,Weight (N)\n0,n/a'), /"n\/a" under "Weight \(N\)"/));
  for (const [table, expected] of cases) it(`are read from ${table.split('\n')[0]}`, () => assertClose(disk(table), expected, 1e-9));
});

describe('numbers that a model does not use', () => {
  const notesOf = (...tables) => imported(csv(...tables)).notes.join('\n');

  it('are named', () => {
    assert.match(notesOf('Design speed,9000\n', SHAFT), /Design speed 9000/);
    assert.match(notesOf('length (m),od (m),density (kg/m3),E (GPa),G (GPa),poisson\n1,0.1,7800,200,80,0.3'), /"poisson" is not read/);
    assert.match(notesOf('material,density (kg/m3),E (GPa),G (GPa)\ninconel,8000,200,80\n', SHAFT), /nothing is made of "inconel"/);
    assert.match(notesOf(SHAFT, 'node,mass (kg),Ip (kg*m^2),WR2 (kg*m^2)\n0,1,2,3'), /"WR2 \(kg\*m\^2\)" is not read/);
    refuses(csv('material,density (kg/m3),E (GPa),G (GPa)\nx,8000,200,80\nX,7000,200,80\n', SHAFT), /other figures in m\.csv, row 2/);
  });

  it('are named in XLTRC sheets and in ROSS files', () => {
    const sheets = xltrcSheets();
    sheets.More[2].push('addecc');
    sheets.More[3].push(0.002);
    sheets.Model[11][9] = 1;
    assert.deepEqual(
      imported(file('m.xlsx', workbook(sheets))).notes.map(note => /material 2|"addecc"/.exec(note)[0]),
      ['material 2', '"addecc"'],
    );
    const { notes } = imported(rossFile({ ...elements([0]), ...bearing('b', 0, { Kxy: [5], scale_factor: 2 }) }));
    assert.deepEqual(notes, ['r.toml, "BearingElement_b": these are not read: "Kxy".']);
  });

  it('come with a doubt about the encoding, where there is one', () => {
    const name = Buffer.from([0xcf, 0xee, 0xe4, 0xf8, 0xe8, 0xef, 0xed, 0xe8, 0xea]);
    const { notes } = imported(file('m.csv', Buffer.concat([Buffer.from(`${SHAFT}\nnode,kxx (N/m),name\n0,1,`), name])));
    assert.equal(notes.filter(note => /UTF-8/.test(note)).length, 1);
  });

  it('do not exist: changing any number changes the machine or is refused, or a note names its row or column', () => {
    const shapes = fc.record({
      first: fc.constantFrom(0, 1, 7),
      word: fc.constantFrom('node', 'station'),
      sparse: fc.boolean(),
      extra: fc.boolean(),
      byPosition: fc.boolean(),
      poisson: fc.boolean(),
      order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
      pick: fc.nat(),
    });
    fc.assert(
      fc.property(shapes, ({ first, word, sparse, extra, byPosition, poisson, order, pick }) => {
        const place = byPosition ? 'z (mm)' : word,
          at = node => (byPosition ? 100 * node : first + node);
        const tables = [
          [
            ['material', 'density (kg/m3)', 'E (GPa)', 'G (GPa)', ...(poisson ? ['poisson'] : [])],
            ['alloy', 7800, 200, 80, ...(poisson ? [0.25] : [])],
            ['spare', 2700, 70, 26, ...(poisson ? [0.33] : [])],
          ],
          [[word, 'length (mm)', 'od (mm)', 'material'], ...[0, 1, 2, 3].map(i => [first + i, 100, 50 + i, 'alloy'])],
          [
            [place, 'weight (N)', 'WR2 (kg*m^2)', 'It (kg*m^2)'],
            [at(2), 500, 3, 2],
          ],
          [
            ['name', place, 'speed (rpm)', 'kxx (MN/m)', 'cxx (N*s/m)'],
            ...[0, 3].flatMap(node =>
              [0, 1].map(i => [sparse && i ? '' : `b${node}`, sparse && i ? '' : at(node), 1000 + 2000 * i, 10 + node + i, 500 + i]),
            ),
          ],
        ].map(rows => rows.map((row, i) => (extra ? [...row, i === 0 ? 'cost' : 40 + i] : row)));
        const rows = order.flatMap(i => [...tables[i], []]);
        const read = () => imported(csv(rows.map(row => row.join()).join('\n')));
        const before = read();
        const numbers = rows.flatMap((row, r) => row.flatMap((cell, c) => (typeof cell === 'number' ? [[r, c]] : [])));
        const [r, c] = numbers[pick % numbers.length];
        const heading = tables.find(table => table.includes(rows[r]))[0][c];
        const unused = before.notes.filter(note => /not read|left out/.test(note));
        if (unused.some(note => note.includes(`"${heading}"`) || note.includes(`row ${r + 1}:`))) return;
        rows[r][c] += 1;
        let after;
        try {
          after = read();
        } catch (error) {
          return assert.equal(error.name, 'FileError');
        }
        assert.notDeepEqual(after.machine, before.machine, `row ${r + 1}, ${heading}`);
      }),
      { seed: 11, numRuns: 120 },
    );
  });
});
