import type { ColumnMajorMatrix, Family } from '@sparsefit/core';
import { predictedLabels } from '@sparsefit/data/columns';
import { outOfFold, type Round } from '@sparsefit/model-selection/folds';
import type { Selection } from '../learn/select';
import { gainOver } from '../learn/validate';
import { assessOutcomes, type Outcomes, pickBlocks } from './assessment';
import type { HeldOutAssessment } from './figures';

/**
 * The best of many models gains a little on pure noise. A gain counts as found when it is this many standard errors; or
 * at least one, and a share of the score that is this many times what one row makes up.
 */
const SURE_ERRORS = 3.5;
const SURE_ROWS = 12;

function methodOf([{ training, count }, ...others]: readonly Round[]): string {
  if (training === 'unassigned') return 'a hold-out set';
  return `${count}-fold ${training === 'earlier' ? 'forward ' : ''}cross-validation${others.length > 0 ? `, repeated ${others.length + 1} times` : ''}`;
}

/** The held-out rows of the first dealing, with their predictions. A mean over repeats would flatter the model. */
export function heldOutOutcomes({
  contest,
  chosen,
  none,
}: Selection): Outcomes & { readonly rows: Int32Array } {
  const { rows: data, rounds } = contest;
  const outputs = predictedLabels(chosen.path.model(0).outputs).length;
  const [own, empty] = [chosen, none].map(({ scores, index }) =>
    outOfFold(rounds, scores.slice(0, 1), outputs, index),
  );
  const pick = (values: ArrayLike<number>): Float64Array => pickBlocks(values, data.weights.length, own.rows);
  const { y, weights, event, entry, strata } = data;
  return {
    rows: own.rows,
    y: pick(y instanceof Float64Array ? y : (y as ColumnMajorMatrix).values),
    weights: pick(weights),
    event: event && pick(event),
    entry: entry && pick(entry),
    strata: strata && pick(strata),
    predicted: own.predicted,
    baseline: empty.predicted,
    folds: rounds[0].training === 'unassigned' ? undefined : own.rows.map((row) => rounds[0].assignment[row]),
  };
}

export function assessHeldOut(selection: Selection, family: Family, outcomes: Outcomes): HeldOutAssessment {
  const { contest, chosen, none, tried } = selection;
  const { engine, measure, sign, rounds } = contest;
  const { mean: score, standardError } = chosen.curve[chosen.index];
  const baselineScore = none.curve[0].mean;
  const gain = gainOver(none, chosen, sign);
  const errors = gain.mean / gain.standardError;
  const large = gain.mean * outcomes.weights.length > SURE_ROWS * Math.abs(baselineScore);
  return {
    ...assessOutcomes(engine, family, outcomes),
    found: chosen.path.nonzero[chosen.index] > 0 && (errors > SURE_ERRORS || (errors > 1 && large)),
    method: methodOf(rounds),
    measure:
      typeof measure === 'function'
        ? measure.name || 'custom'
        : measure
          ? engine.resolve('measures', measure).spec.name
          : family.scoreName,
    score,
    standardError,
    baselineScore,
    shapes: tried.map(({ recipe, curve, index }) => ({
      shape: String(recipe.shape),
      score: curve[index].mean,
    })),
  };
}
