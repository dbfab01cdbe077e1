import type { Workspace } from '@sparsefit/core';
import type { Basis } from './basis';
import { Edges } from './edges';
import { Imbalance } from './imbalance';
import { InverseBasis } from './inverse-basis';
import { Iterate } from './iterate';
import { type Edge, LineSearch, type Stop } from './line-search';
import { Pricing, type Release } from './pricing';
import {
  type Costs,
  clamp,
  indicesWhere,
  type Method,
  type PiecewiseLinearSolution,
  type Rows,
  withinBounds,
} from './program';
import { RidgeBasis } from './ridge-basis';

/** The size of the perturbation that breaks ties, in each round of descent. Nearly always, one is enough. */
const PERTURBATIONS = [1e-8, 1e-9, 1e-10, 1e-11, 1e-12, 1e-13, 1e-13, 1e-13];
/** A distance below this share of the perturbation is a tie. */
const TIE = 1e-5;
/** Ties are broken after this many steps in a row have had no length. */
const MAX_STALLS = 3;

/**
 * The simplex method with long steps (Barrodale and Roberts 1973). With a ridge it is an active-set
 * method: Newton steps within a face come between the steps along edges.
 */
class Simplex {
  private readonly iterate: Iterate;
  private readonly edges: Edges;
  private readonly search: LineSearch;
  private readonly pricing: Pricing;
  private readonly imbalance: Imbalance;
  private readonly workspace: Workspace;
  private readonly gradient: Float64Array;
  private readonly multipliers: Float64Array;
  private readonly linearBasis: InverseBasis;
  private ridgeBasis: RidgeBasis | undefined;
  private basis: Basis;
  private started = false;
  private steps = 0;

  constructor(workspace: Workspace, rows: Rows, costs: Costs) {
    this.workspace = workspace;
    this.iterate = new Iterate(rows, costs);
    this.edges = new Edges(this.iterate);
    this.search = new LineSearch(this.iterate);
    this.pricing = new Pricing(this.iterate);
    this.imbalance = new Imbalance(this.iterate);
    this.gradient = new Float64Array(rows.matrix.columns);
    this.multipliers = new Float64Array(rows.matrix.columns);
    this.linearBasis = new InverseBasis(workspace, rows.matrix, this.iterate.spreads);
    this.basis = this.linearBasis;
  }

  solve(
    costs: Costs,
    start: Float64Array,
    maxSteps: number,
    startDual?: Float64Array,
  ): PiecewiseLinearSolution {
    const { iterate } = this;
    this.begin(costs, withinBounds(start, costs), startDual);
    let status: PiecewiseLinearSolution['status'] = 'unfinished';
    // Removing the perturbation can move a residual across 0, so the rounds go on until one takes no step.
    for (const [round, perturbation] of PERTURBATIONS.entries()) {
      const before = this.steps;
      status = this.descend(perturbation, maxSteps);
      if (round > 0 && this.steps === before) break;
      this.restore();
      if (status !== 'optimal') break;
    }
    return { coefficients: withinBounds(iterate.beta, costs), dual: iterate.dual.slice(), status };
  }

  /** Keeps the basis if the start is the last answer, and otherwise builds one near the start. */
  private begin(costs: Costs, start: Float64Array, startDual: Float64Array | undefined): void {
    const { iterate } = this;
    let kept = this.started && start.every((value, j) => value === iterate.beta[j]);
    let basis: Basis = this.linearBasis;
    if (costs.ridge.some((ridge) => ridge > 0)) {
      this.ridgeBasis ??= new RidgeBasis(this.workspace, iterate.rows.matrix, iterate.spreads);
      basis = this.ridgeBasis;
      kept = this.ridgeBasis.setRidges(costs.ridge) && kept;
    }
    iterate.costs = costs;
    this.started = true;
    this.steps = 0;
    this.pricing.working.clear();
    if (kept && basis === this.basis) iterate.alignColumns(basis.columns.items);
    else {
      this.dropBasis();
      this.basis = basis;
      iterate.beta.set(start);
      if (startDual) for (let i = 0; i < startDual.length; i++) iterate.setNearerSide(i, startDual[i]);
      iterate.refresh();
      iterate.alignRows();
    }
    this.crossOver(startDual);
  }

  private dropBasis(): void {
    const { iterate, basis } = this;
    for (const i of basis.rows.items) iterate.setNearerSide(i, iterate.dual[i]);
    basis.clear();
    this.imbalance.forget();
    this.pricing.working.clear();
    this.edges.refinements = 0;
  }

  /** Takes each column that is neither in the basis nor at a corner, largest first, to the nearest corner. */
  private crossOver(startDual?: Float64Array): void {
    const { iterate, basis } = this;
    const { beta, spreads } = iterate;
    const { l1, lower, upper } = iterate.costs;
    const loose = indicesWhere(beta.length, (j) => {
      if (basis.columns.places[j] >= 0 || beta[j] === lower[j] || beta[j] === upper[j]) return false;
      return beta[j] !== 0 || (l1[j] === 0 && basis.isCurved(j));
    }).sort((a, b) => Math.abs(beta[b]) * spreads[b] - Math.abs(beta[a]) * spreads[a]);
    for (const j of loose) {
      iterate.columnSides[j] = Math.sign(beta[j]) || 1;
      if (basis.isCurved(j)) basis.addColumn(j);
    }
    for (const j of loose) {
      if (basis.isCurved(j)) continue;
      const edge = this.edges.ofColumn(basis, j, 1);
      this.take(edge, this.search.nearest(edge, startDual), { kind: 'column', index: j, side: 1 });
    }
  }

  private rebuild(): void {
    const { beta, costs } = this.iterate;
    for (const j of this.basis.columns.items) beta[j] = clamp(beta[j], costs.lower[j], costs.upper[j]);
    this.dropBasis();
    this.crossOver();
  }

  private restore(): void {
    const { iterate } = this;
    this.edges.restore(this.basis);
    const feasible = iterate.alignColumns(this.basis.columns.items);
    iterate.refresh();
    iterate.alignRows();
    if (!feasible) this.rebuild();
  }

  /** Steps until no edge falls. */
  private descend(perturbation: number, maxSteps: number): PiecewiseLinearSolution['status'] {
    const { iterate, pricing, basis, edges, imbalance } = this;
    let stalls = 0;
    let scanned = false;
    pricing.rejected.clear();
    imbalance.forget();
    for (;;) {
      let edge = this.balance() ? edges.ofDirection(basis) : undefined;
      let stop = edge && this.search.minimize(edge);
      let release: Release | undefined;
      while (!edge || !stop) {
        if (pricing.working.size === 0 && !scanned) {
          pricing.widen(basis);
          scanned = true;
        }
        release = pricing.choose(basis);
        if (release) [edge, stop] = this.attempt(release);
        else if (imbalance.updates > 0) {
          // Only products from the data can show that the point is optimal.
          imbalance.forget();
          this.balance();
          pricing.rejected.clear();
        } else if (scanned || !pricing.widen(basis)) return 'optimal';
        else scanned = true;
      }
      if (stop.length === Infinity) return 'unbounded';
      if (this.steps++ >= maxSteps) return 'unfinished';
      this.take(edge, stop, release);
      scanned = false;
      pricing.rejected.clear();
      stalls = stop.length * edge.scale <= TIE * perturbation * iterate.size ? stalls + 1 : 0;
      if (stalls === MAX_STALLS) {
        iterate.perturb(basis.columns.items, TIE * perturbation, perturbation);
        stalls = 0;
      }
      if (basis === this.linearBasis && edges.refinements > 20 + basis.rows.size) this.rebuild();
    }
  }

  /**
   * Corrects the dual on the basis's rows, and writes the Newton step within the face. Returns whether that
   * step is more than rounding. Working on the error keeps the dual accurate however the factors wear.
   */
  private balance(): boolean {
    const { iterate, basis, gradient, multipliers } = this;
    const columns = basis.columns.items;
    const rows = basis.rows.items;
    const step = this.edges.direction;
    this.imbalance.write(columns, gradient);
    basis.balance(gradient, multipliers, step);
    for (let k = 0; k < rows.length; k++) iterate.dual[rows[k]] += multipliers[k];
    if (basis === this.linearBasis) this.imbalance.remember(columns);
    return (
      rows.length < columns.length &&
      columns.some((j, m) => Math.abs(iterate.costs.ridge[j] * step[m]) > iterate.slack(j))
    );
  }

  /** Searches along the edge of a candidate, and rejects the candidate if nothing is gained. */
  private attempt({ kind, index, side }: Release): [Edge, Stop | undefined] {
    const { iterate, basis } = this;
    const multiplier = iterate.dual[index];
    if (kind === 'row') iterate.setRowSide(index, side);
    else iterate.columnSides[index] = Math.sign(iterate.beta[index]) || side;
    const edge =
      kind === 'row'
        ? this.edges.ofRow(basis, basis.rows.places[index], side)
        : this.edges.ofColumn(basis, index, side);
    const stop = this.search.minimize(edge);
    if (!stop) this.pricing.rejected.add(kind === 'row' ? -1 - index : index);
    if (kind === 'row') {
      iterate.rowSides[index] = 0;
      iterate.dual[index] = multiplier;
    }
    return [edge, stop];
  }

  private take(edge: Edge, stop: Stop, release: Release | undefined): void {
    const { basis } = this;
    const { working } = this.pricing;
    if (release?.kind === 'row') {
      this.iterate.setRowSide(release.index, release.side);
      basis.removeRow(basis.rows.places[release.index]);
    } else if (release) {
      if (working.places[release.index] >= 0) working.replaceByLast(working.places[release.index]);
      basis.addColumn(release.index);
    }
    this.search.advance(edge, stop);
    if (stop.row !== undefined) basis.addRow(stop.row, edge.direction);
    if (stop.place !== undefined) {
      if (working.size > 0) working.add(edge.columns[stop.place]);
      basis.removeColumn(stop.place, edge.direction);
    }
  }
}

/** The simplex method on one loss. It keeps its basis from call to call while each start is its last answer. */
export function simplexMethod(workspace: Workspace, rows: Rows, maxSteps: number): Method {
  let simplex: Simplex | undefined;
  return (costs, start, startDual) => {
    simplex ??= new Simplex(workspace, rows, costs);
    return simplex.solve(costs, start, maxSteps, startDual);
  };
}
