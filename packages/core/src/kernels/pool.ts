import { type KernelKind, Workspace } from './workspace';

/** A workspace above 16 MiB is held weakly: the next fit may reuse it, and the collector may take it. */
const KEPT_CELLS = 2 ** 21;
/** Fits nest (a pilot fit, a fit in a progress callback), but seldom deeply. */
const MAX_IDLE = 3;

const idle: Record<KernelKind, { deref(): Workspace | undefined }[]> = { simd: [], plain: [] };

/** Lends a workspace for the length of one synchronous call. */
export function withWorkspace<Result>(kind: KernelKind, use: (workspace: Workspace) => Result): Result {
  const spare = idle[kind];
  const workspace = spare.pop()?.deref() ?? new Workspace(kind);
  try {
    return use(workspace);
  } finally {
    workspace.clear();
    if (spare.length < MAX_IDLE) spare.push(hold(workspace));
  }
}

function hold(workspace: Workspace): { deref(): Workspace | undefined } {
  return workspace.peak > KEPT_CELLS ? new WeakRef(workspace) : { deref: () => workspace };
}
