import { expectClose } from '@sparsefit/testing';
import { assess, assessPredictions, fit } from 'sparsefit';
import { expect, test } from 'vitest';

const y = [0, 0, 1, 0, 1, 0, 1, 1, 0, 1];
const predicted = [0.1, 0.2, 0.2, 0.4, 0.45, 0.6, 0.6, 0.7, 0.8, 0.95];

test('two classes, against counts by hand and R 4.2', () => {
  const { auc, roc, confusion, brier, logLoss, calibration, baseline } = assessPredictions(
    { y, predicted },
    { loss: 'binomial' },
  );
  // The positives are above 1.5, 3, 3.5, 4 and 5 of the five negatives.
  expect(auc).toBeCloseTo(17 / 25, 14);
  expect(roc.map((point) => [point.falsePositiveRate * 5, point.truePositiveRate * 5].join(''))).toEqual([
    '00',
    '01',
    '11',
    '12',
    '23',
    '24',
    '34',
    '45',
    '55',
  ]);
  expect(confusion).toEqual([
    [3, 2],
    [2, 3],
  ]);
  // mean((y - p)^2), the mean log loss, glm(y ~ qlogis(p), binomial) and glm(y ~ offset(qlogis(p)), binomial).
  expectClose(
    [brier, logLoss, calibration.slope, calibration.intercept],
    [0.2405, 0.6691797806, 0.5221662711, 2.071657764e-16],
    1e-8,
  );
  expectClose(
    calibration.curve.map((step) => step.observed),
    [0, 1 / 3, 3 / 5, 1],
    1e-14,
  );
  expect(baseline).toEqual({
    logLoss: expect.closeTo(Math.LN2, 14),
    brier: expect.closeTo(0.25, 14),
    accuracy: 0.5,
    auc: 0.5,
  });
});

test('whole weights count as repeated rows, and a weight of 0 as none', () => {
  const weights = y.map((_, i) => i % 3);
  const repeat = (values) => values.flatMap((value, i) => Array(weights[i]).fill(value));
  for (const loss of ['binomial', 'gaussian']) {
    const [weighted, repeated] = [
      { y, predicted, weights },
      { y: repeat(y), predicted: repeat(predicted) },
    ].map((rows) => assessPredictions(rows, { loss }));
    for (const figure of loss === 'binomial' ? ['auc', 'brier', 'logLoss'] : ['r2', 'rmse', 'mae'])
      expect(weighted[figure]).toBeCloseTo(repeated[figure], 12);
  }
});

test('what is undefined is absent', () => {
  expect(assessPredictions({ y: [1, 1], predicted: [0.2, 0.9] }, { loss: 'binomial' })).not.toHaveProperty(
    'auc',
  );
  expect(
    assessPredictions({ y: [0, 1], predicted: [0.2, 0.9] }, { loss: 'binomial' }).calibration,
  ).not.toHaveProperty('slope');
});

test('numbers, quantiles and survival times', () => {
  const rows = { y: [1, 2, 3, 6], predicted: [2, 2, 2, 4] };
  // The errors are −1, 0, 1 and 2, and the squares about the mean add up to 14.
  expect(assessPredictions(rows)).toMatchObject({
    rmse: Math.sqrt(6 / 4),
    mae: 1,
    r2: expect.closeTo(1 - 6 / 14, 14),
    baseline: { r2: 0, mae: 1.5 },
  });
  expect(assessPredictions(rows, { loss: { name: 'quantile', tau: 0.75 } })).toMatchObject({
    level: 0.75,
    coverage: 0.5,
    baseline: { coverage: 0.75 },
  });
  // Of the four pairs that can be compared, the higher risk fails first in three.
  expect(
    assessPredictions({ y: [1, 2, 3, 6], event: [1, 0, 1, 1], predicted: [3, 4, 2, 1] }, { loss: 'cox' }),
  ).toMatchObject({ concordance: 0.75, events: 3 });
});

test('a fitted model on data, with classes that are not 0, 1 and 2', () => {
  const data = { x: [[0], [0.1], [1], [1.1], [2], [2.1]], y: [5, 5, 7, 7, 9, 9] };
  const model = fit(data, { loss: 'multinomial', penalty: 'ridge', lambda: 1e-3 }).model(0);
  expect(assess(model, data).confusion).toEqual([
    [2, 0, 0],
    [0, 2, 0],
    [0, 0, 2],
  ]);
});

test.each([
  [{ y, predicted: predicted.slice(1) }, /has 9 values, but must have 10/],
  [{ y, predicted: predicted.with(2, Number.NaN) }, /place 2 .* is NaN/],
  [{ y, predicted: predicted.with(2, 1.5) }, /must be a probability/],
  [{ y: y.with(0, 2), predicted }, /y at row 0/],
])('bad rows are refused: %#', (rows, message) => {
  expect(() => assessPredictions(rows, { loss: 'binomial' })).toThrow(message);
});
