export { addMultiple, dot, maxAbs, mean, norm, removeAlong, softThreshold, sum, sumAbs } from './vectors';
