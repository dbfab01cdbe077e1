const MIN_MATCH = 4;
const FLAG = { dictionary: 1, contentSize: 8, blockChecksum: 16 } as const;

/** Undoes one LZ4 frame, as in Feather files. Parquet's decoder will not do, since here a block refers to earlier ones. */
export function decodeLz4Frame(input: Uint8Array, length: number): Uint8Array {
  const output = new Uint8Array(length);
  const view = new DataView(input.buffer, input.byteOffset, input.length);
  const flags = input[4];
  let at = 7 + (flags & FLAG.contentSize ? 8 : 0) + (flags & FLAG.dictionary ? 4 : 0);
  let filled = 0;
  const copyLiterals = (count: number): void => {
    output.set(input.subarray(at, at + count), filled);
    at += count;
    filled += count;
  };
  /** A count of 15 goes on in further bytes, up to one that is not 255. */
  const extended = (nibble: number): number => {
    let count = nibble;
    for (let byte = nibble === 15 ? 255 : 0; byte === 255; count += byte) byte = view.getUint8(at++);
    return count;
  };
  for (let header = view.getInt32(at, true); header !== 0; header = view.getInt32(at, true)) {
    at += 4;
    const end = at + (header & 0x7fffffff);
    // The top bit marks a block that is stored as it is.
    if (header < 0) copyLiterals(end - at);
    while (at < end) {
      const token = view.getUint8(at++);
      copyLiterals(extended(token >> 4));
      if (at >= end) break;
      const distance = view.getUint16(at, true);
      at += 2;
      const stop = filled + extended(token & 15) + MIN_MATCH;
      if (distance === 0 || distance > filled || stop > length)
        throw new Error('an LZ4 match is out of range');
      for (; filled < stop; filled++) output[filled] = output[filled - distance];
    }
    if (flags & FLAG.blockChecksum) at += 4;
  }
  if (filled !== length) throw new Error('an LZ4 frame has the wrong length');
  return output;
}
