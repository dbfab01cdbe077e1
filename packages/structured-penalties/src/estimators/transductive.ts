import {
  type EstimatorDefinition,
  type FitOptions,
  parameter,
  SparsefitError,
  type Walk,
} from '@sparsefit/core';
import { Moments } from './moments';
import { fitPilot, pilotLambdaParameter } from './pilot';
import { times } from './spectrum';
import { matchedSpectra, readTarget, reducedWalk, type TargetParameters, targetParameters } from './target';

export type PilotName = 'lasso' | 'dantzig' | 'least-squares';
type Rule = 'lasso' | 'dantzig';

interface Parameters extends TargetParameters {
  pilot: PilotName;
  pilotLambda?: number;
}

/** The lasso weighs each size as the Dantzig selector widens each constraint. */
function methodOf(rule: Rule, costs: Float64Array, widths: Float64Array): FitOptions {
  return rule === 'lasso'
    ? { penaltyFactor: widths }
    : { estimator: { name: 'dantzig', constraintFactor: widths }, penaltyFactor: costs };
}

/** Labels the target's rows by a first fit, and fits those labels sparsely (Alquier and Hebiri 2012). */
function transductive(rule: Rule): EstimatorDefinition<Parameters> {
  const name = `transductive-${rule}`;
  return {
    name,
    description: `the ${rule === 'lasso' ? 'lasso' : 'Dantzig selector'} aimed at given rows, labelled or not`,
    parameters: {
      ...targetParameters,
      pilot: parameter.choice({
        description: 'the first fit',
        values: ['lasso', 'dantzig', 'least-squares'],
        default: rule,
      }),
      pilotLambda: pilotLambdaParameter,
    },
    walk(problem, parameters, context) {
      const { pilot, pilotLambda } = parameters;
      const moments = new Moments(problem, context, name);
      const { lengths, factors, correlations } = moments;
      const columns = readTarget(moments, context, parameters);
      const secondStep = (first: Float64Array, widths: Float64Array, priorError: number): Walk => {
        const response = new Float64Array(columns[0].length);
        columns.forEach((column, j) => {
          for (let i = 0; first[j] !== 0 && i < column.length; i++) response[i] += first[j] * column[i];
        });
        const method = methodOf(rule, factors, widths);
        return reducedWalk(
          moments,
          context,
          { columns, response, method, restore: (beta) => ({ point: moments.point(beta) }) },
          priorError,
        );
      };
      if (pilot !== 'least-squares') {
        const method: FitOptions = pilot === 'dantzig' ? { estimator: 'dantzig' } : {};
        const { model, slopes } = fitPilot(context, method, pilotLambda, problem.observed.rows);
        const walk = secondStep(
          slopes.map((value, j) => value * lengths[j]),
          factors,
          model.optimalityError,
        );
        return { ...walk, details: { pilot: { name: pilot, lambda: model.lambda } } };
      }
      if (pilotLambda !== undefined)
        throw new SparsefitError(
          'invalid-option',
          'A least-squares pilot has no "pilotLambda". Leave it out.',
          { option: 'pilotLambda' },
        );
      const { g, h } = matchedSpectra(moments, columns, `Use the pilot "${rule}", which takes any rows.`);
      // Each width is the standard error of that entry of Hβ̌, up to a common factor.
      const spread = g.power(-0.5).mmul(h.matrix);
      const widths = lengths.map((length, j) =>
        length > 0 ? problem.term.factors[j] * Math.hypot(...spread.getColumn(j)) : 1,
      );
      return secondStep(times(g.power(-1), correlations), widths, 0);
    },
  };
}

/**
 * Programs I and II (Hebiri 2009, ch. 5) search the Dantzig constraint's set for the least βᵀHβ, or the least ‖γ‖₁
 * with γ = G⁺Hβ. In γ they are the lasso and the Dantzig selector with the Gram matrix GH⁺G, which is that of the
 * rows H^(−½)G. Then β = H⁺Gγ.
 */
function program(name: string, rule: Rule, description: string): EstimatorDefinition<TargetParameters> {
  return {
    name,
    description,
    parameters: targetParameters,
    walk(problem, parameters, context) {
      const moments = new Moments(problem, context, name);
      const { size, lengths, factors, correlations } = moments;
      const remedy = 'Use the estimator "transductive-lasso", which takes any rows.';
      const { g, h } = matchedSpectra(moments, readTarget(moments, context, parameters), remedy);
      const rows = h.power(-0.5).mmul(g.matrix).mul(Math.sqrt(size));
      const back = h.power(-1).mmul(g.matrix);
      return reducedWalk(moments, context, {
        columns: rows.transpose().to2DArray(),
        response: times(h.power(0.5), times(g.power(-1), correlations)).map(
          (value) => value * Math.sqrt(size),
        ),
        method: methodOf(rule, factors, factors),
        restore: (gamma) => ({
          point: moments.point(times(back, gamma)),
          df: gamma.filter((value) => value !== 0).length + problem.design.columns - size,
          details: { sparseImage: gamma.map((value, j) => value / (lengths[j] || 1)) },
        }),
      });
    },
  };
}

export const targetedEstimators: readonly EstimatorDefinition[] = [
  /* @__PURE__ */ transductive('lasso'),
  /* @__PURE__ */ transductive('dantzig'),
  /* @__PURE__ */ program(
    'least-prediction-norm',
    'lasso',
    'the least ‖Zβ‖₂ under the Dantzig constraint, for a target Z',
  ),
  /* @__PURE__ */ program(
    'least-transformed-l1',
    'dantzig',
    'the least ‖G⁺Hβ‖₁ under the Dantzig constraint, for a target with Gram matrix H',
  ),
  /* @__PURE__ */ program('program-1', 'lasso', "Hebiri's name for least-prediction-norm"),
  /* @__PURE__ */ program('program-2', 'dantzig', "Hebiri's name for least-transformed-l1"),
];
