import { dot } from '@sparsefit/core/numerics';
import { varianceFactor } from '../composite/level-weights';
import { combine, inverseGram, scaleRows } from '../least-squares';
import { centred, densitiesAt, pick } from '../sample';
import type { DtarchMethod, Estimate } from './estimated';

export interface DtarchCovariance {
  /** Of α, then β. A part that has none is undefined, and `faults` says why. */
  readonly variances: readonly (number | undefined)[];
  readonly faults: readonly string[];
}

/**
 * β has the scale of median |u| = 1. With G = ΣZZᵀ/h² and g the density of ln|u|, its covariance is
 * σ²(ω)·(G⁻¹ − ββᵀ/N) + ββᵀ/(4N·g(0)²). The paper's σ²(ω)·Var(Z/h)⁻¹ does not exist, since βᵀZ/h = 1.
 */
export function covarianceOf(fit: Estimate, method: DtarchMethod): DtarchCovariance {
  const { design, alpha, beta, levels, kept, residuals, scales } = fit;
  const names = design.names();
  const innovations = Float64Array.from(kept, (t) => residuals[t] / scales[t]);
  const densities = densitiesAt(
    innovations.map((u) => Math.log(Math.abs(u))),
    [0.5, ...levels.taus],
    1e-10,
  );
  if (!densities)
    return { variances: [], faults: ['There are no standard errors, since all innovations have one size.'] };
  const factor = varianceFactor(levels, densities.slice(1));
  const reciprocals = scales.map((scale) => 1 / scale);
  const overScale = (columns: readonly Float64Array[]) =>
    scaleRows(columns, reciprocals).map((column) => pick(column, kept));
  const faults: string[] = [];
  function invert(columns: Float64Array[], labels: string[], part: string): Float64Array[] | undefined {
    const inverse = inverseGram(columns, design.kernels);
    if (!('dependent' in inverse)) return inverse;
    faults.push(
      `The ${part} has no standard errors: the data cannot tell "${labels[inverse.dependent]}" from the other terms.`,
    );
    return undefined;
  }

  const ratios = overScale(design.scales(alpha));
  const scaleNames = names.slice(alpha.length);
  const inverse = invert(ratios, scaleNames, 'scale');
  const ofBeta = Array.from(
    beta,
    (value, k) =>
      inverse && factor * inverse[k][k] + ((1 / (4 * densities[0] ** 2) - factor) * value ** 2) / kept.length,
  );

  function meanVariances(): number[] | undefined {
    if (method === 'one-step' || method === 'iterated') {
      const gradients = [...ratios.slice(1), ...overScale(design.scaleGradient(alpha, beta))].map(centred);
      const first = ratios.length - 1;
      return invert(gradients, [...scaleNames.slice(1), ...names], 'mean')
        ?.slice(first)
        .map((row, j) => factor * row[first + j]);
    }
    // Median regression with weights w has the sandwich (ΣwXXᵀ/h)⁻¹·Σw²XXᵀ·(ΣwXXᵀ/h)⁻¹/(4f(0)²).
    const weights = method === 'weighted' ? reciprocals : scales.map(() => 1);
    const [atMedian] = densitiesAt(
      residuals.map((value, t) => value / scales[t]),
      [0.5],
    ) ?? [Infinity];
    const meat = scaleRows(design.means[0], weights);
    return invert(
      scaleRows(
        design.means[0],
        weights.map((weight, t) => Math.sqrt(weight / scales[t])),
      ),
      names,
      'mean',
    )?.map((row) => {
      const influence = combine(meat, row, design.rows);
      return dot(influence, influence) / (4 * atMedian ** 2);
    });
  }
  const ofAlpha = alpha.length > 0 ? meanVariances() : [];
  return { variances: [...Array.from(alpha, (_, j) => ofAlpha?.[j]), ...ofBeta], faults };
}
