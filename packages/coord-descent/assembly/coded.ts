import { bytes, multiplyAdd, sumLanes } from '../../core/assembly/memory';
import { gather, scatter } from './gather';

// A record has three byte addresses: of the usual entries, of the others, and of their end. Then come the usual value
// and the shift. The usual entries are addresses in fours. The others are in twos: their addresses, then their values.
const RECORD_SHIFT = 5;
const USUAL = 16;
const SHIFT = 24;
const OTHERS: usize = 24;

/** The value that more than half of a column's entries have, if there is one (Boyer and Moore 1991). */
function majority(values: i32, count: i32): f64 {
  let value: f64 = 0;
  for (let k = 0, lead = 0; k < count; k++) {
    const next = load<f64>(bytes(values + k));
    if (lead === 0) value = next;
    lead += 2 * ((next === value) as i32) - 1;
  }
  return value;
}

export function encode(
  record: i32,
  values: i32,
  rowIndex: i32,
  count: i32,
  vector: i32,
  rows: i32,
  out: i32,
): i32 {
  const usual = majority(values, count);
  const spare = bytes(vector + rows) as u32;
  let at = bytes(out);
  store<u32>(bytes(record), at as u32);
  store<f64>(bytes(record), usual, USUAL);
  for (let k = 0; k < count; k++) {
    store<u32>(at, bytes(vector + load<i32>(((rowIndex + k) as usize) << 2)) as u32);
    at += ((load<f64>(bytes(values + k)) === usual) as usize) << 2;
  }
  const others = count - (((at - bytes(out)) >> 2) as i32);
  // Each place has a spare cell of its own, so that adding to them does not form a chain.
  for (; ((at - bytes(out)) & 15) !== 0; at += 4)
    store<u32>(at, spare + ((((at - bytes(out)) & 15) << 1) as u32));
  store<u32>(bytes(record), at as u32, 4);
  for (let k = 0, taken: usize = 0; taken < (others as usize); k++) {
    const value = load<f64>(bytes(values + k));
    const group = at + (taken >> 1) * OTHERS;
    store<u32>(group + ((taken & 1) << 2), bytes(vector + load<i32>(((rowIndex + k) as usize) << 2)) as u32);
    store<f64>(group + ((taken & 1) << 3), value, 8);
    taken += (value !== usual) as usize;
  }
  at += (((others + 1) >> 1) as usize) * OTHERS;
  if ((others & 1) === 1) {
    store<u32>(at - OTHERS, spare, 4);
    store<f64>(at - OTHERS, 0, 16);
  }
  store<u32>(bytes(record), at as u32, 8);
  return ((at - bytes(out)) >> 3) as i32;
}

export function codedProducts(records: i32, columns: i32, count: i32, total: f64, out: i32): void {
  let result = bytes(out);
  for (
    let list = bytes(columns), last = list + ((count as usize) << 2);
    list < last;
    list += 4, result += 8
  ) {
    const record = bytes(records) + ((load<i32>(list) as usize) << RECORD_SHIFT);
    let at = load<u32>(record) as usize;
    let low = f64x2.splat(0);
    let high = low;
    for (const end = load<u32>(record, 4) as usize; at < end; at += 16) {
      low = f64x2.add(low, v128.load64_lane(load<u32>(at, 4), v128.load64_zero(load<u32>(at)), 1));
      high = f64x2.add(high, v128.load64_lane(load<u32>(at, 12), v128.load64_zero(load<u32>(at, 8)), 1));
    }
    let sum = f64x2.mul(f64x2.add(low, high), v128.load64_splat(record, USUAL));
    for (const end = load<u32>(record, 8) as usize; at < end; at += OTHERS)
      sum = multiplyAdd(sum, v128.load(at, 8), inline.always(gather(at)));
    store<f64>(result, sumLanes(sum) - load<f64>(record, SHIFT) * total);
  }
}

export function codedCombine(records: i32, columns: i32, count: i32, multiples: i32): f64 {
  let shift: f64 = 0;
  let given = bytes(multiples);
  for (let list = bytes(columns), last = list + ((count as usize) << 2); list < last; list += 4, given += 8) {
    const record = bytes(records) + ((load<i32>(list) as usize) << RECORD_SHIFT);
    const multiple = load<f64>(given);
    const amount = multiple * load<f64>(record, USUAL);
    let at = load<u32>(record) as usize;
    for (const end = load<u32>(record, 4) as usize; at < end; at += 16) {
      const a = load<u32>(at);
      const b = load<u32>(at, 4);
      const c = load<u32>(at, 8);
      const d = load<u32>(at, 12);
      store<f64>(a, load<f64>(a) + amount);
      store<f64>(b, load<f64>(b) + amount);
      store<f64>(c, load<f64>(c) + amount);
      store<f64>(d, load<f64>(d) + amount);
    }
    for (const end = load<u32>(record, 8) as usize; at < end; at += OTHERS)
      inline.always(scatter(at, f64x2.mul(v128.load64_splat(given), v128.load(at, 8))));
    shift += multiple * load<f64>(record, SHIFT);
  }
  return shift;
}
