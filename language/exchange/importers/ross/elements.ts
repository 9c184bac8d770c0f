import type { Layer, Material } from '../../../../solver/model/machine';
import { shearModulus } from '../../../../solver/model/section';
import { quote } from '../../../files/file-error';
import { errorAt, type Notes, type Origin } from '../notes';
import { PLAIN_SETTINGS, type CouplingPart, type DiskPart, type ElementPart, type MassPart, type SegmentSettings } from '../parts';
import type { Entry } from './entry';

/** Tags that ROSS makes up say nothing that the order of the segments does not. */
const MADE_UP_TAG = /^(Shaft ?Element(6DoF)? \d+( layer \d+)?( \(R\d+\))*|None)$/;

export function shaftElement(entry: Entry, notes: Notes): ElementPart {
  const [odl, idl] = [entry.number('odl'), entry.number('idl', 0)];
  const layer: Layer = {
    od: [odl, entry.number('odr', odl)],
    id: [idl, entry.number('idr', idl)],
    material: material(entry.section('material')),
  };
  const { tag, ...part } = entry.part();
  return {
    ...PLAIN_SETTINGS,
    ...part,
    ...layer,
    tag: MADE_UP_TAG.test(tag ?? '') ? undefined : tag,
    length: entry.number('L'),
    axialForce: entry.number('axial_force', 0),
    torque: entry.number('torque', 0),
    shear: entry.flag('shear_effects') ? rossShear(entry.text('shear_method_calc') ?? 'cowper', layer, entry.origin, notes) : 'none',
    rotaryInertia: entry.flag('rotary_inertia'),
    gyroscopic: entry.flag('gyroscopic'),
    massDamping: entry.number('alpha', 0),
    stiffnessDamping: entry.number('beta', 0),
  };
}

export function rossShear(method: string, layer: Layer, origin: Origin, notes: Notes): SegmentSettings['shear'] {
  if (method.toLowerCase() === 'cowper') return 'cowper';
  if (method.toLowerCase() !== 'hutchinson') {
    throw errorAt(origin, `the shear method ${quote(method)} is neither "cowper" nor "hutchinson".`);
  }
  notes.add(
    { file: origin.file },
    'ROSS\'s "hutchinson" shear coefficient is not the published one, which "shear: hutchinson" gives. ROSS\'s value is written.',
  );
  return rossHutchinson(layer);
}

/** ROSS's coefficient has 1 + ν in the numerator, where Hutchinson (2001) has its square. */
export function rossHutchinson(layer: Layer): number {
  const published = shearModulus({ ...PLAIN_SETTINGS, shear: 'hutchinson', length: 1, layers: [layer] }, layer, 0.5) / layer.material.G;
  return published / (layer.material.E / (2 * layer.material.G));
}

function material(entry: Entry): Material {
  const stiffening = (): number => 2 * (1 + entry.number('Poisson'));
  const E = entry.has('E') || !entry.has('Poisson') ? entry.number('E') : entry.number('G_s') * stiffening();
  const G = entry.has('G_s') || !entry.has('Poisson') ? entry.number('G_s') : E / stiffening();
  return { name: entry.text('name') ?? '', density: entry.number('rho'), E, G };
}

export function disk(entry: Entry): DiskPart {
  const part = entry.part();
  return { ...part, at: { node: part.node }, body: { mass: entry.number('m'), Ip: entry.number('Ip'), It: entry.number('Id') } };
}

export function pointMass(entry: Entry, notes: Notes): MassPart {
  const [x, y] = ['mx', 'my'].map(key => entry.number(entry.has(key) ? key : 'm'));
  if (![x, y].includes(entry.number('mz', x))) notes.add(entry.origin, 'its own mass along z is not carried over.');
  return { ...entry.part(), mass: [x, y] };
}

export function coupling(entry: Entry, notes: Notes): CouplingPart {
  const radial = (key: string): number => {
    const [x, y] = ['x', 'y'].map(axis => entry.number(`${key}_${axis}`, 0));
    if (x !== y) notes.add(entry.origin, `${key}_x and ${key}_y differ. A coupling turns with its shafts, so their mean is written.`);
    return (x + y) / 2;
  };
  const directions = (kind: 'k' | 'c'): CouplingPart['stiffness'] => ({
    radial: radial(`${kind}t`),
    angular: radial(`${kind}r`),
    axial: entry.number(`${kind}t_z`, 0),
    torsional: entry.number(`${kind}r_z`, 0),
  });
  const hubs = ['l', 'r'].map(side => {
    const Ip = entry.number(`Ip_${side}`);
    // ROSS takes an Id of 0 for "not given".
    return { mass: entry.number(`m_${side}`), Ip, It: entry.number(`Id_${side}`, 0) || Ip / 2 };
  });
  return { ...entry.part(), hubs, length: entry.number('L', 0), stiffness: directions('k'), damping: directions('c') };
}
