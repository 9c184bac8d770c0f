/** What Rotor knows about the files in an export folder: from the record that it keeps there, or else from their form. */
import { sha256 } from '../../language/files/digest';
import type { Files } from '../../language/files/files';
import { join } from '../../language/files/paths';

export const RECORD_NAME = '.rotor-export.json';

export interface Recorded {
  name: string;
  /** The model's path from the folder. */
  model: string;
  /** Empty for the matrices. */
  analysis: string;
  /** A digest of what was solved. */
  input: string;
  /** A digest of the file as it was written. */
  content: string;
}

const FIELDS: (keyof Recorded)[] = ['name', 'model', 'analysis', 'input', 'content'];

export const digest = async (content: string | Uint8Array): Promise<string> => (await sha256(content)).slice(0, 32);

/** A record that is missing or damaged counts as empty. */
export async function readRecord(disk: Files, folder: string): Promise<Recorded[]> {
  try {
    const { files } = JSON.parse(new TextDecoder().decode(await disk.read(join(folder, RECORD_NAME)))) as { files: Recorded[] };
    return files.filter(entry => FIELDS.every(field => typeof entry[field] === 'string') && !/[\\/]/.test(entry.name));
  } catch {
    return [];
  }
}

export function recordText(files: Recorded[]): string {
  const about = 'What Rotor wrote here, so that a later export can remove what is stale.';
  return `${JSON.stringify({ about, files: files.toSorted((a, b) => (a.name < b.name ? -1 : 1)) }, null, 1)}\n`;
}

export async function isUnchanged(disk: Files, path: string, { content }: Recorded): Promise<boolean> {
  try {
    return (await digest(await disk.head(path, Infinity))) === content;
  } catch {
    return false;
  }
}

/** Release 0.1.0 keeps no record. These are its tables, each with the ways in which its header begins. */
const UNRECORDED_TABLES = new Map(
  Object.entries({
    'applied-at': 'shaft,z (m),share',
    'bearing-forces': 'speed (rad/s),',
    cases: 'case,mode,',
    checks: 'item,subject,status,',
    coefficients: 'bearing,speed (rad/s),',
    'critical-shapes': 'speed (rad/s),harmonic,body,',
    'critical-speeds': 'speed (rad/s),harmonic,wd (rad/s),',
    curves: 'speed (rad/s)|stiffness (N/m)',
    deflection: 'shaft,z (m),',
    diagrams: 'shaft,z (m),',
    forces: 'kind,name,force (N)',
    impellers: 'impeller,cross-coupling (N/m)',
    instability: 'speed (rad/s),wd (rad/s),whirl\r\n',
    intersections: 'intersection,bearing,',
    'level-1': 'cross-coupling (N/m),',
    'level-2': 'wn (rad/s),wd (rad/s),',
    modes: 'mode,wn (rad/s),',
    orbits: 'body,z (m),time (s),',
    'other-roots': 'kind,wn (rad/s),',
    peaks: 'probe,speed (rad/s),|output,frequency (rad/s),|case,probe,',
    response: 'speed (rad/s)|frequency (rad/s)|time (s)|case,speed (rad/s)',
    'shaft-critical-speeds': 'shaft,speed ratio,',
    shape: 'body,z (m),',
    shapes: 'mode,body,|curve,speed (rad/s),|intersection,body,|speed (rad/s),',
    spectrum: 'frequency (rad/s)',
    study: 'vary ',
    summary: 'speed (rad/s),motion,|verdict,',
    unbalances: 'case,shaft,',
    waterfall: 'speed (rad/s),frequency (rad/s)',
  }),
);

const HEADER_BYTES = 200;

/** The part of its name that stands for the analysis, if a file has the name and the header of one of those tables. */
export async function unrecordedAnalysis(disk: Files, folder: string, name: string): Promise<string | undefined> {
  const [, stem, study, table = ''] = /^([^-]+)-(study-)?(.+)\.csv$/.exec(name) ?? [];
  const headers = UNRECORDED_TABLES.get(table);
  if (headers === undefined) return undefined;
  try {
    const head = new TextDecoder('utf-8', { ignoreBOM: true }).decode(await disk.head(join(folder, name), HEADER_BYTES));
    return (study ? ['vary '] : headers.split('|')).some(start => head.startsWith(`\ufeff${start}`)) ? stem : undefined;
  } catch {
    return undefined;
  }
}
