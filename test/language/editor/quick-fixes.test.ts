import assert from 'node:assert/strict';
import { stretchOf } from '../../../language/editor/places';
import { quickFixes } from '../../../language/editor/quick-fixes';
import { applyEdits } from '../../../language/editor/rename';
import { atCursor, model, ROTOR } from '../models';

function actions(text) {
  const [checked, offset] = atCursor(ROTOR + text),
    file = checked.sources.main;
  return quickFixes(checked, { start: offset, end: offset }, 'uri').map(({ isPreferred, edit }) => ({
    isPreferred,
    text: applyEdits(
      file.text,
      edit.changes.uri.map(({ range, newText }) => ({ ...stretchOf(file, range), text: newText })),
    ).slice(ROTOR.length),
  }));
}

describe('quick fixes', () => {
  const CERTAIN = {
    'lbf for lb': ['seal at 0 { cxx: 60 ‸lb*s/in }', 'seal at 0 { cxx: 60 lbf*s/in }'],
    'a misspelt unit': ['disk at 0 { mass: 5 ‸kgs }', 'disk at 0 { mass: 5 kg }'],
    'a unit with a space': ['disk at 0 { mass: 5 kg, It: 1 kg ‸m^2 }', 'disk at 0 { mass: 5 kg, It: 1 kg*m^2 }'],
    'a unit on a plain number': ['analysis modal { modes: ‸4 mm }', 'analysis modal { modes: 4 }'],
    'a misspelt property': ['disk at 0 { ‸mas: 5 kg }', 'disk at 0 { mass: 5 kg }'],
    "another program's word": ['seal at 0 { ‸damping: 0 }', 'seal at 0 { cxx: 0 }'],
    'a misspelt name': ['probe at ‸hbu.mid {}', 'probe at hub.mid {}'],
    'a misspelt kind': ['analysis ‸modl {}', 'analysis modal {}'],
    'a decimal comma': ['probe at ‸0,5 m {}', 'probe at 0.5 m {}'],
    'a missing comma': ['disk at 0 { mass: 5 kg ‸It: 0 }', 'disk at 0 { mass: 5 kg, It: 0 }'],
    'an equals sign': ['disk at 0 { mass ‸= 5 kg }', 'disk at 0 { mass: 5 kg }'],
    'a backward range': ['analysis campbell { speed: ‸9 Hz to 1 Hz }', 'analysis campbell { speed: 1 Hz to 9 Hz }'],
    'missing properties on a line': ['‸disk at 0 { od: 1 m /* a */ }', 'disk at 0 { od: 1 m, width: 70 mm, material: steel /* a */ }'],
    'missing properties in an empty block': ['‸analysis campbell {}', 'analysis campbell { speed: 0 rpm to 6000 rpm }'],
    'missing properties on lines of their own': [
      '‸disk at 0 {\n\tod: 1 m // a\n}',
      'disk at 0 {\n\tod: 1 m // a\n\twidth: 70 mm\n\tmaterial: steel\n}',
    ],
    'a missing load': [
      '‸analysis unbalance_response { speed: 1 Hz }',
      'analysis unbalance_response { speed: 1 Hz, unbalance at main.mid { magnitude: 500 g*mm } }',
    ],
  };
  for (const [what, [text, mended]] of Object.entries(CERTAIN)) {
    it(`mend ${what}`, () => {
      assert.deepEqual(actions(text), [{ isPreferred: true, text: mended }]);
      model(ROTOR + mended);
    });
  }

  it('offer a choice of units, and prefer none', () => {
    assert.deepEqual(
      actions('probe at 0 { angle: ‸pi / 2 }'),
      ['deg', 'rad'].map(unit => ({ isPreferred: false, text: `probe at 0 { angle: (pi / 2) * 1 ${unit} }` })),
    );
    for (const text of ['disk at 0 { mass: ‸12 }', 'seal at 0 { kxx: ‸2 N*s/m }', 'probe at ‸1 {}', '‸disk at 0 {}']) {
      assert.ok(actions(text).length > 1 && actions(text).every(action => !action.isPreferred && model(ROTOR + action.text)), text);
    }
  });

  it('are only offered at their problem', () => assert.deepEqual(actions('disk at 0 { mass: 12 }\n‸'), []));
});
