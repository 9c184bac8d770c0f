import { closedForm } from '../../../solver/model/bearings/closed-forms';
import { carriesRotor } from '../../../solver/model/carrying';
import { SOLVER_LIMITS } from '../../../solver/model/limits';
import type { Bearing, Machine, Support } from '../../../solver/model/machine';
import { countElements, isAutomatic, meshMachine } from '../../../solver/model/mesh';
import { sectionAt } from '../../../solver/model/section';
import { taperNote } from '../importers/ross/taper';
import { layersOf } from './ross-elements';
import { RossExportError, RossFile } from './ross-file';
import { addShafts } from './ross-shafts';
import { tableOf, type Spring } from './ross-tables';

export { RossExportError };

export interface RossOptions {
  /** Of the static analysis, by bearing: the loads of bearings from geometry that state none. */
  reactions?: Record<string, number>;
  /** The highest frequency that an automatic mesh must resolve, in rad/s. It always resolves the lowest six modes. */
  frequency?: number;
}

/** The machine as a file of ROSS 2, with what ROSS cannot hold. Throws `RossExportError`. */
export function toRossToml(machine: Machine, options: RossOptions = {}): { text: string; notes: string[] } {
  const file = new RossFile();
  const frequency = Math.max(options.frequency ?? 0, sixthModeBound(machine));
  if (countElements(machine, frequency) > SOLVER_LIMITS.elements) {
    throw new RossExportError(`The mesh would have more than ${SOLVER_LIMITS.elements} elements. Give the segments their "elements".`);
  }
  const meshes = meshMachine(machine, frequency);
  for (const { shaft, elements } of meshes) {
    if (isAutomatic({ ...machine, shafts: [shaft] })) {
      file.note(shaft.name, `the automatic mesh is written as ${elements.length} elements.`);
    }
    const taper = taperNote(elements.map(layersOf));
    if (taper) file.note(shaft.name, taper);
  }
  const { nodeAt, nextNode } = addShafts(file, machine, meshes);
  for (const { name, at, mass, Ip, It } of machine.disks) file.add('DiskElement', name, nodeAt(at), { m: mass, Id: It, Ip });
  const supports = supportsFromTop(file, machine);
  const supportNode = (name: string): number => nextNode + supports.findIndex(support => support.name === name);
  for (const bearing of machine.bearings) {
    const { mount, at } = bearing;
    if (bearing.elevation) file.note(bearing.name, 'ROSS has no `elevation`. It is left out, except from the loads of computed bearings.');
    if (bearing.mirrored) file.note(bearing.name, 'ROSS has no `mirrored`. The xy and yx terms are written with their changed signs.');
    const link = mount && ('support' in mount ? supportNode(mount.support) : nodeAt({ shaft: mount.shaft, z: at.z }));
    addSpring(
      file,
      bearing.kind === 'seal' ? 'SealElement' : 'BearingElement',
      bearing.name,
      nodeAt(at),
      link,
      springOf(machine, bearing, options.reactions ?? {}),
    );
  }
  for (const support of supports) {
    const { name, mass, mount } = support;
    addSpring(
      file,
      'BearingElement',
      `${name} footing`,
      supportNode(name),
      mount === undefined ? undefined : supportNode(mount),
      springOf(machine, support, {}),
    );
    file.add('PointMass', name, supportNode(name), { m: mass, mx: mass, my: mass, mz: mass });
    if (mass === 0) file.note(name, 'ROSS inverts the mass matrix, so it cannot solve a support without mass. Give it a small one.');
  }
  for (const name of movingMounts(machine)) {
    file.note(name, 'ROSS has no `relative_to`. To compare a probe or a clearance that reads against this body, subtract its motion.');
  }
  return file.finish();
}

function movingMounts({ bearings }: Machine): string[] {
  return bearings.flatMap(({ mount }) => (mount ? ['support' in mount ? mount.support : mount.shaft] : []));
}

function addSpring(file: RossFile, className: string, tag: string, node: number, link: number | undefined, spring: Spring): void {
  file.add(className, tag, node, { ...(link !== undefined && { n_link: BigInt(link) }), ...tableOf(file, spring) });
}

function springOf(machine: Machine, bearing: Bearing | Support, reactions: Record<string, number>): Spring {
  const { name, geometry } = bearing;
  if (!geometry) return bearing;
  const model = closedForm(geometry);
  if (!model) {
    throw new RossExportError(
      `${name} is of type ${geometry.type}, which a ROSS file cannot hold. Export an "analysis bearing" as CSV, and give ${name} ` +
        'that table of coefficients in place of its "type".',
    );
  }
  if (geometry.type === 'squeeze_film' || !('at' in bearing)) return { ...bearing, computed: { model, load: 0, spin: 1 } };
  const load = geometry.load ?? (Object.hasOwn(reactions, name) ? reactions[name] : 0);
  if (load === 0) throw new RossExportError(`The coefficients of ${name} depend on its load, and it has none. Give it a "load".`);
  const ratio = (shaft: string): number => machine.shafts.find(each => each.name === shaft)!.speedRatio;
  const own = ratio(bearing.at.shaft),
    other = bearing.mount && 'shaft' in bearing.mount ? ratio(bearing.mount.shaft) : 0;
  const spin = own === 0 ? 1 : (own + other) / Math.abs(own);
  if (spin === 0 && model.film) {
    throw new RossExportError(`${name} has no oil film, since its two shafts turn equally fast in opposite senses.`);
  }
  return { ...bearing, computed: { model, load, spin } };
}

/** ROSS finds a housing's place through the bearing above it, which must have the lower node number. */
function supportsFromTop(file: RossFile, { bearings, supports }: Machine): Support[] {
  const ordered = new Set<Support>();
  const visit = (name: string | undefined): void => {
    const support = supports.find(each => each.name === name);
    if (!support) return;
    ordered.delete(support);
    ordered.add(support);
    visit(support.mount);
  };
  for (const { mount } of bearings) if (mount && 'support' in mount) visit(mount.support);
  for (const { name } of supports.filter(support => !ordered.has(support))) {
    file.note(name, 'ROSS cannot hold a support that carries no bearing. It is left out.');
  }
  return [...ordered];
}

/** Where the most flexible shaft, bare and slender, holds two half waves more than it has bearings. Disks and shear only lower the modes. */
function sixthModeBound({ shafts, bearings }: Machine): number {
  const frequencies = shafts.map(shaft => {
    const waves = 2 + Math.max(2, bearings.filter(bearing => carriesRotor(bearing) && bearing.at.shaft === shaft.name).length);
    const phase = shaft.segments.reduce((sum, segment) => {
      const { rhoA, EI } = sectionAt(segment, 0.5);
      return sum + segment.length * (rhoA / EI) ** 0.25;
    }, 0);
    return ((waves * Math.PI) / phase) ** 2;
  });
  const lowest = Math.min(...frequencies);
  return Number.isFinite(lowest) ? lowest : 0;
}
