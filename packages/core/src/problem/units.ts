import type { Point } from '../contracts/design';
import type { Loss } from '../contracts/loss';
import type { Penalty, Term } from '../contracts/penalty';
import type { Output } from '../contracts/results';
import type { Scaling } from '../design/scaling';
import type { ColumnOptions } from '../input/options';
import { emptyPoint, sparsePoint } from './point';

/** A model's numbers in the user's units. Slope j of output k has the index k·features + j. */
export interface Coefficients {
  readonly slopes: Point;
  readonly intercepts: Float64Array;
}

export interface Layout {
  readonly features: number;
  readonly outputs: number;
  readonly slopes: number;
  readonly reference?: Loss['reference'];
}

type Scales = Pick<Scaling, 'anchors' | 'means' | 'scales'>;

/** Converts between the user's units and the standardized coordinates. */
export class Units {
  readonly scaling: Scales;
  private readonly layout: Layout;
  private readonly options: ColumnOptions;
  /** What was taken out of each response. */
  private readonly locations: readonly number[];
  private bounded: boolean | undefined;

  constructor(scaling: Scales, layout: Layout, options: ColumnOptions, locations: readonly number[]) {
    this.scaling = scaling;
    this.layout = layout;
    this.options = options;
    this.locations = locations;
  }

  /** The same units, with some columns taken about other centres. */
  about(centres: ReadonlyMap<number, { readonly anchor: number; readonly mean: number }>): Units {
    const [anchors, means] = [this.scaling.anchors.slice(), this.scaling.means.slice()];
    for (const [j, { anchor, mean }] of centres) [anchors[j], means[j]] = [anchor, mean];
    return new Units(
      { anchors, means, scales: this.scaling.scales },
      this.layout,
      this.options,
      this.locations,
    );
  }

  /** Factors and bounds for every coordinate. Intercepts are free; a column of zeros is held as near 0 as it may be. */
  standardize(norms: Float64Array, penalty: Penalty): Pick<Term, 'factors' | 'lower' | 'upper'> {
    const { options, layout } = this;
    const { scales } = this.scaling;
    const factors = new Float64Array(norms.length);
    const lower = new Float64Array(norms.length).fill(-Infinity);
    const upper = new Float64Array(norms.length).fill(Infinity);
    const blocked = penalty.kind === 'block' ? new Uint8Array(norms.length) : undefined;
    if (penalty.kind === 'block' && blocked)
      for (const members of penalty.blocks) for (const j of members) blocked[j] = 1;
    const tied = penalty.kind === 'block' && penalty.tiesNeighbours;
    for (let j = 0; j < layout.slopes; j++) {
      const feature = j % layout.features;
      factors[j] = blocked?.[j] === 0 ? 0 : options.factors[feature];
      lower[j] = options.lower[feature] * scales[feature];
      upper[j] = options.upper[feature] * scales[feature];
      if (norms[j] === 0 && !(tied && factors[j] > 0))
        lower[j] = upper[j] = Math.min(Math.max(0, lower[j]), upper[j]);
    }
    const { reference, features, slopes } = layout;
    if (typeof reference === 'number') {
      for (const bound of [lower, upper]) {
        bound.fill(0, reference * features, (reference + 1) * features);
        bound.fill(0, slopes + reference, slopes + reference + 1);
      }
    }
    return { factors, lower, upper };
  }

  /** The point of a model in the user's units, moved within the term's bounds. */
  standardizePoint(outputs: readonly Omit<Output, 'label'>[], { lower, upper }: Term): Point {
    const { features, slopes } = this.layout;
    const { anchors, means, scales } = this.scaling;
    const values = new Float64Array(lower.length);
    outputs.forEach(({ intercept, coefficients }, output) => {
      let level = intercept - this.locations[output % this.locations.length];
      for (let feature = 0; feature < features; feature++) {
        const j = (output * features + feature) % slopes;
        values[j] = Math.min(Math.max(coefficients[feature] * scales[feature], lower[j]), upper[j]);
        level += coefficients[feature] * (anchors[feature] + means[feature]);
      }
      if (values.length > slopes) values[slopes + output] = level;
    });
    return sparsePoint(values);
  }

  /** `level` is the fitted level of a loss that has no intercept of its own, or nothing to report 0. */
  restore(point: Point, level: number | undefined): Coefficients {
    const { features, outputs, slopes } = this.layout;
    const { anchors, means, scales } = this.scaling;
    const intercepts = new Float64Array(outputs);
    const { lower, upper } = this.options;
    this.bounded ??= lower.some(Number.isFinite) || upper.some(Number.isFinite);
    const { bounded } = this;
    const { indices, values } = point;
    const restored = emptyPoint(indices.length);
    let count = 0;
    let shared = 0;
    for (let k = 0; k < indices.length; k++) {
      const j = indices[k];
      if (j >= slopes) {
        intercepts[j - slopes] += values[k];
        continue;
      }
      const feature = j < features ? j : j % features;
      const scale = scales[feature];
      // A coefficient at a bound comes back as that bound exactly.
      const atLower = bounded && values[k] === lower[feature] * scale;
      const value = atLower
        ? lower[feature]
        : bounded && values[k] === upper[feature] * scale
          ? upper[feature]
          : values[k] / scale;
      if (value === 0) continue;
      restored.indices[count] = j;
      restored.values[count++] = value;
      const shift = value * (anchors[feature] + means[feature]);
      if (slopes > features) intercepts[(j - feature) / features] -= shift;
      else shared += shift;
    }
    for (let output = 0; output < outputs; output++) {
      const location = this.locations[output % this.locations.length];
      intercepts[output] = level === undefined ? 0 : intercepts[output] - shared + level + location;
    }
    if (this.layout.reference === 'centred') {
      const mean = intercepts.reduce((a, b) => a + b) / outputs;
      for (let output = 0; output < outputs; output++) intercepts[output] -= mean;
    }
    return {
      slopes: { indices: restored.indices.subarray(0, count), values: restored.values.subarray(0, count) },
      intercepts,
    };
  }
}
