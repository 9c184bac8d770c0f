/** One model in the editor: it follows the edits, and keeps the results and the panel in step with the text. */
import type { Snapshot } from '../../language/editor/host-contract';
import type { Diagnostic, ResultDocument } from '../../solver/results';
import type { ModelView, ToPanel } from '../protocol';
import { errorIn, isError, mergeDiagnostics, messageOf } from './diagnostics';
import { LiveAnalysis, type SolveServices, type Target } from './live-analysis';
import { modelView } from './model-view';
import { jobsOf, resultDocument } from './outcomes';

export interface SessionServices extends SolveServices {
  /** `afresh` reads every input again. */
  snapshot(file: string, afresh: boolean): Promise<Snapshot>;
  /** Equal for two paths that lead to one file. */
  identify(path: string): string;
  /** The milliseconds without an edit after which the text is compiled. */
  debounce: number;
  solvesLive(): boolean;
}

export class Session {
  readonly analyses = new Map<string, LiveAnalysis>();
  /** Of the newest text that was compiled. */
  snapshot?: Snapshot;
  /** Of the newest text without errors. */
  view?: ModelView;
  private showing?: string;
  private dirty = true;
  private afresh = false;
  private disposed = false;
  private timer?: ReturnType<typeof setTimeout>;
  private compiling?: Promise<void>;

  /** `post` hears every change, in the panel's words, whether or not a panel is open. */
  constructor(
    readonly file: string,
    private readonly services: SessionServices,
    private readonly post: (message: ToPanel) => void,
  ) {}

  /** The solver's diagnostics, of the results that still hold. */
  get diagnostics(): Diagnostic[] {
    return mergeDiagnostics(
      [],
      [...this.analyses.values()].flatMap(analysis => analysis.diagnostics),
    );
  }

  get document(): ResultDocument {
    const solved = [...this.analyses.values()].flatMap(({ name, current, last }) => (current && last ? [[name, last] as const] : []));
    return resultDocument(this.snapshot ?? { diagnostics: [] }, new Map(solved));
  }

  dependsOn(file: string): boolean {
    return !this.snapshot || this.snapshot.files.includes(file) || this.spellingOf(file) !== undefined;
  }

  /** The path by which the model knows a file, if it reads that file. */
  spellingOf(file: string): string | undefined {
    return file === this.file ? file : this.snapshot?.spellings.get(this.services.identify(file));
  }

  /** The model's text, or a file that it reads, has changed. */
  edited(): void {
    this.dirty = true;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.compile(), this.services.debounce);
  }

  /** Resolves when the newest text has been compiled. */
  compile(): Promise<void> {
    if (this.dirty && !this.compiling) this.compiling = this.compileUntilCurrent();
    return this.compiling ?? Promise.resolve();
  }

  /** Reads every input again, since a watcher may miss a change, as on a network drive. True if what is solved has changed. */
  async refresh(): Promise<boolean> {
    const solved = (): string => JSON.stringify([...(this.snapshot?.fingerprints ?? [])]),
      before = solved();
    this.dirty = this.afresh = true;
    await this.compile();
    return solved() !== before;
  }

  /** Names the analysis that is on show, which is the one solved after each edit. */
  watch(analysis: string | undefined): void {
    this.showing = analysis;
    if (!this.dirty && !this.compiling) this.keepUp();
  }

  /** Solves the named analyses, or all of them. Returns the errors in the text that kept any from running. */
  async run(names?: string[]): Promise<Diagnostic[]> {
    await this.refresh();
    const errors = this.snapshot?.diagnostics.filter(isError) ?? [];
    const wanted = (names ?? this.snapshot?.written ?? []).map(name => this.analyses.get(name));
    const blocked = !this.snapshot?.model || wanted.some(analysis => !analysis?.target);
    await Promise.all(wanted.map(analysis => analysis?.solve()));
    return blocked ? errors : [];
  }

  cancel(name?: string): void {
    for (const analysis of this.analyses.values()) if (name === undefined || analysis.name === name) analysis.cancel();
  }

  /** Tells a new or reloaded panel all there is. */
  replay(): void {
    if (!this.snapshot) return;
    if (this.view && !this.snapshot.model) this.post({ type: 'model', file: this.file, model: this.view, diagnostics: [] });
    if (this.snapshot.model) this.postModel(this.snapshot);
    for (const analysis of this.analyses.values()) analysis.replay();
    if (!this.snapshot.model) this.postModel(this.snapshot);
  }

  dispose(): void {
    this.disposed = true;
    clearTimeout(this.timer);
    for (const analysis of this.analyses.values()) analysis.stop();
    this.analyses.clear();
  }

  private async compileUntilCurrent(): Promise<void> {
    let snapshot: Snapshot;
    do {
      const { afresh } = this;
      this.dirty = this.afresh = false;
      snapshot = await this.services.snapshot(this.file, afresh).catch(error => this.failedSnapshot(error));
    } while (this.dirty && !this.disposed);
    this.compiling = undefined;
    if (!this.disposed) this.adopt(snapshot);
  }

  private failedSnapshot(error: unknown): Snapshot {
    const message = `The model could not be read: ${messageOf(error)}. The next edit or run tries again.`;
    const { file, snapshot } = this;
    const diagnostics = [errorIn(file, 'worker-died', message)];
    const { files = [], spellings = new Map<string, string>() } = snapshot ?? {};
    return { file, diagnostics, files, spellings, sources: [], written: [], fingerprints: new Map() };
  }

  private adopt(snapshot: Snapshot): void {
    this.snapshot = snapshot;
    const targets = this.targetsIn(snapshot);
    if (snapshot.model) {
      // An analysis with an error of its own keeps its tab and its last result.
      const view = modelView(this.file, snapshot.model);
      const known = new Map([...(this.view?.analyses ?? []), ...view.analyses].map(analysis => [analysis.name, analysis]));
      const names = new Set([...snapshot.written, ...targets.keys()].filter(name => known.has(name)));
      this.view = { ...view, analyses: [...names].flatMap(name => known.get(name) ?? []) };
      this.keepOnly(names);
    }
    this.postModel(snapshot);
    for (const analysis of this.analyses.values()) analysis.retarget(targets.get(analysis.name));
    this.keepUp();
  }

  private targetsIn({ file, model, fingerprints }: Snapshot): Map<string, Target> {
    return new Map(
      model?.analyses.map(entry => {
        const { name } = entry.analysis;
        return [name, { file, entry, jobs: jobsOf(model.machine, entry), fingerprint: fingerprints.get(name) ?? '' }];
      }),
    );
  }

  private keepOnly(names: Set<string>): void {
    const earlier = new Map(this.analyses);
    this.analyses.clear();
    for (const name of names) this.analyses.set(name, earlier.get(name) ?? new LiveAnalysis(name, this.services, this.post));
    for (const analysis of earlier.values()) if (!names.has(analysis.name)) analysis.stop();
  }

  private keepUp(): void {
    for (const analysis of this.analyses.values()) {
      const live =
        analysis.name === this.showing && this.services.solvesLive() && analysis.target && !analysis.current && !analysis.declined;
      if (live && !analysis.slow) void analysis.solve();
      else analysis.markStale(live ? 'slow' : 'edited');
    }
  }

  private postModel({ model, diagnostics }: Snapshot): void {
    this.post({ type: 'model', file: this.file, model: model && this.view, diagnostics });
  }
}
