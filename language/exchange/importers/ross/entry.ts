import { quote, type FileError } from '../../../files/file-error';
import { errorAt, type Origin } from '../notes';
import type { Part } from '../parts';
import { isValues, type Values } from './document';

/** ROSS uses these only to draw an element. */
const DRAWING = ['scale_factor', 'o_d'];

/** One section of a ROSS file, with its values checked as they are read. Python's None is an absent value. */
export class Entry {
  private readonly asked = new Set<string>();

  constructor(
    readonly origin: Origin,
    readonly values: Values,
    private readonly sectionTag?: string,
  ) {}

  has(key: string): boolean {
    this.asked.add(key);
    return (this.values[key] ?? undefined) !== undefined;
  }

  number(key: string, fallback?: number): number {
    if (this.has(key)) return this.toNumber(key, this.values[key]);
    if (fallback === undefined) throw this.error(`${quote(key)} is missing.`);
    return fallback;
  }

  /** A lone number is a list of one. */
  list(key: string, value = this.values[key]): number[] {
    const items: unknown[] = Array.isArray(value) ? value : [value];
    if (items.length === 0) throw this.error(`${quote(key)} is an empty list.`);
    return items.map(item => this.toNumber(key, item));
  }

  node(key: string): number {
    const node = this.number(key);
    if (!Number.isSafeInteger(node) || node < 0) throw this.error(`${quote(key)} must be a node number, but is ${node}.`);
    return node;
  }

  /** ROSS's switches are on by default. */
  flag(key: string): boolean {
    const value = this.has(key) ? this.values[key] : true;
    if (typeof value === 'boolean' || value === 0 || value === 1) return Boolean(value);
    throw this.error(`${quote(key)} must be true or false.`);
  }

  text(key: string): string | undefined {
    const value = this.has(key) ? this.values[key] : undefined;
    return typeof value === 'string' || typeof value === 'number' ? String(value).trim() : undefined;
  }

  section(key: string): Entry {
    const values = this.values[key];
    if (!isValues(values)) throw this.error(`the section ${quote(key)} is missing.`);
    return new Entry(this.origin, values);
  }

  part(): Part {
    return { origin: this.origin, node: this.node('n'), tag: this.text('tag') ?? this.sectionTag };
  }

  /** The keys that hold a number other than 0, and that no reader has asked for. */
  unread(): string[] {
    const counts = (value: unknown): boolean => ['number', 'bigint'].includes(typeof value) && Number(value) !== 0;
    const unasked = Object.keys(this.values).filter(key => !this.asked.has(key) && !DRAWING.includes(key));
    return unasked.filter(key => [this.values[key]].flat(2).some(counts));
  }

  error(reason: string): FileError {
    return errorAt(this.origin, reason);
  }

  /** Python's TOML writer saves NumPy's numbers as text: "0.05", or "np.float64(0.05)". */
  private toNumber(key: string, value: unknown): number {
    const digits =
      typeof value === 'string' && value.length < 60 ? /^(?:np\.\w+\()?([-+]?[\d.]+(?:e[-+]?\d+)?)\)?$/i.exec(value)?.[1] : undefined;
    const number = typeof value === 'number' || typeof value === 'bigint' ? Number(value) : Number(digits);
    if (Number.isFinite(number)) return number;
    throw this.error(`${quote(key)} must be a finite number${typeof value === 'string' ? `, but is ${quote(value)}` : ''}.`);
  }
}
