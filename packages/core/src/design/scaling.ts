import { SparsefitError } from '../errors';
import { LARGEST_VALUE } from '../input/data';

const LARGEST_SQUARE = LARGEST_VALUE ** 2;

export interface ScalingRule {
  readonly centre: boolean;
  readonly standardize: boolean;
}

/**
 * How columns map to the design: z = (x − anchor − mean)/scale. The anchor is one of the column's own
 * values, so subtracting it is exact for a constant column and for one shifted by 1e12.
 */
export class Scaling {
  readonly anchors: Float64Array;
  readonly means: Float64Array;
  readonly scales: Float64Array;
  private readonly rule: ScalingRule;

  constructor(columns: number, rule: ScalingRule) {
    this.anchors = new Float64Array(columns);
    this.means = new Float64Array(columns);
    this.scales = new Float64Array(columns);
    this.rule = rule;
  }

  /** Whether a variance is so small that it must be told from underflow by looking at the column. */
  static vanishes(variance: number): boolean {
    return variance * LARGEST_SQUARE < 1;
  }

  /** Takes a column's weighted moments about its anchor. `constant` is read only if the variance vanishes. */
  set(column: number, anchor: number, mean: number, variance: number, constant: boolean): void {
    const tiny = Scaling.vanishes(variance);
    if (tiny ? !constant : !(variance + anchor * anchor <= LARGEST_SQUARE)) {
      throw new SparsefitError(
        'invalid-data',
        `Column ${column} (from 0) of x ${tiny ? 'varies by less than 1e-140' : 'holds values above 1e140'}, which cannot be squared. Rescale it.`,
        { column },
      );
    }
    const { centre, standardize } = this.rule;
    this.anchors[column] = centre ? anchor : 0;
    this.means[column] = centre && !tiny ? mean : 0;
    // A constant column has no spread. Uncentred it is still a predictor, and its size stands in.
    const spread = tiny
      ? centre || Scaling.vanishes(anchor * anchor)
        ? 1
        : Math.abs(anchor)
      : Math.sqrt(variance);
    this.scales[column] = standardize ? spread : 1;
  }
}
