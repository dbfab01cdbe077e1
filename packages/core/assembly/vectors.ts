import { bytes, entry, multiplyAdd, sumLanes } from './memory';

export function dotAt(a: usize, b: usize, size: usize): f64 {
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  let i: usize = 0;
  for (; i + 64 <= size; i += 64) {
    s0 = multiplyAdd(s0, v128.load(a + i), v128.load(b + i));
    s1 = multiplyAdd(s1, v128.load(a + i, 16), v128.load(b + i, 16));
    s2 = multiplyAdd(s2, v128.load(a + i, 32), v128.load(b + i, 32));
    s3 = multiplyAdd(s3, v128.load(a + i, 48), v128.load(b + i, 48));
  }
  let sum = sumLanes(f64x2.add(f64x2.add(s0, s1), f64x2.add(s2, s3)));
  for (; i < size; i += 8) sum += load<f64>(a + i) * load<f64>(b + i);
  return sum;
}

export function axpyAt(factor: f64, x: usize, y: usize, size: usize): void {
  const f = f64x2.splat(factor);
  let i: usize = 0;
  for (; i + 32 <= size; i += 32) {
    v128.store(y + i, multiplyAdd(v128.load(y + i), f, v128.load(x + i)));
    v128.store(y + i, multiplyAdd(v128.load(y + i, 16), f, v128.load(x + i, 16)), 16);
  }
  for (; i < size; i += 8) store<f64>(y + i, load<f64>(y + i) + factor * load<f64>(x + i));
}

/** out[0..3] += sign·(a, b, c, d)ᵀv, with v loaded once for all four. */
export function dotFour(
  a: usize,
  b: usize,
  c: usize,
  d: usize,
  v: usize,
  size: usize,
  out: usize,
  sign: f64,
): void {
  let a0 = f64x2.splat(0);
  let a1 = a0;
  let b0 = a0;
  let b1 = a0;
  let c0 = a0;
  let c1 = a0;
  let d0 = a0;
  let d1 = a0;
  let i: usize = 0;
  for (; i + 32 <= size; i += 32) {
    const low = v128.load(v + i);
    const high = v128.load(v + i, 16);
    a0 = multiplyAdd(a0, low, v128.load(a + i));
    a1 = multiplyAdd(a1, high, v128.load(a + i, 16));
    b0 = multiplyAdd(b0, low, v128.load(b + i));
    b1 = multiplyAdd(b1, high, v128.load(b + i, 16));
    c0 = multiplyAdd(c0, low, v128.load(c + i));
    c1 = multiplyAdd(c1, high, v128.load(c + i, 16));
    d0 = multiplyAdd(d0, low, v128.load(d + i));
    d1 = multiplyAdd(d1, high, v128.load(d + i, 16));
  }
  let sumA = sumLanes(f64x2.add(a0, a1));
  let sumB = sumLanes(f64x2.add(b0, b1));
  let sumC = sumLanes(f64x2.add(c0, c1));
  let sumD = sumLanes(f64x2.add(d0, d1));
  for (; i < size; i += 8) {
    const value = load<f64>(v + i);
    sumA += value * load<f64>(a + i);
    sumB += value * load<f64>(b + i);
    sumC += value * load<f64>(c + i);
    sumD += value * load<f64>(d + i);
  }
  store<f64>(out, load<f64>(out) + sign * sumA);
  store<f64>(out, load<f64>(out, 8) + sign * sumB, 8);
  store<f64>(out, load<f64>(out, 16) + sign * sumC, 16);
  store<f64>(out, load<f64>(out, 24) + sign * sumD, 24);
}

/** out += sign·(a, b, c, d)·factors, with out loaded and stored once for all four. */
export function axpyFour(
  a: usize,
  b: usize,
  c: usize,
  d: usize,
  factors: usize,
  size: usize,
  out: usize,
  sign: f64,
): void {
  const fa = f64x2.splat(sign * load<f64>(factors));
  const fb = f64x2.splat(sign * load<f64>(factors, 8));
  const fc = f64x2.splat(sign * load<f64>(factors, 16));
  const fd = f64x2.splat(sign * load<f64>(factors, 24));
  let i: usize = 0;
  for (; i + 32 <= size; i += 32) {
    let low = multiplyAdd(v128.load(out + i), fa, v128.load(a + i));
    let high = multiplyAdd(v128.load(out + i, 16), fa, v128.load(a + i, 16));
    low = multiplyAdd(low, fb, v128.load(b + i));
    high = multiplyAdd(high, fb, v128.load(b + i, 16));
    low = multiplyAdd(low, fc, v128.load(c + i));
    high = multiplyAdd(high, fc, v128.load(c + i, 16));
    v128.store(out + i, multiplyAdd(low, fd, v128.load(d + i)));
    v128.store(out + i, multiplyAdd(high, fd, v128.load(d + i, 16)), 16);
  }
  for (; i < size; i += 8) {
    let sum = multiplyAdd(v128.load64_zero(out + i), fa, v128.load64_zero(a + i));
    sum = multiplyAdd(sum, fb, v128.load64_zero(b + i));
    sum = multiplyAdd(sum, fc, v128.load64_zero(c + i));
    v128.store64_lane(out + i, multiplyAdd(sum, fd, v128.load64_zero(d + i)), 0);
  }
}

export function dot(a: i32, b: i32, length: i32): f64 {
  return dotAt(bytes(a), bytes(b), bytes(length));
}

export function axpy(factor: f64, x: i32, y: i32, length: i32): void {
  axpyAt(factor, bytes(x), bytes(y), bytes(length));
}

export function weightedDot(left: i32, right: i32, weights: i32, length: i32): f64 {
  const a = bytes(left);
  const b = bytes(right);
  const w = bytes(weights);
  const size = bytes(length);
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let i: usize = 0;
  for (; i + 32 <= size; i += 32) {
    s0 = multiplyAdd(s0, v128.load(w + i), f64x2.mul(v128.load(a + i), v128.load(b + i)));
    s1 = multiplyAdd(s1, v128.load(w + i, 16), f64x2.mul(v128.load(a + i, 16), v128.load(b + i, 16)));
  }
  let sum = sumLanes(f64x2.add(s0, s1));
  for (; i < size; i += 8) sum += load<f64>(w + i) * (load<f64>(a + i) * load<f64>(b + i));
  return sum;
}

export function rotate(first: i32, second: i32, length: i32, cosine: f64, sine: f64): void {
  const a = bytes(first);
  const b = bytes(second);
  const size = bytes(length);
  const c = f64x2.splat(cosine);
  const s = f64x2.splat(sine);
  let i: usize = 0;
  for (; i + 16 <= size; i += 16) {
    const x = v128.load(a + i);
    const y = v128.load(b + i);
    v128.store(a + i, multiplyAdd(f64x2.mul(c, x), s, y));
    v128.store(b + i, f64x2.sub(f64x2.mul(c, y), f64x2.mul(s, x)));
  }
  if (i < size) {
    const x = load<f64>(a + i);
    const y = load<f64>(b + i);
    store<f64>(a + i, cosine * x + sine * y);
    store<f64>(b + i, cosine * y - sine * x);
  }
}

export function products(list: i32, count: i32, vector: i32, length: i32, out: i32): void {
  const v = bytes(vector);
  const size = bytes(length);
  memory.fill(bytes(out), 0, bytes(count));
  let k = 0;
  for (; k + 4 <= count; k += 4) {
    dotFour(
      entry(list, k),
      entry(list, k + 1),
      entry(list, k + 2),
      entry(list, k + 3),
      v,
      size,
      bytes(out + k),
      1,
    );
  }
  for (; k < count; k++) store<f64>(bytes(out + k), dotAt(entry(list, k), v, size));
}

export function combine(list: i32, count: i32, factors: i32, length: i32, out: i32): void {
  const sum = bytes(out);
  const size = bytes(length);
  let k = 0;
  for (; k + 4 <= count; k += 4) {
    axpyFour(
      entry(list, k),
      entry(list, k + 1),
      entry(list, k + 2),
      entry(list, k + 3),
      bytes(factors + k),
      size,
      sum,
      1,
    );
  }
  for (; k < count; k++) axpyAt(load<f64>(bytes(factors + k)), entry(list, k), sum, size);
}

export function multiply(left: i32, right: i32, length: i32, out: i32): void {
  const size = bytes(length);
  for (let i: usize = 0; i < size; i += 16)
    v128.store(bytes(out) + i, f64x2.mul(v128.load(bytes(left) + i), v128.load(bytes(right) + i)));
}
