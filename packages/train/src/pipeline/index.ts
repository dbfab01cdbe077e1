// What the command line and the studio share with `train`.

export { readingOf } from '../model/new-rows';
export { isTrained } from '../model/saved';
export { type Training, trainInDetail } from '../train';
export { findLambdaStar } from './convexity';
export { FileTerms, rowLocator } from './file-terms';
export { completeMethod, predictsResponse, type Roles, responseKind, statedFamily } from './method';
