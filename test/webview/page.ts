/** The panel's bundle in a plain browser, under the editor's content security policy, with a stand-in for the host. */
import { build } from 'esbuild';
import type { Browser, Page } from 'playwright-core';
import { BUNDLES } from '../../extension/build/bundles';
import { pageHtml } from '../../extension/host/page';
import type { ToPanel } from '../../extension/protocol';
import type { Solved } from '../present/solved';
import { until } from '../until';

/** Requests are answered inside the browser; nothing listens here. */
const ORIGIN = 'http://127.0.0.1';

const NAMES = [
  'foreground',
  'descriptionForeground',
  'editor-background',
  'focusBorder',
  'button-background',
  'button-foreground',
  'button-secondaryBackground',
  'button-secondaryForeground',
  'dropdown-background',
  'dropdown-foreground',
  'dropdown-border',
  'textLink-foreground',
];
/** The colours of VS Code's default themes, in the order of NAMES. */
const THEMES = {
  dark: '#cccccc #9d9d9d #1f1f1f #0078d4 #0078d4 #ffffff #313131 #cccccc #313131 #cccccc #3c3c3c #4daafc',
  light: '#3b3b3b #3b3b3b #ffffff #005fb8 #005fb8 #ffffff #e5e5e5 #3b3b3b #ffffff #3b3b3b #cecece #005fb8',
  'high-contrast': '#ffffff #b3b3b3 #000000 #f38518 #000000 #ffffff #000000 #ffffff #000000 #ffffff #6fc3df #21a6ff',
};

let bundled: Promise<{ script: string; style: string }> | undefined;

export function assets() {
  return (bundled ??= build({ ...BUNDLES.webview, write: false }).then(({ outputFiles }) => {
    const [script, style] = ['.js', '.css'].map(ending => outputFiles!.find(file => file.path.endsWith(ending))!.text);
    return { script, style };
  }));
}

// As text: the loader would wrap functions in helpers that the page lacks.
const HOST = `
  window.sent = [];
  window.acquireVsCodeApi = () => ({
    postMessage: message => sent.push(message),
    getState: () => JSON.parse(sessionStorage.state ?? 'null') ?? undefined,
    setState: state => { sessionStorage.state = JSON.stringify(state); },
  });
  window.contexts = new Set();
  const getContext = HTMLCanvasElement.prototype.getContext;
  HTMLCanvasElement.prototype.getContext = function (kind, ...options) {
    if (window.noWebGl && kind.includes('webgl')) return null;
    const context = getContext.call(this, kind, ...options);
    if (context && kind.includes('webgl') && !context.seen) contexts.add(context.seen = new WeakRef(context));
    return context;
  };`;

export class PanelPage {
  /** Uncaught errors, and what the browser logged as errors, such as a breach of the policy. */
  readonly errors: string[] = [];

  private constructor(readonly page: Page) {
    page.on('pageerror', error => this.errors.push(error.stack ?? error.message));
    page.on('console', message => message.type() === 'error' && this.errors.push(message.text()));
  }

  static async open(browser: Browser, viewport = { width: 900, height: 1400 }) {
    const { script, style } = await assets();
    const panel = new PanelPage(await browser.newPage({ viewport }));
    const files = {
      '/': { contentType: 'text/html', body: pageHtml({ script: '/webview.js', style: '/webview.css', cspSource: ORIGIN, nonce: 'test' }) },
      '/webview.js': { contentType: 'text/javascript', body: script },
      '/webview.css': { contentType: 'text/css', body: style },
    };
    await panel.page.route('**', route => route.fulfill(files[new URL(route.request().url()).pathname] ?? { status: 204 }));
    await panel.page.addInitScript(HOST);
    await panel.page.goto(ORIGIN);
    await panel.theme('dark');
    return panel;
  }

  theme(name: keyof typeof THEMES) {
    const style = THEMES[name]
      .split(' ')
      .map((color, i) => `--vscode-${NAMES[i]}: ${color};`)
      .join('');
    return this.page.evaluate(
      ([kind, variables]) => {
        document.documentElement.style.cssText = `${variables} --vscode-font-family: sans-serif; --vscode-font-size: 13px;`;
        document.body.className = `vscode-${kind}`;
      },
      [name, style],
    );
  }

  /** As JSON, like the editor. */
  send(...messages: ToPanel[]) {
    return this.page.evaluate(
      text => JSON.parse(text).forEach(data => window.dispatchEvent(new MessageEvent('message', { data: JSON.stringify(data) }))),
      JSON.stringify(messages),
    );
  }

  /** A model with its results, and a tab brought to the front. */
  load({ view, diagnostics, analyses }: Solved, analysis?: string) {
    return this.send(
      { type: 'model', file: view.file, model: view, diagnostics },
      ...[...analyses].map(([name, solved]) => ({ type: 'result', analysis: name, ...solved }) as const),
      { type: 'show', analysis },
    );
  }

  sent(type: string) {
    return this.page.evaluate(wanted => window.sent.filter(message => message.type === wanted), type);
  }

  async lastSent(type: string) {
    return await until(async () => (await this.sent(type)).at(-1));
  }

  /** Scrolls to a plot and waits until it has been drawn. */
  async plot(figure: string) {
    await this.page.locator(`[data-figure="${figure}"]`).scrollIntoViewIfNeeded();
    const plot = this.page.locator(`[data-figure="${figure}"][data-drawn] .js-plotly-plot`);
    await plot.waitFor();
    return plot;
  }

  async traces(figure: string, role: string) {
    return (await this.plot(figure)).evaluate(
      (plot, wanted) => JSON.parse(JSON.stringify(plot.data.filter(trace => trace.role === wanted))),
      role,
    );
  }

  async layout(figure: string) {
    return (await this.plot(figure)).evaluate(plot => JSON.parse(JSON.stringify(plot.layout)));
  }

  /** Where a point of a plot's axes is on the screen. */
  async position(figure: string, x: number, y: number) {
    const area = (await (await this.plot(figure)).locator('.nsewdrag[data-subplot="xy"]').boundingBox())!;
    const { xaxis, yaxis } = await this.layout(figure);
    const [across, up] = [
      [xaxis, x],
      [yaxis, y],
    ].map(
      ([
        {
          range: [from, to],
          type,
        },
        value,
      ]) => ((type === 'log' ? Math.log10(value) : value) - from) / (to - from),
    );
    return [area.x + across * area.width, area.y + (1 - up) * area.height] as const;
  }

  async clickAt(figure: string, x: number, y: number) {
    await this.page.mouse.move(...(await this.position(figure, x, y)));
    await this.page.locator(`[data-figure="${figure}"] .pointing`).waitFor({ state: 'attached' });
    await this.page.mouse.click(...(await this.position(figure, x, y)));
  }

  title(figure: string) {
    return this.page.locator(`[data-figure="${figure}"] h3`).textContent();
  }

  cells(table: string) {
    return this.page
      .locator(`[data-table="${table}"] tbody tr`)
      .evaluateAll(rows => rows.map(row => [...row.cells].map(cell => cell.dataset.value)));
  }

  async switchTo(key: string, choice: string) {
    await this.page.locator('[data-action=units]').click();
    await this.page.locator(`[data-switch=${key}] [data-choice="${choice}"]`).click();
    await this.page.keyboard.press('Escape');
  }

  liveContexts() {
    return this.page.evaluate(() => [...window.contexts].filter(context => context.deref()?.isContextLost() === false).length);
  }
}
