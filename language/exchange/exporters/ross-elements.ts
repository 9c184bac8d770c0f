import type { Layer, Material, Segment, Taper } from '../../../solver/model/machine';
import { along } from '../../../solver/model/mass';
import type { Element } from '../../../solver/model/mesh';
import { shearModulus } from '../../../solver/model/section';
import { rossHutchinson } from '../importers/ross/elements';
import type { RossFile } from './ross-file';

/** A segment's layers, cut to one of its elements. */
export function layersOf({ segment, from, to }: Element): Layer[] {
  const cut = (taper: Taper): Taper => [along(taper, from), along(taper, to)];
  return segment.layers.map(({ material, od, id }) => ({ material, od: cut(od), id: cut(id) }));
}

/** One ROSS element for each layer. ROSS adds up the layers' axial forces and torques, so only the first has them. */
export function addElement(file: RossFile, shaft: string, n: number, { segment, from, to }: Element): void {
  if (segment.internalDamping !== 0) file.note(shaft, 'ROSS has no rotating internal damping. It is left out.');
  layersOf({ segment, from, to }).forEach((layer, i) => {
    const { method, material } = shearOf(file, shaft, segment, layer);
    if (material.density === 0 && i === 0) {
      file.note(shaft, 'ROSS inverts the mass matrix, so it cannot solve a shaft without mass. Give it a small density.');
    }
    const named = segment.name !== undefined && i === 0 && from === 0;
    file.add('ShaftElement', named ? segment.name! : `Shaft Element ${n}${i > 0 ? ` layer ${i}` : ''}`, n, {
      L: segment.length * (to - from),
      idl: layer.id[0],
      odl: layer.od[0],
      idr: layer.id[1],
      odr: layer.od[1],
      axial_force: i === 0 ? segment.axialForce : 0,
      torque: i === 0 ? segment.torque : 0,
      shear_effects: segment.shear !== 'none',
      rotary_inertia: segment.rotaryInertia,
      gyroscopic: segment.gyroscopic,
      shear_method_calc: method,
      alpha: segment.massDamping,
      beta: segment.stiffnessDamping,
      material: { name: material.name, rho: material.density, E: material.E, G_s: material.G, color: '#525252' },
    });
  });
}

/** ROSS takes no shear coefficient, and its "hutchinson" is not the published one. Only κ·G counts in bending, so G makes up for it. */
function shearOf(file: RossFile, shaft: string, segment: Segment, layer: Layer): { method: string; material: Material } {
  const { material } = layer;
  if (segment.shear === 'cowper' || segment.shear === 'none') return { method: 'cowper', material };
  const wanted = shearModulus(segment, layer, 0.5);
  if (Math.abs((rossHutchinson(layer) * material.G) / wanted - 1) < 1e-8) return { method: 'hutchinson', material };
  // Cowper's κ·G is 3·E·ring / ((7 + 6ν)·ring + (20 + 12ν)·r²), solved here for ν.
  const r2 = (along(layer.id, 0.5) / along(layer.od, 0.5)) ** 2,
    ring = (1 + r2) ** 2;
  const nu = ((3 * material.E * ring) / wanted - 7 * ring - 20 * r2) / (6 * ring + 12 * r2);
  if (nu <= -1) {
    file.note(shaft, "ROSS lacks this shear coefficient. Cowper's is written.");
    return { method: 'cowper', material };
  }
  file.note(
    shaft,
    "ROSS lacks this shear coefficient. Cowper's is written, with G changed to keep the lateral results; torsional results differ.",
  );
  return { method: 'cowper', material: { ...material, name: `${material.name}_adjusted`, G: material.E / (2 * (1 + nu)) } };
}
