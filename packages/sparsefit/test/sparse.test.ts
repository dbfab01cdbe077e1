import { execFileSync } from 'node:child_process';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { lossDerivatives, simulateSparse, sparseLassoCheck } from '@sparsefit/testing';
import { engine, fit } from 'sparsefit';
import { expect, test, vi } from 'vitest';
import { Workspace } from '../../core/src/kernels/workspace';
import { responseFor, specOf } from './examples';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

const [ROWS, COLUMNS] = [1000, 4000];
const { x, y } = simulateSparse(ROWS, COLUMNS, 0.01);
const noisy = Array.from(y, (value, i) => 10 * value + Math.sin(7 * i));
const groups = Array.from({ length: COLUMNS }, (_, j) => j >> 1);

function spec(definition) {
  const small = specOf(definition, [[0]]);
  return 'groups' in small ? { ...small, groups } : small;
}

function liveBytes(): number {
  // The second collection waits for the first one's arrays to be freed.
  collect();
  collect();
  return process.memoryUsage().arrayBuffers;
}

/** What a fit holds at its last model, in typed arrays and in its workspace, as a share of a dense x. */
function heldShare(given, loss, penalty): number {
  const { allocate } = Workspace.prototype;
  let cells = 0;
  Workspace.prototype.allocate = function (count) {
    const address = allocate.call(this, count);
    cells = Math.max(cells, address + count);
    return address;
  };
  const before = liveBytes();
  let arrays = Number.NaN;
  const onProgress = ({ index, total }) => {
    if (index === total - 1) arrays = liveBytes() - before;
  };
  try {
    fit(
      { x: given, ...responseFor(loss.name, noisy) },
      { loss, penalty, nLambda: 2, lambdaMinRatio: 0.8, onProgress },
    );
  } finally {
    Workspace.prototype.allocate = allocate;
  }
  return (arrays + 8 * cells) / (8 * ROWS * COLUMNS);
}

// The most compact dense form, in 16 bits, would take a quarter.
const MAX_SHARE = 0.2;
const lasso = { name: 'lasso' };
const gaussian = { name: 'gaussian' };

test.each(
  [
    ...engine.list('losses').map((loss) => [spec(loss), lasso]),
    // A penalty that is given as a p × p matrix is dense by the user's own choice.
    ...engine
      .list('penalties')
      .map(spec)
      .filter((penalty) => !('matrix' in penalty))
      .map((penalty) => [gaussian, penalty]),
  ].map(([loss, penalty]) => ({ loss, penalty })),
)('sparse input stays sparse with $loss.name and $penalty.name', ({ loss, penalty }) => {
  expect(heldShare(x, loss, penalty)).toBeLessThan(MAX_SHARE);
});

test('the same measure does see a dense x', () => {
  const values = new Float64Array(ROWS * COLUMNS).map((_, k) => k % 1013);
  expect(heldShare({ rows: ROWS, columns: COLUMNS, values }, gaussian, lasso)).toBeGreaterThan(MAX_SHARE);
});

test('20,000 × 100,000 at 0.1% nonzero is fitted by a process that stays within 500 MB', () => {
  const script = `
    import { lossDerivatives, simulateSparse, sparseLassoCheck } from '@sparsefit/testing';
    import { fit } from 'sparsefit';
    import { peakResidentBytes } from './src/fresh.ts';
    const data = simulateSparse(20_000, 100_000, 0.001);
    const model = fit(data, { lambdaMinRatio: 0.1 }).model(99);
    const error = sparseLassoCheck(data, lossDerivatives.gaussian)(model) / model.lambda;
    console.log(JSON.stringify([model.nonzero, error, peakResidentBytes()]));`;
  const printed = execFileSync(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script], {
    cwd: new URL('../../../tooling/bench', import.meta.url),
    env: { ...process.env, TSX_TSCONFIG_PATH: '../tsconfig.built.json' },
    encoding: 'utf8',
  });
  const [nonzero, error, bytes] = JSON.parse(printed);
  expect(nonzero).toBeGreaterThan(10);
  expect(error).toBeLessThan(1e-6);
  expect(bytes).toBeLessThan(500e6);
});

test('a dense x past the limit is refused before an entry is read, and the way out is named', () => {
  const get = vi.fn(() => 0);
  const data = { x: { rows: 10_000_000, columns: 50, get }, y: [] };
  expect(() => fit(data)).toThrow(
    /needs 4.3 GiB, and one fit can hold 4 GiB. Stream the rows with fitStream/,
  );
  expect(get).not.toHaveBeenCalled();
});

test('a logistic fit converges when most of many rows have the same loss', () => {
  const data = simulateSparse(20_000, 5000, 0.001, 'binomial');
  const path = fit(data, { loss: 'binomial', nLambda: 25, lambdaMinRatio: 0.6, tolerance: 1e-7 });
  const violation = sparseLassoCheck(data, lossDerivatives.binomial);
  expect(path.warnings).toEqual([]);
  for (const model of path) expect(violation(model) / model.lambda).toBeLessThan(1e-7);
});
