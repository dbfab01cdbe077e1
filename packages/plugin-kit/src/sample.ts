import { type AnyLossSpec, createRandom, type Engine, type Random } from '@sparsefit/core';

export interface Sample {
  readonly x: number[][];
  readonly y: number[];
  readonly weights: number[];
}

export function logUniform(random: Random, low: number, high: number): number {
  return low * (high / low) ** random.uniform();
}

/** Correlated columns with some zeros, and the first of a real, a count and a binary response that the loss takes. */
export function sampleFor(engine: Engine, loss: AnyLossSpec, rows: number, columns: number): Sample {
  const { definition, parameters } = engine.resolve('losses', loss);
  const family = definition.create(parameters);
  const random = createRandom(rows + columns);
  const x = Array.from({ length: rows }, () => {
    const common = random.normal();
    return Array.from({ length: columns }, () => (random.uniform() < 0.2 ? 0 : common + random.normal()));
  });
  const real = x.map((row) => 0.6 * row[0] - 0.4 * row[columns >> 1] + random.normal());
  const responses = [
    real,
    real.map((value) => Math.round(Math.exp(value / 2))),
    real.map((value) => Number(value > 0)),
    real.map(Math.exp),
  ];
  const y = responses.find((values) => values.every((value) => !family.rejectResponse?.(value))) ?? real;
  return { x, y, weights: y.map(() => 0.5 + random.uniform()) };
}
