import { listNames, refuse } from '../messages';
import type { Chunks } from './bytes';
import { parquetChunks } from './parquet';
import type { Folder } from './ranged';
import { positionsFrom } from './records';
import type { RowChunk, SourceFacts } from './rows';

/** How Hive, Spark and Arrow name the folder of a missing key. */
const NULL_KEY = '__HIVE_DEFAULT_PARTITION__';

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // Some writers leave a percent sign as it is.
    return text;
  }
}

/** The columns that a part's path gives, as in year=2024/part-0.parquet. */
function keysOf(path: string): Map<string, string | undefined> {
  const pairs = Array.from(path.matchAll(/([^/=]+)=([^/]*)\//g));
  return new Map(
    pairs.map(([, key, value]) => [unescaped(key), value === NULL_KEY ? undefined : unescaped(value)]),
  );
}

/** The rows of every part, in the order of their paths. Writers mark what is no data by a leading point or underscore. */
export async function* folderChunks(
  { parts }: Folder,
  facts: SourceFacts,
  streamed: boolean,
): Chunks<RowChunk> {
  const data = parts.filter(({ path }) => !/(?:^|\/)[._][^/=]*(?:\/|$)/.test(path));
  if (data.length === 0) refuse(`${facts.name} is a folder with no Parquet files. Give a file.`);
  const padded = (path: string): string => path.replace(/\d+/g, (digits) => digits.padStart(20, '0'));
  let names: readonly string[] | undefined;
  let done = 0;
  for (const { path, file } of data.toSorted((a, b) => (padded(a.path) < padded(b.path) ? -1 : 1))) {
    const keys = keysOf(path);
    for await (const chunk of parquetChunks(file, facts, streamed, `${path} in ${facts.name}`)) {
      const own = new Map(chunk.names.map((name, j) => [name, j]));
      const all = new Set([...own.keys(), ...keys.keys()]);
      names ??= [...all];
      const first = new Set(names);
      const odd = [...names.filter((name) => !all.has(name)), ...[...all].filter((name) => !first.has(name))];
      if (odd.length > 0)
        refuse(
          `The parts of ${facts.name} differ in their columns: see ${listNames(odd)} in ${path}. Keep one table in the folder.`,
          { column: odd[0] },
        );
      const sources = names.map((name) => own.get(name) ?? name);
      const rows = chunk.rows.map((row) =>
        sources.map((source) => (typeof source === 'number' ? row[source] : keys.get(source))),
      );
      yield { names, rows, positions: positionsFrom(done + 1, rows.length) };
      done += rows.length;
    }
  }
}
