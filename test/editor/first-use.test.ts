import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { assertClose, BEARING_SHEET, JEFFCOTT, lineOf, RPM, SHAFT_SHEET } from '../jeffcott';
import { until } from '../until';
import { sharedEditor } from './suite';

describe('first use, in a real editor', () => {
  const suite = sharedEditor({
    files: {
      'a-shaft.csv': SHAFT_SHEET,
      'b-oil.csv': BEARING_SHEET,
      'no-unit.rotor': JEFFCOTT.replace('50 kg', '50 kgs'),
      'jeffcott.rotor': JEFFCOTT,
    },
  });

  it('opens the compressor, shows a hover and a diagnostic, and plots its critical speeds on Run', async () => {
    const { editor } = suite,
      { page } = editor;
    const text = editor.read('compressor.rotor'),
      line = lineOf(text, 'disk stage1'),
      column = text.split('\n')[line - 1].indexOf('mass') + 1;
    await editor.open('compressor.rotor');

    await editor.replace(line, column, 0, 'x');
    await page.locator('.squiggly-error').first().waitFor();
    await page.keyboard.press('Backspace');
    await page.locator('.squiggly-error').waitFor({ state: 'detached' });

    await editor.goTo(line, column + 1);
    await editor.command('Show or Focus Hover');
    await page.locator('.monaco-hover').filter({ hasText: /mass/i }).first().waitFor();
    await page.keyboard.press('Escape');

    await editor.run('compressor.rotor', 'map');
    await editor.view('map').waitFor();
    const plotted = (await editor.traces('campbell'))
      .filter(({ role }) => role === 'critical')
      .flatMap(({ x }) => x)
      .sort((a, b) => a - b);
    const axis = await editor.panel.locator('[data-figure="campbell"] .xtitle').textContent();
    assert.equal(plotted.length, 2);
    // In rad/s, from ROSS 2.3's element matrices, solved densely.
    [635.2, 648.2].forEach((speed, i) => assertClose(plotted[i], axis.includes('rpm') ? speed / RPM : speed, 1e-3));
    await editor.lens(/first critical [\d,.]+\s(rpm|rad\/s) · stable/).waitFor();
  });

  it('mends a unit with a quick fix', async () => {
    const { editor } = suite,
      { page } = editor;
    await editor.open('no-unit.rotor');
    await page.locator('.squiggly-error').first().waitFor();
    await editor.goTo(lineOf(JEFFCOTT, '50 kg'), 36);
    await editor.command('Quick Fix');
    await page
      .locator('.action-widget .monaco-list-row.focused')
      .filter({ hasText: /\bkg\b/ })
      .waitFor();
    await page.keyboard.press('Enter');
    await page
      .locator('.view-line')
      .filter({ hasText: /mass:\s50\skg\s/ })
      .waitFor();
    await page.locator('.squiggly-error').waitFor({ state: 'detached' });
  });

  it('goes from New Model to a Campbell diagram without saving', async () => {
    const { editor } = suite;
    await editor.command('Rotor: New Model');
    await editor.pick('Two disks between bearings');
    await editor.traces('rotor');
    await editor.lens('Run all').click();
    await editor.view('map').waitFor();
    assert.ok((await editor.traces('campbell')).some(({ role }) => role === 'critical'));
    await until(async () => (await editor.lens(/\d/).count()) === 4);
    await editor.replace(5, 9, 1, '?');
    await until(async () => (await editor.lens('stale:').count()) === 4);
  });

  it('keeps the panel with a new model when that is saved', async () => {
    const { editor } = suite;
    await editor.command('Rotor: New Model');
    await editor.pick('Two disks between bearings');
    await editor.lens('Run all').click();
    const before = await editor.lens('first critical').innerText();
    await editor.command('File: Save As');
    await editor.answer('Save As');
    await editor.page
      .locator('.tab')
      .filter({ hasText: /Results: Untitled-\d\.rotor/ })
      .waitFor();
    await editor.replace(5, 9, 1, '9');
    await until(async () => ![before, ''].includes((await editor.lens(/^first critical/).allInnerTexts()).join()));
    await editor.view('map').waitFor();
  });

  it("imports sheets from the explorer's menu", async () => {
    const { editor } = suite,
      { page } = editor;
    const item = name => page.locator('.explorer-item').filter({ hasText: name });
    await item('a-shaft.csv').click();
    await item('b-oil.csv').click({ modifiers: ['ControlOrMeta'] });
    await item('b-oil.csv').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Rotor: Import' }).hover();
    await page.keyboard.press('Enter');
    await editor.answer('Place b-oil.csv', '0, 2');
    await editor.answer('Save the imported model');
    assert.match(await until(() => editor.read('a-shaft.rotor')), /^bearing .* at node 2/m);
    await editor.traces('rotor');
  });

  it('exports a report from the panel, solving what has not been run', async () => {
    const { editor } = suite;
    await editor.open('jeffcott.rotor');
    await editor.command('Rotor: Export');
    await editor.pick('HTML report');
    await editor.answer('Save');
    assert.match(await until(() => editor.read('jeffcott.html')), /"reactions"/);
  });

  it('exports the matrices at a speed, into a folder', async () => {
    const { editor } = suite;
    await editor.open('jeffcott.rotor');
    await editor.command('Rotor: Export');
    await editor.pick('Matrix Market files');
    await editor.answer('Export the matrices', '3000 rpm');
    await editor.answer('Where to put the folder');
    assert.match(await until(() => editor.read('jeffcott-matrices/K.mtx')), /^%%MatrixMarket/);
  });

  it('copies a table, and saves a plot', async () => {
    const { editor } = suite;
    await editor.run('two-disk.rotor', /^analysis campbell (\S+)/m.exec(editor.read('two-disk.rotor'))[1]);
    await editor.traces('campbell');
    await editor.panel.locator('[data-table="critical-speeds"] [data-action=copy]').click();
    await until(async () => /^Speed \(.+\)\tHarmonic/.test(await editor.page.evaluate(() => navigator.clipboard.readText())));
    await editor.panel.locator('[data-figure="campbell"] [data-action=png]').click();
    await editor.answer('Save as PNG');
    const saved = await until(() => readdirSync(editor.workspace).find(name => name.endsWith('.png')));
    assert.equal(editor.read(saved).slice(1, 4), 'PNG');
  });

  it('has a walkthrough', async () => {
    const { editor } = suite;
    await editor.command('Welcome: Open Walkthrough');
    await editor.pick('Get started with Rotor');
    await editor.page.locator('.getting-started-step').filter({ hasText: 'Start a model' }).getByText('New Model').click();
    await editor.pick('Overhung fan');
    await editor.traces('rotor');
  });
});
