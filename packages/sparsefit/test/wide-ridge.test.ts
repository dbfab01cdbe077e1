import {
  compressed,
  elasticNetSlope,
  expectClose,
  firstOrderCheck,
  lossDerivatives,
  simulate,
} from '@sparsefit/testing';
import { Matrix, solve } from 'ml-matrix';
import { fit } from 'sparsefit';
import { expect, test } from 'vitest';
import { responseFor } from './examples';

const { x, y } = simulate({ rows: 40, columns: 300, density: 0.5, seed: 5 });
const factors = x[0].map((_, j) => (j < 2 ? 0 : 0.5 + (j % 3)));

test('wide least-squares ridge is Xᵀ(XXᵀ + nλI)⁻¹y', () => {
  const lambda = [30, 3, 0.3, 0.003];
  const path = fit({ x, y }, { penalty: 'ridge', lambda, standardize: false, intercept: false });
  expect(path.specs.solver.name).toBe('ridge-subspace');
  const matrix = new Matrix(x);
  lambda.forEach((value, k) => {
    const kernel = matrix.mmul(matrix.transpose()).add(Matrix.eye(40).mul(40 * value));
    const expected = matrix.transpose().mmul(solve(kernel, Matrix.columnVector(y)));
    expectClose(path.model(k).coefficients, expected.to1DArray(), 1e-8);
  });
});

test.each(['gaussian', 'binomial', 'poisson'])(
  'it meets the first-order conditions with weights, offsets and factors: %s',
  (loss) => {
    const data = {
      x,
      ...responseFor(loss, y),
      weights: y.map((_, i) => i % 4),
      offset: y.map((_, i) => Math.cos(i) / 4),
    };
    const violation = firstOrderCheck({
      ...data,
      derivative: lossDerivatives[loss],
      slope: elasticNetSlope(0),
      penaltyFactor: factors,
    });
    for (const given of [x, compressed(x)]) {
      const path = fit(
        { ...data, x: given },
        { loss, penalty: 'ridge', penaltyFactor: factors, nLambda: 20 },
      );
      expect(path.warnings).toEqual([]);
      expect(Math.max(...[...path].map(violation))).toBeLessThan(1e-8);
    }
  },
);

test.each(['multinomial', 'cox', 'huber', 'convoluted-rank'])(
  'it is the fit that a far bound, which rules out the subspace, gives: %s',
  (loss) => {
    const data = { x, ...responseFor(loss, y) };
    const [free, bounded] = [{}, { upper: 1e6 }].map((bounds) =>
      fit(data, { loss, penalty: 'ridge', lambda: [100, 10, 1, 0.1], ...bounds }),
    );
    expect([free.warnings, bounded.warnings]).toEqual([[], []]);
    expectClose(free.model(3).outputs[0].coefficients, bounded.model(3).outputs[0].coefficients, 1e-6);
  },
);

test('a problem that needs more directions than the subspace holds is still solved', () => {
  const data = simulate({ rows: 400, columns: 420, seed: 2 });
  const path = fit(data, { penalty: 'ridge', lambda: [1, 0.1, 0.01, 1e-3, 1e-4] });
  const violation = firstOrderCheck({ ...data, slope: elasticNetSlope(0) });
  expect(Math.max(...[...path].map(violation))).toBeLessThan(1e-8);
});
