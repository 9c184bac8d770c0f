/** All that the panel knows, with no DOM in it. */
import type { Analysis } from '../../../solver/model/analyses';
import type { Machine, Named, SourceSpan } from '../../../solver/model/machine';
import type { AnalysisResult, Diagnostic, Result } from '../../../solver/results';
import { defaultDisplay, type Display } from '../../present/display';
import type { Selection } from '../../present/table';
import type { ModelView, ToPanel } from '../../protocol';
import type { Cursor } from '../../machine/plot';
import type { Zoom } from './zoom';

export type TabState = 'fresh' | 'stale' | 'running' | 'failed' | 'empty';

/** What the user has done in a tab. */
export interface Workspace {
  selection: Selection;
  /** By figure. */
  zooms: Record<string, Zoom>;
  /** The long tables that are unfolded. */
  unfolded: string[];
  scroll: number;
  pinned?: Result;
}

/** What survives a reload. The host reads `file` and `analysis`. */
export interface SavedState {
  file?: string;
  analysis?: string;
  display?: Partial<Display>;
  /** By analysis; the drawing's name is empty. */
  workspaces?: [string, Workspace][];
}

export interface Solution {
  result?: AnalysisResult;
  /** The machine as it was when the result came. */
  machine?: Machine;
  diagnostics: Diagnostic[];
  failed?: boolean;
  stale?: Extract<ToPanel, { type: 'stale' }>['reason'];
  progress?: number;
}

/** The editor keeps the saved state in memory and on disk: a pinned result of more characters than this lasts until a reload. */
const MOST_PINNED = 4e6;

export class Store {
  file?: string;
  model?: ModelView;
  /** The text has errors, and `model` is an earlier one. */
  broken = false;
  /** Of the newest text. */
  diagnostics: Diagnostic[] = [];
  /** Of the text that `model` is from. */
  modelDiagnostics: Diagnostic[] = [];
  cursor?: Cursor;
  /** The tab on show; absent for the drawing. */
  tab?: string;
  /** The switches that the user has set. */
  switched: Partial<Display>;
  private workspaces: Map<string, Workspace>;
  private readonly solutions = new Map<string, Solution>();
  private readonly tooLarge = new WeakSet<Result>();

  constructor({ file, analysis, display, workspaces }: SavedState = {}) {
    [this.file, this.tab, this.switched, this.workspaces] = [file, analysis, display ?? {}, new Map(workspaces)];
  }

  get saved(): SavedState {
    const workspaces = [...this.workspaces].map(([name, workspace]): [string, Workspace] => [
      name,
      workspace.pinned && this.tooLarge.has(workspace.pinned) ? { ...workspace, pinned: undefined } : workspace,
    ]);
    return { file: this.file, analysis: this.tab, display: this.switched, workspaces };
  }

  get display(): Display {
    return { ...defaultDisplay(this.model?.units ?? { system: 'SI', speed: 'rpm', angle: 'deg' }), ...this.switched };
  }

  get analysis(): Analysis | undefined {
    return this.model?.analyses.find(({ name }) => name === this.tab);
  }

  get workspace(): Workspace {
    const name = this.tab ?? '';
    const workspace = this.workspaces.get(name) ?? { selection: {}, zooms: {}, unfolded: [], scroll: 0 };
    this.workspaces.set(name, workspace);
    return workspace;
  }

  solution(name = this.tab): Solution {
    return this.solutions.get(name ?? '') ?? { diagnostics: [] };
  }

  /** Of an analysis, or with an empty name, of the drawing. */
  stateOf(name: string): TabState {
    if (name === '') return !this.model ? 'empty' : this.broken ? 'stale' : 'fresh';
    const { result, failed, stale, progress } = this.solution(name);
    if (progress !== undefined) return 'running';
    if (failed && !stale) return 'failed';
    if (!result) return 'empty';
    return stale || this.broken ? 'stale' : 'fresh';
  }

  togglePin(): void {
    const { workspace } = this;
    const { result } = this.solution();
    const pinned = workspace.pinned || !result ? undefined : { ...result, study: undefined };
    workspace.pinned = pinned;
    if (pinned && JSON.stringify(pinned).length > MOST_PINNED) this.tooLarge.add(pinned);
  }

  /** Where a name in the results was written: among the analysis's own blocks, or else the machine's. */
  sourceOf(name: string): SourceSpan | undefined {
    if (!this.model) return undefined;
    const { shafts, disks, bearings, supports, couplings } = this.model.machine;
    const own: Partial<Record<'probes' | 'outputs' | 'impellers', Named[]>> & Named = this.analysis ?? { name: '' };
    return [own.probes, own.outputs, own.impellers, bearings, disks, supports, couplings, shafts]
      .flatMap(blocks => blocks ?? [])
      .find(block => block.name === name && block.source)?.source;
  }

  receive(message: ToPanel): void {
    switch (message.type) {
      case 'model':
        return this.adopt(message);
      case 'show':
        this.tab = message.analysis;
        return;
      case 'cursor':
        this.cursor = message;
        return;
      case 'progress':
        return this.amend(message.analysis, { progress: message.fraction });
      case 'stale':
        return message.analyses.forEach(name => this.amend(name, { stale: message.reason, progress: undefined }));
      case 'result': {
        const { analysis, result, diagnostics } = message;
        this.amend(analysis, {
          diagnostics,
          failed: !result,
          stale: undefined,
          progress: undefined,
          ...(result && { result, machine: this.model?.machine }),
        });
      }
    }
  }

  private amend(name: string, change: Partial<Solution>): void {
    this.solutions.set(name, { ...this.solution(name), ...change });
  }

  private adopt({ file, model, diagnostics }: Extract<ToPanel, { type: 'model' }>): void {
    if (file !== this.file) {
      [this.file, this.model, this.tab, this.cursor, this.switched, this.workspaces] = [
        file,
        undefined,
        undefined,
        undefined,
        {},
        new Map(),
      ];
      this.solutions.clear();
    }
    [this.diagnostics, this.broken] = [diagnostics, !model];
    if (!model) return;
    const earlier = this.model?.analyses ?? [];
    [this.model, this.modelDiagnostics] = [model, diagnostics];
    // A tab follows its analysis through a change of name.
    if (this.tab !== undefined && !this.analysis) {
      const heir = model.analyses[earlier.findIndex(({ name }) => name === this.tab)];
      this.tab = heir && !earlier.some(({ name }) => name === heir.name) ? heir.name : undefined;
    }
    const kinds = new Map(model.analyses.map(({ name, kind }) => [name, kind]));
    for (const [name, { result }] of this.solutions) {
      if (!kinds.has(name) || (result && result.kind !== kinds.get(name))) this.solutions.delete(name);
    }
    // An analysis with an error of its own may only be missing for now.
    if (diagnostics.some(({ severity }) => severity === 'error')) return;
    for (const name of this.workspaces.keys()) if (name !== '' && !kinds.has(name)) this.workspaces.delete(name);
  }
}
