import { createRandom } from '@sparsefit/core';
import type { ColumnMajor } from '@sparsefit/testing';

const ROWS = 1000;
const COLUMNS = 5000;
const CORRELATION = 0.7;
const EFFECTS = 40;

export const NEIGHBOURS = `AR(1) at ${CORRELATION}, ${EFFECTS} effects`;

/** AR(1) columns, with evenly spaced standard normal slopes. The noise has a third of the signal's standard deviation. */
export function simulateNeighbours(): { x: ColumnMajor; y: Float64Array } {
  const random = createRandom(1);
  const values = new Float64Array(ROWS * COLUMNS).map(() => random.normal());
  for (let at = ROWS; at < values.length; at++)
    values[at] = CORRELATION * values[at - ROWS] + Math.sqrt(1 - CORRELATION ** 2) * values[at];
  const signal = new Float64Array(ROWS);
  for (let j = 0; j < COLUMNS; j += COLUMNS / EFFECTS) {
    const slope = random.normal();
    for (let i = 0; i < ROWS; i++) signal[i] += slope * values[j * ROWS + i];
  }
  const noise = Math.hypot(...signal) / Math.sqrt(ROWS) / 3;
  return {
    x: { rows: ROWS, columns: COLUMNS, values },
    y: signal.map((eta) => eta + noise * random.normal()),
  };
}
