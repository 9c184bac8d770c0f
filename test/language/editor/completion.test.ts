import assert from 'node:assert/strict';
import { ANALYSIS_KINDS, BLOCKS, TOP_LEVEL_KINDS } from '../../../language/catalogue';
import { completionsAt } from '../../../language/editor/completion';
import { stretchOf } from '../../../language/editor/places';
import { applyEdits } from '../../../language/editor/rename';
import { solve } from '../../../solver/solve';
import { atCursor, model, ROTOR, SHAFT } from '../models';

const FOLDER = ['parts/', 'base.rotor', 'model.rotor', 'oil.csv', 'notes.pdf', '.git/'];
const items = (text, trigger) => completionsAt(...atCursor(text), () => FOLDER, trigger).items;
const labels = (text, trigger) => items(text, trigger).map(item => item.label);

/** The text after accepting a proposal, with each field of its snippet left as it is. */
function accept(text, label) {
  const { range, newText } = items(text).find(item => item.label === label).textEdit,
    file = atCursor(text)[0].sources.main;
  return applyEdits(file.text, [{ ...stretchOf(file, range), text: newText.replace(/\$\{\d+:([^}]*)\}/g, '$1').replace(/\$\d/g, '') }]);
}

describe('completion', () => {
  it('offers the properties not yet given, required ones first', () => {
    assert.deepEqual(labels(`${ROTOR}disk at 0 { mass: 1 kg, ‸, It: 0 }`), ['Ip', 'od', 'id', 'width', 'material', 'like']);
    assert.deepEqual(labels('shaft { od: 1 m, segment { ‸ } }').slice(0, 3), ['length', 'material', 'od']);
    assert.deepEqual(labels('analysis critical_speeds {\n  speed: 0 to 1 Hz\n  ‸\n}'), [
      'max_damping',
      'motion',
      'harmonics',
      'bearing_clearance',
      'like',
      'vary',
    ]);
  });

  it("offers only the dimensions of a bearing's own type", () => {
    const offered = written =>
      labels(`${SHAFT}bearing at 0 { ${written} ‸ }`).filter(label => ['balls', 'viscosity', 'load'].includes(label));
    assert.deepEqual([offered(''), offered('type: ball,')], [[], ['balls', 'load']]);
  });

  it('offers the supports, the shafts and the ground for `relative_to`', () =>
    assert.deepEqual(labels(`${ROTOR}support casing {}\nprobe at a { relative_to: ‸ }`).sort(), ['casing', 'ground', 'main']));

  it('knows its place in a half-typed text', () => {
    for (const text of [
      'disk at 0 {\n  wi‸\n}',
      'disk at 0 {\n  wi‸',
      'disk at 0 {\n  ‸\n\nseal at 0 {}',
      'disk at 0 { mass:\n  wi‸ }',
      'disk at {\n  od: (1\n  ‸wi: 1 }',
    ]) {
      assert.ok(labels(ROTOR + text).includes('width'), text);
    }
    assert.equal(accept('disk at 0 { wi‸ }', 'width'), 'disk at 0 { width: 70 mm }');
    assert.equal(accept('se‸ s at 0 {}', 'seal'), 'seal s at 0 {}');
    assert.equal(accept('disk at 0 { wi‸dht: 1 m }', 'width'), 'disk at 0 { width: 1 m }');
  });

  it('offers units of the right dimension', () => {
    assert.deepEqual(labels('seal at 0 { cxx: 5 ‸ }'), ['N*s/m', 'kN*s/m', 'lbf*s/in']);
    assert.deepEqual(labels('analysis campbell { speed: 5 ‸ }'), ['rpm', 'Hz', 'rad/s', 'to']);
    assert.deepEqual(labels('analysis modal { modes: 5 ‸ }'), []);
    assert.equal(labels('seal at 0 { kxx: [1, 2] ‸ }')[0], 'MN/m');
    assert.equal(labels('shaft { segment { length: 9 in, od: 1 in, material: steel } }\ndisk at 2 ‸')[0], 'in');
    assert.ok(labels('force at 0 { x: 1 N * sin(50 ‸').includes('Hz'));
  });

  it('completes a unit from any point of it', () => {
    for (const typed of ['5‸', '5 ‸', '5 k‸', '5 kN*‸', '5 kN*s/‸', '5 k‸N/m']) {
      assert.equal(accept(`seal at 0 { cxx: ${typed} }`, 'kN*s/m'), 'seal at 0 { cxx: 5 kN*s/m }', typed);
    }
  });

  it('keeps a whole unit selected, so that Enter cannot turn m into mm', () => {
    for (const unit of ['m', 'cm']) {
      assert.deepEqual(
        items(`disk at 1.5 ${unit}‸`)
          .filter(item => item.preselect)
          .map(item => [item.label, item.sortText]),
        [[unit, '00000']],
      );
    }
  });

  it('offers the names that suit', () => {
    const text = `${ROTOR}let w = 1 Hz\nlet k = 1 N/m\nmaterial alloy { like: steel }\nsupport s { mass: 0 }\nseal oil at 0 {}\n`;
    assert.deepEqual(labels(`${text}seal at 0 { kxx: 2 * ‸ }`).slice(0, 3), ['k', 'w', 'pi']);
    assert.deepEqual(labels(`${text}disk at 0 { material: ‸ }`).slice(0, 2), ['alloy', 'steel']);
    assert.deepEqual(labels(`${text}bearing c at 0 { like: ‸ }`), ['a', 'b']);
    assert.deepEqual(labels(`${text}bearing c at 0 { mount: ‸ }`), ['main', 's', 'ground']);
    assert.deepEqual(labels(`${text}analysis stability { level1_seals: [‸] }`), ['oil']);
    assert.deepEqual(labels(`${text}analysis modal { motion: t‸ }`), ['lateral', 'torsional', 'axial']);
    assert.deepEqual(labels(`${text}analysis modal { vary ‸ }`), ['w', 'k']);
    assert.deepEqual(
      [labels(`${text}force at 0 { x: ‸ }`).includes('t'), labels(`${text}disk at 0 { mass: ‸ }`).includes('t')],
      [true, false],
    );
  });

  it('offers locations', () => {
    assert.deepEqual(labels(`${ROTOR}disk d at ‸`), [
      'main.start',
      'main.mid',
      'main.end',
      'hub.start',
      'hub.mid',
      'hub.end',
      'a',
      'b',
      'node',
    ]);
    assert.deepEqual(labels(`${ROTOR}disk d at hub.‸ {}`), ['start', 'mid', 'end']);
    assert.deepEqual(
      items(`${ROTOR}disk d at node ‸`).map(item => [item.label, item.detail]),
      [
        ['0', 'z = 0 mm'],
        ['1', 'z = 1000 mm'],
      ],
    );
    assert.deepEqual(labels(`${ROTOR}shaft outer {}\ndisk d at 0 on ‸`), ['main', 'outer']);
    assert.deepEqual([labels(`${ROTOR}disk d ‸`), labels(`${ROTOR}disk fa‸`)], [['at'], []]);
  });

  it('offers files', () => {
    assert.deepEqual(labels('import "‸"'), ['parts/', 'base.rotor']);
    assert.equal(accept('seal at 0 { coefficients: "parts/o‸" }', 'oil.csv'), 'seal at 0 { coefficients: "parts/oil.csv" }');
  });

  it('stays shut in a comment, and where a typed sign has few choices to show', () => {
    for (const text of ['// ‸', '/* ‸ */', 'disk at 0 {} // a‸']) assert.deepEqual(labels(text), []);
    for (const text of ['disk at 0 { ‸', 'disk at 0 { mass: ‸', 'disk at 0 { mass: 1 kg, ‸', 'disk at 0 { mass: 1 kg ‸']) {
      assert.deepEqual(labels(text, ' '), [], text);
    }
    assert.deepEqual([labels('disk at 0.‸', '.'), labels('disk at 0 { mass: 1 ‸', ' ')[0]], [[], 'kg']);
  });

  describe('snippets', () => {
    const MACHINE = `${ROTOR}let m = 20 kg\ndisk fan at main.mid { mass: m }\n`;

    it('make a model that solves, from an empty file', () => {
      const text = ['shaft', 'disk', 'bearing', 'bearing', 'analysis campbell'].reduce(
        (before, label) => `${accept(`${before}‸`, label)}\n`,
        '',
      );
      const {
          machine,
          analyses: [{ analysis }],
        } = model(text),
        { result, notices } = solve({ machine, analysis });
      assert.deepEqual([atCursor(text)[0].problems, notices], [[], []]);
      assert.ok(result.criticalSpeeds.length > 0);
    });

    for (const kind of TOP_LEVEL_KINDS) {
      it(`give a working ${kind}`, () => model(accept(`${MACHINE}shaft pump { like: main, segment { like: hub } }\n‸`, kind)));
    }

    for (const [kind, { children }] of ANALYSIS_KINDS) {
      it(`give a ${kind} analysis that solves, twice over, and each block that it may hold`, () => {
        const base = kind === 'bearing' ? `${accept(`${MACHINE}‸`, 'support squeeze_film')}\n` : MACHINE;
        const text = accept(`${base}‸`, `analysis ${kind}`),
          { machine, analyses } = model(accept(`${text}\nanalysis ‸`, kind));
        assert.deepEqual([analyses.length, solve({ machine, analysis: analyses[0].analysis }).result?.kind], [2, kind]);
        for (const child of children.filter(each => each !== 'input')) model(accept(text.replace(/\}$/, '\n‸\n}'), child));
      });
    }

    it('give a segment what its shaft lacks', () => {
      model(accept(accept('shaft {\n‸\n}', 'segment').replace(' }', ', ‸ }'), 'layer'));
      assert.doesNotMatch(accept('shaft { material: steel\n‸\n}', 'segment'), /segment.*material/);
    });

    it('exist for every kind', () => {
      const offered = new Set([
        ...TOP_LEVEL_KINDS,
        ...[...BLOCKS.values(), ...ANALYSIS_KINDS.values()].flatMap(spec => spec.children ?? []),
      ]);
      assert.deepEqual([...offered].sort(), [...BLOCKS.keys()].sort());
    });
  });
});
