import type { ReadOptions } from '@sparsefit/data';
import { type Command, Option } from 'commander';
import type { CoefficientTableOptions } from 'sparsefit';
import type { ClusterFlags, StreamFlags } from './scale';
import {
  parseByColumn,
  parseList,
  parseNumber,
  parseParameters,
  parseSpec,
  repeated,
  type Spec,
} from './values';

// Each group of flags is declared beside the type that it parses to, and is shared by the commands.

export type ByColumn = ReturnType<typeof parseByColumn>;

function flag(name: string, description: string, parse?: (text: string, earlier: never) => unknown): Option {
  const option = new Option(name, description);
  return parse ? option.argParser(parse as (text: string) => unknown) : option;
}

export function addFlags(command: Command, heading: string, options: readonly Option[]): Command {
  for (const option of options) command.addOption(option.helpGroup(`${heading}:`));
  return command;
}

const columns = repeated(parseList);

export interface CommonFlags {
  readonly plugin?: readonly string[];
  readonly json?: boolean;
  readonly quiet?: boolean;
}

export const pluginFlag = (): Option =>
  flag(
    '--plugin <package>',
    'a package or file that exports a plugin; may be repeated',
    repeated((name) => [name]),
  );

export const commonFlags = (): Option[] => [
  flag('--json', 'print one JSON object'),
  flag('--quiet', 'print no notes and no progress'),
  pluginFlag(),
];

export type ReadFlags = Omit<ReadOptions, 'name' | 'text'>;

export const readFlags = (): Option[] => [
  flag('--format <name>', 'csv, xlsx, json, jsonl, parquet, arrow or svmlight'),
  flag('--encoding <name>', 'such as windows-1250 or shift_jis'),
  flag('--delimiter <character>', 'between cells; or tab, or space', (text) =>
    text === 'tab' || text === '\\t' ? '\t' : text === 'space' ? ' ' : text,
  ),
  flag('--decimal <mark>', 'point or comma', (text) =>
    text === '.' ? 'point' : text === ',' ? 'comma' : text,
  ),
  flag('--date-order <order>', 'dmy or mdy'),
  flag('--header-row <number>', 'the row of column names, or 0 for none', parseNumber),
  flag('--sheet <name>', "a workbook's sheet, by name or number"),
  flag('--missing <words>', 'more values that mean "missing", such as -999', columns),
  flag('--not-missing <words>', 'markers that are levels here, such as NA', columns),
  flag('--totals <action>', 'skip or keep rows that are the totals or means of others'),
];

export interface ColumnFlags {
  readonly y: readonly string[];
  readonly x?: readonly string[];
  readonly drop?: readonly string[];
  readonly categorical?: readonly string[];
  readonly positive?: string;
  readonly classes?: readonly string[];
  readonly weights?: string;
  readonly offset?: string;
  readonly event?: string;
  readonly strata?: string;
  readonly entry?: string;
  readonly impute?: boolean;
  readonly baseline: boolean;
  readonly interactions?: readonly string[];
  readonly polynomial?: ByColumn;
  readonly lags?: number;
}

export const columnFlags = (): Option[] => [
  flag('--y <column>', 'the column to predict; or several, as a,b', columns).makeOptionMandatory(),
  flag('--x <a,b>', 'the columns to predict from (default: all the others)', columns).conflicts('drop'),
  flag('--drop <a,b>', 'columns to leave out', columns),
  flag('--categorical <a,b>', 'columns of numbers that are really categories', columns),
  flag('--impute', 'fill missing predictors, in place of dropping their rows'),
  flag('--interactions <a:b,c:d>', 'add products of columns; or all, for every pair', columns),
  flag('--polynomial <degree>', 'add powers: of all columns, or as a=2,b=3', parseByColumn),
  flag(
    '--lags <count>',
    'predict --y from its values in the rows before, and from --x if given',
    parseNumber,
  ),
  flag('--no-baseline', "give each category's first level a dummy too"),
  flag('--positive <label>', 'the class to give the probability of, or the value of --event'),
  flag('--classes <low,high>', 'the classes of --y, from the lowest to the highest', columns),
  flag('--weights <column>', 'the weight of each row'),
  flag('--offset <column>', 'added to the linear predictor'),
  flag('--event <column>', 'survival: 1 where the time in --y is an event, 0 if censored'),
  flag('--strata <column>', 'survival: rows that share a baseline hazard'),
  flag('--entry <column>', 'survival: when each row comes under risk'),
];

/** What names a method. */
export interface MethodFlags {
  readonly loss?: Spec;
  readonly penalty?: Spec;
  readonly estimator?: Spec;
  readonly solver?: Spec;
}

export interface ModelFlags extends MethodFlags {
  readonly columnGroup?: readonly (readonly string[])[];
  readonly penaltyFactor?: ByColumn;
  readonly lower?: ByColumn;
  readonly upper?: ByColumn;
  readonly standardize: boolean;
  readonly intercept: boolean;
  readonly responseScale?: number;
  readonly nLambda?: number;
  readonly lambdaMinRatio?: number;
  readonly maxActive?: number;
  readonly tolerance?: number;
  readonly maxIterations?: number;
  readonly maxWork?: number;
}

export const modelFlags = (): Option[] => [
  flag('--loss <spec>', 'such as huber or quantile:tau=0.9 (default: by the response)', parseSpec),
  flag('--penalty <spec>', 'such as ridge or mcp:gamma=3 (default: lasso)', parseSpec),
  flag('--estimator <spec>', 'a method that is no loss plus penalty, such as relaxed', parseSpec),
  flag('--solver <spec>', '(default: automatic)', parseSpec),
  flag(
    '--column-group <a,b>',
    'columns that a group penalty takes together; may be repeated',
    repeated((text) => [parseList(text)]),
  ),
  flag('--penalty-factor <a=0,b=2>', 'multiplies λ by column; 0 always keeps one', parseByColumn),
  flag('--lower <bound>', 'on the coefficients: for all, or as a=0,b=-1', parseByColumn),
  flag('--upper <bound>', 'likewise', parseByColumn),
  flag('--no-standardize', 'penalize coefficients in their own units'),
  flag('--no-intercept', 'fit no intercept'),
  flag('--response-scale <number>', 'the size of the noise (default: estimated)', parseNumber),
  flag('--n-lambda <count>', 'the length of the grid (default: 100)', parseNumber),
  flag('--lambda-min-ratio <number>', 'where the grid ends, as a share of its start', parseNumber),
  flag('--max-active <count>', 'the most nonzero coefficients', parseNumber),
  flag('--tolerance <number>', 'the optimality error to reach (default: 1e-6)', parseNumber),
  flag('--max-iterations <count>', 'for each λ (default: 10000)', parseNumber),
  flag('--max-work <count>', 'refuse a job of more multiplications than this (default: 1e13)', parseNumber),
];

export interface RuleFlags {
  readonly lambda?: number;
  readonly select?: Spec;
  readonly search?: Readonly<Record<string, unknown>>;
}

export const ruleFlags = (): Option[] => [
  flag('--select <rule>', 'cv (the default), cv-1se, loo, aicc, bic, …: see "list rules"', parseSpec),
  flag('--lambda <number>', 'fit at this λ', parseNumber).conflicts('select'),
  flag(
    '--search <key=[a,b]>',
    'cross-validate parameters of the penalty, estimator or loss too',
    parseParameters,
  ),
];

export interface FoldFlags {
  /** A count, or a column. */
  readonly folds?: string;
  readonly repeats?: number;
  readonly rowGroups?: string;
  readonly stratify?: string;
  readonly forward?: boolean;
  readonly holdOut?: number;
  readonly measure?: Spec;
  readonly seed?: number;
  readonly threads?: number;
}

export const foldFlags = (): Option[] => [
  flag(
    '--folds <count>',
    'for cross-validation (default: 10, and for train fewer above 600 rows); or a column of fold labels',
  ),
  flag('--repeats <count>', 'deal the folds this many times', parseNumber),
  flag(
    '--row-groups <column>',
    'keep rows with the same label in one fold, and cluster standard errors by it',
  ),
  flag('--stratify <column>', 'give each fold its share of every label'),
  flag('--forward', 'rows are in time order: predict later ones from earlier ones'),
  flag('--hold-out <share>', 'score on one random share of the rows', parseNumber),
  flag('--measure <spec>', "such as mae or auc (default: the loss's own)", parseSpec),
  flag('--seed <integer>', 'for all that is random (default: 1)', parseNumber),
  flag('--threads <count>', 'for folds and samples (default: as many as would help)', parseNumber),
];

/** For the coefficient table of `--penalty none`. */
export const covarianceFlag = (): Option =>
  flag('--covariance <kind>', 'with --penalty none: model, quasi, or the robust hc0 to hc3').choices([
    'model',
    'quasi',
    'hc0',
    'hc1',
    'hc2',
    'hc3',
  ]);

export interface ResultFlags {
  readonly covariance?: CoefficientTableOptions['covariance'];
  readonly out?: string;
  readonly report?: string;
  readonly intervalScore?: 'absolute' | 'scaled' | 'quantile' | 'none';
}

export const resultFlags = (model: string): Option[] => [
  flag('--out <model.json>', `save ${model}, for predict`),
  flag('--report <report.html>', 'write a report with figures, as one file'),
  flag('--interval-score <score>', 'how --out calibrates prediction intervals').choices([
    'absolute',
    'scaled',
    'quantile',
    'none',
  ]),
  ...commonFlags(),
];

export interface JobFlags
  extends CommonFlags,
    ReadFlags,
    ColumnFlags,
    ModelFlags,
    RuleFlags,
    FoldFlags,
    ResultFlags,
    StreamFlags,
    ClusterFlags {}

export const FILE_HELP =
  'CSV, TSV, xlsx, JSON, JSON Lines, Parquet (or a folder of it), Arrow or svmlight, plain, gzipped or zipped; - for standard input';
export const READ_HEADING = 'Reading the file (each is detected unless given)';
