import { suggest } from '@sparsefit/core';
import { debiasedLasso, doubleSelection } from '@sparsefit/inference';
import { Command, Option } from 'commander';
import type { TermEstimate } from 'sparsefit';
import * as groups from '../flags/groups';
import { parseList, parseNumber, repeated } from '../flags/values';
import { type Job, runJob } from '../job/job';
import { loadEngine } from '../load-plugins';
import { withStatus } from '../terminal/status';
import { asJson, asTable, print, printable, short } from '../terminal/text';
import { inFlags } from '../terminal/wording';
import { refuse } from '../usage';

interface Flags extends groups.JobFlags {
  readonly effect?: string;
  readonly columns?: readonly string[];
  readonly level: number;
  readonly nodewiseLambda?: number;
}

interface Inferred {
  readonly method: 'debiased-lasso' | 'double-selection';
  readonly heading: string;
  readonly terms: readonly (Required<TermEstimate> & { readonly adjustedPValue?: number })[];
  readonly controls?: readonly string[];
  readonly warnings: readonly string[];
}

const EXAMPLES = `
Examples:
  sparsefit infer trial.csv --y recovered --columns dose,age
  sparsefit infer wages.csv --y wage --effect union --row-groups firm

Without --effect it is the debiased lasso, for any smooth loss. With it, double selection for least squares.`;

/** The features that a name stands for: itself, or the dummies of a category. */
function featuresOf({ data, encoding }: Job, name: string, flag: string): number[] {
  const names = data.featureNames ?? [];
  if (names.includes(name)) return [names.indexOf(name)];
  const dummies = [...names.keys()].filter(
    (j) => encoding.predictors.some((each) => each.name === name) && names[j].startsWith(`${name}=`),
  );
  if (dummies.length === 0) refuse(`${flag} names "${name}", which is no predictor. ${suggest(name, names)}`);
  return dummies;
}

function debias(job: Job, { columns, lambda, nodewiseLambda, level }: Flags): Inferred {
  const { loss, penalty, intercept, responseScale, tolerance } = job.options[0];
  const { model, terms, warnings } = debiasedLasso(job.engine, job.data, {
    ...{ loss, penalty, intercept, responseScale, tolerance, lambda, nodewiseLambda, level },
    columns: columns?.flatMap((name) => featuresOf(job, name, '--columns')),
  });
  const start = `${model.specs.loss.name} loss, from a fit with the ${model.specs.penalty.name} penalty at λ = ${short(model.lambda)}`;
  return { method: 'debiased-lasso', heading: `Debiased lasso: ${start}.`, terms, warnings };
}

function selectTwice(job: Job, { level }: Flags, effect: string): Inferred {
  const { engine, data, labels } = job;
  const { intercept } = job.options[0];
  const results = featuresOf(job, effect, '--effect').map((column) =>
    doubleSelection(engine, data, { column, level, intercept, rowGroups: labels.rowGroups }),
  );
  const controls = [...new Set(results.flatMap((result) => result.controls))];
  const scale = job.encoding.classes ? ` on the probability of ${job.encoding.classes[1]}` : '';
  return {
    method: 'double-selection',
    heading: `Double selection: least squares${scale}, with the controls ${controls.join(', ') || '(none)'}.`,
    terms: results.map(({ controls: _, warnings, ...term }) => term),
    controls,
    warnings: [...new Set(results.flatMap((result) => result.warnings))],
  };
}

function asText({ heading, terms, method }: Inferred, level: number): string {
  const adjusted = method === 'debiased-lasso' && terms.length > 1;
  const percent = `${short(100 * level)}%`;
  const rows = terms.map(({ name, estimate, standardError, lower, upper, pValue, adjustedPValue = 1 }) => [
    name,
    ...[estimate, standardError, lower, upper].map(short),
    ...(adjusted ? [pValue, adjustedPValue] : [pValue]).map((value) => value.toPrecision(2)),
  ]);
  const header = [
    '',
    'estimate',
    'standard error',
    `${percent} from`,
    'to',
    'p',
    ...(adjusted ? ['p (Holm)'] : []),
  ];
  return [printable(heading), '', ...asTable([header, ...rows])].join('\n');
}

async function run(file: string, flags: Flags): Promise<void> {
  const { effect, penalty, level } = flags;
  if (effect === undefined && flags.rowGroups !== undefined)
    refuse('--row-groups clusters the error of double selection. Add --effect, or leave it out.');
  const engine = await loadEngine(flags.plugin);
  const loss = effect === undefined ? flags.loss : { name: 'gaussian' };
  await withStatus(flags.quiet, (status) =>
    runJob(engine, file, { ...flags, threads: 1 }, [{ loss, penalty }], status, async (job) => {
      const found = effect === undefined ? debias(job, flags) : selectTwice(job, flags, effect);
      const { heading, ...result } = found;
      const warnings = found.warnings.map(job.terms.warning);
      status.warnings(warnings);
      const whole = { ...result, level, classes: job.encoding.classes, notes: job.notes.map(inFlags) };
      print(
        flags.json
          ? asJson({ ...whole, warnings: [...job.dataWarnings.map(inFlags), ...warnings] })
          : asText(found, level),
      );
    }),
  );
}

export function inferCommand(): Command {
  const command = new Command('infer')
    .description('intervals and p-values that stay valid when columns are selected')
    .argument('<file>', groups.FILE_HELP)
    .addHelpText('after', EXAMPLES)
    .action((file, flags) => run(file, { ...flags, standardize: true }));
  const shared = ['--loss', '--penalty', '--no-intercept', '--response-scale', '--tolerance'];
  groups.addFlags(command, 'Columns', groups.columnFlags());
  groups.addFlags(command, 'Results', [
    new Option('--level <share>', 'the coverage of the intervals').argParser(parseNumber).default(0.95),
    ...groups.commonFlags(),
  ]);
  groups.addFlags(command, 'Debiased lasso', [
    new Option('--columns <a,b>', 'the columns to estimate (default: all)').argParser(repeated(parseList)),
    ...groups
      .modelFlags()
      .filter(({ long = '' }) => shared.includes(long))
      .map((option) =>
        option.long === '--penalty'
          ? Object.assign(option, { description: 'of the fit that is corrected (default: mcp)' })
          : option,
      ),
    new Option('--lambda <number>', 'of that fit (default: by a criterion)').argParser(parseNumber),
    new Option('--nodewise-lambda <number>', 'of the lasso of each column on the others').argParser(
      parseNumber,
    ),
  ]);
  const others = [
    'columns',
    'loss',
    'penalty',
    'lambda',
    'nodewiseLambda',
    'responseScale',
    'tolerance',
    'event',
  ];
  groups.addFlags(command, 'Double selection', [
    new Option('--effect <column>', 'the one column whose effect is wanted').conflicts(others),
    new Option('--row-groups <column>', 'cluster the standard error by this column'),
  ]);
  return groups.addFlags(command, groups.READ_HEADING, groups.readFlags());
}
