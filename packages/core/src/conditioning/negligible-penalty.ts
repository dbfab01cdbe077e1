import type { Point } from '../contracts/design';
import type { SeparablePenalty, Term } from '../contracts/penalty';
import type { Problem } from '../contracts/problem';
import { indexRange } from '../input/vector';
import { coordinate } from '../penalties/coordinate';

/**
 * A violation that the certificate allows could lower the loss by this share of the null model's over a long enough
 * move. The penalty rules that move out if it would cost the second share.
 */
const HIDDEN_GAIN = 1e-4;
const SUFFICIENT_COST = 0.1;
/** A tolerance looser than this is the user's choice, and no sign of bad conditioning. */
const USUAL_TOLERANCE = 1e-6;

const known = new WeakMap<Float64Array, { norms: Float64Array; column: Int32Array }>();

/** The column whose penalty is slightest beside its size. If the certificate sees that one, it sees them all. */
function leastResolved({ design: { norms }, slopes }: Problem, { factors }: Term): Int32Array {
  const cached = known.get(factors);
  if (cached?.norms === norms) return cached.column;
  let least = 0;
  for (let j = 1; j < slopes; j++)
    if (factors[j] > 0 && !(factors[least] > 0 && norms[j] * factors[least] <= norms[least] * factors[j]))
      least = j;
  const column = Int32Array.of(least);
  known.set(factors, { norms, column });
  return column;
}

/**
 * The term without the parts of a convex penalty that are too slight for the certificate to see, as at a tiny λ or on
 * an unstandardized column of huge values. Its optimum is a lower bound on the term's own. Nothing, if no part is.
 */
export function withoutNegligiblePenalty(
  problem: Problem,
  point: Point,
  term: Term,
  nullLoss: number,
): Term | undefined {
  if (!term.penalty.convex || !(term.lambda > 0 && nullLoss > 0)) return undefined;
  const negligible = (columns: Int32Array): Int32Array => {
    const allowances = new Float64Array(columns.length);
    problem.allowances(point, term, columns, allowances);
    return columns.filter((j, k) => {
      const move =
        (HIDDEN_GAIN * nullLoss * Math.max(1, problem.tolerance / USUAL_TOLERANCE)) / allowances[k];
      const cost =
        term.penalty.kind === 'block'
          ? term.lambda * term.factors[j] * move
          : coordinate.value(term as Term<SeparablePenalty>, j, move);
      return term.factors[j] > 0 && cost < SUFFICIENT_COST * nullLoss;
    });
  };
  if (negligible(leastResolved(problem, term)).length === 0 || negligible(point.indices).length === 0)
    return undefined;
  const factors = term.factors.slice();
  for (const j of negligible(indexRange(problem.slopes))) factors[j] = 0;
  return { ...term, factors };
}
