import { type EstimatorDefinition, parameter, SparsefitError, type Walk } from '@sparsefit/core';
import { dot } from '@sparsefit/core/numerics';
import { type Regression, Span } from '../regression';
import { givenLambda, listedWalk, openRegression, subsetSolution } from '../walks';

export interface StepwiseParameters {
  from: 'empty' | 'full';
  groups?: ArrayLike<number | string>;
}

/** The candidates in lists that move together. */
function readGroups({ candidates, problem }: Regression, labels: StepwiseParameters['groups']): number[][] {
  if (labels && labels.length !== problem.features) {
    throw new SparsefitError(
      'invalid-option',
      `"groups" has ${labels.length} labels, but x has ${problem.features} columns. Give one per column.`,
      { option: 'groups' },
    );
  }
  const groups = new Map<number | string, number[]>();
  for (const j of candidates) groups.set(labels?.[j] ?? j, [...(groups.get(labels?.[j] ?? j) ?? []), j]);
  return [...groups.values()];
}

/** Makes the one addition or deletion that lowers n·ln(RSS/n) + λ·df most, until none does. */
export const stepwiseAic: EstimatorDefinition<StepwiseParameters> = {
  name: 'stepwise-aic',
  description:
    'least squares, adding and dropping columns while n·ln(RSS/n) + λ·df falls; λ is 2 unless given',
  parameters: {
    from: parameter.choice({
      description: 'the model to start from',
      values: ['empty', 'full'],
      default: 'empty',
    }),
    groups: parameter.custom<ArrayLike<number | string>>({
      description: "columns with the same label move together; by default the data's groups",
      optional: true,
      expected: 'a number or a string for each column',
      accepts: (value) =>
        (Array.isArray(value) || ArrayBuffer.isView(value)) &&
        Array.from(value as ArrayLike<unknown>).every(
          (label) => typeof label === 'string' || Number.isFinite(label),
        ),
    }),
  },
  walk(problem, { from, groups: labels }, context): Walk {
    const regression = openRegression(problem, context);
    regression.limitOrder(500, 'Use "forward-stepwise" with the criterion "aic".');
    const { rows, responses } = regression;
    const groups = readGroups(regression, labels ?? context.data.groups);
    const span = new Span(regression);
    const warnings = new Set<string>();
    // A residual at the level of rounding is no reason to prefer one perfect fit to another.
    const floor = Math.max(1e-26 * dot(responses[0], responses[0]), Number.MIN_VALUE);

    function criterion(members: readonly number[][], lambda: number): number {
      span.select(members.flat());
      if (span.qr.size === rows && span.added > 0) return Infinity;
      const residual = span.residual(responses[0]);
      const meanSquare = Math.max(dot(residual, residual), floor) * problem.observed.totalWeight;
      return rows * Math.log(meanSquare / rows) + lambda * span.qr.size;
    }

    const walk = listedWalk(givenLambda(context.options) ?? [2], (lambda) => {
      let members = from === 'full' ? groups : [];
      let aic = criterion(members, lambda);
      if (aic === Infinity) {
        throw new SparsefitError(
          'unsupported',
          `The full model leaves no residual among ${rows} rows, so it has no AIC. Start from "empty".`,
        );
      }
      for (let current: number[][] | undefined; current !== members; ) {
        current = members;
        for (const group of groups) {
          const trial = current.includes(group)
            ? current.filter((other) => other !== group)
            : [...current, group];
          const value = criterion(trial, lambda);
          if (value < aic - 1e-9 * rows) [members, aic] = [trial, value];
        }
      }
      span.select(members.flat());
      if (span.added > 0 && span.qr.size === rows - 1)
        warnings.add(
          'Stepwise selection used all the rows but one, where AIC is no guide. Use a larger λ, or cross-validation.',
        );
      return { ...subsetSolution(problem, span), details: { size: span.added, aic } };
    });
    return {
      ...walk,
      get warnings(): string[] {
        return [...warnings];
      },
    };
  },
};
