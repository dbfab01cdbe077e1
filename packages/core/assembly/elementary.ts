import { bytes, multiplyAdd } from './memory';

/** Adding 1.5·2⁵² rounds a double to an integer and leaves that integer in its low bits. */
const ROUNDER: f64 = 6755399441055744.0;

function horner(sum: v128, x: v128, coefficient: f64): v128 {
  return multiplyAdd(f64x2.splat(coefficient), sum, x);
}

/** x/ln 2 rounded to an integer k, which stands in the low bits. */
export function roundedExponent(x: v128): v128 {
  return multiplyAdd(f64x2.splat(ROUNDER), x, f64x2.splat(Math.LOG2E));
}

/** 2ᵏ */
export function powerOfTwo(rounded: v128): v128 {
  return i64x2.add(f64x2.splat(1), i64x2.shl(rounded, 52));
}

/** eʳ − 1 for r = x − k·ln 2, which is at most ½·ln 2 in size, by the Taylor series to degree 13. */
export function reducedExpm1(x: v128, rounded: v128): v128 {
  const k = f64x2.sub(rounded, f64x2.splat(ROUNDER));
  // ln 2 in two parts, the first short enough for its product with k to be exact.
  const coarse = multiplyAdd(x, k, f64x2.splat(-0.693145751953125));
  const r = multiplyAdd(coarse, k, f64x2.splat(-1.4286068203094173e-6));
  const square = f64x2.mul(r, r);
  let even = horner(f64x2.splat(1.0 / 479001600.0), square, 1.0 / 3628800.0);
  let odd = horner(f64x2.splat(1.0 / 6227020800.0), square, 1.0 / 39916800.0);
  even = horner(horner(horner(even, square, 1.0 / 40320.0), square, 1.0 / 720.0), square, 1.0 / 24.0);
  odd = horner(horner(horner(odd, square, 1.0 / 362880.0), square, 1.0 / 5040.0), square, 1.0 / 120.0);
  even = horner(even, square, 0.5);
  odd = horner(odd, square, 1.0 / 6.0);
  return multiplyAdd(r, square, multiplyAdd(even, odd, r));
}

/** x within the range where 2ᵏ is a normal number. */
export function withinRange(x: v128): v128 {
  return f64x2.pmin(f64x2.pmax(x, f64x2.splat(-708)), f64x2.splat(709));
}

/** out = eˣ, over `size` bytes. It is 0 below −708, and Infinity above 709. */
export function expAt(x: usize, size: usize, out: usize): void {
  for (let i: usize = 0; i < size; i += 16) {
    const given = v128.load(x + i);
    const clamped = withinRange(given);
    const rounded = roundedExponent(clamped);
    const scale = powerOfTwo(rounded);
    const value = multiplyAdd(scale, scale, reducedExpm1(clamped, rounded));
    const overflow = v128.and(f64x2.gt(given, clamped), f64x2.splat(Infinity));
    v128.store(out + i, f64x2.add(v128.andnot(value, f64x2.lt(given, clamped)), overflow));
  }
}

export function exp(x: i32, length: i32, out: i32): void {
  expAt(bytes(x), bytes(length), bytes(out));
}

/** ln(1 + e) for 0 ≤ e ≤ 1, as 2·atanh(s) with s = e/(2 + e) ≤ ⅓, whose series is cut after s³¹. */
export function logOnePlus(e: v128): v128 {
  const s = f64x2.div(e, f64x2.add(e, f64x2.splat(2)));
  const square = f64x2.mul(s, s);
  const fourth = f64x2.mul(square, square);
  let even = horner(horner(f64x2.splat(2.0 / 29), fourth, 2.0 / 25), fourth, 2.0 / 21);
  let odd = horner(horner(f64x2.splat(2.0 / 31), fourth, 2.0 / 27), fourth, 2.0 / 23);
  even = horner(horner(horner(even, fourth, 2.0 / 17), fourth, 2.0 / 13), fourth, 2.0 / 9);
  odd = horner(horner(horner(odd, fourth, 2.0 / 19), fourth, 2.0 / 15), fourth, 2.0 / 11);
  even = horner(horner(even, fourth, 2.0 / 5), fourth, 2);
  odd = horner(horner(odd, fourth, 2.0 / 7), fourth, 2.0 / 3);
  return f64x2.mul(s, multiplyAdd(even, odd, square));
}

/** ln(1 + e) for any finite e ≥ 0. From 1 on, 1 + e is split into 2ᵏ and a mantissa. */
export function wideLogOnePlus(e: v128): v128 {
  const one = f64x2.splat(1);
  const whole = f64x2.add(one, e);
  const rounder = f64x2.splat(ROUNDER);
  const k = f64x2.sub(v128.or(i64x2.shr_u(whole, 52), rounder), f64x2.splat(ROUNDER + 1023));
  const mantissa = v128.or(v128.and(whole, i64x2.splat(0xfffffffffffff)), one);
  const small = f64x2.eq(k, f64x2.splat(0));
  return multiplyAdd(
    logOnePlus(v128.bitselect(e, f64x2.sub(mantissa, one), small)),
    k,
    f64x2.splat(Math.LN2),
  );
}
