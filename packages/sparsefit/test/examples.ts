/** A response of the kind that a loss takes, made from a numeric one. Equal values stay equal. */
export function responseFor(loss: string, y: number[]) {
  const wobble = (value: number) => Math.sin(1000 * value);
  const kinds = {
    binomial: () => ({ y: y.map((value) => Number(value + 3 * wobble(value) > 0)) }),
    poisson: () => ({ y: y.map((value) => Math.floor(Math.exp(Math.tanh(value / 4)) * 2)) }),
    gamma: () => ({ y: y.map((value) => Math.exp(value / 3)) }),
    multinomial: () => ({
      y: y.map((value) => Number(value + 3 * wobble(value) > -1) + Number(value + 3 * wobble(value) > 1)),
    }),
    cox: () => ({
      y: y.map((value) => Math.exp(-value - 2 * wobble(value))),
      event: y.map((value) => Number(wobble(3 * value) > -0.8)),
    }),
    'multi-response': () => ({ y: y.map((value) => [value, value / 2 + wobble(value)]) }),
  };
  const like = {
    probit: kinds.binomial,
    cloglog: kinds.binomial,
    ordinal: kinds.multinomial,
    tweedie: () => ({ y: y.map((value) => (wobble(value) > -0.7 ? Math.exp(value / 3) : 0)) }),
    'negative-binomial': () => ({
      y: y.map((value) => Math.floor(4 * Math.exp(Math.tanh(value / 4) + 2 * wobble(value)))),
    }),
  };
  return (kinds[loss] ?? like[loss])?.() ?? { y };
}

/** A definition's spec, with values for the parameters that have no default. */
export function specOf({ name, parameters = {} }, x: number[][]) {
  const examples = {
    groups: x[0].map((_, j) => j >> 1),
    matrix: x[0].map((_, j) => x[0].map((_, k) => 0.5 ** Math.abs(j - k))),
    threshold: 0.01,
    smooth: [0],
    unlabelled: x.map((row, i) => row.map((_, j) => x[(i + j) % x.length][j])),
  };
  return { name, ...Object.fromEntries(Object.entries(examples).filter(([key]) => key in parameters)) };
}
