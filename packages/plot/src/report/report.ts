import { type MultiOutputModel, type Path, parameter, readOptions, type Schema } from '@sparsefit/core';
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
import { coefficientExhibits } from '../trained/coefficients';
import type { RatioOf, TableShape } from '../trained/shapes';
import { type Content, card, figure, html, type Markup, table } from './markup';
import { describeSpecs, list, page } from './page';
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
  /** What e to the power of a coefficient is a ratio of. It adds a column of those ratios. */
  readonly ratioOf?: RatioOf;
  /** For a fit without a penalty: the result of `coefficientTable`, which takes the place of the plain coefficients. */
  readonly table?: TableShape;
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
  ratioOf: parameter.choice({
    description: 'what the ratios are of',
    values: ['odds', 'rate', 'hazard'],
    optional: true,
  }),
  table: result('the result of coefficientTable'),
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

const SIZE = { width: 400, height: 290 };
const MAX_OUTPUTS = 12;

function introduction({ path, chosenBy }: ReportContent): string {
  const method = describeSpecs(path.specs, path.unpenalized);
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
  entries.push(['Solver', model.converged ? 'Converged' : 'Not converged']);
  return html`<dl>${entries.map(([name, value]) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>`;
}

function outputCards({ path, model, lambdaStar, ratioOf, table: estimates }: ReportContent): Content {
  if (estimates)
    return coefficientExhibits(estimates, ratioOf).map(
      ({ title, caption, wide, table: { headings, rows } }) =>
        card(title, caption, table(headings, rows), wide),
    );
  const shading =
    lambdaStar === undefined ? '' : ' In the shade, a model may be one local minimum of several.';
  return model.outputs
    .slice(0, MAX_OUTPUTS)
    .map((output, k) => [
      coefficientCard(path, output, model.outputs.length > 1, ratioOf),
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
  return page(
    title,
    introduction(content),
    model,
    html`${facts(content)}
${list('warnings', 'Warnings', [...path.warnings, ...warnings])}
<div class="cards">
${outputCards(content)}${resultCards(content)}${list('wide', 'Notes', remarks)}
</div>`,
  );
}
