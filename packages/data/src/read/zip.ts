import { SparsefitError } from '@sparsefit/core';
import { checkLimit } from '../limits';
import { listNames, refuse } from '../messages';
import { type Folder, rangedBytes } from './ranged';

/** The files of a zip archive, by their paths. */
export type Archive = ReadonlyMap<string, Uint8Array>;

/** Folders, what macOS adds, and the papers that go with a data set. */
const NO_DATA = /\/$|(?:^|\/)(?:__MACOSX\/|\.|(?:readme|licen[cs]e)(?:\.\w+)?$)|\.(?:md|pdf|names)$/i;

export async function unzip(bytes: Uint8Array, name: string): Promise<Archive> {
  const { unzipSync } = await import('fflate');
  try {
    let size = 0;
    // The archive's directory gives the sizes, so nothing is unzipped to learn them.
    unzipSync(bytes, {
      filter({ originalSize }): boolean {
        size += originalSize;
        return false;
      },
    });
    checkLimit(
      'documentBytes',
      size,
      `${name} unzips to`,
      'bytes',
      'Save a sheet as CSV, or unzip an archive first.',
    );
    return new Map(Object.entries(unzipSync(bytes)));
  } catch (cause) {
    if (cause instanceof SparsefitError) throw cause;
    return refuse(
      `${name} is not an xlsx workbook or a zip archive, or is damaged or has a password. Save it again, as xlsx or CSV.`,
      { cause },
    );
  }
}

export function isWorkbook(archive: Archive): boolean {
  return archive.has('[Content_Types].xml') || archive.has('xl/workbook.xml');
}

/** The one table in an archive that is no workbook: a file, or the parts of a Parquet folder. */
export function tableWithin(archive: Archive, name: string): Uint8Array | Folder {
  if (archive.has('content.xml') || archive.has('Index/Document.iwa'))
    refuse(`${name} is an OpenDocument or Numbers spreadsheet. Save it as xlsx or CSV.`);
  const files = [...archive].filter(([path]) => !NO_DATA.test(path));
  const parts = files.filter(([path]) => /\.(?:parquet|parq|pq)$/i.test(path));
  if (parts.length > 0 && files.every(([path]) => /\.(?:parquet|parq|pq)$|(?:^|\/)_[^/]*$/i.test(path)))
    return { parts: parts.map(([path, bytes]) => ({ path, file: rangedBytes(bytes) })) };
  // The first array of an npz file is enough to name its format.
  if (files.length === 1 || files[0]?.[0].endsWith('.npy')) return files[0][1];
  const held = files.length === 0 ? 'no table' : `several files: ${listNames(files.map(([path]) => path))}`;
  return refuse(`${name} is a zip archive that holds ${held}. Unzip it, and give one file.`);
}
