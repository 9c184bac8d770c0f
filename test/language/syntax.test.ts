import assert from 'node:assert/strict';
import { compile } from '../../language/compile';
import { analysisBlocks } from '../../language/syntax/analysis-blocks';
import { checked, fixed, marks, model, refuses, ROTOR, withoutSources } from './models';

describe('syntax', () => {
  const clean = `${ROTOR}disk d at 0.5 m { mass: 12 kg, Ip: 0.2 kg*m^2, It: 0.1 kg*m^2 }\nseal s at d { kxy: -1 MN/m }\n`;

  const SAME = {
    'line breaks for commas': clean.replaceAll(', ', '\n'),
    'trailing commas': clean.replaceAll(' }', ', }'),
    'no space before a unit': clean.replace(/(\d) ([a-zM])/g, '$1$2'),
    'Windows line ends and a byte-order mark': `\ufeff${clean.replaceAll('\n', '\r\n')}`,
    'lone carriage returns': clean.replaceAll('\n', '\r'),
    'non-breaking and thin spaces': clean.replaceAll(' m', '\u00a0m').replaceAll(' kg', '\u202fkg').replaceAll(': ', ':\u200b'),
    'the Unicode minus': clean.replace('-1', '−1').replace('0.2', '2e−1'),
    'comments between any tokens': clean.replaceAll(' ', ' /* , } */ ').replaceAll('\n', ' // {\n'),
    'braces on their own lines': clean.replaceAll(' {', '\n{\n').replaceAll(' }', '\n}'),
    'an expression over several lines': clean.replace('12 kg', '(4 kg +\n 10 kg)\n - 2 kg'),
    'blocks on one line': clean.replaceAll('}\n', '} '),
  };
  for (const [form, text] of Object.entries(SAME)) {
    it(`reads ${form}`, () => assert.deepEqual(withoutSources(model(text)), withoutSources(model(clean))));
  }

  it('reserves no kind, property or unit as a name', () => {
    const { machine, analyses } =
      model(`${ROTOR}let length = 2\nlet m = 3 kg\ndisk gear at 0 { mass: length * m }\ndisk shaft at gear { like: gear }
      disk __proto__ at 0 { like: shaft }\ndisk constructor at __proto__ { like: gear }\ndisk Läufer_轮 at 0 { like: gear }\nanalysis modal static {}`);
    assert.deepEqual(
      machine.disks.map(({ name, mass }) => [name, mass]),
      ['gear', 'shaft', '__proto__', 'constructor', 'Läufer_轮'].map(name => [name, 6]),
    );
    assert.deepEqual([analyses[0].analysis.kind, analyses[0].analysis.name], ['modal', 'static']);
  });

  it('takes a composed and a decomposed accent as one name', () => {
    assert.equal(model(`${ROTOR}let \u00e9 = 2 kg\ndisk at 0 { mass: e\u0301 }`).machine.disks[0].mass, 2);
  });

  it('reads a unit only on the line of its number', () => {
    assert.deepEqual(marks(`${ROTOR}disk d at 0 {\n  mass: 12\n  kg\n}`), ['syntax: kg']);
  });

  refuses(ROTOR, [
    ['disk at 0,5 m { mass: 1 kg }', 'decimal-comma: 0,5', /write `0\.5`/],
    ['disk at 0 { mass: 1 500 kg }', 'syntax: 500', /no spaces/],
    ['disk at 0 { mass: 1 kg It: 0 }', 'missing-comma: It'],
    ['disk at 0 { mass = 1 kg }', 'syntax: =', /takes a colon/],
    ['disk at 0 { mass: 1 kg; It: 0 }', 'syntax: ;'],
    ['disk at 0 { mass 1 kg }', 'syntax: 1', /`name: value`/],
    ['disk at 0 {\n  mass:\n  It: 0\n}', 'syntax: mass', /needs a value/],
    ['disk at 0 {\n  mas\n}', 'syntax: mas', /colon and a value/],
    ['disk at { mass: 1 kg }', 'syntax: at', /followed by a location/],
    ['disk my-disk at 0 { mass: 1 kg }', 'syntax: -', /letters, digits/],
    ['disk node at 0 { mass: 1 kg }', 'syntax: node', /reserved/],
    ['let to = 5', 'syntax: to', /reserved/],
    ['disk at 0 { mass: 1 kg } }', 'syntax: }', /closes nothing/],
    ['disk at 0 { mass: (1 + 2) kg }', 'syntax: kg', /\* 1 kg/],
    ['disk at 0 { mass: (1 kg }', 'unclosed: ('],
    ['seal at 0 { kxx: [1, 2 }', 'unclosed: ['],
    ['disk at 0 { mass: 1 kg, It: 1 kg m^2 }', 'syntax: m', /no space inside/],
    ['let a = 2 ** 3', 'syntax: *', /`\^`/],
    ['let a = 1 m–2 m', 'syntax: –'],
    ['let a = 3\nlet b = a²', 'syntax: ²', /\^2/],
    ['let a =', 'syntax: =', /a value/],
    ['k = 5', 'syntax: k', /`let k/],
    ['analysis { }', 'syntax: analysis', /a kind/],
    ['import machine', 'syntax: import', /double quotes/],
    ['# note', 'syntax: #', /`\/\/`/],
    ['/* note', 'unclosed: /*'],
    ['\u0007', 'syntax: \u0007', /U\+0007/],
  ]);

  it('offers both readings of an ambiguous comma, and leaves the commas of lists and calls alone', () => {
    assert.deepEqual(fixed('let a = 1,500 kg'), ['let a = 1.500 kg', 'let a = 1500 kg']);
    assert.deepEqual(fixed('let a = 1.234,5 kg'), ['let a = 1234.5 kg']);
    assert.deepEqual(marks('let a = [0,5]\nlet b = max(0,5)'), []);
  });

  it('puts a missing brace at its block, and goes on checking the next', () => {
    const text = `${ROTOR}disk d at 0 {\n  mass: 1 kg\n\ndisk e at d { mass: 2 }\n`;
    assert.deepEqual(
      compile(text).diagnostics.map(({ code, line }) => [code, line]),
      [
        ['unclosed', 7],
        ['missing-unit', 10],
      ],
    );
    assert.deepEqual(marks(fixed(text)[0]), ['missing-unit: 2']);
  });

  it('goes on checking a block whose slip has only one reading', () => {
    assert.deepEqual(marks(`${ROTOR}disk at 0,5 m { mass: 1 }`), ['decimal-comma: 0,5', 'missing-unit: 1']);
  });

  it('gives no model after a syntax error, even in an analysis', () => {
    assert.equal(checked(`${ROTOR}analysis modal { speed: }`).model, undefined);
  });

  it('counts lines and columns from 1, with any line end', () => {
    for (const lineEnd of ['\n', '\r\n', '\r']) {
      const [{ file, line, column, endLine, endColumn }] = compile(`/* a${lineEnd}*/${lineEnd}let a = 1 qq`, {
        file: 'a.rotor',
      }).diagnostics;
      assert.deepEqual([file, line, column, endLine, endColumn], ['a.rotor', 3, 11, 3, 13]);
    }
  });

  it('lists the analyses of a half-typed text', () => {
    const text = 'analysis modal {\n  speed: [1,\n// analysis static {}\nanalysis campbell map { speed:\nanalysis\nanalysis static';
    assert.deepEqual(analysisBlocks(text), [
      { name: 'modal', kind: 'modal', line: 1 },
      { name: 'map', kind: 'campbell', line: 4 },
      { name: 'static', kind: 'static', line: 6 },
    ]);
  });
});
