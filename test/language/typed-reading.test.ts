import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import ts from 'typescript';

const HEAD = `
import { quantity } from './catalogue/spec';
import type { AnalysisScope } from './lower/analysis-scope';
import type { Reading } from './lower/reading';
declare const disk: Reading<'disk'>, segment: Reading<'segment'>, seal: Reading<'seal'>, part: Reading<'bearing' | 'support'>;
declare const modal: Reading<'analysis modal'>, response: AnalysisScope<'frequency_response'>;`;

const SOUND = [
  "const length: number = segment.get('length');",
  "const od: number | { from: number; to: number } = segment.get('od');",
  "const shear: number | 'cowper' | 'hutchinson' | 'none' = segment.get('shear');",
  "const gyroscopic: boolean = segment.get('gyroscopic');",
  "const motion: 'lateral' | 'torsional' | 'axial' = modal.get('motion');",
  "const speeds: number[] | undefined = seal.get('speed');",
  "const sheet: string | undefined = seal.get('sheet');",
  "const type: 'ball' | undefined = seal.get('type') === 'ball' ? 'ball' : undefined;",
  "const mass: number = disk.require('mass') ? disk.get('mass') : 0;",
  "const sleeve: Reading<'layer'> = segment.children[0];",
  'const any: Reading = disk;',
  "response.grid('frequency');",
];

const FAULTY = [
  ...['get', 'find', 'has', 'isOwn', 'require', 'blame', 'setting', 'valueSpan'].flatMap(method => [
    `disk.${method}('masss');`,
    `disk.${method}('length');`,
  ]),
  "disk.separate(['mass'], ['odd']);",
  "disk.reportMissing('a mass', [['masss']]);",
  "seal.has('elevation');",
  "segment.childrenOfKind('disk');",
  "const text: string = segment.get('length');",
  "const one: number = segment.get('od');",
  "const word: 'lateral' = modal.get('motion');",
  "const unwritten: number = disk.get('mass');",
  "const other: number = disk.require('od') ? disk.get('mass') : 0;",
  "const perhaps: number = segment.find('length');",
  "const ofSupports: number = part.get('mass');",
  "const kind: Reading<'segment'> = disk;",
  "response.rising('motion');",
  "response.grid('stiffness');",
  "quantity('mass', '1 kg', 'Help.', { min: 0, requird: true });",
];

describe('reading a property', () => {
  it("compiles only with its kind's names, and as the type that the catalogue gives", function () {
    this.timeout(120_000);
    const path = resolve('language/sample.ts').replaceAll('\\', '/'),
      lines = [...HEAD.split('\n'), ...SOUND, ...FAULTY];
    const config = ts.readConfigFile('tsconfig.json', ts.sys.readFile).config;
    const options = { ...ts.convertCompilerOptionsFromJson(config.compilerOptions, '.').options, noUnusedLocals: false };
    const host = ts.createCompilerHost(options);
    host.readFile = name => (name === path ? lines.join('\n') : ts.sys.readFile(name));
    const program = ts.createProgram([path], options, host),
      file = program.getSourceFile(path);
    const refused = program.getSemanticDiagnostics(file).map(({ start }) => lines[file.getLineAndCharacterOfPosition(start).line]);
    assert.deepEqual([...new Set(refused)], FAULTY);
  });
});
