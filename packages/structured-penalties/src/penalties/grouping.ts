import { type GroupLabel, type PenaltyContext, parameter, SparsefitError } from '@sparsefit/core';

export interface GroupingParameters {
  groups?: ArrayLike<GroupLabel>;
  acrossOutputs: boolean;
}

export const groupingParameters = {
  groups: parameter.custom<ArrayLike<GroupLabel>>({
    description: "each column's group; by default the data's groups, or else a group per column",
    optional: true,
    expected: 'a list of strings or finite numbers, one per column',
    accepts: (value) =>
      (Array.isArray(value) || ArrayBuffer.isView(value)) &&
      Array.from(value as ArrayLike<unknown>).every(
        (label) => typeof label === 'string' || Number.isFinite(label),
      ),
  }),
  acrossOutputs: parameter.boolean({
    description: "with several outputs, a group holds its columns' coefficients in all of them",
    default: true,
  }),
};

export interface Grouping {
  readonly blocks: readonly Int32Array[];
  /** How many outputs each block spans. Its members are its columns in each of them in turn. */
  readonly copies: number;
}

/** The groups' coordinates. Unpenalized and constant columns belong to none. */
export function findGroups({ groups, acrossOutputs }: GroupingParameters, context: PenaltyContext): Grouping {
  const { features, data } = context;
  const slopes = data?.slopes ?? features;
  const labels = groups ?? data?.groups;
  if (labels && labels.length !== features) {
    throw new SparsefitError(
      'invalid-option',
      `"groups" has ${labels.length} labels, but x has ${features} columns. Give one label per column.`,
      { option: 'groups' },
    );
  }
  const lists = new Map<GroupLabel, number[]>();
  for (let j = 0; j < features; j++) {
    if (data?.factors[j] === 0 || data?.design.norms[j] === 0) continue;
    const label = labels ? labels[j] : j;
    const list = lists.get(label);
    if (list) list.push(j);
    else lists.set(label, [j]);
  }
  const copies = acrossOutputs ? slopes / features : 1;
  const blocks: Int32Array[] = [];
  for (let first = 0; first < slopes; first += copies * features) {
    for (const list of lists.values()) {
      const members = new Int32Array(copies * list.length);
      for (let k = 0; k < members.length; k++)
        members[k] = first + Math.floor(k / list.length) * features + list[k % list.length];
      blocks.push(members);
    }
  }
  return { blocks, copies };
}
