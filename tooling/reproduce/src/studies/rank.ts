import { createRandom, type Random } from '@sparsefit/core';
import { fit, selectModel } from 'sparsefit';
import { autoregressive, equicorrelated, selections, signal, squaredError, studentT } from '../designs';
import { agrees, meanOf } from '../sampling-error';
import type { Figure, Study } from '../study';

const BETA = Array<number>(3).fill(Math.sqrt(3));
const noises = {
  'N(0, 1)': (random: Random) => random.normal(),
  mixture: (random: Random) => (random.uniform() < 0.05 ? 10 : 1) * random.normal(),
  '√2·t(4)': (random: Random) => Math.SQRT2 * studentT(random, 4),
};
const designs = { CS: equicorrelated, AR: autoregressive };

interface Cell {
  readonly noise: keyof typeof noises;
  readonly design: keyof typeof designs;
  readonly paper: number;
  /** Of HBIC. */
  readonly constant?: number;
}

function simulate(loss: 'rank' | 'convoluted-rank', runs: number, cell: Cell): Figure[] {
  const { noise, design, paper, constant = 1 } = cell;
  const random = createRandom(1);
  const estimates = Array.from({ length: runs }, () => {
    const x = designs[design](random, 100, 400, 0.5);
    const y = signal(x, BETA).map((value) => value + noises[noise](random));
    const path = fit(
      { x, y },
      {
        loss,
        penalty: 'scad',
        solver: { name: 'reweighted', stages: 3 },
        responseScale: 1,
        nLambda: 25,
        lambdaMinRatio: 0.1,
        maxActive: Math.floor(100 / Math.log(100)),
      },
    );
    return selectModel(path, { name: 'hbic', constant }).best.coefficients;
  });
  const name = `${noise}, ${design}${constant === 1 ? '' : `, HBIC constant ${constant}`}`;
  const errors = estimates.map((estimate) => Math.sqrt(squaredError(estimate, BETA)));
  const counts = estimates.map((estimate) => selections(estimate, BETA));
  const wrong = counts.map((count) => count.falsePositives + 3 - count.truePositives);
  return [
    agrees(`${name}: ℓ2 error`, paper, meanOf(errors), { runs: 200, rounding: 0.005 }),
    // The paper rounds these counts to integers.
    agrees(`${name}: false positives and negatives`, 0, meanOf(wrong), { runs: 200, rounding: 0.5 }),
  ];
}

const DESIGN =
  'n = 100, p = 400, three slopes of √3, and correlation 0.5 (CS) or 0.5^|j − k| (AR). SCAD takes three reweighted ' +
  'stages from 0 at each of 25 λ, with `responseScale: 1`, and HBIC chooses among the models of at most n/ln n slopes.';

const convoluted: Cell[] = [
  { noise: 'N(0, 1)', design: 'CS', paper: 0.21 },
  { noise: 'N(0, 1)', design: 'AR', paper: 0.21 },
  { noise: 'mixture', design: 'CS', paper: 0.18 },
  { noise: 'mixture', design: 'AR', paper: 0.18 },
  { noise: '√2·t(4)', design: 'CS', paper: 0.4 },
  { noise: '√2·t(4)', design: 'AR', paper: 0.37 },
  { noise: '√2·t(4)', design: 'AR', paper: 0.37, constant: 0.5 },
];
const exact: Cell[] = [
  { noise: 'N(0, 1)', design: 'CS', paper: 0.23 },
  { noise: '√2·t(4)', design: 'CS', paper: 0.41 },
];

export const studies: Study[] = [
  {
    id: 'convoluted-rank',
    title: 'Zhou, Wang and Zou (2024), Tables 1–3: convoluted rank regression with SCAD',
    setup: `100 runs, where the paper has 200. ${DESIGN} The mixture is 0.95·N(0, 1) + 0.05·N(0, 100).`,
    misses: [
      {
        figures: /^mixture, AR: ℓ2/,
        whose: 'paper',
        why: 'Its 0.18 with outliers is below its own 0.21 for clean noise, and below the 0.21 that a separate implementation reaches when it is told the true columns.',
      },
    ],
    run: () => convoluted.flatMap((cell) => simulate('convoluted-rank', 100, cell)),
  },
  {
    id: 'rank',
    title: 'Zhou, Wang and Zou (2024), Tables 1 and 3: exact rank regression with SCAD',
    setup: `25 runs, where the paper has 200. ${DESIGN}`,
    run: () => exact.flatMap((cell) => simulate('rank', 25, cell)),
  },
];
