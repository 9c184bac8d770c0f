/** Drives a real VS Code that has the .vsix installed. Build first: the .vsix is made from out/, or from ROTOR_OUT. */
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { CACHE, ROOT } from '../../extension/build/paths';
import { findChromium, launchChromium, NO_CHROMIUM, skipSuite } from '../chromium';
import { PATIENCE, until } from '../until';
import { installExtension, obstacle, serve, setUp } from './code-server';
import { packVirtualFiles } from './virtual-files';
import { webSite } from './web-site';

const THEMES = {
  dark: ['Dark Modern', 'vs-dark'],
  light: ['Light Modern', 'vs'],
  'high-contrast': ['Dark High Contrast', 'hc-black'],
  'high-contrast-light': ['Light High Contrast', 'hc-light'],
};

const SETTINGS = {
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.editor.enablePreview': false,
  'workbench.reduceMotion': 'on',
  'editor.minimap.enabled': false,
  'editor.stickyScroll.enabled': false,
  'editor.quickSuggestions': { other: 'off' },
  'files.autoSave': 'off',
  'security.workspace.trust.startupPrompt': 'never',
  'git.enabled': false,
  'chat.commandCenter.enabled': false,
  'extensions.ignoreRecommendations': true,
};

export interface EditorOptions {
  /** Put in the workspace, beside a copy of examples/. */
  files?: Record<string, string | Uint8Array>;
  settings?: Record<string, unknown>;
  /** Starts in Restricted Mode. */
  untrusted?: boolean;
  /** Runs Rotor in the browser's worker host, on the server's files or on a virtual workspace. */
  web?: 'remote' | 'virtual';
  viewport?: { width: number; height: number };
}

let vsix: string | undefined;

/** Packed once for all suites. */
export function packedExtension(): string {
  if (vsix) return vsix;
  const folder = mkdtempSync(join(tmpdir(), 'rotor-packed-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  execFileSync(process.execPath, ['--import=tsx', 'extension/build/package.ts', join(folder, 'rotor.vsix')], { cwd: ROOT, stdio: 'pipe' });
  return (vsix = join(folder, 'rotor.vsix'));
}

export const editorObstacle = () => (findChromium() ? obstacle() : NO_CHROMIUM);

/** For a `before(async function () { ... })` hook: pass it `this`. */
export function editorOrSkip(context: Mocha.Context, options?: EditorOptions): Promise<Editor> {
  const reason = editorObstacle();
  if (reason) skipSuite(context, reason);
  context.timeout(0);
  return new Editor().start(options);
}

export class Editor {
  page!: Page;
  private readonly scratch = mkdtempSync(join(tmpdir(), 'rotor-editor-'));
  readonly workspace = join(this.scratch, 'models');
  private virtual = false;
  private site?: Awaited<ReturnType<typeof webSite>>;
  private browser?: Browser;
  private server?: Awaited<ReturnType<typeof serve>>;

  async start({ files = {}, settings = {}, viewport = { width: 1600, height: 1000 }, untrusted, web }: EditorOptions = {}) {
    try {
      setUp();
      cpSync(join(ROOT, 'examples'), this.workspace, { recursive: true });
      for (const [name, content] of Object.entries(files)) this.write(name, content);
      this.configure({ ...SETTINGS, ...settings });
      if (!web) installExtension(this.scratch, packedExtension());
      this.virtual = web === 'virtual';
      if (this.virtual) installExtension(this.scratch, packVirtualFiles(this.scratch));
      this.server = await serve(this.scratch, untrusted);
      if (web) this.site = await webSite(packedExtension(), this.server.url);
      this.browser = await launchChromium();
      const context = await this.browser.newContext({ viewport, permissions: ['clipboard-read', 'clipboard-write'] });
      context.setDefaultTimeout(PATIENCE);
      this.page = await context.newPage();
      this.page.on('dialog', dialog => dialog.accept());
      const query = new URLSearchParams({ folder: `${this.virtual ? 'virtual:' : ''}${this.workspace}` });
      await this.page.goto(`${(this.site ?? this.server).url}/?${query}`);
      await this.page.locator('.explorer-item').first().waitFor();
      if (this.site) await this.installFrom(this.site.extension);
      return this;
    } catch (error) {
      await this.stop();
      throw error;
    }
  }

  private async installFrom(url: string) {
    await this.command('Developer: Install Extension from Location');
    await this.page.getByPlaceholder('Location of the web extension').fill(url);
    await this.page.locator('.quick-input-widget').getByRole('button', { name: 'Install' }).click();
    await this.input.waitFor({ state: 'hidden' });
  }

  async stop() {
    await this.browser?.close();
    this.site?.stop();
    await this.server?.stop();
    rmSync(this.scratch, { recursive: true, force: true, maxRetries: 5 });
  }

  /** The Rotor panel's page. */
  get panel() {
    return this.page.frameLocator('iframe.webview.ready[src*="extensionId=rotor.rotor"]').frameLocator('#active-frame');
  }

  write(name: string, content: string | Uint8Array) {
    mkdirSync(dirname(join(this.workspace, name)), { recursive: true });
    writeFileSync(join(this.workspace, name), content);
  }

  /** A file of the workspace, if it exists. */
  read(name: string) {
    return existsSync(join(this.workspace, name)) ? readFileSync(join(this.workspace, name), 'utf8') : undefined;
  }

  private configure(settings: Record<string, unknown>) {
    mkdirSync(join(this.scratch, 'data/User'), { recursive: true });
    writeFileSync(join(this.scratch, 'data/User/settings.json'), JSON.stringify(settings));
  }

  async theme(name: keyof typeof THEMES) {
    const [label, className] = THEMES[name];
    await this.command('Preferences: Color Theme');
    await this.page.getByPlaceholder('Select Color Theme').fill(label);
    await this.page.locator('.quick-input-list .label-name').getByText(label, { exact: true }).click();
    await this.input.waitFor({ state: 'hidden' });
    await this.page.locator(`.monaco-workbench.${className}`).waitFor();
  }

  /** Writes .cache/screenshots/NAME.png, and returns its path. */
  async screenshot(name: string) {
    const path = join(CACHE, 'screenshots', `${name}.png`);
    await this.page.screenshot({ path });
    return path;
  }

  get input() {
    return this.page.locator('.quick-input-widget .quick-input-box input');
  }

  /** Picks the row with this text in the quick pick that is open. */
  async pick(label: string) {
    await this.page.locator('.quick-input-list .monaco-list-row:visible').filter({ hasText: label }).first().click();
  }

  /** Accepts the input box or file dialog with this title. Give a file dialog no `value`: it fills in its own late, over what was typed. */
  async answer(title: string, value?: string) {
    const heading = this.page.locator('.quick-input-title').filter({ hasText: title });
    await heading.waitFor();
    if (value !== undefined) await this.input.fill(value);
    await until(async () => {
      if (!(await heading.isVisible())) return true;
      if (await this.input.inputValue()) await this.input.press('Enter', { timeout: 5000 });
    }, 1000);
  }

  async reload() {
    await Promise.all([this.page.waitForEvent('load'), this.command('Developer: Reload Window')]);
  }

  /** A list that was filled before the extension's commands or the workspace's files were known is opened again. */
  private async quickOpen(text: string, label: string) {
    await until(async () => {
      if (!(await this.input.isVisible())) await this.page.locator('.command-center-center').first().click({ timeout: 5000 });
      await this.input.fill('', { timeout: 5000 });
      await this.input.fill(text, { timeout: 5000 });
      const rows = this.page.locator('.quick-input-list .monaco-list-row').filter({ hasText: label });
      const focused = rows.and(this.page.locator('.focused'));
      await rows.first().waitFor({ timeout: 5000 });
      for (let step = 0; step < 10 && (await focused.count()) === 0; step++) await this.page.keyboard.press('ArrowDown');
      return (await focused.count()) > 0;
    });
    await this.page.keyboard.press('Enter');
  }

  /** Runs a command by its title in the palette. */
  command(title: string) {
    return this.quickOpen(`>${title}`, title);
  }

  /** Opens a file of the workspace in the first editor group. */
  async open(name: string) {
    await this.command('View: Focus First Editor Group');
    // Quick Open takes a path for one of the server's.
    if (this.virtual) await this.page.locator('.explorer-item').getByText(name, { exact: true }).click();
    else await this.quickOpen(join(this.workspace, name), name.split('/').at(-1)!);
    await this.page.locator(`.editor-group-container.active .monaco-editor[data-uri$="/${name}"] .view-line`).first().waitFor();
  }

  /** Puts the cursor in the first group's editor. Lines and columns count from 1. */
  async goTo(line: number, column = 1) {
    await this.command('View: Focus First Editor Group');
    await this.quickOpen(`:${line}:${column}`, `line ${line}`);
    await until(async () => (await this.cursor()).line === line);
  }

  async cursor() {
    const [, line, column] = /Ln (\d+), Col (\d+)/.exec(await this.page.locator('[id="status.editor.selection"]').innerText()) ?? [];
    return { line: Number(line), column: Number(column) };
  }

  /** Replaces characters of the first group's editor, in one edit. */
  async replace(line: number, column: number, length: number, text: string) {
    await this.goTo(line, column);
    for (let i = 0; i < length; i++) await this.page.keyboard.press('Shift+ArrowRight');
    await (text ? this.page.keyboard.insertText(text) : this.page.keyboard.press('Delete'));
  }

  /** The lenses in view with this text. */
  lens(text: string | RegExp) {
    return this.page.locator('.codelens-decoration a:visible').filter({ hasText: text });
  }

  /** Clicks the lens that stands above a line. */
  async clickLens(line: number, text: string | RegExp = /Run$/) {
    await this.goTo(line);
    await until(async () => {
      const row = await this.page.locator('.editor-group-container.active .cursor').first().boundingBox();
      for (const lens of await this.lens(text).all()) {
        const box = await lens.boundingBox({ timeout: 2000 });
        if (!row || !box || box.y >= row.y || row.y - box.y > 1.5 * row.height) continue;
        await lens.click({ timeout: 5000 });
        return true;
      }
    });
  }

  /** Opens a file and clicks Run above the analysis of this name. */
  async run(file: string, analysis: string) {
    await this.open(file);
    const header = new RegExp(`^\\s*analysis\\s+(\\S+\\s+)?${analysis}\\s*\\{`);
    await this.clickLens(
      this.read(file)!
        .split('\n')
        .findIndex(line => header.test(line)) + 1,
    );
  }

  /** The panel's view of an analysis, in a state: fresh, stale, running, failed or empty. */
  view(analysis: string, state = 'fresh') {
    return this.panel.locator(`main[data-analysis="${analysis}"][data-state="${state}"]`);
  }

  /** The traces of a plot in the panel, once it is drawn. */
  traces(figure: string) {
    return until(() =>
      this.panel
        .locator(`[data-figure="${figure}"] .js-plotly-plot`)
        .first()
        .evaluate(plot => JSON.parse(JSON.stringify((plot as unknown as { data: unknown }).data ?? null))),
    );
  }

  notification(text: string | RegExp) {
    return this.page.locator('.notification-list-item').filter({ hasText: text });
  }

  /** Closes every editor and the panel, dropping unsaved edits. */
  async reset() {
    await this.page.keyboard.press('Escape');
    for (let tabs; (tabs = await this.page.locator('.tabs-container .tab').count()) > 0;) {
      await this.page.locator('.tabs-container .tab').last().click();
      await this.command('View: Revert and Close Editor');
      await until(async () => (await this.page.locator('.tabs-container .tab').count()) < tabs);
    }
    await this.command('Notifications: Clear All Notifications');
  }
}
