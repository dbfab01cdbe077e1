import { count, listNames } from '@sparsefit/data/columns';
import type { HeldOutAssessment } from '../assess/figures';
import type { Change, Effect } from './effects';
import type { Saved } from './saved';
import { tableAsLines } from './table';

const MAX_NAME = 36;
/** A curve's turn is told if it is at least this share of the curve's whole rise and fall. */
const NOTABLE_TURN = 0.2;

/** Control characters and marks of direction are written out, so that a column's name cannot steer a terminal. */
function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function number(value: number, digits = 3): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e15)) return value.toExponential(digits - 1);
  return value.toLocaleString(
    'en-US',
    size >= 10 ** digits ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits },
  );
}

function percent(share: number): string {
  return `${Math.round(100 * share)}%`;
}

function change({ effect, ratio }: Change): string {
  if (ratio === undefined) return `${effect > 0 ? '+' : ''}${number(effect)}`;
  // A ratio near 1 needs more digits to differ from it.
  return `×${number(ratio, Math.min(10, 3 + Math.max(0, -Math.ceil(Math.log10(Math.abs(effect) || 1)))))}`;
}

function inWords(effect: Effect): string {
  if (effect.kind === 'pair') return 'each changes the effect of the other';
  if (effect.kind === 'levels') {
    const sorted = effect.levels.toSorted((a, b) => b.effect - a.effect);
    const shown = sorted.length > 3 ? [sorted[0], undefined, sorted[sorted.length - 1]] : sorted;
    return shown.map((each) => (each ? `${each.level ?? '(missing)'} ${change(each)}` : '…')).join(', ');
  }
  const gap = effect.missing ? `; missing ${change(effect.missing)}` : '';
  if (effect.kind === 'slope') {
    const slope =
      effect.slope === 0
        ? 'no slope'
        : `${change({ ...effect, effect: effect.slope })} for each ${effect.type === 'date' ? 'day' : 'unit'}`;
    return slope + gap;
  }
  const { points } = effect;
  const [first, last] = [points[0], points[points.length - 1]];
  const sorted = points.toSorted((a, b) => a.effect - b.effect);
  const [low, high] = [sorted[0], sorted[sorted.length - 1]];
  const turns = [low, high].filter((point) =>
    [first, last].every(
      (end) => Math.abs(point.effect - end.effect) > NOTABLE_TURN * (high.effect - low.effect),
    ),
  );
  const at = (x: number): string =>
    effect.type === 'date'
      ? new Date(x * 86_400_000).toISOString().slice(0, 10)
      : x.toLocaleString('en-US', { maximumSignificantDigits: 4, useGrouping: Math.abs(x) >= 1e4 });
  return (
    [first, ...turns.sort((a, b) => a.x - b.x), last]
      .map((point) => `${change(point)} at ${at(point.x)}`)
      .join(', ') + gap
  );
}

/** The figures that fit the response, each beside that of no predictors. Outliers spoil them, so a robust score leads. */
function figuresOf(
  assessment: HeldOutAssessment,
  robust: boolean,
): [name: string, own: string, none: string][] {
  const { baseline, kind, level = 0, measure, score, baselineScore } = assessment;
  const names = {
    r2: 'R²',
    rmse: 'RMSE',
    mae: 'MAE',
    auc: 'AUC',
    logLoss: 'log loss',
    brier: 'Brier score',
    accuracy: 'accuracy',
    concordance: 'concordance',
  };
  const shown = kind === 'quantile' ? { coverage: `share below (aim ${number(level)})` } : names;
  const figures = Object.entries(shown).flatMap(([key, name]): [string, string, string][] => {
    const [own, none] = [assessment, baseline].map((each) => each[key as keyof typeof baseline]);
    return own === undefined || none === undefined ? [] : [[name, number(own), number(none)]];
  });
  return robust || kind === 'quantile' || figures.length === 0
    ? [[measure, number(score), number(baselineScore)], ...figures]
    : figures;
}

/** Lines whose cells are in columns. */
function aligned(rows: readonly (readonly string[])[]): string[] {
  const cells = rows.map((row) => row.map(printable));
  const width = (k: number): number => Math.min(MAX_NAME, Math.max(...cells.map((row) => row[k].length)));
  return cells.map((row) => `  ${row.map((cell, k) => cell.padEnd(width(k))).join('  ')}`.trimEnd());
}

function subjectOf({ parts, classes, assessment }: Saved): string {
  const response = listNames(parts.encoding.response);
  if (assessment.kind === 'survival') return `the hazard of ${response}`;
  if (assessment.kind === 'quantile') return `the ${number(assessment.level ?? 0)} quantile of ${response}`;
  return classes && parts.outputs.length === 1
    ? `the probability that ${response} is ${listNames(classes.slice(1))}`
    : response;
}

const SHAPE_WORDS = {
  linear: 'A linear model',
  curves: 'A model with curves',
  interactions: 'A model with curves and pairs',
};

/** Text for a person, with at most `limit` effects. A brief one counts its notes and warnings, and does not spell them out. */
export function summarize(saved: Saved, effects: readonly Effect[], limit: number, brief: boolean): string {
  const { assessment, rows, givenRows, specs, parts, warnings } = saved;
  const used =
    rows === givenRows ? count(rows, 'row') : `${rows.toLocaleString('en-US')} of ${count(givenRows, 'row')}`;
  const method = `${specs.loss.name} loss, ${(specs.estimator ?? specs.penalty).name}`;
  const lines = [
    printable(`${SHAPE_WORDS[saved.shape]} for ${subjectOf(saved)}, from ${used} (${method}).`),
    '',
    `On held-out rows, by ${assessment.method}:`,
    ...aligned([['', 'this model', 'no predictors'], ...figuresOf(assessment, saved.outliers !== undefined)]),
    '',
  ];
  if (!assessment.found)
    lines.push('Nothing was found: the columns predict no better than no columns at all, to within chance.');
  else {
    const unit = parts.ratio
      ? `as ${parts.ratio} ratios`
      : parts.link === 'identity'
        ? `in units of ${listNames(parts.encoding.response)}`
        : 'on the link scale';
    const nameOf = ({ name, output }: Effect): string =>
      output === undefined ? name : `${name} (for ${output})`;
    lines.push(
      printable(`Effects by importance, ${unit}, against an average row:`),
      ...aligned(
        effects
          .slice(0, limit)
          .map((effect) => [nameOf(effect), percent(effect.importance).padStart(4), inWords(effect)]),
      ),
    );
    const rest = effects.slice(limit);
    if (rest.length > 0)
      lines.push(
        `  and ${count(rest.length, 'smaller effect')}, with ${percent(rest.reduce((sum, { importance }) => sum + importance, 0))} of the importance`,
      );
  }
  if (saved.table && !brief)
    lines.push('', ...tableAsLines(saved.table, parts.ratio, aligned).map(printable));
  if (warnings.length > 0)
    lines.push(
      '',
      ...(brief
        ? [`It has ${count(warnings.length, 'warning')}: see its summary().`]
        : warnings.map((warning) => printable(`Warning: ${warning}`))),
    );
  return lines.join('\n');
}
