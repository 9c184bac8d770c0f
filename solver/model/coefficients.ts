import { interpolate } from './interpolation';
import { COEFFICIENT_NAMES, type CoefficientName, type Coefficients } from './machine';

export type CoefficientValues = Record<CoefficientName, number>;

export const NO_COEFFICIENTS = Object.fromEntries(COEFFICIENT_NAMES.map(name => [name, 0])) as Readonly<CoefficientValues>;

/** The coefficients as a function of the speed of the bearing's own shaft, whose sign does not matter. */
export function coefficientsOver({ values, table }: Coefficients): (speed: number) => CoefficientValues {
  const constants = { ...NO_COEFFICIENTS };
  const curves: { name: CoefficientName; curve: (speed: number) => number }[] = [];
  for (const name of COEFFICIENT_NAMES) {
    const value = values[name] ?? 0;
    if (typeof value === 'number') constants[name] = value;
    else if (table) curves.push({ name, curve: interpolate(table.speeds, value, table.interpolation) });
  }
  const [lowest, highest] = table?.extrapolation === 'hold' ? [table.speeds[0], table.speeds[table.speeds.length - 1]] : [0, Infinity];
  return speed => {
    const at = Math.min(highest, Math.max(lowest, Math.abs(speed)));
    const result = { ...constants };
    for (const { name, curve } of curves) result[name] = curve(at);
    return result;
  };
}

export function coefficientsAt(coefficients: Coefficients, speed: number): CoefficientValues {
  return coefficientsOver(coefficients)(speed);
}
