/**
 * The nodes at which a column's effects are stated. A number has knots, between which effects are interpolated and
 * beyond which they are flat. A category has a node for each level. The last node of either is for a gap.
 */
export type Axis = { readonly knots: readonly number[] } | { readonly levels: number };

/** Row i lies between `nodes[i]` and the next node, by the share `shares[i]` of the way. A new level has the node −1. */
export interface Places {
  readonly nodes: Int32Array;
  readonly shares: Float64Array;
}

export function nodeCount(axis: Axis): number {
  return ('knots' in axis ? axis.knots.length : axis.levels) + 1;
}

/** Takes numbers or the codes of levels, with NaN for a gap. */
export function locate(axis: Axis, values: Float64Array): Places {
  const nodes = new Int32Array(values.length).fill(nodeCount(axis) - 1);
  const shares = new Float64Array(values.length);
  const knots = 'knots' in axis ? axis.knots : undefined;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (Number.isNaN(value)) continue;
    if (!knots) {
      nodes[i] = value;
      continue;
    }
    let low = 0;
    for (let high = knots.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (knots[middle] <= value) low = middle;
      else high = middle - 1;
    }
    nodes[i] = low;
    if (low + 1 < knots.length && value > knots[low])
      shares[i] = (value - knots[low]) / (knots[low + 1] - knots[low]);
  }
  return { nodes, shares };
}

/** A function that is given at the nodes, in one row. Effects average 0, so that is what a new level gets. */
export function valueAt(
  values: ArrayLike<number>,
  { nodes, shares }: Places,
  row: number,
  first = 0,
): number {
  if (nodes[row] < 0) return 0;
  const at = first + nodes[row];
  return shares[row] === 0 ? values[at] : values[at] + shares[row] * (values[at + 1] - values[at]);
}

/** The same for a function of two columns, whose values run through the `width` nodes of the second. */
export function pairValueAt(
  values: ArrayLike<number>,
  width: number,
  a: Places,
  b: Places,
  row: number,
): number {
  if (a.nodes[row] < 0) return 0;
  const near = valueAt(values, b, row, a.nodes[row] * width);
  const share = a.shares[row];
  return share === 0 ? near : near + share * (valueAt(values, b, row, (a.nodes[row] + 1) * width) - near);
}
