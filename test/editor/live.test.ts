import assert from 'node:assert/strict';
import { EXTRAPOLATED, FAILING_AUDIT, JEFFCOTT, lineOf, LONG_SOLVE, MACHINE, naturalFrequency, RPM } from '../jeffcott';
import { until } from '../until';
import { sharedEditor } from './suite';

const MAP = 'analysis campbell map { speed: 0 rpm to 3000 rpm, modes: 2, points: 7 }\n';
const table = k => `speed (rpm),kxx (MN/m)\n0,${k}\n3000,${k}\n`;

describe('the live loop, in a real editor', () => {
  const suite = sharedEditor({
    files: {
      'live.rotor': MACHINE + MAP,
      'machine.rotor': MACHINE,
      'importer.rotor': `import "./machine.rotor"\n\n${MAP}`,
      'tabled.rotor': MACHINE.replace('kxx: k', 'coefficients: "oil.csv"') + MAP,
      'oil.csv': table(2),
      'jeffcott.rotor': JEFFCOTT,
      'long.rotor': LONG_SOLVE,
      'audit.rotor': FAILING_AUDIT,
      'extrapolated.rotor': EXTRAPOLATED,
    },
  });

  /** Waits until the plotted critical speed is the closed form's for bearings of k MN/m. */
  const plots = k =>
    until(async () => {
      const [speed] = (await suite.editor.traces('campbell')).filter(({ role }) => role === 'critical').flatMap(({ x }) => x);
      return Math.abs((speed * RPM) / naturalFrequency(k * 1e6) - 1) < 1e-3;
    });
  const setStiffness = text => suite.editor.replace(1, 9, 1, text);

  it('redraws after an edit, and keeps the result as stale through an error', async () => {
    const { editor } = suite;
    await editor.run('live.rotor', 'map');
    await plots(1);
    await setStiffness('4');
    await plots(4);
    await setStiffness('?');
    await editor.view('map', 'stale').waitFor();
    await editor.lens('stale: first critical').waitFor();
    await plots(4);
    await setStiffness('2');
    await editor.view('map').waitFor();
    await plots(2);
  });

  it('follows an unsaved import', async () => {
    await suite.editor.run('importer.rotor', 'map');
    await plots(1);
    await suite.editor.open('machine.rotor');
    await setStiffness('3');
    await plots(3);
  });

  it('follows a table that another program writes', async () => {
    await suite.editor.run('tabled.rotor', 'map');
    await plots(2);
    suite.editor.write('oil.csv', table(6));
    await plots(6);
  });

  it('opens the preview with Ctrl+K V, and goes from a named row to its source', async () => {
    const { editor } = suite;
    await editor.open('jeffcott.rotor');
    await editor.lens('Run all').waitFor();
    await editor.page.keyboard.press('ControlOrMeta+k');
    await editor.page.keyboard.press('v');
    await editor.traces('rotor');
    await editor.panel.locator('[role=tab][data-tab="weight"]').click();
    await editor.view('weight').locator('[data-reveal]').filter({ hasText: 'right' }).first().click();
    await until(async () => (await editor.cursor()).line === lineOf(JEFFCOTT, 'bearing right'));
  });

  it('shows a failed check at its block and on its lens', async () => {
    const { editor } = suite;
    await editor.run('audit.rotor', 'audit');
    await editor.lens(/fail/i).waitFor();
    await editor.goTo(1);
    await editor.command('Go to Next Problem (Error, Warning, Info)');
    await until(async () => (await editor.cursor()).line === lineOf(FAILING_AUDIT, 'api617'));
  });

  it('shows one warning at a table, when both the server and the solver have one', async () => {
    const { editor } = suite;
    await editor.run('extrapolated.rotor', 'fast');
    await editor.view('fast').locator('[data-notice=warning]').first().waitFor();
    await editor.lens(/\d/).waitFor();
    await until(async () => /Warnings: 1\b/.test(await editor.page.locator('[id="status.problems"]').getAttribute('aria-label')));
  });

  it('cancels a long solve, and then solves another model', async () => {
    const { editor } = suite;
    await editor.run('long.rotor', 'long');
    await editor.lens('Cancel').waitFor();
    await editor.notification('Solving long').getByRole('button', { name: 'Cancel' }).click();
    await editor.lens(/Run$/).waitFor();
    await editor.view('long', 'running').waitFor({ state: 'detached' });
    await editor.run('live.rotor', 'map');
    await plots(1);
  });

  it('brings the panel back after a reload, still live', async () => {
    const { editor } = suite;
    await editor.run('live.rotor', 'map');
    await plots(1);
    await editor.reload();
    await editor.view('map').waitFor();
    await plots(1);
    await setStiffness('5');
    await plots(5);
  });

  it('waits for Run when the setting is off', async () => {
    const { editor } = suite;
    await editor.command('Preferences: Open Settings (UI)');
    await editor.page.locator('.settings-editor .suggest-input-container').click();
    await editor.page.keyboard.insertText('@id:rotor.solveWhileTyping');
    await editor.page.getByRole('checkbox', { name: 'rotor.solveWhileTyping' }).click();
    await editor.page.locator('.setting-item-contents.is-configured').waitFor();
    await editor.run('live.rotor', 'map');
    await plots(1);
    await setStiffness('4');
    await editor.view('map', 'stale').waitFor();
    await editor.lens('stale: first critical').waitFor();
    assert.equal(await editor.view('map').count(), 0);
    await editor.panel.locator('[data-action=run]:visible').first().click();
    await plots(4);
  });
});
