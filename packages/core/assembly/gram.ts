import { bytes, entry } from './memory';
import { tile } from './tile';

function scaleInto(source: usize, scales: usize, size: usize, target: usize): void {
  for (let i: usize = 0; i < size; i += 16)
    v128.store(target + i, f64x2.mul(v128.load(source + i), v128.load(scales + i)));
}

/** Adds the products of the rows in `weighted` with four columns to the lower triangle. */
function addTiles(
  weighted: usize,
  stride: usize,
  b0: usize,
  b1: usize,
  b2: usize,
  b3: usize,
  column: i32,
  from: i32,
  count: i32,
  size: usize,
  sums: usize,
  out: i32,
): void {
  for (let row = max(from, column); row < count; row += 2) {
    const a0 = weighted + ((row - from) as usize) * stride;
    const a1 = row + 1 < count ? a0 + stride : a0;
    tile(a0, a1, b0, b1, b2, b3, size, sums);
    const first = bytes(out + (row - from) * count + column);
    for (let r = 0; r < 2 && row + r < count; r++) {
      for (let s = 0; s < 4 && column + s <= row + r; s++) {
        const target = first + bytes(r * count + s);
        store<f64>(target, load<f64>(target) + load<f64>(sums + bytes(4 * r + s)));
      }
    }
  }
}

export function gram(
  list: i32,
  from: i32,
  count: i32,
  weights: i32,
  length: i32,
  block: i32,
  out: i32,
  scratch: i32,
): void {
  const sums = bytes(scratch);
  const weighted = sums + 128;
  // The extra cache line keeps the weighted columns out of one cache set.
  const stride = bytes(block + 8);
  const last = count - 1;
  memory.fill(bytes(out), 0, bytes((count - from) * count));
  for (let start = 0; start < length; start += block) {
    const skip = bytes(start);
    const size = bytes(min(block, length - start));
    for (let row = from; row < count; row++)
      scaleInto(
        entry(list, row) + skip,
        bytes(weights) + skip,
        size,
        weighted + ((row - from) as usize) * stride,
      );
    for (let column = 0; column < count; column += 4) {
      const b0 = entry(list, column) + skip;
      const b1 = entry(list, min(column + 1, last)) + skip;
      const b2 = entry(list, min(column + 2, last)) + skip;
      const b3 = entry(list, min(column + 3, last)) + skip;
      addTiles(weighted, stride, b0, b1, b2, b3, column, from, count, size, sums, out);
    }
  }
}

export function scaledGram(
  list: i32,
  scales: i32,
  from: i32,
  count: i32,
  length: i32,
  block: i32,
  out: i32,
  scratch: i32,
): void {
  const sums = bytes(scratch);
  const stride = bytes(block + 8);
  const four = sums + 128;
  const scaled = four + 4 * stride;
  memory.fill(bytes(out), 0, bytes((count - from) * count));
  for (let start = 0; start < length; start += block) {
    const skip = bytes(start);
    const size = bytes(min(block, length - start));
    for (let row = from; row < count; row++)
      scaleInto(
        entry(list, row) + skip,
        entry(scales, row) + skip,
        size,
        scaled + ((row - from) as usize) * stride,
      );
    for (let column = 0; column < count; column += 4) {
      for (let s = 0; s < 4; s++) {
        const k = min(column + s, count - 1);
        scaleInto(entry(list, k) + skip, entry(scales, k) + skip, size, four + (s as usize) * stride);
      }
      addTiles(
        scaled,
        stride,
        four,
        four + stride,
        four + 2 * stride,
        four + 3 * stride,
        column,
        from,
        count,
        size,
        sums,
        out,
      );
    }
  }
}
