import type { Point } from '../contracts/design';
import type { BlockPenalty, Term } from '../contracts/penalty';
import type { CandidateFilter, Problem, SmoothObjective } from '../contracts/problem';
import { BlockCursor } from '../penalties/block-cursor';
import { denseValues } from '../problem/point';
import type { Violations } from './violations';

const cursors = new WeakMap<readonly Int32Array[], BlockCursor>();

/** The certificate's own cursor, which no solver can disturb. */
function cursorOf({ blocks }: BlockPenalty, columns: number): BlockCursor {
  let cursor = cursors.get(blocks);
  if (cursor?.owners.length !== columns) cursor = new BlockCursor(blocks, columns);
  cursors.set(blocks, cursor);
  return cursor;
}

/** A point under a block term, whose units are tested one at a time against a gradient of the loss. */
export class BlockPoint {
  readonly cursor: BlockCursor;
  readonly beta: Float64Array;
  /** Qβ, for a penalty with a quadratic part. */
  readonly coupled: Float64Array | undefined;
  private readonly problem: Problem;
  /** Whether each unit has a member that is not 0. */
  private readonly active: Uint8Array;

  constructor(problem: Problem, point: Point, term: Term<BlockPenalty>) {
    const { columns } = problem.design;
    this.problem = problem;
    this.cursor = cursorOf(term.penalty, columns);
    this.beta = denseValues(point, columns);
    this.active = new Uint8Array(this.cursor.units.length);
    const quadratic = term.lambda > 0 ? term.penalty.quadratic : undefined;
    const coupled = quadratic && new Float64Array(columns);
    for (let k = 0; k < point.indices.length; k++) {
      this.active[this.cursor.owners[point.indices[k]]] = 1;
      if (!coupled) continue;
      const { indices, values } = quadratic(point.indices[k]);
      for (let s = 0; s < indices.length; s++) coupled[indices[s]] += values[s] * point.values[k];
    }
    this.coupled = coupled;
  }

  /** Turns the cursor to a unit. `gradient` has an entry for every coordinate. */
  load(term: Term<BlockPenalty>, unit: number, gradient: Float64Array): BlockCursor {
    const { cursor, beta, coupled } = this;
    cursor.select(term, unit);
    const { members, values, gradient: own } = cursor;
    for (let k = 0; k < members.length; k++) {
      const j = members[k];
      values[k] = beta[j];
      own[k] = coupled ? gradient[j] + coupled[j] : gradient[j];
    }
    return cursor;
  }

  /** Calls `visit` with each unit of a list of whole units' members. */
  forEachUnit(columns: Int32Array | undefined, visit: (unit: number) => void): void {
    const { units, owners } = this.cursor;
    if (!columns) for (let unit = 0; unit < units.length; unit++) visit(unit);
    else
      for (let at = 0; at < columns.length; at += units[owners[columns[at]]].length)
        visit(owners[columns[at]]);
  }

  /** Keeps the units at 0 that the estimates of the gradient cannot clear. */
  candidateFilter(term: Term<BlockPenalty>, estimates: Float64Array): CandidateFilter {
    const { norms } = this.problem.design;
    return (error, among) => {
      const candidates: number[] = [];
      this.forEachUnit(among, (unit) => {
        if (this.active[unit] || this.load(term, unit, estimates).dualNormBound(error, norms) <= 1) return;
        for (const j of this.cursor.members) candidates.push(j);
      });
      return new Int32Array(candidates);
    };
  }

  /** The members of the units that are not 0, and then `suspects`. */
  withActive(suspects: Int32Array = new Int32Array(0)): Int32Array {
    const listed: number[] = [];
    this.cursor.units.forEach((members, unit) => {
      if (this.active[unit]) for (let k = 0; k < members.length; k++) listed.push(members[k]);
    });
    const columns = new Int32Array(listed.length + suspects.length);
    columns.set(listed);
    columns.set(suspects, listed.length);
    return columns;
  }

  /** The λ of the convex tangent at each member of a unit that is not 0. */
  slopes(term: Term<BlockPenalty>): Float64Array {
    const slopes = new Float64Array(this.beta.length);
    this.forEachUnit(this.withActive(), (unit) => {
      const cursor = this.load(term, unit, this.beta);
      cursor.linearize();
      for (let k = 0; cursor.convex && k < cursor.members.length; k++)
        slopes[cursor.members[k]] = cursor.slopes[k];
    });
    return slopes;
  }

  /** Takes the loaded unit's step, at a curvature that bounds its own when the loss has the second derivative `curvature` in each row. */
  step(term: Term<BlockPenalty>, curvature: number): void {
    const { cursor, problem } = this;
    const { norms } = problem.design;
    const { penalty } = cursor;
    const metric = (penalty?.tangent ? penalty.tangent.penalty : penalty)?.metric;
    let trace = 0;
    for (const j of cursor.members) {
      trace += metric ? curvature : (curvature * norms[j] ** 2) / problem.observed.rows;
      const column = this.coupled && term.penalty.quadratic?.(j);
      if (column) trace += column.values[column.indices.indexOf(j)] ?? 0;
    }
    cursor.step(trace || curvature || 1);
  }
}

/** How far one proximal gradient step moves each unit that is not 0, and each that a scan cannot clear. */
export function blockViolations(
  problem: Problem,
  point: Point,
  term: Term<BlockPenalty>,
  curvature: number,
): Violations {
  const objective = problem.objective as SmoothObjective;
  const at = new BlockPoint(problem, point, term);
  const columns = at.withActive(
    objective.filterCandidates(point, at.candidateFilter(term, objective.estimates)),
  );
  const sizes = new Float64Array(columns.length);
  objective.gradient(point, columns, sizes);
  let place = 0;
  at.forEachUnit(columns, (unit) => {
    const { members, residual } = at.load(term, unit, objective.estimates);
    at.step(term, curvature);
    for (let k = 0; k < members.length; k++) {
      const j = members[k];
      const within = at.beta[j] >= term.lower[j] && at.beta[j] <= term.upper[j];
      sizes[place++] = within && !Number.isNaN(residual[k]) ? Math.abs(residual[k]) : Infinity;
    }
  });
  return { columns, sizes };
}
