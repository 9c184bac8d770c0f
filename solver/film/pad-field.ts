/** A solved pad as the result shows it: everything on the grid lines. */
import type { PadField } from '../results/bearing';
import type { Pad } from './pad';
import type { PadTemperatures } from './thermal-problem';

/** `inMachine` undoes the mirror in which a negative speed is solved. The pad's middle comes to lie between 0 and 2π. */
export function padField(pad: Pad, inMachine: (angle: number) => number, temperatures?: PadTemperatures): PadField {
  const { along, across, pressure } = pad.film;
  const turns = Math.floor(inMachine(pad.origin + (pad.leading + pad.trailing) / 2) / (2 * Math.PI));
  const field: PadField = {
    angle: pad.angles.map(angle => inMachine(pad.origin + angle) - 2 * Math.PI * turns),
    z: [...pad.z],
    film: pad.angles.map((_, i) => pad.midPlaneThickness(i)),
    pressure: pad.z.map((_, j) => pad.angles.map((_, i) => pressure[i * (across + 1) + j])),
  };
  if (temperatures) {
    const { surface, film } = temperatures;
    const layers = film.length / along;
    const onLines = (inCell: (i: number) => number): number[] =>
      pad.angles.map((_, i) => (inCell(Math.max(i - 1, 0)) + inCell(Math.min(i, along - 1))) / 2);
    field.surfaceTemperature = onLines(i => surface[i]);
    field.temperature = Array.from({ length: layers }, (_, layer) => onLines(i => film[i * layers + layer]));
  }
  return field;
}
