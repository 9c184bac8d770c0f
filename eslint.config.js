import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
const vscode = { regex: '^vscode$|^vscode-languageclient', message: 'Only extension/host/ talks to VS Code.' };
const toolkit = {
  regex: '^@vscode/webview-ui-toolkit',
  message: 'The toolkit is archived upstream: import it in webview/toolkit.ts only.',
};
const extension = { regex: '(^|/)extension/', message: 'Data flows from language/ and solver/ to extension/, never back.' };
const outsideSolver = { regex: '^(?!\\.|ml-matrix$)|(^|/)language/', message: 'The solver imports ml-matrix and nothing else.' };
const solverInternals = { regex: '(^|/)solver/(?!model/)', message: "language/ may import the solver's model only." };

export default tseslint.config(
  { ignores: ['out/', 'out-*/', '.cache/', '**/generated/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['{solver,language,extension}/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['solver/**'],
    ignores: ['solver/kernels/build.ts'],
    rules: { ...forbid(outsideSolver, extension), 'no-restricted-globals': ['error', 'process', 'Buffer', 'window', 'document'] },
  },
  { files: ['language/**'], rules: forbid(vscode, extension, solverInternals) },
  { files: ['extension/**'], rules: forbid(vscode, toolkit) },
  { files: ['extension/host/**'], rules: forbid(toolkit) },
  { files: ['extension/webview/toolkit.ts'], rules: forbid(vscode) },
  { files: ['test/**'], languageOptions: { globals: { ...globals.mocha, ...globals.browser } } },
);
