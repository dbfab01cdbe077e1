import { requireShape } from '../drawing/input';
import { count, formatNumber } from '../drawing/text';
import { type CrossValidationShape, plotCrossValidation } from '../figures/error-curves';
import { type PathShape, plotPath } from '../figures/path';
import { effectExhibits } from '../trained/effects';
import type { Bar, Exhibit } from '../trained/exhibit';
import { qualityExhibits } from '../trained/quality';
import type { HeldOutShape, TrainedShape } from '../trained/shapes';
import { describeRows, describeSubject, verdictOf } from '../trained/verdict';
import { type Content, figure, html, table } from './markup';
import { describeSpecs, list, page } from './page';

export interface TrainedReportContent {
  /** The result of `train`. Alone it gives the verdict, the scores and the effects. */
  readonly model: TrainedShape;
  /** These four come from `trainInDetail` and `choiceOf`, and add the other figures. */
  readonly heldOut?: HeldOutShape;
  readonly path?: PathShape & { readonly unpenalized?: boolean };
  readonly crossValidation?: CrossValidationShape;
  readonly lambdaStar?: number;
  /** Puts a note or a warning into the words of an application. */
  readonly reword?: (message: string) => string;
}

const MAX_EFFECTS = 23;
/** A page without scripts cannot draw again, so it holds each figure at two widths and shows the one that fits. */
const WIDTHS = { roomy: 490, narrow: 340 };

const SHAPES = {
  linear: 'Its effects are straight lines and levels.',
  curves: 'Its effects may be curves.',
  interactions: 'Its effects may be curves, and pairs of columns.',
};

function cell(content: string | Bar): Content {
  if (typeof content === 'string') return content;
  const [left, width] = [content.start, content.length].map((share) => (100 * share).toFixed(1));
  return html`<span class="meter"><i class="${content.negative && 'negative'}" style="left:${left}%;width:${width}%"></i></span>`;
}

function cards(exhibits: readonly Exhibit[]): Content {
  const all = exhibits.map(({ title, caption, wide, draw, table: cells }) => {
    const figures = Object.entries(WIDTHS).map(
      ([name, width]) => draw && html`<div class="${name}">${figure(draw(width))}</div>`,
    );
    const rows =
      cells &&
      table(
        cells.headings,
        cells.rows.map((row) => row.map(cell)),
      );
    return html`<section class="card${wide && ' wide'}"><h3>${title}</h3><p>${caption}</p>${figures}${rows}</section>\n`;
  });
  return html`<div class="cards">${all}</div>`;
}

const part = (question: string, ...body: Content[]): Content =>
  html`<section class="part"><h2>${question}</h2>${body}</section>\n`;

function choice({ model, path, crossValidation, lambdaStar }: TrainedReportContent): Content {
  const { lambda, specs, shape, converged, parts } = model;
  const solver = converged ? 'The solver converged.' : 'The solver did not converge.';
  const hasPath = path !== undefined && path.lambda.length > 1;
  const strength = lambda > 0 ? `, at λ = ${formatNumber(lambda)}` : '';
  const words = html`<p>${describeSpecs(specs, path?.unpenalized)}${strength}. ${SHAPES[shape]} ${solver}</p>`;
  if (!hasPath) return words;
  const output = parts.outputs.length > 1 ? ` These are for “${parts.outputs[0]}”.` : '';
  const exhibits: Exhibit[] = [
    {
      title: 'Coefficient paths',
      caption: `The terms of the effects enter as the penalty weakens. The upright line is this model.${output}`,
      draw: (width) => plotPath(path, { width, height: 300, labels: 8, lambda, lambdaStar }),
    },
  ];
  if (crossValidation)
    exhibits.push({
      title: 'Cross-validation',
      caption:
        'The score on held-out rows. “1 s.e.” is the simplest model within one standard error of the best.',
      draw: (width) => plotCrossValidation(crossValidation, { width, height: 300, lambda }),
    });
  return [words, cards(exhibits)];
}

/**
 * One HTML page on a trained model: what was used, whether it is any good, what it says, and how it was chosen.
 *
 *     writeFileSync('report.html', reportTrained({ model: await train(houses, { y: 'price' }) }));
 *
 * Throws `invalid-data` if `model` is no result of `train`.
 */
export function reportTrained(content: TrainedReportContent): string {
  requireShape(content, ['model'], 'reportTrained', '{ model }');
  const { model, heldOut, reword = (message) => message } = content;
  requireShape(model, ['assessment', 'effects', 'parts'], 'reportTrained', 'the result of train as "model"');
  const { effects, assessment } = model;
  const cut =
    effects.length > MAX_EFFECTS &&
    html`<p>The first ${MAX_EFFECTS} of ${count(effects.length, 'effect')} are drawn.</p>`;
  const doubt =
    !assessment.found &&
    effects.length > 0 &&
    html`<p>Since nothing was found, these effects may be chance.</p>`;
  return page(
    `A model of ${model.parts.encoding.response.join(', ')}`,
    `It predicts ${describeSubject(model)}.`,
    model,
    [
      part(
        'What was used?',
        html`<p>${describeRows(model)}</p>`,
        list(
          'warnings',
          'Warnings',
          model.warnings.map((warning) => reword(warning)),
        ),
        list(
          'notes',
          'Notes',
          model.notes.map((note) => reword(note)),
        ),
      ),
      part(
        'Is it any good?',
        html`<p class="verdict">${verdictOf(model)}</p>`,
        cards(qualityExhibits(model, heldOut)),
      ),
      part('What does it say?', doubt, cut, cards(effectExhibits(model, MAX_EFFECTS))),
      part('How was it chosen?', choice(content)),
    ],
  );
}
