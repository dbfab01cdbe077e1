import type { Engine, Family } from '@sparsefit/core';
import {
  type EncodedColumns,
  encodeColumns,
  fail,
  listNames,
  quote,
  type Table,
} from '@sparsefit/data/columns';
import { expandSearch, familyOf, type Labels, type SplitOptions } from '@sparsefit/model-selection/folds';
import type { Input } from '../features/input';
import { mayPair } from '../learn/learn';
import type { Request } from '../learn/select';
import { nameLink } from '../model/links';
import { offsetOf } from '../model/new-rows';
import type { CheckedOptions } from '../options';
import { completeMethod, responseKind, statedFamily } from '../pipeline/method';
import { readInputs, readPairs } from './inputs';
import { mergeSlips } from './slips';

const LABELLED = ['folds', 'stratify', 'rowGroups'] as const;
/** A table with more columns than this stays linear unless a shape is asked for. */
const MAX_CURVED_COLUMNS = 2000;

/** A table and the options, as a job for `selectShape`. */
export interface Prepared {
  readonly request: Request;
  readonly encoded: EncodedColumns;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

/** Labels and lists of rows are given for the table's rows, of which some may have been left out. */
function readSplits(table: Table, { rows, labels }: EncodedColumns, { own }: CheckedOptions): SplitOptions {
  const named = LABELLED.filter((option) => typeof own[option] === 'string');
  const labelsOf = (option: (typeof LABELLED)[number]): unknown => {
    const given = own[option];
    if (typeof given === 'string') return labels[named.indexOf(option)].codes;
    if (typeof given !== 'object') return given;
    if (given.length !== table.rows)
      fail(
        'invalid-option',
        `There are ${given.length} labels in the option "${option}", but ${table.rows} rows. Give one for each row.`,
      );
    return Array.from(rows, (row) => (given as Labels)[row]);
  };
  const { repeats, forward, holdOut, seed } = own;
  const listed = typeof holdOut === 'object' ? new Set(Array.from(holdOut)) : undefined;
  const splits = {
    repeats,
    forward,
    seed,
    holdOut: listed ? [...rows.keys()].filter((i) => listed.has(rows[i])) : holdOut,
  };
  return { ...splits, ...Object.fromEntries(LABELLED.map((option) => [option, labelsOf(option)])) };
}

function gapNotes(inputs: readonly Input[]): string[] {
  const lacking = inputs.filter(({ values }) => values.some(Number.isNaN));
  const note = (some: readonly Input[], what: string): string[] =>
    some.length > 0
      ? [`No row is lost to the gaps in ${listNames(some.map(({ name }) => name))}: ${what}.`]
      : [];
  return [
    ...note(
      lacking.filter(({ levels }) => levels === undefined),
      'a missing number is filled with the median, and has an effect of its own',
    ),
    ...note(
      lacking.filter(({ levels }) => levels !== undefined),
      'in a category, missing is a level',
    ),
  ];
}

function checkRoles(
  { own }: CheckedOptions,
  family: Family,
  inputs: readonly Input[],
  outputs: number,
): void {
  if (own.exposure !== undefined && (!family.logScale || family.categorical))
    fail(
      'invalid-option',
      'The option "exposure" needs a loss with a log link, such as poisson. To add a column to the linear predictor as it is, use the option "offset".',
    );
  const bound = inputs.find(({ direction }) => direction !== 0);
  if (bound && outputs > 2 && nameLink(family, outputs) === 'softmax')
    fail(
      'invalid-option',
      `With ${outputs} classes that have no order, the effect of ${quote(bound.name)} has no one direction. Leave out the option "monotone".`,
    );
}

/** Reads a table by the options, and fills in the defaults that depend on it. */
export function prepare(engine: Engine, given: Table, options: CheckedOptions): Prepared {
  const { own } = options;
  const {
    y,
    x,
    drop,
    categorical,
    positive,
    classes,
    weights,
    event,
    entry,
    strata,
    exposure,
    offset = exposure,
  } = own;
  if (own.offset !== undefined && exposure !== undefined)
    fail('invalid-option', 'Give only one of the option "offset" and the option "exposure".');
  const [first] = expandSearch(engine, options.fit, own.search);
  const stated = statedFamily(engine, first.options);
  const { table, notes: slips } = mergeSlips(given);
  const labels = LABELLED.flatMap((option) => (typeof own[option] === 'string' ? [own[option]] : []));
  const response = own.response === 'auto' ? responseKind([stated], own) : own.response;
  const encoded = encodeColumns(
    table,
    { y, x, drop, categorical, positive, classes, weights, offset, event, entry, strata, labels, response },
    true,
  );
  const { encoding, data, rows } = encoded;
  const { options: fit, notes: ofLoss } = completeMethod(options.fit, stated, encoding, own);
  const notes = [...table.notes, ...encoded.notes, ...ofLoss];
  for (const name of [...encoding.response, ...encoding.predictors.map((predictor) => predictor.name)])
    if (slips.has(name)) notes.push(slips.get(name) as string);

  const settings = expandSearch(engine, { ...fit, standardize: fit.standardize === true }, own.search).map(
    (setting) => setting.options,
  );
  const inputs = readInputs(table, encoded, options);
  checkRoles(options, familyOf(engine, settings[0]), inputs, encoding.classes?.length ?? 0);
  const pairs = readPairs(table, encoded, inputs, options);
  const unpenalized =
    fit.lambda === 0 ||
    (!fit.estimator &&
      engine.resolve('penalties', settings[0].penalty ?? 'lasso').definition.unpenalized === true);
  const { shape = own.interactions ? 'interactions' : 'auto' } = own;
  // Without a penalty nothing holds back the many features of a curve.
  const straight = unpenalized || table.sparse || inputs.length > MAX_CURVED_COLUMNS;
  const richest = straight ? 'linear' : inputs.filter(mayPair).length > 1 ? 'interactions' : 'curves';
  const centred = fit.intercept !== false;
  const request: Request = {
    rows: {
      ...data,
      weights: (data.weights as Float64Array | undefined) ?? new Float64Array(rows.length).fill(1),
      ...(data.offset && {
        offset: offsetOf(
          table,
          String(encoding.offset),
          data.offset as Float64Array,
          exposure !== undefined,
          rows,
        ),
      }),
    },
    recipe: {
      inputs,
      pairs,
      rules: {
        scaled: fit.standardize !== false,
        centred,
        baseline: own.baseline ?? (unpenalized && centred),
      },
    },
    richest: shape === 'auto' ? richest : shape,
    insists: shape !== 'auto',
    settings,
    splits: readSplits(table, encoded, options),
    measure: own.measure,
  };
  return {
    request,
    encoded,
    notes: [...notes, ...gapNotes(inputs)],
    warnings: [...(table.warnings ?? []), ...encoded.warnings],
  };
}
