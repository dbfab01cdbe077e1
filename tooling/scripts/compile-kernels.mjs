import asc from 'assemblyscript/asc';

const FLAGS = '-O3 --converge --runtime stub --enable simd --importMemory --noAssert';

/** The WebAssembly of the present package's assembly/ folder. It works on a workspace's memory. */
export async function compileKernels() {
  let binary;
  const { error, stderr } = await asc.main(`assembly/index.ts -o kernels.wasm ${FLAGS}`.split(' '), {
    writeFile: (_name, contents) => {
      binary = contents;
    },
  });
  if (error) throw new Error(`The kernels do not compile:\n${stderr}`);
  return binary;
}
