import { type DenseRows, type Engine, type PathDetails, SparsefitError } from '@sparsefit/core';
import { mean } from '@sparsefit/core/numerics';
import { columnsOf, type Dense, joinColumns, namesOf, weighedRows } from '../input';
import { pick, rootMeanSquare } from '../sample';
import { type SplineBasis, splineBasis, splineColumns } from './splines';

export const MIN_SIZE = 3;
const MAX_SEARCHED = 15;

/** The columns of an additive model: the linear ones, then the basis of each curve. */
export interface Layout {
  readonly linear: readonly number[];
  readonly curves: readonly (SplineBasis & { readonly column: number })[];
}

export function expand({ linear, curves }: Layout, x: Dense): Float64Array[] {
  const columns = columnsOf(x);
  return [
    ...linear.map((j) => columns[j]),
    ...curves.flatMap((curve) => splineColumns(curve, columns[curve.column])),
  ];
}

export function sizesOf({ curves }: Layout): number[] {
  return curves.map(({ centres }) => centres.length);
}

export function splineCount(layout: Layout): number {
  return sizesOf(layout).reduce((a, b) => a + b, 0);
}

export function expandedNames({ linear, curves }: Layout, names: readonly string[]): string[] {
  return [
    ...linear.map((j) => names[j]),
    ...curves.flatMap(({ column, centres }) => centres.map((_, k) => `spline(${names[column]})${k + 1}`)),
  ];
}

/** The column of x behind each column of the model. */
export function inputsOf({ linear, curves }: Layout): number[] {
  return [...linear, ...curves.flatMap(({ column, centres }) => centres.map(() => column))];
}

/** What a layout is learnt from. */
export interface Ground {
  readonly engine: Engine;
  readonly rows: DenseRows;
  readonly tau: number;
  readonly smooth: readonly number[];
  readonly ignored: readonly number[];
  /** Rows of weight 0 are incomplete and not left out: they place knots, centre curves and count in n. */
  readonly allRows: boolean;
  /** How much the weights widen the variance, and so multiply the charge of a criterion. Default 1. */
  readonly designEffect?: number;
  /** Whether the charge is multiplied by the κ that the loss estimates. */
  readonly dispersion: 'estimated' | 'none';
}

/** What multiplies the charge of a criterion, given the details of a quantile fit to the ground's rows. */
export function chargeFactor({ rows, designEffect, dispersion }: Ground, details: PathDetails): number {
  if (dispersion === 'none' || details.dispersion === undefined) return designEffect ?? 1;
  if (designEffect === undefined || !rows.weights) return details.dispersion;
  // κ includes the design effect of the rows with positive weight. That is divided out, and the one of all rows is
  // used.
  const weights = pick(rows.weights, weighedRows(rows));
  return details.dispersion * designEffect * (mean(weights) / rootMeanSquare(weights)) ** 2;
}

export function countedRows({ rows, allRows }: Ground): number[] {
  return allRows ? [...rows.y.keys()] : weighedRows(rows);
}

function linearColumns({ rows, smooth, ignored }: Ground): number[] {
  return Array.from({ length: rows.x.columns }, (_, j) => j).filter(
    (j) => !smooth.includes(j) && !ignored.includes(j),
  );
}

export function layoutOf(ground: Ground, sizes: readonly number[], linear = linearColumns(ground)): Layout {
  const columns = columnsOf(ground.rows.x);
  const counted = countedRows(ground);
  const curves = ground.smooth.map((column, k) => {
    const values = pick(columns[column], counted);
    const distinct = new Set(values).size;
    if (distinct > MIN_SIZE) return { column, ...splineBasis(values, sizes[k]) };
    throw new SparsefitError(
      'invalid-data',
      `A cubic curve needs 4 distinct values, but "${namesOf(ground.rows)[column]}" has ${distinct}. Leave it out of "smooth".`,
      { option: 'smooth' },
    );
  });
  return { linear, curves };
}

/** ln(loss) + df·charge/(2n). The floor lets the simplest of several perfect fits win. */
export function criterionScore(
  deviance: number,
  df: number,
  rows: number,
  charge: number,
  floor: number,
): number {
  return Math.log(Math.max(deviance / 2, floor, Number.MIN_VALUE)) + (df * charge) / (2 * rows);
}

/** A loss that is 0 but for rounding. */
export function lossFloor({ y, weights }: DenseRows): number {
  return 64 * Number.EPSILON * y.reduce((sum, value, i) => sum + Math.abs(value) * (weights?.[i] ?? 1), 0);
}

/**
 * The sizes from 3 to 15 of least QBIC (Sherwood 2014), one curve at a time until none changes. No model is
 * tried that has more coefficients than half of the rows, so wide data gets plain cubics.
 */
export function chooseSizes(ground: Ground, linear = linearColumns(ground)): number[] {
  const { engine, rows, tau, smooth } = ground;
  const [usable, counted] = [weighedRows(rows).length, countedRows(ground).length];
  const scores = new Map<string, number>();
  let factor: number | undefined;
  function score(sizes: number[]): number {
    const known = scores.get(sizes.join());
    if (known !== undefined) return known;
    const layout = layoutOf(ground, sizes, linear);
    const df = 1 + linear.length + splineCount(layout);
    if (df > usable / 2 || sizesOf(layout).join() !== sizes.join()) return Infinity;
    const data = {
      x: joinColumns(expand(layout, rows.x), rows.y.length),
      y: rows.y,
      weights: rows.weights,
      offset: rows.offset,
    };
    const path = engine.fit(data, { loss: { name: 'quantile', tau }, penalty: 'none' });
    // Scores compare only at one κ, so that of the first fit serves all.
    factor ??= chargeFactor(ground, path.details);
    const value = criterionScore(
      path.model(0).deviance,
      df,
      counted,
      factor * Math.log(counted),
      lossFloor(rows),
    );
    scores.set(sizes.join(), value);
    return value;
  }
  let best = smooth.map(() => MIN_SIZE);
  for (let before: number[] = []; before !== best; ) {
    before = best;
    for (const k of smooth.keys())
      for (let size = MIN_SIZE; size <= MAX_SEARCHED; size++)
        if (score(best.with(k, size)) < score(best)) best = best.with(k, size);
  }
  return best;
}
