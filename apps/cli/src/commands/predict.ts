import { once } from 'node:events';
import type { Assessment } from '@sparsefit/train';
import { Command, InvalidArgumentError, Option } from 'commander';
import * as groups from '../flags/groups';
import { streamFlags } from '../flags/scale';
import { parseList, readDecimal, repeated } from '../flags/values';
import { loadEngine } from '../load-plugins';
import { checkOutputs, writeAtomically } from '../output/files';
import { type PartFlags, predictFile } from '../predict/parts';
import { loadPredictor, type Predicted, type PredictorFlags } from '../predict/predictor';
import { render } from '../predict/render';
import { type Status, withStatus } from '../terminal/status';
import { printableLines, short } from '../terminal/text';
import { refuse } from '../usage';

interface Flags extends groups.CommonFlags, PartFlags, PredictorFlags {
  readonly out?: string;
}

const EXAMPLES = `
Examples:
  sparsefit predict model.json new.csv
  sparsefit predict model.json new.xlsx --interval 90% --keep id --out predictions.csv`;

function parseCoverage(text: string): number {
  const value = readDecimal(text.replace(/%$/, '')) ?? Number.NaN;
  const share = text.endsWith('%') || value >= 50 ? value / 100 : value;
  if (!(share > 0 && share < 1))
    throw new InvalidArgumentError('Give a coverage between 0 and 1, such as 0.9 or 90%.');
  return share;
}

/** Its single figures, each with that of no predictors. */
function assessmentInWords({ rows, baseline, ...figures }: Assessment): string {
  const pairs = Object.entries(baseline).map(
    ([name, none]) => `${name} ${short(Number(figures[name as keyof typeof figures]))} (${short(none)})`,
  );
  return `On ${rows} rows, with the figure for no predictors in brackets: ${pairs.join(', ')}.`;
}

async function predict(modelFile: string, file: string, flags: Flags, status: Status): Promise<void> {
  const out = flags.out === '-' ? undefined : flags.out;
  if (flags.interval !== undefined && flags.scale === 'link')
    refuse('--interval is on the scale of the response, so it cannot go with --scale link.');
  checkOutputs([out], [modelFile, file, ...(flags.plugin ?? [])]);
  const predictor = loadPredictor(await loadEngine(flags.plugin), modelFile, flags);
  async function* parts(): AsyncGenerator<Predicted> {
    for await (const part of predictFile(file, predictor, flags, status)) {
      if (part.assessment && !flags.json) status.say('assessment', assessmentInWords(part.assessment));
      yield part;
    }
  }
  if (out !== undefined) return writeAtomically(out, render(parts(), flags));
  const { stdout } = process;
  for await (const text of render(parts(), flags)) {
    status.clear();
    // The program's own listener reports a failure of the stream, and the rest need not be predicted.
    if (!stdout.write(printableLines(text))) {
      const failed = await once(stdout, 'drain').then(
        () => false,
        () => true,
      );
      if (failed) return;
    }
  }
}

export function predictCommand(): Command {
  const command = new Command('predict')
    .description('predict each row of a table from a saved model')
    .argument('<model>', 'the file that "train --out" or "fit --out" wrote')
    .argument('<file>', groups.FILE_HELP)
    .addHelpText('after', EXAMPLES)
    .action((model: string, file: string, flags: Flags) =>
      withStatus(flags.quiet, (status) => predict(model, file, flags, status)),
    );
  groups.addFlags(command, 'Results', [
    new Option('--out <predictions.csv>', 'write to a file, in place of standard output'),
    new Option('--interval <coverage>', 'add lower and upper limits, such as 0.9 or 90%').argParser(
      parseCoverage,
    ),
    new Option('--keep <a,b>', 'columns to copy beside the predictions').argParser(repeated(parseList)),
    new Option('--scale <name>', 'means and probabilities, or the linear predictor').choices([
      'response',
      'link',
    ]),
    new Option('--unseen <action>', 'for a row with a new category').choices(['refuse', 'skip']),
    new Option('--assess', 'score a model from "train" against the response in the file'),
    ...streamFlags(),
    ...groups.commonFlags(),
  ]);
  return groups.addFlags(command, groups.READ_HEADING, groups.readFlags());
}
