// Each kernel is specified, and has a plain twin, in src/kernels.
export { choleskyRemove, choleskyRows, solveLower, solveUpper } from './cholesky';
export { writeConstants } from './constants';
export { exp } from './elementary';
export { gram, scaledGram } from './gram';
export { logistic, poisson, softmax } from './losses';
export { products16, quantize, select } from './screening';
export { sparseCombine, sparseProducts } from './sparse';
export { rescale, shiftedSquares, shiftedSum } from './standardize';
export { axpy, combine, dot, multiply, products, rotate, weightedDot } from './vectors';
