import { bytes, multiplyAdd, sumLanes } from './memory';

/** The byte address of the record of the column at a place in a list. */
function record(records: i32, columns: i32, index: i32): usize {
  return bytes(records) + ((load<i32>(bytes(columns) + ((index as usize) << 2)) as usize) << 4);
}

/** The two cells of a vector that the next two row indices name. */
function gather(vector: usize, rows: usize): v128 {
  return v128.load64_lane(
    vector + bytes(load<i32>(rows, 4)),
    v128.load64_zero(vector + bytes(load<i32>(rows))),
    1,
  );
}

function addTo(vector: usize, index: i32, amount: f64): void {
  const cell = vector + bytes(index);
  store<f64>(cell, load<f64>(cell) + amount);
}

export function sparseProducts(
  values: i32,
  rowIndex: i32,
  records: i32,
  columns: i32,
  count: i32,
  vector: i32,
  total: f64,
  out: i32,
): void {
  const base = bytes(vector);
  for (let k = 0; k < count; k++) {
    const at = record(records, columns, k);
    let value = bytes(values + load<i32>(at));
    let row = bytes(rowIndex) + ((load<i32>(at) as usize) << 2);
    const end = bytes(values + load<i32>(at, 4));
    let first = f64x2.splat(0);
    let second = first;
    for (; value + 32 <= end; value += 32, row += 16) {
      first = multiplyAdd(first, v128.load(value), gather(base, row));
      second = multiplyAdd(second, v128.load(value, 16), gather(base, row + 8));
    }
    let sum = sumLanes(f64x2.add(first, second));
    for (; value < end; value += 8, row += 4)
      sum += load<f64>(value) * load<f64>(base + bytes(load<i32>(row)));
    store<f64>(bytes(out + k), sum - load<f64>(at, 8) * total);
  }
}

export function sparseCombine(
  values: i32,
  rowIndex: i32,
  records: i32,
  columns: i32,
  count: i32,
  multiples: i32,
  out: i32,
): f64 {
  const base = bytes(out);
  let shift: f64 = 0;
  for (let k = 0; k < count; k++) {
    const at = record(records, columns, k);
    const multiple = load<f64>(bytes(multiples + k));
    let row = bytes(rowIndex) + ((load<i32>(at) as usize) << 2);
    const end = bytes(values + load<i32>(at, 4));
    let value = bytes(values + load<i32>(at));
    for (; value + 32 <= end; value += 32, row += 16) {
      addTo(base, load<i32>(row), multiple * load<f64>(value));
      addTo(base, load<i32>(row, 4), multiple * load<f64>(value, 8));
      addTo(base, load<i32>(row, 8), multiple * load<f64>(value, 16));
      addTo(base, load<i32>(row, 12), multiple * load<f64>(value, 24));
    }
    for (; value < end; value += 8, row += 4) addTo(base, load<i32>(row), multiple * load<f64>(value));
    shift += multiple * load<f64>(at, 8);
  }
  return shift;
}
