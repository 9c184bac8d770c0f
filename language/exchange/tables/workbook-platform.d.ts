/** What reading a workbook needs from the platform. `imports` in package.json names the file that supplies it on each. */

/** Loads the library at the first call, synchronously. */
export function workbookLibrary(): typeof import('./workbook-library');

/** Throws once `work` has taken this long, on a platform that can stop synchronous code. */
export function withinSeconds<T>(seconds: number, work: () => T): T;
