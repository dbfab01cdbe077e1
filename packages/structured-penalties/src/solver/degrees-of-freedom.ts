import {
  type Accumulator,
  Cholesky,
  GramCache,
  type Point,
  type Problem,
  type Solution,
  SparsefitError,
} from '@sparsefit/core';
import { DEPENDENT_SQUARE } from '@sparsefit/core/numerics';
import { defaultDf } from './default-df';
import { findPieces } from './face-system';
import { faceDimension } from './prox-face';
import type { BlockTerm, UnitSet } from './unit-set';

const LARGEST_TRACE = 8000;
const accumulators = new WeakMap<Problem, Accumulator>();

/** The loss's curvature in each coordinate, at the point itself and not as the solver last saw it. */
function curvatureReader(problem: Problem, set: UnitSet, point: Point): (position: number) => number {
  const { loss, objective, design } = problem;
  if (!objective || (loss.kind === 'smooth' && loss.quadratic)) return (position) => set.diagonal[position];
  const accumulator = accumulators.get(problem) ?? design.createAccumulator();
  accumulators.set(problem, accumulator);
  accumulator.reset(objective.curvature(point));
  return (position) => accumulator.square(set.columns[position]);
}

/** tr[(H + Q)⁻¹H] = order − tr[(H + Q)⁻¹Q] on these coordinates. It holds nothing of the fit's workspace. */
export function hatTrace(point: Point, columns: Int32Array): (problem: Problem) => number {
  return ({ workspace, design, objective, weights, term }) => {
    const count = columns.length;
    if (count > LARGEST_TRACE) {
      throw new SparsefitError(
        'too-large',
        `The df of this model is the trace of a matrix of order ${count}, above the limit of ${LARGEST_TRACE}. Choose λ by cross-validation.`,
      );
    }
    const { quadratic } = (term as BlockTerm).penalty;
    if (!quadratic) return count;
    const places = new Map(Array.from(columns, (column, place) => [column, place]));
    const addQ = (row: number, out: Float64Array): Float64Array => {
      const { indices, values } = quadratic(columns[row]);
      indices.forEach((j, s) => {
        const place = places.get(j) ?? Infinity;
        if (place < out.length) out[place] += values[s];
      });
      return out;
    };
    const gram = new GramCache(workspace, design);
    const factor = new Cholesky(workspace);
    const every = columns.map((_, k) => k);
    gram.reset(objective?.curvature(point) ?? weights);
    gram.append(columns);
    const write = (row: number, out: Float64Array): void => {
      gram.readRow(row, every, out);
      addQ(row, out);
    };
    factor.extend(count, write, DEPENDENT_SQUARE.reproduce);
    const column = new Float64Array(count);
    return every.reduce((df, row) => {
      factor.solve(addQ(row, column.fill(0)));
      return df - column[row];
    }, count);
  };
}

/**
 * With a smooth loss: the hat matrix's trace under a quadratic penalty, and otherwise what the penalty says of each
 * block. With a piecewise-linear loss, which has no curvature, the number of free variables.
 */
export function degreesOfFreedom(
  problem: Problem,
  set: UnitSet,
  term: BlockTerm,
  point: Point,
): Solution['df'] {
  const { penalty } = term;
  const { design, slopes, features, outputs, loss } = problem;
  const intercepts = Math.max(0, design.columns - slopes - (loss.reference === undefined ? 0 : 1));
  const pieces = findPieces(set, term, set.values).pieces.filter(
    ({ slot }) => set.columns[slot.first] < problem.slopes && !set.isZero(slot),
  );
  if (problem.objective && penalty.quadratic && term.lambda > 0) {
    const free = pieces.flatMap(({ slot, variables }) =>
      Array.from(set.cursor.units[slot.unit]).filter((_, k) => variables[k] >= 0),
    );
    const levels = Array.from(
      { length: intercepts },
      (_, k) => slopes + (loss.reference === k ? intercepts : k),
    );
    return hatTrace(point, Int32Array.from([...free, ...levels]));
  }
  const curvatureAt = curvatureReader(problem, set, point);
  const counts = new Int32Array(features);
  return pieces.reduce((df, { slot, face, variables }) => {
    const cursor = set.load(term, slot, set.values);
    const { members, values, penalty: acting } = cursor;
    cursor.linearize();
    const { convex } = cursor;
    // A face that was found from the prox holds the members whose ties it cannot express, though they do move.
    const free =
      convex && !penalty.face && !convex.face
        ? faceDimension(
            convex,
            values,
            slot.unit,
            (k) => values[k] > term.lower[members[k]] && values[k] < term.upper[members[k]],
          )
        : new Set(variables.filter((variable, k) => variable >= 0 && values[k] !== 0)).size;
    // Where only differences between outputs matter, a column that moves in all of them has one direction too many.
    const redundant = members.filter(
      (j, k) => loss.reference === 'centred' && values[k] !== 0 && ++counts[j % features] === outputs,
    ).length;
    const counted = Math.max(0, free - redundant);
    // A penalty with a flat face of its own and no `df` needs no curvatures.
    const flat = !penalty.df && (!convex || (penalty.face && !face.addHessianProduct));
    if (!problem.objective || !acting || flat || counted === 0) return df + counted;
    const curvatures = values.map((_, k) => curvatureAt(slot.first + k));
    const own =
      penalty.df?.(values, face, curvatures, slot.unit) ??
      convex?.df?.(values, face, curvatures, slot.unit) ??
      (convex ? defaultDf(convex, face, { values, curvatures, block: slot.unit, free }) : free);
    return df + Math.min(free, own) * (counted / free);
  }, intercepts);
}
