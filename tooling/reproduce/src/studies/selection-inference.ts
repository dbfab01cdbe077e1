import { createRandom, type Random } from '@sparsefit/core';
import {
  coefficientTable,
  type Data,
  debiasedLasso,
  doubleSelection,
  fit,
  selectModel,
  type TermEstimate,
} from 'sparsefit';
import { autoregressive, signal } from '../designs';
import { type Figure, mean, near, type Study } from '../study';

const RUNS = 200;
const LEVEL = 0.95;
/** Three standard errors of a coverage that is measured in so many runs. */
const MARGIN = 3 * Math.sqrt((LEVEL * (1 - LEVEL)) / RUNS);

type Loss = 'gaussian' | 'binomial';
type Interval = Pick<TermEstimate, 'lower' | 'upper'>;

function covers({ lower = 0, upper = 0 }: Interval, truth: number): number {
  return Number(lower <= truth && truth <= upper);
}

/** The ordinary interval for one column, in a refit on it and on the columns that a lasso of y chose by BIC. */
function naiveRefit(
  x: number[][],
  y: number[],
  loss: Loss,
  selected: readonly number[],
  column: number,
): Interval {
  const kept = [column, ...selected.filter((j) => j !== column)];
  return coefficientTable({ x: x.map((row) => kept.map((j) => row[j])), y }, { loss }).terms[1];
}

function select(data: Data, loss: Loss, penaltyFactor?: number[]): number[] {
  const { coefficients } = selectModel(
    fit(data, { loss, penaltyFactor, nLambda: 30, maxActive: 25 }),
    'bic',
  ).best;
  return [...coefficients.keys()].filter((j) => coefficients[j] !== 0);
}

function baseline(name: string, hits: readonly number[]): Figure {
  return { name, paper: 'no guarantee', ours: mean(hits), allowed: 'any: it is the baseline', met: true };
}

function confounded(random: Random): { x: number[][]; y: number[] } {
  const controls = autoregressive(random, 200, 200, 0.5);
  const shared = signal(
    controls,
    controls[0].map((_, j) => 1 / (j + 1) ** 2),
  );
  const treatment = shared.map((value) => 1.5 * value + random.normal());
  return {
    x: controls.map((row, i) => [treatment[i], ...row]),
    y: shared.map((value, i) => 0.5 * treatment[i] + 0.3 * value + random.normal()),
  };
}

const effect: Study = {
  id: 'double-selection',
  title: 'After Belloni, Chernozhukov and Hansen (2014): coverage of 95% intervals for one effect',
  setup: `n = 200, and 200 normal controls with correlation 0.5^|j − k|. With s = Σxⱼ/j², the treatment is d = 1.5s + noise, and y = 0.5d + 0.3s + noise, both noises standard normal. The design is our own choice of the paper's kind, so the figure to meet is the nominal level. The naive refit is least squares on d and the controls that a lasso of y, with d unpenalized, chose by BIC. ${RUNS} runs. The default \`nodewise: 'refitted'\` was chosen after this study: with the plain nodewise lasso, the debiased interval covered in 0.50 of the runs.`,
  run() {
    const random = createRandom(1);
    const runs = Array.from({ length: RUNS }, () => {
      const { x, y } = confounded(random);
      const selected = select(
        { x, y },
        'gaussian',
        x[0].map((_, j) => Math.min(j, 1)),
      );
      return [
        doubleSelection({ x, y }, { column: 0 }),
        debiasedLasso({ x, y }, { columns: [0] }).terms[0],
        naiveRefit(x, y, 'gaussian', selected, 0),
      ].map((interval) => covers(interval, 0.5));
    });
    const hits = (k: number): number[] => runs.map((run) => run[k]);
    return [
      near('Double selection', LEVEL, mean(hits(0)), MARGIN),
      near('Debiased lasso', LEVEL, mean(hits(1)), MARGIN),
      baseline('Naive refit', hits(2)),
    ];
  },
};

const BETA = [1, 0, 0, -1, 0, 0, 0.25, 0.25];
const KINDS = { 'a large slope': 0, 'a zero beside it': 1, 'a small slope': 6, 'a distant zero': 50 };

const debiased: Study = {
  id: 'debiased-lasso',
  title: 'After van de Geer, Bühlmann, Ritov and Dezeure (2014): coverage of 95% intervals for single slopes',
  setup: `n = 200 and p = 250 normal columns with correlation 0.7^|j − k|, and β = (${BETA.join(', ')}, 0, …). The response has standard normal noise, or is logistic. The design is our own, and the start is our default MCP fit where the paper's is a lasso, so the figure to meet is the nominal level. The naive refit is the ordinary interval in a fit of the column and of those that a lasso chose by BIC. ${RUNS} runs. The default \`nodewise: 'refitted'\` was chosen after this study: with the plain nodewise lasso, the small slope was covered in 0.845 and 0.90 of the runs.`,
  run: () =>
    (['gaussian', 'binomial'] as const).flatMap((loss) => {
      const random = createRandom(2);
      const columns = Object.values(KINDS);
      const runs = Array.from({ length: RUNS }, () => {
        const x = autoregressive(random, 200, 250, 0.7);
        const y = signal(x, BETA).map((eta) =>
          loss === 'gaussian' ? eta + random.normal() : Number(random.uniform() < 1 / (1 + Math.exp(-eta))),
        );
        const selected = select({ x, y }, loss);
        const { terms } = debiasedLasso({ x, y }, { loss, columns });
        return columns.map((j, k) =>
          [terms[k], naiveRefit(x, y, loss, selected, j)].map((interval) => covers(interval, BETA[j] ?? 0)),
        );
      });
      return Object.keys(KINDS).flatMap((kind, k) => [
        near(`${loss}, ${kind}: debiased`, LEVEL, mean(runs.map((run) => run[k][0])), MARGIN),
        baseline(
          `${loss}, ${kind}: naive refit`,
          runs.map((run) => run[k][1]),
        ),
      ]);
    }),
};

export const studies: Study[] = [effect, debiased];
