import { basename } from '../files/paths';
import type { Problems } from '../diagnostics/problems';
import type { Block, Entry, Let } from '../generated/ast';
import { fileOf, sourceSpan } from '../syntax/source-file';
import { nameSpan, withArticle } from '../syntax/tree';
import type { Declaration } from './declarations';

/** Results are keyed by the names of these, so they share a namespace. */
const PART_KINDS = new Set(['shaft', 'disk', 'bearing', 'seal', 'support', 'coupling']);

export type Namespace = Map<string, Declaration>;

/**
 * Every name of a model. Values, materials, segments, analyses and the parts of the machine each have a namespace, and so
 * has each other kind within its parent: `segment hub`, `disk hub at hub.mid` and `probe hub at hub` can stand together.
 */
export class Symbols {
  readonly lets = new Map<string, Let>();
  readonly parts: Namespace = new Map();
  readonly segments: Namespace = new Map();
  /** Those of an unknown kind too. */
  readonly analysisBlocks: Block[] = [];
  private readonly analyses: Namespace = new Map();
  private readonly others = new Map<Declaration | undefined, Map<string, Namespace>>();

  constructor(
    entries: Entry[],
    readonly declarations: Declaration[],
    private readonly problems: Problems,
  ) {
    for (const entry of entries) {
      if (entry.$type === 'Block' && entry.analysis) this.analysisBlocks.push(entry);
      if (entry.$type !== 'Let' || entry.name === undefined) continue;
      if (this.lets.has(entry.name)) this.duplicate(entry, entry.name, this.lets.get(entry.name)!);
      else this.lets.set(entry.name, entry);
    }
    declarations.forEach(declaration => this.add(declaration));
    for (const [name, segment] of this.segments) {
      const shaft = this.parts.get(name)?.block;
      if (shaft?.kind === 'shaft') this.duplicate(segment.block, name, shaft);
    }
  }

  get materials(): Namespace {
    return this.scope('material');
  }

  get lubricants(): Namespace {
    return this.scope('lubricant');
  }

  /** The namespace that a block's own name is in. */
  namespaceOf({ block, parent }: Declaration): Namespace {
    if (block.analysis) return this.analyses;
    if (block.kind === 'segment') return this.segments;
    return PART_KINDS.has(block.kind) ? this.parts : this.scope(block.kind, parent?.block.analysis ? parent : undefined);
  }

  /** What `like` may name. */
  peer(declaration: Declaration, name: string): Declaration | undefined {
    const nearest = this.namespaceOf(declaration).get(name);
    const outer = declaration.block.analysis ? undefined : this.scope(declaration.block.kind).get(name);
    return nearest === declaration ? (outer ?? nearest) : (nearest ?? outer);
  }

  peers(declaration: Declaration): Declaration[] {
    const { kind, analysis } = declaration.block;
    const visible = new Set([...this.namespaceOf(declaration).values(), ...(analysis ? [] : this.scope(kind).values())]);
    return [...visible].filter(other => other !== declaration && other.block.kind === kind);
  }

  /** What `at name` may mean: a part of the machine, or else any other located block of the top level. */
  component(name: string): Declaration | undefined {
    return (
      this.parts.get(name) ??
      this.topLevelOthers()
        .map(namespace => namespace.get(name))
        .find(other => other?.spec.at)
    );
  }

  /** What `name.start` may mean. */
  stretch(name: string): Declaration | undefined {
    const part = this.parts.get(name);
    return part?.block.kind === 'shaft' ? part : this.segments.get(name);
  }

  partsOfKind(...kinds: string[]): string[] {
    return [...this.parts].filter(([, part]) => kinds.includes(part.block.kind)).map(([name]) => name);
  }

  private topLevelOthers(): Namespace[] {
    return [...(this.others.get(undefined)?.values() ?? [])];
  }

  private scope(kind: string, parent?: Declaration): Namespace {
    if (!this.others.has(parent)) this.others.set(parent, new Map());
    const kinds = this.others.get(parent)!;
    if (!kinds.has(kind)) kinds.set(kind, new Map());
    return kinds.get(kind)!;
  }

  private add(declaration: Declaration): void {
    const { block } = declaration,
      name = block.name ?? (block.analysis ? block.kind : undefined);
    if (name !== undefined) {
      const namespace = this.namespaceOf(declaration),
        earlier = namespace.get(name);
      if (earlier) this.duplicate(block, name, earlier.block);
      else namespace.set(name, declaration);
    }
    declaration.children.forEach(child => this.add(child));
  }

  private duplicate(node: Block | Let, name: string, earlier: Block | Let): void {
    const { file, line } = sourceSpan(nameSpan(earlier));
    const what = earlier.$type === 'Let' ? 'a `let`' : withArticle(earlier.analysis ? 'analysis' : earlier.kind);
    const where = fileOf(earlier) === fileOf(node) ? `on line ${line}` : `in ${basename(file)}, line ${line}`;
    const advice = node.name === undefined ? ` Give this one a name: \`analysis ${name} second { … }\`.` : '';
    this.problems.report('duplicate-name', nameSpan(node), `\`${name}\` is already the name of ${what}, ${where}.${advice}`);
  }
}
