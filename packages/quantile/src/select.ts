/** 0, 1, …, count − 1 */
export function range(count: number): Int32Array {
  const values = new Int32Array(count);
  for (let k = 0; k < count; k++) values[k] = k;
  return values;
}
