import { Command } from 'commander';
import * as groups from '../flags/groups';
import { clusterFlags, streamFlags } from '../flags/scale';
import type { Choice } from '../job/choice';
import { type Findings, type Job, runJob } from '../job/job';
import { PATH_RULES } from '../job/path-rules';
import { reviewChoice } from '../job/review';
import { findRule, RULES } from '../job/rules';
import { loadEngine } from '../load-plugins';
import { writeFiles, writeResults } from '../output/results';
import { choiceAsObject, choiceAsText } from '../output/summary';
import { fitSomehow } from '../stream/choose';
import { fitStreamed } from '../stream/fit';
import { type Status, withStatus } from '../terminal/status';
import { asJson, print } from '../terminal/text';
import { inFlags } from '../terminal/wording';

const EXAMPLES = `
Examples:
  sparsefit fit houses.xlsx --y price --out model.json --report report.html
  sparsefit fit houses.csv --y price --loss quantile:tau=0.9 --penalty scad
  sparsefit fit trial.csv --y days --event died --select cv-1se --json

A spec is name or name:key=value,key=[value,value]. "sparsefit list" shows them all.`;

async function run(file: string, flags: groups.JobFlags): Promise<void> {
  const engine = await loadEngine(flags.plugin);
  const choose = findRule(engine, flags);
  const { loss, penalty, estimator, solver } = flags;
  const show = (findings: Findings, choice: Choice): void =>
    print(flags.json ? asJson(choiceAsObject(findings, choice)) : choiceAsText(findings, choice));

  async function inMemory(job: Job): Promise<void> {
    const rule = flags.select?.name ?? 'cv';
    const hasTasks =
      flags.lambda === undefined &&
      rule !== 'loo' &&
      RULES.some((each) => each.name === rule && !PATH_RULES.includes(each));
    if (flags.cluster !== undefined && !hasTasks)
      job.status.warnings([
        'One path has no folds or samples, so nothing is sent to the cluster. With --stream, its rows are.',
      ]);
    const chosen = await choose(job, job.options[0]);
    const { table, notes, warnings } = reviewChoice(job, chosen);
    const choice = {
      ...chosen,
      table,
      warnings: [...chosen.warnings.map(job.terms.warning), ...warnings.map(inFlags)],
    };
    const reviewed = { ...job, notes: [...job.notes, ...notes] };
    job.status.notes(notes);
    job.status.warnings(choice.warnings);
    await writeResults(reviewed, choice, job.options[0], choose);
    show(reviewed, choice);
  }

  async function streamed(status: Status): Promise<void> {
    const [findings, choice] = await fitStreamed(engine, file, flags, status);
    status.notes(findings.notes);
    status.warnings(findings.dataWarnings);
    status.warnings(choice.warnings);
    await writeFiles(findings, choice);
    show(findings, choice);
  }

  await withStatus(flags.quiet, (status) =>
    fitSomehow(file, flags.stream, status, {
      streamed: () => streamed(status),
      inMemory: () => runJob(engine, file, flags, [{ loss, penalty, estimator, solver }], status, inMemory),
    }),
  );
}

export function fitCommand(): Command {
  const command = new Command('fit')
    .description('fit a model to a table, and choose how much to penalize it')
    .argument('<file>', groups.FILE_HELP)
    .addHelpText('after', EXAMPLES)
    .action(run);
  groups.addFlags(command, 'Columns', groups.columnFlags());
  groups.addFlags(command, 'Results', [...groups.resultFlags('the model'), groups.covarianceFlag()]);
  groups.addFlags(command, 'Model', groups.modelFlags());
  groups.addFlags(command, 'Choosing λ', [...groups.ruleFlags(), ...groups.foldFlags()]);
  groups.addFlags(command, 'Large files and many machines', [...streamFlags(), ...clusterFlags()]);
  return groups.addFlags(command, groups.READ_HEADING, groups.readFlags());
}
