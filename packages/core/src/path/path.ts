import type { Data, Observations } from '../contracts/data';
import type { Engine } from '../contracts/engine';
import type { MeasureFunction, ModelDetails, MultiOutputModel, Path } from '../contracts/results';
import { describeValue, SparsefitError } from '../errors';
import { readData } from '../input/data';
import { blameOffset } from '../input/log-offset';
import { between } from '../problem/point';
import type { MeasureSpec } from '../specs/names';
import { printsAs } from './brief';
import type { Collected } from './collect';
import { columnsFor, createModel, featureNames, type ModelContext, requireOffset, toResponse } from './model';
import { Predictor } from './predict';
import type { ModelRecord } from './record';
import { formatNumber } from './warnings';

type About = Pick<Path, 'specs' | 'unpenalized' | 'kernels' | 'details' | 'columnScales' | 'gridEnd'>;

interface Measure {
  readonly label: string;
  readonly scale?: 'response' | 'link';
  score(observed: Observations, predicted: Float64Array, details: ModelDetails): number;
}

/** Coefficients are linear along a segment, and the deviance is the parabola through its ends and middle. */
function interpolate(
  above: ModelRecord,
  middle: ModelRecord,
  below: ModelRecord,
  lambda: number,
): ModelRecord {
  const along = (above.lambda - lambda) / (above.lambda - below.lambda);
  const line = (a: number, b: number): number => (1 - along) * a + along * b;
  const bulge = middle.meanDeviance - (above.meanDeviance + below.meanDeviance) / 2;
  return {
    ...middle,
    lambda,
    slopes: between(above.slopes, below.slopes, along),
    intercepts: above.intercepts.map((value, k) => line(value, below.intercepts[k])),
    meanDeviance: Math.max(0, line(above.meanDeviance, below.meanDeviance) + 4 * along * (1 - along) * bulge),
    optimalityError: Math.max(above.optimalityError, middle.optimalityError, below.optimalityError),
    converged: above.converged && middle.converged && below.converged,
  };
}

function recordAt({ records, midpoints }: Collected, lambda: number): ModelRecord {
  if (typeof lambda !== 'number' || !(lambda >= 0 && lambda < Infinity)) {
    throw new SparsefitError(
      'invalid-option',
      `λ must be a finite number ≥ 0, not ${describeValue(lambda)}.`,
    );
  }
  const nearest = records.reduce((a, b) =>
    Math.abs(b.lambda - lambda) < Math.abs(a.lambda - lambda) ? b : a,
  );
  if (Math.abs(nearest.lambda - lambda) <= 1e-12 * lambda) return nearest;
  const below = records.findIndex((record) => record.lambda < lambda);
  if (midpoints && below === 0) return { ...records[0], lambda };
  if (midpoints && below > 0)
    return interpolate(records[below - 1], midpoints[below - 1], records[below], lambda);
  throw new SparsefitError(
    'lambda-not-fitted',
    `λ = ${lambda} was not fitted; the nearest is ${formatNumber(nearest.lambda)}, path.model(${records.indexOf(nearest)}). ` +
      `Use that, or fit again with { lambda: ${lambda} }.`,
  );
}

export function createPath(
  engine: Engine,
  collected: Collected,
  context: ModelContext,
  about: About,
): Path<MultiOutputModel> {
  const { records, midpoints, earlyEnd, warnings } = collected;

  function resolveMeasure(spec: MeasureSpec | MeasureFunction): Measure {
    if (typeof spec === 'function') return { label: 'function given as "measure"', score: spec };
    const { definition, parameters, label } = engine.resolve('measures', spec);
    return {
      label,
      scale: definition.scale,
      score: (observed, predicted, details) =>
        definition.score(observed, predicted, parameters, about.specs.loss, details, context.family),
    };
  }

  function score(
    data: Data,
    spec: MeasureSpec | MeasureFunction | undefined = about.details.measure,
  ): Float64Array {
    const measure = spec === undefined ? undefined : resolveMeasure(spec);
    const { x, observed: given, featureNames: names } = readData(data, context.family, about.specs.loss.name);
    const observed = context.family.recode?.(given, context.labels) ?? given;
    requireOffset(context, observed.offset);
    const predictor = new Predictor(columnsFor(context, x, names), context, observed.sourceRows, true);
    return Float64Array.from(records, (record) => {
      const linear = predictor.linear(record, observed.offset);
      const predicted = measure && measure.scale !== 'link' ? toResponse(context, linear) : linear;
      const result = measure
        ? measure.score(observed, predicted, record.details)
        : context.family.score(observed, predicted);
      if (typeof result === 'number' && !Number.isNaN(result)) return result;
      const failure = new SparsefitError(
        'numerical-failure',
        `The ${measure?.label ?? `score of loss "${about.specs.loss.name}"`} is ${describeValue(result)} at λ = ${record.lambda}.`,
      );
      throw blameOffset(failure, context.family, data.offset);
    });
  }

  const path: Path<MultiOutputModel> = {
    ...about,
    length: records.length,
    lambda: records.map((record) => record.lambda),
    nonzero: records.map((record) => record.slopes.indices.length),
    exact: midpoints !== undefined,
    converged: [...records, ...(midpoints ?? [])].every((record) => record.converged),
    warnings,
    earlyEnd,
    rows: context.rows,
    totalWeight: context.totalWeight,
    get featureNames(): readonly string[] {
      return featureNames(context);
    },
    model(index): MultiOutputModel {
      if (Number.isInteger(index) && index >= 0 && index < records.length)
        return createModel(records[index], context);
      const why = earlyEnd ? ` ${earlyEnd.message}` : '';
      throw new SparsefitError(
        'invalid-option',
        `The path has models 0 to ${records.length - 1}, not ${describeValue(index)}.${why}`,
      );
    },
    at: (lambda) => createModel(recordAt(collected, lambda), context),
    score,
    *[Symbol.iterator](): Iterator<MultiOutputModel> {
      for (const record of records) yield createModel(record, context);
    },
  };
  return printsAs(path, () => {
    const ends = [records[0], records[records.length - 1]].map(({ lambda }) => formatNumber(lambda));
    return `Path of ${records.length} models, from λ = ${ends.join(' to ')}${path.converged ? '' : ', not all converged'}. See .model(index).${warnings.map((warning) => `\n  ${JSON.stringify(warning)}`).join('')}`;
  });
}
