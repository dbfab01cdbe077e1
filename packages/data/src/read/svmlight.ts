import { checkTableSize } from '../limits';
import { quote, refuse } from '../messages';
import { CellRules } from '../table/cell-rules';
import { Cells } from '../table/cells';
import { CellColumn } from '../table/column';
import type { Column, Labels, Table } from '../table/table';
import type { Chunks } from './bytes';
import type { SourceFacts } from './rows';

const ENTRY = /^(\d+):([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)$/i;

export class SparseColumn implements Column {
  readonly name: string;
  readonly type = 'number';
  readonly nonzero = { rows: [] as number[], values: [] as number[] };
  private readonly table: { readonly rows: number };

  constructor(name: string, table: { readonly rows: number }) {
    this.name = name;
    this.table = table;
  }

  numbers(): Float64Array {
    const numbers = new Float64Array(this.table.rows);
    const { rows, values } = this.nonzero;
    for (let k = 0; k < rows.length; k++) numbers[rows[k]] = values[k];
    return numbers;
  }

  days(): Float64Array {
    return refuse(`Column ${quote(this.name)} holds numbers, not dates.`, { column: this.name });
  }

  labels(): Labels {
    const numbers = this.numbers();
    const codeOf = new Map([...new Set(numbers)].map((value, code) => [value, code]));
    return {
      levels: [...codeOf.keys()].map(String),
      codes: Int32Array.from(numbers, (value) => codeOf.get(value) as number),
    };
  }
}

/** Lines of `label index:value …`. The label is the column y, and index j is the column xj. */
export async function readSvmlight(text: Chunks<string>, facts: SourceFacts): Promise<Table> {
  const labels = new Cells(new CellRules(), false);
  const size = { rows: 0 };
  const features: SparseColumn[] = [];
  const lines: number[] = [];
  let line = 0;
  let entries = 0;
  for await (const chunk of text) {
    for (const written of chunk.slice(0, -1).split('\n')) {
      line++;
      const words = written.split('#', 1)[0].match(/\S+/g);
      if (!words) continue;
      labels.add(words[0].includes(':') ? undefined : words.shift());
      for (const word of words) {
        if (word.startsWith('qid:')) continue;
        const [, index, value] = ENTRY.exec(word) ?? [];
        if (!Number.isFinite(Number(value)))
          refuse(`Line ${line} of ${facts.name} holds ${quote(word)}, where svmlight needs index:number.`, {
            line,
          });
        if (Number(index) >= features.length) checkTableSize(facts.name, size.rows, Number(index), entries);
        while (features.length <= Number(index)) features.push(new SparseColumn(`x${features.length}`, size));
        const { rows, values } = features[Number(index)].nonzero;
        if (rows.at(-1) === size.rows)
          refuse(`Line ${line} of ${facts.name} gives index ${index} twice. Keep one.`, { line });
        rows.push(size.rows);
        values.push(Number(value));
        entries++;
      }
      size.rows = lines.push(line);
    }
    checkTableSize(facts.name, size.rows, 0, entries);
  }
  if (size.rows === 0) refuse(`${facts.name} has no rows of data.`);
  const locate = (row: number): string => `line ${lines[row]}`;
  const y = new CellColumn('y', labels, {
    decimal: 'point',
    dateOrder: undefined,
    locate: (row) => `${locate(row)} of ${facts.name}`,
  });
  // Indices start at 1 unless the file uses 0.
  const columns = [y, ...features.slice(features[0]?.nonzero.rows.length > 0 ? 0 : 1)];
  return { name: facts.name, rows: size.rows, columns, sparse: true, notes: facts.notes, locate };
}
