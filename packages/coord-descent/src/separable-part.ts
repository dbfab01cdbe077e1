import { coordinate, type Point, type Problem } from '@sparsefit/core';
import { minimizeModel } from './minimize-model';
import { clip, type ModelSolver, type SeparableTerm, worstViolation } from './model';
import type { ModelStep, PenaltyPart } from './newton/proximal-newton';
import { copyOf } from './newton/vectors';
import type { WorkingSet } from './newton/working-set';
import { tangentTerm } from './tangent';

/** A separable term on a working set, as proximal Newton needs it. */
export class SeparablePart implements PenaltyPart {
  readonly descends: boolean;
  private readonly problem: Problem;
  private readonly set: WorkingSet;
  private readonly term: SeparableTerm;
  private readonly method: ModelSolver | undefined;
  /** For a penalty that jumps, the curvatures at the last point whose violation was measured. */
  private proxCurvatures: Float64Array | undefined;

  constructor(problem: Problem, set: WorkingSet, term: SeparableTerm, method?: ModelSolver) {
    this.method = method;
    this.problem = problem;
    this.set = set;
    this.term = term;
    this.descends = term.penalty.convex === true;
  }

  get finest(): number {
    return this.set.hessian.stored ? 0.25 : 0.9;
  }

  value(values: Float64Array): number {
    return coordinate.total(this.term, this.set.columns, values);
  }

  targets(point: Point, out: Float64Array): void {
    this.problem.allowances(point, this.term, this.set.columns, out);
  }

  violation(point: Point, gradient: Float64Array, targets: Float64Array): number {
    const { set, term } = this;
    const { objective } = this.problem;
    if (objective && coordinate.jumps(term))
      this.proxCurvatures = Float64Array.from(set.columns, (column) =>
        objective.proxCurvature(point, column),
      );
    return worstViolation({
      set,
      term,
      values: set.values,
      gradient,
      targets,
      proxCurvatures: this.proxCurvatures,
    });
  }

  minimize(gradient: Float64Array, targets: Float64Array, budget: number, tangent: boolean): ModelStep {
    const { set, proxCurvatures } = this;
    const term = tangent && !proxCurvatures ? tangentTerm(this.term, set) : this.term;
    const values = copyOf(set.values);
    const model = { set, term, values, gradient, targets, proxCurvatures };
    return { values, rounds: this.method?.minimize(model, budget) ?? minimizeModel(model, budget) };
  }

  sameFace(values: Float64Array, reference: Float64Array): boolean {
    const { term } = this;
    const { columns } = this.set;
    for (let k = 0; k < columns.length; k++)
      if (clip(term, columns[k], reference[k], values[k]) !== values[k]) return false;
    return true;
  }
}
