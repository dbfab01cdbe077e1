import { bytes } from '../../core/assembly/memory';

/** A bit for each of four cells, set where it is not 0. */
function nonzeroBits(at: usize): i32 {
  const zero = f64x2.splat(0);
  return i32x4.bitmask(
    v128.shuffle<i32>(f64x2.ne(v128.load(at), zero), f64x2.ne(v128.load(at, 16), zero), 0, 2, 4, 6),
  );
}

export function keepNonzero(column: i32, rows: i32, rowIndex: i32): i32 {
  let count = 0;
  for (let first = 0; first < rows; first += 64) {
    let bits: u64 = 0;
    for (let k = 0; k < 64; k += 8) {
      const at = bytes(column + first + k);
      bits |= ((inline.always(nonzeroBits(at)) | (inline.always(nonzeroBits(at + 32)) << 4)) as u64) << k;
    }
    for (; bits !== 0; bits &= bits - 1, count++) {
      const row = first + (ctz(bits) as i32);
      store<f64>(bytes(column + count), load<f64>(bytes(column + row)));
      store<i32>(bytes(rowIndex) + ((count as usize) << 2), row);
    }
  }
  return count;
}
