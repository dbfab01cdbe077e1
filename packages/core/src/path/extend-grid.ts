import type { FitOptions } from '../contracts/options';
import type { MultiOutputModel, Path } from '../contracts/results';

/** A gain below this share of the error that remains is not worth another fit. */
const MIN_GAIN = 0.005;
/** A grid is never taken below this share of its first λ. */
const MIN_RATIO = 1e-24;

/** Whether one error is clearly below another, judged against the error that remains. */
function clearlyBelow(error: number, other: number): boolean {
  return other - error > MIN_GAIN * Math.abs(error);
}

/**
 * Whether a λ below a path's last may score clearly better. `errors` has one value per model, and 0 would be perfect.
 * Either the error still fell while λ was last halved, or the curve has only paused: one effect dominates, and the
 * penalty still holds back others.
 */
function endsTooSoon(path: Path<MultiOutputModel>, errors: readonly number[], bestIndex: number): boolean {
  const { gridEnd, lambda } = path;
  if (!gridEnd) return false;
  const last = lambda.length - 1;
  const [best, end] = [errors[bestIndex], errors[last]];
  if (gridEnd.heldBack > MIN_GAIN && clearlyBelow(end - gridEnd.heldBack * Math.abs(end), best)) return true;
  const from = Math.max(
    0,
    lambda.findLastIndex((value) => value >= 2 * lambda[last]),
  );
  const gainPerHalving = (errors[from] - end) / Math.max(1, Math.log2(lambda[from] / lambda[last]));
  return (bestIndex === last || end === best) && clearlyBelow(end, end + gainPerHalving);
}

/**
 * The options of a fit that goes further down than `path`, or nothing if the user's `options` set the end of the grid.
 * It has the same λ values and more at their spacing; or, with `nLambda`, that many over the longer span.
 */
function extend(options: FitOptions, path: Path<MultiOutputModel>): FitOptions | undefined {
  const { nLambda, lambdaMinRatio, onProgress, ...kept } = options;
  const { lambda, length } = path;
  const [first, last] = [lambda[0], lambda[length - 1]];
  if (options.lambda !== undefined || lambdaMinRatio !== undefined || last < MIN_RATIO * first)
    return undefined;
  // Fits grow slow as they near interpolation, so wide data take a shorter stride.
  const stride = 2 * path.columnScales.length < path.rows ? 0.01 : 0.1;
  if (nLambda !== undefined) {
    const ratio = (stride * last) / first;
    const stretched = Array.from({ length: nLambda }, (_, k) => first * ratio ** (k / (nLambda - 1)));
    return { ...kept, onProgress, lambda: stretched };
  }
  const step = lambda[1] / first;
  const added = Array.from(
    { length: Math.ceil(Math.log(stride) / Math.log(step)) },
    (_, k) => last * step ** (k + 1),
  );
  return {
    ...kept,
    lambda: [...lambda, ...added],
    onProgress: onProgress && ((progress) => progress.index < length || onProgress(progress)),
  };
}

/**
 * For a rule that judges a path by its own fit: makes the `first` fit, and longer ones while the grid ends too soon.
 * `choose` gives the index of the best model. A rule with no score leaves it out, and gets a grid that passes every
 * clear effect.
 */
function fitFarEnough<Fitted extends MultiOutputModel>(
  options: FitOptions,
  fit: (options: FitOptions) => Path<Fitted>,
  choose?: (path: Path<Fitted>) => number,
  first = options,
): Path<Fitted> {
  const path = fit(first);
  if (!path.gridEnd) return path;
  const short = choose
    ? endsTooSoon(
        path,
        Array.from(path, (model) => model.deviance),
        choose(path),
      )
    : path.gridEnd.heldBack > MIN_GAIN;
  const longer = short && extend(options, path);
  return longer ? fitFarEnough(options, fit, choose, longer) : path;
}

/** What a rule for choosing λ needs in order to carry a default grid on while its score improves. */
export const gridExtension = { clearlyBelow, endsTooSoon, extend, fitFarEnough };
