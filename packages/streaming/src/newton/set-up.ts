import {
  type Engine,
  type FitOptions,
  type LossSpec,
  type SmoothLoss,
  SparsefitError,
  type StandIn,
  standInFor,
  weightedMedian,
} from '@sparsefit/core';
import type { Passes } from '../passes';
import type { Shard } from '../shards';
import { summarizePass } from '../summarize';
import type { Frame } from './evaluate';
import type { Traits } from './expansion';
import { Reservoir } from './sample';
import { Whitening } from './whitening';

/** What the first pass settles. */
export interface Setting {
  readonly standIn: StandIn;
  readonly whitening: Whitening;
  readonly frame: Frame;
  readonly traits: Traits;
  /** In the stand-in's coordinates. */
  readonly sample: Shard;
  /** Those of positive weight, in the whole stream. */
  readonly rows: number;
  readonly totalWeight: number;
  /** The user's, with the loss's parameters fixed. */
  readonly options: FitOptions<LossSpec>;
}

/** Binds the loss to the sample. What it learns there, such as a bandwidth, it reports under the parameter's name. */
function learn(
  engine: Engine,
  sample: Shard,
  options: FitOptions<LossSpec>,
): { loss: LossSpec; traits: Traits; responseScale: number | undefined } {
  const { definition, spec } = engine.resolve('losses', options.loss);
  const { intercept, responseScale } = options;
  const bound = <Result>(loss: unknown, use: (loss: SmoothLoss) => Result): Result =>
    engine.withProblem(sample, { loss: loss as LossSpec, intercept, responseScale }, (problem) =>
      use(problem.loss as SmoothLoss),
    );
  const learnt = bound(spec, ({ details = {} }) => details);
  const [endless] = Object.entries(learnt).find(([, value]) => value === Infinity) ?? [];
  if (endless)
    throw new SparsefitError(
      'invalid-data',
      `On a sample of the stream, "${endless}" of loss "${spec.name}" has no finite estimate. Give it, or use another loss.`,
      { option: endless },
    );
  const loss = {
    ...spec,
    ...Object.fromEntries(Object.entries(learnt).filter(([name]) => name in (definition.parameters ?? {}))),
  };
  return bound(loss, (own) => {
    const scale = own.coefficientScale?.();
    const { curvatureBound, gradientScale, details } = own;
    const traits = {
      curvatureBound,
      gradientScale,
      details,
      coefficientScale: scale === undefined ? undefined : () => scale,
    };
    return { loss: loss as LossSpec, traits, responseScale: responseScale ?? scale };
  });
}

/** Makes the first pass, for the columns' moments and a sample of the rows. */
export async function setUp(passes: Passes, options: FitOptions<LossSpec>, seed: number): Promise<Setting> {
  const { engine } = passes;
  const { definition, parameters } = engine.resolve('losses', options.loss);
  const family = definition.create(parameters);
  const intercept = options.intercept !== false;
  const reservoir = new Reservoir(seed);
  const summary = await summarizePass(passes, {}, (shard) => {
    reservoir.add(shard);
    return { ...shard, offset: undefined };
  });

  const [moments] = summary.parts;
  const features = moments.mean.length - 1;
  const rows = standInFor(summary, intercept);
  const sample = reservoir.rows(rows.origin);
  const net = sample.y.map((value, i) => value - (sample.offset?.[i] ?? 0));
  const location = family.residualBased && intercept ? weightedMedian(net, sample.weights) : 0;
  for (let i = 0; i < net.length; i++) sample.y[i] -= location;
  const { loss, traits, responseScale } = learn(engine, sample, options);

  // A sample may hold none of a rare class, so the first level is that of one row with the mean of y.
  const meanY = moments.origin[features] + moments.mean[features];
  const offset = sample.offset && [weightedMedian(sample.offset, sample.weights)];
  const { initialIntercepts, warnings } = family.residualBased
    ? { initialIntercepts: [0], warnings: [] }
    : engine.withProblem({ x: [[0]], y: [meanY], offset }, { loss, intercept }, (problem) => problem.loss);
  return {
    standIn: {
      ...rows,
      data: { ...rows.data, y: rows.data.y.map(() => (family.residualBased ? 0 : meanY)) },
      origin: rows.origin.with(features, location),
    },
    whitening: new Whitening(moments),
    frame: {
      loss,
      responseScale,
      details: JSON.stringify(traits.details ?? {}),
      origin: moments.origin,
      mean: moments.mean,
      location,
    },
    traits: { ...traits, initialIntercepts, warnings },
    sample,
    rows: moments.rows,
    totalWeight: moments.weight,
    options: { ...options, loss },
  };
}
