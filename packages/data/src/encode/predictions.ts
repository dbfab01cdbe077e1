import type { MultiOutputModel, Output } from '@sparsefit/core';
import { count, quote, refuse } from '../messages';
import type { AppliedEncoding } from './applied-encoding';
import type { Encoding } from './encoding';
import { nameThreshold, predictedLabels } from './thresholds';

/** The engine numbers classes and responses, since it never sees their names. */
export function outputNamer({ classes, response }: Encoding): (outputs: readonly Output[]) => Output[] {
  return (outputs) =>
    outputs.map((output, k) => ({
      ...output,
      label:
        classes?.[Number(output.label)] ??
        (response.length === outputs.length ? response[k] : nameThreshold(output.label, classes ?? [])),
    }));
}

/** Where e^η has left the range of a number, rows that differ look alike. */
function rangeWarnings(blocks: readonly Float64Array[], linear: () => Float64Array): string[] {
  const lost = (value: number): boolean => value === 0 || value === Infinity;
  if (blocks.length > 1 || !blocks[0].some(lost)) return [];
  const predictor = linear();
  const rows = blocks[0].filter((value, row) => lost(value) && value !== predictor[row]).length;
  if (rows === 0) return [];
  return [
    `The prediction is too large or too small to be written for ${count(rows, 'row')}, and shows as Infinity or 0. Centre the columns that lie far from 0, such as years, or set the option "scale" to link.`,
  ];
}

export function predictColumns(
  model: MultiOutputModel,
  encoding: Encoding,
  { x, offset, align }: Pick<AppliedEncoding, 'x' | 'offset' | 'align'>,
  scale: 'response' | 'link' = 'response',
): ReturnType<AppliedEncoding['predict']> {
  const { classes } = encoding;
  const codes = predictedLabels(model.outputs);
  const names = outputNamer(encoding)(model.outputs).map(({ label }) => label);
  const predicted =
    codes.length > names.length ? codes.map((code) => classes?.[Number(code)] ?? code) : names;
  const labels = scale === 'link' ? names : predicted;
  const blocksOn = (wanted: typeof scale): Float64Array[] => {
    const values = model.predict(x, { offset, scale: wanted });
    return (wanted === 'link' ? names : predicted).map((_, k) =>
      values.subarray(k * x.rows, (k + 1) * x.rows),
    );
  };
  const blocks = blocksOn(scale);
  const columns = labels.map((label, k) => ({
    name: labels.length > 1 ? `prediction:${label}` : 'prediction',
    cells: align(blocks[k]),
  }));
  if (!classes) return { columns, warnings: rangeWarnings(blocks, () => blocksOn('link')[0]) };

  const shares = scale === 'link' ? blocksOn('response') : blocks;
  // A multinomial model has an output for each class that it saw, which may be just one.
  const perClass = codes.every((code) => classes[Number(code)] !== undefined);
  if (classes.length > 2 && !perClass)
    refuse(
      `The response ${quote(encoding.response[0])} has ${classes.length} classes, but the loss "${model.specs.loss.name}" predicts one number, which names no class. Fit it with the loss "multinomial".`,
      { option: 'loss', column: encoding.response[0] },
    );
  const likeliest = Array.from(shares[0], (first, row) =>
    perClass
      ? predicted[shares.reduce((best, share, k) => (share[row] > shares[best][row] ? k : best), 0)]
      : classes[Number(first > 0.5)],
  );
  return { columns: [...columns, { name: 'class', cells: align(likeliest) }], warnings: [] };
}
