import { count, listNames } from '@sparsefit/data/columns';
import type { CoefficientTable } from '@sparsefit/glm';

/** A coefficient table as plain data. `df` is that of Student's t, and is absent where the statistics are normal. */
export interface PlainTable
  extends Pick<CoefficientTable, 'terms' | 'jointTests' | 'covarianceKind' | 'clusters' | 'aliased'> {
  readonly dispersion?: number;
  readonly df?: number;
}

/** JSON turns a number that has overflowed into null. */
function figure(value: number | null, digits = 4): string {
  if (value === null || !Number.isFinite(value)) return '∞';
  const rounded = Number(value.toPrecision(digits));
  return rounded !== 0 && Math.abs(rounded) < 1e-4 ? rounded.toExponential() : String(rounded);
}

function pValueText(pValue: number): string {
  return pValue < 1e-300 ? '<1e-300' : figure(pValue, 2);
}

function errorsInWords({ covarianceKind, clusters, dispersion = 1, df }: PlainTable): string {
  const kind = covarianceKind.toUpperCase();
  const source =
    clusters.length > 0
      ? `clustered (${kind}, ${count(Math.min(...clusters), 'cluster')})`
      : kind.startsWith('HC')
        ? `robust (${kind})`
        : `from the model${df === undefined ? '' : `, with dispersion ${figure(dispersion)}`}`;
  return `Standard errors are ${source}. Tests use ${df === undefined ? 'the normal law' : `t with ${figure(df, 9)} df`}.`;
}

/** A table with 95% intervals as lines of text. `align` puts cells in columns, and `ratio` names what e^β is a ratio of. */
export function tableAsLines(
  table: PlainTable,
  ratio: string | undefined,
  align: (rows: string[][]) => string[],
): string[] {
  const { terms, jointTests, aliased, df } = table;
  const withRatios = terms.some((term) => term.ratio);
  const head = [
    '',
    'coefficient',
    'std. error',
    df === undefined ? 'z' : 't',
    'p-value',
    'lower 95%',
    'upper 95%',
  ];
  const rows = terms.map((term) => [
    term.output === undefined ? term.name : `${term.name} for ${term.output}`,
    figure(term.estimate, 6),
    figure(term.standardError),
    figure(term.statistic, 3),
    pValueText(term.pValue),
    figure(term.lower),
    figure(term.upper),
    ...(withRatios ? [term.ratio ? figure(term.ratio.estimate) : ''] : []),
  ]);
  const tests = jointTests.map((test) => [
    test.name,
    figure(test.statistic),
    String(test.df),
    pValueText(test.pValue),
  ]);
  return [
    ...align([withRatios ? [...head, `${ratio ?? ''} ratio`.trim()] : head, ...rows]),
    ...(tests.length > 0 ? ['', ...align([['Joint tests', 'Wald', 'df', 'p-value'], ...tests])] : []),
    '',
    errorsInWords(table),
    ...(aliased.length > 0
      ? [`Left out as constant, or as combinations of other columns: ${listNames(aliased)}.`]
      : []),
  ];
}
