// A vector constant in the code costs three instructions each time that it is used, and a load from memory only one.
// So the constants of the elementary functions stand in a table, at the start of the workspace.

/** Adding 1.5·2⁵² rounds a double to an integer and leaves that integer in its low bits. */
export const ROUNDER = 0;
export const ONE = 1;
export const TWO = 2;
/** Exponents count steps of ln(2)/32. This is one over a step. */
export const PER_STEP = 3;
/** Minus a step in two parts, the first short enough for its product with an exponent to be exact. */
export const MINUS_STEP_HIGH = 4;
export const MINUS_STEP_LOW = 5;
/** The range of x in which e^x is a normal number. */
export const MIN_EXPONENT = 6;
export const MAX_EXPONENT = 7;
export const INFINITY = 8;
/** 1/k! for k ≤ 6 stands k places on. */
export const EXP_SERIES = 8;
/** 2/(2k + 1) for k ≤ 15 stands k places on. */
export const ATANH_SERIES = 15;
/** The byte address of the bits of 2^(j/32), less j·2⁴⁷, for j < 32. */
export const POWERS: usize = 496;

export function constant(index: i32): v128 {
  return v128.load((index as usize) << 4);
}

function define(index: i32, value: f64): void {
  v128.store((index as usize) << 4, f64x2.splat(value));
}

export function writeConstants(): void {
  define(ROUNDER, 6755399441055744.0);
  define(ONE, 1);
  define(TWO, 2);
  define(PER_STEP, 32 * Math.LOG2E);
  define(MINUS_STEP_HIGH, -0.693145751953125 / 32);
  define(MINUS_STEP_LOW, -1.4286068203094173e-6 / 32);
  define(MIN_EXPONENT, -708);
  define(MAX_EXPONENT, 709);
  define(INFINITY, Infinity);
  let factorial: f64 = 1;
  for (let k = 1; k <= 6; k++) {
    factorial *= k as f64;
    define(EXP_SERIES + k, 1 / factorial);
  }
  for (let k = 0; k <= 15; k++) define(ATANH_SERIES + k, 2 / ((2 * k + 1) as f64));
  for (let j = 0; j < 32; j++) {
    // Each square root halves the exponent, and the rounding of those before it.
    let power: f64 = 1;
    for (let bit = 1; bit < 32; bit *= 2) power = Math.sqrt(j & bit ? 2 * power : power);
    store<i64>((j as usize) << 3, reinterpret<i64>(power) - ((j as i64) << 47), POWERS);
  }
}

/** The address of 64 cells after the table, which a kernel may use during one call. */
export const SCRATCH = 96;
