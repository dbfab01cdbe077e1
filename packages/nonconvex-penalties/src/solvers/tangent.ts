import {
  coordinate,
  lassoPenalty,
  type Point,
  type Problem,
  type SeparablePenalty,
  type Term,
} from '@sparsefit/core';

export type SeparableTerm = Term<SeparablePenalty>;

export function objectiveValue(problem: Problem, term: SeparableTerm, point: Point): number {
  let sum = problem.lossValue(point);
  for (let k = 0; k < point.indices.length; k++)
    sum += coordinate.value(term, point.indices[k], point.values[k]);
  return sum;
}

/** A factor of 0 would take the ridge off a column too, so one that keeps its ridge gets this. */
const MIN_FACTOR = 1e-100;

/** Why a penalty cannot be replaced by its tangents, as a solver's refusal. */
export function tangentRefusal({ term }: Problem): string | undefined {
  if (term.penalty.kind === 'block') return 'it needs a penalty on each coefficient separately';
  if (term.penalty.convex) return 'it needs a nonconvex penalty';
  return term.penalty.derivative(0, 1) === Infinity
    ? 'it needs a penalty with a finite slope at 0, or no coefficient would ever leave 0'
    : undefined;
}

export function smoothTangentRefusal(problem: Problem): string | undefined {
  return problem.objective ? tangentRefusal(problem) : 'it needs a smooth loss';
}

/** λt + ½ρⱼt² */
function ridgedLasso(ridges: Float64Array, usual: number): SeparablePenalty {
  const ridge = (column: number | undefined): number => (column === undefined ? usual : ridges[column]);
  return {
    convex: true,
    value: (t, lambda, column) => t * (lambda + 0.5 * ridge(column) * t),
    derivative: (t, lambda, column) => lambda + ridge(column) * t,
    secondDerivative: (_t, _lambda, column) => ridge(column),
    prox: (z, curvature, lambda, column) => Math.max(0, z - lambda) / (curvature + ridge(column)),
  };
}

/**
 * Convex bounds on a penalty at one λ. The concave part is replaced by its tangent in |β|, which gives a
 * weighted lasso, and the ridge part is kept (Zou and Li 2008).
 */
export class Tangents {
  /** The bound that touches at β = 0. */
  readonly atZero: SeparableTerm;
  private readonly term: SeparableTerm;
  private readonly ridges: Float64Array | undefined;
  private readonly leastFactor: number = 1;

  constructor(term: SeparableTerm) {
    const { penalty, lambda, factors } = term;
    this.term = term;
    if (!(lambda > 0)) {
      this.atZero = { ...term, penalty: lassoPenalty };
      return;
    }
    const ridgeAt = (factor: number): number =>
      factor > 0 ? (coordinate.curvatureRange(penalty, lambda * factor)?.most ?? 0) : 0;
    this.ridges = ridgeAt(1) > 0 ? factors.map(ridgeAt) : undefined;
    const slope = penalty.derivative(0, lambda);
    const unit = slope > 0 && slope < Infinity ? slope : lambda;
    const usual = slope / unit;
    // The user's array of factors is reused while the weights equal it, so the inner solver recognizes the same path.
    let weights = factors;
    for (let j = 0; j < factors.length; j++) {
      if (factors[j] > 0 && factors[j] < this.leastFactor) this.leastFactor = factors[j];
      const weight = factors[j] === 1 && !this.ridges ? usual : this.weight(j, 0, unit);
      // An infinite slope cannot be given as a weight, so the solver holds such a column at 0 by its bounds.
      if (weight === Infinity || Math.abs(weight - factors[j]) <= 4 * Number.EPSILON * weight) continue;
      if (weights === factors) weights = factors.slice();
      weights[j] = weight;
    }
    const convex = this.ridges ? ridgedLasso(this.ridges, ridgeAt(1)) : lassoPenalty;
    this.atZero = { ...term, penalty: convex, lambda: unit, factors: weights };
  }

  /** The bound that touches at a point. */
  at(point: Point): SeparableTerm {
    return this.atZero.lambda > 0 ? this.weighted(this.weightsAt(point)) : this.atZero;
  }

  /** The slopes of that bound, as multiples of `atZero.lambda`. */
  weightsAt({ indices, values }: Point): Float64Array {
    const { atZero } = this;
    const factors = atZero.factors.slice();
    for (let k = 0; k < indices.length; k++)
      factors[indices[k]] = this.weight(indices[k], values[k], atZero.lambda);
    return factors;
  }

  /**
   * The bound with these slopes. Violations are measured against the least penalized column, which a bound
   * may have freed. Stating the bound in that column's λ keeps its tolerance as strict as the penalty's.
   */
  weighted(weights: Float64Array): SeparableTerm {
    const { atZero, leastFactor } = this;
    const factors = leastFactor === 1 ? weights.slice() : weights.map((weight) => weight / leastFactor);
    return { ...atZero, lambda: atZero.lambda * leastFactor, factors };
  }

  private weight(j: number, beta: number, unit: number): number {
    const ridge = this.ridges?.[j] ?? 0;
    const weight = (coordinate.slope(this.term, j, beta) - ridge * Math.abs(beta)) / unit;
    return Math.max(weight, ridge > 0 ? MIN_FACTOR : 0);
  }
}

/** The problem that an inner solver is chosen for: it has the kind of penalty that the bounds will have. */
export function convexProblem(problem: Problem): Problem {
  const { penalty } = new Tangents({ ...(problem.term as SeparableTerm), lambda: 1 }).atZero;
  return { ...problem, term: { ...problem.term, penalty } };
}
