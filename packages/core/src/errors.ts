import { closest, distance } from 'fastest-levenshtein';

/** What went wrong, for programs. Codes are stable; messages are for people and may change. */
export type ErrorCode =
  | 'invalid-data'
  | 'invalid-option'
  | 'unknown-name'
  | 'unsupported'
  | 'too-large'
  | 'lambda-not-fitted'
  | 'no-model'
  | 'invalid-model'
  | 'invalid-plugin'
  | 'numerical-failure'
  | 'worker-failure'
  | 'cancelled';

const BRAND = Symbol.for('sparsefit.error');

/** The one error class. Its message names the option, or the row and column, and the remedy. */
export class SparsefitError extends Error {
  override readonly name = 'SparsefitError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    Object.defineProperty(this, BRAND, { value: true });
    this.code = code;
  }

  /** A program may load both the ESM and the CommonJS build, and an error of either is one of both. */
  static override [Symbol.hasInstance](value: unknown): value is SparsefitError {
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this, and must keep the usual test
    const subclass = this !== SparsefitError && this.prototype;
    if (subclass) return Object.prototype.isPrototypeOf.call(subclass, value as object);
    return value instanceof Error && BRAND in value;
  }
}

/** A list of numbers up to this long is written out in a message. */
const MAX_SHOWN = 10;

/** A short rendering of any value, for messages. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `the BigInt ${value}`;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const list = value as ArrayLike<unknown>;
    const short = list.length <= MAX_SHOWN && Array.from(list).every((entry) => typeof entry === 'number');
    return short ? `the list [${Array.from(list).join(', ')}]` : 'a list';
  }
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** The sentence that follows a misspelt name: the nearest known one, or else all of them. */
export function suggest(name: string, known: readonly string[]): string {
  if (known.length === 0) return 'There are none to choose from.';
  const nearest = closest(name, known);
  if (distance(name.toLowerCase(), nearest.toLowerCase()) <= Math.min(2, nearest.length / 2)) {
    return `Did you mean "${nearest}"?`;
  }
  return `Choose from: ${known.slice(0, 40).join(', ')}${known.length > 40 ? ', …' : '.'}`;
}
