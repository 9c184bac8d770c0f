import type { Layer, Segment } from './machine';
import { along, layerArea } from './mass';

/** The second moment of area about a diameter, at the share `s` of the segment. */
export function layerInertia(layer: Layer, s: number): number {
  return (Math.PI / 64) * (along(layer.od, s) ** 4 - along(layer.id, s) ** 4);
}

/** The shear coefficient of a hollow circle: Cowper (1966) or Hutchinson (2001). */
function shearCoefficient(method: 'cowper' | 'hutchinson', layer: Layer, s: number): number {
  const nu = layer.material.E / (2 * layer.material.G) - 1;
  const r2 = (along(layer.id, s) / along(layer.od, s)) ** 2;
  const ring = (1 + r2) ** 2;
  return method === 'cowper'
    ? (6 * (1 + nu) * ring) / ((7 + 6 * nu) * ring + (20 + 12 * nu) * r2)
    : (6 * (1 + nu) ** 2 * ring) / ((7 + 12 * nu + 4 * nu * nu) * ring + 4 * (5 + 6 * nu + 2 * nu * nu) * r2);
}

/** κ·G; infinite for a segment without shear deformation. */
export function shearModulus({ shear }: Segment, layer: Layer, s: number): number {
  if (shear === 'none') return Infinity;
  return layer.material.G * (typeof shear === 'number' ? shear : shearCoefficient(shear, layer, s));
}

/** Stiffnesses and inertias per length, summed over the layers. */
export interface Section {
  EI: number;
  kGA: number;
  GJ: number;
  EA: number;
  rhoA: number;
  rhoI: number;
}

export function sectionAt(segment: Segment, s: number): Section {
  const section = { EI: 0, kGA: 0, GJ: 0, EA: 0, rhoA: 0, rhoI: 0 };
  for (const layer of segment.layers) {
    const { E, G, density } = layer.material;
    const area = layerArea(layer, s);
    const inertia = layerInertia(layer, s);
    if (area <= 0) continue;
    section.EI += E * inertia;
    section.kGA += shearModulus(segment, layer, s) * area;
    section.GJ += 2 * G * inertia;
    section.EA += E * area;
    section.rhoA += density * area;
    section.rhoI += density * inertia;
  }
  return section;
}
