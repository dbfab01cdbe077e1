import {
  type EstimatorContext,
  type FitOptions,
  type LossSpec,
  type Model,
  type Problem,
  type ProblemOptions,
  type SmoothLoss,
  type Term,
  termAt,
} from '@sparsefit/core';
import { sum } from '@sparsefit/core/numerics';
import { type Columns, pickRows } from './columns';

/** Coefficients of the robustly scaled columns. */
export type Line = Pick<Model, 'intercept' | 'coefficients'>;

export interface Fit extends Line {
  /** On every row, whatever its weight in the fit. */
  readonly residuals: Float64Array;
  /** The value of the penalty. */
  readonly cost: number;
  /** Core's certificate under the weights that it was fitted with. */
  readonly error: number;
  readonly df: number | undefined;
}

/** The weights of a least-squares fit. The loss is ½Σ wᵢrᵢ²·total/Σw. */
export interface Weighting {
  readonly weights: Float64Array;
  /** Default 1. */
  readonly total?: number;
}

export interface Setting {
  readonly context: EstimatorContext;
  /** In terms of the scaled columns. */
  readonly options: ProblemOptions & FitOptions<LossSpec>;
  /** The penalty as it was built once, for all subsets of rows. */
  readonly term: Term;
}

function scaledLoss(loss: SmoothLoss, multiple: number): SmoothLoss {
  const scale = (values: Float64Array): void => {
    for (let i = 0; i < values.length; i++) values[i] *= multiple;
  };
  return {
    ...loss,
    evaluate(predictor, gradient): number {
      const value = loss.evaluate(predictor, gradient);
      scale(gradient);
      return multiple * value;
    },
    curvature(predictor, out): void {
      loss.curvature(predictor, out);
      scale(out);
    },
  };
}

/** The term's value at these slopes. */
function penaltyValue({ penalty, lambda, factors }: Term, slopes: Float64Array): number {
  if (!(lambda > 0)) return 0;
  let total = 0;
  if (penalty.kind !== 'block') {
    for (let j = 0; j < slopes.length; j++)
      if (slopes[j] !== 0 && factors[j] > 0) total += penalty.value(Math.abs(slopes[j]), lambda * factors[j]);
    return total;
  }
  penalty.blocks.forEach((members, block) => {
    const values = Float64Array.from(members, (j) => slopes[j]);
    total += penalty.value(
      values,
      Float64Array.from(members, (j) => lambda * factors[j]),
      block,
    );
    for (const j of members) {
      const column = slopes[j] === 0 ? undefined : penalty.quadratic?.(j);
      column?.indices.forEach((other, k) => {
        total += (slopes[j] * column.values[k] * (slopes[other] ?? 0)) / 2;
      });
    }
  });
  return total;
}

/**
 * Penalized least squares on the same rows under changing weights. Each fit is a problem of its own, so a row of weight
 * 0 leaves no trace in it, however far out it lies.
 */
export class WeightedFits {
  readonly setting: Setting;
  readonly x: Columns;
  readonly y: Float64Array;
  /** They sum to 1. */
  readonly weights: Float64Array;

  constructor(setting: Setting, x: Columns, y: Float64Array, weights: Float64Array) {
    this.setting = setting;
    this.x = x;
    this.y = y;
    this.weights = weights;
  }

  /** The same fits on some of the rows. */
  on(rows: Int32Array): WeightedFits {
    const pick = (values: Float64Array): Float64Array => Float64Array.from(rows, (row) => values[row]);
    const weights = pick(this.weights);
    const total = sum(weights);
    const shares = weights.map((weight) => weight / total);
    return new WeightedFits(this.setting, pickRows(this.x, rows), pick(this.y), shares);
  }

  /** A line with its residuals on these rows, and its penalty at λ. */
  measure({ intercept, coefficients }: Line, lambda: number, error = Infinity, df?: number): Fit {
    const { x } = this;
    const residuals = this.y.map((value) => value - intercept);
    coefficients.forEach((slope, j) => {
      if (slope === 0) return;
      if ('rowIndex' in x)
        for (let k = x.columnStart[j]; k < x.columnStart[j + 1]; k++)
          residuals[x.rowIndex[k]] -= slope * x.values[k];
      else for (let i = 0, first = j * x.rows; i < x.rows; i++) residuals[i] -= slope * x.values[first + i];
    });
    const cost = penaltyValue(termAt(this.setting.term, lambda), coefficients);
    return { intercept, coefficients, residuals, cost, error, df };
  }

  /** Fits from a start. A start that is optimal already comes back as it is, with `settled`. */
  solve(
    { weights, total = 1 }: Weighting,
    lambda: number,
    start?: Line,
    effort?: Pick<FitOptions, 'tolerance' | 'maxIterations'>,
  ): { fit: Fit; startError: number; settled: boolean } {
    const { context, options } = this.setting;
    const { engine } = context;
    const data = { x: this.x, y: this.y, weights };
    const line = start && { intercept: start.intercept, coefficients: start.coefficients };
    // The penalty is put in below, so none is built for these rows.
    const plain = { ...options, ...effort, penalty: 'none', start: line, lambda } as const;
    return engine.withProblem(data, plain, (own, facts) => {
      const weighted = total === 1 ? own : own.withLoss(scaledLoss(own.loss as SmoothLoss, total));
      const problem = { ...weighted, term: this.termFor(own) };
      const term = termAt(problem.term, lambda);
      const from = own.start ?? own.origin;
      const solver = engine.solver(problem, context.options.solver);
      const empty = !start?.coefficients.some((slope, j) => slope !== 0 && term.factors[j] > 0);
      // Under a penalty that lets nothing leave 0, a start at 0 would stay there.
      const ascent = empty ? solver.ascent?.({ point: from }) : undefined;
      const startError = start ? problem.certify({ point: from }, term).error : Infinity;
      const rises = ascent && lambda < ascent.lambdaMax;
      if (start && startError <= own.tolerance && !rises)
        return { fit: this.measure(start, lambda, startError, (start as Fit).df), startError, settled: true };
      const solution = solver.solve(term, rises ? ascent.start : from);
      const { error } = problem.certify(solution, solution.surrogate ?? term);
      const df = typeof solution.df === 'number' ? solution.df : undefined;
      return {
        fit: this.measure(facts.restore(solution.point)[0], lambda, error, df),
        startError,
        settled: false,
      };
    });
  }

  /** A free column that is constant on the fitted rows, such as the dummy of a trimmed level, is held. */
  private termFor({ term: own, slopes }: Problem): Term {
    const { term } = this.setting;
    const [lower, upper] = [term.lower.slice(), term.upper.slice()];
    for (let j = 0; j < slopes; j++) {
      if (own.lower[j] === own.upper[j] && (term.penalty.kind !== 'block' || term.factors[j] === 0))
        lower[j] = upper[j] = own.lower[j];
    }
    return { ...term, lower, upper };
  }
}
