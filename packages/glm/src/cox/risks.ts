import type { Workspace } from '@sparsefit/core';
import { peaks, type Spans } from './spans';

/** While the predictor's range is below this, one scale serves every risk set, and squares stay in range. */
const NARROW = 200;

/** values ← weights·e^values */
export type Exponentiate = (values: Float64Array) => void;

/** It goes through the kernel where there is a workspace. */
export function exponentiator(weights: Float64Array, workspace?: Workspace): Exponentiate {
  if (!workspace) {
    return (values) => {
      for (let i = 0; i < values.length; i++) values[i] = weights[i] * Math.exp(values[i]);
    };
  }
  const even = weights.length + (weights.length % 2);
  const [weightsAt, valuesAt] = [workspace.store(weights, even), workspace.store([], even)];
  return (values) => {
    workspace.f64.set(values, valuesAt);
    workspace.kernels.exp(valuesAt, even, valuesAt);
    workspace.kernels.multiply(valuesAt, weightsAt, even, valuesAt);
    values.set(workspace.view(valuesAt, values.length));
  };
}

/**
 * The risks wᵢe^ηᵢ at one predictor, and sums of them over risk sets, each in one pass. Everything about a
 * span is in units of e^scale for that span, so no predictor is too wide.
 */
export class Risks {
  /** Each row's risk, in the units of its own span. */
  readonly ofRow: Float64Array;
  private readonly spans: Spans;
  private readonly exponentiate: Exponentiate;
  /** Converts from a span's units to those of each half. */
  private readonly factors: Float64Array;
  private readonly sums: Float64Array;
  /** Each span is the one before and one more time, as without late entry or strata, so running sums serve. */
  private readonly chained: boolean;
  private scales: Float64Array | undefined;
  private largest = 0;

  constructor(spans: Spans, exponentiate: Exponentiate) {
    this.exponentiate = exponentiate;
    this.spans = spans;
    this.ofRow = new Float64Array(spans.ofRow.length);
    this.factors = new Float64Array(spans.halves.length).fill(1);
    this.sums = new Float64Array(spans.count + 1);
    const { leaves, halves } = spans;
    const link = (k: number): number => (k & 1 ? (k + 1) >> 1 : k === 0 ? 0 : leaves + (k >> 1) - 1);
    this.chained = halves.length === 2 * (leaves - 1) && halves.every((half, k) => half === link(k));
  }

  moveTo(predictor: Float64Array): void {
    const { spans, ofRow, factors } = this;
    let least = Infinity;
    let largest = -Infinity;
    for (let i = 0; i < predictor.length; i++) {
      if (predictor[i] < least) least = predictor[i];
      if (predictor[i] > largest) largest = predictor[i];
    }
    this.largest = largest;
    const scales = largest - least < NARROW ? undefined : peaks(spans, predictor);
    if (scales) {
      for (let k = 0; k < factors.length; k++)
        factors[k] = Math.exp(scales[spans.leaves + (k >> 1)] - scales[spans.halves[k]]);
    } else if (this.scales) factors.fill(1);
    this.scales = scales;
    if (scales) for (let i = 0; i < ofRow.length; i++) ofRow[i] = predictor[i] - scales[spans.ofRow[i]];
    else for (let i = 0; i < ofRow.length; i++) ofRow[i] = predictor[i] - largest;
    this.exponentiate(ofRow);
  }

  /** The logarithm of a span's unit. Event time t is span t. */
  scale(span: number): number {
    return this.scales ? this.scales[span] : this.largest;
  }

  /** A row's risk in the units of a time at which it is at risk. */
  atTime(row: number, time: number): number {
    const { scales, ofRow, spans } = this;
    return scales ? ofRow[row] * Math.exp(scales[spans.ofRow[row]] - scales[time]) : ofRow[row];
  }

  /** For each time, Σ riskᵢ·vectorᵢ over its risk set, or Σ riskᵢ. The result is good until the next sum. */
  overRows(vector?: Float64Array): Float64Array {
    const { sums, ofRow, factors } = this;
    const { leaves, halves, ofRow: spanOf } = this.spans;
    sums.fill(0);
    if (vector) for (let i = 0; i < ofRow.length; i++) sums[spanOf[i]] += ofRow[i] * vector[i];
    else for (let i = 0; i < ofRow.length; i++) sums[spanOf[i]] += ofRow[i];
    if (this.chained && !this.scales) {
      let sum = 0;
      for (let t = leaves - 1; t > 0; t--) {
        sum += sums[leaves + t - 1];
        sums[t] += sum;
      }
      sums[0] += sum;
      return sums;
    }
    for (let k = halves.length - 2; k >= 0; k -= 2) {
      const sum = sums[leaves + (k >> 1)];
      sums[halves[k]] += factors[k] * sum;
      sums[halves[k + 1]] += factors[k + 1] * sum;
    }
    return sums;
  }

  /** The transpose: outᵢ = riskᵢ·Σ valuesₜ over the times at which row i is at risk. */
  overTimes(values: Float64Array, out: Float64Array): void {
    const { sums, ofRow, factors } = this;
    const { leaves, halves, ofRow: spanOf, count } = this.spans;
    sums.set(values);
    sums[count] = 0;
    if (this.chained && !this.scales) {
      for (let t = 1, sum = values[0]; t < leaves; t++) {
        sum += values[t];
        sums[leaves + t - 1] = sum;
      }
    } else {
      for (let k = 0; k < halves.length; k += 2)
        sums[leaves + (k >> 1)] = factors[k] * sums[halves[k]] + factors[k + 1] * sums[halves[k + 1]];
    }
    for (let i = 0; i < ofRow.length; i++) out[i] = ofRow[i] * sums[spanOf[i]];
  }
}
