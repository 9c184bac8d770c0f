/** What the language server and the extension's host must agree on. */
import { homedir } from 'node:os';
import { basename, isAbsolute, join } from 'node:path';

/** The `initializationOptions`. */
export interface ServerOptions {
  /** False confines the server to the workspace's folders, until it hears `TRUST_GRANTED`. */
  trusted?: boolean;
  /** The editor's own commands that a completion may run. */
  commands?: string[];
}

export const TRUST_GRANTED = 'rotor/trustGranted';

export const SUGGEST_COMMAND = 'editor.action.triggerSuggest';

export const baseFolder = (folders: string[]): string => folders.at(0) ?? homedir();

/** An untitled document lies where it would be saved: at its path if it has one, and else in the base folder. */
export function untitledPath({ fsPath }: { fsPath: string }, folders: string[]): string {
  return isAbsolute(fsPath) ? fsPath : join(baseFolder(folders), basename(fsPath));
}
