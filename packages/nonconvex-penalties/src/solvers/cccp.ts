import {
  coordinate,
  denseValues,
  type IterativeSolver,
  type Point,
  type Problem,
  parameter,
  type SmoothObjective,
  type Solution,
  type SolverDefinition,
  type Term,
} from '@sparsefit/core';
import { requireStart, samePoint } from './reweighted';
import { convexProblem, type SeparableTerm, smoothTangentRefusal, Tangents } from './tangent';

/** How many violators join the active set at a time. */
const BATCH = 10;
/** Each change of sides lowers the bound, so few are needed. Stopping sooner still descends. */
const MAX_SIDE_CHANGES = 20;

type From = 'previous' | 'start';

/**
 * The convex-concave procedure on a growing active set (Kim, Lee and Kwon). With P(t) = λt + D(t), the
 * concave D(|β|) is replaced by its tangent in β itself. The inner solver's damped Newton steps on a
 * quadratic model are the paper's modified local quadratic approximation.
 */
class ConvexConcave implements IterativeSolver {
  readonly coldStart: boolean;
  private readonly problem: Problem;
  private readonly inner: IterativeSolver;

  constructor(problem: Problem, from: From, inner: IterativeSolver) {
    this.problem = problem;
    this.inner = inner;
    this.coldStart = from === 'start';
  }

  solve(given: Term, start: Point): Solution {
    const term = given as SeparableTerm;
    const { problem } = this;
    const tangents = new Tangents(term);
    if (!(term.lambda > 0)) return this.inner.solve(tangents.atZero, start);

    let point = this.coldStart ? (problem.start as Point) : start;
    const active = new Set(point.indices);
    for (let j = 0; j < term.factors.length; j++) if (term.factors[j] === 0) active.add(j);
    let stages = 0;
    for (; stages < problem.maxIterations; stages++) {
      const { violators } = problem.certify({ point }, term);
      if (violators.length === 0) break;
      if (!violators.some((j) => active.has(j)))
        for (const j of this.worst(term, point, violators)) active.add(j);
      const next = this.minimizeBound(tangents, point, active);
      if (samePoint(next, point)) break;
      point = next;
    }
    problem.reportIterations(stages);
    return { point, details: { stages } };
  }

  private gradient(point: Point, columns: Int32Array): Float64Array {
    const gradient = new Float64Array(columns.length);
    (this.problem.objective as SmoothObjective).gradient(point, columns, gradient);
    return gradient;
  }

  private worst(term: SeparableTerm, point: Point, violators: Int32Array): number[] {
    const gradient = this.gradient(point, violators);
    return Array.from(violators, (j, k) => ({ j, size: coordinate.violation(term, j, 0, gradient[k]) }))
      .sort((a, b) => b.size - a.size)
      .slice(0, BATCH)
      .map(({ j }) => j);
  }

  /**
   * The bound has slope w = P′(|b|) on the anchor's side of 0, and 2λ − w on the other. So it is a weighted
   * lasso once each such coordinate is kept to one side, and it changes sides when it presses on 0.
   */
  private minimizeBound(tangents: Tangents, anchor: Point, active: ReadonlySet<number>): Point {
    const { atZero } = tangents;
    const count = atZero.factors.length;
    const factors = tangents.weightsAt(anchor);
    const signs = denseValues(anchor, count);
    const tilted = anchor.indices.filter((j) => factors[j] !== atZero.factors[j]);
    let point = anchor;
    for (let round = 0; round < MAX_SIDE_CHANGES; round++) {
      const lower = new Float64Array(count);
      const upper = new Float64Array(count);
      for (const j of active) [lower[j], upper[j]] = [atZero.lower[j], atZero.upper[j]];
      for (const j of tilted) {
        if (signs[j] > 0) lower[j] = Math.max(0, lower[j]);
        else upper[j] = Math.min(0, upper[j]);
      }
      point = this.inner.solve({ ...tangents.weighted(factors), lower, upper }, point).point;

      const beta = denseValues(point, count);
      const gradient = this.gradient(point, tilted);
      const farSide = (j: number): number => 2 * atZero.factors[j] - factors[j];
      const pressing = tilted.filter(
        (j, k) =>
          beta[j] === 0 &&
          (signs[j] > 0 ? atZero.lower[j] < 0 : atZero.upper[j] > 0) &&
          Math.sign(signs[j]) * gradient[k] > atZero.lambda * farSide(j),
      );
      if (pressing.length === 0) break;
      for (const j of pressing) [signs[j], factors[j]] = [-signs[j], farSide(j)];
    }
    return point;
  }
}

export const cccp: SolverDefinition<{ from: From }> = {
  name: 'cccp',
  description:
    'the convex-concave procedure on a growing active set, for a smooth loss and a nonconvex penalty',
  parameters: {
    from: parameter.choice({
      description: 'each λ starts from the model before it, or from the option "start"',
      values: ['previous', 'start'],
      default: 'previous',
    }),
  },
  refusal: smoothTangentRefusal,
  start(problem, { from }, engine) {
    if (from === 'start') requireStart(problem, 'cccp');
    return new ConvexConcave(problem, from, engine.solver(convexProblem(problem)));
  },
};
