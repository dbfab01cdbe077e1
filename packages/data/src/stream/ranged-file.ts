/** A file that can be read in any range, any number of times. A `Blob` is one. */
export interface RangedFile {
  readonly size: number;
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
}
