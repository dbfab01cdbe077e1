import type { Certifier } from '../certificate/certifier';
import type { Data, Observations } from '../contracts/data';
import type { Design } from '../contracts/design';
import type { Engine, Family, LossContext, LossDefinition, StandIn } from '../contracts/engine';
import type { Loss } from '../contracts/loss';
import type { PenaltyDefinition, Term } from '../contracts/penalty';
import type { Problem } from '../contracts/problem';
import type { PathDetails } from '../contracts/results';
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
import { upperMedian } from '../numerics/quantiles';
import { adaptPenalty, checkFactors } from '../penalties/adapt';
import type { Resolved } from '../specs/definition';
import { assemble, type ProblemParts } from './assemble';
import { linearBeyond, usualDistance, withWinsorized } from './far-responses';
import { estimateNoiseScale, fitPilot, residualsOf } from './noise-scale';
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

/** The columns of x, for stating a problem again in others. */
export interface Columns {
  /** The design of one output. */
  readonly base: Design;
  readonly centred: boolean;
  readonly standardized: boolean;
  /** A column as the user gave it, in the rows that are fitted. */
  readColumn(column: number): Float64Array;
  /** A problem's loss and term on another design of one output. */
  restate(problem: Problem, base: Design): Problem;
}

export interface Prepared {
  readonly problem: Problem;
  readonly certifier: Certifier;
  readonly units: Units;
  readonly details: PathDetails;
  readonly featureNames: readonly string[] | undefined;
  readonly columns: Columns;
  /** The most iterations that a solver has reported for one λ. */
  readonly effort: { iterations?: number };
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
    const location = centre ? upperMedian(sample.sort()) : 0;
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
  const storage = engine.plugins.find((plugin) => plugin.storage)?.storage;
  const sparse = x.sparse ?? storage?.compress(x, workspace);
  const held: Design = sparse
    ? new SparseDesign(workspace, given.rows, standardizeSparse(workspace, sparse, given, scaling), intercept)
    : new DenseDesign(workspace, x, given, scaling, intercept);
  const base = storage?.wrap(held, workspace) ?? held;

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
      unpenalized: request.penalty.definition.unpenalized,
      responseScale,
      noiseScale,
      residuals: (model) => residualsOf(setting, model),
      pilotResiduals: (pilot) => fitPilot(setting, pilot).residuals,
      workspace,
    });
  const loss = standIn?.loss ?? bind(observed);
  const outputs = loss.outputs?.length ?? 1;
  const slopes = loss.sharedSlopes ? features : features * outputs;
  const stack = (single: Design): Design =>
    outputs === 1 ? single : new StackedDesign(single, features, outputs, loss.sharedSlopes === true);
  const design = stack(base);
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
    kernels: workspace.kind,
    coefficientScale: () => loss.coefficientScale?.() ?? 1,
    data: { design, weights, slopes, factors: columnOptions.factors, groups },
  });
  const penalty = adaptPenalty(created, request.penalty.label, loss);
  const term: Term = { penalty, lambda: 0, ...units.standardize(design.norms, penalty) };
  if (request.penalty.definition.unpenalized) term.factors.fill(0);
  if (penalty.kind === 'block') checkFactors(penalty, term.factors, request.penalty.label);
  const bounded =
    settings.lower !== undefined || settings.upper !== undefined || typeof loss.reference === 'number';
  if (bounded && penalty.kind === 'block' && !(penalty.tangent ? penalty.tangent.penalty : penalty).bounded) {
    throw new SparsefitError(
      'unsupported',
      `The ${request.penalty.label} couples coefficients, and takes no bounds. Leave out "lower" and "upper", and any reference class.`,
      { option: 'lower' },
    );
  }

  const pullsIn =
    linearBeyond(loss) < Infinity && family.residualBased && !standIn && observed.responses === 1;
  const { lambda, nLambda } = settings;
  const effort: Prepared['effort'] = {};
  const parts: ProblemParts = {
    usualSize: pullsIn ? usualDistance(observed.y, locations[0]) : undefined,
    observed,
    design,
    family,
    loss,
    term,
    weights,
    offset,
    features,
    outputs,
    slopes,
    start: settings.start && units.standardizePoint(readStart(settings.start, features, outputs), term),
    tolerance: settings.tolerance,
    maxIterations: settings.maxIterations,
    reportIterations(spent): void {
      effort.iterations = Math.max(effort.iterations ?? 0, spent);
    },
    workspace,
    label: request.loss.label,
    standardized: settings.standardize,
    // Even a single λ is approached through about a dozen warm starts.
    steps: Math.max(12, lambda === undefined ? nLambda : isVector(lambda) ? lambda.length : 1),
  };
  const complete = (from: ProblemParts): Pick<Prepared, 'problem' | 'certifier'> => {
    const { problem, certifier } = assemble(from);
    const near = (rows: Observations): Problem =>
      assemble({ ...from, loss: bind(rows), observed: rows }).problem;
    return { problem: from.loss === loss ? withWinsorized(problem, near) : problem, certifier };
  };
  const columns: Columns = {
    base,
    centred: centre,
    standardized: settings.standardize,
    readColumn(column): Float64Array {
      const values = new Float64Array(x.rows);
      x.read(column, 1, values, x.rows);
      return given.sourceRows ? Float64Array.from(given.sourceRows, (row) => values[row]) : values;
    },
    restate: ({ loss, term }, other) =>
      complete({ ...parts, loss, term, design: stack(other), start: undefined, standardized: false }).problem,
  };
  return { ...complete(parts), units, featureNames, details, columns, effort };
}
