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
import { type Assessment, assess, loadTrained, type TrainedModel } from '@sparsefit/train';
import { FileTerms, isTrained, predictionColumns, readingOf, rowLocator } from '@sparsefit/train/pipeline';
import { Command, InvalidArgumentError, Option } from 'commander';
import { type Engine, SparsefitError } from 'sparsefit';
import * as groups from '../flags/groups';
import { parseList, readDecimal, repeated } from '../flags/values';
import { loadIntervals } from '../job/intervals';
import { type Lags, withLags } from '../job/lags';
import { familyOf } from '../job/method';
import { joinNames, readFile } from '../job/read-file';
import { loadEngine } from '../load-plugins';
import { checkOutputs, writeAtomically } from '../output/files';
import { type Status, withStatus } from '../terminal/status';
import { asJson, printableLines, short } from '../terminal/text';
import { refuse, refuseFile } from '../usage';

interface Flags extends groups.CommonFlags, groups.ReadFlags, Pick<ApplyOptions, 'unseen'> {
  readonly out?: string;
  /** The chance of a miss. */
  readonly interval?: number;
  readonly scale?: 'response' | 'link';
  readonly assess?: boolean;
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

function readModel(engine: Engine, path: string): LoadedModel | TrainedModel {
  try {
    const text = readFileSync(path, 'utf8');
    return isTrained(text) ? loadTrained(text, { plugins: engine.plugins }) : loadModel(engine, text);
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

function render(results: readonly Result[], rows: number, json = false, assessment?: Assessment): string {
  const lines = Array.from({ length: rows }, (_, row) => results.map(([, cells]) => cells[row]));
  if (!json) return toCsv([results.map(([name]) => name), ...lines]);
  const records = lines.map((line) =>
    Object.fromEntries(results.map(([name], j) => [name, line[j] ?? null])),
  );
  return `${asJson({ rows: records, assessment })}\n`;
}

/** Reads the file for a model with this encoding, and codes that meant "missing" in its fit. */
async function readRows(
  file: string,
  encoding: Encoding,
  missing: readonly string[],
  flags: Flags,
  status: Status,
): Promise<Table> {
  const { text = [], ...reading } = readingOf(encoding);
  const options = { ...reading, ...flags, missing: [...missing, ...(flags.missing ?? [])] };
  return (await readFile(file, options, [...text, ...(flags.keep ?? [])], status)).table;
}

interface Predicted {
  readonly table: Table;
  readonly results: readonly Result[];
  readonly assessment?: Assessment;
}

async function byFitted(
  engine: Engine,
  loaded: LoadedModel,
  file: string,
  flags: Flags,
  status: Status,
): Promise<Predicted> {
  const { interval: level, scale, unseen } = flags;
  if (flags.assess) refuse('--assess needs a model that "train" saved.');
  const { model, attachments } = loaded;
  const encoding = encodingOf(loaded);
  const intervals = level === undefined ? undefined : loadIntervals(engine, attachments.intervals);

  const read = await readRows(file, encoding, [attachments.missing ?? []].flat().map(String), flags, status);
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
  return { table, results };
}

/** The same columns as for a fitted model. Every row gets a prediction. */
async function byTrained(
  engine: Engine,
  model: TrainedModel,
  file: string,
  flags: Flags,
  status: Status,
): Promise<Predicted> {
  const { interval, scale } = flags;
  const { encoding } = model.parts;
  if (flags.unseen)
    refuse('A model from "train" predicts a new level like a typical one, so it takes no --unseen.');
  const table = await readRows(file, encoding, encoding.missing ?? [], flags, status);
  const rows = model.predict(table, { interval, scale });
  status.warnings(rows.warnings);
  const results = predictionColumns(model, rows, { interval, scale });
  return { table, results, assessment: flags.assess ? assess(engine, model, table) : undefined };
}

/** Its single figures, each with that of no predictors. */
function assessmentInWords({ rows, baseline, ...figures }: Assessment): string {
  const pairs = Object.entries(baseline).map(
    ([name, none]) => `${name} ${short(Number(figures[name as keyof typeof figures]))} (${short(none)})`,
  );
  return `On ${rows} rows, with the figure for no predictors in brackets: ${pairs.join(', ')}.`;
}

async function predict(modelFile: string, file: string, flags: Flags, status: Status): Promise<void> {
  const out = flags.out === '-' ? undefined : flags.out;
  if (flags.interval !== undefined && flags.scale === 'link')
    refuse('--interval is on the scale of the response, so it cannot go with --scale link.');
  checkOutputs([out], [modelFile, file, ...(flags.plugin ?? [])]);
  const engine = await loadEngine(flags.plugin);
  const model = readModel(engine, modelFile);
  const { table, results, assessment } = await ('parts' in model
    ? byTrained(engine, model, file, flags, status)
    : byFitted(engine, model, file, flags, status));
  if (assessment && !flags.json) status.say('assessment', assessmentInWords(assessment));
  const rendered = render(
    [...kept(table, flags.keep ?? [], results), ...results],
    table.rows,
    flags.json,
    assessment,
  );
  status.clear();
  if (out === undefined) process.stdout.write(printableLines(rendered));
  else await writeAtomically(out, rendered);
}

export function predictCommand(): Command {
  const command = new Command('predict')
    .description('predict each row of a table from a saved model')
    .argument('<model>', 'the file that "train --out" or "fit --out" wrote')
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
    new Option('--assess', 'score a model from "train" against the response in the file'),
    ...groups.commonFlags(),
  ]);
  return groups.addFlags(command, groups.READ_HEADING, groups.readFlags());
}
