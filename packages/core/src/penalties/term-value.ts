import { BlockPoint } from '../certificate/block-violations';
import type { Point } from '../contracts/design';
import type { BlockPenalty, SeparablePenalty, Term } from '../contracts/penalty';
import type { Problem } from '../contracts/problem';
import { coordinate } from './coordinate';

/** Everything that a term adds to the loss at a point. */
export function penaltyValue(problem: Problem, point: Point, term: Term): number {
  const { indices, values } = point;
  if (term.penalty.kind !== 'block') {
    return coordinate.total(term as Term<SeparablePenalty>, indices, values);
  }
  let sum = 0;
  const at = new BlockPoint(problem, point, term as Term<BlockPenalty>);
  at.forEachUnit(at.withActive(), (unit) => {
    sum += at.load(term as Term<BlockPenalty>, unit, at.beta).value();
  });
  for (let k = 0; at.coupled && k < indices.length; k++) sum += 0.5 * values[k] * at.coupled[indices[k]];
  return sum;
}
