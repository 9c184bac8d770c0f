import assert from 'node:assert/strict';
import fc from 'fast-check';
import { QUANTITIES, siUnit, usualUnits } from '../../language/units/quantities';
import { DIMENSIONS, parseUnit, UNIT_SYMBOLS } from '../../language/units/symbols';
import { assertNear } from './models';

describe('units', () => {
  // NIST Special Publication 811, appendix B.8, which gives seven digits.
  const NIST = [
    ['in', 'length', 2.54e-2],
    ['ft', 'length', 3.048e-1],
    ['mil', 'length', 2.54e-5],
    ['lbm', 'mass', 4.535924e-1],
    ['lb', 'mass', 4.535924e-1],
    ['oz', 'mass', 2.834952e-2],
    ['slug', 'mass', 1.45939e1],
    ['lbf', 'force', 4.448222],
    ['kip', 'force', 4.448222e3],
    ['kgf', 'force', 9.80665],
    ['psi', 'pressure', 6.894757e3],
    ['ksi', 'pressure', 6.894757e6],
    ['hp', 'power', 7.456999e2],
    ['lbf/in', 'stiffness', 1.751268e2],
    ['lbf*in', 'torque', 1.129848e-1],
    ['lbm/in^3', 'density', 2.76799e4],
    ['lbm*in^2', 'inertia', 2.926397e-4],
    ['reyn', 'viscosity', 6.894757e3],
    ['cP', 'viscosity', 1e-3],
    ['rpm', 'speed', 1.047198e-1],
    ['deg', 'angle', 1.745329e-2],
    ['rev', 'angle', 6.283185],
  ];
  for (const [unit, dimension, factor] of NIST) {
    it(`reads ${unit}`, () => assertNear(parseUnit(unit), { factor, dimension: DIMENSIONS[dimension] }, 5e-7));
  }

  it('takes 1 Hz as 60 rpm and 2π rad/s', () => {
    assertNear(parseUnit('Hz'), { factor: 2 * Math.PI, dimension: parseUnit('rad/s').dimension });
    assertNear(parseUnit('Hz').factor, 60 * parseUnit('rev/min').factor);
  });

  it('reads pasted forms', () => {
    const same = [
      ['kg/m³', 'kg/m^3'],
      ['N·s/m', 'N*s/m'],
      ['N.s/m', 'N*s/m'],
      ['Ns/m', 'N*s/m'],
      ['\u00b5m', 'um'],
      ['\u03bcm', 'um'],
      ['°', 'deg'],
      ['RPM', 'rpm'],
      ['kg⋅m⁻³', 'kg/m^3'],
      ['s^−1', '1/s'],
      ['kNm/rad', 'kN*m/rad'],
    ];
    for (const [pasted, plain] of same) assertNear(parseUnit(pasted), parseUnit(plain));
  });

  it('refuses what is no unit', () => {
    for (const text of ['', 't', 'Kg', 'N s', 'N/', '/m', '1/', 'm^', 'm3', 'lb-s/in', 'mm^999', 'constructor', '__proto__']) {
      assert.equal(parseUnit(text), undefined, text);
    }
  });

  it('offers only units of the right dimension', () => {
    for (const name of Object.keys(QUANTITIES)) {
      for (const unit of usualUnits(name)) assert.deepEqual(parseUnit(unit).dimension, DIMENSIONS[name], unit);
      if (name !== 'number') assert.equal(parseUnit(siUnit(DIMENSIONS[name])).factor, 1);
    }
  });

  it('multiplies and divides', () => {
    const symbol = fc.constantFrom(...UNIT_SYMBOLS);
    fc.assert(
      fc.property(symbol, symbol, fc.integer({ min: 1, max: 4 }), (a, b, power) => {
        assertNear(parseUnit(`${a}*${b}^${power}/${b}^${power}`), parseUnit(a));
        assertNear(parseUnit(`${a}/${b}^${power}`), parseUnit(`${a}*${b}^-${power}`));
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('gives a finite unit or none for any text', () => {
    const piece = fc.oneof(
      fc.constantFrom(...UNIT_SYMBOLS),
      fc.constantFrom(...'*/^-·².1 9⁻', '^400', '^0.5'),
      fc.string({ unit: 'binary', maxLength: 2 }),
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 6 }), pieces => {
        const unit = parseUnit(pieces.join(''));
        return unit === undefined || (unit.factor > 0 && [unit.factor, ...unit.dimension].every(Number.isFinite));
      }),
      { seed: 2, numRuns: 3000 },
    );
  });
});
