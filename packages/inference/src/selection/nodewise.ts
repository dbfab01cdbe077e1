import {
  type Engine,
  lassoPenalty,
  type Problem,
  type RowOperator,
  type SmoothLoss,
  sparsePoint,
  type Term,
} from '@sparsefit/core';
import { dot, sum } from '@sparsefit/core/numerics';
import { MAX_COEFFICIENT_SHARE } from './debiasing-start';

/** The Hessian of a loss in its predictor. */
export interface Hessian {
  readonly diagonal: Float64Array;
  /** Present when the loss couples its rows. */
  readonly exact?: RowOperator;
}

export function multiply({ diagonal, exact }: Hessian, vector: Float64Array): Float64Array {
  if (!exact) return vector.map((value, i) => diagonal[i] * value);
  const image = new Float64Array(vector.length);
  exact(vector, image);
  return image;
}

/**
 * The form has no gradient at 0 against which the certificate could measure violations, so it needs a λ. This one,
 * on the scale of a correlation, gives least squares but for rounding.
 */
const LEAST_LAMBDA = 1e-11;
/** The violation that is always good enough, on the same scale. */
const NEGLIGIBLE_VIOLATION = 1e-11;

/** ½vᵀHv/t for v = Zβ, where the trace t of H makes λ mean the same under every loss. */
function quadraticForm(problem: Problem, hessian: Hessian): SmoothLoss {
  const offset = problem.predictor(sparsePoint(new Float64Array(0)));
  const trace = sum(hessian.diagonal) / problem.outputs || 1;
  const diagonal = hessian.diagonal.map((value) => value / trace);
  const exact: RowOperator | undefined =
    hessian.exact &&
    ((vector, out) => {
      hessian.exact?.(vector, out);
      for (let i = 0; i < out.length; i++) out[i] /= trace;
    });
  return {
    kind: 'smooth',
    outputs: problem.loss.outputs,
    sharedSlopes: problem.loss.sharedSlopes,
    gradientScale: 1,
    ...(exact ? { hessian: () => exact } : { quadratic: true }),
    curvature: (_predictor, out) => out.set(diagonal),
    evaluate(predictor, gradient): number {
      const combination = predictor.map((value, i) => value - offset[i]);
      gradient.set(multiply({ diagonal, exact }, combination));
      return dot(combination, gradient) / 2;
    },
  };
}

/**
 * The lasso of each coordinate on the others, in the metric H. With coordinate j held at 1, the combination Zβ of least
 * ½βᵀZᵀHZβ + λ‖β‖₁ is that lasso's residual. So all coordinates share one problem, and its Gram matrix.
 */
export function nodewiseResiduals(
  engine: Engine,
  stated: Problem,
  hessian: Hessian,
  shared: Omit<Term, 'penalty'>,
): (coordinate: number, refit: boolean) => { residual: Float64Array; converged: boolean } {
  const term = { ...shared, penalty: lassoPenalty, lambda: Math.max(shared.lambda, LEAST_LAMBDA) };
  const tolerance = Math.max(stated.tolerance, NEGLIGIBLE_VIOLATION / term.lambda);
  const problem = { ...stated.withLoss(quadraticForm(stated, hessian), tolerance), term };
  const solver = engine.solver(problem);
  return (coordinate, refit) => {
    const [lower, upper] = [term.lower.slice(), term.upper.slice()];
    lower[coordinate] = upper[coordinate] = 1;
    let held = { ...term, lower, upper };
    let { point } = solver.solve(held, { indices: Int32Array.of(coordinate), values: Float64Array.of(1) });
    // A lasso leaves a correlation of λ with each column that it chose, through which that column's effect leaks.
    if (refit && point.indices.length <= MAX_COEFFICIENT_SHARE * problem.observed.rows) {
      const factors = held.factors.slice();
      for (const j of point.indices) if (j !== coordinate) factors[j] = 0;
      held = { ...held, factors };
      ({ point } = solver.solve(held, point));
    }
    const residual = new Float64Array(problem.design.rows);
    problem.design.addCombination(point.indices, point.values, residual);
    return { residual, converged: problem.certify({ point }, held).error <= tolerance };
  };
}
