import { type DtarchFit, fitDtarch, simulateDtarch } from 'sparsefit';
import { agrees, meanOf, statisticOf } from '../sampling-error';
import { type Figure, mean, type Study } from '../study';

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
  const covered = standard.map(({ terms }) =>
    mean(terms.map(({ lower = Infinity, upper = 0 }, k) => Number(lower <= TRUTH[k] && TRUTH[k] <= upper))),
  );
  const source = { runs: 400, rounding: 0.005 };
  const sums = [
    ['one level', 29.8, median],
    ['equal weights', 24.1, equal],
    ['estimated weights', 17.1, weighted],
  ] as const;
  return [
    ...TRUTH.flatMap((_, k): Figure[] => {
      const ours = statisticOf(weighted, (fits) => errors(fits)[k]);
      return [
        agrees(`RMSE × 100 of ${weighted[0].terms[k].name}`, PAPER[k], ours, source),
        agrees('The same, against theory', THEORY[k], ours, { rounding: 0.005, label: 'theory' }),
      ];
    }),
    ...sums.map(([name, paper, fits]) =>
      agrees(
        `Summed RMSE × 100, ${name}`,
        paper,
        statisticOf(fits, (some) => TRUTH.length * mean(errors(some))),
        { ...source, rounding: 0.05 },
      ),
    ),
    agrees('Default method: coverage of 95% intervals', 0.95, meanOf(covered), { label: 'nominal' }),
  ];
}

export const studies: Study[] = [
  {
    id: 'dtarch',
    title: 'Jiang, Jiang and Song (2014), Table 3',
    setup: `Two regimes of orders 1, normal innovations, n = 1,600, 7 levels, the one-step method with estimated weights; ${RUNS} runs, where the paper has 400.`,
    run,
  },
];
