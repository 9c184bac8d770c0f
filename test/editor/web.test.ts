import assert from 'node:assert/strict';
import { assertClose, BEARING_SHEET, JEFFCOTT, lineOf, LONG_SOLVE, MACHINE, naturalFrequency, RPM, SHAFT_SHEET } from '../jeffcott';
import { workbook } from '../language/exchange/tables/forms';
import { until } from '../until';
import { sharedEditor } from './suite';

const MAP = 'analysis campbell map { speed: 0 rpm to 3000 rpm, modes: 2, points: 7 }\n';
const rows = k => [
  ['speed (rpm)', 'kxx (MN/m)'],
  [0, k],
  [3000, k],
];
const TABLES = { csv: k => rows(k).join('\n'), xlsx: k => workbook({ 'Öl µ': rows(k) }), xls: k => workbook({ 'Öl µ': rows(k) }, 'xls') };
const FILES = {
  ...Object.fromEntries(
    Object.entries(TABLES).flatMap(([kind, table]) => [
      [`oil.${kind}`, table(2)],
      [`machine-${kind}.rotor`, MACHINE.replace('kxx: k', `coefficients: "oil.${kind}"`)],
      [`on-${kind}.rotor`, `import "./machine-${kind}.rotor"\n\n${MAP}`],
    ]),
  ),
  'live.rotor': MACHINE + MAP,
  'long.rotor': LONG_SOLVE,
  'jeffcott.rotor': JEFFCOTT,
  'a-shaft.csv': SHAFT_SHEET,
  'b-oil.xlsx': workbook({
    Oil: BEARING_SHEET.trim()
      .split('\n')
      .map(line => line.split(',')),
  }),
};

for (const [web, where] of Object.entries({ remote: "on a server's files", virtual: 'on a virtual workspace' })) {
  describe(`the web extension, ${where}`, () => {
    const suite = sharedEditor({ web, files: FILES, viewport: { width: 1600, height: 1200 } });

    const criticals = async () => (await suite.editor.traces('campbell')).filter(({ role }) => role === 'critical').flatMap(({ x }) => x);
    /** Waits until the plotted critical speed is the closed form's for bearings of k MN/m. */
    const plots = k => until(async () => Math.abs(((await criticals())[0] * RPM) / naturalFrequency(k * 1e6) - 1) < 1e-3);
    const problems = count =>
      until(async () => (await suite.editor.page.locator('[id="status.problems"]').getAttribute('aria-label')).includes(count));

    /** Rotor's web workers, by the names that VS Code's worker host gives to those that its extensions start. */
    async function workers() {
      const probe = () => ({ name: self.name, shares: typeof SharedArrayBuffer !== 'undefined', workbook: 'rotorWorkbook' in self });
      const all = await Promise.all(suite.editor.page.workers().map(worker => worker.evaluate(probe)));
      return all.flatMap(worker => {
        const [, bundle] = /ExtensionHostWorker -> (server|\w+-worker)\.js/.exec(worker.name) ?? [];
        return bundle ? [{ ...worker, bundle }] : [];
      });
    }

    it('shows a diagnostic in the compressor and plots its critical speeds, from web workers that share no memory', async () => {
      const { editor } = suite,
        { page } = editor;
      const text = editor.read('compressor.rotor'),
        line = lineOf(text, 'disk stage1');
      await editor.open('compressor.rotor');
      await editor.replace(line, text.split('\n')[line - 1].indexOf('mass') + 1, 0, 'x');
      await page.locator('.squiggly-error').first().waitFor();
      await editor.command('Show or Focus Hover');
      await page
        .locator('.monaco-hover')
        .filter({ hasText: /xmass.*mass/ })
        .first()
        .waitFor();
      await editor.screenshot(`web-${web}-diagnostic`);
      await page.keyboard.press('Backspace');
      await page.locator('.squiggly-error').waitFor({ state: 'detached' });

      await editor.run('compressor.rotor', 'map');
      await editor.view('map').waitFor();
      const plotted = (await criticals()).sort((a, b) => a - b);
      const unit = (await editor.panel.locator('[data-figure="campbell"] .xtitle').textContent()).includes('rpm') ? RPM : 1;
      assert.equal(plotted.length, 2);
      // In rad/s, from ROSS 2.3's element matrices, solved densely.
      [635.2, 648.2].forEach((speed, i) => assertClose(plotted[i] * unit, speed, 1e-3));
      await editor.lens(/first critical [\d,.]+\s(rpm|rad\/s) · stable/).waitFor();
      await editor.screenshot(`web-${web}-campbell`);

      const running = await workers();
      for (const name of ['server', 'solver-worker'])
        assert.ok(
          running.some(({ bundle }) => bundle === name),
          name,
        );
      assert.deepEqual(
        running.filter(({ shares, workbook }) => shares || workbook),
        [],
      );
    });

    for (const [kind, table] of Object.entries(TABLES)) {
      it(`follows an import's .${kind} table as it changes, breaks and is mended`, async () => {
        const { editor } = suite;
        await editor.run(`on-${kind}.rotor`, 'map');
        await plots(2);
        editor.write(`oil.${kind}`, table(6));
        await plots(6);
        editor.write(`oil.${kind}`, table('stiff'));
        await editor.view('map', 'stale').waitFor();
        await problems('Errors');
        editor.write(`oil.${kind}`, table(3));
        await plots(3);
        await problems('No Problems');
      });
    }

    it('cancels a long solve, and then solves another model as it is typed', async () => {
      const { editor } = suite;
      await editor.run('long.rotor', 'long');
      await editor.view('long', 'running').waitFor();
      await editor.notification('Solving long').getByRole('button', { name: 'Cancel' }).click();
      await editor.lens(/Run$/).waitFor();
      await editor.view('long', 'running').waitFor({ state: 'detached' });
      await editor.run('live.rotor', 'map');
      await plots(1);
      await editor.replace(1, 9, 1, '4');
      await plots(4);
    });

    it('exports a report that draws its plots', async () => {
      const { editor } = suite;
      await editor.open('jeffcott.rotor');
      await editor.command('Rotor: Export');
      await editor.pick('HTML report');
      await editor.answer('Save');
      const html = await until(() => /<\/html>\s*$/.test(editor.read('jeffcott.html')) && editor.read('jeffcott.html'));
      assertClose(Number(/"wn":([\d.]+)/.exec(html)[1]), naturalFrequency());
      const report = await editor.page.context().newPage();
      await report.setContent(html);
      await report.locator('.js-plotly-plot, figure img, figure svg').first().waitFor();
      await report.close();
    });

    it('exports the matrices into a folder', async () => {
      const { editor } = suite;
      await editor.open('jeffcott.rotor');
      await editor.command('Rotor: Export');
      await editor.pick('Matrix Market files');
      await editor.answer('Export the matrices', '3000 rpm');
      await editor.answer('Where to put the folder');
      assert.match(await until(() => editor.read('jeffcott-matrices/K.mtx')), /^%%MatrixMarket/);
    });

    it('imports a table and a workbook', async () => {
      const { editor } = suite,
        { page } = editor;
      const item = name => page.locator('.explorer-item').filter({ hasText: name });
      await item('a-shaft.csv').click();
      await item('b-oil.xlsx').click({ modifiers: ['ControlOrMeta'] });
      await item('b-oil.xlsx').click({ button: 'right' });
      await page.getByRole('menuitem', { name: 'Rotor: Import' }).hover();
      await page.keyboard.press('Enter');
      await editor.answer('Place b-oil.xlsx', '0, 2');
      await editor.answer('Save the imported model');
      assert.match(await until(() => editor.read('a-shaft.rotor')), /^bearing .* at node 2/m);
      await editor.traces('rotor');
    });

    it('goes from New Model to a Campbell diagram without saving', async () => {
      const { editor } = suite;
      await editor.command('Rotor: New Model');
      await editor.pick('Two disks between bearings');
      await editor.lens('Run all').click();
      await editor.view('map').waitFor();
      assert.ok((await criticals()).length > 0);
    });
  });
}
