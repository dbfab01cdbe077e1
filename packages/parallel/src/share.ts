/** Below this, cloning costs less than a shared buffer does. */
const MIN_SHARED_BYTES = 1 << 16;

type Numbers = Float64Array | Int32Array;

/** The buffer that an array was copied to in an earlier call. Filling it again is faster than touching new pages. */
export type Spares = WeakMap<Numbers, SharedArrayBuffer>;

/** A browser allows shared memory only on a page that is cross-origin isolated. */
function canShare(): boolean {
  return typeof SharedArrayBuffer === 'function' && globalThis.crossOriginIsolated !== false;
}

function sharedCopy(values: Numbers, spares: Spares): Numbers {
  if (values.byteLength < MIN_SHARED_BYTES || values.buffer instanceof SharedArrayBuffer) return values;
  const spare = spares.get(values);
  const buffer = spare?.byteLength === values.byteLength ? spare : new SharedArrayBuffer(values.byteLength);
  spares.set(values, buffer);
  const copy = values instanceof Float64Array ? new Float64Array(buffer) : new Int32Array(buffer);
  copy.set(values);
  return copy;
}

/** The same inputs, with each large typed array copied once into memory that all workers read. */
export function share(inputs: readonly unknown[], spares: Spares): readonly unknown[] {
  if (!canShare()) return inputs;
  const done = new Map<object, unknown>();
  const rebuild = (value: object): unknown => {
    if (value instanceof Float64Array || value instanceof Int32Array) return sharedCopy(value, spares);
    if (Array.isArray(value)) return typeof value[0] === 'object' ? value.map(visit) : value;
    if (Object.getPrototypeOf(value) !== Object.prototype) return value;
    return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, visit(entry)]));
  };
  const visit = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    // An object stands for itself while it is being rebuilt, which ends a cycle.
    if (!done.has(value)) done.set(value, value).set(value, rebuild(value));
    return done.get(value);
  };
  return inputs.map(visit);
}
