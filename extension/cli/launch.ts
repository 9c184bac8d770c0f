#!/usr/bin/env node
/** The entry of out/cli.cjs. */
import { join } from 'node:path';
import { isatty } from 'node:tty';
import { loadCommands } from './code-cache';

// A reader that stops early, such as `head`, is no failure: the exit status still tells how the run went.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    if (stream === process.stdout) process.stderr.write(`rotor: The output could not be written: ${error.message}\n`);
    process.exit(1);
  });
}

/** The end of the input counts as an empty answer. */
async function ask(question: string): Promise<string> {
  const lines = (await import('node:readline')).createInterface({ input: process.stdin, terminal: false });
  process.stderr.write(question);
  const { value = '' } = await lines[Symbol.asyncIterator]().next();
  lines.close();
  return value;
}

const { main } = loadCommands(join(__dirname, 'commands.cjs')).commands;

// Setting the status, and not calling exit(), lets a large output drain into a pipe.
void main(process.argv.slice(2), {
  home: __dirname,
  out: text => process.stdout.write(text),
  err: text => process.stderr.write(text),
  interactive: process.stderr.isTTY === true,
  ask: process.stderr.isTTY && isatty(0) ? ask : undefined,
}).then(status => (process.exitCode = status));
