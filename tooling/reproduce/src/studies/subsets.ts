import { createRandom } from '@sparsefit/core';
import { fit } from 'sparsefit';
import { equicorrelated, signal, squaredError } from '../designs';
import { agrees, clearly, matches, meanOf } from '../sampling-error';
import type { Figure, Study } from '../study';

const RUNS = 200;
const SEARCHES = ['best-subset', 'forward-stepwise', 'backward-stepwise'] as const;

function run(): Figure[] {
  const random = createRandom(1);
  const runs = Array.from({ length: RUNS }, () => {
    const x = equicorrelated(random, 300, 31, 0.85);
    const beta = Array.from({ length: 10 }, () => Math.sqrt(0.4) * random.normal());
    const y = signal(x, beta).map((value) => value + 2.5 * random.normal());
    return SEARCHES.map((estimator) =>
      Array.from(fit({ x, y }, { estimator }), (model) => squaredError(model.coefficients, beta)),
    );
  });
  const errors = (search: number, size: number): number[] => runs.map((run) => run[search][size]);
  const theory = { label: 'in expectation' };
  return [
    agrees('‖β̂ − β‖² with no column', 4, meanOf(errors(0, 0)), theory),
    agrees('‖β̂ − β‖² with all 31', 4.68, meanOf(errors(0, 31)), theory),
    clearly(
      'Gain of the best 3 columns over none',
      'plotted only',
      meanOf(runs.map(([best]) => best[0] - best[3])),
      'above',
      0,
    ),
    ...[1, 2].flatMap((search) =>
      [3, 5, 10].map((size) =>
        matches(
          `${SEARCHES[search]} with ${size} columns`,
          'like best subset',
          errors(0, size),
          errors(search, size),
        ),
      ),
    ),
  ];
}

export const studies: Study[] = [
  {
    id: 'subsets',
    title: 'Three subset searches (Hastie, Tibshirani and Friedman 2009, Figure 3.6)',
    setup: `n = 300, p = 31, all correlations 0.85, ten coefficients of variance 0.4, noise of variance 6.25. ${RUNS} runs; the book's 50 were too few to show the gain of three columns.`,
    run,
  },
];
