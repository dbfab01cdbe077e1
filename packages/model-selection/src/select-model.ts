import {
  type CriterionSpec,
  type Engine,
  type FitOptions,
  type Model,
  type MultiOutputModel,
  type Path,
  SparsefitError,
  snapshot,
} from '@sparsefit/core';
import { indexOfLeast } from './curve';
import { endsTooSoon, type Judged, nextOptions, SHORT_GRID_WARNING, settle } from './short-grid';

export interface Selection<Fitted extends MultiOutputModel = Model> {
  readonly best: Fitted;
  readonly bestIndex: number;
  readonly lambda: readonly number[];
  /** The criterion at each λ. */
  readonly scores: readonly number[];
  readonly warnings: readonly string[];
}

interface Scored<Fitted extends MultiOutputModel> extends Judged {
  readonly path: Path<Fitted>;
  readonly scores: readonly number[];
  readonly warnings: readonly string[];
}

function scorePath<Fitted extends MultiOutputModel>(
  engine: Engine,
  path: Path<Fitted>,
  criterion: CriterionSpec,
): Scored<Fitted> {
  const { definition, parameters, label, spec } = engine.resolve('criteria', criterion);
  const loss = engine.resolve('losses', path.specs.loss);
  const family = loss.definition.create(loss.parameters);
  const scores = Array.from(path, (model) => {
    const score = definition.score(model, path, parameters, family);
    if (!Number.isNaN(score)) return score;
    throw new SparsefitError('numerical-failure', `The ${label} is NaN at λ = ${model.lambda}.`);
  });
  let bestIndex = indexOfLeast(scores, spec.name);
  const warnings = [...path.warnings];
  if (path.details.farResponses)
    warnings.push(
      `Some responses are so far from the rest that they make up most of the loss, so ${spec.name} sees too little gain in any model. Use cross-validation, or leave out the rows whose response stands for a missing value.`,
    );
  // With enough columns to interpolate, the likelihood outruns any charge per parameter near the end of the path.
  const limit = path.rows / 2;
  if (
    path.featureNames.length >= path.rows - 1 &&
    path.model(bestIndex).df > limit &&
    path.model(0).df <= limit
  ) {
    bestIndex = indexOfLeast(
      scores.map((score, index) => (path.model(index).df > limit ? Infinity : score)),
      spec.name,
    );
    warnings.push(
      `The least ${spec.name} is at a nearly saturated model, so the choice was limited to df ≤ ${limit}. Cross-validation is safer with this many columns.`,
    );
  }
  // A criterion has an arbitrary zero, so the error that remains is the deviance.
  return { path, bestIndex, scores, warnings, errors: Array.from(path, (model) => model.deviance) };
}

function report<Fitted extends MultiOutputModel>(
  { path, bestIndex, scores, warnings }: Scored<Fitted>,
  tooShort: boolean,
): Selection<Fitted> {
  return {
    best: path.model(bestIndex),
    bestIndex,
    lambda: path.lambda,
    scores,
    warnings: tooShort ? [...warnings, SHORT_GRID_WARNING] : warnings,
  };
}

/** Chooses a model of a path by a registered criterion. It warns if a default grid ends while the score still improves. */
export function selectModel<Fitted extends MultiOutputModel>(
  engine: Engine,
  path: Path<Fitted>,
  criterion: CriterionSpec,
): Selection<Fitted> {
  const scored = scorePath(engine, path, criterion);
  return report(scored, !path.gridEnd?.listed && endsTooSoon(scored));
}

/**
 * Fits a path and chooses a model by a criterion, extending a default grid while the score still improves.
 * `fit` makes a path from options, as in `fitAndSelect(engine, (each) => engine.fit(data, each), 'bic')`.
 */
export async function fitAndSelect<Fitted extends MultiOutputModel>(
  engine: Engine,
  fit: (options: FitOptions) => Path<Fitted> | Promise<Path<Fitted>>,
  criterion: CriterionSpec,
  given: FitOptions = {},
): Promise<Selection<Fitted> & { readonly path: Path<Fitted> }> {
  const { value: options, verify } = snapshot(given);
  engine.resolve('criteria', criterion);
  const first = scorePath(engine, await fit(options), criterion);
  let last = first;
  for (let next = nextOptions(options, last); next; next = nextOptions(options, last))
    last = scorePath(engine, await fit(next), criterion);
  verify();
  const { outcome, tooShort } = settle(options, first, last);
  return { ...report(outcome, tooShort), path: outcome.path };
}
