import assert from 'node:assert/strict';
import { foldingRanges } from '../../../language/editor/folding';
import { inlayHints } from '../../../language/editor/inlay-hints';
import { outlineOf } from '../../../language/editor/outline';
import { offsetAt } from '../../../language/editor/places';
import { applyEdits } from '../../../language/editor/rename';
import { LEGEND, semanticTokens } from '../../../language/editor/semantic-tokens';
import { checked, ROTOR } from '../models';

describe('inlay hints', () => {
  function hinted(text, visible = { start: 0, end: text.length }) {
    const model = checked(text);
    const hints = inlayHints(model, visible).map(({ position, label }) => [offsetAt(model.sources.main, position), label]);
    return applyEdits(
      text,
      hints.map(([offset, label]) => ({ start: offset, end: offset, text: `‹${label.trimEnd()}›` })),
    );
  }
  const shows = expected => assert.equal(hinted(expected.replace(/‹.*?›/g, '')), expected);

  it('give each segment its first node and its z, as far as the lengths are known', () =>
    shows(`shaft { start: 1 in
    segment‹node 0 · z 1 in› { length: 2 in }
    segment hub‹node 1 · z 3 in› {
      length: 0.5 in, od:
    }
    segment‹node 2 · z 3.5 in› { length: }
    segment‹node 3› { length: 1 in }`));

  it('give the value of a computed expression, and of nothing else', () =>
    shows(`${ROTOR.replace('hub', 'hub‹node 0 · z 0 mm›')}let k = 1 MN/m
    let linear = [1, 2] * k‹= [1, 2] MN/m›
    seal at 0 { kxx: 0.8 * k‹= 0.8 MN/m›, kxy: -1 N/m, kyx: k‹= 1 MN/m›, interpolation: linear, cxx: k + }
    force at 0 { x: 1 N * step(t) }
    analysis campbell { speed: 0 to sqrt(k / 100 kg)‹= 0 rpm to 954.93 rpm› }`));

  it('are of one width along a shaft', () => {
    const text = `shaft {${' segment { length: 99.5 mm }'.repeat(12)} }`;
    assert.equal(new Set(inlayHints(checked(text), { start: 0, end: text.length }).map(({ label }) => label.length)).size, 1);
  });

  it('are only made for what is in view', () =>
    assert.equal(hinted('let a = 1 + 1\nlet b = a', { start: 15, end: 20 }), 'let a = 1 + 1\nlet b = a‹= 2›'));
});

describe('the outline', () => {
  it('lists values, blocks and analyses, half-typed or not', () => {
    const shape = symbols => symbols.map(({ name, detail, children }) => [name, detail, ...shape(children ?? [])]);
    assert.deepEqual(
      shape(outlineOf(checked(`${ROTOR}let k = 2 *\nanalysis modal {\n  probe at node 1 {\nanalysis`).sources.main.root.entries)),
      [
        ['main', 'shaft', ['hub', 'segment nodes 0–1']],
        ['a', 'bearing at main.start'],
        ['b', 'bearing at main.end'],
        ['k', '2 *'],
        ['modal', 'analysis', ['probe', 'at node 1']],
      ],
    );
  });
});

describe('folding', () => {
  it('takes blocks, lists and comments, and a block that is not closed', () => {
    const text = '// a\n// b\nseal { // c\n  kxx: [\n    1, 2\n  ]\n}\n/*\n*/\ndisk {}\ndisk {\n  mass: 1\nseal {}';
    assert.deepEqual(
      foldingRanges(checked(text).sources.main).map(({ startLine, endLine, kind }) => [startLine, endLine, kind]),
      [
        [0, 1, 'comment'],
        [2, 5, undefined],
        [3, 4, undefined],
        [7, 8, 'comment'],
        [10, 11, undefined],
      ],
    );
  });
});

describe('semantic colours', () => {
  it('follow what a word means, and leave out what is unknown', () => {
    const text =
      'let disk = 2 qq\ndisk pi at pi { mass: disk * pi, material: steel, mas: nothing }\ndusk {}\nforce at 0 { x: ' +
      'sin(t) }\nanalysis modal { motion: axial';
    const { data } = semanticTokens(checked(text)),
      lines = text.split('\n'),
      found = [];
    for (let i = 0, line = 0, column = 0; i < data.length; i += 5) {
      [line, column] = [line + data[i], data[i + 1] + (data[i] === 0 ? column : 0)];
      found.push(`${lines[line].substr(column, data[i + 2])}:${LEGEND.tokenTypes[data[i + 3]]}`);
    }
    assert.equal(
      found.join(' '),
      'let:keyword disk:variable 2:number disk:macro pi:class at:keyword pi:class mass:property disk:variable pi:variable ' +
        'material:property steel:type force:macro at:keyword 0:number x:property sin:function t:parameter analysis:keyword modal:macro motion:property axial:enumMember',
    );
  });
});
