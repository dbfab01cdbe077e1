import type { Data } from '../contracts/data';
import type { Engine, EstimatorContext, SolverDefinition, StandIn } from '../contracts/engine';
import type { Walk } from '../contracts/estimator';
import type { FitOptions } from '../contracts/options';
import type { Problem } from '../contracts/problem';
import type { MultiOutputModel, Path, Specs } from '../contracts/results';
import type { IterativeSolver } from '../contracts/solver';
import { SparsefitError } from '../errors';
import { blameOffset, offsetWarning } from '../input/log-offset';
import { LongCall } from '../input/long-call';
import { readSettings, sortedLambda } from '../input/options';
import { withWorkspace } from '../kernels/pool';
import type { KernelKind, Workspace } from '../kernels/workspace';
import { collect } from '../path/collect';
import { expandData } from '../path/expansion';
import { type Plan, planGrid } from '../path/grid';
import { describeGridEnd } from '../path/grid-end';
import { Judge } from '../path/judge';
import type { ModelContext } from '../path/model';
import { createPath } from '../path/path';
import type { Recorder } from '../path/record';
import { reviewPath } from '../path/review';
import { resample, walkGrid } from '../path/walk';
import { farResponseWarning } from '../problem/far-responses';
import { type Prepared, prepare, type Request } from '../problem/prepare';
import type { Resolved } from '../specs/definition';
import { chooseSolver, startSolver } from './choose-solver';

/** Made outside the fit, so that a model which keeps it does not keep the workspace. */
function reopener(request: Request, kernels: KernelKind): Recorder['reopen'] {
  return (use) => withWorkspace(kernels, (workspace) => use(prepare(request, workspace).problem));
}

function modelContext(
  { problem, featureNames }: Prepared,
  { data, standIn }: Request,
  specs: Specs,
): ModelContext {
  return {
    specs,
    family: problem.family,
    features: problem.features,
    labels: problem.loss.outputs ?? ['y'],
    sharedSlopes: problem.loss.sharedSlopes === true,
    hasOffset: standIn?.hasOffset ?? data.offset !== undefined,
    rows: standIn?.rows ?? problem.observed.rows,
    totalWeight: problem.observed.totalWeight,
    names: featureNames,
  };
}

/** Validate, standardize, choose a solver, walk the λ grid, certify, unscale. */
export function fit(
  engine: Engine,
  kernels: KernelKind,
  data: Data,
  options: FitOptions,
  standIn?: StandIn,
): Path<MultiOutputModel> {
  const settings = readSettings(options);
  const call = new LongCall('the fit', { signal: settings.signal, maxWork: settings.maxWork });
  const estimator =
    settings.estimator === undefined ? undefined : engine.resolve('estimators', settings.estimator);
  const basis = estimator ? estimator.definition.basis?.(estimator.parameters) : settings;
  const loss = engine.resolve('losses', basis?.loss ?? 'gaussian');
  const penalty = engine.resolve('penalties', basis?.penalty ?? 'lasso');
  if (settings.solver !== undefined) engine.resolve('solvers', settings.solver);
  if (standIn && (estimator || (!standIn.loss && loss.definition.equivalentTo !== 'least-squares'))) {
    throw new SparsefitError(
      'unsupported',
      `The ${(estimator ?? loss).label} needs the rows themselves, not their moments. Use loss "gaussian" with a penalty, or fit a sample in memory.`,
    );
  }
  const family = loss.definition.create(loss.parameters);
  const expanded = expandData(engine, estimator, { family, name: loss.spec.name }, { data, settings });
  const { derivation } = expanded;
  const request: Request = {
    engine,
    data: expanded.data,
    settings: expanded.settings,
    loss,
    penalty,
    standIn,
  };

  const solve = (workspace: Workspace): Path<MultiOutputModel> => {
    const prepared = prepare(request, workspace);
    const { violationScale } = prepared.certifier;
    let chosen: Resolved<SolverDefinition> | undefined;
    let onGrid = false;
    const plan = (problem: Problem, solver: IterativeSolver, defaultRatio?: number): Plan => {
      onGrid = true;
      return planGrid(problem, solver, violationScale, settings, defaultRatio);
    };
    const context: EstimatorContext = {
      engine,
      data,
      options,
      expansion: derivation?.expansion,
      solver: (problem) => engine.solver(problem, settings.solver),
      grid: (problem, solver, defaults) => plan(problem, solver, defaults?.lambdaMinRatio),
      path(problem: Problem): Walk {
        chosen = chooseSolver(engine, problem, settings.solver);
        const solver = startSolver(engine, problem, chosen);
        if ('knots' in solver) return { steps: solver.knots(), exact: true, problem };
        return walkGrid(problem, solver, plan(problem, solver));
      },
    };

    const walk = estimator
      ? estimator.definition.walk(prepared.problem, estimator.parameters, context)
      : (standIn?.walk?.(prepared.problem, context) ?? context.path(prepared.problem));
    const wanted = walk.exact && settings.lambda !== undefined ? sortedLambda(settings.lambda) : undefined;
    const source = wanted
      ? { steps: resample(walk.steps, wanted), total: wanted.length, certify: walk.certify?.bind(walk) }
      : walk;
    // With "maxActive" the path may end long before its grid does.
    const models = settings.maxActive === undefined ? (source.total ?? 1) : 1;
    call.plan({
      steps: source.total,
      work: LongCall.pathWork(expanded.data.x, models),
      size: `${models} values of λ on ${prepared.problem.features} columns`,
      remedy: 'Fit fewer values of λ, or give "maxActive".',
    });
    const recorder: Recorder = {
      problem: walk.problem ?? prepared.problem,
      units: prepared.units,
      label: (estimator ?? chosen)?.label ?? 'solver',
      reopen: reopener(request, kernels),
    };
    const specs = (): Specs => ({
      loss: loss.spec,
      penalty: penalty.spec,
      ...(chosen && { solver: chosen.spec }),
      ...(estimator && { estimator: estimator.spec }),
    });
    const shared = { ...modelContext(prepared, request, specs()), derivation };
    const judge = new Judge(engine, standIn?.loss ? undefined : prepared, recorder, source);
    const { lastStep, ...collected } = collect(recorder, source, {
      settings,
      context: shared,
      judge,
      call,
      effort: prepared.effort,
    });
    shared.specs = specs();
    const review = reviewPath({ ...prepared, problem: recorder.problem }, collected.records, shared);
    const facts = {
      rows: shared.rows,
      standsIn: standIn !== undefined,
      listed: settings.lambda !== undefined,
      curvature: violationScale.curvature,
    };
    return createPath(
      engine,
      {
        ...collected,
        warnings: [
          ...offsetWarning(family, prepared.problem.observed.offset),
          ...(expanded.warnings ?? []),
          ...collected.warnings,
          ...review.warnings,
          ...(walk.warnings ?? []),
          ...farResponseWarning(prepared.problem, collected.records),
        ],
      },
      shared,
      {
        specs: shared.specs,
        unpenalized: request.penalty.definition.unpenalized,
        kernels: workspace.kind,
        details: {
          ...prepared.details,
          ...prepared.problem.loss.details,
          ...review.details,
          ...(prepared.problem.winsorized && { farResponses: true }),
          ...walk.details,
        },
        columnScales: prepared.units.scaling.scales,
        gridEnd:
          onGrid || walk.onGrid
            ? describeGridEnd(recorder.problem, { ...collected, lastStep }, facts)
            : undefined,
      },
    );
  };
  try {
    return withWorkspace(kernels, solve);
  } catch (error) {
    throw blameOffset(error, family, data?.offset);
  }
}
