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

/** What an error's message names, as plain data. A field is absent if the message names no such thing. */
export interface ErrorFields {
  /** The option at fault, or else the one that is the remedy. */
  readonly option?: string;
  /** The other options that the message offers as remedies. */
  readonly otherOptions?: readonly string[];
  /** The field of the data, such as `'y'` or `'weights'`. */
  readonly field?: string;
  /** A row of the data or of a table, from 0. */
  readonly row?: number;
  /** A column of a matrix, from 0, or the name of a table's column. */
  readonly column?: number | string;
  /** A line or row of a file that could not be read, from 1. */
  readonly line?: number;
  /** The class at fault, by its code in y. */
  readonly class?: number;
  /** The classes that could be chosen in its place. */
  readonly classes?: readonly number[];
  /** In a stream, the row at which the faulty chunk starts. `row` then counts within that chunk. */
  readonly chunkStart?: number;
  /** Streaming the rows, or loading a plugin, may lift the refusal. */
  readonly remedy?: 'stream' | 'plugin';
}

const FIELDS = [
  'option',
  'otherOptions',
  'field',
  'row',
  'column',
  'line',
  'class',
  'classes',
  'chunkStart',
  'remedy',
] as const;

/** An error as data that can be cloned or sent. `new SparsefitError(data.code, data.message, data)` restores it. */
export interface ErrorData extends ErrorFields {
  readonly code: ErrorCode;
  readonly message: string;
}

function fieldsOf(source: ErrorFields = {}): ErrorFields {
  return Object.fromEntries(
    FIELDS.flatMap((name) => (source[name] === undefined ? [] : [[name, source[name]]])),
  );
}

const BRAND = Symbol.for('sparsefit.error');

/** The one error class. Its message names the option, or the row and column, and the remedy. */
export class SparsefitError extends Error implements ErrorFields {
  override readonly name = 'SparsefitError';
  readonly code: ErrorCode;
  declare readonly option?: ErrorFields['option'];
  declare readonly otherOptions?: ErrorFields['otherOptions'];
  declare readonly field?: ErrorFields['field'];
  declare readonly row?: ErrorFields['row'];
  declare readonly column?: ErrorFields['column'];
  declare readonly line?: ErrorFields['line'];
  declare readonly class?: ErrorFields['class'];
  declare readonly classes?: ErrorFields['classes'];
  declare readonly chunkStart?: ErrorFields['chunkStart'];
  declare readonly remedy?: ErrorFields['remedy'];

  /** An error whose `cause` is another of this class takes that one's fields, unless it is given its own. */
  constructor(code: ErrorCode, message: string, options?: ErrorOptions & ErrorFields) {
    super(message, options);
    Object.defineProperty(this, BRAND, { value: true });
    this.code = code;
    if (options?.cause instanceof SparsefitError) Object.assign(this, fieldsOf(options.cause));
    Object.assign(this, fieldsOf(options ?? {}));
  }

  /** Cloning an error would lose its class and its fields, so threads and clusters send this. */
  toJSON(): ErrorData {
    return { code: this.code, message: this.message, ...fieldsOf(this) };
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

/** Levenshtein's distance. The libraries for it are tuned for long texts, and add half a kilobyte to every bundle. */
function editDistance(a: string, b: string): number {
  let above = [...Array(b.length + 1).keys()];
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let k = 0; k < b.length; k++)
      row.push(Math.min(row[k] + 1, above[k + 1] + 1, above[k] + +(a[i] !== b[k])));
    above = row;
  }
  return above[b.length];
}

/** The sentence that follows a misspelt name: the nearest known one, or else all of them. */
export function suggest(name: string, known: readonly string[]): string {
  if (known.length === 0) return 'There are none to choose from.';
  const nearest = known.reduce((best, other) =>
    editDistance(name, other) < editDistance(name, best) ? other : best,
  );
  if (editDistance(name.toLowerCase(), nearest.toLowerCase()) <= Math.min(2, nearest.length / 2)) {
    return `Did you mean "${nearest}"?`;
  }
  return `Choose from: ${known.slice(0, 40).join(', ')}${known.length > 40 ? ', …' : '.'}`;
}
