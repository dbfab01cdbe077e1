import {
  Cholesky,
  denseValues,
  type EstimatorDefinition,
  SparsefitError,
  sparsePoint,
} from '@sparsefit/core';
import { dot, maxAbs, ROUNDING } from '@sparsefit/core/numerics';
import { gridFrom, Moments, scalingOf, selfCertified } from './moments';

/** A point of the simplex, by its logarithms, which outlast the underflow of a share. */
interface State {
  readonly logs: Float64Array;
  readonly shares: Float64Array;
  readonly value: number;
  /** The objective's gradient less its mean under the shares. It is 0 at the optimum. */
  readonly slopes: Float64Array;
}

function evaluate(
  gram: readonly Float64Array[],
  linear: Float64Array,
  lambda: number,
  exponents: Float64Array,
): State {
  const top = Math.max(...exponents);
  const total = Math.log(exponents.reduce((sum, value) => sum + Math.exp(value - top), 0));
  const logs = exponents.map((value) => value - top - total);
  const shares = logs.map(Math.exp);
  const gradient = logs.map((log, j) => dot(gram[j], shares) - linear[j] + lambda * log);
  const level = dot(gradient, shares);
  const value = (level - dot(linear, shares) + lambda * dot(logs, shares)) / 2;
  return { logs, shares, value, slopes: gradient.map((slope) => slope - level) };
}

/** Factors A = DGD + λI, and returns the diagonal √β of D. */
function factorAt(
  gram: readonly Float64Array[],
  lambda: number,
  shares: Float64Array,
  factor: Cholesky,
): Float64Array {
  const roots = shares.map(Math.sqrt);
  const write = (row: number, out: Float64Array): void => {
    for (let j = 0; j <= row; j++) out[j] = roots[row] * gram[row][j] * roots[j];
    out[row] += lambda;
  };
  factor.clear();
  factor.extend(roots.length, write, 1e-14);
  return roots;
}

/** The trace of the hat matrix on the simplex: p − 1 − λ(tr A⁻¹ − ‖A⁻¹√β‖²/√βᵀA⁻¹√β). */
function freedom(
  gram: readonly Float64Array[],
  lambda: number,
  shares: Float64Array,
  factor: Cholesky,
): number {
  const roots = factorAt(gram, lambda, shares, factor);
  const column = roots.slice();
  factor.solve(column);
  let trace = -dot(column, column) / dot(roots, column);
  for (let j = 0; j < roots.length; j++) {
    column.fill(0)[j] = 1;
    factor.solveLower(column);
    trace += dot(column, column);
  }
  return Math.max(0, roots.length - 1 - lambda * trace);
}

/** Newton's step in the logarithms, which keeps the sum of the shares. */
function newtonStep(
  gram: readonly Float64Array[],
  lambda: number,
  { shares, slopes }: State,
  factor: Cholesky,
): Float64Array {
  const roots = factorAt(gram, lambda, shares, factor);
  const [along, across] = [roots.map((root, j) => root * slopes[j]), roots.slice()];
  factor.solve(along);
  factor.solve(across);
  const level = dot(roots, along) / dot(roots, across);
  const change = roots.map((root, j) => root * (level * across[j] - along[j]));
  return slopes.map((slope, j) => (level - slope - dot(gram[j], change)) / lambda);
}

/** Least squares plus λΣβⱼ·ln βⱼ over the simplex (Koltchinskii 2009), in the columns' own units. */
export const entropy: EstimatorDefinition = {
  name: 'entropy',
  description: 'a convex combination of the columns, pulled toward equal shares by its entropy',
  walk(problem, _, context) {
    const moments = new Moments(problem, context, 'entropy');
    if (context.options.penaltyFactor !== undefined)
      throw new SparsefitError('unsupported', 'Estimator "entropy" takes no "penaltyFactor". Leave it out.', {
        option: 'penaltyFactor',
      });
    const { size, correlations, lengths } = moments;
    const { scales } = scalingOf(context);
    const units = scales.map((scale, j) => scale * lengths[j]);
    const gram = moments.gram().map((column, i) => column.map((value, j) => units[i] * value * units[j]));
    const linear = correlations.map((value, j) => value * units[j]);
    const rounding = ROUNDING * (maxAbs(linear) + maxAbs(units) ** 2);
    const factor = new Cholesky(problem.workspace);
    let state = evaluate(gram, linear, 0, new Float64Array(size));
    // Here no share is more than about a tenth from 1/p.
    const top = 10 * maxAbs(state.slopes);
    const lambdas = gridFrom(problem, context, top, 1e-5);
    if (lambdas.includes(0))
      throw new SparsefitError('invalid-option', 'For "entropy", "lambda" must be above 0.', {
        option: 'lambda',
      });
    const errorOf = ({ slopes }: State, lambda: number): number =>
      Math.max(0, maxAbs(slopes) - rounding) / Math.max(lambda, 1e-5 * top);

    let reached = top;
    return selfCertified(lambdas, (lambda) => {
      let budget = problem.maxIterations;
      do {
        reached = Math.max(lambda, reached / 2);
        state = evaluate(gram, linear, reached, state.logs);
        for (
          let steps = 0;
          steps < 100 && errorOf(state, reached) > 0.1 * problem.tolerance && budget-- > 0;
          steps++
        ) {
          const { logs, value } = state;
          const step = newtonStep(gram, reached, state, factor);
          for (let share = 1; share > 1e-12; share /= 2) {
            const trial = evaluate(
              gram,
              linear,
              reached,
              logs.map((log, j) => log + share * step[j]),
            );
            if (!(trial.value <= value + rounding + ROUNDING * Math.abs(value))) continue;
            state = trial;
            break;
          }
        }
      } while (reached > lambda);
      problem.reportIterations(problem.maxIterations - budget);
      const { shares } = state;
      // A constant column takes its share too, so the point is not made through the moments, which drop it.
      const values = denseValues(problem.origin, problem.design.columns);
      values.set(shares.map((share, j) => share * scales[j]));
      return {
        point: sparsePoint(values),
        priorError: errorOf(state, lambda),
        df: freedom(gram, lambda, shares, factor) + problem.design.columns - size,
      };
    });
  },
};
