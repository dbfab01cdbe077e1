import type { MatrixStorage, SparseMatrix, Workspace } from '@sparsefit/core';
import { sparseKernels } from './kernels';

/** A matrix with fewer entries than this is quick to fit in any form. */
const MIN_ENTRIES = 2 ** 18;
/** Up to this share of nonzero entries, products through their indices are faster than dense ones. */
const MAX_DENSITY = 0.2;
const SAMPLES = 512;
/** Columns are read this many at a time, so that an array of rows is read by whole cache lines. */
const BATCH = 8;

/** A tall dense matrix as compressed columns, if it is mostly zeros, as a table of dummies is. */
export function compress(
  source: Parameters<MatrixStorage['compress']>[0],
  workspace: Workspace,
): SparseMatrix | undefined {
  const { rows, columns, packed, entry } = source;
  if (!entry || workspace.kind !== 'simd' || rows < 4 * columns || rows * columns < MIN_ENTRIES)
    return undefined;
  let nonzero = 0;
  // Multiples of the golden ratio spread the sampled rows evenly.
  for (let k = 0; k < SAMPLES; k++)
    nonzero += +(entry(Math.floor(((k * 0.618034) % 1) * rows), Math.floor((k * columns) / SAMPLES)) !== 0);
  if (nonzero > MAX_DENSITY * SAMPLES) return undefined;
  // Pages that are never written take no memory.
  const capacity = Math.ceil(1.5 * MAX_DENSITY * rows * columns) + rows;
  const [values, rowIndex] = [new Float64Array(capacity), new Int32Array(capacity)];
  const columnStart = new Int32Array(columns + 1);
  const batch = packed ?? new Float64Array(BATCH * rows);
  const [column, kept] = [workspace.store([], rows + 64), workspace.allocate(rows)];
  const kernels = sparseKernels(workspace);
  for (let j = 0; j < columns; j++) {
    if (columnStart[j] + rows > capacity) return undefined;
    const place = packed ? j : j % BATCH;
    if (!packed && place === 0) source.read(j, Math.min(BATCH, columns - j), batch, rows);
    workspace.f64.set(batch.subarray(place * rows, (place + 1) * rows), column);
    const count = kernels.keepNonzero(column, rows, kept);
    // Reading it as a dense matrix names the entry at fault.
    if (!Number.isFinite(workspace.kernels.dot(column, column, count))) return undefined;
    values.set(workspace.view(column, count), columnStart[j]);
    rowIndex.set(workspace.i32.subarray(2 * kept, 2 * kept + count), columnStart[j]);
    columnStart[j + 1] = columnStart[j] + count;
  }
  return { rows, columns, values: values.subarray(0, columnStart[columns]), rowIndex, columnStart };
}
