import { Cholesky, type Problem, type SmoothLoss, SparsefitError } from '@sparsefit/core';
import { DEPENDENT_SQUARE, KNOT_ROUNDING } from '@sparsefit/core/numerics';
import { Coordinates, type Rule } from './coordinates';
import { GramSystem } from './gram-system';
import { NextEvent } from './next-event';
import { RowSystem } from './row-system';
import type { System } from './system';

function chooseSystem(problem: Problem): System {
  const { columns, entriesPerColumn } = problem.design;
  const narrow = columns <= Math.min(entriesPerColumn, 1000);
  return narrow || problem.objective?.fullGram ? new GramSystem(problem) : new RowSystem(problem);
}

/**
 * Follows a piecewise-linear least-squares path from the null model to λ = 0. On each segment the moving
 * coordinates A go along d = (G_AA + ridge)⁻¹·slope_A, which lowers their correlations in step with λ.
 *
 * After `restart`, call `settle` at each knot and then `advance` to the next.
 */
export class Homotopy {
  lambda = 0;
  readonly coordinates: Coordinates;
  readonly system: System;
  /** The most changes to the moving set on one path. */
  readonly maxSteps: number;
  /** The columns that ought to move, but that rounding cannot tell from the span of the moving ones. */
  readonly barred: number[] = [];
  private readonly problem: Problem;
  private readonly factor: Cholesky;
  private readonly next: NextEvent;
  private readonly direction: Float64Array;
  private readonly row: Float64Array;
  private readonly ridged: boolean;
  private mostMembers = 0;
  private steps = 0;
  private noise = 0;
  private endNoise = 0;
  /** The coordinate that started last, if nothing has changed since. */
  private newcomer = -1;

  constructor(problem: Problem, rule: Rule, maxSteps?: number) {
    const { rows, columns } = problem.design;
    this.problem = problem;
    this.coordinates = new Coordinates(problem, rule);
    this.system = chooseSystem(problem);
    this.factor = new Cholesky(problem.workspace);
    this.next = new NextEvent(this.coordinates, this.system);
    this.direction = new Float64Array(columns);
    this.row = new Float64Array(columns);
    this.ridged = this.coordinates.ridges.some((ridge) => ridge > 0);
    this.maxSteps = maxSteps ?? 1000 + 100 * Math.min(rows, columns) + 4 * columns;
  }

  /** Goes to the null model at its least λ, on all rows or without one. Returns the members there. */
  restart(without?: number): number[] {
    const { coordinates, problem } = this;
    const { rows, columns } = problem.design;
    this.mostMembers = this.ridged ? columns : rows - (without === undefined ? 0 : 1);
    this.barred.length = 0;
    this.newcomer = -1;
    this.factor.clear();
    this.system.restart(without);
    coordinates.reset();
    this.fitFreeColumns();
    const members = Array.from(coordinates.members.subarray(0, coordinates.count));
    this.steps = 0;
    this.begin(problem.term.factors);
    return members;
  }

  /** Resolves the ties at this knot, and finds the next. Returns false at the cap on steps. */
  settle(limit: number = this.maxSteps): boolean {
    const { next } = this;
    while (this.lambda > 0) {
      if (this.steps > limit) return false;
      this.aim();
      do next.find(this.lambda, this.direction, this.noise, this.endNoise);
      while (next.column >= 0 && next.position < 0 && !this.admit(next.column));
      if (next.length > 0) break;
      this.change();
    }
    return true;
  }

  advance(): void {
    const { next } = this;
    this.system.move(next.length);
    this.coordinates.move(next.length, this.direction, this.noise / 16);
    this.lambda = next.lambda;
    this.newcomer = -1;
    if (next.column >= 0) this.change();
  }

  /** Least squares on the unpenalized columns. Those with bounds get there along a path of their own. */
  private fitFreeColumns(): void {
    const { coordinates, system, direction } = this;
    const { lower, upper, factors } = this.problem.term;
    const { members, free, spreads } = coordinates;
    const bounded = free.filter((j) => lower[j] > -Infinity || upper[j] < Infinity);
    for (const j of free) {
      if (lower[j] > -Infinity || upper[j] < Infinity || !this.extend(j, DEPENDENT_SQUARE.invert)) continue;
      coordinates.release(j, 0);
      coordinates.count++;
    }
    system.estimates?.refine(members.subarray(0, coordinates.count));
    for (let k = 0; k < coordinates.count; k++) direction[k] = system.correlations[members[k]];
    this.factor.solve(direction);
    system.aim(members, coordinates.count, direction);
    system.move(1);
    coordinates.move(1, direction, 0);
    if (bounded.length === 0) return;

    const alone = factors.map((factor) => (factor > 0 ? Infinity : 0));
    for (const j of bounded) alone[j] = spreads[j];
    this.steps = 0;
    this.begin(alone);
    while (this.lambda > 0) {
      this.settleFully();
      this.advance();
    }
  }

  /** Starts above every correlation, where nothing moves, and comes down to the first event. */
  private begin(factors: Float64Array): void {
    const { correlations, estimates } = this.system;
    const { beta, ridges } = this.coordinates;
    this.coordinates.weigh(factors);
    this.barred.length = 0;
    this.lambda = 0;
    for (let j = 0; j < factors.length; j++) {
      const size = Math.abs(correlations[j] - ridges[j] * beta[j]) + (estimates?.correlationErrors[j] ?? 0);
      if (factors[j] > 0) this.lambda = Math.max(this.lambda, (4 * size) / factors[j]);
    }
    if (this.lambda === 0) return;
    this.settleFully();
    this.advance();
  }

  private settleFully(): void {
    if (this.settle(1000 + 100 * this.coordinates.free.length)) return;
    throw new SparsefitError(
      'numerical-failure',
      'The unpenalized columns are too near collinear to fit within their bounds. Drop or penalize some.',
    );
  }

  private aim(): void {
    const { direction, problem } = this;
    const { members, count, slope, spreads } = this.coordinates;
    for (let k = 0; k < count; k++) direction[k] = slope[members[k]];
    this.factor.solve(direction);
    this.system.aim(members, count, direction);
    const size = ((problem.loss as SmoothLoss).gradientScale ?? 0) + this.coordinates.size;
    let speed = 0;
    for (let k = 0; k < count; k++) speed += spreads[members[k]] * Math.abs(direction[k]);
    this.noise = KNOT_ROUNDING * size;
    this.endNoise = KNOT_ROUNDING * (size + this.lambda * speed);
  }

  /** Adds a column to the factor, ahead of its start, unless it depends on the members. */
  private extend(column: number, tolerance: number): boolean {
    const { row } = this;
    const { members, count, ridges, spreads } = this.coordinates;
    if (count >= this.mostMembers) return false;
    members[count] = column;
    this.system.gramRow(members, count + 1, row);
    row[count] += ridges[column];
    // Without one of its rows a column may be nothing but rounding, which is independent of everything.
    if (!(row[count] > 1e-14 * spreads[column] ** 2)) return false;
    return this.factor.append(row, tolerance);
  }

  private admit(column: number): boolean {
    if (this.extend(column, DEPENDENT_SQUARE.exactPath)) return true;
    this.bar(column);
    return false;
  }

  private bar(column: number): void {
    this.coordinates.hold(column);
    this.barred.push(column);
  }

  private change(): void {
    const { coordinates, barred } = this;
    const { column, position, way } = this.next;
    this.steps++;
    if (position < 0) {
      coordinates.release(column, way);
      coordinates.count++;
      this.newcomer = column;
      return;
    }
    coordinates.beta[column] = way > 0 ? coordinates.high[column] : coordinates.low[column];
    coordinates.members.copyWithin(position, position + 1, coordinates.count--);
    this.factor.remove(position);
    if (column === this.newcomer) {
      // In exact arithmetic a column that enters alone takes the sign of its correlation.
      this.bar(column);
    } else {
      coordinates.rest(column);
      // A column has left, so those that were barred as dependent on the active ones may enter again.
      while (barred.length > 0) coordinates.rest(barred.pop() as number);
    }
    this.newcomer = -1;
  }
}
