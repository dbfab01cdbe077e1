import type { Observations } from '@sparsefit/core';
import { atRow, refuseData, rowName } from '../invalid-data';

/** More classes than this are taken for a response that is no class at all. */
const MAX_CLASSES = 1000;
/** How far a row of proportions may be from summing to 1, which allows for printed decimals. */
const SUM_SLACK = 1e-4;

/** The class numbers that occur, in order. The columns of a matrix y are classes 0, 1, …. */
export function findClasses(observed: Observations): number[] {
  const { y, rows, responses } = observed;
  if (responses > 1) {
    return Array.from({ length: responses }, (_, k) => {
      if (y.subarray(k * rows, (k + 1) * rows).some((share) => share > 0)) return k;
      return refuseData(
        `Class ${k} is missing: its column of y is 0 in every row that is fitted, as happens when one fold holds the whole class. Drop the class, merge it with another, or spread it over the folds.`,
        { class: k },
      );
    });
  }
  const broken = y.findIndex((value) => !Number.isInteger(value));
  if (broken >= 0) {
    refuseData(
      `y at ${rowName(observed, broken)} is ${y[broken]}, but must be a class, a whole number ≥ 0, for loss "multinomial". For proportions, give a column per class.`,
      atRow(observed, broken),
    );
  }
  const classes = [...new Set(y)].sort((a, b) => a - b);
  if (classes.length > MAX_CLASSES)
    refuseData(
      `y holds ${classes.length} classes, and the most is ${MAX_CLASSES}. Merge some, or use another loss.`,
    );
  return classes;
}

/** The same rows, with each class replaced by the index of its output. */
export function indexClasses(observed: Observations, labels: readonly string[]): Observations {
  const { y, responses } = observed;
  if (responses > 1) {
    if (responses === labels.length) return observed;
    refuseData(
      `y has ${responses} columns, but the model has ${labels.length} classes. Give a column per class.`,
    );
  }
  const places = new Map(labels.map((label, k) => [Number(label), k]));
  const indices = y.map(
    (value, i) =>
      places.get(value) ??
      refuseData(
        `Class ${value}, at ${rowName(observed, i)}, is missing from the rows that the model was fitted on, as happens when one fold holds the whole class. Drop the class, merge it with another, or spread it over the folds.`,
        { ...atRow(observed, i), class: value },
      ),
  );
  return { ...observed, y: indices };
}

/** Each row's share in each class, one block of rows per class, from indexed classes or proportions. */
export function classShares(observed: Observations, classes: number): Float64Array {
  const { y, rows, responses } = observed;
  const shares = new Float64Array(rows * classes);
  for (let i = 0; i < rows; i++) {
    if (responses === 1) {
      shares[y[i] * rows + i] = 1;
      continue;
    }
    let sum = 0;
    for (let at = i; at < y.length; at += rows) sum += y[at];
    if (!(Math.abs(sum - 1) <= SUM_SLACK)) {
      refuseData(
        `y sums to ${sum} in ${rowName(observed, i)}, but a row of proportions must sum to 1. Divide counts by their total, and give the totals as "weights".`,
        atRow(observed, i),
      );
    }
    for (let at = i; at < y.length; at += rows) shares[at] = y[at] / sum;
  }
  return shares;
}
