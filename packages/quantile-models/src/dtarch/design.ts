import { parameter, readOptions, SparsefitError, type Vector } from '@sparsefit/core';
import { LARGEST_VALUE } from '../input';
import { type Columns, combine, type Kernels } from '../least-squares';
import { historyOf, regimeOf, type Structure } from './model';

/** Dates as rows: the value, and in `lags[i − 1]` the value i steps before. */
export interface LagTable {
  readonly kernels: Kernels;
  readonly y: Float64Array;
  readonly lags: Columns;
}

export function readSeries(series: Vector, history: number, taker: string): Float64Array {
  const list = parameter.custom<Vector>({
    description: 'in order of time',
    expected: 'a list of numbers',
    accepts: (value) => Array.isArray(value) || ArrayBuffer.isView(value),
  });
  readOptions<{ series: Vector }>({ series: list }, { series }, taker);
  const faulty = Array.from(series).findIndex(
    (value) => typeof value !== 'number' || !(Math.abs(value) < LARGEST_VALUE),
  );
  if (faulty >= 0)
    throw new SparsefitError(
      'invalid-data',
      `The series at row ${faulty} (from 0) is ${String(series[faulty])}, but must be a finite number below 1e140 in size.`,
      { row: faulty },
    );
  if (series.length < history)
    throw new SparsefitError(
      'invalid-data',
      `The series has ${series.length} values, but ${taker} needs at least ${history} for these orders and delay.`,
    );
  return Float64Array.from(series);
}

export function lagTable(series: Float64Array, history: number, kernels: Kernels): LagTable {
  return {
    kernels,
    y: series.subarray(history),
    lags: Array.from({ length: history }, (_, i) => series.subarray(history - 1 - i, series.length - 1 - i)),
  };
}

function rounded(value: number, corner: number): number {
  return corner > 0 ? Math.sqrt(value * value + corner * corner) : Math.abs(value);
}

/** The stacked regressors X and Z of Jiang, Jiang and Song (2014), which are 0 outside each date's regime. */
export class DtarchDesign {
  readonly rows: number;
  readonly regimes: Int32Array;
  /** For each column of X and of Z, its regime and its lag. Lag 0 is the constant. */
  readonly meanTerms: readonly { regime: number; lag: number }[];
  readonly scaleTerms: readonly { regime: number; lag: number }[];
  /** X at each date, and then at each date before it that the scale looks back to. */
  readonly means: readonly Columns[];
  readonly kernels: Kernels;
  private readonly lags: Columns;

  constructor(structure: Structure, lags: Columns, rows: number, kernels?: Kernels) {
    this.kernels = kernels;
    const history = historyOf(structure);
    if (lags.length < history)
      throw new SparsefitError(
        'invalid-data',
        `These orders and delay need the ${history} values before each date as columns of x, but there are ${lags.length}.`,
      );
    const terms = (orders: readonly number[], first: number) =>
      orders.flatMap((order, regime) =>
        Array.from({ length: order + 1 - first }, (_, k) => ({ regime, lag: first + k })),
      );
    const regimesAt = (back: number): Int32Array =>
      Int32Array.from({ length: rows }, (_, t) => regimeOf(structure, (lag) => lags[back + lag - 1][t]));
    this.rows = rows;
    this.lags = lags;
    this.regimes = regimesAt(0);
    this.meanTerms = terms(structure.ar, structure.intercept ? 0 : 1);
    this.scaleTerms = terms(structure.arch, 0);
    this.means = Array.from({ length: Math.max(...structure.arch) + 1 }, (_, back) => {
      if (this.meanTerms.length === 0) return [];
      const regimes = regimesAt(back);
      return this.meanTerms.map(({ regime, lag }) =>
        this.within(regimes, regime, lag === 0 ? undefined : lags[back + lag - 1]),
      );
    });
  }

  /** ε(t − i) for i = 1, 2, … */
  laggedResiduals(alpha: Float64Array): Float64Array[] {
    return this.means
      .slice(1)
      .map((columns, i) => combine(columns, alpha, this.rows).map((centre, t) => this.lags[i][t] - centre));
  }

  /** Z, with √(ε² + corner²) for each |ε|. */
  scales(alpha: Float64Array, corner = 0): Float64Array[] {
    const sizes = this.laggedResiduals(alpha).map((column) => column.map((value) => rounded(value, corner)));
    return this.scaleTerms.map(({ regime, lag }) =>
      this.within(this.regimes, regime, lag === 0 ? undefined : sizes[lag - 1]),
    );
  }

  /** ∂h/∂α = −Σᵢ βᵢ·sgn ε(t − i)·X(t − i) */
  scaleGradient(alpha: Float64Array, beta: Float64Array, corner = 0): Float64Array[] {
    const signs = this.laggedResiduals(alpha).map((column) =>
      column.map((value) => value && value / rounded(value, corner)),
    );
    return this.meanTerms.map((_, j) => {
      const column = new Float64Array(this.rows);
      this.scaleTerms.forEach(({ regime, lag }, k) => {
        for (let t = 0; lag > 0 && t < this.rows; t++)
          if (this.regimes[t] === regime) column[t] -= beta[k] * signs[lag - 1][t] * this.means[lag][j][t];
      });
      return column;
    });
  }

  /** α's names, then β's. */
  names(): string[] {
    return [
      ...this.meanTerms.map(
        ({ regime, lag }) => `regime ${regime + 1}: ${lag === 0 ? 'intercept' : `ar ${lag}`}`,
      ),
      ...this.scaleTerms.map(
        ({ regime, lag }) => `regime ${regime + 1}: ${lag === 0 ? 'constant' : `arch ${lag}`}`,
      ),
    ];
  }

  private within(regimes: Int32Array, regime: number, values: Float64Array | undefined): Float64Array {
    const column = new Float64Array(this.rows);
    for (let t = 0; t < this.rows; t++) if (regimes[t] === regime) column[t] = values ? values[t] : 1;
    return column;
  }
}
