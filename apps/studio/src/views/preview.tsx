import { Card, Remarks, Scroller } from '../controls/card';
import { Disclosure } from '../controls/disclosure';
import { Columns } from './columns';
import { Reading } from './reading';
import type { BenchProps } from './settings';

/** The table as it was understood. */
export function Preview({ studio, bench, notes: ofFit = [] }: BenchProps & { notes?: readonly string[] }) {
  const { source, summary } = bench.dataset;
  const { preview, rows, columnCount, faults, notes } = summary;
  const shown = preview[0].cells.length;
  const part = (amount: number, all: number, noun: string): string =>
    amount < all ? `the first ${amount} of ${all.toLocaleString('en-US')} ${noun}` : `all ${noun}`;
  return (
    <>
      <Columns studio={studio} bench={bench} />
      <Remarks kind="Notes" items={[...notes, ...ofFit]} />
      <Card
        title="The table as it was read"
        caption={`Showing ${part(shown, rows, 'rows')} and ${part(preview.length, columnCount, 'columns')}.`}
      >
        <Scroller label="First rows">
          <table>
            <thead>
              <tr>
                {preview.map(({ name, type }, column) => (
                  <th key={column} scope="col">
                    {name} <small>{type}</small>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {preview[0].cells.map((_, row) => (
                <tr key={row}>
                  {preview.map(({ cells }, column) => (
                    <td key={column}>{cells[row]}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      </Card>
      <div class="card">
        <Disclosure key={faults.length} title="Reading options" open={faults.length > 0}>
          <Reading source={source} onRead={studio.open} />
        </Disclosure>
      </div>
    </>
  );
}
