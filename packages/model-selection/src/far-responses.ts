import type { AnyLossSpec, Engine } from '@sparsefit/core';
import type { FoldInput } from './fold-task';
import type { Fitted, FoldRun } from './run-folds';

/** When a step along a path changes the deviance by less than this share, a far response may be hiding the rest. */
const HIDDEN_CHANGE = 1e-7;

function withWinsorized(
  engine: Engine,
  data: FoldInput['data'],
  { options, path }: Fitted,
): FoldInput['data'] | undefined {
  const { intercept, responseScale } = options;
  const loss = path.specs.loss as AnyLossSpec;
  return engine.withProblem(data, { loss, intercept, responseScale }, ({ observed, winsorized }) => {
    // There is a second, wider level only when a response is far enough to cost most of the digits.
    if (!winsorized?.[1] || !(data.y instanceof Float64Array)) return undefined;
    const y = data.y.slice();
    const offset = data.offset && Float64Array.from(data.offset);
    const source = (i: number): number => observed.sourceRows?.[i] ?? i;
    const near = winsorized[0].problem.observed.y;
    const usual = near.reduce((best, value, i) => (Math.abs(value) < Math.abs(near[best]) ? i : best), 0);
    const location = y[source(usual)] - (offset?.[source(usual)] ?? 0) - near[usual];
    near.forEach((value, i) => {
      if (value === observed.y[i]) return;
      y[source(i)] = location + value;
      if (offset) offset[source(i)] = 0;
    });
    return { ...data, y, offset };
  });
}

/**
 * Under a score with linear tails, a response of 1e20 adds the same to every model, and leaves no digits to tell them
 * apart. The folds then get the data with such responses winsorized, which changes each score by one constant.
 */
export function winsorizeForFolds<Run extends Pick<FoldRun, 'engine' | 'data' | 'measure'>>(
  run: Run,
  fits: readonly Fitted[],
): { run: Run; warnings: string[] } {
  const { engine, data, measure } = run;
  const hidden = fits.every(({ path }) => {
    if (path.length < 2) return false;
    const [first, second] = [0, 1].map((index) => path.model(index).deviance);
    return Math.abs(first - second) < HIDDEN_CHANGE * first;
  });
  const { definition, parameters } = engine.resolve('losses', fits[0].path.specs.loss);
  const applies =
    hidden && (measure === undefined || measure === 'mae') && definition.create(parameters).residualBased;
  const near = applies && withWinsorized(engine, data, fits[0]);
  if (!near) return { run, warnings: [] };
  const warning =
    'Some responses are so far from the rest that all scores would be equal to rounding. The scores count them as ' +
    'nearer than they are. If they stand for missing values, leave their rows out.';
  return { run: { ...run, data: near }, warnings: [warning] };
}
