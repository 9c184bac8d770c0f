/** The entry of out/commands.cjs. Each command's code is evaluated only when it is asked for. */
import { closest, distance } from 'fastest-levenshtein';
import { version } from '../../package.json';
import { errorIn, messageOf } from '../run/diagnostics';
import { resultDocument } from '../run/outcomes';
import { EXIT, parseArguments, UsageError, type Arguments, type OptionName, type Terminal } from './command';
import { commandHelp, HELP, overview, type CommandName } from './help';
import { jsonLine, printableLine } from './print-diagnostics';

type Command = (args: Arguments, terminal: Terminal) => number | Promise<number>;

const COMMANDS: Record<CommandName, { options: OptionName[]; load: () => Promise<Command> }> = {
  run: { options: ['analysis', 'set', 'json', 'timing', 'series'], load: async () => (await import('./run')).run },
  check: { options: ['set', 'json'], load: async () => (await import('./check')).check },
  format: { options: ['check'], load: async () => (await import('./format')).format },
  import: { options: ['output', 'nodes', 'force'], load: async () => (await import('./import')).importModel },
  report: { options: ['output', 'analysis', 'set', 'force'], load: async () => (await import('./export')).report },
  export: { options: ['output', 'analysis', 'set', 'speed', 'force'], load: async () => (await import('./export')).exportAs },
  lsp: { options: ['stdio', 'clientProcessId'], load: async () => (await import('./lsp')).lsp },
};

const isCommand = (name: string | undefined): name is CommandName => name !== undefined && Object.hasOwn(COMMANDS, name);

function unknownCommand(name: string): UsageError {
  const nearest = closest(name, Object.keys(COMMANDS));
  const meant = name.endsWith('.rotor') ? `run ${name}` : distance(name, nearest) <= 2 ? nearest : undefined;
  return new UsageError(`There is no command '${name}'.${meant ? ` Did you mean 'rotor ${meant}'?` : ''}`);
}

async function dispatch(argv: string[], terminal: Terminal): Promise<number> {
  const [name, ...args] = argv;
  if (name === undefined) {
    terminal.err(overview());
    return EXIT.usage;
  }
  if (['--version', '-v', 'version'].includes(name)) {
    terminal.out(`${version}\n`);
    return EXIT.done;
  }
  if (name === 'help' || argv.includes('--help') || argv.includes('-h')) {
    const topic = argv.slice(0, 2).find(isCommand);
    terminal.out(topic ? commandHelp(topic) : overview());
    return EXIT.done;
  }
  if (!isCommand(name)) throw unknownCommand(name);
  const parsed = parseArguments(args, COMMANDS[name].options);
  return (await COMMANDS[name].load())(parsed, terminal);
}

/** Returns the exit status. */
export async function main(argv: string[], terminal: Terminal): Promise<number> {
  try {
    return await dispatch(argv, terminal);
  } catch (error) {
    const [name] = argv,
      usage = error instanceof UsageError;
    terminal.err(`rotor: ${printableLine(messageOf(error))}\n`);
    if (usage) terminal.err(isCommand(name) ? `Usage: rotor ${HELP[name].usage}\n` : "'rotor --help' lists the commands.\n");
    if (argv.includes('--json')) {
      const diagnostics = [errorIn('', usage ? 'usage' : 'internal-error', messageOf(error))];
      terminal.out(jsonLine(resultDocument({ diagnostics })));
    }
    return usage ? EXIT.usage : EXIT.error;
  }
}
