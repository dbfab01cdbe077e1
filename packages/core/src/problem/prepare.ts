import { Certifier } from '../certificate/certifier';
import type { Data, Observations } from '../contracts/data';
import type { Design, Point } from '../contracts/design';
import type { Engine, Resolved } from '../contracts/engine';
import type { Family, Loss, LossContext, LossDefinition } from '../contracts/loss';
import type { PenaltyDefinition, Term } from '../contracts/penalty';
import type { Outliers, Problem, SmoothObjective } from '../contracts/problem';
import type { PathDetails } from '../contracts/results';
import type { StandIn } from '../contracts/summary';
import { DenseDesign } from '../design/dense';
import { Scaling } from '../design/scaling';
import { SparseDesign } from '../design/sparse';
import { standardizeSparse } from '../design/sparse-columns';
import { StackedDesign } from '../design/stacked';
import { SparsefitError } from '../errors';
import { checkOffsetBlocks, readData } from '../input/data';
import { readColumnOptions, type Settings } from '../input/options';
import { readStart } from '../input/start';
import { isVector } from '../input/vector';
import type { Workspace } from '../kernels/workspace';
import { adaptPenalty } from '../penalties/adapt';
import { linearBeyond, usualDistance, withPulledIn } from './far-responses';
import { GramObjective, prefersGram } from './gram-objective';
import { estimateNoiseScale, fitPilot, residualsOf } from './noise-scale';
import { type ObjectiveParts, PredictorObjective, writePredictor } from './objective';
import { findOutliers } from './outliers';
import { sparsePoint } from './point';
import { Units } from './units';

/** Everything that defines a problem. */
export interface Request {
  readonly engine: Engine;
  readonly data: Data;
  readonly settings: Settings;
  readonly loss: Resolved<LossDefinition>;
  readonly penalty: Resolved<PenaltyDefinition>;
  readonly standIn?: StandIn;
}

export interface Prepared {
  readonly problem: Problem;
  readonly certifier: Certifier;
  readonly units: Units;
  readonly details: PathDetails;
  readonly featureNames: readonly string[] | undefined;
}

/** Moves the offset and a typical value out of each response, for a loss of the residuals alone. */
function relocate(observed: Observations, centre: boolean): { observed: Observations; locations: number[] } {
  const { y, offset, rows, responses } = observed;
  const moved = new Float64Array(y.length);
  const locations = Array.from({ length: responses }, (_, response) => {
    const first = response * rows;
    const shift = offset && offset.length > rows ? offset.subarray(first) : offset;
    // The median of a few rows is near the bulk of y whatever the outliers, and subtracting it is nearly exact.
    const count = Math.min(rows, 31);
    const sample = Float64Array.from({ length: count }, (_, k) => {
      const row = Math.floor((k * rows) / count);
      return y[first + row] - (shift ? shift[row] : 0);
    });
    const location = centre ? sample.sort()[count >> 1] : 0;
    for (let i = 0; i < rows; i++) moved[first + i] = y[first + i] - (shift ? shift[i] : 0) - location;
    return location;
  });
  return { observed: { ...observed, y: moved, offset: undefined }, locations };
}

function repeat(values: Float64Array, times: number): Float64Array {
  if (times === 1) return values;
  const repeated = new Float64Array(values.length * times);
  for (let k = 0; k < times; k++) repeated.set(values, k * values.length);
  return repeated;
}

function findOrigin(term: Term, slopes: number, loss: Loss): Point {
  const values = new Float64Array(term.factors.length);
  for (let j = 0; j < slopes; j++) values[j] = Math.min(Math.max(0, term.lower[j]), term.upper[j]);
  for (let j = slopes; j < values.length; j++) values[j] = loss.initialIntercepts?.[j - slopes] ?? 0;
  return sparsePoint(values);
}

function createObjective(parts: ObjectiveParts, { lambda, nLambda }: Settings): SmoothObjective {
  // A lone λ is still reached in a dozen steps or so.
  const steps = Math.max(12, lambda === undefined ? nLambda : isVector(lambda) ? lambda.length : 1);
  return parts.loss.quadratic && prefersGram(parts.design, steps)
    ? new GramObjective(parts)
    : new PredictorObjective(parts);
}

/** Checks and standardizes the data, and binds the loss and the penalty to it. */
export function prepare(request: Request, workspace: Workspace): Prepared {
  const { engine, data, settings, standIn } = request;
  const family: Family = request.loss.definition.create(request.loss.parameters);
  const { x, observed: given, featureNames, groups } = readData(data, family, request.loss.spec.name);
  const features = x.columns;
  const columnOptions = readColumnOptions(settings, features);

  const intercept = settings.intercept && !family.shiftInvariant;
  const centre = settings.intercept || family.shiftInvariant === true;
  const scaling = new Scaling(features, { centre, standardize: settings.standardize });
  const base: Design = x.sparse
    ? new SparseDesign(
        workspace,
        given.rows,
        standardizeSparse(workspace, x.sparse, given, scaling),
        intercept,
      )
    : new DenseDesign(workspace, x, given, scaling, intercept);

  const { observed, locations } = family.residualBased
    ? relocate(given, centre)
    : { observed: given, locations: [0] };
  const { responseScale } = settings;
  const details: { responseScale?: number } = {};
  const setting = { engine, data, observed: given, design: base, scaling };
  const noiseScale: LossContext['noiseScale'] = (pilot) => {
    details.responseScale ??= responseScale ?? estimateNoiseScale(setting, pilot);
    return details.responseScale;
  };
  const bind = (rows: Observations): Loss =>
    family.bind(rows, {
      engine,
      data,
      features,
      intercept: settings.intercept,
      responseScale,
      noiseScale,
      residuals: (model) => residualsOf(setting, model),
      pilotResiduals: (pilot) => fitPilot(setting, pilot).residuals,
      workspace,
    });
  const loss = standIn?.loss ?? bind(observed);
  const outputs = loss.outputs?.length ?? 1;
  const slopes = loss.sharedSlopes ? features : features * outputs;
  const design =
    outputs === 1 ? base : new StackedDesign(base, features, outputs, loss.sharedSlopes === true);
  const weights = repeat(observed.weights, outputs);
  checkOffsetBlocks(given.offset, given.rows, outputs);
  const offset = observed.offset && repeat(observed.offset, design.rows / observed.offset.length);

  const units = new Units(
    standIn
      ? { ...scaling, anchors: scaling.anchors.map((anchor, j) => anchor + standIn.origin[j]) }
      : scaling,
    { features, outputs, slopes, reference: loss.reference },
    columnOptions,
    standIn ? [locations[0] + standIn.origin[features]] : locations,
  );
  const created = request.penalty.definition.create(request.penalty.parameters, {
    features,
    outputs,
    coefficientScale: () => loss.coefficientScale?.() ?? 1,
    data: { design, weights, slopes, factors: columnOptions.factors, groups },
  });
  const penalty = adaptPenalty(created, request.penalty.label, loss);
  const term: Term = { penalty, lambda: 0, ...units.standardize(design.norms, penalty) };
  if (request.penalty.spec.name === 'none') term.factors.fill(0);
  const bounded =
    settings.lower !== undefined || settings.upper !== undefined || typeof loss.reference === 'number';
  if (bounded && penalty.kind === 'block' && !(penalty.tangent ? penalty.tangent.penalty : penalty).bounded) {
    throw new SparsefitError(
      'unsupported',
      `The ${request.penalty.label} couples coefficients, and takes no bounds. Leave out "lower" and "upper", and any reference class.`,
    );
  }

  const { label } = request.loss;
  const pullsIn =
    linearBeyond(loss) < Infinity && family.residualBased && !standIn && observed.responses === 1;
  const shared = {
    usualSize: pullsIn ? usualDistance(observed.y, locations[0]) : undefined,
    design,
    family,
    term,
    weights,
    features,
    outputs,
    slopes,
    start: settings.start && units.standardizePoint(readStart(settings.start, features, outputs), term),
    maxIterations: settings.maxIterations,
    workspace,
    predictor(point: Point): Float64Array {
      const predictor = new Float64Array(design.rows);
      writePredictor(design, offset, point, predictor);
      return predictor;
    },
  };
  function assemble(loss: Loss, tolerance: number, rows = observed): Pick<Prepared, 'problem' | 'certifier'> {
    const objective =
      loss.kind === 'smooth'
        ? createObjective({ workspace, design, loss, weights, offset, label }, settings)
        : undefined;
    let found: { outliers: Outliers | undefined } | undefined;
    const problem: Problem = {
      ...shared,
      observed: rows,
      loss,
      tolerance,
      objective,
      origin: findOrigin(term, slopes, loss),
      lossValue: (point) =>
        loss.kind === 'smooth'
          ? (objective as SmoothObjective).value(point)
          : loss.value(problem.predictor(point)),
      outliers(): Outliers | undefined {
        found ??= { outliers: findOutliers(problem) };
        return found.outliers;
      },
      certify: (candidate, against) => certifier.certify(candidate, against),
      allowances: (point, against, columns, out) =>
        certifier.yardstick.allowances(point, against, columns, out),
      withLoss: (other, otherTolerance = tolerance) => assemble(other, otherTolerance, rows).problem,
    };
    const certifier = new Certifier(problem, settings.standardize);
    return { problem, certifier };
  }
  const { problem: stated, certifier } = assemble(loss, settings.tolerance);
  const problem = withPulledIn(stated, (rows) => assemble(bind(rows), settings.tolerance, rows).problem);
  return { problem, certifier, units, featureNames, details };
}
