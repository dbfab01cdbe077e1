import type { Term } from '../contracts/penalty';
import { VANISHING_LAMBDA } from '../numerics/tolerances';

/** A term at λ = 0 has no penalty, so one that outlasts λ gets a λ too small to matter. */
export function termAt(term: Term, lambda: number): Term {
  const kept = lambda === 0 && term.penalty.outlastsLambda;
  // Written out, so that every such term has the one shape that the hot loops are compiled for.
  const { penalty, factors, lower, upper } = term;
  return { penalty, lambda: kept ? VANISHING_LAMBDA : lambda, factors, lower, upper };
}
