import assert from 'node:assert/strict';
import fc from 'fast-check';
import { defaultDisplay } from '../../extension/present/display';
import { formatNumber } from '../../extension/present/numbers';
import { scaleOf, type Quantity } from '../../extension/present/scales';
import { clipboardText, formatCell, tabulate } from '../../extension/present/table';
import { near } from './solved';

describe('numbers and tables', () => {
  it('writes numbers as an engineer would', () => {
    assert.deepEqual(
      [6066.31, 10982.4, 0.123456, -1234567.8, 2e8, 1.23456e-7, 0, -0].map(value => formatNumber(value)),
      ['6,066', '10,982', '0.1235', '-1,234,568', '2e8', '1.235e-7', '0', '0'],
    );
    assert.deepEqual([1046.6013, 0.0355 / 1e-3, 0.50001, 3, null, 'unbounded'].map(formatCell), [
      '1,046.6',
      '35.5',
      '0.5000',
      '3',
      '–',
      'unbounded',
    ]);
  });

  it('keeps four significant figures of any number', () => {
    fc.assert(
      fc.property(fc.double({ min: 1e-30, max: 1e30, noNaN: true }), fc.constantFrom(1, -1), (size, sign) => {
        near(Number(formatCell(sign * size).replaceAll(',', '')), sign * size, 5.1e-4);
      }),
      { seed: 1 },
    );
  });

  it('converts to US units by the factors of NIST SP 811, appendix B', () => {
    const display = defaultDisplay({ system: 'US', speed: 'rpm', angle: 'deg' });
    const factors = {
      speed: 1.047198e-1,
      displacement: 2.54e-5,
      angle: 1.745329e-2,
      force: 4.448222,
      moment: 1.129848e-1,
      mass: 4.535924e-1,
      inertia: 2.926397e-4,
      density: 2.76799e4,
      modulus: 6.894757e6,
      stiffness: 1.751268e2,
      unbalance: 2.834952e-2 * 2.54e-2,
    };
    for (const [quantity, factor] of Object.entries(factors)) near(scaleOf(quantity as Quantity, display).size, factor, 1e-6);
  });

  it('leaves an absent or infinite value empty, never 0', () => {
    const table = tabulate(
      { id: 't', title: 'T' },
      [null, undefined, Infinity, NaN, 0],
      [{ label: 'a', read: value => value, scale: { unit: 'mm', size: 1e-3 } }],
    );
    assert.deepEqual(table.rows, [[null], [null], [null], [null], [0]]);
  });

  it('copies unrounded numbers under their units, and keeps names from running as formulas', () => {
    const table = tabulate(
      { id: 't', title: 'T' },
      [
        ['=1+1', -0.001234567],
        ['a\tb', null],
      ] as const,
      [
        { label: '@name', read: row => row[0] },
        { label: 'Gap', read: row => row[1], scale: { unit: 'mm', size: 1e-3 } },
      ],
    );
    assert.equal(clipboardText(table), "'@name\tGap (mm)\n'=1+1\t-1.234567\na b\t\n");
  });
});
