import {
  type Data,
  denseValues,
  type Engine,
  type GroupLabel,
  type Problem,
  parameter,
  QR,
  readOptions,
  type Schema,
  SparsefitError,
  type TermEstimate,
  termAt,
  withWorkspace,
} from '@sparsefit/core';
import { dot, maxAbs } from '@sparsefit/core/numerics';
import { normalQuantile } from '../tails';
import { type Column, indexOf, isColumn, normalTerm, weightWarnings } from './terms';

export interface DoubleSelectionOptions {
  /** The column whose effect is wanted, by its index from 0 or by its name. The others are the controls. */
  readonly column: Column;
  /** A label for each row. Rows with the same label may have correlated noise. */
  readonly rowGroups?: ArrayLike<GroupLabel>;
  /** The coverage of the interval. Default 0.95. */
  readonly level?: number;
  /** Default true. */
  readonly intercept?: boolean;
}

export interface DoubleSelection extends Required<TermEstimate> {
  /** The names of the controls that either lasso chose. */
  readonly controls: readonly string[];
  readonly warnings: readonly string[];
}

const schema: Schema<DoubleSelectionOptions & { level: number }> = {
  column: parameter.custom({
    description: 'whose effect is wanted',
    expected: 'a column name, or an index from 0',
    accepts: isColumn,
  }),
  rowGroups: parameter.custom({
    description: 'the cluster of each row',
    optional: true,
    expected: 'a list of strings or finite numbers',
    accepts: (value) =>
      typeof value === 'object' &&
      value !== null &&
      Array.from(value as unknown[]).every((label) => typeof label === 'string' || Number.isFinite(label)),
  }),
  level: parameter.level(),
  intercept: parameter.boolean({ description: 'fit an intercept', default: true }),
};

/** The plug-in λ is c·Φ⁻¹(1 − γ/2p)/√n, with γ = 0.1/ln n (Belloni, Chernozhukov and Hansen 2014). */
const MARGIN = 1.1;
const SIGNIFICANCE = 0.1;
/** The first residuals are those on this many of the most correlated columns. */
const FIRST_COLUMNS = 5;
/** The selection settles within a few rounds, or else alternates between sets that serve equally. */
const MAX_ROUNDS = 15;
/** A column is explained when less than this share of its norm is left. */
const EXPLAINED = 1e-6;
/** With fewer clusters than this, the normal interval is too short. */
const MIN_CLUSTERS = 20;

function readColumn({ design }: Problem, column: number): Float64Array {
  const values = new Float64Array(design.rows);
  design.readColumn(column, values);
  return values;
}

/** The residuals of weighted least squares on the intercept and some columns, and the rank of those. */
function residualsOn(problem: Problem, columns: readonly number[], responses: readonly Float64Array[]) {
  const { design, weights, features } = problem;
  const roots = weights.map(Math.sqrt);
  const weigh = (values: Float64Array): Float64Array => values.map((value, i) => value * roots[i]);
  return withWorkspace(problem.workspace.kind, (workspace) => {
    const qr = new QR(workspace, design.rows);
    for (const j of design.columns > features ? [features, ...columns] : columns)
      qr.append(weigh(readColumn(problem, j)));
    const residuals = responses.map(weigh);
    for (const residual of residuals) qr.project(residual);
    return {
      rank: qr.size,
      residuals: residuals.map((residual) => residual.map((value, i) => value / roots[i])),
    };
  });
}

/** The controls that a lasso of the response chooses, with a penalty that follows each column's own noise. */
function select(engine: Engine, problem: Problem, target: number, warnings: Set<string>): number[] {
  const { design, observed, weights, features } = problem;
  const controls = Int32Array.from({ length: features }, (_, j) => j).filter((j) => j !== target);
  const [centred] = residualsOn(problem, [], [observed.y]).residuals;
  if (controls.length === 0 || maxAbs(centred) <= Number.EPSILON * maxAbs(observed.y)) return [];
  const solver = engine.solver(problem);
  const rows = Math.max(observed.totalWeight, Math.E);
  const tail = SIGNIFICANCE / Math.log(rows) / (2 * controls.length);
  const lambda = (MARGIN * normalQuantile(Math.log(tail))) / Math.sqrt(rows);
  const [lower, upper] = [problem.term.lower.slice(), problem.term.upper.slice()];
  lower[target] = upper[target] = 0;

  const products = new Float64Array(controls.length);
  design.products(
    centred.map((value, i) => weights[i] * value),
    controls,
    products,
  );
  let chosen = [...controls.keys()]
    .sort((a, b) => Math.abs(products[b]) - Math.abs(products[a]))
    .slice(0, Math.min(FIRST_COLUMNS, Math.floor(observed.rows / 4)))
    .map((k) => controls[k]);
  const squares = design.createAccumulator();
  // Where the controls fit exactly, this keeps the penalty above rounding.
  const least = EXPLAINED * maxAbs(centred);
  for (let round = 0, point = problem.origin; round < MAX_ROUNDS; round++) {
    const [residual] = residualsOn(problem, chosen, [centred]).residuals;
    squares.reset(residual.map((value, i) => weights[i] * value * value));
    const factors = lower.map((_, j) =>
      j < features ? Math.max(least, Math.sqrt(Math.max(0, squares.square(j)))) : 0,
    );
    const unit = maxAbs(factors);
    const term = termAt(
      { ...problem.term, factors: factors.map((factor) => factor / unit), lower, upper },
      lambda * unit,
    );
    ({ point } = solver.solve(term, point));
    if (problem.certify({ point }, term).error > problem.tolerance)
      warnings.add('A lasso that selects the controls missed the tolerance, so they may be the wrong ones.');
    const beta = denseValues(point, design.columns);
    const before = chosen.join();
    chosen = Array.from(controls).filter((j) => beta[j] !== 0);
    if (chosen.join() === before) break;
  }
  return chosen;
}

/** Σ(Σ wve)² over the clusters, where weights sum to 1. Without clusters each repeat of a row is its own. */
function scoreVariance(
  { observed }: Problem,
  scores: Float64Array,
  labels: ArrayLike<GroupLabel> | undefined,
) {
  const { weights, totalWeight, sourceRows } = observed;
  if (!labels)
    return {
      variance:
        dot(
          weights,
          scores.map((score) => score * score),
        ) / totalWeight,
      clusters: Infinity,
    };
  const sums = new Map<GroupLabel, number>();
  scores.forEach((score, i) => {
    const label = labels[sourceRows?.[i] ?? i];
    sums.set(label, (sums.get(label) ?? 0) + weights[i] * score);
  });
  return { variance: [...sums.values()].reduce((total, sum) => total + sum * sum, 0), clusters: sums.size };
}

/**
 * The effect of one column on y, given many controls (Belloni, Chernozhukov and Hansen 2014). One lasso finds the controls
 * that predict y, and one those that predict the column. Least squares on both sets gives the estimate.
 *
 *     const { estimate, lower, upper, controls } = doubleSelection(engine, data, { column: 'treated' });
 *
 * Throws `invalid-data` when the controls explain the column, or leave too few rows.
 */
export function doubleSelection(
  engine: Engine,
  data: Data,
  options: DoubleSelectionOptions,
): DoubleSelection {
  const { column, rowGroups, level, intercept } = readOptions(schema, options, 'doubleSelection');
  return engine.withProblem(data, { intercept }, (problem, facts) => {
    const { observed, weights, features } = problem;
    const given = data.weights?.length ?? observed.rows;
    if (rowGroups && rowGroups.length !== given)
      throw new SparsefitError(
        'invalid-option',
        `"rowGroups" has ${rowGroups.length} labels, but x has ${given} rows. Give one for each.`,
        { option: 'rowGroups' },
      );
    const names = facts.names ?? Array.from({ length: features }, (_, j) => `x${j}`);
    const target = indexOf(column, names, 'column');
    const treatment = readColumn(problem, target);
    const warnings = new Set(weightWarnings(observed));
    const y = new Float64Array(given);
    treatment.forEach((value, i) => {
      y[observed.sourceRows?.[i] ?? i] = value;
    });
    const both = [
      ...select(engine, problem, target, warnings),
      ...engine.withProblem({ x: data.x, y, weights: data.weights }, { intercept }, (other) =>
        select(engine, other, target, warnings),
      ),
    ];
    const controls = [...new Set(both)].sort((a, b) => a - b);

    const { rank, residuals } = residualsOn(problem, controls, [observed.y, treatment]);
    const [u, v] = residuals;
    const weighted = v.map((value, i) => weights[i] * value);
    const spread = dot(weighted, v);
    if (!(spread > EXPLAINED ** 2))
      throw new SparsefitError(
        'invalid-data',
        `"${names[target]}" is constant, or the controls explain it wholly, so it has no effect of its own. Leave out the controls that repeat it.`,
        { column: target },
      );
    const left = Math.min(observed.rows, observed.totalWeight) - rank - 1;
    if (!(left > rank / 2))
      throw new SparsefitError(
        'invalid-data',
        `${controls.length} controls were selected, which leaves too few of the rows to measure the noise. Use more rows, and weights with a mean of 1 or more.`,
      );
    const slope = dot(weighted, u) / spread;
    const { variance, clusters } = scoreVariance(
      problem,
      v.map((value, i) => value * (u[i] - slope * value)),
      rowGroups,
    );
    if (clusters < 2)
      throw new SparsefitError(
        'invalid-option',
        '"rowGroups" puts all rows in one cluster. Give two or more.',
        { option: 'rowGroups' },
      );
    if (clusters < MIN_CLUSTERS)
      warnings.add(`With only ${clusters} clusters the interval covers too seldom.`);
    const inflation = observed.totalWeight / (observed.totalWeight - rank);
    const scale = facts.scales[target];
    return {
      ...normalTerm(names[target], slope / scale, (inflation * variance) / (spread * scale) ** 2, level),
      controls: controls.map((j) => names[j]),
      warnings: [...warnings],
    };
  });
}
