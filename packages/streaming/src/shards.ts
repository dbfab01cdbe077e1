import {
  type Data,
  type DenseRows,
  denseRows,
  type Engine,
  type LossSpec,
  SparsefitError,
} from '@sparsefit/core';

/** Starts a pass over the data. Every pass must give the same rows in the same order, in chunks of any size. */
export type RowSource = () => AsyncIterable<Data> | Iterable<Data>;

/** Consecutive rows of positive weight. Shards have a fixed size, so no result depends on the source's chunks. */
export interface Shard extends DenseRows {
  readonly weights: Float64Array;
}

/** Each fold's moments and stand-in take memory in proportion to the square of this. */
const MAX_COLUMNS = 1000;
const SHARD_CELLS = 2 ** 20;

function refuse(message: string): never {
  throw new SparsefitError('invalid-data', message);
}

/** Rows `from` to `to` − 1, in new arrays. */
export function sliceRows(shard: Shard, from: number, to: number): Shard {
  const { rows, columns, values } = shard.x;
  const kept = new Float64Array((to - from) * columns);
  for (let j = 0; j < columns; j++)
    kept.set(values.subarray(j * rows + from, j * rows + to), j * (to - from));
  return {
    ...shard,
    x: { rows: to - from, columns, values: kept },
    y: shard.y.slice(from, to),
    weights: shard.weights.slice(from, to),
    offset: shard.offset?.slice(from, to),
  };
}

export function emptyShard({ x: { columns }, offset, featureNames, groups }: DenseRows, rows: number): Shard {
  return {
    x: { rows, columns, values: new Float64Array(rows * columns) },
    y: new Float64Array(rows),
    weights: new Float64Array(rows),
    offset: offset && new Float64Array(rows),
    featureNames,
    groups,
  };
}

export function copyRows(source: DenseRows, from: number, count: number, target: Shard, at: number): void {
  const { rows, columns, values } = source.x;
  const { rows: height, values: out } = target.x;
  for (let j = 0; j < columns; j++) {
    if (count > 16) out.set(values.subarray(j * rows + from, j * rows + from + count), j * height + at);
    else for (let i = 0; i < count; i++) out[j * height + at + i] = values[j * rows + from + i];
  }
  for (let i = 0; i < count; i++) {
    target.y[at + i] = source.y[from + i];
    target.weights[at + i] = source.weights?.[from + i] ?? 1;
    if (target.offset) target.offset[at + i] = source.offset?.[from + i] ?? 0;
  }
}

function height(chunk: Data): number {
  return Array.isArray(chunk?.x) ? chunk.x.length : (chunk?.x as { rows: number })?.rows;
}

async function* checkedChunks(engine: Engine, source: RowSource, loss: LossSpec): AsyncGenerator<DenseRows> {
  const { definition, parameters, spec } = engine.resolve('losses', loss);
  const family = definition.create(parameters);
  const chunks = typeof source === 'function' ? source() : undefined;
  if (!chunks || !(Symbol.asyncIterator in Object(chunks) || Symbol.iterator in Object(chunks)))
    refuse('The source must be a function that returns chunks of rows, such as an async generator function.');
  let first: string | undefined;
  let row = 0;
  for await (const chunk of chunks) {
    const start = row;
    const rows = height(chunk);
    row += rows;
    if (
      rows === 0 ||
      (rows > 0 &&
        chunk.weights?.length === rows &&
        Array.prototype.every.call(chunk.weights, (weight) => weight === 0))
    )
      continue;
    let checked: DenseRows;
    try {
      if (
        (Array.isArray(chunk?.x) ? chunk.x[0]?.length : (chunk?.x as DenseRows['x'])?.columns) > MAX_COLUMNS
      )
        throw new SparsefitError(
          'too-large',
          `x has more than ${MAX_COLUMNS} columns, the most for a stream. Drop some, or fit sparse input or a sample of the rows in memory.`,
        );
      checked = denseRows(chunk, family, spec.name);
    } catch (error) {
      if (!(error instanceof SparsefitError)) throw error;
      throw new SparsefitError(
        error.code,
        `In the chunk that starts at row ${start} (from 0): ${error.message}`,
        { cause: error, chunkStart: start },
      );
    }
    const shape = `${checked.x.columns} columns and ${checked.offset ? 'an' : 'no'} offset`;
    first ??= shape;
    if (shape !== first)
      refuse(`The chunk that starts at row ${start} (from 0) has ${shape}, but the first has ${first}.`);
    yield checked;
  }
}

/** One pass, checked as a fit with this loss would check it. */
export async function* readShards(engine: Engine, source: RowSource, loss: LossSpec): AsyncGenerator<Shard> {
  let shard: Shard | undefined;
  let filled = 0;
  for await (const chunk of checkedChunks(engine, source, loss)) {
    const { rows, columns } = chunk.x;
    for (let from = 0; from < rows; ) {
      shard ??= emptyShard(chunk, Math.max(4096, Math.floor(SHARD_CELLS / (columns + 2))));
      const limit = Math.min(rows, from + shard.x.rows - filled);
      let to = from;
      while (to < limit && chunk.weights?.[to] !== 0) to++;
      copyRows(chunk, from, to - from, shard, filled);
      filled += to - from;
      from = to < limit ? to + 1 : to;
      if (filled < shard.x.rows) continue;
      yield shard;
      shard = undefined;
      filled = 0;
    }
  }
  if (shard && filled > 0) yield sliceRows(shard, 0, filled);
}
