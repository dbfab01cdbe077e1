import { formatNumber } from '../drawing/text';
import type { Exhibit } from './exhibit';
import { RATIO_NAMES, type RatioOf, type TableShape } from './shapes';
import { quoted } from './verdict';

const MAX_TERMS = 200;

/** JSON turns a number that has overflowed into null. */
const figure = (value: number | null, digits = 4): string => formatNumber(value ?? Number.NaN, digits);

const span = ({ lower, upper }: { lower: number; upper: number }): string =>
  `${figure(lower)} to ${figure(upper)}`;

const pValueText = (pValue: number): string => (pValue < 0.001 ? '<0.001' : figure(pValue, 2));

/** The table of a model without a penalty, and the tests of its categories. */
export function coefficientExhibits(
  { terms, jointTests, aliased }: TableShape,
  ratioOf: RatioOf | undefined,
): (Exhibit & { table: { rows: string[][] } })[] {
  const ratio = terms.some((term) => term.ratio) && (ratioOf ? RATIO_NAMES[ratioOf] : 'Ratio');
  const rows = terms
    .slice(0, MAX_TERMS)
    .map((term) => [
      term.output === undefined ? term.name : `${term.name}, for ${quoted(term.output)}`,
      ...(ratio ? (term.ratio ? [figure(term.ratio.estimate), span(term.ratio)] : ['', '']) : []),
      figure(term.estimate),
      ...(ratio ? [] : [span(term)]),
      figure(term.standardError, 3),
      pValueText(term.pValue),
    ]);
  const cut = terms.length > MAX_TERMS ? ` These are the first ${MAX_TERMS} of ${terms.length}.` : '';
  const left =
    aliased.length > 0
      ? ` Left out as constant, or as combinations of other columns: ${aliased.map(quoted).join(', ')}.`
      : '';
  const estimates = ratio ? [ratio, '95% interval', 'Coefficient'] : ['Coefficient', '95% interval'];
  const table = {
    title: 'Coefficients',
    caption: `For one unit of a number, or for a level against its column’s baseline.${cut}${left}`,
    wide: true,
    table: { headings: ['Term', ...estimates, 'Standard error', 'p-value'], rows },
  };
  if (jointTests.length === 0) return [table];
  const tests = jointTests
    .slice(0, MAX_TERMS)
    .map(({ name, df, pValue }) => [name, String(df), pValueText(pValue)]);
  return [
    table,
    {
      title: 'Joint tests',
      caption: 'Wald’s test that all of a column’s coefficients are 0.',
      table: { headings: ['Column', 'Coefficients', 'p-value'], rows: tests },
    },
  ];
}
