import { Command, CommanderError } from 'commander';
import { type ErrorCode, SparsefitError } from 'sparsefit';
import { version } from '../package.json';
import { withoutPasswords } from './cluster/passwords';
import { compareCommand } from './commands/compare';
import { fitCommand } from './commands/fit';
import { inferCommand } from './commands/infer';
import { listCommand } from './commands/list';
import { predictCommand } from './commands/predict';
import { trainCommand } from './commands/train';
import { workerCommand } from './commands/worker';
import { Status } from './terminal/status';
import { printableLines } from './terminal/text';
import { errorInFlags } from './terminal/wording';

/** Failures that are not the input's fault. */
const INTERNAL: readonly ErrorCode[] = ['numerical-failure', 'worker-failure', 'cancelled'];

const FIRST_STEPS = `
First steps:
  sparsefit train houses.xlsx --y price --out model.json
  sparsefit predict model.json new.csv --interval 90%
  sparsefit train --help`;

function createProgram(): Command {
  const program = new Command('sparsefit')
    .description('Sparse and robust regression')
    .version(version)
    .addHelpText('after', FIRST_STEPS)
    .configureOutput({ outputError: (text, write) => write(printableLines(text)) })
    .exitOverride();
  for (const command of [
    trainCommand(),
    fitCommand(),
    predictCommand(),
    compareCommand(),
    inferCommand(),
    listCommand(),
    workerCommand(),
  ])
    program.addCommand(
      command.copyInheritedSettings(program).showHelpAfterError(`See: sparsefit ${command.name()} --help`),
    );

  return program;
}

/** Says what went wrong, and returns the exit status. */
function explain(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof SparsefitError) {
    new Status().say('error', errorInFlags(error));
    return INTERNAL.includes(error.code) ? 1 : 2;
  }
  // A failing disk is explained by its message. Anything else is a bug, here or in a plugin, and needs its stack.
  const { message, stack, cause } = error instanceof Error ? error : new Error(String(error));
  const ofSystem = (cause as NodeJS.ErrnoException | undefined)?.syscall !== undefined;
  process.stderr.write(printableLines(`error: ${ofSystem ? message : stack}\n`));
  return 1;
}

/** Runs one command, and resolves to its exit status. */
export function runCommand(words: readonly string[]): Promise<number> {
  return createProgram()
    .parseAsync(withoutPasswords(words), { from: 'user' })
    .then(() => 0, explain);
}
