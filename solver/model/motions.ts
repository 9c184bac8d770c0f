import type { Analysis, Force, Grid, Motion } from './analyses';

/** The motions that an analysis solves. A time response solves those that its loads drive. */
export function motionsOf(analysis: Analysis): Motion[] {
  if (analysis.kind !== 'time_response') return ['motion' in analysis ? analysis.motion : 'lateral'];
  const { forces, gravity, unbalances, bows, skews } = analysis;
  const pushed = (direction: keyof Force): boolean => forces.some(force => force[direction] !== undefined);
  const driven: Record<Motion, boolean> = {
    lateral: gravity || unbalances.length + bows.length + skews.length > 0 || pushed('x') || pushed('y'),
    torsional: pushed('torque'),
    axial: pushed('z'),
  };
  return (Object.keys(driven) as Motion[]).filter(motion => driven[motion]);
}

export function gridEnds(grid: Grid | number): [number, number] {
  if (typeof grid === 'number') return [grid, grid];
  return 'values' in grid ? [grid.values[0], grid.values[grid.values.length - 1]] : [grid.from, grid.to];
}

/** The ends of an analysis's range of the machine's speed, with their signs. A critical speed map has none. */
export function speedEnds(analysis: Analysis): [number, number] | undefined {
  if (analysis.kind === 'frequency_response') return gridEnds(analysis.speed === 'synchronous' ? analysis.frequency : analysis.speed);
  return 'speed' in analysis ? gridEnds(analysis.speed) : undefined;
}
