import { Cholesky, denseValues, type Model } from '@sparsefit/core';
import { dot } from '@sparsefit/core/numerics';
import { columnSquares, type Estimator, meanSquare, rowVariances, type Setting } from './null-scores';

/**
 * Breheny (2009), §4.3. On its active set the lasso is the linear map β = M⁻¹Z_AᵀDy, where M = Z_AᵀDZ_A +
 * λccᵀ/cᵀβ and c holds the signs. So column j's score against its partial residual is eᵀDy, for
 * e = zⱼ − Z_A·a, a = M⁻¹q, and q = Z_AᵀDzⱼ without its own entry. The `pilot` gives D and the mean and
 * variance of y. All is done with products of columns, so no n × n matrix is formed.
 */
export function linearPredictor(setting: Setting, pilot: Model): Estimator {
  const { problem, logistic, size } = setting;
  const { design, term } = problem;
  const variances = rowVariances(setting, pilot);
  const squares = columnSquares(problem, variances);
  const dispersion = logistic ? 1 / size : meanSquare(setting, pilot) / Math.max(1, size - pilot.nonzero);
  const every = new Int32Array(design.columns).map((_, j) => j);
  const products = (vector: Float64Array): Float64Array => {
    const out = new Float64Array(design.columns);
    design.products(
      vector.map((value, i) => value * variances[i]),
      every,
      out,
    );
    return out;
  };
  const pilotPoint = setting.facts.pointOf(pilot);
  const pilotBeta = denseValues(pilotPoint, design.columns);
  const scratch = new Float64Array(design.rows);
  design.addCombination(pilotPoint.indices, pilotPoint.values, scratch);
  const againstMean = products(scratch);
  const factor = new Cholesky(problem.workspace);
  let known = new Map<number, Float64Array>();

  return (model) => {
    const beta = denseValues(setting.facts.pointOf(model), design.columns);
    const signOf = (j: number): number => Math.sign(beta[j]) * term.factors[j];
    const norm = beta.reduce((sum, value, j) => sum + value * signOf(j), 0);
    const curvature = norm > 0 ? model.lambda / norm : 0;
    const members: number[] = [];
    const grams = new Map<number, Float64Array>();
    factor.clear();
    for (const j of every.filter((j) => beta[j] !== 0 || term.factors[j] === 0).reverse()) {
      if (!known.has(j)) design.readColumn(j, scratch);
      const gram = known.get(j) ?? products(scratch);
      grams.set(j, gram);
      if (
        factor.append(Float64Array.from([...members, j], (k) => gram[k] + curvature * signOf(j) * signOf(k)))
      )
        members.push(j);
    }
    known = grams;
    const rows = members.map((j) => grams.get(j) as Float64Array);
    const signs = Float64Array.from(members, signOf);
    const means = Float64Array.from(members, (j) => againstMean[j]);
    const [whole, others, solved] = [0, 1, 2].map(() => new Float64Array(members.length));

    return (j) => {
      for (let k = 0; k < members.length; k++) {
        whole[k] = rows[k][j];
        others[k] = members[k] === j ? 0 : whole[k];
      }
      solved.set(others);
      factor.solve(solved);
      const own = squares[j] - dot(solved, whole);
      const square = own - dot(solved, whole) + dot(solved, others) - curvature * dot(solved, signs) ** 2;
      const mean = againstMean[j] - dot(solved, means) - pilotBeta[j] * own;
      return [mean, Math.sqrt(dispersion * Math.max(0, square))];
    };
  };
}
