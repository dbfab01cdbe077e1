import { alphabet, frequent, spelt } from './binary.generated';

/** The kernels' WebAssembly module, as scripts/build-kernels.mjs spelt it. A rare byte is a pair of digits. */
export function readBinary(): Uint8Array<ArrayBuffer> {
  const table = atob(frequent);
  const base = table.length;
  const bytes: number[] = [];
  for (let at = 0; at < spelt.length; at++) {
    const place = alphabet.indexOf(spelt[at]);
    bytes.push(
      place < base ? table.charCodeAt(place) : (place - base) * base + alphabet.indexOf(spelt[++at]),
    );
  }
  return new Uint8Array(bytes);
}
