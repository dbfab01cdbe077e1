import { loadTrained as loadAlone } from '@sparsefit/train/predict';
import { assess, engine, loadTrained, train } from 'sparsefit';
import { expect, test } from 'vitest';
import { responseFor, specOf } from '../../sparsefit/test/examples';
import { effectOf, houses, logistic, mean, pickFrom, poisson, rowsOf } from './tables';

const draw = (length, respond, seed = 1) =>
  rowsOf(
    length,
    (random) => {
      const row = { a: random.normal(), g: pickFrom(random, ['p', 'q']), years: 0.5 + 2 * random.uniform() };
      return { ...row, ...respond(row, random) };
    },
    seed,
  );

// Each slope below is 0.7, with a standard error under 0.05.
const expectRatio = (model, ratioOf) => {
  expect(effectOf(model, 'a').ratioOf).toBe(ratioOf);
  expect(Math.abs(Math.log(effectOf(model, 'a').ratio) - 0.7)).toBeLessThan(0.15);
};

test('two classes get probabilities, odds ratios and a calibrated assessment', async () => {
  const model = await train(
    draw(3000, ({ a }, random) => ({ y: random.uniform() < logistic(0.7 * a) ? 'yes' : 'no' })),
    { y: 'y', shape: 'linear' },
  );
  expectRatio(model, 'odds');
  const [{ prediction, probabilities, class: likeliest }] = model.predict([{ a: 1, g: 'p', years: 1 }]);
  expect([likeliest, probabilities]).toEqual(['yes', { no: 1 - prediction, yes: prediction }]);
  expect(model.assessment).toMatchObject({
    kind: 'classes',
    found: true,
    calibration: { slope: expect.closeTo(1, 0.5) },
    baseline: { auc: 0.5, logLoss: expect.closeTo(Math.LN2, 2) },
  });
  expect(() => model.predict([{ a: 1, g: 'p', years: 1 }], { interval: 0.9 })).toThrow(/no classes/);
});

test('counts with an exposure get rate ratios, and predictions in proportion to it', async () => {
  const model = await train(
    draw(1500, ({ a, years }, random) => ({ y: poisson(random, years * Math.exp(0.7 * a)) })),
    { y: 'y', exposure: 'years', shape: 'linear' },
  );
  expectRatio(model, 'rate');
  const [one, three] = model.predict(
    [1, 3].map((years) => ({ a: 0, g: 'p', years })),
    { interval: 0.9 },
  );
  expect([three.prediction / one.prediction, one.lower]).toEqual([expect.closeTo(3, 12), 0]);
  expect(model.explain({ a: 0, g: 'p', years: 3 }).contributions[0]).toEqual({
    column: 'years',
    value: 3,
    effect: Math.log(3),
  });
});

test('survival times get hazard ratios and a concordance', async () => {
  const respond = ({ a, years }, random) => {
    const time = -Math.log(random.uniform()) / Math.exp(0.7 * a);
    return { time: Math.min(time, years), died: time < years };
  };
  const model = await train(draw(1500, respond), {
    y: 'time',
    event: 'died',
    drop: ['years'],
    shape: 'linear',
  });
  expectRatio(model, 'hazard');
  expect(model.assessment.concordance - assess(model, draw(3000, respond, 2)).concordance).toBeCloseTo(
    0,
    1.2,
  );
  expect(model.assessment.concordance).toBeGreaterThan(0.62);
});

test('a quantile has its share of new rows below it', async () => {
  const respond = ({ a }, random) => ({ y: (1 + a * a) * random.uniform() });
  const model = await train(draw(400, respond), { y: 'y', loss: { name: 'quantile', tau: 0.8 }, x: ['a'] });
  expect([model.shape, model.assessment.kind]).toEqual(['curves', 'quantile']);
  for (const { coverage } of [model.assessment, assess(model, draw(3000, respond, 2))])
    expect(coverage).toBeCloseTo(0.8, 0.9);
});

test('several classes, one of which only a curve tells apart', async () => {
  const respond = ({ a }, random) => ({
    y: Math.abs(a + 0.1 * random.normal()) > 1 ? 'edge' : a > 0 ? 'up' : 'down',
  });
  const model = await train(draw(500, respond), { y: 'y', x: ['a'] });
  const rows = model.predict([-2, -0.5, 0.5, 2].map((a) => ({ a })));
  expect(rows.map((row) => row.class)).toEqual(['edge', 'down', 'up', 'edge']);
  expect(mean(Object.values(rows[0].probabilities)) * 3).toBeCloseTo(1, 12);
  expect(model.assessment.confusion.flat().reduce((a, b) => a + b)).toBeCloseTo(500, 9);
  expect(model.explain({ a: 2 })).toMatchObject({ output: 'edge', prediction: rows[3].prediction });
});

test.each(engine.list('losses').map((loss) => specOf(loss, [[0]])))(
  'curves and pairs with the loss $name',
  async (loss) => {
    const rows = rowsOf(90, (random) => ({ a: random.normal(), b: random.normal(), noise: random.normal() }));
    const { y, event } = responseFor(
      loss.name,
      rows.map(({ a, b, noise }) => 2 * a + a * b + noise / 2),
    );
    const several = Array.isArray(y[0]) ? y[0].map((_, k) => `y${k}`) : undefined;
    const table = rows.map(({ a, b }, i) => ({
      a,
      b,
      ...(several ? Object.fromEntries(several.map((name, k) => [name, y[i][k]])) : { y: y[i] }),
      ...(event && { event: event[i] }),
    }));
    const model = await train(table, {
      y: several ?? 'y',
      event: event && 'event',
      loss,
      shape: 'interactions',
      folds: 3,
      nLambda: 6,
      lambdaMinRatio: 0.05,
    });
    expect(model.converged).toBe(true);
    expect(model.assessment.score).toBeLessThan(model.assessment.baselineScore);
    expect(loadTrained(JSON.stringify(model)).predict(table)).toEqual(model.predict(table));
  },
);

const needsNoLayout = ({ parameters = {} }) => !('matrix' in parameters);

test.each(
  engine
    .list('penalties')
    .filter(needsNoLayout)
    .map((penalty) => specOf(penalty, [[0]])),
)('curves and pairs with the penalty $name', async ({ groups, ...penalty }) => {
  const model = await train(
    houses(90).map((row) => ({ ...row, price: row.price / 100 })),
    { y: 'price', penalty, shape: 'interactions', folds: 3, nLambda: 12 },
  );
  expect(model.assessment.r2).toBeGreaterThan(0.6);
});

test('an estimator, searched parameters and folds by a column', async () => {
  const rows = houses(120).map((row, i) => ({ ...row, site: `s${i % 6}` }));
  const relaxed = await train(rows, { y: 'price', estimator: 'relaxed', rowGroups: 'site', shape: 'linear' });
  expect([relaxed.specs.estimator.name, relaxed.assessment.method, relaxed.assessment.r2 > 0.95]).toEqual([
    'relaxed',
    '6-fold cross-validation',
    true,
  ]);
  const searched = await train(rows, {
    y: 'price',
    penalty: 'elastic-net',
    search: { alpha: [0, 1] },
    holdOut: 0.3,
    lambda: 1,
    shape: 'linear',
  });
  expect([searched.specs.penalty.alpha, searched.assessment.rows]).toEqual([1, 36]);
});

test('a third party’s loss with a link of its own needs its plugin to be loaded, and says so', async () => {
  const { definition, parameters } = engine.resolve('losses', 'gaussian');
  const inverseLink = (predictor) => predictor.set(predictor.map((eta) => eta ** 3));
  const plugins = [
    {
      name: 'mine',
      core: '*',
      losses: [{ name: 'cubed', create: () => ({ ...definition.create(parameters), inverseLink }) }],
    },
  ];
  const model = await train(houses(80), { y: 'price', loss: 'cubed', plugins, shape: 'linear' });
  const text = JSON.stringify(model);
  const [linear, cubed] = ['link', 'response'].map(
    (scale) => loadAlone(text, { plugins }).predict(houses(1), { scale })[0].prediction,
  );
  expect(cubed).toBe(linear ** 3);
  expect(() => loadAlone(text)).toThrow(/"cubed" has a link of its own/);
});
