import type { BlockPenalty, ProximalPenalty, Term } from '../contracts/penalty';

const NOTHING = new Float64Array(0);

/** Room for the numbers of one unit. Units of one size share it. */
class Room {
  readonly values: Float64Array;
  readonly gradient: Float64Array;
  readonly lambdas: Float64Array;
  readonly slopes: Float64Array;
  readonly moved: Float64Array;
  readonly residual: Float64Array;
  readonly work: Float64Array;
  readonly bounds: { readonly lower: Float64Array; readonly upper: Float64Array };

  constructor(size: number) {
    const next = (): Float64Array => new Float64Array(size);
    this.values = next();
    this.gradient = next();
    this.lambdas = next();
    this.slopes = next();
    this.moved = next();
    this.residual = next();
    this.work = next();
    this.bounds = { lower: next(), upper: next() };
  }
}

/**
 * A block term, seen one unit at a time, with its factors and bounds applied. The units are the penalty's
 * blocks, and then each coordinate that is in none. Solvers and the certificate share it.
 */
export class BlockCursor {
  readonly units: readonly Int32Array[];
  /** The unit of each coordinate. */
  readonly owners: Int32Array;
  members: Int32Array = new Int32Array(0);
  /** For the caller to fill: the members' values, and the gradient of all that is smooth. */
  values: Float64Array = NOTHING;
  gradient: Float64Array = NOTHING;
  /** λ times each member's factor. */
  lambdas: Float64Array = NOTHING;
  /** Where `step` leads. */
  moved: Float64Array = NOTHING;
  /** The step in the units of the gradient: −gradient − residual is a subgradient of the term at `moved`. */
  residual: Float64Array = NOTHING;
  /** The penalty, unless it leaves this unit alone. */
  penalty: BlockPenalty | undefined;
  /** The convex penalty that `step` and `dualNormBound` last used, which is the tangent of a nonconvex one, and its λ values. */
  convex: ProximalPenalty | undefined;
  slopes: Float64Array = NOTHING;
  private readonly rooms: Room[] = [];
  private room = new Room(0);
  private unit = 0;
  private bounded = false;

  constructor(blocks: readonly Int32Array[], columns: number) {
    const units = [...blocks];
    this.owners = new Int32Array(columns).fill(-1);
    blocks.forEach((members, block) => {
      for (let k = 0; k < members.length; k++) this.owners[members[k]] = block;
    });
    for (let j = 0; j < columns; j++)
      if (this.owners[j] < 0) this.owners[j] = units.push(Int32Array.of(j)) - 1;
    this.units = units;
  }

  /** Turns to a unit of a term with the same blocks. */
  select(term: Term<BlockPenalty>, unit: number): void {
    const members = this.units[unit];
    if (members.length !== this.values.length) {
      this.rooms[members.length] ??= new Room(members.length);
      const room = this.rooms[members.length];
      this.room = room;
      this.values = room.values;
      this.gradient = room.gradient;
      this.lambdas = room.lambdas;
      this.moved = room.moved;
      this.residual = room.residual;
    }
    const { lambdas } = this.room;
    const { lower, upper } = this.room.bounds;
    const { lambda, factors, lower: floors, upper: ceilings } = term;
    let bounded = false;
    for (let k = 0; k < members.length; k++) {
      const j = members[k];
      const floor = floors[j];
      const ceiling = ceilings[j];
      lambdas[k] = lambda * factors[j];
      lower[k] = floor;
      upper[k] = ceiling;
      if (floor > -Infinity || ceiling < Infinity) bounded = true;
    }
    this.members = members;
    this.unit = unit;
    this.bounded = bounded;
    this.penalty = term.lambda > 0 && unit < term.penalty.blocks.length ? term.penalty : undefined;
  }

  /** The penalty at `values`, without its quadratic part. */
  value(): number {
    return this.penalty ? this.penalty.value(this.values, this.lambdas, this.unit) : 0;
  }

  /** Sets `convex` and `slopes` for the present values. */
  linearize(): void {
    const { penalty, lambdas } = this;
    this.slopes = lambdas;
    this.convex = penalty?.tangent ? penalty.tangent.penalty : penalty;
    if (!penalty) return;
    if (penalty.tangent) {
      this.slopes = this.room.slopes;
      penalty.tangent.lambdas(this.values, lambdas, this.unit, this.slopes);
    }
    for (let k = 0; k < lambdas.length; k++) if (this.slopes[k] > 0) return;
    this.convex = undefined;
  }

  /** One proximal gradient step from `values`, of length 1/curvature in the penalty's metric. */
  step(curvature: number): void {
    this.linearize();
    const { convex, values, gradient, moved, residual, unit } = this;
    const { work, bounds } = this.room;
    if (!convex) {
      for (let k = 0; k < values.length; k++) {
        const [lower, upper] = [bounds.lower[k], bounds.upper[k]];
        moved[k] = Math.min(Math.max(values[k] - gradient[k] / curvature, lower), upper);
        residual[k] =
          moved[k] === lower || moved[k] === upper ? curvature * (moved[k] - values[k]) : -gradient[k];
      }
      return;
    }
    convex.metric?.(values, unit, work);
    const image = convex.metric ? work : values;
    for (let k = 0; k < values.length; k++) work[k] = curvature * image[k] - gradient[k];
    convex.prox(work, curvature, this.slopes, unit, moved, this.bounded ? bounds : undefined);
    const change = convex.metric ? work : residual;
    for (let k = 0; k < values.length; k++) change[k] = curvature * (moved[k] - values[k]);
    convex.metric?.(work, unit, residual);
  }

  /**
   * For a unit at 0 whose gradient is known to within error·norms[j] in each entry: an upper bound on its dual norm.
   * The unit stays at 0 if this is at most 1. It sets `values` to 0.
   */
  dualNormBound(error: number, norms: Float64Array): number {
    const { members, values, gradient } = this;
    const { work, bounds } = this.room;
    let pinned = this.bounded;
    for (let k = 0; k < members.length; k++) {
      values[k] = 0;
      work[k] = error * norms[members[k]];
    }
    for (let k = 0; this.bounded && k < members.length; k++) {
      if (bounds.lower[k] > 0 || bounds.upper[k] < 0) return Infinity;
      if (bounds.lower[k] < bounds.upper[k]) pinned = false;
    }
    if (pinned) return 0;
    this.linearize();
    return (
      this.convex?.dualNorm?.(gradient, this.slopes, this.unit, error > 0 ? work : undefined) ?? Infinity
    );
  }

  /** Another name for `dualNormBound`. */
  pull(error: number, norms: Float64Array): number {
    return this.dualNormBound(error, norms);
  }
}
