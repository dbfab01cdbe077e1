import { describeValue, SparsefitError } from '../errors';
import { type MatrixSource, openMatrix } from '../input/matrix';

function pickColumns(x: MatrixSource, places: readonly number[]): MatrixSource {
  const { rows, sparse } = x;
  if (!sparse) {
    return {
      rows,
      columns: places.length,
      read(first, count, out, stride): void {
        for (let k = 0; k < count; k++) x.read(places[first + k], 1, out.subarray(k * stride), stride);
      },
    };
  }
  const [values, rowIndex, columnStart]: number[][] = [[], [], [0]];
  for (const j of places) {
    for (let at = sparse.columnStart[j]; at < sparse.columnStart[j + 1]; at++) {
      values.push(sparse.values[at]);
      rowIndex.push(sparse.rowIndex[at]);
    }
    columnStart.push(values.length);
  }
  return openMatrix({ rows, columns: places.length, values, rowIndex, columnStart }, 'x');
}

/**
 * The columns of x that have a model's names, in the model's order. They are taken as they come if either side has
 * no names. A model that was fitted without any calls its columns x0, x1, ….
 */
export function columnsByName(
  x: MatrixSource,
  given: readonly string[] | undefined,
  wanted: readonly string[] | undefined,
): MatrixSource {
  if (!given || !wanted || x.rows === 0) return x;
  if (given.length === wanted.length && wanted.every((name, j) => name === given[j])) return x;
  const placeOf = new Map(given.map((name, j) => [name, j]));
  const places = wanted.map((name) => placeOf.get(name) ?? -1);
  if (!places.includes(-1)) return pickColumns(x, places);
  if (wanted.every((name, j) => name === `x${j}`)) return x;
  throw new SparsefitError(
    'invalid-data',
    `The model was fitted on a column ${describeValue(wanted[places.indexOf(-1)])}, which "featureNames" lacks. Give that column, or leave out "featureNames" to match the columns by their order.`,
    { option: 'featureNames' },
  );
}
