import type { Data, FitOptions } from '@sparsefit/core';
import type { Places } from '../model/axis';
import { type Factor, type Feature, valuesOf } from './factors';
import type { Frame } from './frame';
import { type Input, isBounded } from './input';

/** A matrix with a smaller share of nonzero entries than this is built sparse. */
const SPARSE_SHARE = 0.15;

/** The predictors, as some training rows describe them. */
export interface Layout {
  readonly inputs: readonly Input[];
  readonly frames: readonly Frame[];
  readonly rows: number;
}

/** out ← the feature in every row. Its columns are not sparse. */
export function writeFeature({ frames }: Layout, feature: Feature, out: Float64Array): void {
  out.fill(1);
  for (const factor of feature) {
    const { nodes, shares } = frames[factor.input].places as Places;
    const { values, node } = factor;
    const rises = values?.map((value, at) => (values[at + 1] ?? value) - value);
    if (values && rises)
      for (let i = 0; i < out.length; i++) out[i] *= values[nodes[i]] + shares[i] * rises[nodes[i]];
    else for (let i = 0; i < out.length; i++) out[i] *= +(nodes[i] === node);
  }
}

/** How much a line rises for one unit of its column. */
function slopeOf(factor: Factor, frame: Frame): number {
  const { axis } = frame;
  const values = valuesOf(factor, frame);
  return 'knots' in axis && axis.knots.length > 1
    ? (values[1] - values[0]) / (axis.knots[1] - axis.knots[0])
    : 0;
}

function densityOf({ inputs, frames, rows }: Layout, feature: Feature): number {
  const [{ input, node }] = feature;
  return node === undefined ? inputs[input].values.length / rows : frames[input].mass[node];
}

function sparseMatrix(layout: Layout, features: readonly Feature[]): Data['x'] {
  const column = new Float64Array(layout.rows);
  const parts = features.map((feature) => {
    const [factor] = feature;
    const { rows, values } = layout.inputs[factor.input];
    const slope = rows ? slopeOf(factor, layout.frames[factor.input]) : 0;
    if (rows) return { rows, values: values.map((value) => slope * value) };
    writeFeature(layout, feature, column);
    const nonzero: number[] = [];
    for (let i = 0; i < column.length; i++) if (column[i] !== 0) nonzero.push(i);
    return { rows: nonzero, values: nonzero.map((row) => column[row]) };
  });
  const columnStart = new Int32Array(parts.length + 1);
  for (const [j, { rows }] of parts.entries()) columnStart[j + 1] = columnStart[j] + rows.length;
  const [values, rowIndex] = [
    new Float64Array(columnStart[parts.length]),
    new Int32Array(columnStart[parts.length]),
  ];
  for (const [j, part] of parts.entries()) {
    values.set(part.values, columnStart[j]);
    rowIndex.set(part.rows, columnStart[j]);
  }
  return { rows: layout.rows, columns: parts.length, values, rowIndex, columnStart };
}

/** The features in all rows, with their names, and a group for each column or pair. Without features it is one column of zeros. */
export function buildMatrix(
  layout: Layout,
  features: readonly Feature[],
): Pick<Data, 'x' | 'featureNames' | 'groups'> {
  const { rows, inputs } = layout;
  if (features.length === 0) return { x: { rows, columns: 1, values: new Float64Array(rows) } };
  const taken = new Set<string>();
  const featureNames = features.map((feature, j) => {
    const name = feature.map((factor) => factor.name).join(' × ');
    return taken.size < taken.add(name).size ? name : `${name} (feature ${j + 1})`;
  });
  const groups = features.map((feature) => feature.map((factor) => factor.input).join(' '));
  const filled = features.reduce((sum, feature) => sum + densityOf(layout, feature), 0);
  if (filled < SPARSE_SHARE * features.length || inputs.some((input) => input.rows))
    return { x: sparseMatrix(layout, features), featureNames, groups };
  const values = new Float64Array(rows * features.length);
  for (const [j, feature] of features.entries())
    writeFeature(layout, feature, values.subarray(j * rows, (j + 1) * rows));
  return { x: { rows, columns: features.length, values }, featureNames, groups };
}

/** The penalty factors and bounds of the features, where the user has set any. A monotone effect is a sum of rising factors. */
export function constraintsOf({ inputs, frames }: Layout, features: readonly Feature[]): FitOptions {
  if (features.length === 0) return {};
  const bound = (side: 'lower' | 'upper', sign: number): number[] =>
    features.map(([factor]) => {
      const input = inputs[factor.input];
      if (factor.kind === 'gap') return -sign * Infinity;
      const own =
        factor.kind === 'line' ? input[side] / (slopeOf(factor, frames[factor.input]) || 1) : input[side];
      return input.direction === sign ? sign * Math.max(0, sign * own) : own;
    });
  // A column that is free of the penalty has a free line, but no free curve.
  const penaltyFactor = features.map((feature) =>
    feature.length === 1 && feature[0].kind !== 'ramp'
      ? inputs[feature[0].input].penaltyFactor
      : Math.max(...feature.map(({ input }) => inputs[input].penaltyFactor || 1)),
  );
  return {
    ...(inputs.some((input) => input.penaltyFactor !== 1) && { penaltyFactor }),
    ...(inputs.some((input) => input.direction !== 0 || isBounded(input)) && {
      lower: bound('lower', 1),
      upper: bound('upper', -1),
    }),
  };
}
