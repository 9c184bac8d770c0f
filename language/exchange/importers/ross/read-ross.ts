/** Models and single elements as ROSS (petrobras/ross) saves them: one section `Class_tag` for each element, in SI units. */
import { EXPORT_MARK } from './export-mark';
import { FileError, quote } from '../../../files/file-error';
import { groupBy } from '../group-by';
import type { Notes } from '../notes';
import type { ElementPart, Parts } from '../parts';
import { spring } from './bearings';
import { isValues, parseDocument, type Values } from './document';
import { coupling, disk, pointMass, shaftElement } from './elements';
import { Entry } from './entry';
import { applyParameters, noteUnsavedDamping, readShaftSettings } from './parameters';
import { taperNote } from './taper';

export function readRoss(file: string, text: string, parts: Parts, notes: Notes): void {
  const document = parseDocument(file, text);
  if (document.rotor_type === 'MultiRotor') {
    throw new FileError(
      file,
      'this is a geared MultiRotor, which cannot be carried over. Save each of its rotors from ROSS, and import those.',
    );
  }
  const sections = Object.entries(document).filter((entry): entry is [string, Values] => isValues(entry[1]) && /^\p{Lu}/u.test(entry[0]));
  if (sections.length === 0) throw new FileError(file, 'this is not a ROSS model: it has no section such as "ShaftElement_…".');
  const version = versionOf(
    document,
    sections.map(([, values]) => values),
  );
  if (version > 3) notes.add({ file }, `ROSS ${version} is newer than this importer. The file is read as one of ROSS 3.`);
  const elements: ElementPart[] = [];
  for (const [name, values] of sections) {
    const [className, ...tag] = name.split('_');
    const entry = new Entry({ file, place: quote(name) }, values, tag.join('_'));
    if (className.startsWith('Shaft')) elements.push(shaftElement(entry, notes));
    else readComponent(className, entry, version, parts, notes);
    const unread = entry.unread();
    // An element whose node is not read is listed as a whole.
    if (unread.length > 0 && !unread.includes('n')) notes.add(entry.origin, `these are not read: ${unread.map(quote).join(', ')}.`);
  }
  parts.setElements(elements);
  const top = (key: string): Entry => new Entry({ file, place: quote(key) }, isValues(document[key]) ? document[key] : {});
  applyParameters(top('parameters'), parts, notes);
  // ROSS 1, which names no version, has no damping of a whole rotor.
  const savedByRoss = document.ross_version !== undefined && version >= 2 && !text.startsWith(`# ${EXPORT_MARK}`);
  if (savedByRoss && elements.length > 0) noteUnsavedDamping(top('parameters'), notes);
  const taper = taperNote([...groupBy(elements, element => element.node).values()]);
  if (taper) notes.add({ file }, taper);
  readShaftSettings(top('_shafts'), parts);
  for (const [name, values] of Object.entries(document)) {
    if (isValues(values) && !/^(\p{Lu}|_|parameters$)/u.test(name)) {
      notes.add({ file, place: quote(name) }, 'this section is not carried over.');
    }
  }
}

/** Files of ROSS 1 name no version, nor do those of single elements. Only ROSS 3 has an "interpolation", or a "speed" beside no dimensions. */
function versionOf(document: Values, sections: Values[]): number {
  const named = typeof document.ross_version === 'object' ? NaN : parseInt(String(document.ross_version), 10);
  if (named >= 0) return named;
  return sections.some(values => 'interpolation' in values || ('speed' in values && !('oil_viscosity' in values))) ? 3 : 2;
}

function readComponent(className: string, entry: Entry, version: number, parts: Parts, notes: Notes): void {
  if (className.startsWith('Coupling')) {
    parts.couplings.push(coupling(entry, notes));
  } else if (className.startsWith('PointMass')) {
    parts.masses.push(pointMass(entry, notes));
  } else if (className.startsWith('Disk') || (className.startsWith('Gear') && ['m', 'Ip', 'Id'].every(key => entry.has(key)))) {
    parts.disks.push(disk(entry));
    if (className.startsWith('Gear')) notes.add(entry.origin, 'a gear is carried over as a disk, without its teeth.');
  } else if (entry.has('kxx') || /Bearing|Seal|Journal|Pad|Damper/.test(className)) {
    const found = spring(entry, className.includes('Seal') ? 'seal' : 'bearing', version, notes);
    if (found) parts.springs.push(found);
    if (found && className.startsWith('Magnetic')) {
      notes.add(entry.origin, 'a magnetic bearing is carried over by its saved table, without its controller.');
    }
  } else {
    notes.add(entry.origin, 'this kind of element is not carried over.');
  }
}
