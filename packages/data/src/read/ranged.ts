/** A file that can be read in any range, any number of times. A `Blob` is one. */
export interface RangedFile {
  readonly size: number;
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

/** The Parquet files of a folder, which are one table. */
export interface Folder {
  /** A `path` starts within the folder. Each step such as `year=2024/` in it gives a column. */
  readonly parts: readonly { readonly path: string; readonly file: RangedFile }[];
}

export function isFolder(source: unknown): source is Folder {
  return Array.isArray((source as Folder | undefined)?.parts);
}

export function rangedBytes(bytes: Uint8Array): RangedFile {
  return {
    size: bytes.length,
    slice: (start, end) => ({ arrayBuffer: async () => new Uint8Array(bytes.subarray(start, end)).buffer }),
  };
}
