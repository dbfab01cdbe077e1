import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readTable } from '@sparsefit/data';
import { assess, type TrainOptions, train } from 'sparsefit';

const PARTS = 4;

interface Outcome {
  /** RMSE or log loss: on the held-out parts, and as the models' own assessments foretold it. */
  readonly error: number;
  readonly foretold: number;
  /** Means over the parts. */
  readonly effects: number;
  readonly seconds: number;
}

async function heldOut(file: string, classes: boolean, shape: TrainOptions['shape']): Promise<Outcome> {
  const [header, ...lines] = readFileSync(file, 'utf8').trim().split('\n');
  const power = classes ? 1 : 2;
  const sums = { error: 0, foretold: 0, effects: 0, seconds: 0 };
  for (let part = 0; part < PARTS; part++) {
    const [training, held] = await Promise.all(
      [false, true].map((out) =>
        readTable([header, ...lines.filter((_, i) => (i % PARTS === part) === out)].join('\n')),
      ),
    );
    const start = performance.now();
    const model = await train(training, { y: 'y', shape });
    sums.seconds += (performance.now() - start) / 1000 / PARTS;
    sums.effects += model.effects.length / PARTS;
    const [error, foretold] = [assess(model, held), model.assessment].map(
      ({ logLoss, rmse }) => Number(logLoss ?? rmse) ** power,
    );
    sums.error += (error * held.rows) / lines.length;
    sums.foretold += foretold / PARTS;
  }
  return { ...sums, error: sums.error ** (1 / power), foretold: sums.foretold ** (1 / power) };
}

/** Prints the held-out error of `train` on public tables, as ratios to those of a lasso and of gradient boosting in R. */
export async function printTables(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'sparsefit-tables-'));
  const script = fileURLToPath(new URL('peers.R', import.meta.url));
  const peers = execFileSync('Rscript', [script, folder], { encoding: 'utf8' }).trim().split('\n');
  console.log(
    '| Table | Error | Linear ÷ glmnet | ÷ glmnet | ÷ gbm | Assessed ÷ held out | Effects | Seconds |',
  );
  console.log('|---|---|---|---|---|---|---|---|');
  const logs = [0, 0, 0, 0];
  for (const [name, kind, lasso, boosting] of peers.map((line) => line.split(' '))) {
    const [file, classes] = [join(folder, `${name}.csv`), kind === 'classes'];
    const linear = await heldOut(file, classes, 'linear');
    const { error, foretold, effects, seconds } = await heldOut(file, classes, undefined);
    const ratios = [
      linear.error / Number(lasso),
      error / Number(lasso),
      error / Number(boosting),
      foretold / error,
    ];
    for (const [k, ratio] of ratios.entries()) logs[k] += Math.log(ratio) / peers.length;
    const cells = [
      name,
      Number(error.toPrecision(4)),
      ...ratios.map((ratio) => ratio.toFixed(2)),
      effects.toFixed(0),
      seconds.toFixed(1),
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
  console.log(
    `| Geometric mean | | ${logs.map((log) => `**${Math.exp(log).toFixed(2)}**`).join(' | ')} | | |`,
  );
  rmSync(folder, { recursive: true });
}
