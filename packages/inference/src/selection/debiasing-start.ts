import {
  type Data,
  type Engine,
  type FitOptions,
  gridExtension,
  type MultiOutputModel,
  openMatrix,
  type Path,
} from '@sparsefit/core';

/** From a given λ, the default start is sought among λ, 2^⅓·λ, …, 8λ. */
const MULTIPLES = Array.from({ length: 10 }, (_, k) => 2 ** (k / 3));

/** Nearer to interpolation than this, the logarithm of the loss outruns any charge. */
export const MAX_COEFFICIENT_SHARE = 1 / 4;

const NO_MCP =
  'The engine has no penalty "mcp", so a lasso fit was corrected, and the intervals may cover too seldom. Add the plugin of @sparsefit/nonconvex-penalties.';

export interface DebiasingStart {
  readonly path: Path<MultiOutputModel>;
  readonly model: MultiOutputModel;
  /** The model's own columns are left unpenalized in the lasso of each column on the others. */
  readonly freesSelected: boolean;
  readonly warnings: readonly string[];
}

/** The model of least −2 ln L + κ·ln(np) per coefficient, which is about what the best of p noise columns would gain. */
function choose(path: Path<MultiOutputModel>): MultiOutputModel {
  const { rows, featureNames, details } = path;
  const charge = (details.dispersion ?? 1) * Math.log(rows * featureNames.length);
  const score = (model: MultiOutputModel): number => model.minusTwoLogLikelihood + charge * model.nonzero;
  return [...path].reduce((best, other) =>
    other.nonzero <= MAX_COEFFICIENT_SHARE * rows && !other.details.divergent && score(other) <= score(best)
      ? other
      : best,
  );
}

/**
 * The fit that is corrected. One step does not undo all of a lasso's shrinkage, so the default is MCP. But MCP leaves
 * noise columns unshrunk too, which makes the residuals and the intervals too small. So a given λ is raised for as long
 * as that drops columns which gain too little. Without a λ, the same rule chooses from the default grid.
 */
export function debiasingStart(
  engine: Engine,
  data: Data,
  options: FitOptions & { readonly lambda?: number },
): DebiasingStart {
  const { lambda: given } = options;
  const concave =
    options.penalty === undefined && engine.list('penalties').some(({ name }) => name === 'mcp');
  const chosen = concave ? ({ ...options, penalty: 'mcp' } as const) : options;
  let lambda: readonly number[];
  if (given === undefined) {
    const whole = gridExtension.fitFarEnough(chosen, (each) => {
      const rows = openMatrix(data.x, 'x').rows;
      return engine.fit(data, { ...each, maxActive: Math.ceil(MAX_COEFFICIENT_SHARE * rows) });
    });
    // The path is fitted again as far as the choice, so that its warnings are about models that matter.
    const last = choose(whole).lambda;
    lambda = whole.lambda.filter((value) => value >= last);
  } else lambda = concave ? MULTIPLES.map((multiple) => multiple * given) : [given];
  const path = engine.fit(data, { ...chosen, lambda });
  const model = choose(path);
  return {
    path,
    model,
    // Errors in the selected slopes leak into an estimate unless its direction is orthogonal to their columns.
    freesSelected: (concave || given === undefined) && model.nonzero <= MAX_COEFFICIENT_SHARE * path.rows,
    warnings: concave || options.penalty ? path.warnings : [...path.warnings, NO_MCP],
  };
}
