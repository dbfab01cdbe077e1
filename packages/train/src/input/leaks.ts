import { quote } from '@sparsefit/data/columns';
import { learnFrame } from '../features/frame';
import type { Input } from '../features/input';

/** A column gives the response away when it alone explains this share of the variance. */
const GIVES_AWAY = { number: 0.98, classes: 0.95 };
/** Fewer rows than this can line up by chance. */
const MIN_ROWS = 20;
const ROWS_PER_PIECE = 4;
const MAX_PIECES = 200;

/** The share of the responses' variance that a line or the means within `cells` explain, adjusted for their number. */
function explained(
  responses: readonly Float64Array[],
  cells: Int32Array,
  along: Float64Array,
  weights: Float64Array,
  rows: number,
): number {
  const count = cells.reduce((most, cell) => Math.max(most, cell), 0) + 1;
  let [total, left, parameters] = [0, 0, 0];
  for (const y of responses) {
    const mean = y.reduce((sum, value, i) => sum + weights[i] * value, 0);
    // For each cell: Σw, Σwt, Σwt², Σwy, Σwty and Σwy², for the place t along it.
    const sums = new Float64Array(6 * count);
    for (let i = 0; i < y.length; i++) {
      const [at, w, t, value] = [6 * cells[i], weights[i], along[i], y[i] - mean];
      sums[at] += w;
      sums[at + 1] += w * t;
      sums[at + 2] += w * t * t;
      sums[at + 3] += w * value;
      sums[at + 4] += w * t * value;
      sums[at + 5] += w * value * value;
    }
    parameters = 0;
    for (let at = 0; at < sums.length; at += 6) {
      const [w, t, tt, v, tv, vv] = sums.subarray(at, at + 6);
      if (w === 0) continue;
      const spread = tt - (t * t) / w;
      const sloped = spread > 1e-9 * w;
      parameters += sloped ? 2 : 1;
      total += vv;
      left += vv - (v * v) / w - (sloped ? (tv - (t * v) / w) ** 2 / spread : 0);
    }
  }
  return total > 0 && 3 * parameters <= 2 * rows
    ? 1 - (left / total) * ((rows - 1) / (rows - parameters))
    : 0;
}

/** Warns of each column from which the response can all but be read. `classes` is their number, if `y` holds their codes. */
export function leakWarnings(
  inputs: readonly Input[],
  y: Float64Array,
  classes: number | undefined,
  weights: Float64Array,
): string[] {
  const rows = weights.reduce((used, weight) => used + Math.sign(weight), 0);
  if (rows < MIN_ROWS) return [];
  const responses = classes
    ? Array.from({ length: classes === 2 ? 1 : classes }, (_, k) => y.map((code) => +(code === k)))
    : [y];
  return inputs.flatMap((input) => {
    const { places } = learnFrame(input, weights, Math.min(MAX_PIECES, Math.floor(rows / ROWS_PER_PIECE)));
    const share = places ? explained(responses, places.nodes, places.shares, weights, rows) : 0;
    if (share < GIVES_AWAY[classes ? 'classes' : 'number']) return [];
    return [
      `${quote(input.name)} all but gives the response away: alone it explains ${(100 * Math.min(1, share)).toFixed(1)}% of its variance. If it is known only after the response, or is made from it, leave it out with the option "drop".`,
    ];
  });
}
