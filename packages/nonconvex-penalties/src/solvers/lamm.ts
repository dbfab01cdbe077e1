import {
  coordinate,
  type IterativeSolver,
  type Point,
  type Problem,
  parameter,
  type SmoothObjective,
  type Solution,
  type SolverDefinition,
  sparsePoint,
  type Term,
} from '@sparsefit/core';
import { Reweighting, stagesParameter } from './reweighted';
import { type SeparableTerm, smoothTangentRefusal } from './tangent';

const GROWTH = 2;
/** Enough doublings of φ to cross the range of doubles. */
const MAX_DOUBLINGS = 2100;
/** A change of the loss below this share of it has too few digits to test a bound with. */
const RESOLVED = 1e-11;

/** When the stages go on to convergence, each need only cut its error to this share, or take this many steps. */
const STAGE_GAIN = 0.05;
const STAGE_STEPS = 100;

/**
 * Gradient steps need about as many iterations as the condition number, and never finish along a direction that
 * separates classes. Once one λ has taken this many, Newton's method solves the same weighted lassos.
 */
const MAX_GRADIENT_STEPS = 1000;

/** A stage ends at an error of `tolerance`, or `gain` times its first error, or after `steps`. */
interface Effort {
  readonly tolerance: number;
  readonly gain: number;
  readonly steps: number;
}

function fullEffort({ tolerance, maxIterations }: Problem): Effort {
  return { tolerance, gain: 0, steps: maxIterations };
}

/**
 * Local adaptive majorize-minimization: proximal gradient steps whose curvature φ is halved each time, and
 * then doubled until the quadratic bounds the loss at the step. φ multiplies each column's mean square,
 * which is 1 for standardized columns.
 */
class Lamm implements IterativeSolver {
  private readonly problem: Problem;
  private readonly objective: SmoothObjective;
  private readonly effort: Effort;
  private phi = 1;
  /** The stages at one λ share its iterations. */
  private budget = { lambda: 0, left: 0 };

  private readonly newton: (() => IterativeSolver) | undefined;
  private handedOver: IterativeSolver | undefined;

  /** `newton` starts the solver that takes over where gradient steps are too slow. */
  constructor(problem: Problem, effort: Effort, newton?: () => IterativeSolver) {
    this.newton = newton;
    this.problem = problem;
    this.objective = problem.objective as SmoothObjective;
    this.effort = effort;
  }

  solve(term: Term, start: Point): Solution {
    if (this.handedOver) return this.handedOver.solve(term, start);
    const { problem } = this;
    const inBounds = start.values.map((beta, k) =>
      Math.min(Math.max(beta, term.lower[start.indices[k]]), term.upper[start.indices[k]]),
    );
    let point = sparsePoint(inBounds, start.indices);
    // Without a penalty, no stage follows.
    const { tolerance, gain, steps } = term.lambda > 0 ? this.effort : fullEffort(problem);
    const goal = Math.max(tolerance, gain * problem.certify({ point }, term).error);
    const allowed = Math.min(problem.maxIterations, this.newton ? MAX_GRADIENT_STEPS : Infinity);
    if (term.lambda === 0 || term.lambda !== this.budget.lambda)
      this.budget = { lambda: term.lambda, left: allowed };
    for (let iteration = 0; iteration < steps && this.budget.left-- > 0; iteration++) {
      const { error, violators } = problem.certify({ point }, term);
      // Only the violators would leave 0 in a step on every column, so the other zeros are skipped.
      const next = error > goal && this.step(term as SeparableTerm, point, violators);
      if (!next) break;
      point = next;
    }
    if (this.budget.left < 0 && this.newton) {
      this.handedOver = this.newton();
      return this.handedOver.solve(term, point);
    }
    problem.reportIterations(allowed - this.budget.left);
    return { point };
  }

  private step(term: SeparableTerm, point: Point, violators: Int32Array): Point | undefined {
    const { objective } = this;
    const { design, observed } = this.problem;
    const moving = new Set(point.indices);
    for (const j of violators) moving.add(j);
    const columns = new Int32Array(moving);
    const beta = new Float64Array(columns.length);
    beta.set(point.values);
    const [gradient, moved, gradientThere] = [beta.slice(), beta.slice(), beta.slice()];
    objective.gradient(point, columns, gradient);
    const value = objective.value(point);

    this.phi /= GROWTH;
    for (let doubling = 0; doubling < MAX_DOUBLINGS && this.phi < Infinity; doubling++, this.phi *= GROWTH) {
      let linear = 0;
      let quadratic = 0;
      for (let k = 0; k < columns.length; k++) {
        const curvature = (this.phi * design.norms[columns[k]] ** 2) / observed.rows;
        moved[k] =
          curvature > 0
            ? coordinate.prox(term, columns[k], curvature * beta[k] - gradient[k], curvature)
            : beta[k];
        linear += gradient[k] * (moved[k] - beta[k]);
        quadratic += 0.5 * curvature * (moved[k] - beta[k]) ** 2;
      }
      if (quadratic === 0) break;
      if (!(quadratic < Infinity)) continue;
      const trial = sparsePoint(moved, columns);
      let excess = objective.value(trial) - value - linear;
      if (Math.abs(excess - quadratic) < RESOLVED * Math.abs(value)) {
        // The trapezoid rule gives the same quantity from gradients, which keep their digits.
        objective.gradient(trial, columns, gradientThere);
        excess = 0;
        for (let k = 0; k < columns.length; k++)
          excess += 0.5 * (gradientThere[k] - gradient[k]) * (moved[k] - beta[k]);
      }
      if (excess <= quadratic) return trial;
    }
    this.phi = 1;
    return undefined;
  }
}

/** Fan, Liu, Sun and Zhang (2018). */
export const iLamm: SolverDefinition<{ stages?: number; contraction?: number }> = {
  name: 'i-lamm',
  description: 'reweighted lassos solved by gradient steps, for a smooth loss and a nonconvex penalty',
  parameters: {
    stages: stagesParameter,
    contraction: parameter.number({
      description: 'a looser tolerance for the first stage, as a share of λ',
      optional: true,
      above: 0,
    }),
  },
  refusal: smoothTangentRefusal,
  start(problem, { stages, contraction = 0 }, engine) {
    const { tolerance, maxIterations } = problem;
    const full = fullEffort(problem);
    const contracting = { ...full, tolerance: Math.max(contraction, tolerance) };
    // Between duplicate columns a stage has a nearly flat valley, which new weights tilt faster than steps cross it.
    const tightening =
      stages === undefined
        ? { tolerance, gain: STAGE_GAIN, steps: Math.min(STAGE_STEPS, maxIterations) }
        : full;
    const rough = (stage: number): boolean => (stage === 1 ? contraction > tolerance : stages === undefined);
    const handsOver = (convex: Problem): boolean =>
      engine.list('solvers').some(({ name, priority = -1 }) => {
        // A solver of negative priority is a last resort, which itself hands its convex problems to another.
        if (priority < 0) return false;
        const { definition, parameters } = engine.resolve('solvers', name);
        return definition.refusal(convex, parameters) === undefined;
      });
    return new Reweighting(
      problem,
      { stages, from: 'zero', rough },
      (convex, first) =>
        new Lamm(
          problem,
          first ? contracting : tightening,
          handsOver(convex) ? () => engine.solver(convex) : undefined,
        ),
    );
  },
};
