import type { Output } from '@sparsefit/core';
import { count, formatEstimate, formatNumber } from '../drawing/text';
import type { ComparisonShape } from '../figures/comparison';
import type { PathShape } from '../figures/path';
import { RATIO_NAMES, type RatioOf } from '../trained/shapes';
import { type Content, card, html, type Markup, table } from './markup';

const MAX_ROWS = 100;

function bar(value: number, largest: number): Markup {
  const width = Math.max(1, Math.round((100 * Math.abs(value)) / largest));
  const side = value < 0 ? 'negative' : 'positive';
  return html`${formatNumber(value, 3)}<span class="bar"><i class="${side}" style="width:${width}%"></i></span>`;
}

/** The coefficients that are not 0, the largest first once their columns' scales are taken into account. */
export function coefficientCard(
  path: PathShape,
  output: Output,
  several: boolean,
  ratioOf?: RatioOf,
): Markup {
  const { intercept, coefficients, label } = output;
  const scaled = coefficients.map((value, j) => value * path.columnScales[j]);
  const kept = [...coefficients.keys()]
    .filter((j) => coefficients[j] !== 0)
    .sort((a, b) => Math.abs(scaled[b]) - Math.abs(scaled[a]));
  const largest = Math.abs(scaled[kept[0]]) || 1;
  const rows = kept
    .slice(0, MAX_ROWS)
    .map((j): Content[] => [
      path.featureNames[j],
      formatNumber(coefficients[j]),
      ...(ratioOf ? [formatNumber(Math.exp(coefficients[j]))] : []),
      bar(scaled[j], largest),
    ]);
  const zeros = coefficients.length - kept.length;
  const caption = [
    'Per unit of each column. The standardized values can be compared with each other.',
    kept.length > MAX_ROWS ? `These are the largest ${MAX_ROWS} of ${kept.length}.` : '',
    zeros > 0 ? `The model leaves out ${count(zeros, 'column')}.` : '',
  ];
  const headings = ['Column', 'Coefficient', ...(ratioOf ? [RATIO_NAMES[ratioOf]] : []), 'Standardized'];
  // A Cox model, or one that was fitted without an intercept, has 0 in its place.
  const constant =
    intercept === 0 ? [] : [['(intercept)', formatNumber(intercept), ...headings.slice(2).map(() => '')]];
  return card(
    several ? `Coefficients: ${label}` : 'Coefficients',
    caption.join(' ').trim(),
    table(headings, [...rows, ...constant]),
  );
}

export function rankingTable({ measure, ranking }: ComparisonShape): Markup {
  return table(
    ['Model', measure, 'Behind the best'],
    ranking.map((model, place) => [
      model.name,
      formatEstimate(model.mean, model.standardError),
      place === 0 ? 'best' : formatEstimate(model.difference, model.differenceError),
    ]),
  );
}
