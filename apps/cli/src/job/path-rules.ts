import { falseDiscoveryRates } from '@sparsefit/inference';
import { approximateLeaveOneOut, crossValidateFraction } from '@sparsefit/lars';
import { type FitOptions, tuningFreeLambda } from 'sparsefit';
import { refuse } from '../usage';
import type { Choice, Rule } from './choice';

/** The library refuses an option that a method has no use for, so those that the user left out must be absent. */
function given<Options>(options: FitOptions, parameters: object): Options {
  const entries = Object.entries({ ...options, ...parameters });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Options;
}

/** The rules that belong to one family of methods. None has tasks for an executor. */
export const PATH_RULES: readonly Rule[] = [
  {
    name: 'approximate-loo',
    description: "an estimate of the lasso's leave-one-out error, from one exact path",
    ignoresOrder: true,
    choose({ engine, data }, options): Choice {
      const { best, path, minimum, warnings } = approximateLeaveOneOut(engine, data, given(options, {}));
      const score = { name: 'mean squared error', value: minimum.error };
      return { model: best, path, method: 'approximate leave-one-out', score, warnings };
    },
  },
  {
    name: 'fraction',
    description: "cross-validates the share of an exact path's full ℓ1 norm",
    parameters: { folds: 'how many folds' },
    ignoresOrder: true,
    choose({ engine, data, flags: { seed } }, options, parameters): Choice {
      const cv = crossValidateFraction(engine, data, given(options, { ...parameters, seed }));
      const index = cv.fractions.indexOf(cv.bestFraction);
      const score = {
        name: 'mean squared error',
        value: cv.mean[index],
        standardError: cv.standardError[index],
      };
      const method = `cross-validation of the fraction, at ${cv.bestFraction}`;
      return { model: cv.best, path: cv.path, method, score, warnings: cv.warnings };
    },
  },
  {
    name: 'fdr',
    description: 'the least λ whose estimated false discovery rate is at most a target',
    parameters: { rate: 'the target; default 0.1', method: 'heuristic, guarded, linear-predictor or ncvreg' },
    choose({ engine, data }, options, parameters): Choice {
      const { rate = 0.1, ...rest } = parameters as { rate?: number };
      const estimates = falseDiscoveryRates(engine, data, given(options, rest));
      const { best: model, bestIndex: index, warnings } = estimates.select(rate);
      return {
        model,
        path: estimates.path,
        method: `a false discovery rate of at most ${rate}`,
        score: { name: 'estimated false discovery rate', value: estimates.rates[index] },
        warnings: [...new Set([...estimates.warnings, ...warnings])],
      };
    },
  },
  {
    name: 'tuning-free',
    description: 'the λ that is simulated from x alone, for the loss rank',
    choose({ engine, data, flags: { seed } }, options): Choice {
      if (engine.resolve('losses', options.loss ?? 'gaussian').definition.equivalentTo !== 'wilcoxon')
        refuse('--select tuning-free is for --loss rank. Add that, or use --select cv.');
      const { standardize, penaltyFactor } = options;
      const lambda = tuningFreeLambda(data, { standardize, penaltyFactor, seed });
      const path = engine.fit(data, { ...options, lambda });
      return { model: path.model(0), path, method: 'the tuning-free rule', warnings: path.warnings };
    },
  },
];
