import type { Layer } from '../../../../solver/model/machine';
import { layerInertia } from '../../../../solver/model/section';

const STEPS = 200;

/** The share by which ROSS's element is stiffer in torsion. It takes the mean of G·J at the two ends; the exact rod adds up 1/(G·J). */
function excess(layers: Layer[]): number {
  const rigidity = (s: number): number => layers.reduce((sum, layer) => sum + layer.material.G * layerInertia(layer, s), 0);
  let flexibility = 0;
  for (let i = 0; i < STEPS; i++) flexibility += 1 / rigidity((i + 0.5) / STEPS) / STEPS;
  return (flexibility * (rigidity(0) + rigidity(1))) / 2 - 1;
}

/** For an import and an export alike. `elements` holds each element's layers. Undefined where none tapers. */
export function taperNote(elements: Layer[][]): string | undefined {
  const tapered = elements.filter(layers => layers.some(({ od, id }) => od[0] !== od[1] || id[0] !== id[1]));
  if (tapered.length === 0) return undefined;
  const percent = 100 * tapered.reduce((most, layers) => Math.max(most, excess(layers) || 0), 0);
  return (
    'ROSS gives a tapered element the mean of its two end sections in torsion and stretch, where Rotor follows the taper. Torsional ' +
    `and axial results differ: ROSS's elements are up to ${Number(percent.toPrecision(2))} % stiffer in torsion.`
  );
}
