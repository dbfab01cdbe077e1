import { type FitOptions, gridExtension, type MultiOutputModel, type Path } from '@sparsefit/core';

export const SHORT_GRID_WARNING =
  'The score is still improving at the last of the grid\'s λ values, so a better model may lie beyond it. Lower "lambdaMinRatio".';

/** With this share of the error still held back, the best λ lies further down whatever the folds say. */
const PLAINLY_HELD_BACK = 0.5;

/** A user who gives the end of a grid and fewer values than this has as good as listed them. */
const MIN_SEARCHED = 10;

/** A path as a rule has scored it. */
export interface Judged {
  readonly path: Path<MultiOutputModel>;
  /** One per model; 0 would be perfect. */
  readonly errors: readonly number[];
  readonly bestIndex: number;
}

export function endsTooSoon({ path, errors, bestIndex }: Judged): boolean {
  return gridExtension.endsTooSoon(path, errors, bestIndex);
}

/** The options of the next fit, if the user's `options` leave the grid open and it ends too soon. */
export function nextOptions(options: FitOptions, judged: Judged): FitOptions | undefined {
  return endsTooSoon(judged) ? gridExtension.extend(options, judged.path) : undefined;
}

/** Fits with the `next` options, and goes on down while that is plainly too short, since folds cost many times more. */
export function fitPastPlateau(
  options: FitOptions,
  next: FitOptions,
  fit: (options: FitOptions) => Path<MultiOutputModel>,
): Path<MultiOutputModel> {
  const path = fit(next);
  const further = (path.gridEnd?.heldBack ?? 0) > PLAINLY_HELD_BACK && gridExtension.extend(options, path);
  return further ? fitPastPlateau(options, further, fit) : path;
}

/**
 * The outcome to report, and whether its grid is still too short. A grid that keeps its `nLambda` grows coarser
 * as it is stretched, so the first one stands unless the last is clearly better. A user's list of λ values is taken
 * to end where they mean it to.
 */
export function settle<Outcome extends Judged>(
  { lambda, nLambda, lambdaMinRatio }: FitOptions,
  first: Outcome,
  last: Outcome,
): { outcome: Outcome; tooShort: boolean } {
  const sketch = lambdaMinRatio !== undefined && nLambda !== undefined && nLambda < MIN_SEARCHED;
  const deliberate = lambda !== undefined || sketch;
  const gained = gridExtension.clearlyBelow(last.errors[last.bestIndex], first.errors[first.bestIndex]);
  return {
    outcome: nLambda === undefined || gained ? last : first,
    tooShort: !deliberate && endsTooSoon(last),
  };
}
