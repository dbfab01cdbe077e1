import { bytes } from '../../core/assembly/memory';

function addTo(vector: usize, index: i32, amount: f64): void {
  const cell = vector + bytes(index);
  store<f64>(cell, load<f64>(cell) + amount);
}

/** The byte address of a 32-bit number in a list. */
function word(list: i32, index: i32): usize {
  return bytes(list) + ((index as usize) << 2);
}

export function countRows(rowIndex: i32, count: i32, counts: i32): void {
  for (let k = 0; k < count; k++) {
    const at = word(counts, load<i32>(word(0, rowIndex + k)));
    store<i32>(at, load<i32>(at) + 1);
  }
}

export function fillRows(
  values: i32,
  rowIndex: i32,
  count: i32,
  column: i32,
  end: i32,
  next: i32,
  rowValues: i32,
  columnIndex: i32,
): i32 {
  let k = 0;
  for (; k < count; k++) {
    const row = load<i32>(word(0, rowIndex + k));
    if (row >= end) break;
    const place = load<i32>(word(next, row));
    store<i32>(word(next, row), place + 1);
    store<f64>(bytes(rowValues + place), load<f64>(bytes(values + k)));
    store<i32>(word(columnIndex, place), column);
  }
  return k;
}

export function sparseGramRow(
  values: i32,
  rowIndex: i32,
  count: i32,
  weights: i32,
  rowStart: i32,
  rowValues: i32,
  columnIndex: i32,
  out: i32,
): void {
  const base = bytes(out);
  for (let k = 0; k < count; k++) {
    const row = load<i32>(word(0, rowIndex + k));
    const multiple = load<f64>(bytes(values + k)) * load<f64>(bytes(weights + row));
    const span = bytes(rowStart) + ((row as usize) << 2);
    const stop = bytes(rowValues + load<i32>(span, 4));
    let index = bytes(columnIndex) + ((load<i32>(span) as usize) << 2);
    for (let value = bytes(rowValues + load<i32>(span)); value < stop; value += 8, index += 4) {
      addTo(base, load<i32>(index), multiple * load<f64>(value));
    }
  }
}

export function sparseGram(
  rows: i32,
  weights: i32,
  rowStart: i32,
  rowValues: i32,
  columnIndex: i32,
  places: i32,
  count: i32,
  scratch: i32,
  out: i32,
): void {
  const first = bytes(scratch);
  let index = bytes(columnIndex);
  let value = bytes(rowValues);
  for (let row = 0; row < rows; row++) {
    // The row's entries in the listed columns: a value, and then the byte offset of its place.
    let end = first;
    const stop = bytes(rowValues + load<i32>(bytes(rowStart) + ((row as usize) << 2), 4));
    for (; value < stop; value += 8, index += 4) {
      const place = load<i32>(bytes(places) + ((load<i32>(index) as usize) << 2));
      store<f64>(end, load<f64>(value));
      store<i32>(end, place << 3, 8);
      end += ((place >= 0) as usize) << 4;
    }
    const weight = load<f64>(bytes(weights + row));
    // Two entries share a pass over those before them. After an odd one comes an entry of 0.
    v128.store(end, f64x2.splat(0));
    for (let own = first; own < end; own += 32) {
      const a = weight * load<f64>(own);
      const b = weight * load<f64>(own, 16);
      const rowA = bytes(out) + load<u32>(own, 8) * count;
      const rowB = bytes(out) + load<u32>(own, 24) * count;
      for (let other = first; other <= own; other += 16) {
        const entry = load<f64>(other);
        const offset = load<u32>(other, 8);
        store<f64>(rowA + offset, load<f64>(rowA + offset) + a * entry);
        store<f64>(rowB + offset, load<f64>(rowB + offset) + b * entry);
      }
      const corner = rowB + load<u32>(own, 24);
      store<f64>(corner, load<f64>(corner) + b * load<f64>(own, 16));
    }
  }
}
