import type { NoParameters, Plugin, SolverDefinition } from '@sparsefit/core';
import { ridgeSubspace } from './ridge/solver';
import { WorkingSetSolver } from './solver';
import { sweepsSolver } from './sparse/solver';
import { sparseStorage } from './sparse/storage';

declare module '@sparsefit/core' {
  interface Solvers {
    'coord-descent': NoParameters;
    'ridge-subspace': NoParameters;
    'sparse-sweeps': NoParameters;
  }
}

const solver: SolverDefinition = {
  name: 'coord-descent',
  description:
    'coordinate sweeps and Newton steps on a working set, for any smooth loss and separable penalty',
  priority: 0,
  refusal({ loss, term }): string | undefined {
    if (loss.kind !== 'smooth') return 'it needs a smooth loss, and would stall at the corners of this one';
    return term.penalty.kind === 'block' ? 'it needs a penalty on each coefficient separately' : undefined;
  },
  start: (problem) => new WorkingSetSolver(problem),
};

/** Registers the solver `coord-descent`. */
export const coordDescent: Plugin = {
  name: '@sparsefit/coord-descent',
  core: '>=0.1.0',
  module: '@sparsefit/coord-descent',
  solvers: [solver],
};

/** Registers the solver `ridge-subspace`. It is a plugin of its own, so that a bundle without wide ridge fits leaves it out. */
export const wideRidge: Plugin = {
  name: '@sparsefit/coord-descent/wide-ridge',
  core: '>=0.1.0',
  module: '@sparsefit/coord-descent',
  solvers: [ridgeSubspace],
};

/**
 * Makes large sparse problems faster, and tables of dummies too: it registers the solver `sparse-sweeps`, and a compact
 * storage of x. It is a plugin of its own, so that a bundle without such fits leaves it out.
 */
export const fastSparse: Plugin = {
  name: '@sparsefit/coord-descent/fast-sparse',
  core: '>=0.1.0',
  module: '@sparsefit/coord-descent',
  solvers: [sweepsSolver],
  storage: sparseStorage,
};
