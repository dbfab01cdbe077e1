/** The output of a model for ordered classes is labelled by the codes of the two classes that it divides, as "0|1". */
const THRESHOLD = /^\d+\|\d+$/;

/** A threshold's label with the names of its classes. Any other label stays as it is. */
export function nameThreshold(label: string, classes: readonly string[]): string {
  return THRESHOLD.test(label) ? label.replace(/\d+/g, (code) => classes[Number(code)] ?? code) : label;
}

/** The label of each block of a model's predictions: its outputs' own, or those of the classes that they divide. */
export function predictedLabels(outputs: readonly { readonly label: string }[]): string[] {
  const labels = outputs.map(({ label }) => label);
  return labels.every((label) => THRESHOLD.test(label))
    ? [...new Set(labels.flatMap((label) => label.split('|')))]
    : labels;
}
