import {
  type Data,
  type Engine,
  type EstimatorContext,
  type EstimatorDefinition,
  type FitOptions,
  LongCall,
  type LongCallOptions,
  type LossSpec,
  lassoPenalty,
  longCallSchema,
  type Path,
  type Problem,
  parameter,
  readOptions,
  type Step,
  type Steps,
  splitOptions,
} from '@sparsefit/core';
import { mcp } from '../penalties/splines';
import { objectiveValue } from '../solvers/tangent';
import { calibrate } from './calibration';

export interface SurfaceParameters {
  /** The values of γ to step through, after the lasso. Default: 8, evenly spaced in logarithm from 150 to just above 1. */
  readonly gammas?: ArrayLike<number>;
  /** Raise the threshold as γ falls, so that each λ spends the lasso's df on noise. Default true. */
  readonly calibrate?: boolean;
  /** `'both'` also starts from the same γ at the λ before, and keeps the lower objective. Default `'gamma'`. */
  readonly warm?: 'gamma' | 'both';
}

type Parameters = Required<SurfaceParameters> & { readonly gamma: number };

const DEFAULT_GAMMAS = Array.from({ length: 8 }, (_, k) => 150 ** (1 - k / 7) * 1.000001 ** (k / 7));

/**
 * The steps of a surface, by λ and then γ. `sparseNet` registers a list of γ values of its own here, so that
 * its first fit solves every γ and the others only record theirs.
 */
const surfaces = new WeakMap<object, Step[][]>();

/** The lasso first, then the distinct values downward. */
function descending(gammas: ArrayLike<number>): number[] {
  return [...new Set([Infinity, ...Array.from(gammas)])].sort((a, b) => b - a);
}

/** Returns the λ values, and a function that solves every γ at the next of them. */
function startSurface(
  problem: Problem,
  gammas: readonly number[],
  parameters: Parameters,
  context: EstimatorContext,
): { grid: readonly number[]; next(lambda: number): Step[] } {
  const penalties = gammas.map((gamma) => (gamma === Infinity ? lassoPenalty : mcp(gamma)));
  const solvers = penalties.map((penalty) =>
    context.solver({ ...problem, term: { ...problem.term, penalty } }),
  );
  const { nullModel, lambdaMax, lambda: grid } = context.grid(problem, solvers[0]);
  const sigma = context.options.responseScale ?? Math.sqrt(2 * problem.lossValue(nullModel.point));
  const unit = parameters.calibrate ? sigma / Math.sqrt(problem.observed.rows) : 0;
  const before = gammas.map(() => nullModel.point);
  let { start } = problem;

  function next(lambda: number): Step[] {
    return gammas.map((gamma, level) => {
      const threshold =
        lambda / unit < Infinity && level > 0 ? unit * calibrate(lambda / unit, gamma) : lambda;
      const surrogate = { ...problem.term, penalty: penalties[level], lambda: threshold };
      if (lambda < lambdaMax) {
        if (start) [before[0], start] = [start, undefined];
        const starts = level === 0 ? [0] : parameters.warm === 'both' ? [level - 1, level] : [level - 1];
        before[level] = starts
          .map((from) => solvers[level].solve(surrogate, before[from]).point)
          .reduce((a, b) =>
            objectiveValue(problem, surrogate, b) < objectiveValue(problem, surrogate, a) ? b : a,
          );
      }
      return { lambda, point: before[level], surrogate, details: { threshold } };
    });
  }
  return { grid, next };
}

/** One γ of SparseNet's surface (Mazumder, Friedman and Hastie 2011). */
export const sparsenet: EstimatorDefinition<Parameters> = {
  name: 'sparsenet',
  description: 'least squares with MCP, reached at each λ from the lasso by lowering γ in steps',
  parameters: {
    gamma: parameter.custom<number>({
      description: 'the γ to report; Infinity gives the lasso',
      expected: 'a number > 1',
      default: 3,
      accepts: (value) => typeof value === 'number' && value > 1,
    }),
    gammas: parameter.numbers({ description: 'the steps on the way', default: DEFAULT_GAMMAS, above: 1 }),
    calibrate: parameter.boolean({ description: 'equalize the df spent on noise across γ', default: true }),
    warm: parameter.choice({
      description: 'start from the γ before, or also from the λ before',
      values: ['gamma', 'both'],
      default: 'gamma',
    }),
  },
  walk(problem, parameters, context) {
    const { gamma } = parameters;
    const shared = surfaces.get(parameters.gammas);
    const gammas = descending([gamma, ...Array.from(parameters.gammas)]).filter(
      (value) => shared || value >= gamma,
    );
    const level = gammas.indexOf(gamma);
    const solved = shared ?? [];
    const surface = solved.length === 0 ? startSurface(problem, gammas, parameters, context) : undefined;
    const grid = surface?.grid ?? solved.map(([step]) => step.lambda);
    function* steps(): Steps {
      for (const [index, lambda] of grid.entries()) {
        if (surface) solved.push(surface.next(lambda));
        yield solved[index][level];
      }
      return undefined;
    }
    return { steps: steps(), total: grid.length };
  },
};

export interface SparseNetOptions
  extends Omit<FitOptions, 'loss' | 'penalty' | 'estimator'>,
    SurfaceParameters {
  /** Called after each path that follows the lasso's. */
  readonly onRefit?: LongCallOptions['onProgress'];
}

export interface Surface {
  /** Decreasing from Infinity, the lasso. */
  readonly gamma: readonly number[];
  /** One per γ. */
  readonly paths: readonly Path[];
}

/** Fits MCP over a whole surface of λ and γ. The lasso's path sets the λ values, and reports the progress. */
export function sparseNet(engine: Engine, data: Data, options: SparseNetOptions = {}): Surface {
  const { own, fit: rest } = splitOptions<SparseNetOptions, LossSpec>(
    ['gammas', 'calibrate', 'warm', 'onProgress', 'onRefit'],
    options,
    'sparseNet',
    { refused: ['estimator'] },
  );
  const { gammas: given, calibrate, warm, onProgress } = own;
  const { spec } = engine.resolve('estimators', { name: 'sparsenet', gammas: given });
  const gammas = Array.from(spec.gammas as ArrayLike<number>);
  const gamma = descending(gammas);
  const { onRefit } = readOptions(
    { onRefit: longCallSchema.onProgress },
    { onRefit: own.onRefit },
    'sparseNet',
  );
  const call = new LongCall('sparseNet', { ...rest, onProgress: onRefit });
  const solved: Step[][] = [];
  surfaces.set(gammas, solved);
  try {
    const paths = gamma.map((value, level) => {
      const estimator = { name: 'sparsenet', gamma: value, gammas, calibrate, warm } as const;
      const path = engine.fit(data, { ...rest, estimator, ...(level === 0 && { onProgress }) });
      if (level > 0) return call.step(path);
      solved.length = path.length;
      call.plan({
        steps: gamma.length - 1,
        work: LongCall.pathWork(data.x, gamma.length * path.length),
        size: `${gamma.length} values of γ and ${path.length} of λ`,
        remedy: 'Give fewer "gammas".',
      });
      return path;
    });
    return { gamma, paths };
  } finally {
    surfaces.delete(gammas);
  }
}
