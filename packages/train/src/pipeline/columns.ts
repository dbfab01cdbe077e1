import type { Prediction, TrainedModel, TrainedPredictOptions } from '../model/trained';

export type ResultColumn = [name: string, cells: (number | string | undefined)[]];

/** Predictions as the columns of a file. The options are those that they were made with. */
export function predictionColumns(
  { classes, parts: { outputs } }: TrainedModel,
  rows: readonly Prediction[],
  { interval, scale }: TrainedPredictOptions,
): ResultColumn[] {
  const column = (name: 'prediction' | 'class' | 'lower' | 'upper'): ResultColumn => [
    name,
    rows.map((row) => row[name]),
  ];
  const byOutput = (output: string): ResultColumn => [
    `prediction:${output}`,
    rows.map((row) => (row.predictions ?? row.probabilities)?.[output]),
  ];
  return [
    ...(outputs.length > 1
      ? ((scale !== 'link' && classes) || outputs).map(byOutput)
      : [column('prediction')]),
    ...(classes ? [column('class')] : []),
    ...(interval !== undefined ? [column('lower'), column('upper')] : []),
  ];
}
