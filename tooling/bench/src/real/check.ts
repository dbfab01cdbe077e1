import type { StatedModel } from '@sparsefit/testing';
import type { RealData } from './data';
import { derivatives, type RealLoss } from './derivatives';

interface Column {
  readonly values: Float64Array;
  readonly rows: ArrayLike<number>;
  readonly mean: number;
  readonly spread: number;
}

function columnsOf({ x }: RealData): Column[] {
  const everyRow = Int32Array.from({ length: x.rows }, (_, i) => i);
  return Array.from({ length: x.columns }, (_, j) => {
    const [from, to] =
      'rowIndex' in x ? [x.columnStart[j], x.columnStart[j + 1]] : [j * x.rows, (j + 1) * x.rows];
    const values = x.values.subarray(from, to);
    const mean = values.reduce((a, b) => a + b, 0) / x.rows;
    const squares = values.reduce(
      (sum, value) => sum + (value - mean) ** 2,
      (x.rows - values.length) * mean ** 2,
    );
    const rows = 'rowIndex' in x ? x.rowIndex.subarray(from, to) : everyRow;
    return { values, rows, mean, spread: Math.sqrt(squares / x.rows) };
  });
}

/** The largest violation of the elastic net's first-order conditions on standardized columns, dense or sparse. */
export function elasticNetCheck(
  data: RealData,
  loss: RealLoss,
  alpha: number,
): (model: StatedModel) => number {
  const columns = columnsOf(data);
  const count = data.y.length;
  return ({ lambda, intercept, coefficients }) => {
    const all = new Float64Array(1 + coefficients.length);
    all[0] = intercept;
    all.set(coefficients, 1);
    const height = columns.length + 1;
    const outputs = Array.from({ length: all.length / height }, (_, k) =>
      all.subarray(k * height, (k + 1) * height),
    );
    const predictors = outputs.map((output) => {
      const eta = new Float64Array(count).fill(output[0]);
      columns.forEach(({ values, rows }, j) => {
        const slope = output[j + 1];
        if (slope !== 0) for (let at = 0; at < values.length; at++) eta[rows[at]] += slope * values[at];
      });
      return eta;
    });
    let worst = 0;
    const byOutput = derivatives[loss](data, predictors);
    for (const scores of byOutput) worst = Math.max(worst, Math.abs(scores.reduce((a, b) => a + b)) / count);
    // The thresholds of an ordinal model share one vector of slopes.
    const bySlopes =
      loss === 'ordinal'
        ? [byOutput.reduce((sum, scores) => sum.map((value, i) => value + scores[i]))]
        : byOutput;
    for (const [k, scores] of bySlopes.entries()) {
      const total = scores.reduce((a, b) => a + b);
      columns.forEach(({ values, rows, mean, spread }, j) => {
        if (spread === 0) return;
        let product = -mean * total;
        for (let at = 0; at < values.length; at++) product += values[at] * scores[rows[at]];
        const slope = outputs[k][j + 1] * spread;
        const gradient = product / (count * spread) + (1 - alpha) * lambda * slope;
        const violation = Math.abs(gradient + alpha * lambda * Math.sign(slope));
        worst = Math.max(worst, slope === 0 ? violation - alpha * lambda : violation);
      });
    }
    return worst;
  };
}
