// Compiled against the built types by types.test.ts. Each expected error must really occur.
import { createEngine, crossValidate, fit, type Model, plugins, selectModel, train } from 'sparsefit';

declare module '@sparsefit/core' {
  interface Penalties {
    mine: { shape: number };
  }
  interface MultiOutputLosses {
    several: { count?: number };
  }
}

const data = { x: [[1]], y: [1] };

export const model: Model = fit(data, {
  loss: 'binomial',
  penalty: { name: 'elastic-net', alpha: 0.5 },
  solver: 'coord-descent',
}).model(0);
export const best: Model = (await crossValidate(data, { search: { alpha: [1] }, measure: 'mae' })).best;
export const chosen: Model = selectModel(
  createEngine(plugins).fit(data, { penalty: { name: 'mine', shape: 1 } }),
  'bic',
).best;
export const outputs = fit(data, { loss: 'several' }).model(0).outputs;

// @ts-expect-error a model with several outputs has no single list of coefficients
fit(data, { loss: 'several' }).model(0).coefficients;
// @ts-expect-error a misspelt name
fit(data, { penalty: 'laso' });
// @ts-expect-error a misspelt parameter
fit(data, { penalty: { name: 'elastic-net', alfa: 0.5 } });
// @ts-expect-error another penalty's parameter
fit(data, { penalty: { name: 'lasso', shape: 1 } });
// @ts-expect-error a required parameter is missing
fit(data, { penalty: 'mine' });
// @ts-expect-error a misspelt option
fit(data, { lamda: 1 });
// @ts-expect-error a misspelt searched parameter
crossValidate(data, { search: { alfa: [1] } });
// @ts-expect-error a misspelt criterion
selectModel(fit(data), 'bicc');
// @ts-expect-error an estimator with several outputs has no single list of coefficients
fit(data, { estimator: 'reduced-rank' }).model(0).coefficients;
export const pooled = fit(data, { estimator: { name: 'reduced-rank', metric: 'identity' } }).model(0).outputs;
export const components: Model = fit(data, { estimator: 'pls' }).model(0);

const houses = [{ price: 1, area: 2, sold: new Date(), address: { city: 'Oslo' } }];
export const trained = await train(houses, {
  y: 'price',
  drop: ['address.city'],
  monotone: { area: 'increasing' },
});
export const price: number = trained.predict([{ area: 1 }])[0].prediction;
await train({ price: [1], area: new Float64Array(1) }, { y: 'area', loss: 'huber', folds: 'price' });
await train(JSON.parse('[]') as Record<string, unknown>[], { y: 'any' });
await train(JSON.parse('[]'), { y: 'any' });
// @ts-expect-error no such column
await train(houses, { y: 'prize' });
// @ts-expect-error no such column in an object of columns
await train({ price: [1] }, { y: 'price', weights: 'w' });
// @ts-expect-error no such column among the monotone ones
await train(houses, { y: 'price', monotone: { aera: 'increasing' } });
