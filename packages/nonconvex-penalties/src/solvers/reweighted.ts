import {
  type IterativeSolver,
  type Point,
  type Problem,
  parameter,
  type Solution,
  type SolverDefinition,
  type SolverSpec,
  SparsefitError,
  type Term,
} from '@sparsefit/core';
import { convexProblem, type SeparableTerm, Tangents, tangentRefusal } from './tangent';

export interface Schedule {
  /** How many convex problems to solve at each λ. Without it, as many as it takes to become stationary. */
  readonly stages?: number;
  /** Where the first weights come from: β = 0, the model at the λ before, or the user's `start`. */
  readonly from: 'zero' | 'previous' | 'start';
  /** Whether a stage, counted from 1, is solved loosely on purpose. */
  rough?(stage: number): boolean;
}

export const stagesParameter = parameter.number({
  description: 'weighted lassos for each λ; without it, as many as convergence takes',
  optional: true,
  integer: true,
  atLeast: 1,
});

export function requireStart(problem: Problem, solver: string): void {
  if (problem.start) return;
  throw new SparsefitError(
    'invalid-option',
    `Solver "${solver}" with from: "start" needs the option "start": a model, or { intercept, coefficients }.`,
    { option: 'start' },
  );
}

export function samePoint(a: Point, b: Point): boolean {
  return (
    a.indices.length === b.indices.length &&
    a.indices.every((j, k) => j === b.indices[k] && a.values[k] === b.values[k])
  );
}

/** Local linear approximation: each stage minimizes the convex bound that touches at the stage before. */
export class Reweighting implements IterativeSolver {
  readonly coldStart: boolean;
  private readonly problem: Problem;
  private readonly schedule: Schedule;
  private readonly inner: IterativeSolver;
  /** The first stages from zero make a lasso path, which has a solver and warm starts of its own. */
  private readonly first: IterativeSolver;
  private lasso: Point | undefined;

  constructor(
    problem: Problem,
    schedule: Schedule,
    startInner: (convex: Problem, first: boolean) => IterativeSolver,
  ) {
    const convex = convexProblem(problem);
    this.problem = problem;
    this.schedule = schedule;
    this.inner = startInner(convex, false);
    this.first = schedule.from === 'zero' ? startInner(convex, true) : this.inner;
    // Extra λ values between the reported ones help only a schedule that starts from the previous solution and runs to
    // convergence. They would change the result of any other.
    this.coldStart = schedule.from !== 'previous' || schedule.stages !== undefined;
  }

  solve(term: Term, start: Point): Solution {
    const { problem, inner } = this;
    const { stages, from, rough } = this.schedule;
    const tangents = new Tangents(term as SeparableTerm);
    if (!(term.lambda > 0)) return inner.solve(tangents.atZero, start);

    const fromZero = from === 'zero' && start !== problem.start;
    let anchor = from === 'start' ? (problem.start as Point) : start;
    let surrogate = fromZero ? tangents.atZero : tangents.at(anchor);
    let solution = fromZero
      ? this.first.solve(surrogate, this.lasso ?? start)
      : inner.solve(surrogate, start);
    if (fromZero) this.lasso = solution.point;

    const meets = (against: Term): boolean => problem.certify(solution, against).error <= problem.tolerance;
    let stage = 1;
    for (; stage < (stages ?? problem.maxIterations) && !meets(term); stage++) {
      // A stage that failed is returned as it is, so that the certificate shows it.
      if (!rough?.(stage) && !meets(surrogate)) break;
      if (stage > 1 && samePoint(anchor, solution.point)) break;
      anchor = solution.point;
      surrogate = tangents.at(anchor);
      solution = inner.solve(surrogate, anchor);
    }
    if (stages === undefined) problem.reportIterations(stage);
    const { point, dual } = solution;
    return { point, dual, details: { stages: stage }, ...(stages !== undefined && { surrogate }) };
  }
}

const inner = parameter.custom<SolverSpec | undefined>({
  description: 'the solver of the weighted lassos; the engine chooses unless it is given',
  expected: "a solver's name, or { name, ...parameters }",
  optional: true,
  accepts: (value) => typeof value === 'string' || (typeof value === 'object' && value !== null),
});

export const reweighted: SolverDefinition<Omit<Schedule, 'rough'> & { inner?: SolverSpec }> = {
  name: 'reweighted',
  description: 'a sequence of weighted lassos, for a nonconvex penalty with any loss',
  priority: -10,
  resumeWith: { from: 'previous' },
  parameters: {
    stages: stagesParameter,
    from: parameter.choice({
      description: 'the coefficients that give the first weights',
      values: ['zero', 'previous', 'start'],
      default: 'zero',
    }),
    inner,
  },
  refusal: tangentRefusal,
  start(problem, parameters, engine) {
    if (parameters.from === 'start') requireStart(problem, 'reweighted');
    return new Reweighting(problem, parameters, (convex) => engine.solver(convex, parameters.inner));
  },
};

/** The path of one-step estimators (Taddy 2017). */
export const oneStep: SolverDefinition<{ inner?: SolverSpec }> = {
  name: 'one-step',
  description: 'one weighted lasso for each λ, with weights from the model before',
  parameters: { inner },
  refusal: tangentRefusal,
  start: (problem, parameters, engine) =>
    new Reweighting(problem, { stages: 1, from: 'previous' }, (convex) =>
      engine.solver(convex, parameters.inner),
    ),
};
