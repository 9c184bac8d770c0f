import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { JEFFCOTT } from '../jeffcott';
import { until } from '../until';
import { sharedEditor } from './suite';

describe('the panel and its model', () => {
  const suite = sharedEditor({ files: { 'pump.rotor': JEFFCOTT, 'twin.rotor': JEFFCOTT } });
  const tab = text => suite.editor.page.locator('.tab').filter({ hasText: text });

  async function saveAs(name) {
    const { editor } = suite,
      target = join(editor.workspace, name);
    await editor.command('File: Save As');
    await until(async () => (await editor.input.inputValue()).endsWith('.rotor'));
    await until(async () => {
      await editor.input.fill(target);
      await sleep(500);
      return (await editor.input.inputValue()) === target;
    });
    await editor.answer('Save As');
    await until(() => editor.read(name));
  }

  it('follows a Save As of an untitled model', async () => {
    const { editor } = suite;
    await editor.command('Rotor: New Model');
    await editor.pick('Two disks between bearings');
    await tab('Results: Untitled').waitFor();
    await saveAs('first.rotor');
    await tab('Results: first.rotor').waitFor();
  });

  it('follows a Save As of a saved model', async () => {
    const { editor } = suite;
    await editor.run('pump.rotor', 'modes');
    await editor.view('modes').waitFor();
    await saveAs('copy.rotor');
    await tab('Results: copy.rotor').waitFor();
    await editor.view('modes').waitFor();
  });

  it('stays when another file of equal text is saved, or saved under a new name, and when its own tab closes', async () => {
    const { editor } = suite;
    await editor.run('pump.rotor', 'modes');
    await editor.view('modes').waitFor();
    await editor.open('twin.rotor');
    await editor.replace(1, 1, 0, ' ');
    await editor.command('File: Save All');
    await until(() => editor.read('twin.rotor') !== JEFFCOTT);
    await saveAs('triplet.rotor');
    await tab('triplet.rotor').first().waitFor();
    await tab(/^pump\.rotor/).click({ button: 'middle' });
    await sleep(1000);
    assert.deepEqual(await tab('Results:').allInnerTexts(), ['Results: pump.rotor']);
    editor.write('pump.rotor', JEFFCOTT.replace('modal modes', 'modal renamed'));
    await editor.panel.getByText('renamed').first().waitFor();
    editor.write('pump.rotor', JEFFCOTT);
  });

  it('runs again after its language server has died, more often than the client restarts it', async function () {
    if (process.platform === 'win32') this.skip();
    const { editor } = suite;
    // This editor's own server, whose bundle lies in its scratch folder.
    const server = () =>
      execFileSync('ps', ['-eww', '-o', 'pid,args'], { encoding: 'utf8' })
        .split('\n')
        .filter(line => line.includes(dirname(editor.workspace)) && line.includes('server.cjs'))
        .map(line => parseInt(line))
        .at(0);
    await editor.run('pump.rotor', 'modes');
    await editor.view('modes').waitFor();
    for (let death = 0, last; death < 5; death++) {
      last = await until(() => server() !== last && server());
      await sleep(2500);
      process.kill(last, 'SIGKILL');
    }
    await editor.notification(/will not be restarted/).waitFor();
    await editor.run('pump.rotor', 'weight');
    await editor.view('weight').waitFor();
  });
});
