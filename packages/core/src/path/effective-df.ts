import type { Point } from '../contracts/design';
import type { RowOperator, SmoothLoss } from '../contracts/loss';
import type { SeparablePenalty, Term } from '../contracts/penalty';
import type { Problem, SmoothObjective } from '../contracts/problem';
import { SparsefitError } from '../errors';
import { Cholesky } from '../linalg/cholesky';
import { GramCache } from '../linalg/gram-cache';
import { QR } from '../linalg/qr';
import { coordinate } from '../penalties/coordinate';
import { redundantPlaces } from './relative-outputs';

const MAX_ORDER = 8000;

/** The coordinates that the data can move, and the ridge on each. */
export interface Movable {
  readonly columns: Int32Array;
  readonly ridges: Float64Array;
}

function shrinks({ objective }: Problem, { penalty }: Term): boolean {
  return penalty.kind !== 'block' && penalty.convex === true && objective !== undefined;
}

function isMovable(problem: Problem, term: Term, j: number, beta: number): boolean {
  return j < problem.slopes && beta !== 0 && beta !== term.lower[j] && beta !== term.upper[j];
}

/** How many coordinates the data can move, unless one has a ridge, so that the df is not a count. */
export function countMovable(problem: Problem, point: Point, term: Term): number | undefined {
  const { indices, values } = point;
  const mayShrink = shrinks(problem, term);
  let count = problem.design.columns - problem.slopes;
  for (let k = 0; k < indices.length; k++) {
    if (!isMovable(problem, term, indices[k], values[k])) continue;
    if (mayShrink && coordinate.secondDerivative(term as Term<SeparablePenalty>, indices[k], values[k]) > 0)
      return undefined;
    count++;
  }
  return problem.loss.reference === undefined ? count : findMovable(problem, point, term).columns.length;
}

/** Intercepts, and nonzero slopes that are not at a bound. Only a convex separable penalty counts as a ridge. */
export function findMovable(problem: Problem, point: Point, term: Term): Movable {
  const mayShrink = shrinks(problem, term);
  const columns: number[] = [];
  const ridges: number[] = [];
  for (let k = 0; k < point.indices.length; k++) {
    const j = point.indices[k];
    const beta = point.values[k];
    if (!isMovable(problem, term, j, beta)) continue;
    columns.push(j);
    ridges.push(mayShrink ? coordinate.secondDerivative(term as Term<SeparablePenalty>, j, beta) : 0);
  }
  for (let j = problem.slopes; j < problem.design.columns; j++) {
    columns.push(j);
    ridges.push(0);
  }
  if (problem.loss.reference === undefined)
    return { columns: new Int32Array(columns), ridges: new Float64Array(ridges) };
  const redundant = redundantPlaces(problem, columns, ridges);
  const counted = (_: number, place: number): boolean => !redundant.has(place);
  return {
    columns: new Int32Array(columns.filter(counted)),
    ridges: new Float64Array(ridges.filter(counted)),
  };
}

/** Σ weights[k]·(A⁻¹)ₖₖ */
function inverseDiagonalSum(factor: Cholesky, weights: Float64Array): number {
  const unit = new Float64Array(factor.size);
  let sum = 0;
  weights.forEach((weight, k) => {
    if (weight === 0) return;
    unit.fill(0)[k] = 1;
    factor.solveLower(unit);
    sum += weight * unit.reduce((squares, value) => squares + value * value, 0);
  });
  return sum;
}

/** tr[(H + R)⁻¹H] = order − tr[(H + R)⁻¹R] */
function byColumns(
  problem: Problem,
  { columns, ridges }: Movable,
  curvature: Float64Array,
  exact: RowOperator | undefined,
): number {
  const gram = new GramCache(problem.workspace, problem.design);
  const factor = new Cholesky(problem.workspace);
  const positions = columns.map((_, k) => k);
  gram.reset(curvature, exact);
  gram.append(columns);
  const write = (row: number, out: Float64Array): void => {
    gram.readRow(row, positions, out);
    out[row] += ridges[row];
  };
  factor.extend(columns.length, write, 1e-14);
  return columns.length - inverseDiagonalSum(factor, ridges);
}

/**
 * The same from the smaller side when there are more columns than rows. With B the weighted, ridged
 * columns over √ridge, less their projection on the unridged ones F: rank F + rows − tr(I + BBᵀ)⁻¹.
 */
function byRows(
  { design, workspace }: Problem,
  { columns, ridges }: Movable,
  curvature: Float64Array,
): number {
  const { rows } = design;
  const roots = curvature.map(Math.sqrt);
  const column = new Float64Array(rows);
  const read = (k: number): Float64Array => {
    design.readColumn(columns[k], column);
    for (let i = 0; i < rows; i++) column[i] *= roots[i];
    return column;
  };
  const unridged = new QR(workspace, rows);
  for (let k = 0; k < columns.length; k++) if (!(ridges[k] > 0)) unridged.append(read(k));

  const packed = (row: number): number => (row * (row + 1)) / 2;
  const outer = workspace.store([], packed(rows));
  const loaded = workspace.allocate(rows);
  for (let k = 0; k < columns.length; k++) {
    if (!(ridges[k] > 0)) continue;
    unridged.project(read(k));
    workspace.f64.set(column, loaded);
    for (let i = 0; i < rows; i++)
      workspace.kernels.axpy(column[i] / ridges[k], loaded, outer + packed(i), i + 1);
  }
  const factor = new Cholesky(workspace);
  const write = (row: number, out: Float64Array): void => {
    out.set(workspace.view(outer + packed(row), row + 1));
    out[row] += 1;
  };
  factor.extend(rows, write, 1e-16);
  return unridged.size + rows - inverseDiagonalSum(factor, column.fill(1));
}

/** The trace of the hat matrix of a ridged fit (Hastie, Tibshirani and Friedman 2009, §3.4.1). */
export function effectiveDf(problem: Problem, movable: Movable, point: Point): number {
  const curvature = (problem.objective as SmoothObjective).curvature(point);
  // The trace can be taken over the rows in place of the columns only when the Hessian is diagonal.
  const exact = (problem.loss as SmoothLoss).hessian?.(problem.predictor(point));
  const order = Math.min(exact ? Infinity : problem.design.rows, movable.columns.length);
  if (order > MAX_ORDER) {
    throw new SparsefitError(
      'too-large',
      `The df of this model needs a matrix of order ${order}, and the most is ${MAX_ORDER}. Use cross-validation in place of a criterion.`,
    );
  }
  return movable.columns.length === order
    ? byColumns(problem, movable, curvature, exact)
    : byRows(problem, movable, curvature);
}
