/** A fault in a user's file, or in reaching it. The message reads `file, place: cause`. */
export class FileError extends Error {
  override name = 'FileError';

  /** `place` is a sheet, row, line or element; `reason` is the message without the file and the place. */
  constructor(
    readonly file: string,
    readonly reason: string,
    readonly place?: string,
  ) {
    super(`${place ? `${file}, ${place}` : file}: ${reason}`);
  }
}

const SYSTEM_REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  EEXIST: 'it exists already',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it is larger than the system allows',
  EROFS: 'the disk is read-only',
  ELOOP: 'its links go round in a circle',
  ENAMETOOLONG: 'its name is too long',
  ERR_INVALID_ARG_VALUE: 'that is no valid file name',
};

/** The editor's file system has its own names for them. */
const EDITOR_CODES: Record<string, string> = {
  FileNotFound: 'ENOENT',
  FileNotADirectory: 'ENOTDIR',
  FileIsADirectory: 'EISDIR',
  FileExists: 'EEXIST',
  NoPermissions: 'EACCES',
};

export function errorCode(error: unknown): string {
  return String((error as { code?: unknown } | undefined)?.code);
}

/** A failed system call in plain words. */
export function systemError(file: string, action: 'read' | 'write' | 'remove', error: unknown): FileError {
  if (error instanceof FileError) return error;
  const code = errorCode(error);
  return new FileError(
    file,
    `cannot ${action} the file: ${SYSTEM_REASONS[EDITOR_CODES[code] ?? code] ?? (error instanceof Error ? error.message : String(error))}.`,
  );
}

/** A user's text on one line, with no control or direction characters, and cut short. */
export function excerpt(text: string, length = 60): string {
  const letters = [
    ...text
      .slice(0, 4 * length)
      .replace(/[\p{C}\s]+/gu, ' ')
      .trim(),
  ];
  return letters.length > length ? `${letters.slice(0, length - 1).join('')}…` : letters.join('');
}

export function quote(value: unknown): string {
  return `"${excerpt(String(value))}"`;
}
