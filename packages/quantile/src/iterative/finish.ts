import {
  denseValues,
  type Engine,
  type IterativeSolver,
  type Problem,
  type Solution,
  type SolverSpec,
  sparsePoint,
} from '@sparsefit/core';
import { clamp } from '../exact/program';
import { feasibleDual } from './dual';
import { NormalEquations } from './normal-equations';
import { checkRows, type Separable } from './rows';

/**
 * Takes at most `budget` steps from `start`, which is within the bounds and may be overwritten.
 * `guess` is its estimate of the dual vector, if it has one.
 */
export type Algorithm = (
  term: Separable,
  start: Float64Array,
  budget: number,
) => { beta: Float64Array; guess?: Float64Array; spent: number };

export interface Finishing {
  readonly finish: boolean;
  /** How many steps come before the finish, at most. */
  readonly handover: number;
  readonly coldStart?: boolean;
}

/**
 * Left to itself, reweighting begins at the lasso, and would find its own local minimum in place of the
 * algorithm's. So it is told to take its first weights from the iterate.
 */
function finisher(engine: Engine, { loss, term }: Problem): SolverSpec | undefined {
  const reweights = loss.kind !== 'smooth' && !term.penalty.convex;
  const solver = reweights ? engine.list('solvers').find(({ resumeWith }) => resumeWith) : undefined;
  return solver && ({ name: solver.name, ...solver.resumeWith } as SolverSpec);
}

/** Runs an algorithm, then either hands its iterate to the engine's own solver or returns it as it is. */
export function withFinish(
  engine: Engine,
  problem: Problem,
  algorithm: Algorithm,
  { finish, handover, coldStart }: Finishing,
): IterativeSolver {
  const smooth = problem.loss.kind === 'smooth';
  const equations = new NormalEquations(problem);
  let started: IterativeSolver | undefined;
  const exact: IterativeSolver = {
    solve(term, start): Solution {
      started ??= engine.solver(problem, finisher(engine, problem));
      return started.solve(term, start);
    },
  };
  return {
    coldStart,
    forGrid: smooth ? undefined : exact,
    solve(term, start): Solution {
      const from = denseValues(start, problem.design.columns).map((value, j) =>
        clamp(value, term.lower[j], term.upper[j]),
      );
      const budget = Math.min(problem.maxIterations, finish ? handover : Infinity);
      const iterate = algorithm(term as Separable, from, budget);
      const point = sparsePoint(iterate.beta);
      if (finish) return exact.solve(term, point);
      problem.reportIterations(iterate.spent);
      if (smooth) return { point };
      return {
        point,
        dual: feasibleDual(problem, checkRows(problem), term as Separable, equations, iterate),
      };
    },
  };
}
