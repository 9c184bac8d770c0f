/** More points than a plot has pixels across. */
export const DRAWN_POINTS = 2000;

/**
 * The indices to draw of a long series, rising: its ends, and the lowest value, the highest value and a gap of each stretch.
 * No peak is lost, however narrow.
 */
export function thinIndices(values: readonly (number | null)[], limit = DRAWN_POINTS): number[] {
  if (values.length <= limit) return [...values.keys()];
  const stretches = Math.floor((limit - 2) / 3);
  const kept = new Set([0, values.length - 1]);
  for (let stretch = 0; stretch < stretches; stretch++) {
    const [start, end] = [stretch, stretch + 1].map(edge => Math.floor((edge * values.length) / stretches));
    let [low, high, lowest, highest, gap] = [start, start, Infinity, -Infinity, start];
    for (let i = start; i < end; i++) {
      const value = values[i];
      if (value === null) gap = i;
      if (value !== null && value < lowest) [low, lowest] = [i, value];
      if (value !== null && value > highest) [high, highest] = [i, value];
    }
    kept.add(low).add(high);
    if (values[gap] === null) kept.add(gap);
  }
  return [...kept].sort((a, b) => a - b);
}

export function pick<Item>(items: readonly Item[], indices: readonly number[]): Item[] {
  return indices.map(index => items[index]);
}

/** At most `count` indices below `length`, evenly spread, with both ends. */
export function spread(length: number, count: number): number[] {
  const kept = Math.min(length, count);
  return Array.from({ length: kept }, (_, i) => (kept === 1 ? 0 : Math.round((i * (length - 1)) / (kept - 1))));
}
