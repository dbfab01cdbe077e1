import { conjugateGradients, type LinearSystem } from '@sparsefit/coord-descent/newton';
import { Cholesky, type Problem } from '@sparsefit/core';
import { DEPENDENT_SQUARE, dot } from '@sparsefit/core/numerics';
import { BlockJacobi } from './block-jacobi';
import { descendChain } from './chain-step';
import { FaceSystem } from './face-system';
import type { QuadraticModel } from './model';

/** The largest order of a matrix that is factored. It then takes 36 MB. */
const LARGEST_MATRIX = 3000;
/** Up to this order, factoring is cheaper than iterating. */
const SMALL_SYSTEM = 32;
/** Added to the diagonal, as a share of it. Along a flat direction the step is then long, and ends at an edge. */
const RIDGE = DEPENDENT_SQUARE.invert;
const MAX_STEPS = 40;
const MAX_SMOOTH_STEPS = 8;

/** Newton steps on the faces that the sweeps have found. They finish what sweeps would crawl through. */
export class FaceNewton {
  private readonly factor: Cholesky;
  private readonly small: Cholesky;
  /** The row of the factor that each coordinate led when it was built. An old factor still preconditions. */
  private rowOf = new Map<number, number>();

  constructor({ workspace }: Problem) {
    this.factor = new Cholesky(workspace);
    this.small = new Cholesky(workspace);
  }

  /** Goes on until the model is least on its faces. Each edge that stops a step leaves a smaller face. */
  descend(model: QuadraticModel): void {
    if (descendChain(model, this.small, RIDGE, LARGEST_MATRIX)) return;
    for (let steps = 0, smooth = 0; steps < MAX_STEPS && smooth < MAX_SMOOTH_STEPS; steps++) {
      const system = new FaceSystem(model);
      const excess = system.excess(system.downhill);
      if (!(excess > 0.5)) return;
      let direction = this.solve(model, system, excess);
      if (!direction) {
        system.concave = false;
        direction = this.solve(model, system, excess);
      }
      const end = direction && search(model, system, direction);
      if (end !== 'edge' && end !== 'inside') return;
      if (end === 'inside') smooth++;
    }
  }

  /** Nothing, when the penalty's concavity leaves the Hessian indefinite. */
  private solve(model: QuadraticModel, system: FaceSystem, excess: number): Float64Array | undefined {
    const { count, positions, owners } = system;
    const leaders = new Int32Array(count);
    for (let k = owners.length - 1; k >= 0; k--) leaders[owners[k]] = model.set.columns[positions[k]];
    const factorable = positions.length <= LARGEST_MATRIX;
    if (count > SMALL_SYSTEM || !factorable) {
      const curved = system.pieces.some(({ face }) => face.addHessianProduct);
      const goal = Math.max(0.25, (curved ? 1e-3 : 1e-6) * excess);
      const { direction, outcome } = this.iterate(system, leaders, goal, factorable ? 8 + count / 8 : 500);
      if (outcome === 'indefinite' && system.concave) return undefined;
      if (outcome === 'done' || !factorable) return direction;
    }
    const read = system.rows();
    const write = (row: number, out: Float64Array): void => {
      read(row, out);
      out[row] = out[row] * (1 + RIDGE) || 1;
    };
    this.factor.clear();
    this.rowOf = new Map();
    if (this.factor.extend(count, write, RIDGE / 100) > 0 && system.concave) return undefined;
    for (let row = 0; row < count; row++) this.rowOf.set(leaders[row], row);
    const direction = system.downhill.slice();
    this.factor.solve(direction);
    return direction;
  }

  /** Conjugate gradients, preconditioned by the old factor on the variables that it knows and by blocks elsewhere. */
  private iterate(
    system: FaceSystem,
    leaders: Int32Array,
    goal: number,
    budget: number,
  ): { direction: Float64Array; outcome: 'done' | 'indefinite' | 'unfinished' } {
    const { count } = system;
    const rows = leaders.map((column) => this.rowOf.get(column) ?? -1);
    if (rows.reduce((known, row) => known + (row < 0 ? 0 : 1), 0) < 0.8 * Math.max(count, this.factor.size))
      rows.fill(-1);
    const known = new Float64Array(rows.some((row) => row >= 0) ? this.factor.size : 0);
    const jacobi = rows.includes(-1) ? new BlockJacobi(system, this.small) : undefined;
    const direction = new Float64Array(count);
    const equations: LinearSystem = {
      multiply: (vector, out) => system.multiply(vector, out),
      precondition: (vector): void => {
        if (known.length > 0) {
          known.fill(0);
          for (let v = 0; v < count; v++) if (rows[v] >= 0) known[rows[v]] = vector[v];
          this.factor.solve(known);
        }
        for (let v = 0; v < count; v++) if (rows[v] >= 0) vector[v] = 0;
        jacobi?.apply(vector);
        for (let v = 0; v < count; v++) if (rows[v] >= 0) vector[v] = known[rows[v]];
      },
      done: (worst) => worst <= goal,
    };
    const outcome = conjugateGradients(equations, system.downhill.slice(), system.targets, direction, budget);
    return { direction, outcome };
  }
}

/** The multiple of a direction at which it meets the first edge or bound. */
function firstEdge(
  { set, term, values }: QuadraticModel,
  system: FaceSystem,
  direction: Float64Array,
): number {
  let reach = Infinity;
  for (const piece of system.pieces)
    reach = Math.min(reach, piece.face.reach(system.members(piece, direction)));
  system.positions.forEach((position, k) => {
    const rate = system.rates[k] * direction[system.owners[k]];
    const bound = (rate > 0 ? term.upper : term.lower)[set.columns[position]];
    if (rate !== 0) reach = Math.min(reach, (bound - values[position]) / rate);
  });
  return reach;
}

/** Moves along the direction, clipped at the edges, as far as lowers the model. Says where it ended. */
function search(
  model: QuadraticModel,
  system: FaceSystem,
  direction: Float64Array,
): 'inside' | 'edge' | 'shortened' | undefined {
  const { set, term, values } = model;
  const { positions, pieces } = system;
  const trial = values.slice();
  const change = new Float64Array(positions.length);
  const image = new Float64Array(positions.length);
  const before = pieces.reduce((sum, { slot }) => sum + set.load(term, slot, values).value(), 0);
  const accept = (share: number): boolean => {
    let after = 0;
    for (const piece of pieces) {
      const { first, size } = piece.slot;
      const cursor = set.load(term, piece.slot, values);
      const rates = system.members(piece, direction);
      const moved = cursor.values;
      for (let k = 0; k < size; k++) moved[k] += share * rates[k];
      piece.face.clip(moved);
      for (let k = 0; k < size; k++) {
        const j = cursor.members[k];
        moved[k] =
          piece.variables[k] < 0
            ? values[first + k]
            : Math.min(Math.max(moved[k], term.lower[j]), term.upper[j]);
        trial[first + k] = moved[k];
      }
      after += cursor.value();
    }
    for (let k = 0; k < positions.length; k++) change[k] = trial[positions[k]] - values[positions[k]];
    model.multiply(positions, change, image);
    const rise = dot(change, system.gradient) + 0.5 * dot(change, image) + (after - before);
    if (!(rise <= 8 * Number.EPSILON * before)) return false;
    for (const position of positions) model.setValue(position, trial[position]);
    model.settle();
    return true;
  };

  const reach = firstEdge(model, system, direction);
  if (reach >= 1 && accept(1)) return 'inside';
  for (const share of [1, 0.5, 0.2]) if (share > reach && accept(share)) return 'edge';
  // A little past the edge, so that clipping lands exactly on it.
  if (reach < 1 && accept(reach * (1 + 1e-9))) return 'edge';
  for (let share = 0.5 * Math.min(1, reach), tries = 0; tries < 12; share *= 0.3, tries++)
    if (accept(share)) return 'shortened';
  return undefined;
}
