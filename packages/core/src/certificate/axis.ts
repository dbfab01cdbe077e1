/** A search ends once its bound is within this factor of the saving that it has found. */
const ACCURACY = 1.01;
/** A search that needs more samples of the loss than this ends with the bound that it has. */
const MAX_SAMPLES = 400;

/** The best move of one coordinate. */
export interface AxisMove {
  readonly value: number;
  /** What that move adds to the loss. */
  readonly lossChange: number;
  /** What it takes off the objective. */
  readonly saving: number;
  /** No move along the axis takes off more. */
  readonly bound: number;
}

/** Samples of a convex loss along one coordinate. They do not depend on λ, so each search adds to the last. */
export class Axis {
  private readonly lossAt: (value: number) => number;
  private readonly beta: number;
  private readonly rounding: number;
  private readonly values: number[];
  private readonly losses: number[];

  constructor(
    lossAt: (value: number) => number,
    beta: number,
    [lower, upper]: readonly [number, number],
    step: number,
    rounding: number,
  ) {
    this.lossAt = lossAt;
    this.beta = beta;
    this.rounding = rounding;
    const within = (value: number): number => Math.min(Math.max(value, lower), upper);
    const first = [Math.min(0, beta) - step, 0, beta, Math.max(0, beta) + step].map(within);
    const values = [...new Set(first)].sort((a, b) => a - b);
    const losses = values.map(lossAt);
    this.values = values;
    this.losses = losses;
    // Once the loss stops falling away from 0, neither it nor the penalty falls again.
    while (values[0] > lower && losses[0] < losses[1]) this.insert(0, within(3 * values[0]));
    for (let k = values.length - 1; values[k] < upper && losses[k] < losses[k - 1]; k++)
      this.insert(k + 1, within(3 * values[k]));
  }

  /**
   * The global minimum of the loss plus P, by branch and bound, for a P(t) − ½·ridge·t² that is concave on t > 0.
   * Between two samples the loss is above the secants on either side, and P is above its chord less ridge·width²/8.
   */
  search(penalty: (value: number) => number, ridge: number): AxisMove {
    const { values, losses, beta, rounding } = this;
    const loss = losses[values.indexOf(beta)];
    const paid = penalty(beta);
    // Beside 0 the chord starts from the top of any jump.
    const extra = (value: number): number => penalty(value || Number.MIN_VALUE) - paid;
    const extras = values.map(extra);
    for (let added = 0; ; added++) {
      let best = { value: beta, lossChange: 0, saving: 0 };
      let bound = 0;
      let split = 0;
      for (let k = 0; k < values.length; k++) {
        const lossChange = losses[k] - loss;
        const saving = (values[k] === 0 ? paid : -extras[k]) - lossChange;
        if (saving > best.saving) best = { value: values[k], lossChange, saving };
        // Neither the loss nor the penalty is ever negative.
        const most = k > 0 ? loss - Math.max(this.least(k, extras, ridge), -paid) : 0;
        if (most > bound) [bound, split] = [most, k];
      }
      if (bound <= Math.max(rounding, ACCURACY * best.saving) || added === MAX_SAMPLES)
        return { ...best, bound: Math.max(bound, best.saving) };
      this.insert(split, (values[split - 1] + values[split]) / 2);
      extras.splice(split, 0, extra(values[split]));
    }
  }

  /** A lower bound on the loss plus the extra penalty, from sample k − 1 to sample k. */
  private least(k: number, extras: readonly number[], ridge: number): number {
    const { values, losses } = this;
    const width = values[k] - values[k - 1];
    // How far the loss can fall over the interval from its end `near`, allowing for rounding in the secant.
    const fall = (near: number, far: number): number =>
      ((losses[far] - losses[near] + this.rounding / 8) * width) / Math.abs(values[far] - values[near]);
    // Each line is given by its two ends. Where there is no secant, the loss is still at least 0.
    const [a0, a1] = k > 1 ? [losses[k - 1], losses[k - 1] - fall(k - 1, k - 2)] : [0, 0];
    const [b0, b1] = k + 1 < values.length ? [losses[k] - fall(k, k + 1), losses[k]] : [0, 0];
    const at = (share: number): number =>
      Math.max(a0 + share * (a1 - a0), b1 + (1 - share) * (b0 - b1)) +
      ((1 - share) * extras[k - 1] + share * extras[k]);
    const crossing = (a0 - b0) / (a0 - b0 + b1 - a1);
    const inside = crossing > 0 && crossing < 1 ? at(crossing) : Infinity;
    return Math.min(at(0), at(1), inside) - (ridge * width * width) / 8;
  }

  private insert(place: number, value: number): void {
    this.values.splice(place, 0, value);
    this.losses.splice(place, 0, this.lossAt(value));
  }
}
