/** The panel as a user works it, in a real browser. */
import assert from 'node:assert/strict';
import { chromiumOrSkip } from '../chromium';
import { CAMPBELL, everyKind, films } from '../present/models';
import { near, solved } from '../present/solved';
import { until } from '../until';
import { PanelPage } from './page';

const RPM = Math.PI / 30;
const FILE = '/models/machine.rotor';
const problem = (severity, message, line = 3) => ({
  severity,
  code: 'some-code',
  message,
  file: FILE,
  line,
  column: 1,
  endLine: line,
  endColumn: 2,
});

describe('the panel in a browser', () => {
  let browser, panel: PanelPage, page, soft, stiff;
  const state = () => page.locator('main').getAttribute('data-state');
  const status = () => page.locator('.status').textContent();
  const press = (action, within = 'body') => page.locator(`${within} [data-action=${action}]`).click();

  before(async function () {
    browser = await chromiumOrSkip(this);
    [soft, stiff] = [CAMPBELL, CAMPBELL.replace('k = 1 MN', 'k = 2 MN')].map(text => solved(text));
  });
  after(() => browser?.close());
  beforeEach(async () => ({ page } = panel = await PanelPage.open(browser, { width: 700, height: 800 })));
  afterEach(async () => {
    await page.close();
    assert.deepEqual(panel.errors, []);
  });

  it("draws every view under the content security policy, within half a laptop's width", async () => {
    await page.setViewportSize({ width: 480, height: 800 });
    await panel.load(everyKind());
    for (const name of ['', ...everyKind().analyses.keys()]) {
      await page.locator(`[data-tab="${name}"]`).click();
      assert.equal((await panel.lastSent('showing')).analysis, name || undefined);
      const ids = await page.locator('[data-figure]').evaluateAll(figures => figures.map(figure => figure.dataset.figure));
      assert.ok(ids.length > 0 && (await page.locator('[data-key-figure]').count()) > 0);
      for (const id of ids) await panel.plot(id);
      assert.ok(await page.evaluate('document.documentElement.scrollWidth <= innerWidth'), name);
    }
  });

  it("draws each bearing's data sheet, with its maps, under the same policy and width", async () => {
    await page.setViewportSize({ width: 480, height: 800 });
    await panel.load(films(), 'bearing');
    await panel.plot('section');
    for (const id of await page.locator('[data-figure]').evaluateAll(figures => figures.map(figure => figure.dataset.figure)))
      await panel.plot(id);
    for (const id of ['pressure-map', 'temperature-map'])
      assert.equal(await (await panel.plot(id)).locator('.contourlayer .contour').count(), 5);
    assert.ok(await page.evaluate('document.documentElement.scrollWidth <= innerWidth'));
    await page.locator('[data-picker=bearing] vscode-dropdown').click();
    await page.locator('[data-picker=bearing] vscode-option', { hasText: 'dam' }).click();
    await until(async () => (await panel.title('section')).startsWith('Section of dam at 9,000 rpm'));
    assert.equal(await page.locator('[data-figure=temperature-map]').count(), 0);
  });

  it('draws a bare shaft, which has no names to write', async () => {
    await panel.load(solved('shaft main { segment { length: 1 m, od: 30 mm, material: steel } }'));
    assert.deepEqual((await panel.traces('rotor', 'nodes'))[0].text, ['0', '1']);
  });

  it('draws the main plot first, says so, and leaves what is out of view', async () => {
    await panel.load(soft, 'map');
    const plot = await (await panel.plot('campbell')).elementHandle();
    await panel.load(stiff, 'map');
    assert.deepEqual(await panel.lastSent('drawn'), { type: 'drawn', analysis: 'map' });
    assert.ok(await plot.evaluate(node => node.isConnected), 'updated in place');
    near((await panel.traces('campbell', 'critical'))[0].x[0], stiff.results.map.criticalSpeeds[0].speed / RPM);
    assert.equal(await page.locator('[data-figure=log-decrement]').getAttribute('data-drawn'), null);
  });

  it('reveals the source of a part that is clicked, and of a named row', async () => {
    await panel.load(everyKind());
    for (const [z, radius, line] of [
      [0.93, 0.02, 5],
      [0.5, -0.1, 8],
      [1.2, 0, 6],
    ]) {
      await panel.clickAt('rotor', z, radius);
      await until(async () => (await panel.lastSent('reveal')).source.line === line);
    }
    await panel.send({ type: 'cursor', file: FILE, line: 8, column: 7 });
    await until(async () => (await panel.traces('rotor', 'highlight')).length === 1);
    await panel.send({ type: 'show', analysis: 'coast' });
    await page.locator('[data-table=peaks] [data-reveal]', { hasText: 'far' }).first().click();
    assert.equal((await panel.lastSent('reveal')).source.line, 15);
  });

  it('shows the mode of a point that is clicked', async () => {
    await panel.load(everyKind(), 'map');
    const [, , third] = await panel.traces('campbell', 'curve');
    await panel.clickAt('campbell', third.x[10], third.y[10]);
    await until(async () => (await panel.title('mode-2d')).startsWith('Mode 3 at 5,000 rpm'));
    assert.match(await page.locator('[data-picker=mode] vscode-dropdown .selected-value').textContent(), /Mode 3/);

    await panel.send({ type: 'show', analysis: 'stiffness' });
    const [{ x, y }] = await panel.traces('ucs', 'intersection');
    await panel.clickAt('ucs', x.at(-1), y.at(-1));
    await until(async () =>
      (await panel.title('mode-2d')).startsWith(`Mode ${everyKind().results.stiffness.intersections.at(-1).curve + 1} on`),
    );
  });

  it('shows the deflected shape at a speed picked on the Bode plot or by the slider', async () => {
    await panel.load(everyKind(), 'coast');
    const [{ x, y }] = await panel.traces('bode', 'curve');
    const index = x.findIndex(speed => speed > 4500);
    await panel.clickAt('bode', x[index], y[index]);
    await until(async () => /at 4,[456]\d\d rpm/.test(await panel.title('deflected-2d')));
    await page.locator('[data-picker=speed] input').press('End');
    assert.match(await panel.title('moment'), /at 6,000 rpm/);
  });

  it('switches units and axes with no new solve', async () => {
    await panel.load(everyKind(), 'coast');
    const [before] = await panel.traces('bode', 'curve');
    for (const [key, choice] of Object.entries({ speed: 'Hz', displacement: 'mil', amplitude: 'pk-pk', axes: 'log' }))
      await panel.switchTo(key, choice);
    const [[after], { xaxis, yaxis }] = [await panel.traces('bode', 'curve'), await panel.layout('bode')];
    near(after.x[9], before.x[9] / 60);
    near(after.y[9], (2 * before.y[9]) / 25.4);
    assert.deepEqual(
      [xaxis.title.text, yaxis.title.text, yaxis.type],
      ['Speed (Hz)', 'Displacement<br>relative to ground (mil pk-pk)', 'log'],
    );
    assert.deepEqual(await panel.sent('run'), []);
  });

  it('keeps the zoom through a live update, and drops it with its units or on Reset', async () => {
    await panel.load(soft, 'map');
    const zoom = async (from, to) => {
      const [start, end] = [await panel.position('campbell', ...from), await panel.position('campbell', ...to)];
      await page.mouse.move(...start);
      await page.mouse.down();
      await page.mouse.move(...end, { steps: 4 });
      await page.mouse.up();
      await page.locator('[data-figure=campbell] [data-action=reset]').waitFor();
      return (await panel.layout('campbell')).xaxis.range;
    };
    const range = await zoom([500, 500], [2000, 2000]);
    near(range[1], 2000, 0.02);
    await panel.load(stiff, 'map');
    assert.deepEqual((await panel.layout('campbell')).xaxis.range, range);
    await press('reset', '[data-figure=campbell]');
    assert.ok((await panel.layout('campbell')).xaxis.range[1] >= 6000);
    await zoom([500, 500], [2000, 2000]);
    await panel.switchTo('speed', 'Hz');
    near((await panel.layout('campbell')).xaxis.range[1], 100, 0.1);
  });

  it('animates a mode, and keeps the camera through a live update', async () => {
    await panel.load(soft, 'map');
    const { x, y } = await (await panel.plot('mode-3d')).boundingBox();
    const camera = async () => (await panel.layout('mode-3d')).scene.camera.eye;
    const first = await camera();
    await page.mouse.move(x + 300, y + 150);
    await page.mouse.down();
    await page.mouse.move(x + 380, y + 170, { steps: 5 });
    await page.locator('[data-figure=mode-3d]').evaluate(() => new Promise(done => setTimeout(done, 200)));
    await page.mouse.up();
    const turned = await until(async () => Math.abs((await camera()).x - first.x) > 0.05 && camera());
    const draws = await page.locator('[data-figure=mode-3d]').getAttribute('data-drawn');
    await panel.load(stiff, 'map');
    await until(async () => (await page.locator('[data-figure=mode-3d]').getAttribute('data-drawn')) !== draws);
    near((await camera()).x, turned.x, 1e-3);

    const shaft = async () => JSON.stringify(await panel.traces('mode-3d', 'shaft'));
    const still = await shaft();
    await press('animate', '[data-figure=mode-3d]');
    await until(async () => (await shaft()) !== still);
    near((await camera()).x, turned.x, 1e-3);
  });

  it('draws a 3D mode in projection where there is no WebGL', async () => {
    await page.evaluate('window.noWebGl = true');
    await panel.load(everyKind(), 'modes');
    assert.equal((await panel.traces('mode-3d', 'shaft'))[0].type, 'scatter');
  });

  it('pins a result, and keeps the pin, the tab, the units and the selection through a reload', async () => {
    await panel.load(soft, 'map');
    await press('pin');
    await panel.switchTo('speed', 'rad/s');
    await page.locator('[data-table=critical-speeds] tbody tr').last().click();
    await page.reload();
    assert.deepEqual(await panel.lastSent('ready'), { type: 'ready', file: FILE, analysis: 'map' });
    await panel.load(stiff, 'map');
    assert.equal((await panel.traces('campbell', 'pinned')).length, soft.results.map.curves.length);
    const [[, pinned, now, change]] = await panel.cells('changes');
    assert.ok(soft.results.map.criticalSpeeds.some(({ speed }) => speed === Number(pinned)));
    near(Number(now), stiff.results.map.criticalSpeeds[0].speed);
    near(Number(change), now - pinned);
    assert.equal(
      await page.locator('[data-table=critical-speeds] [aria-current=true]').getAttribute('data-row'),
      String(Math.min(soft.results.map.criticalSpeeds.length, stiff.results.map.criticalSpeeds.length) - 1),
    );
    await press('pin');
    assert.equal(await page.locator('[data-table=changes]').count(), 0);
  });

  it('runs, shows progress, cancels, and keeps the last good result marked stale', async () => {
    await panel.send({ type: 'model', file: FILE, model: soft.view, diagnostics: [] }, { type: 'show', analysis: 'map' });
    assert.equal(await state(), 'empty');
    await press('run');
    assert.deepEqual(await panel.lastSent('run'), { type: 'run', analysis: 'map' });
    await panel.send({ type: 'progress', analysis: 'map', fraction: 0.4 });
    await press('cancel');
    assert.deepEqual([await status(), await state(), (await panel.sent('cancel')).length], ['Solving, 40 %', 'running', 1]);

    await panel.load(soft, 'map');
    await panel.send({ type: 'model', file: FILE, diagnostics: [problem('error', 'A length needs a unit.')] });
    assert.deepEqual([await state(), await status()], ['stale', 'Stale. Line 3: A length needs a unit.']);
    await panel.send({ type: 'model', file: FILE, model: soft.view, diagnostics: [] });
    assert.equal(await state(), 'fresh');
    await panel.send({ type: 'stale', analyses: ['map'], reason: 'slow' });
    assert.match(await status(), /^Stale: too slow/);

    await panel.send({
      type: 'result',
      analysis: 'map',
      diagnostics: [problem('warning', 'Beyond the table.', 10), problem('error', 'No root.', 16)],
    });
    assert.equal(await state(), 'failed');
    assert.ok((await panel.cells('critical-speeds')).length > 0);
    assert.deepEqual(await page.locator('[data-notice]').evaluateAll(all => all.map(notice => notice.dataset.notice)), [
      'error',
      'warning',
    ]);
    await page.locator('[data-notice=error] button').click();
    assert.equal((await panel.lastSent('reveal')).source.line, 16);
  });

  it('takes the earlier result away when it cannot show a new one', async () => {
    await panel.load(soft, 'map');
    await panel.send({ type: 'result', analysis: 'map', result: { kind: 'campbell' } as never, diagnostics: [] });
    assert.match(await page.locator('main').textContent(), /^This tab could not be shown .* not in the model\.$/);
  });

  it('follows a renamed analysis, and starts afresh for another file', async () => {
    await panel.load(soft, 'map');
    await panel.send({ type: 'model', file: FILE, model: solved(CAMPBELL.replace('campbell map', 'campbell maps')).view, diagnostics: [] });
    assert.equal((await panel.lastSent('showing')).analysis, 'maps');
    await panel.send({ type: 'model', file: '/models/other.rotor', diagnostics: [problem('error', 'No shaft.')] });
    assert.equal(await page.locator('[role=tab], [data-figure]').count(), 1);
    assert.match(await page.locator('[data-notice=error]').textContent(), /No shaft/);
  });

  it('copies a table, saves plots, and exports', async () => {
    await panel.load(soft, 'map');
    await press('copy', '[data-table=curves]');
    const lines = (await panel.lastSent('copy')).text.trimEnd().split('\n');
    assert.ok(lines.length === 14 && lines[0].startsWith('Speed (rpm)\tMode 1 wd (rpm)'));
    for (const [figure, format] of [
      ['campbell', 'svg'],
      ['campbell', 'png'],
      ['mode-3d', 'svg'],
      ['mode-3d', 'png'],
    ]) {
      await press(format, `[data-figure=${figure}]`);
      const { content, encoding } = await until(async () =>
        (await panel.sent('save')).find(({ name }) => name === `map-${figure}.${format}`),
      );
      if (format === 'png') assert.equal(Buffer.from(content, encoding).toString('latin1', 1, 4), 'PNG');
      else assert.ok(content.startsWith('<svg') && content.includes(await panel.title(figure)));
    }
    await press('export');
    await page.locator('[data-export=csv]').click();
    assert.deepEqual(await panel.lastSent('export'), { type: 'export', format: 'csv' });
  });

  it('works from the keyboard', async () => {
    await panel.load(everyKind(), 'weight');
    await page.keyboard.press('Tab');
    await page.keyboard.press('ArrowRight');
    assert.equal(await page.locator('main').getAttribute('data-analysis'), 'modes');
    const keys = async (...names) => {
      for (const name of names) await page.keyboard.press(name);
    };
    await keys('Tab', 'Tab', 'Tab', 'Enter', 'ArrowRight', 'Escape');
    assert.match(await page.locator('[data-key-figure=Speed]').textContent(), /50 Hz/);
    await keys('Tab', 'Tab', 'Tab', 'ArrowDown', 'Enter');
    assert.match(await panel.title('mode-2d'), /^Mode 2/);
    await page.locator('[data-picker=mode] vscode-dropdown').focus();
    await keys('Enter', 'ArrowDown', 'Enter');
    await until(async () => /^Mode 3/.test(await panel.title('mode-2d')));
  });

  it('follows the theme as it changes', async () => {
    await panel.load(soft, 'map');
    for (const [theme, background] of [
      ['light', '#ffffff'],
      ['high-contrast', '#000000'],
      ['dark', '#1f1f1f'],
    ] as const) {
      await panel.theme(theme);
      await until(async () => (await panel.layout('campbell')).paper_bgcolor === background);
    }
  });

  it('shows any name as the text that it is', async () => {
    const name = '<b>x</b><img src=x>&lt;%{y}$';
    const renamed = (value: unknown) =>
      JSON.parse(
        JSON.stringify(value)
          .replace(/"(near|fan|coast)"/g, JSON.stringify(name))
          .replaceAll('"far"', '"__proto__"'),
      );
    const { view, analyses } = everyKind();
    await panel.load({ ...everyKind(), view: renamed(view), analyses: new Map(renamed([...analyses])) }, name);
    const plot = await panel.plot('bode');
    assert.deepEqual(await plot.locator('.legendtext').allTextContents(), [name, '__proto__']);
    const [{ x, y }] = await panel.traces('bode', 'peak');
    await page.mouse.move(...(await panel.position('bode', x[0], y[0])));
    await until(async () => (await plot.locator('.hovertext').textContent()).startsWith(name));
    assert.equal((await panel.cells('peaks'))[0][0], name);
    assert.equal(await page.locator('[aria-selected=true][role=tab]').textContent(), name);
    assert.equal(await page.locator('img, td b').count(), 0);
  });
});
