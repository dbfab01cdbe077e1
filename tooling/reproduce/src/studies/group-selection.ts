import { createRandom } from '@sparsefit/core';
import { fit, type PenaltySpec } from 'sparsefit';
import { autoregressive, noisySignal } from '../designs';
import { agrees, meanOf } from '../sampling-error';
import { type Figure, least, type Study } from '../study';

const GROUP_RUNS = 50;

/** The numbers of groups and of variables that the BIC selects, in each run. */
function groupCounts(members: number, penalty: PenaltySpec): [number[], number[]] {
  const random = createRandom(members);
  const groups = Array.from({ length: 100 }, (_, j) => Math.floor(j / 10));
  const raw = groups.map((group, j) => (group < 3 && j % 10 < members ? (group + 1) * ((j % 10) + 1) : 0));
  const beta = raw.map((value) => value / Math.hypot(...raw));
  const chosen = Array.from({ length: GROUP_RUNS }, () => {
    const x = autoregressive(random, 100, 100, 0);
    const path = fit(
      { x, y: noisySignal(random, x, beta, 1), groups },
      { penalty, nLambda: 50, lambdaMinRatio: 0.05 },
    );
    const { coefficients } = least([...path], ({ deviance, df }) => deviance + Math.log(100) * df);
    return groups.filter((_, j) => coefficients[j] !== 0);
  });
  return [chosen.map((labels) => new Set(labels).size), chosen.map((labels) => labels.length)];
}

const groupStudy: Study = {
  id: 'group-selection',
  title: 'Breheny (2009), Table 2.1: groups and variables selected',
  setup: `n = 100, ten groups of ten independent normal columns, three true groups with K₀ nonzero members each, ‖β‖₂ = σ = 1. BIC on the residual sum of squares with the shrinkage-ratio df, over 50 values of λ. ${GROUP_RUNS} runs (500 in the thesis, which does not state its design).`,
  misses: [
    {
      figures: /composite MCP/,
      whose: 'paper',
      why: "grpreg, the thesis author's own package, selects about as many as we do on this design: 7.7 groups and 17.4 variables for K₀ = 3, and 7.6 and 20.5 for K₀ = 8. The printed figures lie between those of its stated df and those of a plain count.",
    },
    {
      figures: /bridge: variables/,
      whose: 'paper',
      why: 'grpreg too selects more than the thesis prints on this design: 11.9 and 15.3 variables.',
    },
  ],
  run() {
    const printed = [
      { members: 3, lasso: [2.9, 28.5], bridge: [2.5, 9.9], composite: [5.9, 12.6] },
      { members: 8, lasso: [2.9, 28.9], bridge: [2.5, 11.8], composite: [5.6, 14.4] },
    ];
    return printed.flatMap(({ members, lasso, bridge, composite }): Figure[] => {
      const methods: [string, PenaltySpec, number[]][] = [
        ['group lasso', { name: 'group-lasso', orthonormalize: false }, lasso],
        ['group bridge', 'group-bridge', bridge],
        ['composite MCP', 'composite-mcp', composite],
      ];
      return methods.flatMap(([name, penalty, paper]) =>
        groupCounts(members, penalty).map((counts, k) =>
          agrees(`K₀ = ${members}, ${name}: ${['groups', 'variables'][k]}`, paper[k], meanOf(counts), {
            runs: 500,
            rounding: 0.05,
          }),
        ),
      );
    });
  },
};

export const studies: Study[] = [groupStudy];
