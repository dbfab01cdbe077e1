import type { NoParameters, Plugin, SolverDefinition } from '@sparsefit/core';
import { ridgeSubspace } from './ridge/solver';
import { WorkingSetSolver } from './solver';

declare module '@sparsefit/core' {
  interface Solvers {
    'coord-descent': NoParameters;
    'ridge-subspace': NoParameters;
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
