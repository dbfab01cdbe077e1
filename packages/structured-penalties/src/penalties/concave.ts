import type { BlockPenalty, PenaltyContext } from '@sparsefit/core';
import { dot, mean } from '@sparsefit/core/numerics';
import { type GroupNorms, groupLasso } from './group-norm';
import { orthant, shrinkageRatios } from './structure';
import { weightedLasso } from './weighted-lasso';

/** A concave, rising function f(t; λ) of t ≥ 0, with f(0; λ) = 0. `size` is the number of members of the group. */
export interface GroupShape {
  value(t: number, lambda: number, size: number): number;
  /** ∂f/∂t from the right. It may be Infinity at 0. */
  derivative(t: number, lambda: number, size: number): number;
  /** ∂²f/∂t². Differences of `derivative` stand in when it is absent. */
  secondDerivative?(t: number, lambda: number, size: number): number;
}

function secondDerivativeOf(shape: GroupShape, t: number, lambda: number, size: number): number {
  if (shape.secondDerivative) return shape.secondDerivative(t, lambda, size);
  return (shape.derivative(t * (1 + 1e-5), lambda, size) - shape.derivative(t, lambda, size)) / (1e-5 * t);
}

/** f(‖b‖; λw): whole groups are in or out, and large ones are not shrunk (Breheny and Huang 2015). */
export function concaveGroups(norms: GroupNorms, shape: GroupShape, context: PenaltyContext): BlockPenalty {
  const scale = context.coefficientScale?.() ?? 1;
  const convex = groupLasso(norms);
  const at = (values: Float64Array, lambdas: Float64Array, block: number): [number, number, number] => [
    norms.norm(values, block) / scale,
    mean(lambdas) * norms.weights[block],
    values.length,
  ];
  return {
    kind: 'block',
    blocks: norms.blocks,
    value: (values, lambdas, block) => scale * shape.value(...at(values, lambdas, block)),
    tangent: {
      penalty: convex,
      lambdas(values, lambdas, block, out): void {
        out.fill(shape.derivative(...at(values, lambdas, block)) / norms.weights[block]);
      },
    },
    face(values, lambdas, block) {
      const point = at(values, lambdas, block);
      return norms.face(
        values,
        block,
        shape.derivative(...point),
        secondDerivativeOf(shape, ...point) / scale,
      );
    },
    df: convex.df,
  };
}

/** The two levels of f_O(Σₖ f_I(|bₖ|; λₖ); λ), where the outer λ is the mean of the members'. */
export interface BiLevelShapes {
  readonly outer: GroupShape;
  readonly inner: GroupShape;
}

/** Selects groups, and members within them (Breheny and Huang 2009). Its tangent is a weighted lasso. */
export function biLevel(
  blocks: readonly Int32Array[],
  { outer, inner }: BiLevelShapes,
  context: PenaltyContext,
): BlockPenalty {
  const scale = context.coefficientScale?.() ?? 1;
  const innerSum = (values: Float64Array, lambdas: Float64Array): number => {
    let sum = 0;
    for (let k = 0; k < values.length; k++)
      if (values[k] !== 0) sum += inner.value(Math.abs(values[k]) / scale, lambdas[k], values.length);
    return sum;
  };
  function writeSlopes(values: Float64Array, lambdas: Float64Array, _block: number, out: Float64Array): void {
    const size = values.length;
    const common = outer.derivative(innerSum(values, lambdas), mean(lambdas), size);
    for (let k = 0; k < size; k++)
      out[k] = common && common * inner.derivative(Math.abs(values[k]) / scale, lambdas[k], size);
  }
  /** Reweights from the unpenalized fit, which ends at the largest stationary point. */
  const survives: BlockPenalty['survives'] = (gradient, curvatures, lambdas, block) => {
    const slopes = new Float64Array(gradient.length);
    const sizes = gradient.map((value, k) => Math.abs(value) / curvatures[k]);
    for (let round = 0; round < 100; round++) {
      writeSlopes(sizes, lambdas, block, slopes);
      for (let k = 0; k < sizes.length; k++)
        sizes[k] = Math.max(0, Math.abs(gradient[k]) - slopes[k]) / curvatures[k];
      if (sizes.every((size) => size === 0)) return false;
    }
    return true;
  };
  const vertical = outer.derivative(0, 1, 1) * inner.derivative(0, 1, 1) === Infinity;
  return {
    kind: 'block',
    blocks,
    coordinatewise: true,
    value: (values, lambdas) => scale * outer.value(innerSum(values, lambdas), mean(lambdas), values.length),
    tangent: { penalty: weightedLasso(blocks), lambdas: writeSlopes },
    face(values, lambdas) {
      const size = values.length;
      const sum = innerSum(values, lambdas);
      const slope = outer.derivative(sum, mean(lambdas), size);
      const second = secondDerivativeOf(outer, sum, mean(lambdas), size) / scale;
      const rates = values.map(
        (b, k) => b && Math.sign(b) * inner.derivative(Math.abs(b) / scale, lambdas[k], size),
      );
      const innerCurvatures = values.map(
        (b, k) => b && (slope * secondDerivativeOf(inner, Math.abs(b) / scale, lambdas[k], size)) / scale,
      );
      return orthant(
        values,
        rates.map((rate) => slope * rate),
        (direction, out, concave) => {
          const along = second * dot(rates, direction);
          for (let k = 0; concave && k < size; k++)
            out[k] += along * rates[k] + innerCurvatures[k] * direction[k];
        },
      );
    },
    df: shrinkageRatios,
    survives: vertical ? survives : undefined,
  };
}
