/** A model is passed on, so it names its sources without their folders. */
export function baseName(path: string): string {
  return path.split(/[\\/]/).pop() ?? path;
}
