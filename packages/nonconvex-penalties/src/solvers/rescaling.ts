import {
  Anderson,
  coordinate,
  denseValues,
  type IterativeSolver,
  type Point,
  type Problem,
  type SmoothLoss,
  type SmoothObjective,
  type Solution,
  type SolverDefinition,
  sparsePoint,
  type Term,
} from '@sparsefit/core';
import { CouplingSource } from './couplings';
import { ImplicitSteps, MAX_IMPLICIT } from './implicit-steps';
import { Pace } from './pace';
import { Stretch } from './stretch';
import { objectiveValue, type SeparableTerm, smoothTangentRefusal, Tangents } from './tangent';

/** Other columns get their turn when the violation has fallen by this factor, or after this many rounds. */
const GAIN = 100;
const MAX_ROUNDS = 48;
/** The share by which an extrapolated step may raise the objective. */
const MAX_RISE = 0.01;
/** How far a round may move the logarithm of the total curvature. */
const MAX_DRIFT = 0.25;
const SHORTEST_SHARE = 1e-15;
/**
 * Near separation the equations can have no stable solution, and the rounds then go in a circle. After this many
 * that do not halve the error, Newton's method looks for an unstable one.
 */
const CIRCLING = 100;
/** If it finds none, the rounds end after this many, and sooner when the λ before ended in the same way. */
const PATIENCE = 1000;
const PATIENCE_AFTER_STALL = 300;

/**
 * Finds a β that is stationary for the loss plus ΣP(vⱼ|βⱼ|)/vⱼ, with each vⱼ taken at that β. A larger β
 * lowers vⱼ, which shrinks β, so solving to the end at fixed v can cycle, and can miss a solution that only
 * this feedback holds in place. So v is renewed after every few sweeps.
 */
class Rescaling implements IterativeSolver {
  private readonly problem: Problem;
  private readonly objective: SmoothObjective;
  private readonly inner: IterativeSolver;
  private readonly stretch: Stretch;
  private readonly anderson: Anderson;
  private readonly implicit: ImplicitSteps;
  private readonly couplings: CouplingSource;
  private pace = new Pace();
  private rounds = 0;
  private stalled = false;

  constructor(problem: Problem, inner: IterativeSolver) {
    this.problem = problem;
    this.objective = problem.objective as SmoothObjective;
    this.inner = inner;
    this.stretch = new Stretch(problem);
    this.implicit = new ImplicitSteps(problem, this.stretch);
    this.couplings = new CouplingSource(problem, this.stretch);
    this.anderson = new Anderson(problem.workspace);
  }

  solve(given: Term, start: Point): Solution {
    const term = given as SeparableTerm;
    const { problem, stretch, inner } = this;
    if (!(term.lambda > 0)) return inner.solve(term, start);
    const members = new Set(start.indices);
    this.pace = new Pace();
    this.rounds = 0;
    let best = { point: start, error: Infinity, round: 0 };
    for (let point = start, tried = 0, refreshed = 0; ; ) {
      stretch.moveTo(point);
      const surrogate = { ...term, penalty: stretch.of(term.penalty) };
      if ((problem.loss as SmoothLoss).quadratic)
        return { point: inner.solve(surrogate, start).point, surrogate };
      const { violators, error } = problem.certify({ point }, surrogate);
      if (error < 0.5 * best.error) best = { point, error, round: this.rounds };
      problem.reportIterations(this.rounds);
      if (violators.length === 0 || this.rounds >= problem.maxIterations) {
        this.stalled = false;
        return { point, surrogate };
      }
      if (this.rounds - best.round > (this.stalled ? PATIENCE_AFTER_STALL : PATIENCE)) {
        this.stalled = true;
        stretch.moveTo(best.point);
        return { point: best.point, surrogate: { ...term, penalty: stretch.of(term.penalty) } };
      }
      const { size } = members;
      for (const j of violators) members.add(j);
      const columns = new Int32Array(members).sort();
      if (members.size > size || this.rounds === 0 || this.rounds - refreshed >= MAX_ROUNDS) {
        refreshed = this.rounds;
        this.couplings.refresh(columns);
        this.anderson.clear();
      }
      if (members.size > size) this.pace.widen();
      point = this.settle(surrogate, columns, point);
      const { length } = point.indices;
      // Implicit steps are costly, so they are tried only once the sweeps have cost about as much.
      if (this.rounds - tried < MAX_ROUNDS + 4 * length || length > MAX_IMPLICIT) continue;
      const circling = this.rounds - best.round > CIRCLING;
      point = (circling && this.findRoot(term, surrogate, point)) || this.implicit.follow(surrogate, point);
      this.anderson.clear();
      tried = this.rounds;
    }
  }

  /** Newton's method from a point of the circle, or else from the lasso, which the equations become as v goes to 0. */
  private findRoot(given: SeparableTerm, term: SeparableTerm, point: Point): Point | undefined {
    const { implicit, inner } = this;
    const lasso = (): Point => inner.solve(new Tangents(given).atZero, point).point;
    return implicit.findRoot(term, point) ?? implicit.findRoot(term, lasso());
  }

  /** Makes at least one round on these columns. */
  private settle(term: SeparableTerm, columns: Int32Array, start: Point): Point {
    const { problem, objective, stretch, pace } = this;
    const dense = denseValues(start, problem.design.columns);
    let beta: Float64Array = Float64Array.from(columns, (j) => dense[j]);
    const [gradient, allowances] = [beta.slice(), beta.slice()];
    problem.allowances(start, term, columns, allowances);
    let point = start;
    let goal = 0;
    for (let round = 0; round < MAX_ROUNDS && this.rounds < problem.maxIterations; round++) {
      objective.gradient(point, columns, gradient);
      let violation = 0;
      for (let k = 0; k < columns.length; k++)
        violation = Math.max(
          violation,
          coordinate.violation(term, columns[k], beta[k], gradient[k]) / allowances[k],
        );
      if (round === 0) goal = Math.max(0.5, violation / GAIN);
      else if (violation <= goal) break;
      this.rounds++;

      const image = this.sweep(term, columns, beta, gradient, allowances);
      const next = this.advance(term, columns, beta, image);
      point = sparsePoint(next, columns);
      pace.observe(violation, columns, beta, next);
      beta = next;
      stretch.moveTo(point);
    }
    return point;
  }

  /** Moves from β toward the sweeps' result, as far as lowers the objective at the present v and keeps v near. */
  private advance(
    term: SeparableTerm,
    columns: Int32Array,
    beta: Float64Array,
    image: Float64Array,
  ): Float64Array {
    const valueAt = (values: Float64Array): number =>
      values.every(Number.isFinite)
        ? objectiveValue(this.problem, term, sparsePoint(values, columns))
        : Infinity;
    const totalCurvature = (values: Float64Array): number => {
      const curvature = this.objective.curvature(sparsePoint(values, columns));
      let sum = 0;
      for (let i = 0; i < curvature.length; i++) sum += curvature[i];
      return sum;
    };
    const [value, total, longest] = [valueAt(beta), totalCurvature(beta), this.pace.share];
    const near = (values: Float64Array): boolean =>
      !(Math.abs(Math.log(totalCurvature(values) / total)) > MAX_DRIFT * longest);
    const leap = this.leap(term, columns, beta, image);
    // The objective changes with the curvatures v, so an extrapolated step may raise it, but only by the share MAX_RISE.
    if (leap && valueAt(leap) <= value + MAX_RISE * Math.abs(value) && near(leap)) return leap;
    for (let share = longest; share > SHORTEST_SHARE; share /= 2) {
      // Short steps alone would never bring a coefficient to 0.
      const trial = image.map((to, k) =>
        share === 1 || (to === 0 && share === longest) ? to : beta[k] + share * (to - beta[k]),
      );
      // Very short steps are exempt from the limit on drift, since a discontinuous curvature would fail it at any
      // length.
      if (valueAt(trial) <= value + 1e-13 * Math.abs(value) && (share < longest / 200 || near(trial)))
        return trial;
    }
    return beta;
  }

  /** The extrapolated step, if it goes the way of the sweeps. It passes neither 0 nor a bound. */
  private leap(
    term: Term,
    columns: Int32Array,
    beta: Float64Array,
    image: Float64Array,
  ): Float64Array | undefined {
    const { anderson, stretch } = this;
    if (!this.pace.extrapolates) anderson.clear();
    const metric = image.map((value, k) => (value === 0 ? 0 : stretch.curvature(columns[k])));
    const leap = anderson.extrapolate(beta, image, metric);
    if (!leap) return undefined;
    let along = 0;
    for (let k = 0; k < leap.length; k++) {
      const kept = leap[k] * image[k] > 0 ? leap[k] : 0;
      leap[k] = Math.min(Math.max(kept, term.lower[columns[k]]), term.upper[columns[k]]);
      along += metric[k] * (leap[k] - beta[k]) * (image[k] - beta[k]);
    }
    return along > 0 ? leap : undefined;
  }

  /** Coordinate descent on the quadratic model at β. A zero that is solved stays out. */
  private sweep(
    term: SeparableTerm,
    columns: Int32Array,
    beta: Float64Array,
    gradient: Float64Array,
    allowances: Float64Array,
  ): Float64Array {
    const { stretch } = this;
    const couplings = this.couplings.start(columns);
    const values = beta.slice();
    for (let sweep = 0; sweep < this.pace.sweeps; sweep++) {
      for (let k = 0; k < columns.length; k++) {
        if (sweep > 0 && values[k] === 0) continue;
        const j = columns[k];
        const slope = gradient[k] + couplings.effect(k);
        if (values[k] === 0 && coordinate.violation(term, j, 0, slope) <= 0.5 * allowances[k]) continue;
        const curvature = stretch.curvature(j);
        if (!(curvature > 0)) continue;
        const moved = coordinate.prox(term, j, curvature * values[k] - slope, curvature);
        couplings.move(k, moved - values[k]);
        values[k] = moved;
      }
    }
    return values;
  }
}

/** Breheny and Huang (2011), §3.2. */
export const adaptiveRescaling: SolverDefinition = {
  name: 'adaptive-rescaling',
  description:
    'stretches the penalty by the curvature of each column, so that γ means what it does in least squares',
  rescalesPenalty: true,
  refusal: smoothTangentRefusal,
  start: (problem, _, engine) => new Rescaling(problem, engine.solver(problem)),
};
