import { coordinate, type Point } from '@sparsefit/core';
import { addMultiple } from '@sparsefit/core/numerics';
import type { SeparableTerm } from './model';
import { zeros } from './newton/vectors';
import type { WorkingSet } from './newton/working-set';

/** A column joins the working set when its forecast gradient reaches this share of its threshold. */
const ENTRY_SHARE = 0.985;

interface Visit {
  term: SeparableTerm;
  point: Point;
  readonly gradient: Float64Array;
}

/** The factors may differ: those of a one-step path follow the coefficients, and so move as smoothly. */
function onOnePath(a: SeparableTerm, b: SeparableTerm): boolean {
  return a.penalty === b.penalty && a.lower === b.lower && a.upper === b.upper && b.lambda < a.lambda;
}

/** Continues the last two solutions, and their gradients, in a straight line to the next λ. */
export class Forecast {
  private latest: Visit | undefined;
  private earlier: Visit | undefined;
  /** How far to go on, as a multiple of the last move. */
  private reach = 0;
  private runs: { readonly factors: Float64Array; readonly ends: Int32Array } | undefined;

  remember(term: SeparableTerm, point: Point, gradient: Float64Array): void {
    const storage = this.earlier?.gradient ?? new Float64Array(gradient.length);
    storage.set(gradient);
    this.earlier = this.latest;
    this.latest = { term, point, gradient: storage };
  }

  /** Aims at a term. Returns whether it continues the path from `start`; if not, nothing can be forecast. */
  aim(term: SeparableTerm, start: Point): boolean {
    const { latest, earlier } = this;
    if (
      !latest ||
      !earlier ||
      latest.point !== start ||
      !onOnePath(earlier.term, latest.term) ||
      !onOnePath(latest.term, term)
    )
      return false;
    this.reach = Math.min(2, (latest.term.lambda - term.lambda) / (earlier.term.lambda - latest.term.lambda));
    return true;
  }

  gradient(column: number): number {
    const now = (this.latest as Visit).gradient[column];
    return now + this.reach * (now - (this.earlier as Visit).gradient[column]);
  }

  /** The forecast values of a working set that holds the last solution. */
  values(set: WorkingSet): Float64Array {
    const { reach } = this;
    const { point } = this.earlier as Visit;
    const values = zeros(set.size);
    addMultiple(1 + reach, set.values, values);
    for (let k = 0; k < point.indices.length; k++) {
      const position = set.positions[point.indices[k]];
      if (position >= 0) values[position] -= reach * point.values[k];
    }
    return values;
  }

  /** The columns outside the set that look set to enter. */
  entrants(set: WorkingSet, term: SeparableTerm): number[] {
    const now = (this.latest as Visit).gradient;
    const before = (this.earlier as Visit).gradient;
    const { reach } = this;
    const { factors } = term;
    const entrants: number[] = [];
    if (factors !== this.runs?.factors) this.runs = { factors, ends: runEnds(factors) };
    for (let start = 0; start < now.length; ) {
      // Factors are mostly equal, so one threshold serves a whole run of columns.
      const end = this.runs.ends[start];
      const threshold = ENTRY_SHARE * coordinate.slope(term, start, 0);
      for (
        let j = nextAbove(now, before, reach, threshold, start, end);
        j < end;
        j = nextAbove(now, before, reach, threshold, j + 1, end)
      ) {
        if (set.positions[j] < 0 && (this.gradient(j) < 0 ? term.upper[j] > 0 : term.lower[j] < 0))
          entrants.push(j);
      }
      start = end;
    }
    return entrants;
  }
}

/** For each entry, where its run of equal values ends. */
function runEnds(values: Float64Array): Int32Array {
  const ends = new Int32Array(values.length);
  for (let j = values.length - 1; j >= 0; j--)
    ends[j] = j + 1 < values.length && values[j + 1] === values[j] ? ends[j + 1] : j + 1;
  return ends;
}

/** The first j from `start` whose forecast passes the threshold, or `end`. */
function nextAbove(
  now: Float64Array,
  before: Float64Array,
  reach: number,
  threshold: number,
  start: number,
  end: number,
): number {
  let j = start;
  while (j < end && !(Math.abs(now[j] + reach * (now[j] - before[j])) > threshold)) j++;
  return j;
}
