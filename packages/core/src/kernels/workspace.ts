import { SparsefitError } from '../errors';
import { readBinary } from './binary';
import type { AllKernels, Kernels } from './kernels';
import { plainKernels } from './plain';

const CELLS_PER_PAGE = 8192;
/** 256 MiB. */
const INITIAL_PAGES = 4096;
/** The first cells hold the kernels' constants and a little scratch. */
const CONSTANT_CELLS = 160;
/** Up to this length, a loop costs less than the view that a bulk copy needs. */
const SHORT_COPY = 80;
/** WebAssembly addresses 4 GiB; the last page is left so that no end address wraps to 0. */
const MAX_CELLS = 65535 * CELLS_PER_PAGE;
const WAY_OUT = 'Stream the rows with fitStream, or use sparse input or fewer columns.';

/** Which kernels run: WebAssembly SIMD, or the plain TypeScript ones. */
export type KernelKind = 'simd' | 'plain';

let compiled: WebAssembly.Module | null | undefined;

/** The compiled kernels, or null where the host lacks or forbids WebAssembly SIMD. */
function compile(): WebAssembly.Module | null {
  if (compiled === undefined) {
    try {
      compiled = new WebAssembly.Module(readBinary());
    } catch {
      compiled = null;
    }
  }
  return compiled;
}

/**
 * Growing a memory detaches its buffer, and from the first time that happens V8 checks every access to every typed
 * array in the process, which slows the solvers by a sixth. So a memory starts large enough for most fits. Its pages
 * cost nothing until they are written. V8 reserves 10 GiB of addresses for a memory of any size, so under a limit on
 * address space there may be none.
 */
function createMemory(): WebAssembly.Memory | undefined {
  for (const initial of [INITIAL_PAGES, 0]) {
    try {
      return new WebAssembly.Memory({ initial });
    } catch {
      // The next size may fit.
    }
  }
  return undefined;
}

/** Refuses a number of 8-byte cells that no workspace can hold. */
export function checkCapacity(cells: number, what: string): void {
  if (cells <= MAX_CELLS) return;
  throw new SparsefitError(
    'too-large',
    `${what} needs ${(cells / 2 ** 27).toFixed(1)} GiB, and one fit can hold 4 GiB. ${WAY_OUT}`,
    { remedy: 'stream' },
  );
}

/**
 * The memory of one fit, with the kernels that work on it. Blocks are handed out in order and all
 * taken back when the fit ends. The memory may move when it grows, so keep addresses, and read
 * `f64` and `i32` afresh after anything that allocates.
 */
export class Workspace {
  f64: Float64Array = new Float64Array(0);
  i32: Int32Array = new Int32Array(0);
  /** @internal */
  i16: Int16Array = new Int16Array(0);
  readonly kind: KernelKind;
  readonly kernels: Kernels;
  /** @internal The same object. Its other kernels may change in any release. */
  readonly own: AllKernels;
  /** @internal The most cells that have been in use at once. */
  peak = 0;
  private readonly memory: WebAssembly.Memory | undefined;
  private used = CONSTANT_CELLS;

  constructor(preferred: KernelKind = 'simd') {
    const module = preferred === 'simd' ? compile() : null;
    this.memory = module ? createMemory() : undefined;
    this.kind = this.memory ? 'simd' : 'plain';
    this.own =
      module && this.memory ? (this.instantiate(module) as unknown as AllKernels) : plainKernels(this);
    this.kernels = this.own;
  }

  /** The exports of a plugin's own WebAssembly module, which imports this memory as `env.memory`. `kind` must be 'simd'. */
  instantiate(module: object): Record<string, unknown> {
    return new WebAssembly.Instance(module, { env: { memory: this.memory as WebAssembly.Memory } }).exports;
  }

  /** The address of `cells` new cells, whose content is arbitrary. */
  allocate(cells: number): number {
    const address = this.used;
    const end = address + 8 * Math.ceil(cells / 8);
    if (end > this.f64.length) this.grow(end);
    this.used = end;
    if (end > this.peak) this.peak = end;
    return address;
  }

  /** Copies values into a new block, padded with zeros to `cells`. */
  store(values: ArrayLike<number>, cells: number = values.length): number {
    const address = this.allocate(cells);
    this.f64.set(values, address);
    this.f64.fill(0, address + values.length, address + cells);
    return address;
  }

  /** A view of a block, good until the next allocation. */
  view(address: number, cells: number): Float64Array {
    return this.f64.subarray(address, address + cells);
  }

  /** Copies the first `count` values to an address. */
  write(values: Float64Array, count: number, address: number): void {
    const { f64 } = this;
    if (count === values.length) f64.set(values, address);
    else if (count > SHORT_COPY) f64.set(values.subarray(0, count), address);
    else for (let k = 0; k < count; k++) f64[address + k] = values[k];
  }

  /** Copies `count` cells from an address to the start of `out`. */
  read(address: number, count: number, out: Float64Array): void {
    const { f64 } = this;
    if (count > SHORT_COPY) out.set(this.view(address, count));
    else for (let k = 0; k < count; k++) out[k] = f64[address + k];
  }

  /** @internal Takes back every block. */
  clear(): void {
    this.used = CONSTANT_CELLS;
  }

  private grow(cells: number): void {
    checkCapacity(cells, 'This problem');
    const pages = Math.ceil(Math.min(MAX_CELLS, 1.25 * cells + 4 * CELLS_PER_PAGE) / CELLS_PER_PAGE);
    try {
      if (this.memory) {
        const present = this.memory.buffer.byteLength / 8;
        if (cells > present) this.memory.grow(pages - present / CELLS_PER_PAGE);
        this.f64 = new Float64Array(this.memory.buffer);
      } else {
        const larger = new Float64Array(pages * CELLS_PER_PAGE);
        larger.set(this.f64);
        this.f64 = larger;
      }
    } catch (cause) {
      const message = `The host refused ${Math.ceil(pages / 16)} MiB of memory. ${WAY_OUT}`;
      throw new SparsefitError('too-large', message, { cause, remedy: 'stream' });
    }
    this.i32 = new Int32Array(this.f64.buffer);
    this.i16 = new Int16Array(this.f64.buffer);
    this.own.writeConstants?.();
  }
}

/** A block for passing data to a kernel, replaced by a larger one when needed. */
export class Scratch {
  private readonly workspace: Workspace;
  private address = 0;
  private cells = 0;

  constructor(workspace: Workspace) {
    this.workspace = workspace;
  }

  /** The address of at least `cells` cells. Earlier content may be lost. */
  reserve(cells: number): number {
    if (cells > this.cells) {
      this.cells = Math.max(cells, 2 * this.cells);
      this.address = this.workspace.allocate(this.cells);
    }
    return this.address;
  }

  /** Copies values in, and returns their address. */
  load(values: ArrayLike<number>): number {
    const address = this.reserve(values.length);
    this.workspace.f64.set(values, address);
    return address;
  }
}
