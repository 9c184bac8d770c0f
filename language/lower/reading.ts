import type { Named } from '../../solver/model/machine';
import { listed, type Problems } from '../diagnostics/problems';
import type { Block, Property } from '../generated/ast';
import type { Declaration } from '../program/structure-checks';
import { sourceSpan, spanOf, type Span } from '../syntax/source-file';
import { capitalised, headSpan, nameSpan, title } from '../syntax/tree';
import type { PropertyValue } from '../values/property-values';
import type { Anchor } from '../values/references';
import { addProperties } from './add-properties';

export interface Setting {
  node: Property;
  /** Undefined when the value has an error. */
  value: PropertyValue | undefined;
}

/** A block with its values: those written in it, then those it copies with `like`, then its parent's, then the defaults. */
export class Reading {
  readonly block: Block;
  readonly settings = new Map<string, Setting>();
  readonly children: Reading[] = [];
  anchor?: Anchor;
  /** The name of the built-in material that it is like. */
  builtIn?: string;
  /** Its `like` could not be followed, so any property may be missing. */
  orphaned = false;

  constructor(
    readonly declaration: Declaration,
    readonly name: string,
    readonly parent: Reading | undefined,
    private readonly problems: Problems,
  ) {
    this.block = declaration.block;
  }

  get named(): Required<Named> {
    return { name: this.name, source: sourceSpan(spanOf(this.block)) };
  }

  childrenOfKind(kind: string): Reading[] {
    return this.children.filter(child => child.block.kind === kind);
  }

  setting(name: string): Setting | undefined {
    return this.settings.get(name) ?? (this.declaration.spec.inherits?.includes(name) ? this.parent?.setting(name) : undefined);
  }

  has(name: string): boolean {
    return this.setting(name) !== undefined;
  }

  isOwn(name: string): boolean {
    return this.declaration.properties.has(name);
  }

  /** The catalogue fixes each property's type; the caller names it. */
  find<T = number>(name: string): T | undefined {
    const setting = this.setting(name);
    return (setting ? setting.value : this.declaration.spec.properties[name]?.default) as T | undefined;
  }

  /** For a property that has a default or is required, once the block is known to be sound. */
  get<T = number>(name: string): T {
    return this.find<T>(name)!;
  }

  /** Where a property's value is written; without one, the block's head. */
  valueSpan(name: string): Span {
    const value = this.setting(name)?.node.value;
    return value ? spanOf(value) : headSpan(this.block);
  }

  /** Where to report a fault of this block that involves these properties: at the first that is written in it, or else at its head. */
  blame(...names: string[]): Span {
    const own = names.find(name => this.isOwn(name));
    return own ? this.valueSpan(own) : headSpan(this.block);
  }

  /** Whether every value is good and every required property is there. */
  isSound(): boolean {
    const { properties, inherits = [] } = this.declaration.spec;
    if (this.orphaned || (inherits.length > 0 && this.parent?.orphaned)) return false;
    const complete = this.builtIn !== undefined || this.require(...Object.keys(properties).filter(name => properties[name].required));
    return complete && [...this.settings.keys(), ...inherits].every(name => !this.has(name) || this.setting(name)!.value !== undefined);
  }

  require(...names: string[]): boolean {
    const missing = names.filter(name => !this.has(name));
    if (missing.length > 0) this.reportMissing(listed(missing, 'and'), [missing]);
    return missing.length === 0;
  }

  /** Each of `choices` is a set of properties that would do. */
  reportMissing(wanted: string, choices: string[][]): undefined {
    const { spec, flawed, parent } = this.declaration;
    if (flawed || (spec.inherits && parent?.flawed)) return undefined;
    const fixes = choices.map(names =>
      addProperties(
        this.block,
        names.map(name => `${name}: ${spec.properties[name].example}`),
        `Add ${names.join(', ')}`,
      ),
    );
    return this.problems.report('missing-property', headSpan(this.block), `${capitalised(title(this.block))} needs ${wanted}.`, fixes);
  }

  /**
   * Of two sets of properties that exclude each other, keeps the one written in the block and forgets a copied other.
   * False if that does not settle it.
   */
  separate(first: string[], second: string[]): boolean {
    const [a, b] = [first, second].map(names => names.find(name => this.isOwn(name)));
    if (a && b) {
      const message = `\`${b}\` cannot stand beside \`${a}\`: give either ${listed(first, 'and')}, or ${listed(second, 'and')}.`;
      return this.problems.report('conflicting-properties', nameSpan(this.setting(b)!.node), message) ?? false;
    }
    for (const name of a ? second : b ? first : []) this.settings.delete(name);
    return true;
  }
}
