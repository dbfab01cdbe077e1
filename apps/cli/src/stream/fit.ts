import { type EncodeOptions, type StreamedTable, streamTable, type Table } from '@sparsefit/data';
import { completeMethod, FileTerms, responseKind } from '@sparsefit/train/pipeline';
import { type Data, type Engine, type FitOptions, SparsefitError } from 'sparsefit';
import { chooseExecutor } from '../cluster/executor';
import type { JobFlags } from '../flags/groups';
import { groupFeatures } from '../job/by-column';
import type { Choice } from '../job/choice';
import { openFolder } from '../job/folder';
import { encodeOptions, type Findings, sharedOptions } from '../job/job';
import { checkMethod, methodOptions } from '../job/method';
import { readingOptions } from '../job/read-file';
import { checkOutputs } from '../output/files';
import type { Status } from '../terminal/status';
import { openRanged, regularSize } from './file';
import { checkStreamable, chooseFromStream, refuseStream } from './rule';

/** Fits a file that is read in passes. The findings have no data. */
export async function fitStreamed(
  engine: Engine,
  path: string,
  flags: JobFlags,
  status: Status,
): Promise<[Findings, Choice]> {
  checkStreamable(flags);
  checkOutputs([flags.out, flags.report], [path, ...(flags.plugin ?? [])]);
  const method = { loss: flags.loss, penalty: flags.penalty, solver: flags.solver };
  const searched = Object.entries(flags.search ?? {}).map(([key, values]) => [key, [values].flat()[0]]);
  const family = checkMethod(engine, method, Object.fromEntries(searched));
  const folder = openFolder(path);
  const size =
    folder?.size ??
    regularSize(path) ??
    refuseStream('a pipe, since it may read the rows again', 'Give a file');
  const executor = await chooseExecutor(flags, status);
  // Reading is most of a pass, so threads start only when they are asked for.
  const spread = flags.cluster !== undefined || (flags.threads ?? 1) > 1;
  let passes = 0;

  async function work(table: StreamedTable): Promise<[Findings, Choice]> {
    const { encoding, featureNames, nameOutputs } = table;
    const features = { encoding, groups: table.groups, data: { featureNames } };
    const own = new Set<string>();
    let options: FitOptions;
    let groups: number[];
    try {
      const completed = completeMethod(methodOptions(engine, method), family, encoding, flags);
      for (const note of completed.notes) own.add(note);
      options = { ...sharedOptions(features, flags), ...completed.options };
      groups = groupFeatures(features, flags.columnGroup);
    } catch (error) {
      // A flag may name a level that comes later in the file.
      await table.confirm();
      throw error;
    }
    async function* source(): AsyncGenerator<Data> {
      status.stage = `Pass ${++passes}: `;
      for await (const chunk of table.source()) yield { ...chunk, groups };
    }
    const stream = {
      engine,
      flags,
      source,
      notes: own,
      executor: spread ? executor.begin('Summing') : undefined,
    };
    const choice = await chooseFromStream(stream, options).catch((error) => {
      if (!(error instanceof SparsefitError)) throw error;
      // An error in a chunk wraps the one that counts that chunk's rows, which the table can locate.
      if (error.chunkStart !== undefined && error.cause instanceof SparsefitError)
        throw new FileTerms(table.locate, features).error(error.cause);
      throw new FileTerms(() => undefined, features).error(error);
    });
    if (flags.out !== undefined && flags.intervalScore === undefined && !encoding.classes)
      own.add('A streamed model is saved without prediction intervals.');
    if (choice.path.unpenalized)
      own.add('A streamed fit has no standard errors, which need the rows in memory.');
    return [
      {
        engine,
        flags,
        status,
        encoding,
        nameOutputs,
        notes: [...table.notes(), ...own],
        dataWarnings: table.warnings(),
      },
      choice,
    ];
  }

  const file = folder ?? openRanged(path, size, (end) => status.progress('Reading', end, size));
  const encode = (head: Table): EncodeOptions => ({
    ...encodeOptions(head, flags),
    response: responseKind([family]),
  });
  try {
    return await streamTable(file, { ...readingOptions(path, flags, flags.categorical), encode }, work);
  } finally {
    status.stage = '';
    executor.close();
    if ('close' in file) file.close();
  }
}
