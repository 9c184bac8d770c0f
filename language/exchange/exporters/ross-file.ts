import { stringify } from 'smol-toml';
import { EXPORT_MARK } from '../importers/ross/export-mark';

/** A machine that ROSS cannot hold at all. The message says why, in plain words. */
export class RossExportError extends Error {
  override name = 'RossExportError';
}

type Section = Record<string, unknown>;

/** The release whose format is written. */
const ROSS_VERSION = '2.3.0';

/** The sections of a ROSS file as they are gathered, and what could not be put into them. */
export class RossFile {
  private readonly sections = new Map<string, Section>();
  private readonly tags = new Set<string>();
  private readonly losses = new Map<string, Set<string>>();

  /** ROSS wants every tag to be unique, and nodes to be integers. */
  add(className: string, wantedTag: string, n: number, values: Section): void {
    let tag = wantedTag;
    for (let copy = 2; this.tags.has(tag); copy++) tag = `${wantedTag} ${copy}`;
    this.tags.add(tag);
    this.sections.set(`${className}_${tag}`, { n: BigInt(n), ...values, tag });
  }

  /** ROSS passes over a section whose name starts with an underscore. */
  addAside(name: `_${string}`, values: Section): void {
    this.sections.set(name, values);
  }

  note(subject: string, reason: string): void {
    this.losses.set(reason, (this.losses.get(reason) ?? new Set<string>()).add(subject));
  }

  finish(): { text: string; notes: string[] } {
    const notes = [...this.losses].map(([reason, subjects]) => `${[...subjects].join(', ')}: ${reason}`);
    const head = [`${EXPORT_MARK}, in SI units. Load it with ross.Rotor.load.`, ...notes]
      .map(line => `# ${line.replace(/\p{C}/gu, ' ')}\n`)
      .join('');
    // Python's reader refuses a list that mixes integers with floats.
    const body = stringify({ ross_version: ROSS_VERSION, parameters: {}, ...Object.fromEntries(this.sections) }, { numbersAsFloat: true });
    return { text: `${head}\n${body.trimEnd()}\n`, notes };
  }
}
