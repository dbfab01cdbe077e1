// The parts of cross-validation, for a package whose folds learn more than a path.
export { classesOf, familyOf } from '../classes';
export { scoringSchema } from '../cross-validate';
export { indexOfLeast, pool, type RoundScores } from '../curve';
export { winsorizeForFolds } from '../far-responses';
export { fitsOf, type Scored, scoreSets, trainsFor, weightsWhere } from '../fold-task';
export { giveTurn } from '../inline-executor';
export { outOfFold } from '../out-of-fold';
export { expandSearch, type Search, searchParameter } from '../search';
export { type Labels, planRounds, type Round, type SplitOptions } from '../splits';
export { findUsableSplit } from '../usable-split';
