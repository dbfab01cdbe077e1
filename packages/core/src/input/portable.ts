import type { Data, DenseRows, MatrixInput, Vector } from '../contracts/data';
import type { Family } from '../contracts/engine';
import { readData } from './data';
import { checkEntries, openMatrix } from './matrix';
import { isVector } from './vector';

function doubles(values: Vector): Float64Array {
  return values instanceof Float64Array ? values : new Float64Array(values);
}

function portableMatrix(matrix: MatrixInput, name: string): MatrixInput {
  const { rows, columns, sparse, packed, read } = openMatrix(matrix, name);
  if (sparse) {
    return {
      rows,
      columns,
      values: doubles(sparse.values),
      rowIndex: new Int32Array(sparse.rowIndex),
      columnStart: new Int32Array(sparse.columnStart),
    };
  }
  // Small integers, such as genotypes, would take eight times the room as doubles.
  if ('values' in matrix && matrix.values instanceof Int8Array)
    return { rows, columns, values: matrix.values };
  const values = packed ?? new Float64Array(rows * columns);
  for (let j = 0; !packed && j < columns; j += 16)
    read(j, Math.min(16, columns - j), values.subarray(j * rows), rows);
  return { rows, columns, values };
}

/**
 * Data that has passed a fit's checks, in typed arrays alone: the form that can be cloned or shared
 * with a worker, and that repeated fits read fastest. It gives the same results, bit for bit.
 */
export function portableData(data: Data): Data {
  const { x, y, weights, offset, event, entry, strata } = data;
  return {
    ...data,
    x: portableMatrix(x, 'x'),
    y: isVector(y) && !isVector(y[0]) ? doubles(y as Vector) : portableMatrix(y as MatrixInput, 'y'),
    weights: weights && doubles(weights),
    offset: offset && doubles(offset),
    event: event && doubles(event),
    entry: entry && doubles(entry),
    strata: strata && doubles(strata),
  };
}

/** Checks data as a fit with this loss would, without fitting it. It may share the arrays that it was given. */
export function denseRows(data: Data, family: Family, lossName: string): DenseRows {
  const { x, featureNames, groups } = readData(data, { ...family, accepts: [] }, lossName);
  const { rows, columns, packed } = x;
  const values = packed ?? new Float64Array(rows * columns);
  if (packed) checkEntries(x);
  for (let j = 0; !packed && j < columns; j += 16)
    x.read(j, Math.min(16, columns - j), values.subarray(j * rows), rows);
  const { y, weights, offset } = portableData({ ...data, x: { rows, columns, values } }) as DenseRows;
  const response = isVector(y) ? y : (y as DenseRows['x']).values;
  return { x: { rows, columns, values }, y: response, weights, offset, featureNames, groups };
}
