import {
  type Data,
  type Engine,
  type FitOptions,
  type MultiOutputModel,
  type Path,
  type Problem,
  type SmoothLoss,
  SparsefitError,
} from '@sparsefit/core';
import { refuseData } from '../invalid-data';
import { factorHessian, freeCoordinates } from './coordinates';
import { refuseOption } from './options';

/** Standard errors move in proportion to the error of the fit, so it is solved far beyond the usual tolerance. */
const TOLERANCE = 1e-10;
/** The covariance takes the cube of the number of coefficients in time. */
const MAX_COEFFICIENTS = 2000;

/** The loss, if its coefficients have a table. */
export function tableLoss({ loss, family, design }: Problem, name: string, isCox: boolean): SmoothLoss {
  if (loss.kind !== 'smooth')
    refuseOption(
      `A coefficient table needs a smooth loss, and "${name}" has corners. Use a smoothed loss, or quantileInference for a quantile.`,
      'loss',
    );
  if (family.shiftInvariant && !isCox)
    refuseOption(`Loss "${name}" is no sum over rows, so it has no coefficient table.`, 'loss');
  if (design.columns > MAX_COEFFICIENTS)
    throw new SparsefitError(
      'too-large',
      `A coefficient table takes at most ${MAX_COEFFICIENTS} coefficients, and this model has ${design.columns}. Use fewer columns.`,
    );
  return loss;
}

/** The columns of x that are constant, or combinations of earlier ones. */
export function findAliased(problem: Problem, loss: SmoothLoss, isCox: boolean): Set<number> {
  const { weights, origin, features, slopes } = problem;
  // A Cox model also cannot see a column that is constant within each stratum.
  const operator = isCox ? loss.hessian?.(problem.predictor(origin)) : undefined;
  const { dependent } = factorHessian(problem, freeCoordinates(problem, new Set()), weights, operator);
  return new Set(dependent.filter((j) => j < slopes).map((j) => j % features));
}

/** The unpenalized fit with the aliased columns held at 0. It refuses one that is no finite minimum. */
export function fitTightly(
  engine: Engine,
  data: Data,
  options: FitOptions,
  { design, features, slopes, observed }: Problem,
  loss: SmoothLoss,
  aliased: ReadonlySet<number>,
): Path<MultiOutputModel> {
  const recedes = (sign: number): boolean =>
    loss.recedes?.(new Float64Array(design.rows).fill(sign), 0) === true;
  const oneClass = loss.outputs?.length === 1 && observed.y.every((value) => value === observed.y[0]);
  if (design.columns > slopes && (oneClass || recedes(1) || recedes(-1)))
    refuseData(
      `Every y is ${observed.y[0]}, so the intercept has no finite estimate and no standard errors exist.`,
    );
  const bound = (side: number): Float64Array =>
    Float64Array.from({ length: features }, (_, j) => (aliased.has(j) ? 0 : side * Infinity));
  const held = { ...options, ...(aliased.size > 0 && { lower: bound(-1), upper: bound(1) }) };
  let path = engine.fit(data, { ...held, tolerance: TOLERANCE });
  // Rounding may forbid so many digits, and the usual tolerance still gives the errors to about five.
  if (!path.converged && !path.model(0).details.divergent) path = engine.fit(data, held);
  const { divergent } = path.model(0).details;
  if (divergent?.length) {
    refuseData(
      `No standard errors exist, since the fit has no finite estimate for ${divergent.map((name) => `"${name}"`).join(', ')}, as when a column separates the classes or a level has no events. Drop or merge those columns, or use a penalty.`,
      { column: divergent[0] },
    );
  }
  if (!path.converged)
    throw new SparsefitError(
      'numerical-failure',
      `No standard errors are given, since the fit did not converge. ${path.warnings.join(' ')}`,
    );
  return path;
}
