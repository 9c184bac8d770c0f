/** The container of an .xls file, by Microsoft's [MS-CFB]. The workbook library's own reader runs out of memory on a chain that loops. */

const END_OF_CHAIN = -2;
const ENTRY_SIZE = 128;
/** Shorter streams lie in 64-byte sectors inside the root entry's stream. */
const MINI_CUTOFF = 4096;

function integers(bytes: Buffer): number[] {
  return Array.from({ length: bytes.length >> 2 }, (_, i) => bytes.readInt32LE(4 * i));
}

/** The sectors of a chain, end to end. */
function follow(sectors: Buffer, size: number, next: number[], start: number): Buffer {
  const pieces: Buffer[] = [];
  for (let sector = start; sector >= 0; sector = next[sector] ?? END_OF_CHAIN) {
    if (pieces.length * size > sectors.length) throw new Error('a chain of sectors loops');
    pieces.push(sectors.subarray(sector * size, (sector + 1) * size));
  }
  return Buffer.concat(pieces);
}

/** The header lists the first 109 sectors of the allocation table; a chain of sectors lists the rest. */
function allocationTable(bytes: Buffer, size: number): number[] {
  const sector = (index: number): number[] => integers(bytes.subarray((index + 1) * size, (index + 2) * size));
  const needed = Math.ceil(bytes.length / size / (size / 4));
  const listed = integers(bytes.subarray(76, 512));
  for (let more = bytes.readInt32LE(68), turn = 0; more >= 0 && listed.length < needed && turn < needed; turn++) {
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
export function readStream(bytes: Buffer, names: string[]): { name: string; content: Buffer } | undefined {
  const size = bytes.readUInt16LE(30) === 12 ? 4096 : 512;
  const table = allocationTable(bytes, size);
  const chain = (start: number): Buffer => follow(bytes.subarray(size), size, table, start);
  const directory = chain(bytes.readInt32LE(48));
  const entries = Array.from({ length: Math.floor(directory.length / ENTRY_SIZE) }, (_, i) => {
    const entry = directory.subarray(i * ENTRY_SIZE);
    const name = entry.toString('utf16le', 0, Math.min(64, entry.readUInt16LE(64)) - 2);
    return { name: name.toLowerCase(), start: entry.readInt32LE(116), length: entry.readUInt32LE(120) };
  });
  const [found] = names.flatMap(name => entries.filter(entry => entry.name === name));
  if (!found) return undefined;
  const content =
    found.length >= MINI_CUTOFF
      ? chain(found.start)
      : follow(chain(entries[0].start), 64, integers(chain(bytes.readInt32LE(60))), found.start);
  if (content.length < found.length) throw new Error('a stream is cut short');
  return { name: found.name, content: content.subarray(0, found.length) };
}
