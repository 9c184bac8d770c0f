const SELECTION = `  --analysis NAME    Solve only this analysis. May be repeated.
  --set NAME=VALUE   Override a let, as in --set "k=2 MN/m". May be repeated.`;

const FORCE = '  --force            Replace a model, a ROSS file or a workbook that Rotor did not write.';

export const HELP = {
  run: {
    usage: 'run FILE [--analysis NAME]... [--set NAME=VALUE]... [--json] [--timing] [--series]',
    purpose: 'Solve the analyses and print their results.',
    options: `${SELECTION}
  --json             Print one JSON document, in SI units and radians, also when the run fails.
  --timing           Add the seconds that each analysis took to solve.
  --series           Print the long point-by-point tables too.`,
  },
  check: {
    usage: 'check FILE... [--set NAME=VALUE]... [--json]',
    purpose: 'List errors and warnings, without solving.',
    options: `  --set NAME=VALUE   Override a let. May be repeated.
  --json             Print the diagnostics as a JSON document.`,
  },
  format: {
    usage: 'format FILE... [--check]',
    purpose: 'Lay the files out in the standard way, in place.',
    options: '  --check            Change nothing; exit with 1 if a file would change.',
  },
  import: {
    usage: 'import FILE... [-o MODEL.rotor] [--nodes [FILE=]N,N]... [--force]',
    purpose: 'Turn ROSS models, workbooks and tables into a model.',
    options: `  -o, --output FILE  Write here. The default is standard output.
  --nodes 7,48       The nodes, counted from 0, at which a bearing sheet goes.
                     With several sheets, name each: --nodes seal.xls=20,23
  --force            Replace the output file if it exists.`,
  },
  report: {
    usage: 'report FILE -o REPORT.html [--analysis NAME]... [--set NAME=VALUE]... [--force]',
    purpose: 'Write one self-contained HTML report.',
    options: `  -o, --output FILE  Write here.\n${SELECTION}\n${FORCE}`,
  },
  export: {
    usage: 'export csv|json|matrices|ross|schema FILE [-o PATH] [--analysis NAME]... [--set NAME=VALUE]... [--speed SPEED] [--force]',
    purpose: 'Write results or the model for other programs.',
    options: `  csv                Every result, as CSV files in the folder -o.
  json               The document of run --json.
  matrices           M, C, G and K in Matrix Market form, in the folder -o.
  ross               The machine as a ROSS 2 TOML file.
  schema             The JSON Schema of the results. It takes no FILE.

  -o, --output PATH  Write here. A single file goes to standard output by default.
${SELECTION}
  --speed SPEED      The speed of the matrices' bearing coefficients, as in --speed "3000 rpm". The default is 0.
${FORCE}`,
  },
  lsp: {
    usage: 'lsp --stdio',
    purpose: 'Start the language server, for editors other than VS Code.',
    options: '  --stdio            Speak the Language Server Protocol on standard input and output.',
  },
} as const;

export type CommandName = keyof typeof HELP;

export function commandHelp(name: CommandName): string {
  const { usage, purpose, options } = HELP[name];
  return `Usage: rotor ${usage}\n\n${purpose}\n\n${options}\n`;
}

export function overview(): string {
  return `Usage: rotor COMMAND [OPTIONS]

Rotordynamics from .rotor files.

${Object.entries(HELP)
  .map(([name, { purpose }]) => `  ${name.padEnd(9)}${purpose}`)
  .join('\n')}

'rotor COMMAND --help' gives a command's options; 'rotor --version' the version.
Exit status: 0 done; 1 an error in the model or an analysis; 2 wrong usage; 3 an acceptance check failed.
`;
}
