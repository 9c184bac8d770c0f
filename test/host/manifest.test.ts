import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CFB } from '@e965/xlsx';
import { ROOT } from '../../extension/build/paths';
import { pageHtml } from '../../extension/host/page';
import { check, run } from '../../extension/library';
import { formatText } from '../../language/formatting/format-text';
import manifest from '../../package.json';
import { packedExtension } from '../editor/editor';

const read = path => readFileSync(join(ROOT, path), 'utf8');

describe('the templates', () => {
  for (const name of readdirSync(join(ROOT, 'extension/media/templates'))) {
    it(`${name} has a title, is formatted, and solves without a remark`, () => {
      const text = read(`extension/media/templates/${name}`);
      assert.match(text, /^\/\/ .+\r?\n\/\/ .+/);
      assert.equal(formatText(text).text, text);
      const { diagnostics, analyses } = run(text);
      assert.deepEqual(diagnostics, []);
      assert.equal(Object.keys(analyses).length, text.match(/^analysis /gm).length);
    });
  }
});

describe("the extension's pages", () => {
  const models = path => [...read(path).matchAll(/```rotor\n(.*?)```/gs)].map(match => match[1]).join('\n');

  it('show models that have no errors', () => {
    const steps = ['model', 'design'].map(step => models(`extension/media/walkthrough/${step}.md`)).join('\n');
    for (const text of [steps, models('docs/marketplace.md'), models('docs/getting-started.md')]) {
      assert.deepEqual(
        check(text).filter(({ severity }) => severity === 'error'),
        [],
      );
    }
  });

  it('name only commands that are declared, and files that exist', () => {
    const text = JSON.stringify(manifest.contributes);
    const declared = manifest.contributes.commands.map(({ command }) => command);
    for (const [, command] of text.matchAll(/ommand"?:"?(rotor\.\w+)/g)) assert.ok(declared.includes(command), command);
    for (const [, path] of text.matchAll(/"([\w./-]+\.(?:md|svg|json))"/g)) assert.ok(existsSync(join(ROOT, path)), path);
  });

  it('let the panel run its own script alone, and fetch nothing', () => {
    const html = pageHtml({ script: 's.js', style: 's.css', cspSource: 'here', nonce: 'abc' });
    assert.match(html, /default-src 'none'; script-src 'nonce-abc';/);
    assert.doesNotMatch(html, /unsafe-eval|https?:/);
  });
});

describe('the .vsix', () => {
  it('holds only what runs, in under 3 MB', () => {
    const vsix = packedExtension();
    assert.ok(statSync(vsix).size < 3e6);
    const files = CFB.read(readFileSync(vsix), { type: 'buffer' }).FullPaths.flatMap(
      path => /\/extension\/(.*[^/])$/.exec(path)?.[1] ?? [],
    );
    const web = ['extension', 'server', 'solver-worker', 'language-worker', 'workbook'].map(name => `out/web/${name}.js`);
    for (const file of ['out/extension.cjs', ...web]) assert.ok(files.includes(file), file);
    assert.deepEqual(
      files.filter(file => /node_modules|\.ts$|\.map$|^test|cli\.cjs|commands\.cjs|library\.cjs/.test(file)),
      [],
    );
  });

  it('has a page without images, which VS Code would show as broken', () => {
    const archive = CFB.read(readFileSync(packedExtension()), { type: 'buffer' });
    const page = Buffer.from(CFB.find(archive, 'readme.md').content).toString();
    assert.match(page, /## In the editor\s+- Units/);
    assert.doesNotMatch(page, /!\[|<img/);
  });
});
