import type { Point } from '../contracts/design';
import type { SeparablePenalty, Term } from '../contracts/penalty';
import type { SmoothObjective } from '../contracts/problem';
import { coordinate } from '../penalties/coordinate';
import { summarize } from './term-summary';

/** First-order violations. A coordinate that is not listed has none. */
export interface Violations {
  readonly columns: Int32Array;
  readonly sizes: Float64Array;
}

/** The gradient that each coordinate at 0 can bear without moving. A negative one makes the scan list it. */
export function writeThresholds(term: Term<SeparablePenalty>, out: Float64Array): void {
  const { commonFactor, exceptions } = summarize(term);
  const jumps = coordinate.jumps(term);
  const lambda = term.lambda * commonFactor;
  out.fill(jumps ? -1 : lambda > 0 ? term.penalty.derivative(0, lambda) : 0);
  for (let k = 0; k < exceptions.length; k++) {
    const j = exceptions[k];
    if (term.lower[j] === 0 && term.upper[j] === 0) out[j] = Infinity;
    else out[j] = jumps || term.lower[j] > 0 || term.upper[j] < 0 ? -1 : coordinate.slope(term, j, 0);
  }
}

/** The point's own coordinates, and then the others that a scan cannot clear. */
function withSuspects(
  objective: SmoothObjective,
  point: Point,
  term: Term<SeparablePenalty>,
  thresholds: Float64Array,
): Int32Array {
  const { indices } = point;
  if (indices.length === thresholds.length) return indices;
  writeThresholds(term, thresholds);
  for (let k = 0; k < indices.length; k++) thresholds[indices[k]] = Infinity;
  const suspects = objective.scan(point, thresholds);
  if (suspects.length === 0) return indices;
  const columns = new Int32Array(indices.length + suspects.length);
  columns.set(indices);
  columns.set(suspects, indices.length);
  return columns;
}

/** Checks the point's own coordinates, and the others that a scan cannot clear. `thresholds` is scratch, and holds the result. */
export function separableViolations(
  objective: SmoothObjective,
  point: Point,
  term: Term<SeparablePenalty>,
  thresholds: Float64Array,
): Violations {
  const { values } = point;
  const columns = withSuspects(objective, point, term, thresholds);
  // The scan has done with the thresholds.
  const sizes = thresholds.subarray(0, columns.length);
  objective.gradient(point, columns, sizes);
  if (!coordinate.jumps(term)) {
    coordinate.violations(term, columns, values, sizes, sizes);
    return { columns, sizes };
  }
  for (let k = 0; k < columns.length; k++) {
    const curvature = objective.proxCurvature(point, columns[k]);
    sizes[k] = coordinate.violation(term, columns[k], k < values.length ? values[k] : 0, sizes[k], curvature);
  }
  return { columns, sizes };
}
