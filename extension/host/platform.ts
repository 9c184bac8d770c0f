import type { Uri } from 'vscode';
import type { BaseLanguageClient, LanguageClientOptions } from 'vscode-languageclient';
import type { Files } from '../../language/files/files';
import type { Spawn } from '../worker/spawn';

/** What differs between Node and a browser. */
export interface Platform {
  /** A client that is not yet started, with a server of its own. It is called again when the server is gone for good. */
  languageClient(id: string, name: string, options: LanguageClientOptions): BaseLanguageClient;
  spawn: Spawn;
  /** This system's own files. Without it, all files come from the editor's file system, as those of a virtual workspace always do. */
  disk?: Files;
  /** Opens a file of `disk` in the program that the system has for it. */
  openOutside?: (path: string) => Promise<void>;
}

export interface Host extends Platform {
  /** The extension's folder. */
  root: Uri;
}
