// The built command, in processes of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { crossValidate } from '@sparsefit/model-selection';
import { expectClose, firstOrderCheck, shipped } from '@sparsefit/testing';
import { createEngine, plugins } from 'sparsefit';
import { expect, test } from 'vitest';
import { arctangent } from '../../../tooling/plugin-template/src';
import { diabetes, file, fromRoot, main, read, spawned } from './run';

/** A plugin without a `module`, whose penalty is twice the lasso's and which runs `code` when it is created. */
const plugin = (name: string, code: string) =>
  file(
    name,
    `import { isMainThread } from 'node:worker_threads';
    import { writeSync } from 'node:fs';
    const create = () => { ${code}; return { value: (t, l) => 2 * l * t, derivative: (t, l) => 2 * l }; };
    export default { name: 'mine', core: '>=0.1.0', penalties: [{ name: 'double', description: '', create }] };`,
  );
const double = (path: string) => ['fit', ...diabetes, '--plugin', path, '--penalty', 'double'];

test('gzipped standard input is fitted, saved and reported, and predicts', () => {
  const flags = ['--y', 'progression', '--lambda', '1', '--out', 'model.json', '--report', 'report.html'];
  const fitted = spawned(['fit', '-', ...flags], gzipSync(read(diabetes[0])));
  expect([fitted.status, fitted.stderr]).toEqual([0, '']);
  expect(fitted.stdout).toMatch(/SIMD kernels.*\nltg +46.8014\n/s);
  expect(read('report.html')).toContain('<svg');
  const { stdout } = spawned(['predict', 'model.json', '-', '--interval', '0.9'], read(diabetes[0]));
  expect(stdout).toMatch(/^prediction,lower,upper\n([\d.]+,-?[\d.]+,[\d.]+\n){442}$/);
});

test('the template plugin, installed as a package, gives on two threads what it gives in code', async () => {
  mkdirSync('node_modules');
  symlinkSync(fromRoot('tooling/plugin-template'), 'node_modules/sparsefit-plugin-arctangent', 'junction');
  const flags = [
    '--plugin',
    'sparsefit-plugin-arctangent',
    '--penalty',
    'arctangent:gamma=4',
    '--threads',
    '2',
  ];
  const printed = JSON.parse(spawned(['fit', ...diabetes, ...flags, '--json']).stdout);
  const data = shipped('diabetes', 'progression');
  const cv = await crossValidate(createEngine([...plugins, arctangent]), data, {
    penalty: { name: 'arctangent', gamma: 4 },
  });
  expect([cv.warnings, printed.penalty]).toEqual([[], { name: 'arctangent', gamma: 4 }]);
  expectClose(Object.values(printed.coefficients), cv.best.coefficients, 1e-12);
  const violation = firstOrderCheck({
    ...data,
    slope: (t, lambda) => lambda / (1 + (t / (4 * lambda)) ** 2),
  });
  expect(violation(cv.best) / cv.best.lambda).toBeLessThan(1.001e-6);
});

test('a plugin file loads in the threads, and its failure there ends with status 1', () => {
  const path = plugin('fragile.mjs', "if (!isMainThread) throw new Error('failed in a thread')");
  const { status, stderr } = spawned([...double(path), '--threads', '2']);
  expect([status, stderr]).toEqual([1, expect.stringContaining('failed in a thread')]);
});

/** Where the fits of a cross-validation run when each seems to take some milliseconds, on some cores. */
function placesOfFits(milliseconds: number, cores: number) {
  const path = file(
    'clock.mjs',
    `import { writeSync } from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    import os from 'node:os';
    import { isMainThread } from 'node:worker_threads';
    let user = 0;
    process.cpuUsage = () => ({ user });
    Object.assign(os, { availableParallelism: () => ${cores}, freemem: () => 1e10 });
    syncBuiltinESMExports();
    const create = () => {
      user += ${1000 * milliseconds};
      writeSync(2, isMainThread ? 'm' : 't');
      return { value: (t, l) => 2 * l * t, derivative: (t, l) => 2 * l };
    };
    export default { name: 'mine', core: '>=0.1.0', penalties: [{ name: 'double', description: '', create }] };`,
  );
  const { stdout, stderr } = spawned([...double(path), '--folds', '5', '--json']);
  return { places: stderr, result: JSON.parse(stdout) };
}

test('unasked, folds move to threads only when the work and the cores warrant it, with the same result', () => {
  const small = placesOfFits(1, 2);
  const runs = [small, placesOfFits(500, 2), placesOfFits(2000, 2), placesOfFits(2000, 1)];
  // The first fit is on all rows. A short one is not trusted, so then a fold is timed too.
  expect(runs.map(({ places }) => places)).toEqual(['mmmmmm', 'mmtttt', 'mttttt', 'mmmmmm']);
  for (const { result } of runs) expect(result).toEqual(small.result);
});

test('bad usage ends with status 2', () => {
  expect(spawned(['fit', '-', '--y', 'y'], '')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('standard input is empty'),
  });
});

test('a terminal gets a bar, which is cleared; standard output gets none', async () => {
  const terminal = file(
    'terminal.mjs',
    "process.stderr.isTTY = true; process.env.TERM = 'xterm'; export const none = { name: 'none', core: '>=0.1.0' };",
  );
  const { stdout, stderr } = spawned(['fit', ...diabetes, '--plugin', terminal, '--threads', '1', '--json']);
  expect(stderr).toMatch(/\rReading .*\rFitting [█░]{24} \d+%.*\rCross-validating [█░]{24}/s);
  expect([stderr.endsWith('\r\x1b[K'), JSON.parse(stdout).converged]).toEqual([true, true]);
});

test('Ctrl-C ends even a fit that never yields, quietly, and the old model is intact', async () => {
  const words = [
    ...double(plugin('endless.mjs', "writeSync(1, 'started'); for (;;);")),
    '--out',
    file('old.json', 'old'),
  ];
  const before = readdirSync('.');
  const child = spawn(process.execPath, [main, ...words], { timeout: 120_000, killSignal: 'SIGKILL' });
  const errors = child.stderr.toArray();
  await once(child.stdout, 'data');
  child.kill('SIGINT');
  expect(await once(child, 'close')).toEqual([null, 'SIGINT']);
  expect([await errors, read('old.json'), readdirSync('.')]).toEqual([[], 'old', before]);
});
