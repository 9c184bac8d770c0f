import { workbookLibrary } from '#workbook-platform';
import { FileError } from '../../files/file-error';
import { FILE_LIMITS, megabytes } from '../../files/limits';
import { toLatin1 } from '../../files/bytes';

const TOO_LARGE = `unpacks to more than the limit of ${megabytes(FILE_LIMITS.unpackedBytes)}`;

/** The `wanted` XML parts of a zip file, as Latin-1. Throws `FileError` past a limit, and other errors when the archive is damaged. */
export function xmlParts(file: string, bytes: Uint8Array, wanted: (name: string) => boolean): Map<string, string> {
  const slashed = (name: string): string => name.replaceAll('\\', '/');
  let count = 0,
    total = 0;
  const unpacked = workbookLibrary().unzipSync(bytes, {
    filter({ name, compression, size, originalSize }) {
      if (++count > FILE_LIMITS.workbookParts) throw new FileError(file, `a workbook may have at most ${FILE_LIMITS.workbookParts} parts.`);
      if (!wanted(slashed(name))) return false;
      total += compression === 0 ? size : originalSize;
      if (total > FILE_LIMITS.unpackedBytes) throw new FileError(file, `the workbook ${TOO_LARGE}.`);
      return true;
    },
  });
  const parts = new Map(Object.entries(unpacked).map(([name, content]) => [slashed(name), toLatin1(content)]));
  // fflate cuts a part, in silence, at the size that the archive declares.
  if (![...parts.values()].every(isWhole))
    throw new FileError(file, `the workbook is damaged, or ${TOO_LARGE}. Open it and save it again as .xlsx or CSV.`);
  return parts;
}

/** Whether the root element ends. Without its zeros, UTF-16 reads as well as UTF-8. */
function isWhole(part: string): boolean {
  const xml = part.replaceAll('\0', '');
  const [tag, root] = /<([\w:.-]+)(?:[\s/][^<>]*)?>/.exec(xml) ?? [];
  return tag ? tag.endsWith('/>') || xml.includes(`</${root}`) : part === '';
}
