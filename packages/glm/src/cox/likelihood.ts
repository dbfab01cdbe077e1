import type { Observations, RowOperator, Workspace } from '@sparsefit/core';
import { type EventTimes, findEventTimes } from './event-times';
import { LogSum } from './log-sum';
import { type Exponentiate, exponentiator, Risks } from './risks';
import { buildSpans, peaks, type Spans } from './spans';

export type Ties = 'breslow' | 'efron';

/**
 * Minus the log partial likelihood, above its infimum. At a time with d events of weight W, let S be the
 * risk of the risk set and D that of the events. The time adds (W/d)·Σₖ ln[(S − fₖD)/(W − fₖW)] − Σ wᵢηᵢ,
 * for k < d, with fₖ = k/d for Efron (1977) and 0 for Breslow (1974).
 */
export class PartialLikelihood {
  readonly events: EventTimes;
  /** W at each time. */
  readonly eventWeights: Float64Array;
  private readonly weights: Float64Array;
  private readonly exponentiate: Exponentiate;
  private readonly efron: boolean;
  private readonly spans: Spans;
  private readonly risks: Risks;
  /** At the last predictor, for each time: S, D, and the step of the baseline hazard, (W/d)·Σₖ 1/(S − fₖD). */
  private readonly atRisk: Float64Array;
  private readonly failing: Float64Array;
  private readonly hazards: Float64Array;
  /** The part of that step which the events themselves are spared: (W/d)·Σₖ fₖ/(S − fₖD). */
  private readonly spared: Float64Array;

  constructor(observed: Observations, ties: Ties, workspace?: Workspace) {
    this.exponentiate = exponentiator(observed.weights, workspace);
    this.events = findEventTimes(observed);
    this.weights = observed.weights;
    this.efron = ties === 'efron';
    this.spans = buildSpans(this.events);
    this.risks = new Risks(this.spans, this.exponentiate);
    const { times, failed, failedStart } = this.events;
    this.eventWeights = times.map((_, t) => {
      let sum = 0;
      for (let k = failedStart[t]; k < failedStart[t + 1]; k++) sum += observed.weights[failed[k]];
      return sum;
    });
    this.atRisk = new Float64Array(times.length);
    this.failing = new Float64Array(times.length);
    this.hazards = new Float64Array(times.length);
    this.spared = new Float64Array(times.length);
  }

  /** Returns the value, and writes each row's expected weight of events, which bounds the Hessian as a diagonal. */
  expect(predictor: Float64Array, expected: Float64Array, risks: Risks = this.risks): number {
    const { weights, eventWeights, atRisk, failing, hazards, spared } = this;
    const { failed, failedStart } = this.events;
    risks.moveTo(predictor);
    atRisk.set(risks.overRows().subarray(0, atRisk.length));
    let value = 0;
    const logs = new LogSum();
    for (let t = 0; t < atRisk.length; t++) {
      const terms = this.terms(t);
      const share = eventWeights[t] / terms;
      failing[t] = hazards[t] = spared[t] = 0;
      for (let k = failedStart[t]; k < failedStart[t + 1]; k++) {
        value += weights[failed[k]] * (risks.scale(t) - predictor[failed[k]]);
        if (terms > 1) failing[t] += risks.atTime(failed[k], t);
      }
      for (let k = 0; k < terms; k++) {
        const fraction = k / terms;
        const left = atRisk[t] - fraction * failing[t];
        logs.add(share, left / (eventWeights[t] * (1 - fraction)));
        hazards[t] += share / left;
        spared[t] += (share * fraction) / left;
      }
    }
    risks.overTimes(hazards, expected);
    for (let t = 0; this.efron && t < spared.length; t++) {
      for (let k = failedStart[t]; spared[t] > 0 && k < failedStart[t + 1]; k++)
        expected[failed[k]] -= spared[t] * risks.atTime(failed[k], t);
    }
    return value + logs.total();
  }

  evaluate(predictor: Float64Array, gradient: Float64Array): number {
    const value = this.expect(predictor, gradient);
    const { failed } = this.events;
    for (let k = 0; k < failed.length; k++) gradient[failed[k]] -= this.weights[failed[k]];
    return value;
  }

  /** The logarithm of the baseline hazard's step at each time. */
  logHazards(predictor: Float64Array): Float64Array {
    this.expect(predictor, new Float64Array(predictor.length));
    return this.hazards.map((hazard, t) => Math.log(hazard) - this.risks.scale(t));
  }

  /** diag(expected) − Σₜ (W/d)·Σₖ ppᵀ, where p holds each row's share of S − fₖD. */
  hessian(predictor: Float64Array): RowOperator {
    const risks = new Risks(this.spans, this.exponentiate);
    const expected = new Float64Array(predictor.length);
    this.expect(predictor, expected, risks);
    const { failed, failedStart } = this.events;
    const [plain, mixed, own] = [0, 1, 2].map((power) => this.squaredHazards(power));
    const tied = Int32Array.from(plain.keys()).filter((t) => this.terms(t) > 1);
    const riskTerms = new Float64Array(plain.length);
    const returns = new Float64Array(plain.length);
    return (vector, out) => {
      const sums = risks.overRows(vector);
      for (let t = 0; t < riskTerms.length; t++) riskTerms[t] = plain[t] * sums[t];
      for (const t of tied) {
        let sum = 0;
        for (let k = failedStart[t]; k < failedStart[t + 1]; k++)
          sum += risks.atTime(failed[k], t) * vector[failed[k]];
        riskTerms[t] -= mixed[t] * sum;
        returns[t] = mixed[t] * sums[t] - own[t] * sum;
      }
      risks.overTimes(riskTerms, out);
      for (let i = 0; i < expected.length; i++) out[i] = expected[i] * vector[i] - out[i];
      for (const t of tied) {
        for (let k = failedStart[t]; k < failedStart[t + 1]; k++)
          out[failed[k]] += returns[t] * risks.atTime(failed[k], t);
      }
    };
  }

  /**
   * Returns a function that splits the gradient along a column into each row's part, which is minus its weighted score
   * residual (Lin and Wei 1989). With mₖ the column's mean over S − fₖD, the row gets its expected weight of events times
   * x − mₖ, less its own event's weight times x − m̄.
   */
  scoreResiduals(predictor: Float64Array): (column: Float64Array) => Float64Array {
    const { weights, eventWeights, atRisk, failing, risks } = this;
    const { failed, failedStart } = this.events;
    const gradient = new Float64Array(predictor.length);
    this.evaluate(predictor, gradient);
    return (column) => {
      const sums = risks.overRows(column);
      const scores = gradient.map((slope, i) => slope * column[i]);
      const centres = eventWeights.map((weight, t) => {
        const rows = failed.subarray(failedStart[t], failedStart[t + 1]);
        const own = rows.reduce((sum, row) => sum + risks.atTime(row, t) * column[row], 0);
        const terms = this.terms(t);
        let [average, centre, spared] = [0, 0, 0];
        for (let k = 0; k < terms; k++) {
          const left = atRisk[t] - (k / terms) * failing[t];
          const mean = (sums[t] - (k / terms) * own) / left;
          average += mean / terms;
          centre += (weight / terms / left) * mean;
          spared += (weight / terms / left) * mean * (k / terms);
        }
        for (const row of rows) scores[row] += weights[row] * average + spared * risks.atTime(row, t);
        return centre;
      });
      const centred = new Float64Array(scores.length);
      risks.overTimes(centres, centred);
      return scores.map((score, i) => score - centred[i]);
    };
  }

  /** Every event moves up at least as fast as its whole risk set, and some event gains: a monotone likelihood. */
  recedes(direction: Float64Array, slack: number): boolean {
    const { failed, to } = this.events;
    const highest = peaks(this.spans, direction);
    if (failed.some((row) => direction[row] < highest[to[row] - 1] - slack)) return false;
    const deepest = peaks(
      this.spans,
      direction.map((move) => -move),
    );
    return failed.some((row) => direction[row] + deepest[to[row] - 1] > Math.max(slack, 0.1));
  }

  /** How many distinct fₖ a time has. */
  private terms(time: number): number {
    const { failedStart } = this.events;
    return this.efron ? failedStart[time + 1] - failedStart[time] : 1;
  }

  /** (W/d)·Σₖ fₖ^power/(S − fₖD)² for each time, at the last predictor. */
  private squaredHazards(power: number): Float64Array {
    return this.eventWeights.map((weight, t) => {
      const terms = this.terms(t);
      let sum = 0;
      for (let k = 0; k < terms; k++) {
        const left = this.atRisk[t] - (k / terms) * this.failing[t];
        sum += ((weight / terms / left) * (k / terms) ** power) / left;
      }
      return sum;
    });
  }
}
