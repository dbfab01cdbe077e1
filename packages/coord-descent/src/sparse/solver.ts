import type { SolverDefinition } from '@sparsefit/core';
import { WorkingSetSolver } from '../solver';
import { PackedSweeps } from './sweeps';

/** With no more columns than this, the working set's Hessian is always stored. */
const MIN_COLUMNS = 300;

/** Coordinate descent that minimizes the models of a large working set in WebAssembly. */
export const sweepsSolver: SolverDefinition = {
  name: 'sparse-sweeps',
  description:
    'coord-descent with accelerated sweeps over packed columns, for many sparse columns such as words',
  priority: 0.5,
  refusal({ loss, term, design, workspace }): string | undefined {
    if (loss.kind !== 'smooth' || loss.hessian || term.penalty.kind === 'block' || !term.penalty.convex)
      return 'it needs a smooth loss of single rows and a convex penalty on each coefficient';
    if (!design.sparseColumn || design.columns <= MIN_COLUMNS)
      return 'it needs one output and many sparse columns';
    return workspace.kind === 'simd' ? undefined : 'it needs WebAssembly';
  },
  start: (problem) => new WorkingSetSolver(problem, new PackedSweeps(problem)),
};
