import { bytes, multiplyAdd, sumLanes } from '../../core/assembly/memory';
import { gather, scatter } from './gather';

const RECORD: usize = 96;
const SHIFT = 8;
const OVERLAP = 16;
const UNIT = 24;
const CURVATURE = 32;
const GRADIENT = 40;
const START = 48;
const THRESHOLD = 56;
const RIDGE = 64;
const LOWER = 72;
const UPPER = 80;
const TARGET = 88;
/** Four addresses and then four values. */
const GROUP: usize = 32;

function widen(values: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load64_zero(values));
}

/** (H·d)ⱼ for the move d so far. `totals` holds the shift of u, its weighted sum, and the sum of the weights. */
function product(record: usize, totals: usize): f64 {
  let low = f64x2.splat(0);
  let high = low;
  for (let at = load<u32>(record) as usize, end = load<u32>(record, 4) as usize; at < end; at += GROUP) {
    low = f64x2.add(low, f64x2.mul(inline.always(widen(at + 16)), inline.always(gather(at))));
    high = f64x2.add(high, f64x2.mul(inline.always(widen(at + 24)), inline.always(gather(at + 8))));
  }
  const shift = load<f64>(totals);
  return (
    load<f64>(record, UNIT) * inline.always(sumLanes(f64x2.add(low, high))) -
    shift * load<f64>(record, OVERLAP) -
    load<f64>(record, SHIFT) * (load<f64>(totals, 8) - shift * load<f64>(totals, 16))
  );
}

function move(record: usize, totals: usize, change: f64): void {
  const multiple = f64x2.splat(change * load<f64>(record, UNIT));
  for (let at = load<u32>(record) as usize, end = load<u32>(record, 4) as usize; at < end; at += GROUP) {
    inline.always(scatter(at, f64x2.mul(multiple, inline.always(widen(at + 16)))));
    inline.always(scatter(at + 8, f64x2.mul(multiple, inline.always(widen(at + 24)))));
  }
  store<f64>(totals, load<f64>(totals) + change * load<f64>(record, SHIFT));
  store<f64>(totals, load<f64>(totals, 8) + change * load<f64>(record, OVERLAP), 8);
}

function larger(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}

function within(value: f64, lower: f64, upper: f64): f64 {
  return f64x2.extract_lane(
    f64x2.pmin(f64x2.pmax(f64x2.splat(value), f64x2.splat(lower)), f64x2.splat(upper)),
    0,
  );
}

export function pack(
  record: i32,
  values: i32,
  rowIndex: i32,
  count: i32,
  roots: i32,
  vector: i32,
  rows: i32,
  out: i32,
): void {
  const own = bytes(record);
  const unit = load<f64>(own, UNIT);
  const shift = load<f64>(own, SHIFT);
  const inverse = f64x2.splat(1 / unit);
  const size = ((count as usize) + 3) & ~3;
  const lanes = i32x4(0, 1, 2, 3);
  const toRoots = (bytes(roots) - bytes(vector)) as u32;
  let overlaps = f64x2.splat(0);
  let sumsOfSquares = overlaps;
  for (let k: usize = 0; k < size; k += 4) {
    // The padding lies in the spare row, whose root is 0.
    const real = i32x4.lt_s(lanes, i32x4.splat(count - (k as i32)));
    const indices = v128.bitselect(v128.load(((rowIndex as usize) + k) << 2), i32x4.splat(rows), real);
    const place = bytes(out) + (k << 3);
    v128.store(place, i32x4.add(i32x4.shl(indices, 3), i32x4.splat(bytes(vector) as i32)));
    v128.store(place, i32x4.add(v128.load(place), i32x4.splat(toRoots)), 16);
    const lowRoots = inline.always(gather(place + 16));
    const highRoots = inline.always(gather(place + 24));
    const given = bytes(values) + (k << 3);
    const low = f32x4.demote_f64x2_zero(f64x2.mul(f64x2.mul(v128.load(given), inverse), lowRoots));
    const high = f32x4.demote_f64x2_zero(f64x2.mul(f64x2.mul(v128.load(given, 16), inverse), highRoots));
    const entries = v128.and(v128.shuffle<f64>(low, high, 0, 2), real);
    v128.store(place, entries, 16);
    const first = f64x2.promote_low_f32x4(entries);
    const second = f64x2.promote_low_f32x4(v128.shuffle<f64>(entries, entries, 1, 1));
    overlaps = f64x2.add(overlaps, multiplyAdd(f64x2.mul(first, lowRoots), second, highRoots));
    sumsOfSquares = f64x2.add(sumsOfSquares, multiplyAdd(f64x2.mul(first, first), second, second));
  }
  const overlap = sumLanes(overlaps);
  const squares = sumLanes(sumsOfSquares);
  store<u32>(own, bytes(out) as u32);
  store<u32>(own, (bytes(out) + (size << 3)) as u32, 4);
  store<f64>(own, unit * overlap, OVERLAP);
  const total = load<f64>(bytes(vector + rows + 3));
  store<f64>(
    own,
    larger(0, unit * (unit * squares - 2 * shift * overlap) + shift * shift * total),
    CURVATURE,
  );
}

export function cross(first: i32, second: i32, totals: i32): f64 {
  move(bytes(first), bytes(totals), 1);
  const result = product(bytes(second), bytes(totals));
  move(bytes(first), bytes(totals), -1);
  return result;
}

export function sweep(records: i32, count: i32, totals: i32, values: i32): f64 {
  const sums = bytes(totals);
  let worst: f64 = 0;
  let record = bytes(records);
  for (let at = bytes(values), end = at + bytes(count); at < end; at += 8, record += RECORD) {
    const value = load<f64>(at);
    const curvature = load<f64>(record, CURVATURE);
    const whole = curvature + load<f64>(record, RIDGE);
    if (!(whole > 0)) continue;
    const z = curvature * value - load<f64>(record, GRADIENT) - inline.always(product(record, sums));
    const threshold = load<f64>(record, THRESHOLD);
    const free = (z - inline.always(within(z, -threshold, threshold))) / whole;
    const next = inline.always(within(free, load<f64>(record, LOWER), load<f64>(record, UPPER)));
    const violation = (Math.abs(next - value) * whole) / load<f64>(record, TARGET);
    // A solved coordinate stays at 0, so that a duplicate column does not enter on rounding.
    if (value === 0 && violation <= 1) continue;
    worst = inline.always(larger(worst, violation));
    store<f64>(at, next);
    inline.always(move(record, sums, next - value));
  }
  return worst;
}

/** The slope of the model's objective as a coordinate moves up (1) or down (−1). */
function slopeOf(record: usize, value: f64, gradient: f64, direction: f64): f64 {
  const threshold = load<f64>(record, THRESHOLD);
  return (
    direction * (gradient + load<f64>(record, RIDGE) * value) +
    (value * direction < 0 ? -threshold : threshold)
  );
}

/** The kink or bound that a coordinate meets first. */
function stopOf(record: usize, value: f64, direction: f64): f64 {
  const stop = direction > 0 ? load<f64>(record, UPPER) : load<f64>(record, LOWER);
  return value * direction < 0 && stop * direction > 0 ? 0 : stop;
}

export function trade(first: i32, second: i32, firstAt: i32, secondAt: i32, entry: f64, totals: i32): f64 {
  const a = bytes(first);
  const b = bytes(second);
  const sums = bytes(totals);
  const x = load<f64>(bytes(firstAt));
  const y = load<f64>(bytes(secondAt));
  if (x === 0 && y === 0) return 0;
  const ratio = -entry / load<f64>(b, CURVATURE);
  const own = load<f64>(a, CURVATURE);
  // Values in 32 bits cannot tell a smaller share of the curvature from none.
  const curvature =
    larger(own + ratio * entry, 1e-9 * own) + load<f64>(a, RIDGE) + ratio * ratio * load<f64>(b, RIDGE);
  const gradientA = load<f64>(a, GRADIENT) + product(a, sums);
  const gradientB = load<f64>(b, GRADIENT) + product(b, sums);
  const pace = Math.abs(ratio);
  for (let side: f64 = 1; side >= -1; side -= 2) {
    const other: f64 = side * ratio > 0 ? 1 : -1;
    const descent = -slopeOf(a, x, gradientA, side) - pace * slopeOf(b, y, gradientB, other);
    if (!(descent > 0.25 * load<f64>(a, TARGET))) continue;
    const stopA = stopOf(a, x, side);
    const stopB = stopOf(b, y, other);
    const roomA = Math.abs(stopA - x);
    const roomB = Math.abs(stopB - y) / pace;
    const length = Math.min(descent / curvature, Math.min(roomA, roomB));
    const nextA = length === roomA ? stopA : x + side * length;
    const nextB = length === roomB ? stopB : y + other * pace * length;
    store<f64>(bytes(firstAt), nextA);
    store<f64>(bytes(secondAt), nextB);
    move(a, sums, nextA - x);
    move(b, sums, nextB - y);
    return length;
  }
  return 0;
}

export function project(records: i32, count: i32, totals: i32, values: i32, reference: i32): f64 {
  let sum: f64 = 0;
  let record = bytes(records);
  for (let k: usize = 0, end = bytes(count); k < end; k += 8, record += RECORD) {
    const value = load<f64>(bytes(values) + k);
    const threshold = load<f64>(record, THRESHOLD);
    const crossed = threshold > 0 && !(value * Math.sign(load<f64>(bytes(reference) + k)) > 0);
    const next = inline.always(
      within(crossed ? 0 : value, load<f64>(record, LOWER), load<f64>(record, UPPER)),
    );
    if (next !== value) {
      store<f64>(bytes(values) + k, next);
      move(record, bytes(totals), next - value);
    }
    const start = load<f64>(record, START);
    sum +=
      (next - start) * (load<f64>(record, GRADIENT) + 0.5 * load<f64>(record, RIDGE) * (next + start)) +
      threshold * (Math.abs(next) - Math.abs(start));
  }
  return sum;
}
