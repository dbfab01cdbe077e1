// Each kernel is specified, and has a plain twin, in src/kernels.
export { choleskyRemove, choleskyRows, solveLower, solveUpper } from './cholesky';
export { gram } from './gram';
export { logistic } from './logistic';
export { products16, quantize, select } from './screening';
export { sparseCombine, sparseProducts } from './sparse';
export { rescale, shiftedSquares, shiftedSum } from './standardize';
export { axpy, combine, dot, products, rotate, weightedDot } from './vectors';
