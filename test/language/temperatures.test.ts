import assert from 'node:assert/strict';
import fc from 'fast-check';
import { check } from '../../language/check';
import { hoverAt } from '../../language/editor/hover';
import { access, assertNear, atCursor, checked, marks, model, refuses, ROTOR, SHAFT } from './models';

const supplied = (value, rest = '') =>
  `${ROTOR}bearing f at main.mid { type: plain_journal, diameter: 100 mm, length: 50 mm, radial_clearance: 80 µm, oil: iso_vg32\n` +
  `oil_temperature: ${value} }\n${rest}`;
const kelvin = machine => machine.bearings[2].geometry.oil.temperature;
const valueOf = (text, files?, overrides?) => {
  const { problems, evaluator, symbols } = checked(text, files, overrides);
  assert.deepEqual(
    problems.map(({ message }) => message),
    [],
  );
  return evaluator.lets.get(symbols.lets.get('x')).value;
};

// By definition: T/K = t/°C + 273.15 = (t/°F + 459.67) · 5/9.
describe('temperatures', () => {
  for (const [text, expected] of Object.entries({
    '40 degC': 313.15,
    '40°C': 313.15,
    '104 °F': 313.15,
    '313.15 K': 313.15,
    '0 degC': 273.15,
    '-5 degC': 268.15,
    '−4 degF': 253.15,
    '40 degC + 10 K': 323.15,
    '10 K + 40 degC': 323.15,
    '40 degC - 2 * 5 K': 303.15,
    '40 degC + (60 degC - 40 degC) / 2': 323.15,
    'max(40 degC, 122 degF)': 323.15,
    '-10 degC to 30 degC': 283.15,
  })) {
    it(`reads ${text}`, () => assertNear(kelvin(model(supplied(text)).machine), expected));
  }

  it('reads the same on every scale', () => {
    fc.assert(
      fc.property(fc.integer({ min: -200, max: 900 }), t => {
        assertNear(valueOf(`let x = ${t} degC`), t + 273.15);
        assertNear(valueOf(`let x = ${(t * 18 + 320) / 10} degF`), t + 273.15);
        assertNear(valueOf(`let x = min([${t}, 1000] °C)`), t + 273.15);
        assertNear(valueOf(`let x = min(-[${-t}, -1000] °C)`), t + 273.15);
      }),
      { seed: 1, numRuns: 25 },
    );
  });

  it('takes a degree within a longer unit as a step', () => {
    for (const unit of ['J/kg/K', 'J/kg/degC', 'J/kg/°C', 'J/K/kg', 'J·kg⁻¹·K⁻¹']) assertNear(valueOf(`let x = 1950 ${unit}`), 1950);
    assertNear(valueOf('let x = 1 kJ/kg/degF'), 1800);
    assertNear(valueOf('let x = 1 / 50 W/m/K'), 0.02);
  });

  refuses('let x = ', [
    ['2 * 40 degC', 'wrong-dimension: 2 * 40 degC', /zero is not absolute/],
    ['[1, 2] * 40 degC', 'wrong-dimension: [1, 2] * 40 degC'],
    ['-(5 degC)', 'wrong-dimension: -(5 degC)'],
    ['abs(-5 degC)', 'wrong-dimension: abs(-5 degC)'],
    ['40 degC + 10 degC', 'wrong-dimension: 40 degC + 10 degC', /40 degC \+ 10 K/],
    ['310 K + 10 degC', 'wrong-dimension: 310 K + 10 degC'],
    ['10 K - 40 degC', 'wrong-dimension: 10 K - 40 degC'],
    ['40 degC + 10', 'missing-unit: 40 degC + 10'],
    ['40 C', 'unknown-unit: C', /degC/],
  ]);

  it('refuses a difference, or an angle, as a temperature', () => {
    assert.deepEqual(marks(supplied('400 degC - 100 degC')), ['wrong-dimension: 400 degC - 100 degC']);
    assert.deepEqual(marks(supplied('40°')), ['wrong-dimension: 40°']);
  });

  it('varies and sets one', () => {
    const text = supplied('T', 'let T = 40 degC\nanalysis static { vary T { values: -10 degC to 30 degC, points: 3 } }');
    const { study } = model(text).analyses[0];
    assert.deepEqual(study.unit, { symbol: 'degC', factor: 1, zero: 273.15 });
    assertNear(
      study.jobs.map(({ machine }) => kelvin(machine)),
      [263.15, 283.15, 303.15],
    );
    assertNear(kelvin(model(text, {}, { T: '-5 degC' }).machine), 268.15);
    assert.deepEqual(marks(supplied('40 degC + rise', 'let rise = 5 K'), {}, { rise: '5 degC' }), ['wrong-dimension: 40 degC + rise']);
  });

  it('shows one on each scale, and a step in K alone', () => {
    const hover = text => hoverAt(...atCursor(text)).contents.value;
    assert.match(hover('let ‸T = [0, 100] degC'), /`\[273.15, 373.15\] K` = `\[0, 100\] degC` = `\[32, 212\] degF`/);
    assert.match(hover('let ‸rise = 50 degC - 40 degC'), /\n`10 K`$/);
  });
});

// The values are those of plain arithmetic, with the unit ending before the name.
describe('a `let` with the name of a symbol of heat', () => {
  for (const name of ['K', 'J', 'kJ', 'cSt', 'degC', 'degF']) {
    it(`wins after * and /, for ${name}`, () => {
      for (const [text, expected] of Object.entries({
        '3 m*K': 6,
        '3 m/K': 1.5,
        '12 / 3 m*K': 8,
        '3 m*K^n': 24,
        '3 m·K*n': 18,
        '3 W/m/K': 1.5,
      })) {
        assertNear(valueOf(`let x = ${text}\nlet K = 2\nlet n = 3`.replaceAll('K', name)), expected);
      }
    });
  }

  it('wins from an imported file, in one, and in an override', () => {
    assertNear(valueOf('import "k.rotor"\nlet x = 12 / 3 m*K', { 'k.rotor': 'let K = 2' }), 8);
    assertNear(valueOf('import "x.rotor"\nlet K = 2', { 'x.rotor': 'let x = 12 / 3 m*K' }), 8);
    assertNear(valueOf('let K = 2\nlet x = 1 m', {}, { x: '3 m*K' }), 6);
  });

  it('is varied, and leaves a first symbol a unit', () => {
    const text = `${SHAFT}let K = 2\nbearing at 0 { kxx: 1 MN/m*K }\nanalysis modal { vary K { values: [3, 4] } }`;
    assert.deepEqual(
      model(text).analyses[0].study.jobs.map(({ machine }) => machine.bearings[0].coefficients.values.kxx),
      [3e6, 4e6],
    );
    assertNear(kelvin(model(supplied('300 K', 'let K = 2')).machine), 300);
  });

  it('leaves no trace in a file that another model shares', () => {
    const shared = checked('import "x.rotor"\nlet K = 2', { 'x.rotor': 'let x = 3 m/K' }).sources.files[1];
    const { problems, evaluator } = check(shared, access());
    assert.deepEqual(problems, []);
    assert.deepEqual([...evaluator.lets.values()][0].dimension, [0, 1, 0, 0, -1]);
  });

  refuses('let K = 2\n', [
    ['lubricant o { like: iso_vg32, conductivity: 0.13 W/m/K }', 'wrong-dimension: 0.13 W/m/K', /rename the `let`/],
    ['lubricant o { like: iso_vg32, density: 2 K }', 'wrong-dimension: 2 K', /write `\* K`/],
  ]);
});
