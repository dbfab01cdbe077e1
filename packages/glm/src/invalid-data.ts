import { type ErrorFields, type Observations, SparsefitError } from '@sparsefit/core';

export function refuseData(message: string, fields?: ErrorFields): never {
  throw new SparsefitError('invalid-data', message, fields);
}

/** Names an observed row as the user numbers it. */
export function rowName({ sourceRows }: Observations, row: number): string {
  return `row ${sourceRows?.[row] ?? row} (from 0)`;
}

/** The fields of an error about one of the fitted rows, counted as the user counts it. */
export function atRow({ sourceRows }: Parameters<typeof rowName>[0], row: number, field = 'y'): ErrorFields {
  return { field, row: sourceRows?.[row] ?? row };
}
