import { simulateColumns } from '@sparsefit/testing';
import { fit } from 'sparsefit';
import { type FirstCall, inFreshProcess, measureFirstCall, median, secondsOf } from './fresh';

/** The data and the end of the grid for each loss. */
const settings = {
  gaussian: { response: 'gaussian', lambdaMinRatio: 0.01 },
  binomial: { response: 'binomial', lambdaMinRatio: 0.01 },
  'convoluted-rank': { response: 't3', lambdaMinRatio: 0.05 },
} as const;
export type GrowthLoss = keyof typeof settings;

export async function measureSize(loss: GrowthLoss, rows: number, columns: number): Promise<FirstCall> {
  const { response, lambdaMinRatio } = settings[loss];
  const data = simulateColumns({ rows, columns, response });
  const run = (): unknown => fit(data, { loss, lambdaMinRatio });
  const { peakBytes } = await measureFirstCall(run);
  const times: number[] = [];
  while (times.length < 5) times.push(await secondsOf(run));
  return { peakBytes, seconds: median(times) };
}

/** Resident bytes after 200 fits and after 1,000 more. */
export async function measureRepeats(): Promise<number[]> {
  const data = simulateColumns({ rows: 200, columns: 500 });
  const levels: number[] = [];
  for (const count of [200, 1000]) {
    for (let k = 0; k < count; k++) fit(data, { nLambda: 20 });
    globalThis.gc?.();
    await new Promise((resume) => setTimeout(resume, 200));
    levels.push(process.memoryUsage.rss());
  }
  return levels;
}

/** How time and memory grow with ten times the rows, and with many fits. */
export function printGrowth(): void {
  console.log(
    '\n| Lasso | Rows | Columns | Time, ms | Times | Memory, MB | Times |\n|---|---|---|---|---|---|---|',
  );
  for (const [loss, rows, columns] of [
    ['gaussian', 50_000, 100],
    ['gaussian', 2000, 2000],
    ['binomial', 20_000, 100],
    ['convoluted-rank', 1000, 2000],
  ] as const) {
    const [small, large] = [rows, 10 * rows].map((count) =>
      inFreshProcess<FirstCall>('size', loss, String(count), String(columns)),
    );
    const pair = (key: keyof FirstCall, unit: number): string =>
      `${(small[key] / unit).toFixed(0)} → ${(large[key] / unit).toFixed(0)} | ${(large[key] / small[key]).toFixed(1)}`;
    console.log(
      `| ${loss} | ${rows} → ${10 * rows} | ${columns} | ${pair('seconds', 1e-3)} | ${pair('peakBytes', 1e6)} |`,
    );
  }
  const [before, after] = inFreshProcess<number[]>('repeats').map((bytes) => (bytes / 1e6).toFixed(0));
  console.log(`\nResident memory after 200 fits: ${before} MB; after 1,000 more: ${after} MB.`);
}
