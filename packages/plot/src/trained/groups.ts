// Held-out rows, counted in groups for a figure or a table.
import type { HeldOutShape } from './shapes';

/** A survival curve keeps a step once it has fallen by this much, which is less than a pixel. */
const LEAST_STEP = 0.002;

export interface Curve {
  readonly name: string;
  readonly points: readonly (readonly [time: number, surviving: number])[];
}

/** The rows in at most `parts` groups of about equal size, by rising score. Tied rows stay together. */
function groupsOf(scores: Float64Array, parts: number): number[][] {
  const order = [...scores.keys()].sort((a, b) => scores[a] - scores[b]);
  const groups = Array.from({ length: parts }, (): number[] => []);
  let part = 0;
  for (const [place, row] of order.entries()) {
    if (scores[row] !== scores[order[place - 1]]) part = Math.floor((place * parts) / order.length);
    groups[part].push(row);
  }
  return groups.filter((rows) => rows.length > 0);
}

/** `[true class][predicted class]`, where a row with at least this probability is called positive. */
export function confusionAt({ y, weights, predicted }: HeldOutShape, threshold: number): number[][] {
  const table = [
    [0, 0],
    [0, 0],
  ];
  weights.forEach((weight, row) => {
    const called = Number(predicted[row] >= threshold);
    table[0][called] += weight * (1 - y[row]);
    table[1][called] += weight * y[row];
  });
  return table;
}

/** The mean probability and the observed share in each group. With several classes they are those of the likeliest. */
export function calibrationPoints({ y, weights, predicted }: HeldOutShape): [number, number][] {
  const { length } = weights;
  let [chances, outcomes] = [predicted, y];
  if (predicted.length > length) {
    const likeliest = weights.map((_, row) => {
      let best = 0;
      for (let k = 1; k * length < predicted.length; k++)
        if (predicted[k * length + row] > predicted[best * length + row]) best = k;
      return best;
    });
    chances = likeliest.map((k, row) => predicted[k * length + row]);
    outcomes = likeliest.map((k, row) => Number(k === y[row]));
  }
  // A share of fewer than about thirty rows is mostly noise.
  return groupsOf(chances, Math.max(2, Math.min(10, Math.floor(length / 30)))).map((rows) => {
    const total = rows.reduce((sum, row) => sum + weights[row], 0);
    const mean = (values: Float64Array): number =>
      rows.reduce((sum, row) => sum + weights[row] * values[row], 0) / total;
    return [mean(chances), mean(outcomes)];
  });
}

/** Kaplan and Meier (1958). A row is at risk after its entry, up to and including its time. */
function survivalOf({ y, weights, event, entry }: HeldOutShape, rows: readonly number[]): Curve['points'] {
  const changes = new Map<number, { events: number; net: number }>();
  const change = (time: number, events: number, net: number): void => {
    const old = changes.get(time) ?? { events: 0, net: 0 };
    changes.set(time, { events: old.events + events, net: old.net + net });
  };
  let [atRisk, surviving] = [0, 1];
  for (const row of rows) {
    if (entry) change(entry[row], 0, weights[row]);
    else atRisk += weights[row];
    change(y[row], weights[row] * (event?.[row] ?? 1), -weights[row]);
  }
  const steps = [...changes].sort(([a], [b]) => a - b);
  const points: [number, number][] = [[entry ? steps[0][0] : Math.min(0, steps[0][0]), 1]];
  for (const [k, [time, { events, net }]] of steps.entries()) {
    if (events > 0) surviving *= Math.max(0, 1 - events / atRisk);
    atRisk += net;
    if (points[points.length - 1][1] - surviving >= LEAST_STEP || k === steps.length - 1)
      points.push([time, surviving]);
  }
  return points;
}

const RISK_NAMES = [['All rows'], ['Lower risk', 'Higher risk'], ['Low risk', 'Middle risk', 'High risk']];

/** The survival of each third of the rows, by their predicted hazard. */
export function riskCurves(heldOut: HeldOutShape): Curve[] {
  const groups = groupsOf(heldOut.predicted, 3);
  return groups.map((rows, k) => ({
    name: RISK_NAMES[groups.length - 1][k],
    points: survivalOf(heldOut, rows),
  }));
}
