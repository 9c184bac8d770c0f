import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { reportHtml } from '../../extension/report/html';
import { chromiumOrSkip } from '../chromium';
import { EVERY_KIND, everyKind, jeffcott } from '../present/models';
import { near } from '../present/solved';
import { assets } from '../webview/page';

const NO_ASSETS = { script: '', style: '' };
const MARKUP = '</script><img src=x onerror=alert(1)><!--<script>';

describe('the report', () => {
  it("holds its text and tables without a script, the same each time, and none of the author's folders", () => {
    const input = { version: '1.2.3', ...jeffcott('', 'analysis static weight {}') };
    const text = reportHtml(input, NO_ASSETS);
    for (const part of ['Rotor 1.2.3', 'Bearing reactions', '>49.03<', 'disk wheel at 0.25 m { mass: 10 kg }'])
      assert.ok(text.includes(part), part);
    assert.ok(!text.includes('/models'));
    assert.equal(reportHtml(input, NO_ASSETS), text);
  });

  it('says that an analysis was not solved', () => {
    const model = jeffcott('', 'analysis static constructor {}');
    assert.match(
      reportHtml({ version: '1', ...model, document: { ...model.document, analyses: {} } }, NO_ASSETS),
      /Static: constructor[^]*Not solved/,
    );
  });
});

describe('the report in a browser without a network', () => {
  let browser, page, folder: string;
  const [requests, errors]: string[][] = [[], []];

  before(async function () {
    browser = await chromiumOrSkip(this);
    const model = everyKind();
    const warning = {
      severity: 'warning',
      code: 'some-code',
      message: MARKUP,
      file: model.view.file,
      line: 2,
      column: 1,
      endLine: 2,
      endColumn: 2,
    };
    const input = JSON.parse(
      JSON.stringify({
        version: '1.2.3',
        view: model.view,
        document: { ...model.document, diagnostics: [warning] },
        sources: [{ file: model.view.file, text: `${EVERY_KIND}// ${MARKUP}\n` }],
      }).replaceAll('"near"', JSON.stringify(MARKUP)),
    );
    folder = mkdtempSync(join(tmpdir(), 'rotor-report-'));
    writeFileSync(join(folder, 'report.html'), reportHtml(input, await assets()));
    page = await (await browser.newContext({ offline: true })).newPage();
    page.on('request', request => requests.push(request.url()));
    page.on('pageerror', error => errors.push(error.message));
    page.on('console', message => message.type() === 'error' && errors.push(message.text()));
    await page.goto(pathToFileURL(join(folder, 'report.html')).href, { timeout: 0 });
    await page.locator('body[data-drawn=all]').waitFor({ timeout: 100_000 });
  });
  after(async () => {
    await browser?.close();
    if (folder) rmSync(folder, { recursive: true });
  });

  it('asks for nothing but itself, and runs without errors', () => {
    assert.deepEqual([requests.length, errors], [1, []]);
  });

  it('draws the rotor, every analysis and every mode, with no WebGL', async () => {
    assert.equal((await page.locator('[data-plots=drawing] [data-figure=rotor] .scatterlayer').count()) > 0, true);
    for (const name of everyKind().analyses.keys())
      assert.ok((await page.locator(`[data-analysis=${name}] .js-plotly-plot`).count()) > 0, name);
    assert.equal(await page.locator('[data-analysis=modes] [data-figure=mode-3d]').count(), 4);
    assert.equal(await page.locator('canvas').count(), 0);
    const speeds = await page
      .locator('[data-analysis=map] [data-figure=campbell] .js-plotly-plot')
      .evaluate(plot => plot.data.find(trace => trace.role === 'critical').x);
    everyKind().results.map.criticalSpeeds.forEach(({ speed }, i) => near(speeds[i], (speed * 30) / Math.PI));
  });

  it("keeps names, warnings and the model's text as text", async () => {
    assert.equal(await page.locator('img').count(), 0);
    assert.ok((await page.locator('[data-notice=warning]').textContent()).includes(MARKUP));
    assert.equal(await page.locator('pre').textContent(), `${EVERY_KIND}// ${MARKUP}\n`);
    assert.equal(await page.locator('[data-analysis=coast] [data-figure=bode] .legendtext').first().textContent(), MARKUP);
  });

  it('prints with nothing wider than the page', async () => {
    await page.emulateMedia({ media: 'print' });
    const tooWide = await page
      .locator('table, figure, pre')
      .evaluateAll(all => all.filter(node => node.checkVisibility() && node.scrollWidth > 701).map(node => node.ariaLabel));
    assert.deepEqual(tooWide, []);
    assert.ok((await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g).length > 10);
  });
});
