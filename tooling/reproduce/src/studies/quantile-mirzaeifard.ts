import { createRandom, type Random } from '@sparsefit/core';
import erfc from '@stdlib/math-base-special-erfc';
import { type Data, fit } from 'sparsefit';
import { autoregressive, selections, signal, squaredError } from '../designs';
import { agrees, clearly, matches, meanOf, shareOf } from '../sampling-error';
import type { Figure, Study } from '../study';

const RUNS = 100;
const COLUMNS = 100;
/** Φ⁻¹(0.7) */
const NORMAL_QUANTILE = 0.5244005127080407;
const SHIFTS = Array.from({ length: COLUMNS }, (_, j) => ([5, 11, 14, 19].includes(j) ? 1 : 0) as number);
/** The first column scales the noise, so it has a slope at every level but the median. */
const BETA = SHIFTS.with(0, 0.7 * NORMAL_QUANTILE);

const loss = { name: 'quantile', tau: 0.7 } as const;
const penalties = { MCP: { name: 'mcp', gamma: 2.1 }, SCAD: { name: 'scad', gamma: 4.1 } } as const;
const solvers = {
  'increasing ADMM': { name: 'increasing-admm', finish: false },
  'the same, finished': 'increasing-admm',
} as const;

function draw(random: Random): Data {
  const x = autoregressive(random, 300, COLUMNS, 0.5).map((row) =>
    row.with(0, erfc(-row[0] / Math.SQRT2) / 2),
  );
  const blurred = SHIFTS.map((value) => value + 1e-3 * random.normal());
  return { x, y: signal(x, blurred).map((value, i) => value + 0.7 * random.normal() * x[i][0]) };
}

/** The unpenalized fit of the true columns, which no selection can be expected to beat. */
function oracleErrors(sets: readonly Data[]): number[] {
  const upper = BETA.map((value) => (value === 0 ? 0 : Infinity));
  const options = { penalty: 'none', intercept: false, lower: upper.map((value) => -value), upper } as const;
  return sets.map((data) => squaredError(fit(data, { loss, ...options }).model(0).coefficients, BETA));
}

function run(): Figure[] {
  const random = createRandom(1);
  const sets = Array.from({ length: RUNS }, () => draw(random));
  const literal = {
    lambda: 0.055,
    responseScale: 1,
    standardize: false,
    intercept: false,
    maxIterations: 1000,
  };
  const oracle = oracleErrors(sets);
  return Object.entries(penalties).flatMap(([penaltyName, penalty]) =>
    Object.entries(solvers).flatMap(([solverName, solver]): Figure[] => {
      const estimates = sets.map(
        (data) => fit(data, { loss, penalty, solver, ...literal }).model(0).coefficients,
      );
      const counts = estimates.map((estimate) => selections(estimate, BETA));
      const correct = counts.map((count) => 1 - (5 - count.truePositives + count.falsePositives) / COLUMNS);
      const name = `${penaltyName}, ${solverName}`;
      return [
        matches(
          `${name}: squared error`,
          'true columns alone',
          oracle,
          estimates.map((estimate) => squaredError(estimate, BETA)),
        ),
        clearly(
          `${name}: share rightly zero or not`,
          'plotted only',
          meanOf(correct),
          'above',
          1 - 5 / COLUMNS,
        ),
        agrees(
          `${name}: share of runs that find x₁`,
          1,
          shareOf(
            estimates.map((estimate) => estimate[0] !== 0),
            1,
          ),
          { label: 'truth' },
        ),
      ];
    }),
  );
}

export const studies: Study[] = [
  {
    id: 'quantile-mirzaeifard',
    title: 'Mirzaeifard and others (2022), §V: ADMM with an increasing penalty parameter',
    setup:
      `n = 300, p = ${COLUMNS}, four unit slopes, and noise that grows with x₁; τ = 0.7, λ = 0.055, 1,000 steps. As in the paper there is no ` +
      `intercept or scaling. ${RUNS} runs. The paper prints no numbers, so the error is held against that of the true columns alone on the same samples, and the share of right choices against the 0.95 that choosing nothing scores.`,
    run,
  },
];
