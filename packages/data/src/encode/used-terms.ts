import type { MultiOutputModel } from '@sparsefit/core';
import { fail, refuseOption } from '../messages';
import { type Encoding, termWidth } from './encoding';

/** Whether a model's predictions depend on each of the features that it is given. */
function usedFeatures({ outputs, expansion }: MultiOutputModel): boolean[] {
  const active = Array.from(outputs[0].coefficients, (_, j) =>
    outputs.some(({ coefficients }) => coefficients[j] !== 0),
  );
  if (!expansion) return active;
  const { inputNames, reads } = expansion;
  if (reads === undefined) return inputNames.map(() => true);
  const isList = (inputs: unknown): boolean =>
    Array.isArray(inputs) && inputs.every((j) => Number.isInteger(j) && j >= 0 && j < inputNames.length);
  if (!Array.isArray(reads) || reads.length !== active.length || !reads.every(isList))
    fail(
      'invalid-model',
      `The "reads" of the model's expansion must list, for each of its ${active.length} derived columns, inputs from 0 to ${inputNames.length - 1}. Save the model again, or correct its estimator.`,
    );
  const read = new Set(reads.filter((_, j) => active[j]).flat());
  return inputNames.map((_, j) => read.has(j));
}

/** Whether any of the models uses each term. With no models given, every term counts. */
export function usedTerms(encoding: Encoding, models: readonly MultiOutputModel[] | undefined): boolean[] {
  if (!models) return encoding.terms.map(() => true);
  const features = models.map(usedFeatures);
  let end = 0;
  const used = encoding.terms.map((term) => {
    const start = end;
    end += termWidth(encoding, term);
    return features.some((each) => each.slice(start, end).includes(true));
  });
  const odd = features.find(({ length }) => length !== end);
  if (odd)
    refuseOption(
      `A model has ${odd.length} features, but the encoding makes ${end}. Give the encoding that it was fitted with.`,
      { option: 'models' },
    );
  return used;
}
