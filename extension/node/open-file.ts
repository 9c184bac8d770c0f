import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { win32 } from 'node:path';

/**
 * The editor hands Windows a percent-encoded URL, which Windows decodes for ASCII only (microsoft/vscode#85930). Explorer takes the
 * path itself. The quotes keep a comma from parting it, and no Windows path holds one. Undefined where the editor's own way works.
 */
export function openerFor(path: string, platform: string = process.platform): { program: string; argument: string } | undefined {
  if (platform !== 'win32' || !/\P{ASCII}/u.test(path)) return undefined;
  return { program: win32.join(process.env.SystemRoot ?? 'C:\\Windows', 'explorer.exe'), argument: `"${path}"` };
}

/** Opens a file in the program that the system has for it. */
export async function openFile(path: string, throughEditor: () => PromiseLike<unknown>): Promise<void> {
  const opener = openerFor(path);
  if (!opener) return void (await throughEditor());
  const child = spawn(opener.program, [opener.argument], { windowsVerbatimArguments: true, detached: true, stdio: 'ignore' });
  child.unref();
  await once(child, 'spawn');
}
