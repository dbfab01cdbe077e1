import { type MatrixInput, openMatrix, parameter, SparsefitError } from '@sparsefit/core';

/** A dense copy of this many entries takes 1 GiB. */
const MAX_ENTRIES = 2 ** 27;

/** Its shape and entries are checked when it is read. */
export function matrixParameter(
  description: string,
  optional = true,
): ReturnType<typeof parameter.custom<MatrixInput>> {
  return parameter.custom<MatrixInput>({
    description,
    optional,
    expected: 'a matrix, in any form that x takes',
    accepts: (value) => typeof value === 'object' && value !== null,
  });
}

/** The columns of a matrix that must have one for each column of x. */
export function readColumns(given: MatrixInput, name: string, features: number): Float64Array[] {
  const { rows, columns, read } = openMatrix(given, name);
  if (columns !== features || rows === 0) {
    throw new SparsefitError(
      'invalid-option',
      `"${name}" has ${rows} rows and ${columns} columns, but needs at least one row, and as many columns as x: ${features}.`,
      { option: name },
    );
  }
  if (rows * columns > MAX_ENTRIES)
    throw new SparsefitError(
      'too-large',
      `This method needs a dense copy of "${name}", which is over 1 GiB. Use fewer rows or columns.`,
    );
  return Array.from({ length: columns }, (_, j) => {
    const column = new Float64Array(rows);
    read(j, 1, column, rows);
    return column;
  });
}
