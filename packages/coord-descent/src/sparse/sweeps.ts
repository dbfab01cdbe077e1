import { coordinate, type Problem } from '@sparsefit/core';
import { minimizeModel } from '../minimize-model';
import type { Model, ModelSolver } from '../model';
import { zeros } from '../newton/vectors';
import { SweepHistory } from './history';
import { FIELD } from './kernels';
import { PackedHessian } from './packed-hessian';

/** A model that these sweeps do not solve is ill-conditioned, and conjugate gradients are the better way to finish it. */
const MAX_SWEEPS = 300;
/** The violations that a sweep meets only approximate those that it leaves, so it aims below the targets. */
const TARGET_SHARE = 0.6;
/** A penalty's slope may differ from a straight line by this share, and still be put down to rounding. */
const AFFINE_ROUNDING = 1e-10;

/** Minimizes the models of a large sparse working set by accelerated sweeps, where the penalty is a lasso plus a ridge. */
export class PackedSweeps implements ModelSolver {
  private readonly problem: Problem;
  private readonly history: SweepHistory;
  /** A penalty that has proved to be of another form. */
  private unsuitable: Model['term']['penalty'] | undefined;

  constructor(problem: Problem) {
    this.problem = problem;
    this.history = new SweepHistory(problem.workspace);
  }

  readonly createImplicit = (): PackedHessian => new PackedHessian(this.problem);

  minimize(model: Model, budget: number): number {
    const { set, term, values, gradient } = model;
    const { hessian } = set;
    const suits = term.penalty.convex && term.penalty !== this.unsuitable;
    if (!(hessian instanceof PackedHessian && suits)) return minimizeModel(model, budget);
    this.load(hessian, model);
    const solved = this.sweep(hessian, model);
    const reached = zeros(set.size);
    this.problem.workspace.read(hessian.totals + 3, set.size, reached);
    if (!this.isAffine(hessian, model, reached)) {
      this.unsuitable = term.penalty;
      return minimizeModel(model, budget);
    }
    const moves = solved ? undefined : reached.map((value, k) => value - values[k]);
    values.set(reached);
    if (!moves) return 1;
    hessian.addProduct(
      set.columns.map((_, k) => k),
      moves,
      gradient,
    );
    return minimizeModel(model, budget);
  }

  private load(hessian: PackedHessian, { set, term, values, gradient, targets }: Model): void {
    const { f64 } = this.problem.workspace;
    const { columns } = set;
    for (let k = 0; k < columns.length; k++) {
      const j = columns[k];
      const record = hessian.record(k);
      f64[record + FIELD.gradient] = gradient[k];
      f64[record + FIELD.start] = values[k];
      f64[record + FIELD.threshold] = coordinate.slope(term, j, 0);
      f64[record + FIELD.ridge] = coordinate.secondDerivative(term, j, values[k]);
      f64[record + FIELD.lower] = term.lower[j];
      f64[record + FIELD.upper] = term.upper[j];
      f64[record + FIELD.target] = TARGET_SHARE * targets[k];
    }
    f64.set(values, hessian.totals + 3);
  }

  /** Whether the penalty has, at the values reached, the slopes that the kernels took it to have. */
  private isAffine(hessian: PackedHessian, { set, term }: Model, reached: Float64Array): boolean {
    const { f64 } = this.problem.workspace;
    const { columns } = set;
    for (let k = 0; k < columns.length; k++) {
      const record = hessian.record(k);
      const taken = f64[record + FIELD.threshold] + f64[record + FIELD.ridge] * Math.abs(reached[k]);
      const slope = coordinate.slope(term, columns[k], reached[k]);
      if (!(Math.abs(slope - taken) <= AFFINE_ROUNDING * slope)) return false;
    }
    return true;
  }

  /** Sweeps from the loaded model, and returns whether it met the targets. The objective never rises. */
  private sweep(hessian: PackedHessian, { set }: Model): boolean {
    const { history } = this;
    const { workspace, design } = this.problem;
    const { kernels, records, vector, totals } = hessian;
    const { size } = set;
    const values = totals + 3;
    const pairs = hessian.begin(set.positions);
    const totalWeight = workspace.f64[totals + 2];
    const objective = (reference: number): number => {
      workspace.f64[totals + 2] = totalWeight;
      const linear = kernels.project(records, size, totals, values, reference);
      const [shift, overlap] = workspace.view(totals, 2);
      const squares = workspace.kernels.dot(vector, vector, design.rows);
      return linear + 0.5 * (squares - shift * (2 * overlap - shift * totalWeight));
    };
    history.begin(vector, values + size - vector, set.diagonal);
    for (let sweeps = 0, least = 0; sweeps < MAX_SWEEPS; sweeps++) {
      history.open();
      if (kernels.sweep(records, size, totals, values) <= 1) return true;
      for (const { first, second, entry } of pairs)
        kernels.trade(
          hessian.record(first),
          hessian.record(second),
          values + first,
          values + second,
          entry,
          totals,
        );
      const extrapolated = objective(history.extrapolate());
      if (extrapolated < least) least = extrapolated;
      else {
        history.retreat();
        least = objective(values);
      }
    }
    return false;
  }
}
