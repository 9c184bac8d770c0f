/** What the language server and the extension's host must agree on. */
import type { Compilation } from '../compile';
import type { FolderEntry } from '../files/files';
import { basename, isAbsolute, isVirtual, pathOfUri, within } from '../files/paths';

/** The `initializationOptions`. */
export interface ServerOptions {
  /** False confines the server to the workspace's folders, until it hears `TRUST_GRANTED`. */
  trusted?: boolean;
  /** The editor's own commands that a completion may run. */
  commands?: string[];
  /** The client answers the `HostRequests`, and so opens virtual workspaces to the server. */
  servesFiles?: boolean;
}

/** An open document, as the host has it when it asks for a snapshot. */
export type HostDocument =
  /** A model, whose edits the server gets by itself. A saved one is imported from its file, as the editor may hold an old copy. */
  | { uri: string; version: number; saved: boolean }
  /** Any other that stands in for its file, such as an unsaved table. */
  | { path: string; text: string };

export interface SnapshotParams {
  file: string;
  documents: HostDocument[];
  /** Reads every input again. */
  afresh: boolean;
}

/** What the panel needs to know of a model after an edit. */
export interface Snapshot extends Compilation {
  /** The names of the analyses in the text, those with errors too. */
  written: string[];
  /** For each analysis that can be solved. It changes with what is solved, and not with comments or layout. */
  fingerprints: Map<string, string>;
  /** By its identity, the model's own spelling of each file that it reads, itself included. */
  spellings: Map<string, string>;
}

/** From the host to the server. */
export interface ServerRequests {
  /** The answer is for `unpackSnapshot`. From then on the server keeps the model, open or not, and tells of changes to its files. */
  'rotor/snapshot': [SnapshotParams, string];
  'rotor/release': [{ file: string }, void];
  'rotor/fileChanged': [{ path: string }, void];
}

/** From the server to the host. */
export interface HostRequests {
  /** For another cause than an edit, the last snapshot is out of date. */
  'rotor/modelChanged': [{ file: string }, void];
  'rotor/readFile': [{ path: string }, { base64: string } | { reason: string }];
  'rotor/listFolder': [{ path: string }, FolderEntry[]];
  'rotor/watchFile': [{ path: string; watched: boolean }, void];
}

/** Either end of the connection. */
export interface Peer {
  sendRequest(method: string, params: unknown): Promise<unknown>;
  onRequest(method: string, handler: (params: never) => unknown): unknown;
}

type Requests = ServerRequests & HostRequests;

export function ask<M extends keyof Requests>(peer: Peer, method: M, params: Requests[M][0]): Promise<Requests[M][1]> {
  return peer.sendRequest(method, params) as Promise<Requests[M][1]>;
}

/** For what no longer matters if the other end is gone. */
export function tell<M extends keyof Requests>(peer: Peer, method: M, params: Requests[M][0]): void {
  (async () => ask(peer, method, params))().catch(() => {});
}

export function answer<M extends keyof Requests>(
  peer: Peer,
  method: M,
  handler: (params: Requests[M][0]) => Requests[M][1] | Promise<Requests[M][1]>,
): void {
  peer.onRequest(method, handler);
}

export const TRUST_GRANTED = 'rotor/trustGranted';

export const SUGGEST_COMMAND = 'editor.action.triggerSuggest';

/** The `home` where there is no disk. No file lies in it. */
export const NO_HOME = 'untitled:///';

/** An untitled document lies where it would be saved: at its path if it has one, and else in `base`. */
export function untitledPath(uri: { path: string; fsPath: string }, base: string): string {
  const path = isVirtual(base) ? uri.path : uri.fsPath;
  return within(base, isAbsolute(path) ? path : basename(path));
}

/** A query or a fragment marks a view of a file, such as an old revision, and not the file. */
export function filePath(uri: Parameters<typeof pathOfUri>[0] & { query: string; fragment: string }): string | undefined {
  return uri.scheme === 'file' || (uri.query === '' && uri.fragment === '') ? pathOfUri(uri) : undefined;
}

/** Marks a number that JSON would change: an infinity, or a zero with a sign. */
const EXACT = '$number';

export function packSnapshot({ fingerprints, spellings, ...rest }: Snapshot): string {
  return JSON.stringify({ ...rest, fingerprints: [...fingerprints], spellings: [...spellings] }, (_, value: unknown) => {
    if (Object.is(value, -0)) return { [EXACT]: '-0' };
    return typeof value === 'number' && !Number.isFinite(value) ? { [EXACT]: String(value) } : value;
  });
}

export function unpackSnapshot(packed: string): Snapshot {
  const revive = (_: string, value: { [EXACT]?: string } | null): unknown => (value?.[EXACT] === undefined ? value : Number(value[EXACT]));
  const snapshot = JSON.parse(packed, packed.includes(`{"${EXACT}":`) ? revive : undefined) as Snapshot;
  return { ...snapshot, fingerprints: new Map(snapshot.fingerprints), spellings: new Map(snapshot.spellings) };
}
