import assert from 'node:assert/strict';
import { analysis, marks, model, refuses, ROTOR, withoutSources } from './models';

const CASED = `${ROTOR}support casing { mass: 50 kg, kxx: 90 MN/m }
shaft outer { start: 0.2 m, segment { length: 0.6 m, id: 60 mm, od: 80 mm, material: steel } }
bearing c at outer.start { kxx: 9 MN/m, mount: casing }
bearing d at outer.end { like: c }
`;
const audit = (blocks, base = CASED) => withoutSources(analysis(`analysis api617 { speed: 1 Hz to 9 Hz\n${blocks} }`, base));

describe('relative_to', () => {
  const at = { shaft: 'main', z: 0.5 };

  it('is absent, like the angle, where it is not written', () => {
    const { probes, clearances } = audit('probe p at main.mid {}\nclearance g at main.mid { diametral: 1 mm }');
    assert.deepEqual([probes, clearances], [[{ name: 'p', at }], [{ name: 'g', at, diametral: 1e-3 }]]);
  });

  for (const [name, relativeTo] of Object.entries({ ground: 'ground', casing: { support: 'casing' }, outer: { shaft: 'outer' } })) {
    it(`names ${name}, also through \`like\``, () => {
      const { probes, clearances } = audit(`probe p at main.mid { relative_to: ${name} }\nprobe q at main.mid { like: p }
        clearance at main.mid { diametral: 1 mm, relative_to: ${name} }`);
      assert.deepEqual(
        [...probes, ...clearances].map(each => each.relativeTo),
        [relativeTo, relativeTo, relativeTo],
      );
    });
  }

  it('means a support named ground, as `mount` does', () => {
    const { probes } = audit('probe at a { relative_to: ground }', CASED.replaceAll('casing', 'ground'));
    assert.deepEqual(probes[0].relativeTo, { support: 'ground' });
  });

  it('puts a mesh point on the other shaft', () => {
    const { machine } = model(`${CASED}probe at 0.37 m on main { relative_to: outer }`);
    assert.deepEqual(
      machine.marks.filter(({ z }) => z === 0.37).map(({ shaft }) => shaft),
      ['main', 'outer'],
    );
  });

  it('blames a copy that lies where the other shaft does not reach', () => {
    assert.deepEqual(marks(`${CASED}probe p at main.mid { relative_to: outer }\nprobe q at a { like: p }`), ['off-shaft: probe q']);
  });

  refuses(CASED, [
    ['probe at a { relative_to: main }', 'invalid-probe: main', /on shaft `main`, so it cannot/],
    ['clearance at a { diametral: 1 mm, relative_to: main }', 'invalid-probe: main', /This clearance/],
    ['probe at casing { relative_to: casing }', 'invalid-probe: casing', /on support `casing`, so it cannot/],
    ['probe at casing { relative_to: outer }', 'invalid-probe: outer', /`relative_to: casing`/],
    ['probe at a { relative_to: outer }', 'off-shaft: outer', /runs from/],
    ['probe at a { relative_to: c }', 'unknown-name: c', /is a bearing/],
    ['probe at a { relative_to: casin }', 'unknown-name: casin', /Did you mean `casing`/],
    ['probe at a { relative_to: 1 m }', 'wrong-type: 1 m'],
  ]);
});
