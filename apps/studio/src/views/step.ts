import type { Fitted } from '../state';
import type { Fit, Step } from '../worker/session';

/** What every view of a fitted model is given. */
export interface StepProps {
  readonly fitted: Fitted;
  /** The model that is shown. While the slider is dragged, it may lag behind `index`. */
  readonly step: Step;
  readonly index: number;
  onMove(index: number): void;
  onError(error: unknown): void;
}

/** The path as its figure takes it. */
export const pathOf = ({ path, models }: Fit) => ({ ...path, model: (index: number) => models[index] });
