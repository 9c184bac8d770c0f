import { FileError } from './file-error';

/** The most that a file may hold. Each is well above real use, and keeps time and memory bounded. */
export const FILE_LIMITS = {
  fileBytes: 20 * 2 ** 20,
  /** Of a workbook's sheets and strings, as they really unpack. Pictures do not count. */
  unpackedBytes: 20 * 2 ** 20,
  workbookParts: 2_000,
  /** A damaged workbook can send its reader round in circles. */
  workbookSeconds: 10,
  rows: 20_000,
  columns: 256,
  cells: 500_000,
  lineLength: 100_000,
  /** Of one bearing or seal. */
  tableSpeeds: 2_000,
  /** Bearings or cases on one sheet. */
  sheetTables: 500,
} as const;

export function megabytes(bytes: number): string {
  return `${bytes / 2 ** 20} MB`;
}

export function checkSize(file: string, bytes: number): void {
  if (bytes > FILE_LIMITS.fileBytes) throw new FileError(file, `the file is larger than the limit of ${megabytes(FILE_LIMITS.fileBytes)}.`);
}
