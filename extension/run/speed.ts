import { DIMENSIONS, parseUnit, sameDimension } from '../../language/units/symbols';

/** Reads a speed such as "3000 rpm", in rad/s. As in a model, only 0 may go without a unit. */
export function parseSpeed(text: string): number | undefined {
  const [, digits, symbol] = /^\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*(\S*)\s*$/i.exec(text) ?? [];
  const value = Number(digits);
  if (!symbol) return value === 0 ? 0 : undefined;
  const unit = parseUnit(symbol);
  return unit && sameDimension(unit.dimension, DIMENSIONS.speed) && Number.isFinite(value * unit.factor) ? value * unit.factor : undefined;
}
