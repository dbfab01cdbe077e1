// Compiles assembly/ to WebAssembly and inlines it, so that the package loads no file at run time.
import { writeFileSync } from 'node:fs';
import { compileKernels } from '../../../tooling/scripts/compile-kernels.mjs';

const base64 = Buffer.from(await compileKernels()).toString('base64');
writeFileSync('src/sparse/binary.generated.ts', `export const base64: string = '${base64}';\n`);
