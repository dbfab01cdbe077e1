import { maxAbs, ROUNDING, sumAbs } from '@sparsefit/core/numerics';
import { CornerInverse } from './corner-inverse';
import type { Program, Vertex } from './program';

/** After this many pivots in a row that gain nothing, Bland's rule takes over, so that they cannot cycle. */
const MAX_STALLS = 200;
/** A rate below this share of the ray's size is taken for 0. */
const MIN_PIVOT = 1e-11;
/** The share by which a dual constraint may be passed in return for a larger pivot (Harris 1973). */
const LEEWAY = 1e-11;

/** What is infeasible: a constraint that is broken on one side, or a coefficient of the wrong sign. */
type Fault =
  { readonly row: number; readonly side: number } | { readonly row?: undefined; readonly place: number };

/** What stops the dual: a column whose product reaches its cost, or a tight row whose multiplier reaches 0. */
interface Stop {
  readonly index: number;
  readonly isColumn: boolean;
  readonly rate: number;
  readonly length: number;
}

/**
 * The dual simplex method on a basis of as many tight rows as nonzero coefficients (James, Radchenko and Lv 2009).
 * λ moves only the right-hand side, so each basis stays dual feasible and starts the next λ.
 */
export class DualSimplex {
  private readonly program: Program;
  private readonly inverse = new CornerInverse();
  private readonly support: number[] = [];
  private readonly signs: number[] = [];
  private readonly tight: number[] = [];
  private readonly sides: number[] = [];
  private age = 0;

  constructor(program: Program) {
    this.program = program;
  }

  solve(lambda: number, mostPivots: number): Vertex & { readonly pivots: number } {
    const { support, tight } = this;
    const { rows, costs } = this.program;
    for (let pivots = 0, stalls = 0; ; pivots++) {
      const { beta, fitted } = this.primal(lambda);
      const dual = this.solveDual(Float64Array.from(support, (j, k) => costs[j] * this.signs[k]));
      const products = rows.combine(tight, dual);
      const bland = stalls > MAX_STALLS;
      const fault = pivots < mostPivots ? this.findFault(lambda, beta, fitted, bland) : undefined;
      const stop = fault && this.findStop(fault, dual, products, bland);
      if (!fault || !stop) return { support: [...support], beta, tight: [...tight], dual, pivots };
      stalls = stop.length > 0 ? 0 : stalls + 1;
      this.pivot(fault, stop);
    }
  }

  /** The basic solution, after one round of refinement. */
  private primal(lambda: number): { beta: Float64Array; fitted: Float64Array } {
    const { columns, target, widths } = this.program;
    const { support, tight, sides, inverse } = this;
    const wanted = Float64Array.from(tight, (i, k) => target[i] - lambda * widths[i] * sides[k]);
    const beta = inverse.solve(wanted);
    const rough = columns.combine(support, beta);
    const correction = inverse.solve(wanted.map((value, k) => value - rough[tight[k]]));
    for (let k = 0; k < beta.length; k++) beta[k] += correction[k];
    return { beta, fitted: columns.combine(support, beta) };
  }

  /** The multipliers of the tight rows that give these products with the support, after one round of refinement. */
  private solveDual(wanted: Float64Array): Float64Array {
    const { inverse, support } = this;
    const dual = inverse.solveTransposed(wanted);
    const rough = this.program.rows.combine(this.tight, dual);
    const correction = inverse.solveTransposed(wanted.map((value, k) => value - rough[support[k]]));
    return dual.map((value, k) => value + correction[k]);
  }

  private findFault(
    lambda: number,
    beta: Float64Array,
    fitted: Float64Array,
    first: boolean,
  ): Fault | undefined {
    const { target, widths, costs } = this.program;
    const rounding = 8 * ROUNDING * (maxAbs(target) + sumAbs(beta));
    const tight = new Set(this.tight);
    let fault: Fault | undefined;
    let worst = 0;
    this.support.forEach((j, place) => {
      const excess = costs[j] > 0 ? (-this.signs[place] * beta[place]) / this.inverse.rowNorm(place) : 0;
      const priority = first ? 2 * (target.length + costs.length) - j : excess;
      if (excess > rounding / 64 && priority > worst) [fault, worst] = [{ place }, priority];
    });
    for (let row = 0; row < target.length; row++) {
      const residual = target[row] - fitted[row];
      const excess = Math.abs(residual) - lambda * widths[row];
      const priority = first ? target.length - row : excess;
      if (excess > rounding && priority > worst && !tight.has(row))
        [fault, worst] = [{ row, side: Math.sign(residual) }, priority];
    }
    return fault;
  }

  /** The ratio test along the dual ray that the fault opens. */
  private findStop(
    fault: Fault,
    dual: Float64Array,
    products: Float64Array,
    first: boolean,
  ): Stop | undefined {
    const { rows, costs, widths } = this.program;
    const { support, tight, sides } = this;
    const held = new Set(support);
    let ray: Float64Array;
    let rates: Float64Array;
    if (fault.row === undefined) {
      ray = this.solveDual(Float64Array.from(this.signs, (sign, k) => (k === fault.place ? -sign : 0)));
      rates = rows.combine(tight, ray);
      held.delete(support[fault.place]);
    } else {
      ray = this.solveDual(rows.pick(fault.row, support).map((value) => -fault.side * value));
      rates = rows.combine([...tight, fault.row], [...ray, fault.side]);
    }
    const least = MIN_PIVOT * (1 + sumAbs(ray));
    const stops: Stop[] = [];
    let limit = Infinity;
    const consider = (index: number, isColumn: boolean, rate: number, room: number, leeway: number): void => {
      const length = room <= leeway / 1e3 ? 0 : room / Math.abs(rate);
      if (length > limit) return;
      limit = Math.min(limit, length + leeway / Math.abs(rate));
      stops.push({ index, isColumn, rate, length });
    };
    const dualSize = maxAbs(dual);
    for (let j = 0; j < rates.length; j++) {
      if (Math.abs(rates[j]) > least && !held.has(j))
        consider(
          j,
          true,
          rates[j],
          costs[j] && costs[j] - Math.sign(rates[j]) * products[j],
          LEEWAY * costs[j],
        );
    }
    tight.forEach((i, k) => {
      if (widths[i] > 0 && sides[k] * ray[k] < -least)
        consider(k, false, ray[k], sides[k] * dual[k], ROUNDING * dualSize);
    });
    const order = ({ index, isColumn }: Stop): number => (isColumn ? index : rates.length + tight[index]);
    return stops
      .filter(({ length }) => length <= limit)
      .sort((a, b) => (first ? order(a) - order(b) : Math.abs(b.rate) - Math.abs(a.rate)))[0];
  }

  private pivot(fault: Fault, { index, isColumn, rate }: Stop): void {
    const { rows, columns } = this.program;
    const { support, signs, tight, sides, inverse } = this;
    if (fault.row === undefined && isColumn) {
      inverse.replaceColumn(fault.place, columns.pick(index, tight));
      [support[fault.place], signs[fault.place]] = [index, Math.sign(rate)];
    } else if (fault.row === undefined) {
      inverse.shrink(index, fault.place);
      for (const list of [support, signs]) list.splice(fault.place, 1);
      for (const list of [tight, sides]) list.splice(index, 1);
    } else if (isColumn) {
      inverse.grow(
        rows.pick(fault.row, support),
        columns.pick(index, tight),
        rows.pick(fault.row, [index])[0],
      );
      support.push(index);
      signs.push(Math.sign(rate));
      tight.push(fault.row);
      sides.push(fault.side);
    } else {
      inverse.replaceRow(index, rows.pick(fault.row, support));
      [tight[index], sides[index]] = [fault.row, fault.side];
    }
    if (++this.age < 50 + support.length) return;
    inverse.rebuild(support.map((j) => columns.pick(j, tight)));
    this.age = 0;
  }
}
