import type { Progress } from '@sparsefit/core';

export interface Status {
  readonly label: string;
  /** From 0 to 1, when it is known. */
  readonly share?: number;
}

export type Announce = (status: Status) => void;

/** Follows the training of one of several models, each of which has an equal part of the bar. */
export function follow(announce: Announce, name: string, place = 0, models = 1) {
  return ({ index, total }: Pick<Progress, 'index' | 'total'>): void =>
    announce({
      label: `${name}: fit ${index + 1}${total ? ` of ${total}` : ''}`,
      share: (place + (total ? (index + 1) / total : 0)) / models,
    });
}
