import type { Definition, ResolvedSpec } from '../specs/definition';
import type { Observations } from './data';
import type { FamilyBase } from './loss';
import type { ModelDetails, MultiOutputModel, Path } from './results';

/** Scores a model from its own fit; smaller is better. Infinity rules the model out. */
export interface CriterionDefinition<Params = never> extends Definition<Params> {
  score(
    model: MultiOutputModel,
    path: Path<MultiOutputModel>,
    parameters: Params,
    family: FamilyBase,
  ): number;
}

/** Scores predictions of held-out rows. */
export interface MeasureDefinition<Params = never> extends Definition<Params> {
  /** Larger is better. By default, smaller is. */
  readonly maximize?: boolean;
  /** The scale of `predicted`. The default is `'response'`. */
  readonly scale?: 'response' | 'link';
  /** `predicted` has one block of rows per output. `details` are those of the model that made it, and `family` has its loss's traits. */
  score(
    observed: Observations,
    predicted: Float64Array,
    parameters: Params,
    loss: ResolvedSpec,
    details: ModelDetails,
    family?: FamilyBase,
  ): number;
}
