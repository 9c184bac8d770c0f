/** By hand, because loading Intl's locale data would slow the command's start. */
function grouped(value: number, decimals: number, padded: boolean): string {
  const [whole, fraction = ''] = value.toFixed(decimals).split('.');
  const shown = padded ? fraction : fraction.replace(/0+$/, '');
  return whole.replace(/\B(?=(\d{3})+$)/g, ',') + (shown && `.${shown}`);
}

/** To `digits` significant figures, but never fewer than the whole part has. `padded` keeps trailing zeros. */
export function formatNumber(value: number, digits = 4, padded = false): string {
  if (value === 0) return '0';
  const exponent = Math.floor(Math.log10(Math.abs(value)));
  if (exponent >= 7 || exponent < -4) {
    const [mantissa, power] = value.toExponential(3).split('e');
    return `${padded ? mantissa : Number(mantissa)}e${Number(power)}`;
  }
  return grouped(value, Math.max(0, digits - 1 - exponent), padded);
}

/** "1 peak", "3 peaks" */
export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** The first item with the greatest score. Items without a score are passed over. */
export function greatest<Item>(items: Iterable<Item>, score: (item: Item) => number | null): Item | undefined {
  let best: Item | undefined,
    bestScore = -Infinity;
  for (const item of items) {
    const value = score(item);
    if (value !== null && value > bestScore) [best, bestScore] = [item, value];
  }
  return best;
}

/** The largest size among the values; 0 if there are none. */
export function largest(values: Iterable<number | null>): number {
  let size = 0;
  for (const value of values) size = Math.max(size, Math.abs(value ?? 0));
  return size;
}

export function nearestIndex(values: readonly number[], target: number): number {
  return greatest(values.keys(), i => -Math.abs(values[i] - target)) ?? 0;
}
