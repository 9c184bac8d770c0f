import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { JEFFCOTT, MACHINE, MODES } from '../jeffcott';
import { onTable, table } from '../run/unwatched';
import { until } from '../until';
import { sharedEditor } from './suite';

describe("the user's files in an editor that starts untrusted", () => {
  const ORIGINAL = 'ross_version = "2.0.0"\n';
  const suite = sharedEditor({
    untrusted: true,
    files: { '../oil.csv': table(1), 'far.rotor': onTable('../oil.csv'), 'pump.rotor': JEFFCOTT, 'pump.toml': ORIGINAL },
  });
  const button = name => suite.editor.page.locator('.monaco-dialog-box').getByRole('button', { name, exact: true });

  it('refuses a table outside the workspace until that is trusted', async () => {
    const { editor } = suite,
      errors = editor.page.locator('.squiggly-error');
    await editor.run('far.rotor', 'modes');
    await editor.notification(/workspace is not trusted/).waitFor();
    await errors.first().waitFor();
    await editor.screenshot('untrusted');
    await editor.command('Workspaces: Manage Workspace Trust');
    await editor.page
      .locator('.workspace-trust-editor .monaco-button')
      .filter({ hasText: /^Trust/ })
      .first()
      .click();
    await editor.page.locator('[id^="status.workspaceTrust"]').waitFor({ state: 'hidden' });
    await editor.run('far.rotor', 'modes');
    await editor.view('modes').waitFor();
    await until(async () => (await errors.count()) === 0);
  });

  it('leaves no table of an analysis that is gone', async () => {
    const { editor } = suite,
      tables = () => readdirSync(join(editor.workspace, 'pump-csv')).filter(name => name.endsWith('.csv'));
    const exportTables = async () => {
      await editor.command('Rotor: Export');
      await editor.pick('CSV');
      await editor.answer('Where to put the folder');
    };
    await editor.open('pump.rotor');
    await exportTables();
    await until(() => tables().some(name => name.startsWith('weight')));
    editor.write('pump.rotor', MACHINE + MODES);
    await until(async () => (await editor.lens(/Run$/).count()) === 1);
    await exportTables();
    await button('Replace').click();
    await until(() => tables().length > 0 && tables().every(name => name.startsWith('modes')));
  });

  it('says that a file is a ROSS model before it replaces it', async () => {
    const { editor } = suite;
    await editor.open('pump.rotor');
    await editor.command('Rotor: Export');
    await editor.pick('ROSS');
    await until(async () => {
      if (await editor.page.getByText('a ROSS file that Rotor did not write').isVisible()) return true;
      if (await editor.input.inputValue()) await editor.input.press('Enter', { timeout: 2000 });
    }, 1000);
    await editor.screenshot('replace-ross');
    await button('Cancel').click();
    assert.equal(editor.read('pump.toml'), ORIGINAL);
  });
});
