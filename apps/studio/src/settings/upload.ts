import { SparsefitError } from '@sparsefit/core';

interface Part {
  readonly path: string;
  readonly file: File;
}

/** Parquet files that are one table. */
export interface Parts {
  readonly name: string;
  /** The folder in which the paths start. It is `.` for parts that were picked one by one. */
  readonly root: string;
  readonly parts: readonly Part[];
}

/** What the user opened. */
export type Upload = File | Parts;

const PARQUET = /\.(?:parquet|parq|pq)$/i;
/** Spark and Arrow put files such as _SUCCESS and .part-0.crc beside the parts. */
const MARKER = /^[._]/;

const isPartition = (name: string): boolean => name.includes('=');

function refuse(message: string): never {
  throw new SparsefitError('invalid-data', message);
}

/** The Parquet files in a folder and in its partitions, as the command line takes them. */
function folderOf(name: string, root: string, found: readonly Part[]): Parts {
  const parts = found.filter(
    ({ path }) => PARQUET.test(path) && path.split('/').slice(0, -1).every(isPartition),
  );
  return parts.length > 0
    ? { name, root, parts }
    : refuse(`The folder ${name} holds no Parquet files. Open a file in it.`);
}

/** One file, one folder, or several parts or partitions, from the paths of all that was picked. */
function toUpload(found: readonly Part[]): Upload {
  if (found.length === 0) refuse('The folder holds no Parquet files.');
  const [top, ...others] = new Set(found.map(({ path }) => path.replace(/\/.*/s, '/')));
  if (others.length === 0) {
    if (!top.endsWith('/')) return found[0].file;
    const name = top.slice(0, -1);
    return folderOf(
      name,
      name,
      found.map(({ path, file }) => ({ path: path.slice(top.length), file })),
    );
  }
  const data = [top, ...others].filter((name) => !MARKER.test(name) || isPartition(name));
  const odd = data.find((name) => !(name.endsWith('/') ? isPartition(name) : PARQUET.test(name)));
  if (odd)
    refuse(`Open one file or folder at a time, or the parts of one Parquet table. ${odd} is no such part.`);
  return folderOf(`${data[0]?.replace('/', '')} and ${data.length - 1} more`, '.', found);
}

export async function fromChooser(files: readonly File[]): Promise<Upload> {
  return toUpload(files.map((file) => ({ path: file.webkitRelativePath || file.name, file })));
}

/** Only partitions are entered below the top, so a folder that is dropped by mistake is not searched for long. */
async function filesOf(entry: FileSystemEntry): Promise<Part[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Part[] = [];
  // A reader gives a folder's entries in batches, and ends with an empty one.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) break;
    const wanted = batch.filter(({ isFile, name }) => (isFile ? PARQUET.test(name) : isPartition(name)));
    found.push(...(await Promise.all(wanted.map(filesOf))).flat());
  }
  return found;
}

/** It must be called during the event, since the browser empties the transfer after it. */
export async function fromDrop({ items }: DataTransfer): Promise<Upload> {
  const dropped = Array.from(items)
    .filter(({ kind }) => kind === 'file')
    .map(async (item): Promise<Part[]> => {
      const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
      if (!entry?.isDirectory) return file ? [{ path: file.name, file }] : [];
      const found = await filesOf(entry).catch(() =>
        refuse(`The folder ${entry.name} cannot be read. Choose it with the button.`),
      );
      return found.length > 0
        ? found
        : refuse(`The folder ${entry.name} holds no Parquet files. Open a file in it.`);
    });
  return toUpload((await Promise.all(dropped)).flat());
}
