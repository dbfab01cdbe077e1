import { expectClose, fixture } from '@sparsefit/testing';
import { loadTrained } from '@sparsefit/train/predict';
import { assess, engine, fit, train } from 'sparsefit';
import { expect, test } from 'vitest';
import { LINKS } from '../src/model/links';

const oracle = fixture(new URL('../../glm/test/cases.ts', import.meta.url).href, 'glm-families');
const GRADES = ['poor', 'fair', 'good', 'best'];
const rowsWith = (y) =>
  oracle.x.map(([a, b, c, d], i) => ({ a, b, c, d, w: oracle.weights[i], shift: oracle.offset[i], y: y[i] }));
const options = { y: 'y', weights: 'w', offset: 'shift', penalty: 'none', folds: 3, tolerance: 1e-10 };
const column = ({ table }, field) => table.terms.map((term) => term[field]);

test("ordered text classes get polr's model and table, and are predicted and assessed as classes", async () => {
  const rows = rowsWith(oracle.y.grade.map((k) => GRADES[k]));
  const model = loadTrained(JSON.stringify(await train(rows, { ...options, classes: GRADES })));
  expect([model.specs.loss.name, model.classes, model.assessment.confusion.length]).toEqual([
    'ordinal',
    GRADES,
    4,
  ]);
  expectClose(column(model, 'estimate'), oracle.ordinal.estimates, 1e-6);
  expect(model.summary()).toMatch(/\(intercept\) for poor\|fair.*Standard errors are from the model/s);
  expectClose(
    model.effects.find(({ name }) => name === 'a').ratio,
    Math.exp(oracle.ordinal.estimates[3]),
    1e-6,
  );

  const [thresholds, slopes] = [oracle.ordinal.estimates.slice(0, 3), oracle.ordinal.estimates.slice(3)];
  const eta = slopes.reduce((sum, slope, j) => sum + slope * oracle.x[0][j], oracle.offset[0]);
  const above = [1, ...thresholds.map((level) => 1 / (1 + Math.exp(-level - eta))), 0];
  const [{ probabilities }] = model.predict([rows[0]]);
  expectClose(
    GRADES.map((grade) => probabilities[grade]),
    GRADES.map((_, k) => above[k] - above[k + 1]),
    1e-6,
  );
  expectClose(model.explain(rows[0], { output: 'fair|good' }).prediction, above[2], 1e-6);

  const data = { x: oracle.x, y: oracle.y.grade, weights: oracle.weights, offset: oracle.offset };
  const logLoss = oracle.ordinal.deviance / 2 / oracle.weights.reduce((a, b) => a + b);
  expectClose(assess(model, rows).logLoss, logLoss, 1e-8);
  expectClose(assess(fit(data, { loss: 'ordinal', penalty: 'none' }).model(0), data).logLoss, logLoss, 1e-8);
});

test('two ordered classes give the probability of the higher', async () => {
  const rows = rowsWith(oracle.y.binary.map((k) => ['low', 'high'][k]));
  const [own, logistic] = await Promise.all(
    ['ordinal', 'binomial'].map((loss) => train(rows, { ...options, loss, classes: ['low', 'high'] })),
  );
  expectClose(own.predict(rows)[0].prediction, logistic.predict(rows)[0].probabilities.high, 1e-8);
  expectClose(own.assessment.logLoss, logistic.assessment.logLoss, 1e-8);
});

test('text classes need their order, whole and without repeats', async () => {
  const rows = rowsWith(oracle.y.grade.map((k) => GRADES[k]));
  await expect(train(rows, { y: 'y', loss: 'ordinal' })).rejects.toThrow(/no order of its own.*"classes"/);
  await expect(train(rows, { y: 'y', classes: GRADES.slice(1) })).rejects.toThrow(/holds "poor"/);
  await expect(train(rows, { y: 'y', classes: [...GRADES, 'Fair'] })).rejects.toThrow(
    /"fair" is listed twice/,
  );
});

test.each([0, 2, 3, 5].map((k) => oracle.tables[k]))(
  "$loss.name has glm's table with clustered errors, and predicts without a plugin",
  async ({ loss, response, estimates, oneWay }) => {
    const rows = rowsWith(oracle.y[response]);
    const trained = await train(rows, { ...options, loss, rowGroups: oracle.firm });
    expectClose(column(trained, 'estimate'), estimates, 1e-7);
    expectClose(column(trained, 'standardError'), oneWay, 1e-7);
    expect(loadTrained(JSON.stringify(trained)).predict(rows)).toEqual(trained.predict(rows));
  },
);

test('a Poisson model of overdispersed counts suggests the negative binomial, which reports θ', async () => {
  const notesOf = async (y, loss) =>
    (
      await train(rowsWith(y), { ...options, penalty: 'lasso', nLambda: 8, shape: 'linear', loss })
    ).notes.join();
  expect(await notesOf(oracle.y.count, 'poisson')).toMatch(/overdispersed.*negative-binomial/);
  expect(await notesOf(oracle.y.grade, 'poisson')).not.toMatch(/overdispersed/);
  expect(await notesOf(oracle.y.count, 'negative-binomial')).toContain(
    `θ = ${Number(oracle.estimated.theta.toPrecision(4))}`,
  );
});

test('a penalized model has no table, and no use for a covariance', async () => {
  const [rows, lasso] = [
    rowsWith(oracle.y.real),
    { ...options, penalty: 'lasso', nLambda: 4, shape: 'linear' },
  ];
  expect((await train(rows, lasso)).table).toBeUndefined();
  await expect(train(rows, { ...lasso, covariance: 'hc1' })).rejects.toThrow(/penalty none/);
});

test("the saved probit link has the loss's own probabilities, far into both tails", () => {
  const etas = Array.from({ length: 300 }, (_, k) => -37 + k / 6.5);
  const expected = Float64Array.from(etas);
  engine.resolve('losses', 'probit').definition.create({}).inverseLink(expected, 1);
  expectClose(LINKS.probit(etas), expected, 1e-12, 0);
});
