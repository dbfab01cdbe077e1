import type { Design } from '../contracts/design';

/** Fewer vectors than this do not fill the Gram kernel's tiles. */
const FEWEST = 2;

/** out[v·columns.length + k] = zⱼᵀ·vectors[v] for j = columns[k], by the design's fastest way. */
export function blockProducts(
  design: Design,
  vectors: readonly Float64Array[],
  columns: Int32Array,
  out: Float64Array,
): void {
  if (design.blockProducts && vectors.length >= FEWEST) design.blockProducts(vectors, columns, out);
  else
    for (let v = 0; v < vectors.length; v++)
      design.products(vectors[v], columns, out.subarray(v * columns.length));
}

/** `Design.gram` for a design with no faster way: each weighted column meets the columns up to its own. */
export function gramByColumns(
  design: Design,
  columns: Int32Array,
  from: number,
  weights: Float64Array,
  out: Float64Array,
): void {
  const weighted = new Float64Array(design.rows);
  for (let r = from; r < columns.length; r++) {
    design.readColumn(columns[r], weighted);
    for (let i = 0; i < design.rows; i++) weighted[i] *= weights[i];
    design.products(weighted, columns.subarray(0, r + 1), out.subarray((r - from) * columns.length));
  }
}
