import type { Executor, Progress } from '@sparsefit/core';

export interface Status {
  readonly label: string;
  /** From 0 to 1, when it is known. */
  readonly share?: number;
}

export type Announce = (status: Status) => void;

/**
 * Follows a cross-validation of several models: first each one's path on all rows, and then all their folds. If more
 * fits follow, to extend a grid or to try another split, the bar stays where it is, since their number is unknown.
 */
export function follow(announce: Announce, models: number, folds: number) {
  const pathsShare = 1 / (1 + folds);
  let reached = 0;
  const advance = (label: string, share: number): void => {
    reached = Math.max(reached, share);
    announce({ label, share: reached });
  };
  const executor: Executor = {
    run: async (engine, task, inputs) =>
      inputs.map((input, done) => {
        advance(
          `Cross-validating: fit ${done + 1} of ${inputs.length}`,
          pathsShare + ((1 - pathsShare) * done) / inputs.length,
        );
        return task.run(input, engine);
      }),
  };
  const onPath =
    (model: number) =>
    ({ index, total }: Progress): void => {
      const along = total ? (index + 1) / total : 0;
      advance('Fitting on all rows', (pathsShare * (model + along)) / models);
    };
  return { executor, onPath };
}
