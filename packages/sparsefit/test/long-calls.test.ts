import { createRandom, LongCall } from '@sparsefit/core';
import { simulateColumns } from '@sparsefit/testing';
import { describe, expect, it } from 'vitest';
import * as api from '../src';

type Options = api.LongCallOptions;

const data = simulateColumns({ rows: 40, columns: 3 });
const fresh = [
  [0, 1, 0],
  [1, 0, 1],
];
const random = createRandom(1);
const series = Array.from({ length: 120 }, () => random.normal());
const refits = ({ onProgress, ...rest }: Options) => ({ ...rest, onRefit: onProgress, nLambda: 5 });
const power = { sigma: 1, coefficients: [0.1, 0, 0], draws: 200 };
const bootstrap = { method: 'bootstrap', resamples: 6 } as const;

/** Each call, and how many steps it must report where that is known beforehand. */
const calls: Record<string, [(options: Options) => unknown, number?]> = {
  fit: [(options) => api.fit(data, { ...options, nLambda: 5 }), 5],
  fitLevels: [
    (options) => api.fitLevels(data, { ...options, loss: 'expectile', taus: [0.3, 0.7], nLambda: 5 }),
  ],
  chooseGamma: [(options) => api.chooseGamma(data, { ...options, nLambda: 5 })],
  bestSubset: [(options) => api.fit(data, { ...options, estimator: 'best-subset' })],
  leaveOneOut: [(options) => api.leaveOneOut(data, options), 40],
  earlyExit: [(options) => api.leaveOneOut(data, { ...options, earlyExit: 0.1 })],
  approximateLeaveOneOut: [(options) => api.approximateLeaveOneOut(data, options)],
  fullConformal: [(options) => api.fullConformal(data, fresh, { ...options, lambda: 0.1 }), 2],
  heuristicConformal: [(options) => api.heuristicConformal(data, fresh, options)],
  maxTest: [(options) => api.maxTest(data, { ...options, sigma: 1, draws: 20 }), 20],
  spacingPower: [(options) => api.testPower(data, { ...options, ...power }), 200],
  tSpacingPower: [(options) => api.testPower(data, { ...options, ...power, test: 't-spacing' }), 200],
  maxPower: [(options) => api.testPower(data, { ...options, ...power, test: 'max' }), 400],
  tuningFreeLambda: [(options) => api.tuningFreeLambda(data, { ...options, draws: 20 }), 20],
  quantileInference: [(options) => api.quantileInference(data, { ...options, ...bootstrap }), 6],
  smoothedInference: [(options) => api.smoothedQuantileInference(data, { ...options, ...bootstrap }), 6],
  nonlinearQuantile: [
    (options) =>
      api.nonlinearQuantile(data, {
        ...options,
        model: (row, [a]) => a * row[0],
        start: [1],
        randomStarts: 2,
      }),
    3,
  ],
  weightedComposite: [(options) => api.weightedComposite(data, { ...options, penalty: 'scad', nLambda: 3 })],
  additiveQuantile: [
    (options) => api.additiveQuantile(data, { ...options, smooth: [0], penalty: 'lasso', nLambda: 3 }),
  ],
  selectDtarch: [(options) => api.selectDtarch(series, { ...options, regimes: 1, ar: [0, 1], arch: [0, 1] })],
  crossValidate: [
    (options) => api.crossValidate(data, { ...refits(options), lambdaMinRatio: 0.1, folds: 4 }),
    4,
  ],
  crossValidateFraction: [(options) => api.crossValidateFraction(data, { ...refits(options), folds: 4 }), 4],
  compare: [
    ({ onProgress, ...rest }) =>
      api.compare(
        data,
        { a: { lambda: 0.1 }, b: { lambda: 0.2 } },
        { ...rest, onRefit: onProgress, folds: 3 },
      ),
    6,
  ],
  stabilitySelection: [(options) => api.stabilitySelection(data, { ...refits(options), resamples: 4 }), 4],
  bolasso: [
    (options) => api.bolasso(data, { ...refits(options), nLambda: undefined, lambda: 0.1, resamples: 4 }),
    4,
  ],
  sparseNet: [(options) => api.sparseNet(data, { ...refits(options), gammas: [3, 5] }), 2],
};

describe.each(Object.entries(calls))('%s', (_, [call, steps]) => {
  const run = async (options: Options): Promise<unknown> => call(options);

  it('reports its steps', async () => {
    const seen: unknown[] = [];
    await run({ maxWork: Infinity, onProgress: ({ index, total }) => seen.push([index, total]) });
    expect(seen.length).toBeGreaterThan(1);
    if (steps) expect(seen).toEqual(Array.from({ length: steps }, (_, index) => [index, steps]));
  });

  it('stops at the step that aborts it, and does not start once aborted', async () => {
    const controller = new AbortController();
    let count = 0;
    const onProgress = (): void => {
      count++;
      controller.abort('enough');
    };
    for (const _ of ['running', 'aborted']) {
      const result = run({ signal: controller.signal, onProgress });
      await expect(result).rejects.toMatchObject({ code: 'cancelled', cause: 'enough' });
      expect(count).toBe(1);
    }
  });

  it('refuses more than maxWork before any step', async () => {
    const result = run({ maxWork: 0.5, onProgress: () => expect.unreachable() });
    await expect(result).rejects.toMatchObject({
      code: 'too-large',
      message: expect.stringContaining('"maxWork"'),
    });
  });
});

describe('the default limits', () => {
  const stop = { onProgress: () => false };
  const large = simulateColumns({ rows: 2000, columns: 100 });

  it('refuse hours of draws, unless maxWork is raised', () => {
    const options = { sigma: 1, draws: 1e8, ...stop };
    expect(() => api.maxTest(large, options)).toThrow(/100000000 draws .* Lower "draws"/);
    expect(() => api.maxTest(large, { ...options, maxWork: 1e14 })).toThrow(/cancelled/);
  });

  it('let a leave-one-out of under a minute start, and count its rows against maxWork', () => {
    const square = simulateColumns({ rows: 300, columns: 300 });
    expect(() => api.leaveOneOut(square, stop)).toThrow(/cancelled/);
    expect(() => api.leaveOneOut(square, { maxWork: 1e9 })).toThrow(
      /300 rows, 300 columns .* approximateLeaveOneOut/,
    );
  });

  it('refuse a result too large for the memory, unless maxWork is Infinity', () => {
    const plan = { steps: 1, work: 1, numbers: 1e9, size: 'a curve', remedy: 'Shorten it.' };
    expect(() => new LongCall('the call', {}).plan(plan)).toThrow(/memory/);
    expect(() => new LongCall('the call', { maxWork: Infinity }).plan(plan)).not.toThrow();
  });

  it('count folds against maxWork, though the fit on all rows is within it', async () => {
    const options = { lambda: [0.2, 0.1], folds: 10, maxWork: 10 };
    expect(api.fit(data, { lambda: options.lambda, maxWork: 10 }).length).toBe(2);
    await expect(api.crossValidate(data, options)).rejects.toThrow(/For 10 folds/);
  });
});

it.each([{ maxWork: 0 }, { maxWork: Number.NaN }, { signal: true }, { onProgress: 1 }])(
  'refuses %o',
  (options) => {
    expect(() => api.leaveOneOut(data, options as Options)).toThrow(Object.keys(options)[0]);
  },
);
