import type { Vector } from '../contracts/data';
import { describeValue, type ErrorCode, SparsefitError } from '../errors';

export function isVector(value: unknown): value is Vector {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView));
}

export interface VectorRule {
  readonly name: string;
  readonly length: number;
  /** What there is one entry for. */
  readonly per: 'row' | 'column';
  /** Says what an entry must be, if this one is not. The default asks for a finite number. */
  readonly reject?: (value: number) => string | undefined;
}

export function rejectInfinite(value: number): string | undefined {
  return Number.isFinite(value) ? undefined : 'a finite number';
}

export function rejectNegative(value: number): string | undefined {
  return Number.isFinite(value) && value >= 0 ? undefined : 'a finite number ≥ 0';
}

/** A checked copy of a user's vector. */
export function readVector(given: unknown, rule: VectorRule): Float64Array {
  const { name, length, per, reject = rejectInfinite } = rule;
  const code: ErrorCode = per === 'row' ? 'invalid-data' : 'invalid-option';
  const fields = per === 'row' ? { field: name } : { option: name };
  if (!isVector(given))
    throw new SparsefitError(
      code,
      `${name} must be an array of numbers, not ${describeValue(given)}.`,
      fields,
    );
  if (given.length !== length) {
    throw new SparsefitError(
      code,
      `${name} has ${given.length} entries, but x has ${length} ${per}s. Give one per ${per}.`,
      fields,
    );
  }
  const copy = new Float64Array(length);
  for (let i = 0; i < length; i++) {
    const value: unknown = given[i];
    const expected = typeof value === 'number' ? reject(value) : 'a number';
    if (expected)
      throw new SparsefitError(
        code,
        `${name} at ${per} ${i} (from 0) is ${describeValue(value)}, but must be ${expected}.`,
        { ...fields, [per]: i },
      );
    copy[i] = value as number;
  }
  return copy;
}

/** The entries at `rows`, or the vector itself when no row is left out. */
export function gather(values: Float64Array, rows: Int32Array | undefined): Float64Array {
  if (!rows) return values;
  const kept = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) kept[i] = values[rows[i]];
  return kept;
}

/** 0, 1, …, count − 1 */
export function indexRange(count: number): Int32Array {
  const indices = new Int32Array(count);
  for (let i = 0; i < count; i++) indices[i] = i;
  return indices;
}
