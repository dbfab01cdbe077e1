import {
  type MultiOutputModel,
  type Path,
  parameter,
  type ResolvedSpec,
  readOptions,
  type Schema,
} from '@sparsefit/core';
import { requireShape, textParameter, textsParameter } from '../drawing/input';
import { count, formatNumber } from '../drawing/text';
import { type ComparisonShape, plotComparison } from '../figures/comparison';
import {
  type CrossValidationShape,
  type LeaveOneOutShape,
  plotCriterion,
  plotCrossValidation,
  plotLeaveOneOut,
  type SelectionShape,
} from '../figures/error-curves';
import { type LevelShape, plotLevels } from '../figures/levels';
import { type PathShape, plotPath } from '../figures/path';
import { plotResiduals, type ResidualsShape } from '../figures/residuals';
import { plotStability, type StabilityShape } from '../figures/stability';
import { plotSurface, type SurfaceShape } from '../figures/surface';
import { type Content, card, figure, html, Markup } from './markup';
import { STYLE } from './style';
import { coefficientCard, rankingTable } from './tables';

/** A report has a section for each result that it is given. */
export interface ReportContent {
  readonly path: PathShape &
    Pick<Path, 'rows' | 'specs' | 'warnings'> &
    Partial<Pick<Path, 'earlyEnd' | 'unpenalized'>>;
  /** The chosen model. */
  readonly model: Pick<MultiOutputModel, 'lambda' | 'outputs' | 'converged' | 'optimalityError'>;
  readonly title?: string;
  /** The name of the response. */
  readonly response?: string;
  /** How λ was chosen, to follow "chosen by": "10-fold cross-validation", "BIC". */
  readonly chosenBy?: string;
  readonly crossValidation?: CrossValidationShape;
  readonly selection?: SelectionShape;
  readonly leaveOneOut?: LeaveOneOutShape;
  /** From `localConvexity`. */
  readonly lambdaStar?: number;
  readonly residuals?: ResidualsShape;
  readonly levels?: readonly LevelShape[];
  readonly surface?: SurfaceShape | CrossValidationShape;
  readonly stability?: StabilityShape;
  readonly comparison?: ComparisonShape;
  /** What was done to the data. */
  readonly notes?: readonly string[];
  /** Shown with the path's own. */
  readonly warnings?: readonly string[];
}

const result = <Value>(description: string, optional = true) =>
  parameter.custom<Value>({
    description,
    optional,
    expected: description,
    accepts: (value) => typeof value === 'object' && value !== null,
  });

const schema: Schema<ReportContent> = {
  path: result('a path', false),
  model: result('the chosen model', false),
  title: textParameter('of the page'),
  response: textParameter('the name of the response'),
  chosenBy: textParameter('how λ was chosen'),
  crossValidation: result('the result of crossValidate'),
  selection: result('the result of selectModel'),
  leaveOneOut: result('the result of leaveOneOut'),
  lambdaStar: parameter.number({ description: 'where local convexity ends', optional: true, atLeast: 0 }),
  residuals: result('{ observed, fitted }'),
  levels: result('a list of { tau, terms }'),
  surface: result('the result of sparseNet'),
  stability: result('the result of stabilitySelection'),
  comparison: result('the result of compare'),
  notes: textsParameter('on the data'),
  warnings: textsParameter('on the fit'),
};

const SIZE = { width: 480, height: 330 };
const MAX_OUTPUTS = 12;

function describeSpec({ name, ...parameters }: ResolvedSpec): string {
  const shown = Object.entries(parameters).flatMap(([key, value]) => {
    if (typeof value === 'number') return [`${key} ${formatNumber(value)}`];
    return typeof value === 'string' ? [`${key} ${value}`] : [];
  });
  return shown.length > 0 ? `${name} (${shown.join(', ')})` : name;
}

function introduction({ path, chosenBy }: ReportContent): string {
  const { loss, penalty, estimator } = path.specs;
  // A path that a caller puts together may have its specs and not the trait.
  const unpenalized = path.unpenalized ?? penalty.name === 'none';
  const method = estimator
    ? `The ${describeSpec(estimator)} estimator`
    : `The ${describeSpec(loss)} loss with ${unpenalized ? 'no' : `the ${describeSpec(penalty)}`} penalty`;
  return `${method}.${chosenBy ? ` The strength of the penalty, λ, was chosen by ${chosenBy}.` : ''}`;
}

function facts({ path, model, crossValidation, leaveOneOut }: ReportContent): Markup {
  const kept = path.featureNames.filter((_, j) =>
    model.outputs.some((output) => output.coefficients[j] !== 0),
  );
  const entries = [
    ['Rows', path.rows.toLocaleString('en-US')],
    ['Columns kept', `${kept.length} of ${path.featureNames.length}`],
    ['λ', formatNumber(model.lambda)],
  ];
  const index = crossValidation?.lambda.indexOf(model.lambda) ?? -1;
  if (crossValidation && index >= 0)
    entries.push([`Held-out ${crossValidation.measure}`, formatNumber(crossValidation.mean[index])]);
  if (leaveOneOut) entries.push(['Least leave-one-out error', formatNumber(leaveOneOut.minimum.error)]);
  entries.push(['Optimality', model.converged ? 'Certified' : 'Not reached']);
  return html`<dl>${entries.map(([name, value]) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>`;
}

function outputCards({ path, model, lambdaStar }: ReportContent): Content {
  const shading =
    lambdaStar === undefined ? '' : ' In the shade, a model may be one local minimum of several.';
  return model.outputs
    .slice(0, MAX_OUTPUTS)
    .map((output, k) => [
      coefficientCard(path, output, model.outputs.length > 1),
      path.lambda.length > 1 &&
        card(
          model.outputs.length > 1 ? `Coefficient paths: ${output.label}` : 'Coefficient paths',
          `Coefficients grow as the penalty weakens. The upright line is the chosen model.${shading}`,
          figure(plotPath(path, { ...SIZE, lambda: model.lambda, lambdaStar, output: k })),
        ),
    ]);
}

function resultCards(content: ReportContent): Content {
  const { crossValidation, selection, leaveOneOut, residuals, levels, surface, stability, comparison } =
    content;
  const marked = { ...SIZE, lambda: content.model.lambda };
  return [
    crossValidation &&
      card(
        'Cross-validation',
        'The score on rows that the fit did not see. “1 s.e.” is the simplest model within one standard error of the best.',
        figure(plotCrossValidation(crossValidation, marked)),
      ),
    selection &&
      card(
        'Selection criterion',
        'The fit, with a charge for each coefficient. Lower is better.',
        figure(plotCriterion(selection, { ...marked, label: content.chosenBy })),
      ),
    leaveOneOut &&
      card(
        'Leave-one-out',
        'The exact error of predicting each row from all the others. Rings are local minima.',
        figure(plotLeaveOneOut(leaveOneOut, marked)),
      ),
    residuals &&
      card(
        'Residuals',
        'Observed less fitted values. A bend suggests a missing term; far points are outliers.',
        figure(plotResiduals(residuals, SIZE)),
      ),
    surface &&
      card(
        'Surface over λ and γ',
        'A smaller γ shrinks large coefficients less.',
        figure(plotSurface(surface, SIZE)),
      ),
    stability &&
      card(
        'Stability',
        'How often each column is selected in half samples. The stable ones are named.',
        figure(plotStability(stability, { ...SIZE, featureNames: content.path.featureNames })),
      ),
    comparison &&
      card('Comparison', 'Every model on the same folds, at its own best λ, ± one standard error.', [
        figure(plotComparison(comparison, { width: SIZE.width })),
        rankingTable(comparison),
      ]),
    levels &&
      card(
        'Coefficients across τ',
        'How each effect changes from the low to the high end of the response.',
        html`<div class="scroll">${figure(plotLevels(levels, { width: 1000 }))}</div>`,
        true,
      ),
  ];
}

function list(kind: string, title: string, items: readonly string[]): Content {
  const entries = [...new Set(items)].map((item) => html`<li>${item}</li>`);
  return (
    items.length > 0 && html`<section class="card ${kind}"><h2>${title}</h2><ul>${entries}</ul></section>`
  );
}

/** One HTML page with its figures inside it. It has no scripts, and loads nothing. */
export function report(given: ReportContent): string {
  const content = readOptions<ReportContent>(schema, given, 'report');
  const { path, model, response, notes = [], warnings = [] } = content;
  requireShape(path, ['specs', 'rows', 'warnings', 'columnScales'], 'report', 'a path as "path"');
  requireShape(model, ['outputs', 'lambda', 'optimalityError'], 'report', 'a model as "model"');
  const title = content.title ?? (response === undefined ? 'Model report' : `A model of ${response}`);
  const remarks = [
    ...notes,
    ...(path.earlyEnd ? [path.earlyEnd.message] : []),
    ...(model.outputs.length > MAX_OUTPUTS
      ? [`The first ${MAX_OUTPUTS} of ${count(model.outputs.length, 'output')} are shown.`]
      : []),
  ];
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
<main>
<header><h1>${title}</h1><p>${introduction(content)}</p></header>
${facts(content)}
${list('warnings', 'Warnings', [...path.warnings, ...warnings])}
<div class="cards">
${outputCards(content)}${resultCards(content)}${list('wide', 'Notes', remarks)}
</div>
<footer>Made by sparsefit. The model’s optimality error, measured from the data, is ${formatNumber(model.optimalityError, 2)}.
With a nonconvex penalty, a certified model is stationary but need not be the global minimum.</footer>
</main>
</body>
</html>
`.source;
}
