import { quote } from '../../../files/file-error';
import type { Notes } from '../notes';
import type { Parts } from '../parts';
import type { Entry } from './entry';

const CARRIED = ['min_w', 'max_w', 'rated_w', 'alpha', 'beta', 'tag'];

/** What a ROSS rotor holds beside its elements. */
export function applyParameters(entry: Entry, parts: Parts, notes: Notes): void {
  const range = { from: entry.number('min_w', 0), to: entry.number('max_w', entry.number('rated_w', 0)) };
  if (range.from >= 0 && range.to > range.from * 1.001) parts.operatingRange = range;
  const [alpha, beta] = [entry.number('alpha', 0), entry.number('beta', 0)];
  if (alpha !== 0 || beta !== 0) dampWholeRotor(entry, alpha, beta, parts, notes);
  for (const [key, value] of Object.entries(entry.values)) {
    if (value && !CARRIED.includes(key)) notes.add(entry.origin, `${quote(key)} is not carried over.`);
  }
}

/** ROSS 2.3 saves only a rotor's speeds among its parameters, so a damped rotor's file is that of an undamped one. */
export function noteUnsavedDamping(entry: Entry, notes: Notes): void {
  if (Object.keys(entry.values).some(key => /^(alpha|beta)$|damping/.test(key))) return;
  notes.add(
    { file: entry.origin.file },
    'ROSS 2.3 does not save rotor-level damping (alpha, beta) or modal damping, and this file has ' +
      'none. If the rotor had alpha and beta, add them under "parameters" and import it again.',
  );
}

/** C = α·M + β·K of the rotor without its bearings. It replaces the elements' own damping, and takes in the disks. */
function dampWholeRotor({ origin }: Entry, alpha: number, beta: number, parts: Parts, notes: Notes): void {
  for (const element of parts.elements) Object.assign(element, { massDamping: alpha, stiffnessDamping: beta });
  for (const { at, body, tag } of alpha === 0 ? [] : parts.disks) {
    if (!('node' in at && 'mass' in body)) continue;
    parts.springs.push({
      origin,
      node: at.node,
      kind: 'seal',
      tag: `${tag ?? 'disk'} damping`,
      remark: "A disk's share of the rotor's proportional damping.",
      coefficients: { values: { cxx: alpha * body.mass, czz: alpha * body.mass, c_alpha: alpha * body.It, c_twist: alpha * body.Ip } },
    });
  }
  if (parts.masses.length + parts.couplings.length > 0) {
    notes.add(origin, 'the proportional damping of point masses and couplings is not carried over.');
  }
}

/** An exported model lists its shafts' names, places and speeds in a section that ROSS passes over. */
export function readShaftSettings(entry: Entry, parts: Parts): void {
  for (const tag of Object.keys(entry.values)) {
    const shaft = entry.section(tag);
    parts.shafts.push({ ...shaft.part(), tag, start: shaft.number('start', 0), speedRatio: shaft.number('speed_ratio', 1) });
  }
}
