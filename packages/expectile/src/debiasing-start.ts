import type { Data, Engine, FitOptions, LossSpec, Model, Path } from '@sparsefit/core';

/** The default start is sought among λ, 2^⅓·λ, …, 8λ. */
const MULTIPLES = Array.from({ length: 10 }, (_, k) => 2 ** (k / 3));

/** Nearer to interpolation than this, the logarithm of the loss outruns any charge. */
const MAX_COEFFICIENT_SHARE = 1 / 4;

export interface DebiasingStart {
  readonly path: Path;
  readonly model: Model;
  /** For the lasso of each column on the others. */
  readonly penaltyFactor?: Float64Array;
  readonly warnings: readonly string[];
}

/**
 * The fit that is corrected. One step does not undo all of a lasso's shrinkage, so the default is MCP. But MCP leaves
 * noise columns unshrunk too, which makes the residuals and the intervals too small. So λ is raised for as long as
 * that drops columns which gain less than κ·ln(np), about what the best of p noise columns would.
 */
export function debiasingStart(
  engine: Engine,
  data: Data,
  options: FitOptions<LossSpec> & { readonly lambda: number },
): DebiasingStart {
  if (options.penalty !== undefined || !engine.list('penalties').some(({ name }) => name === 'mcp')) {
    const path = engine.fit(data, options);
    const fallback =
      'The engine has no penalty "mcp", so a lasso fit was corrected, and the intervals may cover too seldom. Add the plugin of @sparsefit/nonconvex-penalties.';
    return {
      path,
      model: path.model(0),
      warnings: options.penalty ? path.warnings : [...path.warnings, fallback],
    };
  }
  const lambda = MULTIPLES.map((multiple) => multiple * options.lambda);
  const path = engine.fit(data, { ...options, penalty: 'mcp', lambda });
  const { rows, featureNames, details } = path;
  const charge = (details.dispersion ?? 1) * Math.log(rows * featureNames.length);
  const score = (model: Model): number => model.minusTwoLogLikelihood + charge * model.nonzero;
  const model = [...path].reduce((best, other) =>
    other.nonzero <= MAX_COEFFICIENT_SHARE * rows && score(other) <= score(best) ? other : best,
  );
  // Errors in the selected slopes leak into an estimate unless its direction is orthogonal to their columns.
  const penaltyFactor =
    model.nonzero <= MAX_COEFFICIENT_SHARE * rows
      ? model.coefficients.map((value) => Number(value === 0))
      : undefined;
  return { path, model, penaltyFactor, warnings: path.warnings };
}
