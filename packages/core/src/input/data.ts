import type { Data, GroupLabel, Observations } from '../contracts/data';
import type { Family } from '../contracts/engine';
import { describeValue, SparsefitError } from '../errors';
import { checkCapacity } from '../kernels/workspace';
import { checkKeys, isRecord } from '../specs/parameter';
import { FROM_RECORDS, type MatrixSource, openMatrix } from './matrix';
import { gather, indexRange, isVector, readVector, rejectInfinite, rejectNegative } from './vector';

/** Beyond this, squares overflow. */
export const LARGEST_VALUE = 1e140;

const SURVIVAL_FIELDS = ['event', 'entry', 'strata'] as const;
type SurvivalField = (typeof SURVIVAL_FIELDS)[number];

export interface CheckedData {
  readonly x: MatrixSource;
  readonly observed: Observations;
  readonly featureNames: readonly string[] | undefined;
  readonly groups: readonly GroupLabel[] | undefined;
}

function refuse(message: string): never {
  throw new SparsefitError('invalid-data', message);
}

function rejectHuge(value: number): string | undefined {
  return (
    rejectInfinite(value) ?? (Math.abs(value) > LARGEST_VALUE ? 'below 1e140 in size. Rescale it' : undefined)
  );
}

function readResponses(given: unknown, rows: number, family: Family, lossName: string): Float64Array[] {
  const reject = (value: number): string | undefined => {
    const expected = family.rejectResponse?.(value);
    return rejectHuge(value) ?? (expected && `${expected} for loss "${lossName}"`);
  };
  const rule = { name: 'y', length: rows, per: 'row', reject } as const;
  if (!isRecord(given) && !(isVector(given) && isVector(given[0]))) return [readVector(given, rule)];
  const matrix = openMatrix(given, 'y');
  if (matrix.columns === 0 || (matrix.columns > 1 && !family.accepts?.includes('several-responses'))) {
    refuse(`y has ${matrix.columns} columns, which loss "${lossName}" cannot take. Give one value per row.`);
  }
  const column = new Float64Array(matrix.rows);
  return Array.from({ length: matrix.columns }, (_, index) => {
    matrix.read(index, 1, column, matrix.rows);
    return readVector(column, rule);
  });
}

/** The kept rows of each block, one block after the other. */
function join(blocks: readonly Float64Array[], sourceRows: Int32Array | undefined): Float64Array {
  if (blocks.length === 1) return gather(blocks[0], sourceRows);
  const rows = (sourceRows ?? blocks[0]).length;
  const joined = new Float64Array(rows * blocks.length);
  for (let k = 0; k < blocks.length; k++) joined.set(gather(blocks[k], sourceRows), k * rows);
  return joined;
}

/** One value per row or, where the loss takes it, several blocks of them. */
export function readOffset(
  given: unknown,
  rows: number,
  family: Family,
  sourceRows?: Int32Array,
): Float64Array {
  const found = family.accepts?.includes('offset-per-output') && isVector(given) ? given.length / rows : 1;
  const count = Number.isInteger(found) && found > 1 ? found : 1;
  const all = readVector(given, { name: 'offset', length: count * rows, per: 'row', reject: rejectHuge });
  return join(
    Array.from({ length: count }, (_, k) => all.subarray(k * rows, (k + 1) * rows)),
    sourceRows,
  );
}

/** Refuses an offset whose blocks are neither one for all outputs nor one for each. */
export function checkOffsetBlocks(offset: Float64Array | undefined, rows: number, outputs: number): void {
  if (offset && offset.length !== rows && offset.length !== rows * outputs) {
    refuse(
      `offset has ${offset.length / rows} blocks of rows, but the model has ${outputs} outputs. Give one block, or one per output.`,
    );
  }
}

export function readNames(given: unknown, columns: number): readonly string[] | undefined {
  if (given === undefined) return undefined;
  if (!Array.isArray(given) || given.length !== columns)
    refuse(`featureNames must be an array of ${columns} names, one per column of x.`);
  const seen = new Set<string>();
  for (const name of given) {
    if (typeof name !== 'string')
      refuse(`featureNames holds ${describeValue(name)}, but names must be strings.`);
    if (seen.has(name))
      refuse(`featureNames holds ${describeValue(name)} twice. Give each column its own name.`);
    seen.add(name);
  }
  return Object.freeze([...seen]);
}

function readGroups(given: unknown, columns: number): readonly GroupLabel[] | undefined {
  if (given === undefined) return undefined;
  if (!isVector(given) || given.length !== columns)
    refuse(`groups must be an array of ${columns} labels, one per column of x.`);
  return Array.from(given as ArrayLike<unknown>, (label) =>
    typeof label === 'string' || Number.isFinite(label)
      ? (label as GroupLabel)
      : refuse(`groups holds ${describeValue(label)}, but labels must be strings or finite numbers.`),
  );
}

function readWeights(
  given: unknown,
  rows: number,
): Pick<Observations, 'weights' | 'totalWeight' | 'sourceRows'> {
  if (given === undefined)
    return { weights: new Float64Array(rows).fill(1 / rows), totalWeight: rows, sourceRows: undefined };
  const reject = (value: number): string | undefined => rejectNegative(value) ?? rejectHuge(value);
  const all = readVector(given, { name: 'weights', length: rows, per: 'row', reject });
  const totalWeight = all.reduce((sum, weight) => sum + weight, 0);
  if (totalWeight === 0) refuse('All weights are 0. Give at least one row a positive weight.');
  for (let i = 0; i < rows; i++) all[i] /= totalWeight;
  const sourceRows = all.includes(0) ? indexRange(rows).filter((row) => all[row] > 0) : undefined;
  return { weights: gather(all, sourceRows), totalWeight, sourceRows };
}

/** Checks a user's data, apart from the entries of a dense x, which are checked as they are read. */
export function readData(data: Data, family: Family, lossName: string): CheckedData {
  if (Array.isArray(data) && isRecord(data[0]))
    refuse(`The data must be an object { x, y }. ${FROM_RECORDS}`);
  if (!isRecord(data)) refuse(`The data must be an object { x, y }, not ${describeValue(data)}.`);
  checkKeys(
    data,
    ['x', 'y', 'weights', 'offset', ...SURVIVAL_FIELDS, 'featureNames', 'groups'],
    'field',
    'the data',
  );
  const x = openMatrix(data.x, 'x');
  if (x.rows === 0 || x.columns === 0)
    refuse(`x has ${x.rows} rows and ${x.columns} columns, but needs at least one of each.`);
  checkCapacity(
    8 * (x.rows + x.columns) + (x.sparse ? 0 : x.rows * x.columns),
    `x, of ${x.rows} rows and ${x.columns} columns,`,
  );
  for (const name of SURVIVAL_FIELDS) {
    if (data[name] !== undefined && !family.accepts?.includes(name))
      refuse(`Loss "${lossName}" takes no "${name}". Leave it out.`);
  }

  const responses = readResponses(data.y, x.rows, family, lossName);
  const { weights, totalWeight, sourceRows } = readWeights(data.weights, x.rows);
  const rows = weights.length;
  const optional = (name: SurvivalField, reject = rejectInfinite): Float64Array | undefined =>
    data[name] === undefined
      ? undefined
      : gather(readVector(data[name], { name, length: x.rows, per: 'row', reject }), sourceRows);
  return {
    x,
    observed: {
      rows,
      y: join(responses, sourceRows),
      responses: responses.length,
      weights,
      totalWeight,
      offset: data.offset === undefined ? undefined : readOffset(data.offset, x.rows, family, sourceRows),
      event: optional('event', (value) => (value === 0 || value === 1 ? undefined : '0 or 1')),
      entry: optional('entry'),
      strata: optional('strata'),
      sourceRows,
    },
    featureNames: readNames(data.featureNames, x.columns),
    groups: readGroups(data.groups, x.columns),
  };
}
