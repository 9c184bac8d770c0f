/** Writes the library's type declarations to out/types/: those of its entry, and of the files that they import. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { OUT, ROOT } from './paths';

export function writeDeclarations(): void {
  const folder = join(OUT, 'types'),
    entry = join(ROOT, 'extension/library.ts');
  const options: ts.CompilerOptions = {
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    strict: true,
    types: [],
    lib: ['lib.es2023.d.ts'],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    target: ts.ScriptTarget.ES2022,
  };
  const resolve = (name: string, from: string): string | undefined =>
    name.startsWith('.') ? ts.resolveModuleName(name, from, options, ts.sys).resolvedModule?.resolvedFileName : undefined;
  const program = ts.createProgram([entry], options);
  rmSync(folder, { recursive: true, force: true });
  const files = new Set([entry]);
  for (const file of files) {
    program.emit(program.getSourceFile(file), (_, text) => {
      const path = join(folder, relative(ROOT, file).replace(/\.ts$/, '.d.ts'));
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) files.add(resolve(fileName, file) ?? file);
    });
  }
  // They describe a CommonJS bundle, and their imports have no extension.
  writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs" }\n');
}
