import { indicesOf, zeros } from '@sparsefit/coord-descent/newton';
import type { Cholesky } from '@sparsefit/core';
import type { QuadraticModel } from './model';

/** The members that move, in the order of their variables. */
export function byVariable(variables: Int32Array): number[] {
  const members: number[] = [];
  for (let k = 0; k < variables.length; k++) {
    if (variables[k] < 0) continue;
    let place = members.length;
    for (; place > 0 && variables[members[place - 1]] > variables[k]; place--)
      members[place] = members[place - 1];
    members[place] = k;
  }
  return members;
}

/** The variables of one chain, and after them the coordinates that have no penalty. */
interface Chain {
  /** How many variables are in the chain. */
  readonly links: number;
  /** The positions that move, the variable of each, which never falls, and how far each moves per unit of it. */
  readonly positions: number[];
  readonly owners: number[];
  readonly rates: number[];
  /** Each variable's value, and minus the objective's gradient in it. */
  readonly values: number[];
  readonly downhill: number[];
}

/** Nothing, unless the penalty is one block whose face is a chain, and there are no bounds. */
function findChain(model: QuadraticModel): Chain | undefined {
  const { set, term } = model;
  const { penalty, lower, upper } = term;
  const slot = penalty.blocks.length === 1 && term.lambda > 0 && set.slots.find(({ unit }) => unit === 0);
  if (!slot || set.isZero(slot, model.values) || penalty.tangent || !penalty.face || penalty.tiesNeighbours)
    return undefined;
  const { values, lambdas } = set.load(term, slot, model.values);
  const face = penalty.face(values, lambdas, 0);
  if (!face.chain) return undefined;
  const chain: Chain = { links: 0, positions: [], owners: [], rates: [], values: [], downhill: [] };
  const add = (position: number, owner: number, rate: number, slope: number): void => {
    chain.positions.push(position);
    chain.owners.push(owner);
    chain.rates.push(rate);
    chain.values[owner] = model.values[position] / rate;
    chain.downhill[owner] = (chain.downhill[owner] ?? 0) - rate * (model.gradient(position) + slope);
  };
  for (const k of byVariable(face.variables))
    add(slot.first + k, face.variables[k], face.rates?.[k] ?? 1, face.gradient[k]);
  const links = chain.values.length;
  for (const { first, unit } of set.slots)
    if (unit > 0 && lower[set.columns[first]] < upper[set.columns[first]])
      add(first, chain.values.length, 1, 0);
  const bounded = (position: number): boolean =>
    lower[set.columns[position]] > -Infinity || upper[set.columns[position]] < Infinity;
  return chain.positions.some(bounded) ? undefined : { ...chain, links };
}

/** The lower triangle of the Hessian in the gaps between neighbouring variables. Gap k moves the variables up to k. */
function gapHessian(model: QuadraticModel, { positions, owners, rates, values, links }: Chain): Float64Array {
  const count = values.length;
  const matrix = zeros(count * count);
  const read = model.submatrix(indicesOf(positions));
  const line = zeros(positions.length);
  for (let member = 0; member < positions.length; member++) {
    read(member, line.subarray(0, member + 1));
    const [row, rate] = [owners[member] * count, rates[member]];
    line[member] /= 2;
    for (let k = 0; k <= member; k++) matrix[row + owners[k]] += rate * rates[k] * line[k];
  }
  for (let row = 0; row < count; row++) {
    const start = row * count;
    // So far the diagonal holds half of its value. With Sᵣₖ the sum over rows ≤ r and columns ≤ k, row r adds to Sᵣ₋₁.
    matrix[start + row] *= 2;
    const last = Math.min(row, links);
    for (let k = 1; k < last; k++) matrix[start + k] += matrix[start + k - 1];
    if (row === 0 || row >= links) continue;
    matrix[start + row] += 2 * matrix[start + row - 1] + matrix[start - count + row - 1];
    for (let k = 0; k < row; k++) matrix[start + k] += matrix[start - count + k];
  }
  return matrix;
}

/**
 * Minimizes the model on a chain, and says whether there was one. In the gaps this is least squares with gaps ≥ 0, so a
 * gap that closes only drops a row from the factor, where a general face would be found and factored anew.
 */
export function descendChain(
  model: QuadraticModel,
  factor: Cholesky,
  ridge: number,
  maxOrder: number,
): boolean {
  const chain = findChain(model);
  if (!chain || chain.positions.length > maxOrder) return false;
  const { links, positions, owners, rates, values, downhill } = chain;
  const count = values.length;
  const matrix = gapHessian(model, chain);
  const write = (row: number, out: Float64Array): void => {
    for (let k = 0; k <= row; k++) out[k] = matrix[row * count + k];
    out[row] = out[row] * (1 + ridge) || 1;
  };
  factor.clear();
  factor.extend(count, write, ridge / 100);
  for (let k = 1; k < links; k++) downhill[k] += downhill[k - 1];
  const gaps = values.map((value, k) => (k + 1 < links ? value - values[k + 1] : value));
  const open = gaps.map((_, k) => k);
  const direction = zeros(count);
  // A step of the share t leaves the share 1 − t of the gradient in every open gap.
  for (let left = 1; open.length > 0; ) {
    for (let row = 0; row < open.length; row++) direction[row] = left * downhill[open[row]];
    factor.solve(direction);
    let [share, closing] = [1, -1];
    for (let row = 0; row < open.length && open[row] < links; row++)
      if (gaps[open[row]] + share * direction[row] < 0)
        [share, closing] = [-gaps[open[row]] / direction[row], row];
    for (let row = 0; row < open.length; row++) gaps[open[row]] += share * direction[row];
    if (closing < 0) break;
    gaps[open[closing]] = 0;
    open.splice(closing, 1);
    factor.remove(closing);
    left *= 1 - share;
  }
  if (!gaps.every(Number.isFinite)) return false;
  for (let k = links - 1; k >= 0; k--) gaps[k] = Math.max(0, gaps[k]) + (k + 1 < links ? gaps[k + 1] : 0);
  for (let k = 0; k < positions.length; k++) model.setValue(positions[k], rates[k] * gaps[owners[k]] || 0);
  model.settle();
  return true;
}
