import { formatAmount, formatDay, formatNumber, formatPercent } from '@sparsefit/plot';
import { useState } from 'preact/hooks';
import { Card } from '../controls/card';
import { BareSelect, TextField } from '../controls/fields';
import { LABELS } from '../settings/recipe';
import { toRequest } from '../state';
import type { ColumnSummary } from '../worker/summary';
import type { BenchProps } from './settings';

const MAX_COLUMNS = 100;
/** A column with more than this share of gaps is marked. */
const MANY_GAPS = 0.3;
/** The least height of a bar with any row in it, as a share of the tallest, so that a lone odd value shows. */
const LEAST_BAR = 0.12;

function describeValues({ type, range, distinct }: ColumnSummary): string {
  if (range) return range.map((end) => (type === 'date' ? formatDay(end) : formatNumber(end))).join(' to ');
  return type === 'text'
    ? `${formatAmount(distinct)} ${distinct === 1 ? 'level' : 'levels'}`
    : 'not all readable';
}

function Histogram({ bins }: Pick<ColumnSummary, 'bins'>) {
  const tallest = Math.max(...bins);
  return (
    <span class="histogram" role="img" aria-label={`Rows in each bar: ${bins.join(', ')}`}>
      {bins.map((rows, place) => (
        <i key={place} style={{ height: `${rows && 100 * Math.max(LEAST_BAR, rows / tallest)}%` }} />
      ))}
    </span>
  );
}

function Use({ studio, bench, column: { name, type } }: BenchProps & { column: ColumnSummary }) {
  const { recipe } = toRequest(bench);
  const { drop, categorical, otherResponses } = recipe;
  const role = (['response', 'event', 'exposure', 'weights', 'offset'] as const).find(
    (own) => recipe[own] === name,
  );
  if (role || otherResponses.includes(name)) return <b class="role">{role ?? 'response'}</b>;
  const listed = (names: readonly string[], among: boolean): string[] => [
    ...names.filter((other) => other !== name),
    ...(among ? [name] : []),
  ];
  return (
    <BareSelect
      label={`Use ${name} as`}
      value={drop.includes(name) ? 'out' : categorical.includes(name) ? 'category' : 'read'}
      options={[
        ['read', type === 'text' ? 'automatic' : type],
        ['category', 'category'],
        ['out', 'left out'],
      ]}
      onChange={(use) =>
        studio.change({
          drop: listed(drop, use === 'out'),
          categorical: listed(categorical, use === 'category'),
        })
      }
    />
  );
}

/** Each column at a glance, with the controls that retype it, leave it out, or mark one of its values as missing. */
export function Columns(props: BenchProps) {
  const { source, summary } = props.bench.dataset;
  const [search, setSearch] = useState('');
  const found = summary.columns.filter(({ name }) => name.toLowerCase().includes(search.toLowerCase()));
  const { missing = [] } = source.options;
  const mark = (words: readonly string[]): Promise<void> => {
    const { missing: _, ...others } = source.options;
    return props.studio.open({
      ...source,
      options: words.length > 0 ? { ...others, missing: words } : others,
    });
  };
  return (
    <Card
      title="Columns"
      caption="Look for values that stand for a gap, such as −999. A value that you mark is missing in every column."
    >
      {(summary.columns.length > 20 || search !== '') && (
        <TextField label="Find a column" value={search} onChange={setSearch} />
      )}
      {missing.length > 0 && (
        <p class="buttons marked">
          Marked as missing:
          {missing.map((word) => (
            <button
              key={word}
              type="button"
              aria-label={`Unmark ${word}`}
              onClick={() => mark(missing.filter((other) => other !== word))}
            >
              <bdi>{word}</bdi> ✕
            </button>
          ))}
        </p>
      )}
      <div class="profile headings" aria-hidden="true">
        {['Column', 'Values', 'Spread', LABELS.drop, 'Mark as missing'].map((heading) => (
          <span key={heading}>{heading}</span>
        ))}
      </div>
      <ul class="profiles">
        {found.slice(0, MAX_COLUMNS).map((column, place) => {
          const { name, type, gaps, suspects } = column;
          return (
            <li key={place} class="profile">
              <span>
                <bdi>{name}</bdi> <small>{type}</small>
              </span>
              <span>
                {describeValues(column)}{' '}
                <small class={gaps > MANY_GAPS * summary.rows ? 'bad' : undefined}>
                  {gaps === 0
                    ? 'no gaps'
                    : `${formatAmount(gaps)} missing (${formatPercent(gaps / summary.rows)})`}
                </small>
              </span>
              <Histogram bins={column.bins} />
              <Use {...props} column={column} />
              <BareSelect
                label={`Mark a value of ${name} as missing`}
                value={undefined}
                options={[[undefined, 'mark missing…'], ...suspects.map((word) => [word, word] as const)]}
                onChange={(word) => word !== undefined && mark([...missing, word])}
              />
            </li>
          );
        })}
      </ul>
      {found.length > MAX_COLUMNS && <small>Search to reach the other {found.length - MAX_COLUMNS}.</small>}
    </Card>
  );
}
