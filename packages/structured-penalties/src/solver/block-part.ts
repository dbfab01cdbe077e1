import type { ModelStep, PenaltyPart } from '@sparsefit/coord-descent/newton';
import type { Point, Problem } from '@sparsefit/core';
import type { FaceNewton } from './face-step';
import { QuadraticModel } from './model';
import type { BlockTerm, UnitSet } from './unit-set';

/** Sweeps in a row that may fail to lower the violation of one model. */
const MAX_IDLE_SWEEPS = 12;

/** What a solver keeps from one term to the next, and what it asks of each. */
export interface BlockSetting {
  readonly problem: Problem;
  readonly set: UnitSet;
  readonly faces: FaceNewton;
  /** The smooth part's curvature per unit weight, where it has any. */
  readonly curvature: number;
  /** Writes the violation that is good enough in each of the set's columns. */
  targets(point: Point, out: Float64Array): void;
}

/** A block term on a working set, as proximal Newton needs it: block sweeps, and Newton steps on the faces. */
export class BlockPart implements PenaltyPart {
  /** Sweeps follow a nonconvex penalty's tangents. */
  readonly descends = true;
  readonly finest = 0.5;
  private readonly setting: BlockSetting;
  private readonly term: BlockTerm;

  constructor(setting: BlockSetting, term: BlockTerm) {
    this.setting = setting;
    this.term = term;
  }

  value(values: Float64Array): number {
    return this.setting.set.penaltyValue(this.term, values);
  }

  targets(point: Point, out: Float64Array): void {
    this.setting.targets(point, out);
  }

  violation(_point: Point, gradient: Float64Array, targets: Float64Array): number {
    const { set, curvature, problem } = this.setting;
    return new QuadraticModel(set, this.term, gradient, targets).violation(curvature, problem);
  }

  minimize(gradient: Float64Array, targets: Float64Array, budget: number): ModelStep {
    const model = new QuadraticModel(this.setting.set, this.term, gradient, targets);
    let previous = Infinity;
    let least = Infinity;
    let rounds = 0;
    for (let sweeps = 0, idle = 0; rounds < budget && idle < MAX_IDLE_SWEEPS; ) {
      rounds++;
      const worst = model.sweep();
      if (!(worst > 1)) break;
      idle = worst < least ? 0 : idle + 1;
      least = Math.min(least, worst);
      const promising = model.supportChanged ? sweeps < 2 : worst < 0.1 * previous && sweeps > 0;
      previous = worst;
      sweeps = promising ? sweeps + 1 : 0;
      if (!promising) this.setting.faces.descend(model);
    }
    return { values: model.values, rounds };
  }

  /** The same signs, bounds and ties between neighbours. */
  sameFace(values: Float64Array, reference: Float64Array): boolean {
    const { columns, positions } = this.setting.set;
    const { lower, upper, penalty } = this.term;
    return values.every((value, k) => {
      const j = columns[k];
      const next = penalty.tiesNeighbours ? (positions[j + 1] ?? -1) : -1;
      const inside = value > lower[j] && value < upper[j] && Math.sign(value) === Math.sign(reference[k]);
      const ordered =
        next < 0 || Math.sign(value - values[next]) === Math.sign(reference[k] - reference[next]);
      return (inside || value === reference[k]) && ordered;
    });
  }
}
