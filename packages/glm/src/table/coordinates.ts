import {
  Cholesky,
  type ColumnFacts,
  GramCache,
  type MultiOutputModel,
  type Problem,
  type RowOperator,
} from '@sparsefit/core';
import { DEPENDENT_SQUARE } from '@sparsefit/core/numerics';

/** A coefficient of the table, as a combination of the problem's standardized coordinates. */
export interface Coefficient {
  /** The column of x, or nothing for an intercept. */
  readonly feature: number | undefined;
  /** The label of its output, where it belongs to one of several. */
  readonly output: string | undefined;
  readonly estimate: number;
  /** One multiple for each of the free coordinates. */
  readonly combination: Float64Array;
}

/** The output against which the others are measured, if only their differences matter. */
function referenceOutput({ loss }: Problem): number | undefined {
  return loss.reference === 'centred' ? 0 : loss.reference;
}

function outputOf({ slopes, features }: Problem, coordinate: number): number {
  return coordinate < slopes ? Math.floor(coordinate / features) : coordinate - slopes;
}

/** The coordinates that are estimated, with the intercepts first so that a constant column is the one to be aliased. */
export function freeCoordinates(problem: Problem, aliased: ReadonlySet<number>): Int32Array {
  const { design, slopes, features } = problem;
  const reference = referenceOutput(problem);
  return Int32Array.from({ length: design.columns }, (_, k) => (k + slopes) % design.columns).filter(
    (j) => outputOf(problem, j) !== reference && !(j < slopes && aliased.has(j % features)),
  );
}

/** The Cholesky factor of a Hessian on some coordinates, without those that depend on earlier ones. */
export function factorHessian(
  { workspace, design }: Problem,
  coordinates: Int32Array,
  diagonal: Float64Array,
  operator: RowOperator | undefined,
): { factor: Cholesky; dependent: number[] } {
  const gram = new GramCache(workspace, design);
  gram.reset(diagonal, operator);
  gram.append(coordinates);
  // A column that is constant within every risk set leaves only the rounding of its size under the diagonal.
  const bound = operator && new GramCache(workspace, design);
  bound?.reset(diagonal);
  bound?.append(coordinates);
  const factor = new Cholesky(workspace);
  const kept: number[] = [];
  const dependent: number[] = [];
  coordinates.forEach((coordinate, position) => {
    const row = Float64Array.from([...kept, position], (other) => gram.entry(position, other));
    const own = row[kept.length];
    const least = DEPENDENT_SQUARE.invert * (bound ? Math.max(1, bound.entry(position, position) / own) : 1);
    if (own > 0 && least < 1 && factor.append(row, least)) kept.push(position);
    else dependent.push(coordinate);
  });
  return { factor, dependent };
}

/** The coefficients in the user's units: by output, with each intercept before its slopes. */
export function listCoefficients(
  problem: Problem,
  { scales, centres }: ColumnFacts,
  free: Int32Array,
  { outputs }: MultiOutputModel,
): Coefficient[] {
  const { slopes, features, loss } = problem;
  const reference = referenceOutput(problem);
  const baseline = reference === undefined ? undefined : outputs[reference];
  const listed = Array.from(free, (coordinate, position) => {
    const output = outputOf(problem, coordinate);
    const { label, intercept, coefficients } = outputs[output];
    const feature = coordinate < slopes ? coordinate % features : undefined;
    const combination = new Float64Array(free.length);
    if (feature === undefined) {
      free.forEach((j, k) => {
        if (j < slopes && (loss.sharedSlopes || outputOf(problem, j) === output))
          combination[k] = -centres[j % features] / scales[j % features];
      });
    }
    combination[position] = feature === undefined ? 1 : 1 / scales[feature];
    const shared = outputs.length === 1 || (loss.sharedSlopes && feature !== undefined);
    return {
      place: loss.sharedSlopes ? 0 : output,
      feature,
      output: shared ? undefined : label,
      estimate:
        feature === undefined
          ? intercept - (baseline?.intercept ?? 0)
          : coefficients[feature] - (baseline?.coefficients[feature] ?? 0),
      combination,
    };
  });
  return listed.sort((a, b) => a.place - b.place);
}
