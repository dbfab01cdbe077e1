import {
  coordinate,
  type IterativeSolver,
  type Point,
  type Problem,
  type SmoothLoss,
  type SmoothObjective,
  type Solution,
  type Term,
} from '@sparsefit/core';
import { Forecast } from './forecast';
import { minimizeModel } from './minimize-model';
import { clip, type ModelSolver, type SeparableTerm } from './model';
import { mostPromising } from './newton/admission';
import { ProximalNewton } from './newton/proximal-newton';
import { lossPart } from './newton/smooth-part';
import { copyOf, indicesOf, zeros } from './newton/vectors';
import { WorkingSet } from './newton/working-set';
import { SeparablePart } from './separable-part';

/** Proximal Newton for a separable penalty. Core's certificate decides when to stop, and names the columns that must join. */
export class WorkingSetSolver implements IterativeSolver {
  private readonly problem: Problem;
  private readonly objective: SmoothObjective;
  private readonly quadratic: boolean;
  /** Its solutions follow a smooth curve between changes of the support. */
  private readonly curved: boolean;
  private readonly set: WorkingSet;
  private readonly newton: ProximalNewton;
  private readonly method: ModelSolver | undefined;
  private readonly forecast = new Forecast();

  constructor(problem: Problem, method?: ModelSolver) {
    this.method = method;
    this.problem = problem;
    this.objective = problem.objective as SmoothObjective;
    this.quadratic = (problem.loss as SmoothLoss).quadratic === true;
    this.curved = !this.quadratic && (problem.loss as SmoothLoss).linearBeyond === undefined;
    this.set = new WorkingSet(problem, method?.createImplicit);
    this.newton = new ProximalNewton(problem, this.set, lossPart(problem));
    this.newton.curvature.refresh(problem.origin);
  }

  solve(given: Term, start: Point): Solution {
    const term = given as SeparableTerm;
    const { problem, set, newton, objective } = this;
    const part = new SeparablePart(problem, set, term, this.method);
    set.add(set.outside(start.indices));
    set.hold(start, term);
    newton.budget =
      problem.maxIterations -
      (this.forecast.aim(term, start, this.curved && set.hessian.stored) ? this.anticipate(term, part) : 0);
    while (newton.minimize(part)) {
      const outside = set.outside(problem.certify({ point: set.point() }, term).violators);
      if (outside.length === 0 || newton.budget <= 0) break;
      this.admit(term, outside, (column) => objective.estimates[column]);
    }
    const point = set.point();
    problem.reportIterations(problem.maxIterations - newton.budget);
    this.forecast.remember(term, point, objective.estimates);
    return { point };
  }

  /** Adds the columns whose gradients pass their thresholds by most, or all of them under a penalty with no threshold. */
  private admit(term: SeparableTerm, columns: number[], gradient: (column: number) => number): void {
    const { set } = this;
    const { norms } = this.problem.design;
    const dense = term.lambda > 0 && term.penalty.derivative(0, term.lambda) === 0;
    const jumps = coordinate.jumps(term);
    const excess = (column: number): number =>
      (Math.abs(gradient(column)) - (jumps ? 0 : coordinate.slope(term, column, 0))) / (norms[column] || 1);
    const first = set.size;
    set.add(dense ? columns : mostPromising(columns, first, excess));
    set.enforceBounds(term, first);
  }

  /** Drops the columns that are at 0 and far from entering, once they are many enough to pay for the move. */
  private prune(term: SeparableTerm): void {
    const { set, forecast } = this;
    const kept: number[] = [];
    for (let k = 0; k < set.size; k++) {
      const column = set.columns[k];
      if (
        set.values[k] !== 0 ||
        Math.abs(forecast.gradient(column)) > 0.85 * coordinate.slope(term, column, 0)
      )
        kept.push(k);
    }
    if (set.size - kept.length > 8 + set.size / 8) set.retain(new Int32Array(kept));
  }

  /**
   * Prepares the working set for the next λ of a path. Unless one Newton step will be exact, it also moves to
   * the forecast solution. Returns the rounds spent.
   */
  private anticipate(term: SeparableTerm, part: SeparablePart): number {
    const { set, forecast } = this;
    if (coordinate.jumps(term)) return 0;
    const predicts =
      (!this.quadratic || !set.hessian.stored) && term.penalty.convex === true && !this.mayDrift(term);
    const before = predicts ? this.newton.objective(part, set.values) : 0;
    this.prune(term);
    this.admit(term, forecast.entrants(set, term), (column) => forecast.gradient(column));
    set.tidy();
    if (!predicts) return 0;

    const values = forecast.values(set);
    let rounds = 0;
    // Without a factor, a step costs many passes over the data, and is better taken from the true gradient.
    if (set.hessian.stored) rounds = this.stepAhead(term, values);
    else for (let k = 0; k < set.size; k++) values[k] = clip(term, set.columns[k], set.values[k], values[k]);
    if (this.newton.objective(part, values) < before) set.values = values;
    if (!this.quadratic) this.newton.curvature.fresh = false;
    return rounds;
  }

  /** Whether a free slope could separate some rows. The loss is then flat along it, and each forecast would carry it further. */
  private mayDrift({ factors }: SeparableTerm): boolean {
    const { set, problem } = this;
    for (let k = 0; this.curved && k < set.size; k++)
      if (factors[set.columns[k]] === 0 && set.columns[k] < problem.slopes) return true;
    return false;
  }

  /** Improves forecast values by the forecast gradient, which costs no pass over the data. Returns the rounds spent. */
  private stepAhead(term: SeparableTerm, values: Float64Array): number {
    const { set, forecast } = this;
    const gradient = zeros(set.size);
    const targets = zeros(set.size);
    this.problem.allowances(set.point(), term, set.columns, targets);
    const held: number[] = [];
    const corrections: number[] = [];
    for (let k = 0; k < set.size; k++) {
      const ahead = values[k];
      values[k] = clip(term, set.columns[k], set.values[k], ahead);
      gradient[k] = forecast.gradientThere(set.columns[k]);
      targets[k] *= 100;
      if (values[k] === ahead) continue;
      held.push(k);
      corrections.push(values[k] - ahead);
    }
    if (held.length > 0) set.hessian.addProduct(indicesOf(held), copyOf(corrections), gradient);
    const model = { set, term, values, gradient, targets, proxCurvatures: undefined };
    return minimizeModel(model, Math.min(10, this.problem.maxIterations));
  }
}
