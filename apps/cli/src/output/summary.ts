import type { Path, ResolvedSpec } from '@sparsefit/core';
import { ratioOf, tableAsLines } from '@sparsefit/train/pipeline';
import type { Choice } from '../job/choice';
import type { Findings } from '../job/job';
import { familyOf } from '../job/method';
import { asTable, printable, short } from '../terminal/text';
import { inFlags } from '../terminal/wording';

/** A longer table shows only the columns that the model uses. */
const MAX_ZEROS_SHOWN = 30;

/** As it would be typed. A long list is cut. */
export function describeValue(value: unknown): string {
  // Rounding must not turn a value just inside a limit, such as 1.000001, into the limit.
  if (typeof value === 'number')
    return Number.isInteger(Number(short(value))) ? String(Number(value.toPrecision(12))) : short(value);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const entries = Array.from(value as ArrayLike<unknown>);
    return `[${[...entries.slice(0, 10).map(describeValue), ...(entries.length > 10 ? ['…'] : [])].join(',')}]`;
  }
  if (typeof value !== 'object' || value === null) return String(value);
  const { name = '', ...parameters } = value as Partial<ResolvedSpec>;
  const pairs = Object.entries(parameters).map(([key, entry]) => `${key}=${describeValue(entry)}`);
  return pairs.length > 0 ? `${name}(${pairs.join(', ')})` : name;
}

function describeMethod({ specs, unpenalized }: Pick<Path, 'specs' | 'unpenalized'>): string {
  const { loss, penalty, estimator } = specs;
  if (estimator) return describeValue(estimator);
  return `${describeValue(loss)} loss, ${unpenalized ? 'no' : describeValue(penalty)} penalty`;
}

export function choiceAsObject(
  { encoding, nameOutputs, notes, dataWarnings, terms }: Findings,
  { model, path, method, score, frequency, warnings, table }: Choice,
): object {
  const named = (values: Float64Array): object =>
    Object.fromEntries(model.featureNames.map((name, j) => [name, values[j]]));
  const outputs = nameOutputs(model.outputs).map((output) => ({
    ...output,
    coefficients: named(output.coefficients),
  }));
  const { lambda, converged, optimalityError, nonzero, deviance } = model;
  return {
    lambda,
    ...(outputs.length === 1 && { intercept: outputs[0].intercept, coefficients: outputs[0].coefficients }),
    outputs,
    ...{
      classes: encoding.classes,
      converged,
      optimalityError,
      nonzero,
      deviance,
      rows: path.rows,
      ...path.specs,
    },
    ...{ chosenBy: method, score, frequency: frequency && named(frequency) },
    table,
    outliers: model.details.outliers && terms?.places(model.details.outliers),
    details: { ...path.details, ...model.details },
    notes: notes.map(inFlags),
    warnings: [...dataWarnings.map(inFlags), ...warnings],
  };
}

export function choiceAsText(
  { engine, encoding, nameOutputs, terms }: Findings,
  { model, path, method, score, frequency, table: tested }: Choice,
): string {
  const { featureNames } = model;
  const { classes, response } = encoding;
  const outputs = nameOutputs(model.outputs);
  const used = featureNames.flatMap((_, j) =>
    outputs.some((output) => output.coefficients[j] !== 0) ? [j] : [],
  );
  const margin = score?.standardError === undefined ? '' : ` ± ${short(score.standardError)}`;
  const target =
    classes && outputs.length === 1
      ? `${response[0]} = ${classes[Number(model.outputs[0].label)] ?? classes[1]}`
      : response.join(', ');
  const details = Object.entries({ ...path.details, ...model.details }).filter(
    ([, value]) => typeof value === 'number',
  );
  const facts = {
    Model: describeMethod(path),
    Data: `${path.rows} rows; predicts ${target} from ${used.length} of ${featureNames.length} columns`,
    λ: `${short(model.lambda)}, from ${method}`,
    Score: score && `${short(score.value)}${margin} (${score.name})`,
    Also: details.map(([name, value]) => `${name} ${describeValue(value)}`).join(', '),
    Fit: `${model.converged ? 'converged' : 'NOT CONVERGED'}, optimality error ${model.optimalityError.toExponential(0)} (${path.kernels === 'simd' ? 'SIMD' : 'plain'} kernels)`,
  };
  const shown = featureNames.length <= MAX_ZEROS_SHOWN ? [...featureNames.keys()] : used;
  const last = (cell: string): string[] => (frequency ? [cell] : []);
  const table = asTable([
    [
      '',
      ...outputs.map((output) => (outputs.length === 1 ? 'coefficient' : output.label)),
      ...last('selected'),
    ],
    ['(intercept)', ...outputs.map((output) => short(output.intercept)), ...last('')],
    ...shown.map((j) => [
      featureNames[j],
      ...outputs.map((output) => short(output.coefficients[j])),
      ...last(`${Math.round(100 * (frequency?.[j] ?? 0))}%`),
    ]),
  ]);
  return [
    ...Object.entries(facts).flatMap(([name, text]) => (text ? [printable(`${name.padEnd(7)}${text}`)] : [])),
    '',
    ...(tested
      ? tableAsLines(tested, ratioOf(familyOf(engine, model.specs.loss), outputs.length), asTable).map(
          printable,
        )
      : table),
    ...(!tested && shown.length < featureNames.length
      ? [`The other ${featureNames.length - shown.length} coefficients are 0.`]
      : []),
    ...(terms?.outlierNotes(model.details) ?? []).flatMap((note) => ['', printable(note)]),
  ].join('\n');
}
