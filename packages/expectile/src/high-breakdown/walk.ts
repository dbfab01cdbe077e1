import { createRandom, type PenaltySpec, type Problem, type Steps, type Walk } from '@sparsefit/core';
import { robustMeanSquare } from './scales';
import { type Criterion, search, settle, trial, trimmedSquares } from './search';
import type { Setup } from './setup';
import type { Fit } from './weighted-fits';

export interface HighBreakdownParameters {
  penalty: PenaltySpec;
  keep: number;
  starts?: number;
  seed: number;
}

/** What an estimator makes of the searched fit at one λ. */
export interface Finished {
  readonly fit: Fit;
  readonly scale: number;
  /** Whether each row is an outlier. */
  isOutlier(row: number): boolean;
}

export interface Method {
  /** The share of the weight that the trimmed fit keeps. */
  readonly share: number;
  /** What is searched for at λ = 0, if not the trimmed fit. */
  readonly unpenalized?: Criterion;
  finish(found: Fit, lambda: number): Finished;
}

/** Without a penalty a start needs a row for each coefficient, and few such starts are clean. With one, 3 rows do. */
const SEARCHES = { unpenalized: { starts: 500, finalists: 10 }, penalized: { starts: 60, finalists: 3 } };
/** The random search is made at this many values of λ. The rows that each finds are tried again at every λ. */
const SEARCHED_LAMBDAS = 3;
/** The first λ is raised by this factor, at most `MAX_RAISES` times, until its model is the null model. */
const RAISE = 1.25;
const MAX_RAISES = 15;
/** The residuals of a model with more coefficients than this share of the rows no longer look like the noise. */
const MAX_COEFFICIENT_SHARE = 1 / 4;

export function countNonzero({ coefficients }: Fit): number {
  return coefficients.reduce((count, slope) => count + Number(slope !== 0), 0);
}

/** The best trimmed fits along a path. Each λ goes on from the last, unless the rows that a search found do better. */
class Tracker {
  private readonly seeds: { readonly weights: Float64Array; fit?: Fit }[] = [];
  private readonly criterion: Criterion;
  private readonly setup: Setup;
  private readonly method: Method;
  private readonly parameters: HighBreakdownParameters;
  private last: Fit | undefined;

  constructor(setup: Setup, method: Method, parameters: HighBreakdownParameters) {
    this.setup = setup;
    this.method = method;
    this.parameters = parameters;
    this.criterion = trimmedSquares(method.share);
  }

  /** Searches at both ends of the λ values and between them before any model is made, so that all models gain from each. */
  explore(lambdas: readonly number[]): void {
    const positive = lambdas.filter((lambda) => lambda > 0);
    const count = Math.min(SEARCHED_LAMBDAS, positive.length);
    for (let k = 0; k < count; k++) {
      const [fit] = this.search(
        this.criterion,
        positive[k && Math.round((k * (positive.length - 1)) / (count - 1))],
      );
      const { weights } = this.criterion.weigh(fit.residuals, this.setup.fits.weights);
      const known = this.seeds.some((seed) => seed.weights.every((weight, i) => weight === weights[i]));
      if (!known) this.seeds.push({ weights, fit });
    }
  }

  at(lambda: number): Fit {
    const { fits } = this.setup;
    const { criterion, last } = this;
    if (lambda === 0) return this.search(this.method.unpenalized ?? criterion, 0)[0];
    const value = (fit: Fit): number => criterion.value(fit, fits.weights);
    let leader = last && settle(fits, criterion, lambda, fits.measure(last, lambda, Infinity, last.df));
    for (const seed of this.seeds) {
      seed.fit = fits.solve(seed, lambda, seed.fit).fit;
      const tried = trial(fits, criterion, lambda, seed.fit);
      if (!leader || value(tried) < (1 - 1e-9) * value(leader))
        leader = settle(fits, criterion, lambda, tried);
    }
    this.last = leader;
    return leader as Fit;
  }

  private search(criterion: Criterion, lambda: number): Fit[] {
    const { fits, central } = this.setup;
    const usual = SEARCHES[lambda > 0 ? 'penalized' : 'unpenalized'];
    const { starts = usual.starts, seed } = this.parameters;
    const fixed = [fits.weights, central(0.5), central(this.method.share)];
    return search(fits, criterion, lambda, { ...usual, starts, random: createRandom(seed), fixed });
  }
}

/** The user's λ values, or a grid from the robust λmax. It leaves the tracker ready for them. */
function planLambdas(setup: Setup, method: Method, tracker: Tracker): number[] {
  const { x, y, setting } = setup.fits;
  const { context, options, term } = setting;
  const { lambda: given, nLambda = 100, lambdaMinRatio } = context.options;
  if (given !== undefined || !setup.penalized) {
    const listed = typeof given === 'object' ? Array.from(given) : [given ?? 0];
    const lambdas = [...new Set(listed)].sort((a, b) => b - a);
    tracker.explore(lambdas);
    return lambdas;
  }
  // The ordinary grid of the central rows gives a first guess at the top, and the span that suits the penalty.
  const central = { x, y, weights: setup.central(method.share), groups: context.data.groups };
  const pilot = context.engine.fit(central, { ...options, nLambda: 2, lambdaMinRatio });
  const ratio = pilot.length > 1 ? pilot.lambda[1] / pilot.lambda[0] : (lambdaMinRatio ?? 0.01);
  const [guess] = pilot.lambda;
  tracker.explore([guess, guess * Math.sqrt(ratio), guess * ratio]);
  const moved = ({ coefficients }: Pick<Fit, 'coefficients'>): boolean =>
    coefficients.some(
      (slope, j) => term.factors[j] > 0 && slope !== Math.min(Math.max(0, term.lower[j]), term.upper[j]),
    );
  const raised = Array.from({ length: moved(pilot.model(0)) ? 0 : MAX_RAISES }, (_, k) => guess * RAISE ** k);
  // A tiny slope can fit rows that are very far out at almost no cost. Then no λ nearby is empty, and the guess stands.
  const top = raised.find((lambda) => !moved(method.finish(tracker.at(lambda), lambda).fit)) ?? guess;
  const span = lambdaMinRatio ?? (ratio * guess) / top;
  return Array.from({ length: nLambda }, (_, k) => (k === 0 ? top : top * span ** (k / (nLambda - 1))));
}

/** The path of a high-breakdown method. Each model is certified on its own rows, and as the choice of those rows. */
export function robustWalk(
  problem: Problem,
  setup: Setup,
  method: Method,
  parameters: HighBreakdownParameters,
): Walk {
  const { fits, count, floor } = setup;
  const { rows, sourceRows } = problem.observed;
  const tracker = new Tracker(setup, method, parameters);
  const lambdas = planLambdas(setup, method, tracker);
  const charge = Math.log(Math.max(count, problem.features)) / count;
  const warnings: string[] = [];
  // Folds are scored at one scale: that of the model whose residuals are most like the noise, by a robust BIC.
  const measure = { name: 'bisquare' as const, scale: floor };
  let leastScore = Infinity;

  function* steps(): Steps {
    for (const lambda of lambdas) {
      const found = tracker.at(lambda);
      const { fit, scale, isOutlier } = method.finish(found, lambda);
      const meanDeviance = robustMeanSquare(fit.residuals, fits.weights, floor);
      const size = countNonzero(fit);
      const score = Math.log(meanDeviance) + charge * size;
      const small = size <= MAX_COEFFICIENT_SHARE * count;
      if (lambda === lambdas[0] || (small && score < leastScore)) {
        leastScore = score;
        measure.scale = Math.max(floor, Math.sqrt(meanDeviance / Math.max(0.5, 1 - size / count)));
      }
      if (scale <= floor && small && setup.varies && warnings.length === 0)
        warnings.push(
          'Over half of the rows are fitted exactly, so the scale of the noise is 0, and every other row counts as an outlier.',
        );
      const outliers: number[] = [];
      for (let i = 0; i < rows; i++) if (isOutlier(i)) outliers.push(sourceRows?.[i] ?? i);
      yield {
        lambda,
        point: setup.pointOf(fit),
        priorError: Math.max(found.error, fit.error),
        df: fit.df,
        meanDeviance,
        details: { outliers, noiseScale: scale > floor ? scale : 0 },
      };
    }
    return undefined;
  }
  return {
    steps: steps(),
    total: lambdas.length,
    onGrid: setup.penalized,
    details: { measure },
    warnings,
    certify: ({ priorError }) => priorError as number,
  };
}
