/** The container of an .xls file, by Microsoft's [MS-CFB]. The workbook library's own reader runs out of memory on a chain that loops. */
import { joined, viewOf } from '../../files/bytes';

const END_OF_CHAIN = -2;
const ENTRY_SIZE = 128;
/** Shorter streams lie in 64-byte sectors inside the root entry's stream. */
const MINI_CUTOFF = 4096;

function integers(bytes: Uint8Array): number[] {
  const view = viewOf(bytes);
  return Array.from({ length: bytes.length >> 2 }, (_, i) => view.getInt32(4 * i, true));
}

/** The sectors of a chain, end to end. */
function follow(sectors: Uint8Array, size: number, next: number[], start: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  for (let sector = start; sector >= 0; sector = next[sector] ?? END_OF_CHAIN) {
    if (pieces.length * size > sectors.length) throw new Error('a chain of sectors loops');
    pieces.push(sectors.subarray(sector * size, (sector + 1) * size));
  }
  return joined(pieces);
}

/** The header lists the first 109 sectors of the allocation table; a chain of sectors lists the rest. */
function allocationTable(bytes: Uint8Array, size: number): number[] {
  const sector = (index: number): number[] => integers(bytes.subarray((index + 1) * size, (index + 2) * size));
  const needed = Math.ceil(bytes.length / size / (size / 4));
  const listed = integers(bytes.subarray(76, 512));
  for (let more = viewOf(bytes).getInt32(68, true), turn = 0; more >= 0 && listed.length < needed && turn < needed; turn++) {
    const entries = sector(more);
    more = entries.pop() ?? END_OF_CHAIN;
    listed.push(...entries);
  }
  return listed
    .slice(0, needed)
    .filter(index => index >= 0)
    .flatMap(sector);
}

/** The first of the named streams that the file has. Throws when the file is damaged. */
export function readStream(bytes: Uint8Array, names: string[]): { name: string; content: Uint8Array } | undefined {
  const header = viewOf(bytes);
  const size = header.getUint16(30, true) === 12 ? 4096 : 512;
  const table = allocationTable(bytes, size);
  const chain = (start: number): Uint8Array => follow(bytes.subarray(size), size, table, start);
  const directory = chain(header.getInt32(48, true));
  const entries = Array.from({ length: Math.floor(directory.length / ENTRY_SIZE) }, (_, i) => {
    const fields = viewOf(directory.subarray(i * ENTRY_SIZE));
    const name = String.fromCharCode(
      ...Array.from({ length: Math.min(64, fields.getUint16(64, true)) / 2 - 1 }, (_, k) => fields.getUint16(2 * k, true)),
    );
    return { name: name.toLowerCase(), start: fields.getInt32(116, true), length: fields.getUint32(120, true) };
  });
  const [found] = names.flatMap(name => entries.filter(entry => entry.name === name));
  if (!found) return undefined;
  const content =
    found.length >= MINI_CUTOFF
      ? chain(found.start)
      : follow(chain(entries[0].start), 64, integers(chain(header.getInt32(60, true))), found.start);
  if (content.length < found.length) throw new Error('a stream is cut short');
  return { name: found.name, content: content.subarray(0, found.length) };
}
