import { createRandom } from '@sparsefit/core';
import type { Recipe } from './recipe';

export interface Sample {
  readonly title: string;
  readonly description: string;
  readonly roles: Pick<Recipe, 'response' | 'event' | 'exposure'>;
  file(): File;
}

const SHIPPED = import.meta.glob<string>('../../../../data/{diabetes,iris}.csv', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const shipped = (name: string) => (): File => new File([SHIPPED[`../../../../data/${name}`]], name);

const ROWS = 400;

function simulated(
  name: string,
  header: string,
  row: (random: ReturnType<typeof createRandom>) => unknown[],
) {
  return (): File => {
    const random = createRandom(1);
    const cell = (value: unknown): unknown => (typeof value === 'number' ? Number(value.toFixed(1)) : value);
    const rows = Array.from({ length: ROWS }, () => row(random).map(cell).join(','));
    return new File([`${[header, ...rows].join('\n')}\n`], name);
  };
}

/** Area, age, distance and the centre matter. One price in twelve is three times too high. */
const houses = simulated(
  'houses.csv',
  'area,age,distance,district,floor,windows,garden,noise,price',
  ({ normal, uniform }) => {
    const [area, age, distance] = [50 + 90 * uniform(), 80 * uniform(), 1 + 14 * uniform()];
    const district = ['bay', 'centre', 'hills'][Math.floor(3 * uniform())];
    const idle = [
      Math.floor(8 * uniform()),
      Math.round(area / 14 + 3 * uniform()),
      60 * uniform(),
      50 + 6 * normal(),
    ];
    const price =
      140 + 2.5 * area - 0.9 * age - 6 * distance + 45 * Number(district === 'centre') + 18 * normal();
    return [area, age, distance, district, ...idle, uniform() < 1 / 12 ? 3 * price : price];
  },
);

/** Tenure, support calls and a monthly plan matter. */
const customers = simulated(
  'customers.csv',
  'tenure,calls,bill,age,plan,paperless,left',
  ({ normal, uniform }) => {
    const [tenure, calls] = [Math.ceil(60 * uniform()), Math.floor(7 * uniform() ** 2)];
    const plan = ['annual', 'family', 'monthly'][Math.floor(3 * uniform())];
    const odds = Math.exp(-0.06 * tenure + 0.5 * calls + 1.3 * Number(plan === 'monthly'));
    const answer = (chance: number): string => (uniform() < chance ? 'yes' : 'no');
    return [
      tenure,
      calls,
      55 + 12 * normal(),
      Math.round(20 + 55 * uniform()),
      plan,
      answer(0.5),
      answer(odds / (1 + odds)),
    ];
  },
);

/** The young and the old claim more, as do powerful cars and cities. */
const policies = simulated('policies.csv', 'age,power,area,colour,years,claims', ({ uniform }) => {
  const [age, power, years] = [
    18 + Math.floor(62 * uniform()),
    50 + Math.floor(150 * uniform()),
    Math.ceil(8 * uniform()),
  ];
  const area = ['city', 'town', 'country'][Math.floor(3 * uniform())];
  const rate = Math.exp(-2.2 + ((age - 52) / 28) ** 2 + 0.006 * power + 0.6 * Number(area === 'city'));
  // The waits between Poisson events are exponential.
  let claims = -1;
  for (let time = 0; time < years; time += Math.log(1 / (1 - uniform())) / rate) claims++;
  return [age, power, area, ['black', 'red', 'white'][Math.floor(3 * uniform())], years, claims];
});

/** Age and stage raise the hazard, and the drug lowers it. Follow-up ends after two to five years. */
const trial = simulated('trial.csv', 'age,stage,treatment,weight,died,months', ({ normal, uniform }) => {
  const [age, stage, treated] = [Math.round(62 + 10 * normal()), Math.floor(3 * uniform()), uniform() < 0.5];
  const hazard = 0.015 * Math.exp(0.04 * (age - 62) + 0.7 * stage - 0.7 * Number(treated));
  const [death, end] = [0.1 - Math.log(1 - uniform()) / hazard, 24 + 36 * uniform()];
  return [
    age,
    ['I', 'II', 'III'][stage],
    treated ? 'drug' : 'placebo',
    75 + 12 * normal(),
    Number(death < end),
    Math.min(death, end),
  ];
});

export const SAMPLES: readonly Sample[] = [
  {
    title: 'Diabetes',
    description: 'Which measurements foretell the disease’s progress? Efron and others, 2004.',
    roles: { response: 'progression' },
    file: shipped('diabetes.csv'),
  },
  {
    title: 'Houses with outliers',
    description: 'Some prices are far too high. Compare robust models on it. Simulated.',
    roles: { response: 'price' },
    file: houses,
  },
  {
    title: 'Customers who left',
    description: 'A yes-or-no response, and text columns. Simulated.',
    roles: { response: 'left' },
    file: customers,
  },
  {
    title: 'Iris species',
    description: 'Three classes, from four measurements of a flower. Anderson, 1935.',
    roles: { response: 'Species' },
    file: shipped('iris.csv'),
  },
  {
    title: 'Insurance claims',
    description: 'Counts, over different numbers of years. Simulated.',
    roles: { response: 'claims', exposure: 'years' },
    file: policies,
  },
  {
    title: 'Survival in a trial',
    description: 'Times to an event that not every patient had. Simulated.',
    roles: { response: 'months', event: 'died' },
    file: trial,
  },
];
