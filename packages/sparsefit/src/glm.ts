import type { Data, MultiOutputModel } from '@sparsefit/core';
import {
  type BaselineHazard,
  baselineHazard as baselineHazardWith,
  type CoefficientTable,
  type CoefficientTableOptions,
  coefficientTable as coefficientTableWith,
} from '@sparsefit/glm';
import { engine } from './bound';

export {
  type BaselineHazard,
  type CoefficientTable,
  type CoefficientTableOptions,
  glm,
  type SurvivalCurve,
  survivalCurves,
} from '@sparsefit/glm';

/** The cumulative baseline hazard of a Cox model in each stratum, from the data that it was fitted on. */
export function baselineHazard(data: Data, model: MultiOutputModel): BaselineHazard[] {
  return baselineHazardWith(engine, data, model);
}

/** Standard errors, p-values, intervals and joint tests for a smooth loss that is fitted without a penalty. */
export function coefficientTable(data: Data, options?: CoefficientTableOptions): CoefficientTable {
  return coefficientTableWith(engine, data, options);
}
