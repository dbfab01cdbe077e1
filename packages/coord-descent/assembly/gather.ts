/** The two cells whose byte addresses stand, in 32 bits each, at `addresses`. */
export function gather(addresses: usize): v128 {
  return v128.load64_lane(load<u32>(addresses, 4), v128.load64_zero(load<u32>(addresses)), 1);
}

/** Adds to those two cells. They may be one only if it is a spare one. */
export function scatter(addresses: usize, amounts: v128): void {
  const first = load<u32>(addresses);
  const second = load<u32>(addresses, 4);
  const sums = f64x2.add(v128.load64_lane(second, v128.load64_zero(first), 1), amounts);
  v128.store64_lane(first, sums, 0);
  v128.store64_lane(second, sums, 1);
}
