import type { MultiOutputModel } from '@sparsefit/core';
import { dot } from '@sparsefit/core/numerics';
import { type Feature, valuesOf } from '../features/factors';
import { denseValuesOf } from '../features/input';
import type { Layout } from '../features/matrix';
import { locate, pairValueAt, valueAt } from './axis';
import type { Dimension, Surface } from './saved';

/** A fitted model as effects. `used` lists the inputs that it needs, by whose places there `surfaces` name them. */
export interface Tabulated {
  readonly used: readonly number[];
  readonly dimensions: readonly Dimension[];
  readonly surfaces: readonly Surface[];
  readonly intercepts: readonly number[];
}

/** The sum of some features of the same columns, at the nodes. */
function tabulate({ frames }: Layout, terms: readonly { feature: Feature; coefficient: number }[]): number[] {
  const [width, cells] = [terms[0].feature.at(1), terms[0].feature].map((part) =>
    [part ?? []].flat().reduce((product, { input }) => product * frames[input].mass.length, 1),
  );
  const values = new Array<number>(cells).fill(0);
  for (const { feature, coefficient } of terms) {
    const [a, b = [1]] = feature.map((factor) => valuesOf(factor, frames[factor.input]));
    for (let at = 0; at < cells; at++) values[at] += coefficient * a[Math.floor(at / width)] * b[at % width];
  }
  return values;
}

/** The standard deviation of a surface over the rows, whose `weights` sum to 1. */
function deviationOf(
  { inputs, frames, rows }: Layout,
  own: readonly number[],
  values: readonly number[],
  weights: Float64Array,
): number {
  const [a, b] = own.map((j) => frames[j].places ?? locate(frames[j].axis, denseValuesOf(inputs[j], rows)));
  const effects = weights.map((_, i) =>
    b ? pairValueAt(values, frames[own[1]].mass.length, a, b, i) : valueAt(values, a, i),
  );
  const mean = dot(effects, weights);
  return Math.sqrt(effects.reduce((sum, effect, i) => sum + weights[i] * (effect - mean) ** 2, 0));
}

/** Sums the features of each column and each pair into one table. A column's effect averages 0, and the intercepts take the rest. */
export function tabulateModel(
  layout: Layout,
  features: readonly Feature[],
  { outputs }: MultiOutputModel,
  weights: Float64Array,
): Tabulated {
  const groups = new Map<string, number[]>();
  features.forEach((feature, j) => {
    const key = feature.map(({ input }) => input).join();
    if (outputs.some(({ coefficients }) => coefficients[j] !== 0) && !groups.get(key)?.push(j))
      groups.set(key, [j]);
  });
  const inputsOf = ([first]: readonly number[]): number[] => features[first].map(({ input }) => input);
  const used = [...new Set([...groups.values()].flatMap(inputsOf))].sort((a, b) => a - b);
  const places = new Map(used.map((input, place) => [input, place]));
  const intercepts = outputs.map(({ intercept }) => intercept);
  const surfaces = Array.from(groups.values(), (members): Surface => {
    const own = inputsOf(members);
    const { axis, mass } = layout.frames[own[0]];
    const values = outputs.map(({ coefficients }, output) => {
      const table = tabulate(
        layout,
        members.map((j) => ({ feature: features[j], coefficient: coefficients[j] })),
      );
      if (own.length > 1) return table;
      const mean = dot(Float64Array.from(table), mass);
      intercepts[output] += mean;
      // A level that no training row had, as a gap may be, is a typical one.
      return table.map((value, node) => ('levels' in axis && mass[node] === 0 ? 0 : value - mean));
    });
    return {
      predictors: own.map((input) => places.get(input) as number),
      straight: members.every((j) => features[j][0].kind !== 'ramp'),
      values,
      deviations: values.map((table) =>
        table.some((value) => value !== 0) ? deviationOf(layout, own, table, weights) : 0,
      ),
    };
  });
  const dimensions = used.map((input): Dimension => {
    const { axis, mass, range } = layout.frames[input];
    return { axis, mass: [...mass], ...('knots' in axis && { range }) };
  });
  return { used, dimensions, surfaces, intercepts };
}
