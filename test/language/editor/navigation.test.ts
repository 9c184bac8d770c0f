import assert from 'node:assert/strict';
import { definitionAt, referencesAt } from '../../../language/editor/navigation';
import { applyEdits, rename } from '../../../language/editor/rename';
import { sourceSpan } from '../../../language/syntax/source-file';
import { access, atCursor, ROTOR } from '../models';

const where = span => [sourceSpan(span).file, sourceSpan(span).line, sourceSpan(span).column].join(':');

/** The renamed text, or the reason for refusing. */
function renamed(text, name) {
  const [checked, offset] = atCursor(text),
    spans = rename(checked, offset, name, [], access());
  return typeof spans === 'string'
    ? spans
    : applyEdits(
        checked.sources.main.text,
        spans.map(span => ({ ...span, text: name })),
      );
}

describe('navigation', () => {
  const files = { 'base.rotor': `${ROTOR}let k = 1 N/m\nmaterial alloy { like: steel }` };
  const definition = text => definitionAt(...atCursor(`import "base.rotor"\n${text}`, files))?.target;

  it('goes to a declaration in an imported file', () => {
    const found = [
      'seal at 0 { kxx: 2 * ‸k }',
      'probe at hub‸.mid {}',
      'disk at 0 { material: ‸alloy }',
      'bearing at 0 { like: ‸b }',
      'analysis static { vary ‸k {} }',
    ].map(definition);
    assert.deepEqual(found.map(where), ['base.rotor:7:5', 'base.rotor:3:11', 'base.rotor:8:10', 'base.rotor:6:9', 'base.rotor:7:5']);
  });

  it('goes to the file of an import or a table, and nowhere from a built-in', () => {
    assert.deepEqual(
      ['import "‸other.rotor"', 'seal at 0 { coefficients: "‸oil.csv" }', 'disk at 0 { material: ‸steel }'].map(definition),
      ['other.rotor', 'oil.csv', undefined],
    );
  });

  it('finds the references in all files, in half-typed blocks too', () => {
    const found = referencesAt(...atCursor('import "base.rotor"\nprobe at ‸a {}\ndisk at a { mas: \nprobe a at b {}', files), []);
    assert.deepEqual(
      found.map(({ span, declares }) => [where(span), declares]),
      [
        ['base.rotor:5:9', true],
        ['base.rotor:6:33', false],
        ['model.rotor:2:10', false],
        ['model.rotor:3:9', false],
      ],
    );
  });
});

describe('rename', () => {
  it('follows the name in `relative_to`, as going to its definition does', () => {
    const text = `${ROTOR}support casing { mass: 1 kg, kxx: 1 N/m }\nprobe at a { relative_to: ‸casing }`;
    assert.equal(where(definitionAt(...atCursor(text)).target), 'model.rotor:7:9');
    assert.equal(renamed(text, 'skid'), text.replace('‸', '').replaceAll('casing', 'skid'));
  });

  const text =
    `${ROTOR}let ①hub = 3 kg // hub\ndisk ②hub at ③hub.mid { mass: ①hub }\nprobe ④hub at ②hub {}\nanalysis static { vary ①hub { values: [1, 2] * ①hub } }`.replace(
      'segment hub',
      'segment ③hub',
    );

  for (const [mark, what] of Object.entries({ '①': 'a let', '②': 'a disk', '③': 'a segment', '④': 'a probe' })) {
    it(`changes ${what}, and nothing else of that name`, () => {
      const clear = marked => marked.replace(/[①-④]/g, '');
      assert.equal(renamed(clear(text.replace(mark, '‸')), 'Nabe'), clear(text.replaceAll(`${mark}hub`, 'Nabe')));
    });
  }

  it("leaves the time of a force, and a property's word, alone", () => {
    assert.equal(renamed(`${ROTOR}let ‸t = 1 mm\nforce at t { x: 1 N/s * t }`, 'z'), `${ROTOR}let z = 1 mm\nforce at z { x: 1 N/s * t }`);
    assert.equal(
      renamed(`${ROTOR}let ‸axial = 4\nanalysis modal { motion: axial, modes: axial }`, 'n'),
      `${ROTOR}let n = 4\nanalysis modal { motion: axial, modes: n }`,
    );
  });

  it('refuses a name that is invalid, taken, or would change the model', () => {
    const lets = 'let ‸k = 2\nlet j = pi * 1 N*k';
    assert.match(renamed(lets, 'to'), /reserved/);
    assert.match(renamed(lets, '2k'), /letters/);
    assert.match(renamed(lets, 'j'), /already the name/);
    assert.match(renamed(lets, 'pi'), /another meaning/);
    assert.match(renamed(lets, 'm'), /another meaning/);
    assert.match(renamed(`${ROTOR}material ‸x { like: brass }`, 'steel'), /another meaning/);
    assert.match(renamed('let k = ‸2', 'a'), /Only the name/);
  });
});
