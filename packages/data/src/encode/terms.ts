import { checkLimit } from '../limits';
import { quote, refuseOption } from '../messages';
import { type Column, findColumn, type Table } from '../table/table';
import { type EncodedColumn, termWidth } from './encoding';
import type { EncodeOptions } from './options';
import { pick, predictorValues } from './values';

/** Each predictor, then its powers, then the interactions. */
export function chooseTerms(
  table: Table,
  columns: readonly Column[],
  predictors: readonly EncodedColumn[],
  rows: Int32Array,
  { polynomial, interactions }: EncodeOptions,
): number[][] {
  const checkWidth = (width: number): void =>
    checkLimit(
      'columns',
      width,
      'The encoded matrix would have',
      'columns',
      'Ask for fewer interactions or powers.',
    );
  const indexOf = (name: string, option: string): number => {
    const index = columns.indexOf(findColumn(table, name));
    if (index < 0)
      refuseOption(`${quote(name)} is in the option "${option}", but is not among the predictors.`);
    return index;
  };
  const terms = predictors.map((_, index) => [index]);
  const addPowers = (index: number, degree: number): void => {
    for (let power = 2; power <= degree; power++) terms.push(new Array(power).fill(index));
  };

  if (typeof polynomial === 'number') {
    predictors.forEach((predictor, index) => {
      if (predictor.type === 'category') return;
      // k distinct values determine a polynomial of degree k − 1, so higher powers add nothing.
      const distinct = new Set<number>();
      for (const value of pick(predictorValues(columns[index], predictor), rows))
        if (distinct.add(value).size > polynomial) break;
      addPowers(index, distinct.size - 1);
    });
  } else {
    for (const [name, degree] of Object.entries(polynomial ?? {})) {
      const index = indexOf(name, 'polynomial');
      if (predictors[index].type === 'category')
        refuseOption(`${quote(name)} is categorical, so it has no powers.`);
      addPowers(index, degree);
    }
  }

  if (interactions === 'all') {
    checkWidth((predictors.length * (predictors.length + 1)) / 2);
    for (let a = 0; a < predictors.length; a++)
      for (let b = a + 1; b < predictors.length; b++) terms.push([a, b]);
  } else {
    for (const names of interactions ?? []) {
      const term = names.map((name) => indexOf(name, 'interactions'));
      if (new Set(term).size < term.length)
        refuseOption(
          `The interaction ${quote(names.join(':'))} repeats a column. For powers, use the option "polynomial".`,
        );
      terms.push(term);
    }
  }
  const seen = new Set<string>();
  const distinct = terms.filter((term) => seen.size < seen.add(term.toSorted().join()).size);
  checkWidth(distinct.reduce((sum, term) => sum + termWidth({ predictors }, term), 0));
  return distinct;
}
