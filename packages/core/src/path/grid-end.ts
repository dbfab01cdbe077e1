import { isSeparable } from '../certificate/certifier';
import { dualProducts } from '../certificate/gap';
import type { Term } from '../contracts/penalty';
import type { Problem } from '../contracts/problem';
import type { GridEnd } from '../contracts/results';
import type { Step } from '../contracts/solver';
import { indexRange } from '../input/vector';
import { coordinate } from '../penalties/coordinate';
import { denseValues } from '../problem/point';
import type { Collected } from './collect';
import { termAt } from './term-at';

/** Fewer λ values show no trend. */
const MIN_MODELS = 3;
/** Classes whose deviance has fallen to this share are separated, and a lower λ only scales the model up. */
const SEPARATED = 1e-3;
/** The largest χ²₁ of p noise columns passes 2·ln(this·p) about once in fifty times. */
const SIGNIFICANCE_FACTOR = 10;

/** What is known of the fit beside its problem. */
export interface GridFacts {
  /** Of the real rows, for which the problem's may stand in. */
  readonly rows: number;
  readonly standsIn: boolean;
  readonly listed: boolean;
  /** The loss's mean curvature at the null model. */
  readonly curvature: number;
}

/** The squared length of the loss's gradient in the rows. */
function rowGradientSquare(problem: Problem, { point, dual }: Step, facts: GridFacts): number {
  const { loss, design, objective } = problem;
  // The deviance gives it exactly for least squares, and spares a pass over the rows.
  if (objective?.fullGram || facts.standsIn)
    return (2 * facts.curvature * problem.lossValue(point)) / design.rows;
  const gradient = loss.kind === 'smooth' || !dual ? new Float64Array(design.rows) : dual;
  if (loss.kind === 'smooth') loss.evaluate(problem.predictor(point), gradient);
  return gradient.reduce((sum, value) => sum + value * value, 0);
}

/** At least the part of the penalty's slope that falls with λ. */
function slopeOf(term: Term, j: number, beta: number): number {
  if (term.penalty.outlastsLambda) return term.lambda * term.factors[j];
  return isSeparable(term) ? coordinate.slope(term, j, beta) : Infinity;
}

/**
 * A score test of each penalized column at the last model. With g the gradient in the rows, freeing column z would
 * remove about the share cos²(z, g) of the error, and n·cos² is χ²₁ for a noise column. This sums the significant shares.
 */
function heldBackShare(problem: Problem, step: Step, facts: GridFacts): number {
  const { design, objective, slopes, observed } = problem;
  const term = termAt(problem.term, step.lambda);
  const square = (rowGradientSquare(problem, step, facts) * observed.rows) / design.rows;
  if (!(square > 0)) return 0;
  const significant = (2 * Math.log(SIGNIFICANCE_FACTOR * slopes)) / facts.rows;
  const thresholds = design.norms.map((norm, j) =>
    j < slopes && term.factors[j] > 0 && norm > 0 ? norm * Math.sqrt(significant * square) : Infinity,
  );
  const columns = objective?.scan(step.point, thresholds).slice() ?? indexRange(design.columns);
  const gradient = objective
    ? new Float64Array(columns.length)
    : dualProducts(problem, step.dual as Float64Array).map((value) => -value);
  objective?.gradient(step.point, columns, gradient);
  const beta = denseValues(step.point, design.columns);
  let share = 0;
  columns.forEach((j, k) => {
    if (beta[j] === (gradient[k] < 0 ? term.upper : term.lower)[j]) return;
    // Gradient beyond the penalty's slope is not counted: it is due to something else, such as a hard threshold, which
    // a lower λ does not release.
    const slope = Math.max(slopeOf(term, j, beta[j]), slopeOf(step.surrogate ?? term, j, beta[j]));
    const held = Math.min(Math.abs(gradient[k]), slope);
    if (held > thresholds[j]) share += (held / design.norms[j]) ** 2 / square;
  });
  return Math.min(1, share);
}

/** Describes the end of a path that walked a grid, unless nothing is to be had below it. */
export function describeGridEnd(
  problem: Problem,
  { records, earlyEnd, lastStep }: Collected,
  facts: GridFacts,
): GridEnd | undefined {
  const last = records[records.length - 1];
  const floor = (problem.family.categorical ? SEPARATED : Number.EPSILON) * records[0].meanDeviance;
  if (records.length < MIN_MODELS || last.lambda === 0 || !(last.meanDeviance > floor)) return undefined;
  if (!lastStep || (earlyEnd && earlyEnd.reason !== 'saturated')) return undefined;
  // The residuals of a model that nearly interpolates are no sample of the noise.
  const crowded = last.slopes.indices.length >= (facts.rows * problem.outputs) / 2;
  return { heldBack: crowded ? 0 : heldBackShare(problem, lastStep, facts), listed: facts.listed };
}
