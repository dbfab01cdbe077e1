import type { ResponseType } from '@sparsefit/core';
import type { ColumnSummary } from '../worker/summary';
import type { Entry } from './specs';

/** Entries in the order in which they are offered, each under a heading. */
export type Menu = readonly (Entry & { readonly group?: string })[];

/** Numbers with more distinct values than this are not offered as classes. */
const MAX_CLASSES = 20;

const BY_RESPONSE: Readonly<Record<ResponseType, string>> = {
  real: 'Other losses for numbers',
  nonnegative: 'Counts, rates and amounts',
  binary: 'Yes or no',
  classes: 'Several classes',
  time: 'Time to an event',
};

/** The wording of the menus. What is not named here, such as a third party's, comes last under a general heading. */
const LOSS_GROUPS = {
  'The average': ['gaussian', 'multi-response'],
  'Robust to outliers': ['huber', 'rank', 'convoluted-rank'],
  'The median, or a high or low end': [
    'quantile',
    'smoothed-quantile',
    'composite-quantile',
    'expectile',
    'retire',
  ],
};

const PENALTY_GROUPS = {
  'Keep a few columns': ['lasso', 'elastic-net', 'ridged-lasso', 'slope'],
  'Keep every column': ['ridge', 'none'],
  'Keep a few, and shrink them less': [
    'mcp',
    'scad',
    'capped-l1',
    'clipped-lasso',
    'sparse-ridge',
    'modified-log',
    'modified-bridge',
    'log',
    'bridge',
    'l0',
  ],
  'Keep or drop a column’s terms together': [
    'group-lasso',
    'sparse-group-lasso',
    'group-mcp',
    'group-scad',
    'composite-mcp',
    'group-bridge',
  ],
  'Make neighbouring columns alike': ['smooth-lasso', 'fused-lasso', 'quadratic-lasso'],
};

function arrange(
  entries: readonly Entry[],
  groups: Record<string, string[]>,
  general: (entry: Entry) => string,
): Menu {
  const listed = Object.entries(groups).flatMap(([group, names]) =>
    names.flatMap((own) => entries.filter(({ name }) => name === own).map((entry) => ({ ...entry, group }))),
  );
  const rest = entries.filter((entry) => !listed.some(({ name }) => name === entry.name));
  return [...listed, ...rest.map((entry) => ({ ...entry, group: general(entry) }))];
}

/** Whether a column can be the response of such a loss. */
export function suits(type: ResponseType, { range, distinct, type: held }: ColumnSummary): boolean {
  const [low, high] = (held === 'number' && range) || [Number.NaN, Number.NaN];
  if (type === 'binary') return distinct === 2 || (low >= 0 && high <= 1);
  if (type === 'classes') return held === 'text' || distinct <= MAX_CLASSES;
  if (type === 'time') return low >= 0 && distinct > 2;
  return type === 'real' ? held !== 'text' : low >= 0;
}

/** The losses that fit the response, and the one that is chosen. */
export function lossMenu(
  losses: readonly Entry[],
  response: ColumnSummary | undefined,
  chosen?: string,
): Menu {
  const fitting = losses.filter(
    ({ name, responseType }) =>
      name === chosen || !response || !responseType || suits(responseType, response),
  );
  return arrange(fitting, LOSS_GROUPS, ({ responseType }) =>
    responseType ? BY_RESPONSE[responseType] : 'Others',
  );
}

export const penaltyMenu = (penalties: readonly Entry[]): Menu =>
  arrange(penalties, PENALTY_GROUPS, () => 'Others');
