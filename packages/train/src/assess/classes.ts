import { sum } from '@sparsefit/core/numerics';
import type { Calibration, ClassFigures, ClassScores, RocPoint } from './figures';

const MAX_ROC_POINTS = 200;
/** A probability that has rounded to 0 counts as this one. */
const LEAST = 1e-15;
const MAX_NEWTON_STEPS = 50;

/** Rows with one probability, and the weights of the positives and negatives among them. */
interface Tie {
  readonly probability: number;
  positive: number;
  negative: number;
}

/** In order of falling probability. `y` is 1, 0, or a share. */
function ties(y: Float64Array, probabilities: Float64Array, weights: Float64Array): Tie[] {
  const groups: Tie[] = [];
  for (const i of Int32Array.from(y.keys()).sort((a, b) => probabilities[b] - probabilities[a])) {
    if (groups.at(-1)?.probability !== probabilities[i])
      groups.push({ probability: probabilities[i], positive: 0, negative: 0 });
    const group = groups[groups.length - 1];
    group.positive += weights[i] * y[i];
    group.negative += weights[i] * (1 - y[i]);
  }
  return groups;
}

/** The whole curve, or nothing if one class is absent. Tied rows move together, as one diagonal step. */
function rocOf(groups: readonly Tie[]): RocPoint[] | undefined {
  let [positives, negatives] = [0, 0];
  const passed = groups.map(({ positive, negative }) => {
    positives += positive;
    negatives += negative;
    return [positives, negatives];
  });
  if (!(positives > 0 && negatives > 0)) return undefined;
  const points = passed.map(([hits, alarms], k) => ({
    threshold: groups[k].probability,
    falsePositiveRate: alarms / negatives,
    truePositiveRate: hits / positives,
  }));
  return [{ falsePositiveRate: 0, truePositiveRate: 0 }, ...points];
}

function areaUnder(curve: readonly RocPoint[]): number {
  return curve
    .slice(1)
    .reduce(
      (area, point, k) =>
        area +
        ((point.falsePositiveRate - curve[k].falsePositiveRate) *
          (point.truePositiveRate + curve[k].truePositiveRate)) /
          2,
      0,
    );
}

/** Keeps a point wherever the curve has gone far enough, so that a steep start is kept too. */
function thinned(curve: readonly RocPoint[]): RocPoint[] {
  const stretch = ({ falsePositiveRate, truePositiveRate }: RocPoint): number =>
    Math.floor(((falsePositiveRate + truePositiveRate) * MAX_ROC_POINTS) / 2);
  return curve.filter(
    (point, k) => k === 0 || curve.length <= MAX_ROC_POINTS || stretch(point) > stretch(curve[k - 1]),
  );
}

/** Pools adjacent violators (Ayer and others 1955). */
function isotonic(groups: readonly Tie[]): Calibration['curve'] {
  const steps: { predicted: number; observed: number; weight: number }[] = [];
  for (const { probability, positive, negative } of groups.toReversed()) {
    let step = {
      predicted: probability,
      observed: positive / (positive + negative),
      weight: positive + negative,
    };
    for (let last = steps.at(-1); last && last.observed >= step.observed; last = steps.at(-1)) {
      const [own, weight] = [step, step.weight + last.weight];
      const before = steps.pop() as typeof step;
      const mean = (key: 'predicted' | 'observed'): number =>
        (own.weight * own[key] + before.weight * before[key]) / weight;
      step = { predicted: mean('predicted'), observed: mean('observed'), weight };
    }
    steps.push(step);
  }
  return steps;
}

/** Newton's method for the logistic fit a + b·η (Cox 1958), with b held at 1 unless `free`. Nothing if it has no finite answer. */
function recalibrate(groups: readonly Tie[], free: boolean): readonly [number, number] | undefined {
  const logOdds = groups.map(({ probability }) =>
    Math.log(Math.max(probability, LEAST) / Math.max(1 - probability, LEAST)),
  );
  let [a, b] = [0, free ? 0 : 1];
  for (let step = 0; step < MAX_NEWTON_STEPS; step++) {
    let [g0, g1, h00, h01, h11] = [0, 0, 0, 0, 0];
    groups.forEach(({ positive, negative }, k) => {
      const eta = logOdds[k];
      const chance = 1 / (1 + Math.exp(-a - b * eta));
      const [residual, curvature] = [
        positive * (1 - chance) - negative * chance,
        (positive + negative) * chance * (1 - chance),
      ];
      [g0, g1] = [g0 + residual, g1 + residual * eta];
      [h00, h01, h11] = [h00 + curvature, h01 + curvature * eta, h11 + curvature * eta * eta];
    });
    const determinant = h00 * h11 - h01 * h01;
    if (free && !(determinant > 1e-12 * h00 * h11)) return undefined;
    const [da, db] = free
      ? [(h11 * g0 - h01 * g1) / determinant, (h00 * g1 - h01 * g0) / determinant]
      : [Math.max(-2, Math.min(2, g0 / h00)), 0];
    [a, b] = [a + da, b + db];
    if (Math.abs(da) + Math.abs(db) < 1e-10 * (1 + Math.abs(b))) return [a, b];
  }
  return undefined;
}

function calibrationOf(groups: readonly Tie[]): Calibration {
  return {
    slope: recalibrate(groups, true)?.[1],
    intercept: recalibrate(groups, false)?.[0],
    curve: isotonic(groups),
  };
}

/** Each class's column of `probabilities`, and its share of each row. One block alone is the second of two classes. */
function byClass(
  y: Float64Array,
  probabilities: Float64Array,
): { shares: Float64Array; chances: Float64Array }[] {
  const { length } = y;
  const rest = (values: Float64Array): Float64Array => values.map((value) => 1 - value);
  if (probabilities.length === length)
    return [
      { shares: rest(y), chances: rest(probabilities) },
      { shares: y, chances: probabilities },
    ];
  return Array.from({ length: probabilities.length / length }, (_, k) => ({
    shares: y.map((code) => +(code === k)),
    chances: probabilities.subarray(k * length, (k + 1) * length),
  }));
}

/** The area under the ROC curve, averaged over the classes that occur. */
export function areaUnderCurve(
  y: Float64Array,
  probabilities: Float64Array,
  weights: Float64Array,
): number | undefined {
  const classes = byClass(y, probabilities);
  const curves = classes
    .slice(classes.length === 2 ? 1 : 0)
    .map(({ shares, chances }) => rocOf(ties(shares, chances, weights)));
  const areas = curves.flatMap((curve) => (curve ? [areaUnder(curve)] : []));
  return areas.length > 0 ? areas.reduce((a, b) => a + b) / areas.length : undefined;
}

/** `y` holds the codes of classes, or shares for two. `probabilities` has a block of rows for each class, or one for two. */
export function classFigures(
  y: Float64Array,
  probabilities: Float64Array,
  weights: Float64Array,
): ClassFigures {
  const classes = byClass(y, probabilities);
  const total = sum(weights);
  const confusion = classes.map(() => classes.map(() => 0));
  const [right, confidence] = [new Float64Array(y.length), new Float64Array(y.length)];
  let [logLoss, brier] = [0, 0];
  weights.forEach((weight, i) => {
    const likeliest = classes.reduce(
      (best, { chances }, k) => (chances[i] > classes[best].chances[i] ? k : best),
      0,
    );
    classes.forEach(({ shares, chances }, k) => {
      confusion[k][likeliest] += weight * shares[i];
      logLoss -= (weight * shares[i] * Math.log(Math.max(chances[i], LEAST))) / total;
      brier += (weight * (shares[i] - chances[i]) ** 2) / total;
    });
    [right[i], confidence[i]] = [classes[likeliest].shares[i], classes[likeliest].chances[i]];
  });
  const two = classes.length === 2;
  const groups = two
    ? ties(classes[1].shares, classes[1].chances, weights)
    : ties(right, confidence, weights);
  const roc = two ? rocOf(groups) : undefined;
  return {
    logLoss,
    brier: two ? brier / 2 : brier,
    accuracy: confusion.reduce((hits, row, k) => hits + row[k], 0) / total,
    auc: areaUnderCurve(y, probabilities, weights),
    confusion,
    roc: roc && thinned(roc),
    calibration: calibrationOf(groups),
  };
}

export function scoresOf({ logLoss, brier, accuracy, auc }: ClassFigures): ClassScores {
  return { logLoss, brier, accuracy, auc: auc === undefined ? undefined : 0.5 };
}
