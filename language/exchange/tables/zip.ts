/** Unpacks a zip file under a limit. The sizes that it declares are not trusted. Offsets follow PKWARE's APPNOTE, 4.3. */
import { inflateRawSync } from 'node:zlib';
import { errorCode, FileError } from '../../files/file-error';
import { FILE_LIMITS, megabytes } from '../../files/limits';

interface Entry {
  name: string;
  deflated: boolean;
  data: Buffer;
}

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06');
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;

/** Throws `FileError` past a limit, and other errors when the archive is damaged. */
export function unzip(file: string, bytes: Buffer, wanted: (name: string) => boolean): Map<string, Buffer> {
  const parts = new Map<string, Buffer>();
  let room: number = FILE_LIMITS.unpackedBytes;
  for (const entry of entries(file, bytes).filter(({ name }) => wanted(name))) {
    const content = entry.deflated ? inflateWithin(entry.data, room) : entry.data;
    if (!content || content.length > room) {
      throw new FileError(file, `the workbook unpacks to more than the limit of ${megabytes(FILE_LIMITS.unpackedBytes)}.`);
    }
    room -= content.length;
    parts.set(entry.name, content);
  }
  return parts;
}

function inflateWithin(data: Buffer, room: number): Buffer | undefined {
  try {
    return inflateRawSync(data, { maxOutputLength: room + 1 });
  } catch (error) {
    if (errorCode(error) === 'ERR_BUFFER_TOO_LARGE') return undefined;
    throw error;
  }
}

function entries(file: string, bytes: Buffer): Entry[] {
  const end = bytes.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new Error('no zip directory');
  let at = bytes.readUInt32LE(end + 16);
  if (at === SEE_ZIP64) at = readUInt64(bytes, readUInt64(bytes, end - 12) + 48);
  const found: Entry[] = [];
  while (bytes.readUInt32LE(at) === DIRECTORY_ENTRY) {
    if (found.length === FILE_LIMITS.workbookParts) throw new FileError(file, `a workbook may have at most ${found.length} parts.`);
    const [nameLength, extraLength, commentLength] = [28, 30, 32].map(offset => bytes.readUInt16LE(at + offset));
    const extra = at + 46 + nameLength;
    const [, size, header] = widened(
      [24, 20, 42].map(offset => bytes.readUInt32LE(at + offset)),
      bytes.subarray(extra, extra + extraLength),
    );
    const start = header + 30 + bytes.readUInt16LE(header + 26) + bytes.readUInt16LE(header + 28);
    const name = bytes.toString('utf8', at + 46, extra).replaceAll('\\', '/');
    found.push({ name, deflated: bytes.readUInt16LE(at + 10) !== 0, data: bytes.subarray(start, start + size) });
    at = extra + extraLength + commentLength;
  }
  return found;
}

/** Streaming writers put even small sizes and offsets in the Zip64 extra field, whose id is 1. */
function widened(values: number[], extra: Buffer): number[] {
  if (!values.includes(SEE_ZIP64)) return values;
  let at = 0;
  while (extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  let next = 0;
  return values.map(value => (value === SEE_ZIP64 ? readUInt64(extra, at + 4 + 8 * next++) : value));
}

function readUInt64(bytes: Buffer, at: number): number {
  return Number(bytes.readBigUInt64LE(at));
}
