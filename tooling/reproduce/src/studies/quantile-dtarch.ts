import { type DtarchFit, fitDtarch, simulateDtarch } from 'sparsefit';
import { type Figure, mean, near, type Study } from '../study';

const RUNS = 40;
const MODEL = {
  thresholds: [0],
  delay: 1,
  regimes: [
    { ar: [0.2], constant: 0.02, arch: [0.3] },
    { ar: [0.35], constant: 0.04, arch: [0.25] },
  ],
};
const TRUTH = [0.2, 0.35, 0.02, 0.3, 0.04, 0.25];
const PAPER = [3.89, 6.25, 0.1, 3.39, 0.26, 3.16];
const THEORY = [5.65, 7.44, 0.13, 2.9, 0.22, 3.96];

function errors(fits: readonly DtarchFit[]): number[] {
  return TRUTH.map(
    (value, k) => 100 * Math.sqrt(mean(fits.map(({ terms }) => (terms[k].estimate - value) ** 2))),
  );
}

function run(): Figure[] {
  const all = Array.from({ length: RUNS }, (_, seed) => simulateDtarch(MODEL, { length: 1600, seed }));
  const [median, equal, weighted] = [{ taus: 1 }, { levelWeights: 'equal' } as const, {}].map((options) =>
    all.map((series) => fitDtarch(series, { method: 'one-step', ...options })),
  );
  const standard = all.map((series) => fitDtarch(series));
  const sums = [median, equal, weighted].map((fits) => 6 * mean(errors(fits)));
  const covered = standard.flatMap(({ terms }) =>
    terms.map(({ lower = Infinity, upper = 0 }, k) => Number(lower <= TRUTH[k] && TRUTH[k] <= upper)),
  );
  return [
    ...errors(weighted).flatMap((ours, k): Figure[] => {
      const { name } = weighted[0].terms[k];
      const met = ours <= 1.6 * PAPER[k] && ours >= PAPER[k] / 1.6;
      return [
        { name: `RMSE × 100 of ${name}`, paper: String(PAPER[k]), ours, allowed: 'a factor of 1.6', met },
        {
          ...near('The same, against theory', THEORY[k], ours, 0.3 * THEORY[k]),
          paper: `theory: ${THEORY[k]}`,
        },
      ];
    }),
    {
      name: 'Summed RMSE × 100: one level, equal weights, estimated weights',
      paper: '29.8, 24.1, 17.1',
      ours: sums.map((sum) => sum.toFixed(1)).join(', '),
      allowed: 'falling',
      met: sums[0] > sums[1] && sums[1] > sums[2],
    },
    {
      ...near('Default method: coverage of 95% intervals', 0.95, mean(covered), 0.04),
      paper: 'nominal: 0.95',
    },
  ];
}

export const studies: Study[] = [
  {
    id: 'dtarch',
    title: 'Jiang, Jiang and Song (2014), Table 3',
    setup: `Two regimes of orders 1, normal innovations, n = 1,600, 7 levels, the one-step method with estimated weights; ${RUNS} runs.`,
    run,
  },
];
