import { builtinModules } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const ROOT = dirname(fileURLToPath(import.meta.url));

/** Lowest first. A folder imports from itself and from those before it; folders in one row know nothing of each other. */
const LAYERS = {
  solver: [
    'model',
    'results',
    'run',
    'kernels size-check',
    'algebra',
    'film',
    'assembly',
    'modes',
    'matrices response',
    'transient verdicts',
    'analyses',
    'solve',
  ],
  language: [
    'files generated limits units',
    'syntax',
    'diagnostics',
    'catalogue',
    'exchange/tables',
    'program',
    'values',
    'lower',
    'advice manual',
    'check',
    'compile',
    'formatting',
    'exchange editor',
    'server',
  ],
  extension: [
    'present protocol worker',
    'markup plots',
    'views',
    'analyses machine',
    'results export',
    'report',
    'run webview',
    'host',
    'node web',
    'cli library server',
    'build',
  ],
};

function layerOf(file) {
  const [top, ...rest] = relative(ROOT, file).replace(/\.ts$/, '').split(sep);
  const folders = (LAYERS[top] ?? []).flatMap((row, rank) => row.split(' ').map(name => ({ top, name, rank })));
  return folders.find(({ name }) => `${rest.join('/')}/`.startsWith(`${name}/`));
}

const layers = {
  create(context) {
    const { filename } = context;
    const own = layerOf(filename);
    const check = ({ source }) => {
      const other = own && source?.value?.startsWith?.('.') && layerOf(resolve(dirname(filename), source.value));
      if (other && other.top === own.top && other.name !== own.name && other.rank >= own.rank)
        context.report({ node: source, message: `No import runs back up: ${own.name} may not need ${other.name}.` });
    };
    return {
      Program: node => own || context.report({ node, message: 'Give this folder a place among the LAYERS of eslint.config.js.' }),
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check,
    };
  },
};

const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
const vscode = { regex: '^vscode$|^vscode-languageclient', message: 'Only extension/host/ and its two entries talk to VS Code.' };
const toolkit = {
  regex: '^@vscode/webview-ui-toolkit',
  message: 'The toolkit is archived upstream: import it in webview/toolkit.ts only.',
};
const extension = { regex: '(^|/)extension/', message: 'Data flows from language/ and solver/ to extension/, never back.' };
const outsideSolver = { regex: '^(?!\\.|ml-matrix$)|(^|/)language/', message: 'The solver imports ml-matrix and nothing else.' };
const solverInternals = { regex: '(^|/)solver/(?!model/)', message: "language/ may import the solver's model only." };
const node = { regex: `^node:|^(${builtinModules.join('|')})$|^[^.].*/node$`, message: 'This code also runs in a browser.' };
const NODE_GLOBALS = ['process', 'Buffer', 'require', 'setImmediate', '__dirname', 'global'];

/** What may use Node. */
const ON_NODE = ['extension/{node,cli,build}/**', 'extension/{library,server}.ts', 'extension/worker/node-*.ts', 'solver/kernels/build.ts'];

export default tseslint.config(
  { ignores: ['out/', 'out-*/', '.cache/', '**/generated/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['{solver,language,extension}/**/*.ts'],
    plugins: { rotor: { rules: { layers } } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }], 'rotor/layers': 'error' },
  },
  {
    files: ['solver/**'],
    ignores: ON_NODE,
    rules: { ...forbid(outsideSolver, extension), 'no-restricted-globals': ['error', ...NODE_GLOBALS, 'window', 'document'] },
  },
  { files: ['{language,extension}/**'], ignores: ON_NODE, rules: { 'no-restricted-globals': ['error', ...NODE_GLOBALS] } },
  { files: ['language/**'], rules: forbid(node, vscode, extension, solverInternals) },
  { files: ['extension/**'], rules: forbid(vscode, toolkit) },
  { files: ['extension/**'], ignores: ON_NODE, rules: forbid(node, vscode, toolkit) },
  { files: ['extension/host/**', 'extension/web/extension.ts'], rules: forbid(node, toolkit) },
  { files: ['extension/node/extension.ts'], rules: forbid(toolkit) },
  { files: ['extension/webview/toolkit.ts'], rules: forbid(node, vscode) },
  { files: ['test/**'], languageOptions: { globals: { ...globals.mocha, ...globals.browser } } },
);
