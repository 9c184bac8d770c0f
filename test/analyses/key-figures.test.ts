import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { presenterOf } from '../../extension/analyses/presenters';
import { MACHINE_FIGURES } from '../../extension/machine/key-figures';
import { DISPLAY_CHOICES, SI_DISPLAY } from '../../extension/present/display';
import { figureValues, shownFigures } from '../../extension/present/key-figures';
import { quantityText } from '../../extension/present/scales';
import { everyResult, KINDS, MODEL } from '../export/results';
import { near, solved } from '../present/solved';

const UNITS = {
  kg: ['mass'],
  m: ['position', 'displacement', 'peakToPeak', 'film'],
  Pa: ['pressure'],
  K: ['temperature'],
  W: ['power'],
  'm³/s': ['flow'],
  'm/s': ['velocity'],
  'm/s²': ['acceleration'],
  rad: ['angle'],
  'rad/s': ['speed', 'frequency'],
  N: ['force'],
  'N·m': ['moment'],
  'N/m': ['stiffness'],
  // The output in these tests is a slope.
  'm/N': ['anglePerForce'],
  1: ['number', 'percent'],
  '': [undefined],
};

function subject(kind) {
  return kind === 'machine'
    ? { figures: MACHINE_FIGURES as never, result: solved(MODEL).view.machine }
    : { figures: presenterOf(kind).keyFigures as never, result: everyResult().analyses[kind] };
}

function manualRows(kind) {
  const sections = readFileSync('docs/key-figures.md', 'utf8').split(/^## /m).slice(1);
  return sections
    .filter(section => section.split('\n')[0].includes(`\`${kind}\``))
    .flatMap(section => [...section.matchAll(/^\| `(\w+)`( †)? \|([^|]*)\|/gm)])
    .map(([, name, hidden, unit]) => ({ name, hidden: Boolean(hidden), unit: unit.trim() }));
}

const displays = fc.record(Object.fromEntries(Object.entries(DISPLAY_CHOICES).map(([key, all]) => [key, fc.constantFrom(...all)])));

describe('key figures', () => {
  for (const kind of ['machine', ...KINDS]) {
    it(`of ${kind} are those of the manual, each named once`, () => {
      const { figures, result } = subject(kind);
      const rows = manualRows(kind),
        values = figureValues(figures, result);
      assert.deepEqual(
        rows.map(row => row.name),
        Object.keys(figures),
      );
      for (const { name, hidden, unit } of rows) {
        assert.match(name, /^[a-z][a-z0-9]*(_[a-z0-9]+)*$/);
        assert.ok(UNITS[unit].includes(values.get(name)?.quantity), name);
        assert.equal(hidden, !('label' in figures[name]), name);
      }
    });

    it(`of ${kind} keep their names in any units, and show their values`, () => {
      const { figures, result } = subject(kind);
      const names = display => shownFigures(figures, result, display).map(figure => figure.name);
      const values = figureValues(figures, result);
      const holds = display => {
        assert.deepEqual(names(display), names({ ...SI_DISPLAY, derivative: display.derivative }));
        assert.equal(new Set(names(display)).size, names(display).length);
        const plain = { ...display, derivative: 'displacement', amplitude: '0-pk' };
        for (const { name, text } of shownFigures(figures, result, plain)) {
          const number = values.get(name);
          // These three are rounded further, or shown in a unit of their own.
          const apart = ['amplification_factor', 'estimated_error'].includes(name) || number?.quantity === 'anglePerForce';
          if (number && number.value !== null && !apart) assert.ok(text.includes(quantityText(number.value, number.quantity, plain)), name);
        }
      };
      fc.assert(fc.property(displays, holds), { seed: 1, numRuns: 20 });
    });
  }

  // Jeffcott's rotor: wn = √(k/m) with k = 48EI/L³, and the amplitude peaks at e/(2ζ√(1 − ζ²)).
  it("have the closed forms' values for a disk on a massless shaft", () => {
    const k = (48 * 200e9 * Math.PI * 0.02 ** 4) / 64,
      wn = Math.sqrt(k / 10),
      zeta = 100 / (2 * 10 * wn);
    const { results } = solved(`material light { density: 0 kg/m^3, E: 200 GPa, G: 80 GPa }
shaft main { shear: none, segment { length: 1 m, od: 20 mm, material: light, elements: 2 } }
disk d at 0.5 m { mass: 10 kg, Ip: 0 kg*m^2, It: 0 kg*m^2 }
bearing a at main.start { kxx: 1e13 N/m }
bearing b at main.end { kxx: 1e13 N/m }
seal s at d { kxx: 0 N/m, cxx: 100 N*s/m }
unbalance at d { magnitude: 1000 g*mm }
probe p at d { angle: 0 deg }
analysis modal { modes: 2 }
analysis critical_speeds { speed: 0 rpm to 3000 rpm }
analysis critical_speeds low { speed: 0 rpm to 100 rpm }
analysis unbalance_response { speed: 100 rpm to 3000 rpm }
`);
    const value = (analysis, name) => figureValues(presenterOf(results[analysis].kind).keyFigures, results[analysis]).get(name)!.value;
    const root = Math.sqrt(1 - zeta ** 2);
    near(value('modal', 'first_frequency'), wn, 1e-6);
    near(value('modal', 'first_damped_frequency'), wn * root, 1e-6);
    near(value('modal', 'least_log_decrement'), (2 * Math.PI * zeta) / root, 1e-6);
    near(value('critical_speeds', 'first_critical'), wn * root, 1e-5);
    near(value('critical_speeds', 'first_forward_critical'), wn * root, 1e-5);
    assert.equal(value('low', 'first_critical'), null);
    near(value('unbalance_response', 'largest_amplitude'), 1e-4 / (2 * zeta * root), 1e-3);
  });
});
