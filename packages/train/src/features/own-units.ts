import type { Data } from '@sparsefit/core';
import type { Encoding } from '@sparsefit/data/columns';
import { type Feature, type LineRules, straightFactors } from './factors';
import { buildMatrix, type Layout } from './matrix';

/** The features of a linear model in the user's units, named by column and level, and grouped by column. */
export function matrixInOwnUnits(
  layout: Layout,
  rules: LineRules,
  { predictors }: Encoding,
): Pick<Data, 'x' | 'featureNames' | 'groups'> {
  const { inputs, frames } = layout;
  const features = frames.flatMap((frame, j) =>
    straightFactors(j, inputs[j], frame, { ...rules, scaled: false, centred: false }).map(
      (factor): Feature => {
        const predictor = predictors[j];
        return factor.kind === 'level' && predictor.type === 'category'
          ? [{ ...factor, name: `${predictor.name}=${predictor.levels[Number(factor.node)]}` }]
          : [factor];
      },
    ),
  );
  return { ...buildMatrix(layout, features), groups: features.map(([{ input }]) => inputs[input].name) };
}
