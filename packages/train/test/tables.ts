import { createRandom } from '@sparsefit/core';

/** Rows made by a function of seeded draws. */
export function rowsOf<Row>(
  length: number,
  make: (random: ReturnType<typeof createRandom>, i: number) => Row,
  seed = 1,
) {
  const random = createRandom(seed);
  return Array.from({ length }, (_, i) => make(random, i));
}

export const pickFrom = <Value>(random, values: Value[]) => values[random.integer(values.length)];

/** Price is 3 a unit of area, 50 more in Oslo, and noise of size 10. */
export const houses = (length = 300, seed = 1) =>
  rowsOf(
    length,
    (random) => {
      const [area, city] = [40 + 100 * random.uniform(), pickFrom(random, ['Oslo', 'Bergen', 'Bodø'])];
      return {
        area,
        city,
        noise: random.normal(),
        price: 3 * area + (city === 'Oslo' ? 50 : 0) + 10 * random.normal(),
      };
    },
    seed,
  );

export const effectOf = (model, name: string) => model.effects.find((effect) => effect.name === name);

export const mean = (values: number[]) => values.reduce((a, b) => a + b) / values.length;

export const logistic = (eta: number) => 1 / (1 + Math.exp(-eta));

export function poisson(random, rate: number) {
  let count = 0;
  const wait = () => -Math.log(random.uniform());
  for (let time = wait(); time < rate; time += wait()) count++;
  return count;
}
