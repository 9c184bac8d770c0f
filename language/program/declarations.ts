import { propertySpec, SCOPED_KINDS, specOf, TOP_LEVEL_KINDS, type BlockSpec } from '../catalogue';
import type { Block, Entry, Property } from '../generated/ast';

/** A block of a known kind in a place where it may stand, with its known properties. */
export interface Declaration {
  block: Block;
  spec: BlockSpec;
  parent?: Declaration;
  children: Declaration[];
  properties: Map<string, Property>;
  /** It holds an entry that is not understood, which may be what seems to be missing. */
  flawed: boolean;
}

/** The kinds that a block, or else the top level, is meant to hold. */
export const kindsIn = (parent?: Declaration): readonly string[] => (parent ? (parent.spec.children ?? []) : TOP_LEVEL_KINDS);

/** The blocks and properties of a model that the catalogue knows. The checks of structure report the rest. */
export class Declarations {
  readonly topLevel: Declaration[];
  /** Those that are `repeated` too. */
  readonly byBlock = new Map<Block, Declaration>();
  /** Second blocks of a kind that may stand only once. They are checked, but are no part of the model. */
  readonly repeated = new Set<Block>();

  constructor(entries: Entry[]) {
    this.topLevel = this.declare(entries);
  }

  private declare(entries: Entry[], parent?: Declaration): Declaration[] {
    const declarations: Declaration[] = [];
    for (const entry of entries) {
      if (entry.$type === 'Block') {
        const declaration = this.declareBlock(entry, parent);
        if (declaration?.spec.single && declarations.some(other => other.spec === declaration.spec)) this.repeated.add(entry);
        else if (declaration) declarations.push(declaration);
        else if (parent) parent.flawed = true;
      } else if (entry.$type === 'Property' && parent && !parent.properties.has(entry.name)) {
        if (propertySpec(parent.spec, entry.name)) parent.properties.set(entry.name, entry);
        else parent.flawed = true;
      }
    }
    return declarations;
  }

  private declareBlock(block: Block, parent?: Declaration): Declaration | undefined {
    const spec = block.kind === undefined ? undefined : specOf(block);
    if (!spec || !mayStand(block, parent)) return undefined;
    const declaration: Declaration = { block, spec, parent, children: [], properties: new Map(), flawed: false };
    this.byBlock.set(block, declaration);
    declaration.children = this.declare(block.entries, declaration);
    return declaration;
  }
}

/** An analysis may hold a load or a probe that it makes no use of. */
function mayStand({ analysis, kind }: Block, parent?: Declaration): boolean {
  return analysis ? !parent : kindsIn(parent).includes(kind) || (parent?.block.analysis === true && SCOPED_KINDS.includes(kind));
}
