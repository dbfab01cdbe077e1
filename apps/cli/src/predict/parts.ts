import { readInParts, type Table } from '@sparsefit/data';
import { readingOf } from '@sparsefit/train/pipeline';
import { SparsefitError } from 'sparsefit';
import type { ReadFlags } from '../flags/groups';
import { openFolder } from '../job/folder';
import { readFile, readingOptions } from '../job/read-file';
import { openRanged, regularSize } from '../stream/file';
import type { Status } from '../terminal/status';
import { refuse } from '../usage';
import type { Predicted, Predictor } from './predictor';

/** A larger file is read in parts. That takes a second pass, which a small one can do without. */
const LARGE_BYTES = 2 ** 23;

export interface PartFlags extends ReadFlags {
  readonly keep?: readonly string[];
  readonly stream?: boolean;
}

/** Predicts each part. A warning is given once, for the first part that it concerns. */
async function* predictEach(
  parts: AsyncIterable<Table>,
  predictor: Predictor,
  status: Status,
): AsyncGenerator<Predicted> {
  const kinds = new Map<string, { warning: string; parts: number }>();
  let count = 0;
  for await (const table of parts) {
    if (count++ === 0) {
      status.notes(table.notes);
      status.warnings(table.warnings ?? []);
    }
    const predicted = predictor.predict(table);
    for (const text of predicted.warnings) {
      // Counts, places and quoted cells differ between parts, and the first quotation names the column.
      const kind = `${/"[^"]*"/.exec(text)} ${text.replace(/"[^"]*"|[\d,.]+|s\b/g, '')}`;
      const place = `From ${table.locate(0)} to ${table.locate(table.rows - 1)}`;
      const { warning = `${place}: ${text}`, parts: before = 0 } = kinds.get(kind) ?? {};
      kinds.set(kind, { warning, parts: before + 1 });
    }
    yield predicted;
  }
  status.warnings(
    Array.from(kinds.values(), ({ warning, parts: found }) =>
      found > 1 ? `${warning} The like holds in ${found} of the file's ${count} parts.` : warning,
    ),
  );
}

/** The predictions for a file: in parts if it is large and can be streamed, and otherwise whole. */
export async function* predictFile(
  path: string,
  predictor: Predictor,
  flags: PartFlags,
  status: Status,
): AsyncGenerator<Predicted> {
  const { text: categories = [], ...reading } = readingOf(predictor.encoding);
  const options = { ...reading, ...flags, missing: [...predictor.missing, ...(flags.missing ?? [])] };
  const text = [...categories, ...(flags.keep ?? [])];
  const folder = openFolder(path);
  const size = folder?.size ?? regularSize(path);
  if (flags.stream && size === undefined) refuse('--stream reads the file twice, so it cannot take a pipe.');
  if (flags.stream && predictor.needsAllRows)
    refuse('--stream cannot go with --assess, or with a model of lags.');
  if (size !== undefined && !predictor.needsAllRows && (flags.stream ?? size > LARGE_BYTES)) {
    const file = folder ?? openRanged(path, size, (end) => status.progress('Reading', end, size));
    try {
      const parts = await readInParts(file, readingOptions(path, options, text)).catch((error) => {
        const fitsMemory =
          error instanceof SparsefitError && ['unsupported', 'too-large'].includes(error.code);
        if (flags.stream || !fitsMemory) throw error;
      });
      if (parts) return yield* predictEach(parts, predictor, status);
    } finally {
      if ('close' in file) file.close();
    }
  }
  const predicted = predictor.predict((await readFile(path, options, text, status)).table);
  status.warnings(predicted.warnings);
  yield predicted;
}
