export { type BandwidthRule, twoSidedStep } from './bandwidth';
export { normalDensity, probit } from './normal';
