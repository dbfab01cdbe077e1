// The proximal Newton method that the coordinate and block solvers share. A solver supplies its sweep and its face step.
export { mostPromising } from './admission';
export { conjugateGradients, type LinearSystem } from './conjugate-gradients';
export type { Hessian, RowReader } from './hessian';
export { type ModelStep, type PenaltyPart, ProximalNewton } from './proximal-newton';
export { lossPart, type RowCurvature, type SmoothPart } from './smooth-part';
export { indicesOf, zeros } from './vectors';
export { WorkingSet } from './working-set';
