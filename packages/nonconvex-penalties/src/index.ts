import type { LossSpec, NoParameters, Plugin, SolverSpec } from '@sparsefit/core';
import { gammaLasso } from './estimators/gamma-lasso';
import { type SurfaceParameters, sparsenet } from './estimators/sparsenet';
import { penalties } from './penalties/definitions';
import { cccp } from './solvers/cccp';
import { iLamm } from './solvers/lamm';
import { adaptiveRescaling } from './solvers/rescaling';
import { oneStep, reweighted } from './solvers/reweighted';
import { supportSearch } from './solvers/support-search';

export { type SparseNetOptions, type Surface, sparseNet } from './estimators/sparsenet';
export { type LocalConvexity, localConvexity } from './selection/convexity';
export { type ChooseGammaOptions, chooseGamma, type GammaChoice, type GammaTrial } from './selection/hybrid';

declare module '@sparsefit/core' {
  interface Penalties {
    mcp: { gamma?: number; alpha?: number };
    scad: { gamma?: number; alpha?: number };
    'capped-l1': { cap?: number; gamma?: number; alpha?: number };
    'clipped-lasso': { gamma?: number; kappa?: number; share?: number; alpha?: number };
    'sparse-ridge': { gamma?: number; kappa?: number; alpha?: number };
    'modified-log': { knot?: number; gamma?: number; alpha?: number };
    'modified-bridge': { knot?: number; gamma?: number; alpha?: number };
    log: { gamma?: number; alpha?: number };
    bridge: { q?: number; alpha?: number };
    l0: { alpha?: number };
  }
  interface Solvers {
    reweighted: { stages?: number; from?: 'zero' | 'previous' | 'start'; inner?: SolverSpec };
    'one-step': { inner?: SolverSpec };
    'support-search': NoParameters;
    'adaptive-rescaling': NoParameters;
    cccp: { from?: 'previous' | 'start' };
    'i-lamm': { stages?: number; contraction?: number };
  }
  interface Estimators {
    'gamma-lasso': { gamma?: number; loss?: LossSpec };
    sparsenet: { gamma?: number } & SurfaceParameters;
  }
  interface ModelDetails {
    /** SparseNet's calibrated λ, at which this model is stationary for MCP. */
    readonly threshold?: number;
    /** How many convex problems a reweighting solver took for this model. */
    readonly stages?: number;
  }
}

/** Registers the nonconvex penalties, and the solvers and estimators made for them. */
export const nonconvexPenalties: Plugin = {
  name: '@sparsefit/nonconvex-penalties',
  core: '>=0.1.0',
  module: '@sparsefit/nonconvex-penalties',
  penalties,
  solvers: [reweighted, oneStep, supportSearch, adaptiveRescaling, cccp, iLamm],
  estimators: [gammaLasso, sparsenet],
};
