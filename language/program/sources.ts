import { Problems } from '../diagnostics/problems';
import { replacement } from '../syntax/edits';
import { decode } from '../files/decode';
import { FileError, systemError } from '../files/file-error';
import { basename, dirname, within } from '../files/paths';
import type { Entry, Import } from '../generated/ast';
import { LANGUAGE_LIMITS } from '../limits';
import { besideLets } from '../syntax/parse';
import { fileOf, spanOf, type SourceFile, type Span } from '../syntax/source-file';
import { tooMany } from '../syntax/tokens';
import { propertySpan } from '../syntax/tree';

export interface FileAccess {
  /** Throws when it cannot read. */
  readFile(path: string): Uint8Array | string;
  /** Equal for two paths that lead to one file. */
  identify(path: string): string;
  parse(text: string, path: string): SourceFile;
}

/** A path as a file writes it, taken from that file's folder. A backslash parts folders on every system, so that models travel. */
export function pathFrom(file: SourceFile, written: string): string {
  return within(dirname(file.path), written.replaceAll('\\', '/'));
}

/** A file and all that it imports. */
export class Sources {
  readonly files: SourceFile[] = [];
  /** The top-level entries of all files, each import replaced by what it brings. */
  readonly entries: Exclude<Entry, Import>[] = [];
  /** Every other file that was read or tried. */
  readonly paths = new Set<string>();
  /** Of those that could be read. */
  readonly contents = new Map<string, Uint8Array | string>();
  /** For each imported file, the main file's import that first brought it in. */
  readonly broughtBy = new Map<SourceFile, Import>();
  /** An import failed, so that a name may be unknown for that reason alone. */
  incomplete = false;
  tokens = 0;
  private readonly loaded = new Set<string>();
  private readonly identities = new Map<string, string>();
  private problems = new Problems();
  /** The files that read otherwise beside the model's `let` names, by their path. */
  private readonly reread = new Map<string, SourceFile>();
  /** It has a tree of its own if a `let` wins over a symbol in it. */
  readonly main: SourceFile;

  constructor(
    main: SourceFile,
    private readonly access: FileAccess,
    problems: Problems,
  ) {
    this.add(main, [main]);
    const lets = new Set(this.entries.flatMap(entry => (entry.$type === 'Let' ? [entry.name] : [])));
    for (const file of this.files) {
      const meant = besideLets(file, name => lets.has(name));
      if (meant !== file) this.reread.set(file.path, meant);
    }
    this.main = this.reread.get(main.path) ?? main;
    if (this.reread.size > 0) this.startOver();
    for (const { code, span, message, fixes, severity } of this.problems.all) problems.report(code, span, message, fixes, severity);
  }

  private startOver(): void {
    this.files.length = this.entries.length = this.tokens = 0;
    this.broughtBy.clear();
    this.loaded.clear();
    this.incomplete = false;
    this.problems = new Problems();
    this.add(this.main, [this.main]);
  }

  /** Equal for two paths that lead to one file. */
  identify(path: string): string {
    if (!this.identities.has(path)) this.identities.set(path, this.access.identify(path));
    return this.identities.get(path)!;
  }

  read(path: string): Uint8Array | string | FileError {
    this.paths.add(path);
    try {
      const content = this.access.readFile(path);
      this.contents.set(path, content);
      return content;
    } catch (error) {
      return systemError(path, 'read', error);
    }
  }

  private add(file: SourceFile, chain: SourceFile[], root?: Import): void {
    this.files.push(file);
    this.tokens += file.tokens.length;
    if (root) this.broughtBy.set(file, root);
    for (const { code, message, fixes, start, end } of file.problems) this.problems.report(code, { file, start, end }, message, fixes);
    this.incomplete ||= file.problems.some(problem => problem.code === 'limit');
    for (const entry of file.root.entries) {
      if (entry.$type === 'Import') this.follow(entry, chain, root ?? entry);
      else if (!root || entry.$type !== 'Block' || !entry.analysis) this.entries.push(entry);
    }
  }

  private follow(entry: Import, chain: SourceFile[], root: Import): void {
    if (entry.path === undefined) return void (this.incomplete = true);
    const path = pathFrom(fileOf(entry), entry.path),
      key = this.identify(path),
      span = propertySpan(entry, 'path');
    const loop = chain.findIndex(file => this.identify(file.path) === key);
    if (loop >= 0) {
      const names = [...chain.slice(loop), chain[loop]].map(file => basename(file.path)).join(' → ');
      return this.problems.report('import-cycle', span, `The imports go round in a circle: ${names}.`, [
        replacement(spanOf(entry), '', 'Remove this import'),
      ]);
    }
    if (this.loaded.has(key)) return;
    this.loaded.add(key);
    const file = this.load(path, span);
    if (file) this.add(file, [...chain, file], root);
    else this.incomplete = true;
  }

  private load(path: string, span: Span): SourceFile | undefined {
    if (this.loaded.size > LANGUAGE_LIMITS.files) {
      return this.problems.report('limit', span, tooMany('The number of imported files', LANGUAGE_LIMITS.files));
    }
    if (/\.(csv|tsv|xlsx?|toml|json)$/i.test(path)) {
      const advice = "Convert it with `rotor import`, or, for a bearing's table, name it in `coefficients`.";
      return this.problems.report('import-failed', span, `Only a model can be imported, and ${basename(path)} is none. ${advice}`);
    }
    if (this.tokens > LANGUAGE_LIMITS.tokens) return undefined;
    const content = this.read(path);
    if (content instanceof FileError) return this.problems.report('import-failed', span, content.message);
    const { text, doubt } = typeof content === 'string' ? { text: content, doubt: undefined } : decode(content);
    if (doubt) this.problems.report('encoding-in-doubt', span, new FileError(path, doubt).message);
    const file = this.reread.get(path) ?? this.access.parse(text, path);
    if (this.tokens + file.tokens.length <= LANGUAGE_LIMITS.tokens) return file;
    this.tokens += file.tokens.length;
    return this.problems.report('limit', span, tooMany('With this import, the number of words, numbers and signs', LANGUAGE_LIMITS.tokens));
  }
}
