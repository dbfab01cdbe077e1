import {
  ATANH_SERIES,
  constant,
  EXP_SERIES,
  INFINITY,
  MAX_EXPONENT,
  MIN_EXPONENT,
  MINUS_STEP_HIGH,
  MINUS_STEP_LOW,
  ONE,
  PER_STEP,
  POWERS,
  ROUNDER,
  TWO,
} from './constants';
import { bytes, multiplyAdd } from './memory';

function horner(sum: v128, x: v128, coefficient: i32): v128 {
  return multiplyAdd(constant(coefficient), sum, x);
}

/** 1/k! + r/(k + 1)! */
function pair(r: v128, k: i32): v128 {
  return horner(constant(EXP_SERIES + k + 1), r, EXP_SERIES + k);
}

/** 32x/ln 2 rounded to an integer k, which stands in the low bits. */
export function roundedExponent(x: v128): v128 {
  return multiplyAdd(constant(ROUNDER), x, constant(PER_STEP));
}

/** 2^(k/32), from a table (Tang 1989). */
export function powerOfTwo(rounded: v128): v128 {
  const first = v128.load64_zero((i32x4.extract_lane(rounded, 0) & 31) << 3, POWERS);
  const both = v128.load64_lane((i32x4.extract_lane(rounded, 2) & 31) << 3, first, 1, POWERS);
  return i64x2.add(both, i64x2.shl(rounded, 47));
}

/** eʳ − 1 for r = x − k·ln(2)/32, which is at most 0.011 in size, by the Taylor series to degree 6. */
export function reducedExpm1(x: v128, rounded: v128): v128 {
  const k = f64x2.sub(rounded, constant(ROUNDER));
  const r = multiplyAdd(multiplyAdd(x, k, constant(MINUS_STEP_HIGH)), k, constant(MINUS_STEP_LOW));
  const square = f64x2.mul(r, r);
  // Estrin's scheme, whose chain of dependent steps is shorter than Horner's.
  const high = multiplyAdd(inline.always(pair(r, 4)), square, constant(EXP_SERIES + 6));
  return multiplyAdd(r, square, multiplyAdd(inline.always(pair(r, 2)), square, high));
}

/** x within the range where 2ᵏ is a normal number. */
export function withinRange(x: v128): v128 {
  return f64x2.pmin(f64x2.pmax(x, constant(MIN_EXPONENT)), constant(MAX_EXPONENT));
}

/** out = eˣ, over `size` bytes. It is 0 below −708, and Infinity above 709. */
export function expAt(x: usize, size: usize, out: usize): void {
  for (let i: usize = 0; i < size; i += 16) {
    const given = v128.load(x + i);
    const clamped = withinRange(given);
    const rounded = roundedExponent(clamped);
    const scale = inline.always(powerOfTwo(rounded));
    const value = multiplyAdd(scale, scale, inline.always(reducedExpm1(clamped, rounded)));
    const overflow = v128.and(f64x2.gt(given, clamped), constant(INFINITY));
    v128.store(out + i, f64x2.add(v128.andnot(value, f64x2.lt(given, clamped)), overflow));
  }
}

export function exp(x: i32, length: i32, out: i32): void {
  expAt(bytes(x), bytes(length), bytes(out));
}

/** ln(1 + e) for 0 ≤ e ≤ 1, as 2·atanh(s) with s = e/(2 + e) ≤ ⅓, whose series is cut after s³¹. */
function logOnePlus(e: v128): v128 {
  const s = f64x2.div(e, f64x2.add(e, constant(TWO)));
  const square = f64x2.mul(s, s);
  const fourth = f64x2.mul(square, square);
  let even = horner(
    horner(constant(ATANH_SERIES + 14), fourth, ATANH_SERIES + 12),
    fourth,
    ATANH_SERIES + 10,
  );
  let odd = horner(horner(constant(ATANH_SERIES + 15), fourth, ATANH_SERIES + 13), fourth, ATANH_SERIES + 11);
  even = horner(
    horner(horner(even, fourth, ATANH_SERIES + 8), fourth, ATANH_SERIES + 6),
    fourth,
    ATANH_SERIES + 4,
  );
  odd = horner(
    horner(horner(odd, fourth, ATANH_SERIES + 9), fourth, ATANH_SERIES + 7),
    fourth,
    ATANH_SERIES + 5,
  );
  even = horner(horner(even, fourth, ATANH_SERIES + 2), fourth, ATANH_SERIES);
  odd = horner(horner(odd, fourth, ATANH_SERIES + 3), fourth, ATANH_SERIES + 1);
  return f64x2.mul(s, multiplyAdd(even, odd, square));
}

/** ln(1 + e) for any finite e ≥ 0. From 1 on, 1 + e is split into 2ᵏ and a mantissa. */
function wideLogOnePlus(e: v128): v128 {
  const one = constant(ONE);
  const whole = f64x2.add(one, e);
  const rounder = constant(ROUNDER);
  const k = f64x2.sub(v128.or(i64x2.shr_u(whole, 52), rounder), f64x2.add(rounder, f64x2.splat(1023)));
  const mantissa = v128.or(v128.and(whole, i64x2.splat(0xfffffffffffff)), one);
  const small = f64x2.eq(k, f64x2.splat(0));
  return multiplyAdd(
    inline.always(logOnePlus(v128.bitselect(e, f64x2.sub(mantissa, one), small))),
    k,
    f64x2.splat(Math.LN2),
  );
}

/** Rows whose logarithm is taken together. Their product stays far below the largest double. */
const LOG_BYTES: usize = 256;

/**
 * Σ wᵢ·ln(1 + eᵢ), over `size` bytes. Rows of equal weight share one logarithm, since ln(1 + a) + ln(1 + b) is
 * ln(1 + a + b + ab), which keeps the digits of small terms.
 */
export function sumLogs(terms: usize, weights: usize, size: usize): v128 {
  let sum = f64x2.splat(0);
  for (let first: usize = 0; first < size; first += LOG_BYTES) {
    const end = min(size, first + LOG_BYTES);
    const common = v128.load(weights + first);
    let joined = v128.load(terms + first);
    let differs = f64x2.splat(0);
    for (let i = first + 16; i < end; i += 16) {
      const term = v128.load(terms + i);
      joined = multiplyAdd(term, joined, f64x2.add(constant(ONE), term));
      differs = v128.or(differs, f64x2.ne(common, v128.load(weights + i)));
    }
    const apart = v128.any_true(differs);
    const stop = apart ? end : first + 16;
    for (let i = first; i < stop; i += 16)
      sum = multiplyAdd(sum, v128.load(weights + i), wideLogOnePlus(apart ? v128.load(terms + i) : joined));
  }
  return sum;
}
