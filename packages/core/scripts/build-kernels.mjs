// Compiles assembly/ to WebAssembly and inlines it, so that the package loads no file at run time.
import { writeFileSync } from 'node:fs';
import { compileKernels } from '../../../tooling/scripts/compile-kernels.mjs';

/** Characters in about the order of their frequency in minified code. The last three start a pair. */
const ALPHABET = 'etsrn,io.al()= hcufd:;m{}p[]g0+wvb&y>?*1M<-x|k!A24/6FISzN3EjCBqRLPOTDGWUV5_XH8QJKZY9%7^@~#';
const SINGLE = ALPHABET.length - 3;

const binary = await compileKernels();

// Base64 hides repeats from gzip by shifting them across characters. Here a byte is always the same character or pair,
// and frequent bytes get frequent characters, which takes 2 KB off a compressed bundle.
const counts = new Array(256).fill(0);
for (const byte of binary) counts[byte]++;
const frequent = [...counts.keys()].sort((a, b) => counts[b] - counts[a]).slice(0, SINGLE);
const spell = (byte) =>
  ALPHABET[frequent.indexOf(byte)] ?? ALPHABET[SINGLE + Math.floor(byte / SINGLE)] + ALPHABET[byte % SINGLE];
const constants = {
  alphabet: ALPHABET,
  frequent: Buffer.from(frequent).toString('base64'),
  spelt: Array.from(binary, spell).join(''),
};
writeFileSync(
  'src/kernels/binary.generated.ts',
  Object.entries(constants)
    .map(([name, text]) => `export const ${name}: string = '${text}';\n`)
    .join(''),
);
