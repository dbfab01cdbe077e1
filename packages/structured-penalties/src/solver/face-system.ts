import type { RowReader } from '@sparsefit/coord-descent/newton';
import type { BlockCursor } from '@sparsefit/core';
import type { Face } from '../penalties/structure';
import { byVariable } from './chain-step';
import type { QuadraticModel } from './model';
import { faceFromProx } from './prox-face';
import type { BlockTerm, Slot, UnitSet } from './unit-set';

/** A unit that is not at a corner in every direction. */
export interface Piece {
  readonly slot: Slot;
  readonly face: Face;
  /** Each member's variable, counted over all pieces, or −1. */
  readonly variables: Int32Array;
}

function openFace(size: number): Face {
  return {
    variables: new Int32Array(size).map((_, k) => k),
    gradient: new Float64Array(size),
    reach: () => Infinity,
    clip: () => undefined,
  };
}

/** The penalty's own face, or else that of its convex tangent, stated or found from the prox. */
function faceAt(
  { penalty, convex, values, lambdas, slopes }: BlockCursor,
  { unit, size }: Slot,
): Face | undefined {
  if (!convex) return openFace(size);
  return (
    penalty?.face?.(values, lambdas, unit) ??
    convex.face?.(values, slopes, unit) ??
    faceFromProx(convex, values, slopes, unit)
  );
}

/** The faces at these values. A variable with a member at a bound is held. Those of one piece are consecutive. */
export function findPieces(
  set: UnitSet,
  term: BlockTerm,
  values: Float64Array,
): { pieces: Piece[]; count: number } {
  const pieces: Piece[] = [];
  let count = 0;
  for (const slot of set.slots) {
    const cursor = set.load(term, slot, values);
    const { members } = cursor;
    cursor.linearize();
    if (cursor.convex && set.isZero(slot, values)) continue;
    const face = faceAt(cursor, slot);
    if (!face) continue;
    const numbers: number[] = [];
    for (let k = 0; k < slot.size; k++) {
      const value = cursor.values[k];
      if (face.variables[k] >= 0 && (value <= term.lower[members[k]] || value >= term.upper[members[k]]))
        numbers[face.variables[k]] = -1;
    }
    const variables = face.variables.slice();
    for (let k = 0; k < slot.size; k++) {
      if (variables[k] < 0) continue;
      numbers[variables[k]] ??= count++;
      variables[k] = numbers[variables[k]];
    }
    pieces.push({ slot, face, variables });
  }
  return { pieces, count };
}

/** Newton's equations for the model on its present faces. */
export class FaceSystem {
  readonly pieces: readonly Piece[];
  readonly count: number;
  /** The positions that move, the variable of each, which never falls, and how far each moves per unit of it. */
  readonly positions: Int32Array;
  readonly owners: Int32Array;
  readonly rates: readonly number[];
  /** The smooth gradient at `positions`. */
  readonly gradient: Float64Array;
  /** Minus the whole gradient, by variable, and the size of it that is good enough. */
  readonly downhill: Float64Array;
  readonly targets: Float64Array;
  /** Whether the Hessian includes the penalty's negative curvature. */
  concave: boolean;
  private readonly model: QuadraticModel;
  private readonly spread: Float64Array;
  private readonly image: Float64Array;
  private readonly rooms: (readonly [Float64Array, Float64Array])[] = [];

  constructor(model: QuadraticModel) {
    const { pieces, count } = findPieces(model.set, model.term, model.values);
    const positions: number[] = [];
    const owners: number[] = [];
    const rates: number[] = [];
    const gradient: number[] = [];
    this.downhill = new Float64Array(count);
    this.targets = new Float64Array(count).fill(Infinity);
    for (const { slot, face, variables } of pieces) {
      for (const k of byVariable(variables)) {
        const variable = variables[k];
        const rate = face.rates ? face.rates[k] : 1;
        const smooth = model.gradient(slot.first + k);
        positions.push(slot.first + k);
        owners.push(variable);
        rates.push(rate);
        gradient.push(smooth);
        this.downhill[variable] -= rate * (smooth + face.gradient[k]);
        this.targets[variable] = Math.min(this.targets[variable], model.targets[slot.first + k]);
      }
    }
    this.model = model;
    this.pieces = pieces;
    this.count = count;
    this.concave = model.term.penalty.tangent !== undefined;
    this.positions = new Int32Array(positions);
    this.owners = new Int32Array(owners);
    this.rates = rates;
    this.gradient = new Float64Array(gradient);
    this.spread = new Float64Array(positions.length);
    this.image = new Float64Array(positions.length);
  }

  /** The worst ratio of a residual to its target. */
  excess(residual: Float64Array): number {
    let worst = 0;
    for (let v = 0; v < this.count; v++) worst = Math.max(worst, Math.abs(residual[v]) / this.targets[v]);
    return worst;
  }

  multiply(vector: Float64Array, out: Float64Array): void {
    const { owners, rates, spread, image } = this;
    for (let k = 0; k < owners.length; k++) spread[k] = rates[k] * vector[owners[k]];
    this.model.multiply(this.positions, spread, image);
    out.fill(0);
    for (let k = 0; k < owners.length; k++) out[owners[k]] += rates[k] * image[k];
    for (const piece of this.pieces) this.addPenaltyProduct(piece, vector, out);
  }

  /** Near the Hessian's diagonal, and never negative. */
  diagonal(): Float64Array {
    const { owners, rates, positions } = this;
    const diagonal = new Float64Array(this.count);
    for (let k = 0; k < owners.length; k++)
      diagonal[owners[k]] += rates[k] ** 2 * this.model.diagonal(positions[k]);
    for (const { face, variables } of this.pieces) {
      for (let k = 0; face.hessianDiagonal && k < variables.length; k++)
        if (variables[k] >= 0) diagonal[variables[k]] += face.hessianDiagonal(k);
    }
    return diagonal;
  }

  /** The Hessian's rows, which must be read in order. */
  rows(): RowReader {
    const { owners, rates, count } = this;
    const read = this.model.submatrix(this.positions);
    const line = new Float64Array(owners.length);
    const axis = new Float64Array(count);
    const product = new Float64Array(count);
    const pieceOf: Piece[] = [];
    for (const piece of this.pieces)
      for (const variable of piece.variables) if (variable >= 0) pieceOf[variable] = piece;
    const direct = owners.length === count && rates.every((rate) => rate === 1);
    let member = 0;
    return (row, out) => {
      if (direct) read(row, out);
      else {
        for (out.fill(0); owners[member] === row; member++) {
          read(member, line.subarray(0, member + 1));
          for (let k = 0; k <= member; k++)
            out[owners[k]] += (owners[k] === row && k < member ? 2 : 1) * rates[member] * rates[k] * line[k];
        }
      }
      const piece = pieceOf[row];
      if (!piece.face.addHessianProduct) return;
      axis[row] = 1;
      this.addPenaltyProduct(piece, axis, product);
      axis[row] = 0;
      for (const variable of piece.variables) {
        if (variable < 0) continue;
        if (variable <= row) out[variable] += product[variable];
        product[variable] = 0;
      }
    };
  }

  /** The Hessian's block on a piece whose variables each move one member, under the penalty's convex tangent. */
  block({ slot, face, variables }: Piece): { first: number; order: number; read: RowReader } | undefined {
    const members = [...variables.keys()].filter((k) => variables[k] >= 0);
    const first = variables[members[0]];
    const plain = (k: number, place: number): boolean =>
      variables[k] === first + place && (face.rates?.[k] ?? 1) === 1;
    if (members.length < 2 || !members.every(plain)) return undefined;
    const loss = this.model.submatrix(Int32Array.from(members, (k) => slot.first + k));
    const [axis, product] = this.roomFor(variables.length);
    const read: RowReader = (row, out) => {
      loss(row, out);
      axis.fill(0)[members[row]] = 1;
      face.addHessianProduct?.(axis, product.fill(0), false);
      for (let k = 0; k <= row; k++) out[k] += product[members[k]];
    };
    return { first, order: members.length, read };
  }

  /** A piece's share of a vector of variables, by member. It is good until the next call. */
  members({ variables, face: { rates } }: Piece, vector: Float64Array): Float64Array {
    const size = variables.length;
    const direction = this.roomFor(size)[0];
    for (let k = 0; k < size; k++)
      direction[k] = variables[k] < 0 ? 0 : vector[variables[k]] * (rates ? rates[k] : 1);
    return direction;
  }

  private roomFor(size: number): readonly [Float64Array, Float64Array] {
    this.rooms[size] ??= [new Float64Array(size), new Float64Array(size)];
    return this.rooms[size];
  }

  private addPenaltyProduct(piece: Piece, vector: Float64Array, out: Float64Array): void {
    const { face, variables } = piece;
    if (!face.addHessianProduct) return;
    const direction = this.members(piece, vector);
    const image = this.rooms[variables.length][1];
    for (let k = 0; k < image.length; k++) image[k] = 0;
    face.addHessianProduct(direction, image, this.concave);
    for (let k = 0; k < image.length; k++)
      if (variables[k] >= 0) out[variables[k]] += image[k] * (face.rates ? face.rates[k] : 1);
  }
}
