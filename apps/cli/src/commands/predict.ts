import { readFileSync } from 'node:fs';
import { type LoadedModel, loadModel, responseTypeOf } from '@sparsefit/core';
import {
  type ApplyOptions,
  applyEncoding,
  type Encoding,
  findColumn,
  readEncoding,
  type Table,
  toCsv,
} from '@sparsefit/data';
import { predictIntervals } from '@sparsefit/inference';
import { Command, InvalidArgumentError, Option } from 'commander';
import { type Engine, SparsefitError } from 'sparsefit';
import * as groups from '../flags/groups';
import { parseList, readDecimal, repeated } from '../flags/values';
import { FileTerms, rowLocator } from '../job/file-terms';
import { loadIntervals } from '../job/intervals';
import { type Lags, withLags } from '../job/lags';
import { familyOf } from '../job/method';
import { joinNames, readFile } from '../job/read-file';
import { loadEngine } from '../load-plugins';
import { checkOutputs, writeAtomically } from '../output/files';
import { type Status, withStatus } from '../terminal/status';
import { asJson, printableLines } from '../terminal/text';
import { refuse, refuseFile } from '../usage';

interface Flags extends groups.CommonFlags, groups.ReadFlags, Pick<ApplyOptions, 'unseen'> {
  readonly out?: string;
  /** The chance of a miss. */
  readonly interval?: number;
  readonly scale?: 'response' | 'link';
  readonly keep?: readonly string[];
}

/** A name, and a cell for each row of the file. */
type Result = [name: string, cells: (string | number | undefined)[]];

const EXAMPLES = `
Examples:
  sparsefit predict model.json new.csv
  sparsefit predict model.json new.xlsx --interval 90% --keep id --out predictions.csv`;

function parseCoverage(text: string): number {
  const value = readDecimal(text.replace(/%$/, '')) ?? Number.NaN;
  const share = text.endsWith('%') || value >= 50 ? value / 100 : value;
  if (!(share > 0 && share < 1))
    throw new InvalidArgumentError('Give a coverage between 0 and 1, such as 0.9 or 90%.');
  return share;
}

function readModel(engine: Engine, path: string): LoadedModel {
  try {
    return loadModel(engine, readFileSync(path, 'utf8'));
  } catch (error) {
    if (error instanceof SparsefitError)
      throw new SparsefitError(error.code, `${path}: ${error.message}`, { cause: error });
    if ((error as NodeJS.ErrnoException).code === 'ERR_STRING_TOO_LONG')
      refuse(`${path} is too large to be a saved model.`);
    return refuseFile('read', path, error);
  }
}

/** A model that was saved from code without an encoding takes numeric columns by its feature names. */
function encodingOf({ model, attachments }: LoadedModel): Encoding {
  if (attachments.encoding !== undefined || model.hasOffset) return readEncoding(attachments.encoding);
  const predictors = (model.expansion?.inputNames ?? model.featureNames).map((name) => ({
    name,
    type: 'number' as const,
  }));
  return { version: 1, predictors, terms: predictors.map((_, j) => [j]), response: [] };
}

function kept(table: Table, names: readonly string[], taken: readonly Result[]): Result[] {
  return [...new Set(joinNames(table, names).map((name) => findColumn(table, name)))].map((column) => {
    const { levels, codes } = column.written?.() ?? column.labels();
    const clashes = taken.some(([name]) => name === column.name);
    return [clashes ? `input:${column.name}` : column.name, Array.from(codes, (code) => levels[code])];
  });
}

function render(results: readonly Result[], rows: number, json = false): string {
  const lines = Array.from({ length: rows }, (_, row) => results.map(([, cells]) => cells[row]));
  if (!json) return toCsv([results.map(([name]) => name), ...lines]);
  const records = lines.map((line) =>
    Object.fromEntries(results.map(([name], j) => [name, line[j] ?? null])),
  );
  return `${asJson({ rows: records })}\n`;
}

async function predict(modelFile: string, file: string, flags: Flags, status: Status): Promise<void> {
  const { interval: level, scale, unseen, keep = [] } = flags;
  const out = flags.out === '-' ? undefined : flags.out;
  if (level !== undefined && scale === 'link')
    refuse('--interval is on the scale of the response, so it cannot go with --scale link.');
  checkOutputs([out], [modelFile, file, ...(flags.plugin ?? [])]);
  const engine = await loadEngine(flags.plugin);
  const loaded = readModel(engine, modelFile);
  const { model, attachments } = loaded;
  const encoding = encodingOf(loaded);
  const intervals = level === undefined ? undefined : loadIntervals(engine, attachments.intervals);

  const categories = encoding.predictors.flatMap(({ name, type }) => (type === 'category' ? [name] : []));
  // A code that meant "missing" in the fit would otherwise be taken for a measurement.
  const missing = [...[attachments.missing ?? []].flat().map(String), ...(flags.missing ?? [])];
  // A row gets its prediction even if it is the sum of others, or starts with a level such as "Total".
  const levels = encoding.predictors.flatMap((column) => (column.type === 'category' ? column.levels : []));
  const { table: read } = await readFile(
    file,
    { totals: 'keep', ...flags, missing, levels },
    [...categories, ...keep],
    status,
  );
  const table = attachments.lags ? withLags(read, attachments.lags as Lags, true) : read;
  const models = [model, ...(intervals?.all ?? [])];
  const applied = applyEncoding(table, encoding, { unseen, models });
  status.warnings([...(model.converged ? [] : ['The saved model had not converged.']), ...applied.notes]);

  const predicted = applied.predict(model, scale);
  status.warnings(predicted.warnings);
  const results = predicted.columns.map(({ name, cells }): Result => [name, cells]);
  if (intervals) {
    const { lower, upper, warnings } = predictIntervals(intervals.models, intervals.calibration, applied.x, {
      level,
      offset: applied.offset,
    });
    const features = { encoding, data: { featureNames: model.featureNames } };
    status.warnings(warnings.map(new FileTerms(rowLocator(table, applied.rows), features).warning));
    // A response that cannot be negative is not missed by an interval that stops at 0.
    const least = responseTypeOf(familyOf(engine, model.specs.loss)) === 'real' ? -Infinity : 0;
    results.push(
      ['lower', applied.align(lower.map((value) => Math.max(least, value)))],
      ['upper', applied.align(upper)],
    );
  }
  const rendered = render([...kept(table, keep, results), ...results], table.rows, flags.json);
  status.clear();
  if (out === undefined) process.stdout.write(printableLines(rendered));
  else await writeAtomically(out, rendered);
}

export function predictCommand(): Command {
  const command = new Command('predict')
    .description('predict each row of a table from a saved model')
    .argument('<model>', 'the file that "fit --out" wrote')
    .argument('<file>', groups.FILE_HELP)
    .addHelpText('after', EXAMPLES)
    .action((model: string, file: string, flags: Flags) =>
      withStatus(flags.quiet, (status) => predict(model, file, flags, status)),
    );
  groups.addFlags(command, 'Results', [
    new Option('--out <predictions.csv>', 'write to a file, in place of standard output'),
    new Option('--interval <coverage>', 'add lower and upper limits, such as 0.9 or 90%').argParser(
      parseCoverage,
    ),
    new Option('--keep <a,b>', 'columns to copy beside the predictions').argParser(repeated(parseList)),
    new Option('--scale <name>', 'means and probabilities, or the linear predictor').choices([
      'response',
      'link',
    ]),
    new Option('--unseen <action>', 'for a row with a new category').choices(['refuse', 'skip']),
    ...groups.commonFlags(),
  ]);
  return groups.addFlags(command, groups.READ_HEADING, groups.readFlags());
}
