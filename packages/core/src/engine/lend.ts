import type { Data } from '../contracts/data';
import type { ColumnFacts, Engine } from '../contracts/engine';
import type { ProblemOptions } from '../contracts/options';
import type { Problem } from '../contracts/problem';
import { SparsefitError } from '../errors';
import { LongCall } from '../input/long-call';
import { readSettings } from '../input/options';
import { withWorkspace } from '../kernels/pool';
import type { KernelKind } from '../kernels/workspace';
import { denseValues } from '../problem/point';
import { prepare } from '../problem/prepare';

/** Validates and standardizes, and hands the problem to `use` in place of a solver. */
export function lendProblem<Result>(
  engine: Engine,
  kernels: KernelKind,
  data: Data,
  options: ProblemOptions,
  use: (problem: Problem, columns: ColumnFacts) => Result,
): Result {
  const settings = readSettings(options);
  for (const name of ['estimator', 'solver', 'maxActive', 'onProgress'] as const) {
    if (settings[name] !== undefined)
      throw new SparsefitError('invalid-option', `"${name}" has no effect on this method. Leave it out.`, {
        option: name,
      });
  }
  new LongCall('this method', { signal: settings.signal }).check();
  const loss = engine.resolve('losses', settings.loss ?? 'gaussian');
  const penalty = engine.resolve('penalties', settings.penalty ?? 'lasso');
  return withWorkspace(kernels, (workspace) => {
    const { problem, units, featureNames } = prepare({ engine, data, settings, loss, penalty }, workspace);
    const { scales, anchors, means } = units.scaling;
    const { family, features } = problem;
    const restore: ColumnFacts['restore'] = (point) => {
      const level = family.shiftInvariant ? problem.loss.locate?.(problem.predictor(point)) : 0;
      const { slopes, intercepts } = units.restore(point, level);
      const values = denseValues(slopes, problem.slopes);
      return Array.from(intercepts, (intercept, output) => {
        const first = (output * features) % problem.slopes;
        return { intercept, coefficients: values.slice(first, first + features) };
      });
    };
    const centres = anchors.map((anchor, j) => anchor + means[j]);
    const pointOf: ColumnFacts['pointOf'] = ({ outputs }) => units.standardizePoint(outputs, problem.term);
    return use(problem, { scales, centres, names: featureNames, restore, pointOf });
  });
}
