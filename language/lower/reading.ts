import type { Named } from '../../solver/model/machine';
import {
  propertySpec,
  requiredNames,
  type ChildKind,
  type Kind,
  type Properties,
  type PropertyName,
  type PropertySpec,
} from '../catalogue';
import type { Absent, PlainValue } from '../catalogue/spec';
import { listed, type Problems } from '../diagnostics/problems';
import type { Block, Property } from '../generated/ast';
import type { Declaration } from '../program/declarations';
import { sourceSpan, spanOf, type Span } from '../syntax/source-file';
import { capitalised, headSpan, nameSpan, title } from '../syntax/tree';
import type { PropertyValue } from '../values/property-values';
import type { Anchor } from '../values/references';
import type { Value } from '../values/value';
import { addProperties } from './add-properties';

export interface Setting {
  node: Property;
  /** Undefined when the value has an error. */
  value: PropertyValue | undefined;
}

/** The values that only the program can give a type. A string is the name of a built-in material or oil. */
interface Linked {
  location: Anchor;
  material: Declaration | string;
  lubricant: Declaration | string;
  mount: Declaration | 'ground';
  seals: Declaration[];
  like: Declaration | string;
  values: Value;
}

/** Of several kinds, each one's entry: undefined for one that has none. */
type EntryOf<Of extends Kind, Name> = Of extends Kind ? (Name extends keyof Properties[Of] ? Properties[Of][Name] : undefined) : never;

type ValueOf<Spec> = Spec extends { type: keyof Linked } ? Linked[Spec['type']] : PlainValue<Spec>;

type LocationName = {
  [Of in Kind]: keyof { [Name in keyof Properties[Of] as Properties[Of][Name] extends { type: 'location' } ? Name : never]: true };
}[Kind];

declare const given: unique symbol;

/** What `require` tells the type checker. */
interface Given<Name extends string> {
  [given]: Record<Name, true>;
}

/** A block whose property of this name has a value of this type. */
export interface Giving<Name, T> {
  get(name: Name): T;
}

/**
 * A block with its values: those written in it, then those it copies with `like`, then its parent's, then the defaults.
 * The catalogue's entry for its kind gives the names that it takes, and the types of their values.
 */
export class Reading<out Of extends Kind = Kind> {
  readonly kind: Of;
  readonly block: Block;
  readonly settings = new Map<string, Setting>();
  readonly children: Reading<ChildKind<Of>>[] = [];
  anchor?: Anchor;
  /** The name of the built-in material or oil that it is like. */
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
    this.kind = (this.block.analysis ? `analysis ${this.block.kind}` : this.block.kind) as Of;
  }

  get named(): Required<Named> {
    return { name: this.name, source: sourceSpan(spanOf(this.block)) };
  }

  /** The word of its `type`, if it has a good one. */
  get type(): string | undefined {
    const word = this.settings.get('type')?.value;
    return typeof word === 'string' ? word : undefined;
  }

  /** Of the properties written in it. */
  get ownNames(): PropertyName<Of>[] {
    return [...this.declaration.properties.keys()] as PropertyName<Of>[];
  }

  /** Of the properties that it has and that hold a location. */
  get locationNames(): LocationName[] {
    return [...this.settings.keys()].filter((name): name is LocationName => this.spec(name)?.type === 'location');
  }

  is<Among extends Kind>(...kinds: Among[]): this is Reading<Among> {
    return kinds.some((kind: Kind) => kind === this.kind);
  }

  childrenOfKind<Child extends ChildKind<Of>>(kind: Child): Reading<Child>[] {
    return this.children.filter((child: Reading): child is Reading<Child> => child.kind === kind);
  }

  setting(name: PropertyName<Of>): Setting | undefined {
    return this.lookUp(name);
  }

  private lookUp(name: string): Setting | undefined {
    return this.settings.get(name) ?? (this.declaration.spec.inherits?.includes(name) ? this.parent?.lookUp(name) : undefined);
  }

  has(name: PropertyName<Of>): boolean {
    return this.setting(name) !== undefined;
  }

  isOwn(name: PropertyName<Of>): boolean {
    return this.declaration.properties.has(name);
  }

  /** The catalogue's entry, which may depend on the block's `type`. */
  spec(name: string): PropertySpec | undefined {
    return propertySpec(this.declaration.spec, name, this.type);
  }

  /** For any block: undefined too if the value has an error. */
  find<Name extends PropertyName<Of>>(name: Name): ValueOf<EntryOf<Of, Name>> | undefined {
    const setting = this.setting(name);
    return (setting ? setting.value : this.spec(name)?.default) as ValueOf<EntryOf<Of, Name>> | undefined;
  }

  /** For a block that is known to be sound. Undefined only without a default, if neither the catalogue nor `require` asks for it. */
  get<Name extends PropertyName<Of>>(
    name: Name,
  ): ValueOf<EntryOf<Of, Name>> | (this extends Given<Name> ? never : Absent<EntryOf<Of, Name>>) {
    return this.find(name)!;
  }

  /** A line that gives the property its example. */
  example(name: PropertyName<Of>): string {
    return `${name}: ${this.spec(name)!.example}`;
  }

  /** Where a property's value is written; without one, the block's head. */
  valueSpan(name: PropertyName<Of>): Span {
    const value = this.setting(name)?.node.value;
    return value ? spanOf(value) : headSpan(this.block);
  }

  /** Where to report a fault of this block that involves these properties: at the first that is written in it, or else at its head. */
  blame(...names: PropertyName<Of>[]): Span {
    const own = names.find(name => this.isOwn(name));
    return own ? this.valueSpan(own) : headSpan(this.block);
  }

  /** Whether every value is good and every required property is there. */
  isSound(this: Reading): boolean {
    const { spec } = this.declaration,
      { inherits = [] } = spec;
    if (this.orphaned || (inherits.length > 0 && this.parent?.orphaned)) return false;
    const complete = this.builtIn !== undefined || this.require(...requiredNames(spec));
    return complete && [...this.settings.keys(), ...inherits].every(name => !this.lookUp(name) || this.lookUp(name)!.value !== undefined);
  }

  require<Name extends PropertyName<Of>>(...names: Name[]): this is Given<Name> {
    const missing = names.filter(name => !this.has(name));
    if (missing.length > 0) this.reportMissing(listed(missing, 'and'), [missing]);
    return missing.length === 0;
  }

  /** Each of `choices` is a set of properties that would do. */
  reportMissing(wanted: string, choices: (readonly PropertyName<Of>[])[]): undefined {
    const { spec, flawed, parent } = this.declaration;
    if (flawed || (spec.inherits && parent?.flawed)) return undefined;
    const fixes = choices.map(names =>
      addProperties(
        this.block,
        names.map(name => this.example(name)),
        `Add ${names.join(', ')}`,
      ),
    );
    return this.problems.report('missing-property', headSpan(this.block), `${capitalised(title(this.block))} needs ${wanted}.`, fixes);
  }

  /**
   * Of two sets of properties that exclude each other, keeps the one written in the block and forgets a copied other.
   * False if that does not settle it.
   */
  separate(first: readonly PropertyName<Of>[], second: readonly PropertyName<Of>[]): boolean {
    const [a, b] = [first, second].map(names => names.find(name => this.isOwn(name)));
    if (a && b) {
      const message = `\`${b}\` cannot stand beside \`${a}\`: give either ${listed(first, 'and')}, or ${listed(second, 'and')}.`;
      return this.problems.report('conflicting-properties', nameSpan(this.setting(b)!.node), message) ?? false;
    }
    for (const name of a ? second : b ? first : []) this.settings.delete(name);
    return true;
  }
}
