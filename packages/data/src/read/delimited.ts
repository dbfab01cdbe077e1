import Papa from 'papaparse';
import { checkLimit } from '../limits';
import { refuse } from '../messages';
import { readNumber } from '../table/number-text';
import { type Chunks, peek } from './bytes';
import type { SourceFacts } from './rows';

/** In order of preference on a tie, since commas also stand in numbers and in text. */
const DELIMITERS = ['\t', ';', '|', ','];
const DECLARED = /^"?sep=(.)"?[,;\t]*\n/i;

/** The complete rows of a text, and what is left of it. */
interface Parsed {
  readonly rows: string[][];
  readonly rest: string;
  readonly faultyRow?: number;
}

/** R's `write.table` puts a backslash before a quotation mark. That is tried where the usual doubling fails. */
function parse(text: string, delimiter: string): Parsed {
  const usual = parseDoubled(text, delimiter);
  const sound = usual.faultyRow === undefined;
  if ((sound && usual.rest === '') || !text.includes('\\"')) return usual;
  const escaped = parseDoubled(text.replaceAll('\\"', '""'), delimiter);
  return escaped.faultyRow === undefined && (!sound || escaped.rest === '') ? escaped : usual;
}

function parseDoubled(text: string, delimiter: string): Parsed {
  let source = text;
  // The parser would take a quote after padding for text. Each match passes over a whole quoted cell.
  if (delimiter !== ' ' && text.includes(' "')) {
    const escaped = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
    source = text.replace(new RegExp(`(^|[${escaped}\\n]) *("[^"]*(?:""[^"]*)*(?:"|$))`, 'g'), '$1$2');
  }
  const { data, errors, meta }: Papa.ParseResult<string[]> = new Papa.Parser({
    delimiter,
    newline: '\n',
  }).parse(source, 0, true);
  return {
    rows: delimiter === ' ' ? data.map((row) => row.filter((cell) => cell !== '')) : data,
    rest: source.slice(meta.cursor),
    faultyRow: errors.find((error) => error.code === 'InvalidQuotes')?.row,
  };
}

/** How many rows have the commonest width above 1. */
function agreement(rows: readonly string[][]): number {
  const counts = new Map<number, number>();
  for (const { length } of rows) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  return Math.max(0, ...counts.values());
}

function findDelimiter(sample: string): string {
  const lines = sample.split('\n', 200).filter((line) => line.trim() !== '');
  const text = `${lines.join('\n')}\n`;
  const isNumber = (cell: string): boolean => readNumber(cell.trim(), { value: 0, mark: 0 });
  // One column with decimal commas.
  if (/^[^,;|\t]*\n.*,/s.test(text) && lines.slice(1).every(isNumber)) return ';';
  const scores = DELIMITERS.map((delimiter) => agreement(parse(text, delimiter).rows));
  const best = Math.max(...scores);
  if (2 * best >= lines.length) return best > 0 ? DELIMITERS[scores.indexOf(best)] : ',';
  const spaced = parse(text, ' ').rows.filter((row) => row[0] !== '#');
  if (
    agreement(spaced) >= Math.max(2, lines.filter((line) => !line.startsWith('# ')).length - 1) &&
    spaced.at(-1)?.some(isNumber)
  )
    return ' ';
  return best > 0 ? DELIMITERS[scores.indexOf(best)] : ',';
}

/** The rows of delimited text, empty ones included, so that they can be counted as a spreadsheet does. */
export async function* delimitedRows(
  text: Chunks<string>,
  given: string | undefined,
  facts: SourceFacts,
): Chunks<string[][]> {
  const [head, chunks] = await peek(text, 2 ** 16);
  const declared = DECLARED.exec(head[0] ?? '');
  const delimiter = given ?? declared?.[1] ?? findDelimiter(head.join(''));
  facts.delimiter = delimiter;
  let skip = declared ? declared[0].length - 1 : 0;
  let rest = '';
  let done = 0;
  const refuseQuote = (row: number): never =>
    refuse(
      `Row ${row} of ${facts.name} has a quotation mark that is not closed, or text after a closing one. Within quotes, write a quotation mark twice.`,
      { line: row },
    );
  for await (const chunk of chunks) {
    checkLimit(
      'rowCharacters',
      rest.length,
      `Row ${done + 1} of ${facts.name} has`,
      'characters',
      'Look for a quotation mark that is not closed.',
    );
    // An open quote cannot close in a chunk that has none.
    if (rest !== '' && !chunk.includes('"')) {
      rest += chunk;
      continue;
    }
    const parsed = parse(rest + chunk.slice(skip), delimiter);
    if (parsed.faultyRow !== undefined) refuseQuote(done + parsed.faultyRow + 1);
    skip = 0;
    rest = parsed.rest;
    done += parsed.rows.length;
    yield parsed.rows;
  }
  if (rest !== '') refuseQuote(done + 1);
}
