import type { Engine, SolverDefinition } from '../contracts/engine';
import type { Problem } from '../contracts/problem';
import type { Solver } from '../contracts/solver';
import { SparsefitError } from '../errors';
import type { Resolved } from '../specs/definition';
import { startWinsorized } from './winsorized-solver';

type Choice = Resolved<SolverDefinition>;

function refusalOf(choice: Choice, problem: Problem): string | undefined {
  return choice.definition.refusal(problem, choice.parameters);
}

/** The named solver if it is able, or else the able one of highest priority. */
export function chooseSolver(engine: Engine, problem: Problem, spec: unknown): Choice {
  const named = spec === undefined ? undefined : engine.resolve('solvers', spec);
  const refusal = named && refusalOf(named, problem);
  if (named && !refusal) return named;

  const automatic = engine
    .list('solvers')
    .filter((solver) => solver.priority !== undefined)
    .sort((a, b) => (b.priority as number) - (a.priority as number))
    .map((solver) => engine.resolve('solvers', solver.name));
  const able = automatic.find((choice) => !refusalOf(choice, problem));
  if (able && !named) return able;

  const reasons = (named ? [named] : automatic).map(
    (choice) => `Solver "${choice.spec.name}" cannot take this problem: ${refusalOf(choice, problem)}. `,
  );
  const covered = problem.loss.kind === 'smooth' && problem.term.penalty.kind !== 'block';
  const missing = covered
    ? 'Pass coordDescent from @sparsefit/coord-descent to createEngine.'
    : 'Choose another loss or penalty, or pass createEngine the plugin of a solver for them.';
  throw new SparsefitError(
    'unsupported',
    `${reasons.join('') || 'No solver is registered. '}${able ? `Solver "${able.spec.name}" can.` : missing}`,
  );
}

export function startSolver(engine: Engine, problem: Problem, choice: Choice): Solver {
  return startWinsorized(problem, (near) => choice.definition.start(near, choice.parameters, engine));
}
