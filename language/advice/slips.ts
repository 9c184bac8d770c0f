import type { Kind, PropertyName } from '../catalogue';
import type { Problems } from '../diagnostics/problems';
import { replacement } from '../syntax/edits';
import { dimensionName } from '../units/dimensions';
import type { Reading } from '../lower/reading';
import { systemOf, usualUnits } from '../units/quantities';
import { literalIn, unitSpan } from '../syntax/tree';
import { parseUnit } from '../units/symbols';

const NEIGHBOURS = ['kg*mm', 'g*m^2', 'g/cm^3', 'MN*s/m', 'kPa', 'tonne', 'm/s'];

/** Warns of a property whose value would be likely if it were `factor` times as large, and offers the unit that makes it so. */
export function reportSlip<Of extends Kind>(
  reading: Reading<Of>,
  name: PropertyName<NoInfer<Of>>,
  factor: number,
  reason: string,
  problems: Problems,
): void {
  const literal = literalIn(reading.setting(name)?.node.value),
    written = literal?.unit === undefined ? undefined : parseUnit(literal.unit);
  const dimension = written && dimensionName(written.dimension);
  const meant =
    dimension &&
    [...usualUnits(dimension, systemOf(literal!.unit!)), ...NEIGHBOURS].find(unit => {
      const other = parseUnit(unit)!;
      return dimensionName(other.dimension) === dimension && Math.abs(other.factor / written.factor / factor - 1) < 1e-9;
    });
  const advice = meant ? `Did you mean \`${meant}\`?` : 'Check its unit.';
  problems.report(
    'unlikely-value',
    reading.valueSpan(name),
    `${reason} ${advice}`,
    meant ? [replacement(unitSpan(literal!), meant, `Change the unit to ${meant}`)] : [],
  );
}
