import {
  type CriterionSpec,
  type Data,
  type Engine,
  type FitOptions,
  type LossSpec,
  parameter,
  readOptions,
  SparsefitError,
  splitOptions,
} from '@sparsefit/core';
import { localConvexity } from './convexity';

type Tunable = { readonly name: 'mcp' | 'scad'; readonly alpha?: number };

export interface ChooseGammaOptions extends Omit<FitOptions<LossSpec>, 'penalty' | 'estimator'> {
  /** Default `'mcp'`. */
  readonly penalty?: Tunable | Tunable['name'];
  /** The values to try. Default: 14, from 0.25 to 128 above the penalty's least γ. */
  readonly gammas?: ArrayLike<number>;
  /** Chooses λ at each trial. Default `'bic'`. */
  readonly criterion?: CriterionSpec;
}

export interface GammaTrial {
  readonly gamma: number;
  /** The criterion's choice. */
  readonly lambda: number;
  /** Where local convexity ends, if it does. */
  readonly lambdaStar: number | undefined;
  readonly convex: boolean;
}

export interface GammaChoice {
  readonly gamma: number;
  /** The penalty with that γ, to pass to `crossValidate`. */
  readonly penalty: Tunable & { readonly gamma: number };
  /** In order of rising γ, up to the chosen one. */
  readonly trials: readonly GammaTrial[];
  readonly warnings: readonly string[];
}

const MIN_GAMMA = new Map([
  ['mcp', 1],
  ['scad', 2],
]);
const EXCESSES = [0.25, 0.5, 1, 1.5, 2, 3, 4, 6, 9, 14, 19, 32, 64, 128];

/**
 * The least γ for which a criterion chooses a λ in the locally convex region: the first half of the hybrid
 * rule of Breheny and Huang (2011, §4.3). The second is to cross-validate λ at that γ.
 */
export function chooseGamma(engine: Engine, data: Data, options: ChooseGammaOptions = {}): GammaChoice {
  const { own, fit: rest } = splitOptions<ChooseGammaOptions, LossSpec>(
    ['penalty', 'gammas', 'criterion'],
    options,
    'chooseGamma',
  );
  const { penalty: given = 'mcp', gammas: listed, criterion = 'bic' } = own;
  const base = typeof given === 'string' ? { name: given } : given;
  const least = MIN_GAMMA.get(base?.name);
  if (least === undefined || 'gamma' in base) {
    throw new SparsefitError(
      'invalid-option',
      '"penalty" in chooseGamma must be "mcp" or "scad", without a "gamma".',
      { option: 'penalty' },
    );
  }
  const rule = parameter.numbers({
    description: 'the values of γ',
    above: least,
    default: EXCESSES.map((excess) => least + excess),
  });
  const { gammas } = readOptions<{ gammas: ArrayLike<number> }>(
    { gammas: rule },
    { gammas: listed },
    'chooseGamma',
  );
  const { definition, parameters, spec } = engine.resolve('criteria', criterion);

  const trials: GammaTrial[] = [];
  const warnings: string[] = [];
  for (const gamma of Array.from(gammas).sort((a, b) => a - b)) {
    const { path, convexCount, lambdaStar } = localConvexity(engine, data, {
      ...rest,
      penalty: { ...base, gamma },
    });
    const loss = engine.resolve('losses', path.specs.loss);
    const family = loss.definition.create(loss.parameters);
    // Near an interpolating fit the likelihood outruns any charge per parameter.
    const limit = path.featureNames.length >= path.rows - 1 ? path.rows / 2 : Infinity;
    const scores = Array.from(path, (model) =>
      model.df > limit ? Infinity : definition.score(model, path, parameters, family),
    );
    const index = scores.reduce((best, score, k) => (score < scores[best] ? k : best), 0);
    trials.push({ gamma, lambda: path.lambda[index], lambdaStar, convex: index < convexCount });
    warnings.splice(0, Infinity, ...path.warnings);
    if (index < convexCount) break;
  }
  const { gamma, convex } = trials[trials.length - 1];
  if (!convex) {
    warnings.push(
      `At no γ up to ${gamma} does ${spec.name} choose a locally convex model. Try larger "gammas", a stricter criterion, or the lasso.`,
    );
  }
  return { gamma, penalty: { ...base, gamma }, trials, warnings };
}
