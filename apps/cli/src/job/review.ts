import { dispersionNotes, tableOf } from '@sparsefit/train/pipeline';
import type { Choice } from './choice';
import type { Job } from './job';
import { familyOf } from './method';

/** The coefficient table of an unpenalized model, and what the rows say of the loss. */
export function reviewChoice(
  { engine, data, options, flags, labels, encoding }: Job,
  { model, path, frequency }: Choice,
): ReturnType<typeof tableOf> {
  const columnOf = (name: string, j: number): string =>
    encoding.terms[Number(data.groups?.[j])]?.map((k) => encoding.predictors[k].name).join(':') ?? name;
  // A refit after resampling has no penalty either, but its columns were selected on these rows.
  const tabled = tableOf(
    engine,
    () => (frequency ? undefined : { ...data, groups: model.featureNames.map(columnOf) }),
    path,
    { ...options[0], covariance: flags.covariance, rowGroups: labels.rowGroups },
    encoding,
  );
  if (tabled.table) return tabled;
  const means = (): Float64Array => model.predict(data.x, { offset: data.offset });
  const notes = dispersionNotes(familyOf(engine, model.specs.loss), data, means, model.nonzero + 1);
  return { ...tabled, notes: [...tabled.notes, ...notes] };
}
