import assert from 'node:assert/strict';
import { ROTOR } from '../language/models';
import { until } from '../until';
import { sharedEditor } from './suite';

describe('the language, in a real editor', () => {
  const suite = sharedEditor({
    files: {
      'empty.rotor': '',
      'base.rotor': `let k = 10 MN/m\n${ROTOR.replace('10 MN/m', '2 * k')}`,
      'user.rotor': 'import "./base.rotor"\nseal s at b {kxx:k/100}\n',
      'tabled.rotor': `${ROTOR}seal at a { coefficients: "seal.csv" }\n`,
      'seal.csv': 'speed (rpm),kxx (MN/m)\n0,1\n9000,2\n',
    },
    settings: { 'editor.quickSuggestions': { other: 'on' } },
  });

  const shown = async () =>
    (await suite.editor.page.locator('.editor-group-container.active .view-lines').first().innerText()).replaceAll('\u00a0', ' ');
  const suggestion = label =>
    suite.editor.page.locator('.suggest-widget.visible .monaco-list-row.focused').filter({ hasText: label }).waitFor();

  it('builds a model from snippets, and keeps a typed unit at Enter', async () => {
    const { editor } = suite,
      { keyboard } = editor.page;
    // A hint shows that the server is up: what is typed before that opens no list.
    await editor.open('base.rotor');
    await until(async () => (await shown()).includes('node 0'));
    await editor.open('empty.rotor');
    for (const [typed, label] of [
      ['sha', 'shaft'],
      ['bea', 'bearing'],
      ['bea', 'bearing'],
      ['camp', 'analysis campbell'],
    ]) {
      await keyboard.type(typed, { delay: 30 });
      await suggestion(label);
      await keyboard.press('Tab');
      for (const key of ['Escape', 'Control+End', 'Enter']) await keyboard.press(key);
    }
    await keyboard.type('let gap = 1.5 ', { delay: 30 });
    await suggestion(/./);
    await keyboard.type('m');
    await suggestion(/^m(?!m)/);
    await keyboard.press('Enter');
    await keyboard.press('Control+s');
    await until(() => /main\.start[^]*main\.end[^]*analysis campbell[^]*let gap = 1\.5 m\s*$/.test(editor.read('empty.rotor')));
    await until(async () => (await shown()).includes('node 0 · z 0 mm'));
    await editor.page.locator('.squiggly-error').waitFor({ state: 'detached' });
  });

  it('formats, and renames across an import', async () => {
    const { editor } = suite,
      { page } = editor;
    await editor.open('user.rotor');
    await until(async () => (await shown()).includes('= 0.1 MN/m'));
    await editor.command('Format Document');
    await until(async () => (await shown()).includes('{ kxx: k / 100'));
    await editor.goTo(2, 20);
    await page.keyboard.press('F2');
    await page.locator('.rename-input').fill('oil');
    await page.keyboard.press('Enter');
    await until(() => editor.read('base.rotor').includes('kxx: 2 * oil'));
    assert.equal(editor.read('user.rotor'), 'import "./base.rotor"\nseal s at b { kxx: oil / 100 }\n');
  });

  it('shows an error when a table on disk goes bad', async () => {
    const { editor } = suite;
    await editor.open('tabled.rotor');
    await until(async () => (await shown()).includes('node 0'));
    editor.write('seal.csv', 'speed (rpm),kxx (MN/m)\n0,1\n9000,x\n');
    await editor.page.locator('.squiggly-error').waitFor();
  });
});
