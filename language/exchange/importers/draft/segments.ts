import { layerArea } from '../../../../solver/model/mass';
import { shearModulus } from '../../../../solver/model/section';
import { errorAt, type Notes } from '../notes';
import type { ElementPart } from '../parts';
import type { DraftSegment } from './draft';

const SHARED_SETTINGS = {
  rotaryInertia: 'rotary inertia',
  gyroscopic: 'gyroscopic terms',
  massDamping: 'proportional damping',
  stiffnessDamping: 'proportional damping',
} as const;

/** One segment from the elements that lie between the same two places. Their axial forces and torques add up. */
export function segmentOf(elements: ElementPart[], notes: Notes): DraftSegment {
  const layers = elements.toSorted((a, b) => a.od[0] + a.od[1] - b.od[0] - b.od[1]);
  const [core] = layers;
  for (const layer of layers) {
    if (Math.abs(layer.length - core.length) > 1e-4 * Math.abs(core.length)) {
      throw errorAt(layer.origin, `it is a layer on ${core.origin.place}, but their lengths differ.`);
    }
    for (const [setting, words] of Object.entries(SHARED_SETTINGS) as [keyof typeof SHARED_SETTINGS, string][]) {
      if (layer[setting] !== core[setting]) notes.add(layer.origin, `this layer's own ${words} gives way to that of the innermost layer.`);
    }
  }
  const total = (load: 'axialForce' | 'torque'): number => layers.reduce((sum, layer) => sum + layer[load], 0);
  return { ...core, layers, axialForce: total('axialForce'), torque: total('torque'), shear: commonShear(layers, notes) };
}

/** A segment has one shear coefficient. The mean that keeps its shear stiffness stands in for those of its layers. */
function commonShear(layers: ElementPart[], notes: Notes): DraftSegment['shear'] {
  const [core] = layers;
  if (layers.every(layer => layer.shear === core.shear)) return core.shear;
  if (layers.some(layer => layer.shear === 'none')) {
    notes.add(core.origin, 'only some of the layers here deform in shear. All now follow the innermost.');
    return core.shear;
  }
  notes.add(core.origin, 'the layers here have different shear coefficients. Their mean, weighted by stiffness, is written.');
  const sum = (modulus: (layer: ElementPart) => number): number =>
    layers.reduce((all, layer) => all + modulus(layer) * layerArea(layer, 0.5), 0);
  return sum(layer => shearModulus({ ...layer, layers }, layer, 0.5)) / sum(layer => layer.material.G);
}
