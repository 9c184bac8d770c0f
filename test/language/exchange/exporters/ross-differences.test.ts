import assert from 'node:assert/strict';
import { parse } from 'smol-toml';
import { toRossToml } from '../../../../language/exchange/exporters/ross';
import { elements, file, imported, modelOf, rossFile } from '../importers/sources';

const shaft = (od = '50 mm') => `shaft main { segment { length: 1 m, od: ${od}, material: steel, elements: 1 } }\n`;
const exported = text => toRossToml(modelOf(text).machine);

describe('what differs between ROSS and Rotor', () => {
  it('includes the damping that ROSS does not save, in its own files only', () => {
    const said = source => imported(source).notes.some(note => /ROSS 2\.3 does not save rotor-level .* modal damping/.test(note));
    const saved = (parameters, version?) => rossFile({ parameters, ...elements([0]) }, version);
    const sources = [saved({}), saved({ alpha: 2 }), saved({}, ''), file('ours.toml', exported(shaft()).text)];
    assert.deepEqual(sources.map(said), [true, false, false, false]);
  });

  // A solid cone with the diameter ratio r: ROSS has (1 + r⁴)/2, and the exact rod 3·r³/(1 + r + r²), times G·J/L of its small end.
  for (const r of [1.1, 1.25, 1.5, 2]) {
    it(`includes the torsion of a taper of 1 to ${r}, at import and at export`, () => {
      const percent = Number((100 * (((1 + r ** 4) * (1 + r + r * r)) / (6 * r ** 3) - 1)).toPrecision(2));
      for (const { notes } of [imported(rossFile(elements([0], { odr: 0.05 * r }))), exported(shaft(`50 mm to ${50 * r} mm`))]) {
        assert.deepEqual(
          notes.map(note => note.includes(`up to ${percent} % stiffer in torsion`)),
          [true],
        );
      }
    });
  }

  it("is not mentioned for a plain shaft, whose export begins with Rotor's mark", () => {
    const { text, notes } = exported(shaft());
    assert.deepEqual([notes, text.split('\n')[0]], [[], '# Exported by Rotor, in SI units. Load it with ross.Rotor.load.']);
  });

  it('includes `mirrored`, which is applied, and `elevation` and `relative_to`, which are named', () => {
    const { text, notes } = exported(`${shaft()}support housing { mass: 50 kg, kxx: 9 MN/m }
      bearing a at main.start { kxx: 2 MN/m, kxy: 1 MN/m, mirrored: true, mount: housing }
      bearing b at main.end { kxx: 2 MN/m, elevation: 0.1 mm }
      probe p at main.start { relative_to: housing }`);
    assert.deepEqual(parse(text).BearingElement_a.kxy, [-1e6]);
    assert.deepEqual(
      notes.map(note => /^(\w+): ROSS has no `(\w+)`/.exec(note).slice(1).join()),
      ['a,mirrored', 'b,elevation', 'housing,relative_to'],
    );
  });
});
