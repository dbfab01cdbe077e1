import { suggest } from '@sparsefit/core';
import {
  type EncodedColumns,
  fail,
  findColumn,
  numericValues,
  pick,
  quote,
  type Table,
} from '@sparsefit/data/columns';
import type { Input } from '../features/input';
import { mayPair } from '../learn/learn';
import { levelCodes } from '../model/new-rows';
import type { CheckedOptions } from '../options';

/** Finds the predictor that an option names, or says why the column is none. */
function placeOf(table: Table, { columns }: EncodedColumns, name: string, option: string): number {
  const place = columns.indexOf(findColumn(table, name));
  if (place >= 0) return place;
  const names = columns.map((column) => column.name);
  return fail(
    'invalid-option',
    `${quote(name)} is in the option "${option}", but is not among the predictors. ${suggest(name, names)}`,
    { column: name },
  );
}

/** The predictors in the kept rows, with what the options ask of each. */
export function readInputs(table: Table, encoded: EncodedColumns, { own }: CheckedOptions): Input[] {
  const { columns, encoding, rows } = encoded;
  const byPlace = <Value>(
    option: string,
    given: number | Readonly<Record<string, Value | undefined>> = {},
  ): Map<number, Value | undefined> =>
    new Map(Object.entries(given).map(([name, value]) => [placeOf(table, encoded, name, option), value]));
  const [monotone, factors] = [
    byPlace('monotone', own.monotone),
    byPlace('penaltyFactor', own.penaltyFactor),
  ];
  const [lower, upper] = [byPlace('lower', own.lower), byPlace('upper', own.upper)];
  const keptRow = new Int32Array(table.rows).fill(-1);
  for (let i = 0; i < rows.length; i++) keptRow[rows[i]] = i;

  return encoding.predictors.map((predictor, j): Input => {
    const { name } = predictor;
    const rules = {
      name,
      direction: monotone.has(j) ? (monotone.get(j) === 'increasing' ? 1 : -1) : 0,
      penaltyFactor: factors.get(j) ?? 1,
      lower: typeof own.lower === 'number' ? own.lower : (lower.get(j) ?? -Infinity),
      upper: typeof own.upper === 'number' ? own.upper : (upper.get(j) ?? Infinity),
    };
    if (predictor.type === 'category') {
      if (monotone.has(j))
        fail(
          'invalid-option',
          `${quote(name)} is a category, whose levels have no order, so it cannot be in the option "monotone". Code it as numbers.`,
          { column: name },
        );
      return {
        ...rules,
        values: pick(levelCodes(columns[j], predictor.levels), rows),
        levels: predictor.levels.length,
      };
    }
    const { nonzero } = columns[j];
    if (!nonzero) return { ...rules, values: pick(numericValues(columns[j], predictor.type), rows) };
    const kept = [...nonzero.rows.keys()].filter((k) => keptRow[nonzero.rows[k]] >= 0);
    return {
      ...rules,
      values: Float64Array.from(kept, (k) => nonzero.values[k]),
      rows: Int32Array.from(kept, (k) => keptRow[nonzero.rows[k]]),
    };
  });
}

/** The pairs that the option "interactions" lists, if it lists any. */
export function readPairs(
  table: Table,
  encoded: EncodedColumns,
  inputs: readonly Input[],
  { own }: CheckedOptions,
): [number, number][] | undefined {
  if (own.interactions === undefined || own.interactions === 'all') return undefined;
  const pairs = own.interactions.map((names): [number, number] => {
    const [a, b] = names.map((name) => placeOf(table, encoded, name, 'interactions')).sort((x, y) => x - y);
    if (names.length !== 2 || a === b)
      fail(
        'invalid-option',
        `The option "interactions" of train takes pairs of different columns, not ${quote(names.join(':'))}.`,
      );
    const unfit = [a, b].find((j) => !mayPair(inputs[j]));
    if (unfit === undefined) return [a, b];
    return fail(
      'invalid-option',
      `${quote(inputs[unfit].name)} cannot be in the option "interactions": it is monotone, bounded or sparse, or has over 100 levels.`,
    );
  });
  return [...new Map(pairs.map((pair) => [pair.join(), pair])).values()];
}
