import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { simulateColumns } from '@sparsefit/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startProcess, stopProcess, TestRedis } from '../../../tooling/testing/src/redis';
// Workers can only run built code, so both sides of each comparison use it.
import {
  createEngine,
  crossValidate,
  fitStream,
  plugins,
  stabilitySelection,
} from '../../sparsefit/dist/index.js';
import { createClusterExecutor, startWorker } from '../dist/index.js';
import { probe } from './fixtures/probe.mjs';

const engine = createEngine([probe]);
const until = (check) => vi.waitFor(check, { timeout: 90_000, interval: 20 });

async function cluster({ workers = 1, persistent = false, folders = false } = {}) {
  const redis = await new TestRedis().start(persistent);
  const folder = join(redis.folder, 'data');
  const log = join(redis.folder, 'log');
  mkdirSync(folder);
  const script = fileURLToPath(new URL('fixtures/worker.mjs', import.meta.url));
  const settings = JSON.stringify({ redis: redis.url, patience: 3, folders: folders ? [folder] : [] });
  const processes = await Promise.all(
    Array.from({ length: workers }, () => startProcess(process.execPath, [script, settings], 'ready')),
  );
  onTestFinished(async () => {
    await Promise.all(processes.map((each) => stopProcess(each)));
    await redis.remove();
    for (const { printed } of processes) expect(printed).not.toContain(redis.password);
  });
  const executor = (options = {}) => createClusterExecutor({ redis: redis.url, ...options });
  return {
    redis,
    folder,
    log,
    processes,
    executor,
    run: (inputs, { signal, on = engine, ...options } = {}) =>
      executor(options).run(on, probe.tasks[0], inputs, { signal }),
    started: () => (existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n').map(Number) : []),
    // All but the queue's own few keys.
    leftovers: () =>
      redis
        .command('keys', '*')
        .split('\n')
        .filter((key) => key && !/:(meta|id|events|marker|stalled|stalled-check|workers)$/.test(key)),
  };
}

test('folds, searches, resamples and row shards equal the inline ones bit for bit, and leave nothing behind', async () => {
  const { executor, leftovers, redis, processes } = await cluster({ workers: 2 });
  const data = simulateColumns({ rows: 120, columns: 150 });
  const tall = simulateColumns({ rows: 30_000, columns: 40, response: 'binomial' });
  const work = async (on) => [
    (
      await crossValidate(data, {
        penalty: 'elastic-net',
        search: { alpha: [0.5, 1] },
        nLambda: 10,
        executor: on,
      })
    ).curves,
    await stabilitySelection(data, { resamples: 10, nLambda: 5, executor: on }),
    [...(await fitStream(() => [tall], { loss: 'binomial', nLambda: 3, executor: on }))].map(
      (model) => model.coefficients,
    ),
  ];
  expect(await work(executor())).toEqual(await work(undefined));
  await until(() => expect(leftovers()).toEqual([]));
  expect(redis.command('ping')).toBe('PONG');
  await stopProcess(processes[0], 'SIGTERM');
  expect([processes[0].exitCode, processes[0].printed]).toEqual([0, 'ready\n']);
});

test('when one of two workers is killed in the middle of a task, the other finishes the run', async () => {
  const { run, log, started, processes, leftovers } = await cluster({ workers: 2 });
  const values = [0, -0, Infinity, Float64Array.of(0.1, Number.NaN), 'text', null];
  const seen = [];
  const outputs = run(
    values.map((value) => ({ value, log, busy: 700 })),
    { onProgress: ({ done }) => seen.push(done) },
  );
  await until(() => expect(started().length).toBeGreaterThan(0));
  await stopProcess(processes.find(({ pid }) => pid === started()[0]));
  expect(await outputs).toEqual(values);
  expect([started().length, seen.at(-1)]).toEqual([values.length + 1, values.length]);
  await until(() => expect(leftovers()).toEqual([]));
});

test('a cross-validation that loses a worker gives the inline curve', async () => {
  const { executor, processes } = await cluster({ workers: 2 });
  const data = simulateColumns({ rows: 150, columns: 400, response: 'binomial' });
  const options = { loss: 'binomial', nLambda: 20, folds: 30 };
  const cv = await crossValidate(data, {
    ...options,
    executor: executor({ onProgress: () => processes[0].kill('SIGKILL') }),
  });
  expect(cv.mean).toEqual((await crossValidate(data, options)).mean);
  expect(processes[0].killed).toBe(true);
});

test('a task that blocks for longer than its lock lasts runs once', async () => {
  const { run, log, started } = await cluster({ workers: 2 });
  expect(await run([{ value: 1, log, busy: 8000 }])).toEqual([1]);
  expect(started()).toHaveLength(1);
});

test.each([true, false])(
  'a restart of Redis, with persistence %s, ends in the result or a clear error',
  async (persistent) => {
    const { run, log, started, redis } = await cluster({ persistent });
    const outputs = run([1, 2, 3].map((value) => ({ value, log, busy: 500 }))).catch(
      (error) => error.message,
    );
    await until(() => expect(started().length).toBeGreaterThan(0));
    await redis.stop();
    await redis.start(persistent);
    expect(await outputs).toEqual(persistent ? [1, 2, 3] : expect.stringMatching(/lost the run/));
    expect(await run([{ value: 4 }])).toEqual([4]);
  },
);

test('a failed task fails the run with its own error, and the worker goes on', async () => {
  const { run, leftovers } = await cluster();
  const other = (plugin) => ({ on: createEngine([plugin]) });
  for (const [input, options, code, message] of [
    [{ action: 'refuse' }, {}, 'unknown-name', /Did you mean "lasso"/],
    [{ action: 'exit' }, {}, 'worker-failure', /crashed/],
    [{}, { on: { ...engine, version: '0.0.1' } }, 'invalid-plugin', /core.*0\.0\.1/],
    [{}, other({ ...probe, version: '2.0.0' }), 'invalid-plugin', /1\.0\.0 of the plugin "probe".*2\.0\.0/],
    [
      {},
      other({ ...probe, name: 'stranger', module: import.meta.url }),
      'invalid-plugin',
      /lacks the plugin "stranger"/,
    ],
    [{ value: () => 1 }, {}, 'invalid-data', /is a function/],
  ])
    await expect(run([input, {}, {}], options)).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  expect(await run([{ value: 1 }], { on: createEngine([...plugins, probe]) })).toEqual([1]);
  await until(() => expect(leftovers()).toEqual([]));
});

test('a cancelled run ends at once, and its other tasks never start', async () => {
  const { run, log, started, leftovers } = await cluster();
  const controller = new AbortController();
  const outputs = run(
    [1, 2, 3].map(() => ({ log, busy: 2000 })),
    { signal: controller.signal },
  );
  await until(() => expect(started()).toHaveLength(1));
  controller.abort();
  await expect(outputs).rejects.toMatchObject({ code: 'cancelled' });
  await until(() => expect(leftovers()).toEqual([]));
  expect(started()).toHaveLength(1);
});

test('data is fetched once, by its hash, and only from the folders that the worker was given', async () => {
  const { run, folder, redis } = await cluster({ folders: true });
  const [first, second, third] = [1, 2, 3].map((value) => new Float64Array(5000).fill(value));
  expect(await run([{ value: first }, { value: first }], { folder })).toEqual([first, first]);
  expect(readdirSync(folder)).toEqual([]);
  // This folder is not the worker's, so only what it has cached can be found.
  expect(await run([{ value: first.slice() }], { folder: redis.folder })).toEqual([first]);
  await expect(run([{ value: second }], { folder: redis.folder })).rejects.toThrow(
    /start every worker with that folder/,
  );
  await expect(run([{ value: third }], { folder: join(folder, 'absent') })).rejects.toThrow(
    /Cannot write to "folder"/,
  );
});

test('no worker, no Redis and a wrong password each give an error that holds no password', async () => {
  const { run, redis, leftovers } = await cluster({ workers: 0 });
  const refuse = async (work, message) => {
    const error = await work.then(
      () => undefined,
      (thrown) => thrown,
    );
    expect(error?.message).toMatch(message);
    expect(inspect(error, { depth: 9 })).not.toMatch(/hunter/);
  };
  await refuse(run([{}], { patience: 1 }), /No worker.*sparsefit worker/);
  expect(leftovers()).toEqual([]);
  const wrong = redis.url.replace('two', 'three');
  await refuse(run([{}], { redis: wrong }), /refused the user name or password/);
  await refuse(startWorker({ redis: wrong, modules: [] }), /refused the user name or password/);
  for (const url of [
    redis.url.replace('redis', 'http'),
    redis.url.replace('-', '/'),
    redis.url.replace(':hunter-', 'hunter:1/'),
  ])
    await refuse(startWorker({ redis: url, modules: [] }), /must have the form/);
  await refuse(startWorker(redis.url), /Give startWorker/);
  await redis.stop();
  await refuse(run([{}], { patience: 1 }), /Cannot use Redis at 127.0.0.1:\d+: ECONNREFUSED/);
  await refuse(startWorker({ redis: redis.url, modules: [], patience: 1 }), /ECONNREFUSED/);
});

test('a URL is used as it was checked: with spaces, in capitals, and with its database', async () => {
  const { run, redis } = await cluster();
  const inputs = [{ value: 1 }];
  expect(await run(inputs, { redis: ` ${redis.url.replace('redis:', 'REDIS:')} ` })).toEqual([1]);

  const withDatabase = Object.assign(new URL(redis.url), { pathname: '/99' }).href;
  await expect(run(inputs, { redis: withDatabase })).rejects.toThrow(/refused the database/);
  await expect(startWorker({ redis: withDatabase, modules: [] })).rejects.toThrow(/refused the database/);

  const received = [];
  const server = createServer((socket) =>
    socket.once('data', (bytes) => {
      received.push(bytes);
      socket.destroy();
    }),
  );
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => void server.close());
  const secure = `REDISS://:secret@127.0.0.1:${server.address().port}`;
  await expect(run(inputs, { redis: secure, patience: 1 })).rejects.toThrow(/Cannot use Redis/);
  // A TLS handshake begins with the byte 22.
  expect([received[0][0], Buffer.concat(received).includes('secret')]).toEqual([22, false]);
});

test('a worker counts only while Redis lets it take jobs', async () => {
  const { run, redis } = await cluster({ workers: 0 });
  const allow = (...rules) => redis.command('acl', 'setuser', 'guest', 'on', '>word', ...rules);
  const url = Object.assign(new URL(redis.url), { username: 'guest', password: 'word' }).href;
  const warnings = [];
  const modules = [new URL('fixtures/probe.mjs', import.meta.url).href];
  const start = () =>
    startWorker({ redis: url, modules, threads: 1, onWarning: (text) => warnings.push(text) });
  allow('~sparsefit:*', '+@all', '-@dangerous', '+info');
  await expect(start()).rejects.toThrow(/NOPERM/);

  allow('~bull:*');
  const worker = await start();
  onTestFinished(() => worker.close());
  expect([await run([{ value: 1 }], { redis: url }), warnings]).toEqual([[1], []]);
  allow('-rpoplpush');
  await expect(run([{ value: 1 }], { patience: 1 })).rejects.toThrow(/No worker has served/);
  expect(warnings.length).toBeGreaterThan(0);
  allow('+rpoplpush');
});

test('an output too large for one string comes back, and a run may outlast the lifetime of its keys', async () => {
  const { run, leftovers } = await cluster();
  const [large] = await run([{ value: 0.1, action: 'swell' }]);
  expect([large.length, large[0], large.at(-1)]).toEqual([52_000_000, 0.1, 0.1]);
  const value = Float64Array.from({ length: 5000 }, (_, k) => k);
  expect(await run([{ value, busy: 3000 }], { lifetime: 2 })).toEqual([value]);
  await until(() => expect(leftovers()).toEqual([]));
});

test('an evicted key ends the run with an error', async () => {
  const { run, redis } = await cluster({ workers: 0 });
  const keys = (pattern) => redis.command('keys', pattern).split('\n').filter(Boolean);
  const modules = [new URL('fixtures/probe.mjs', import.meta.url).href];
  for (const [queue, pattern, message] of [
    ['a', 'sparsefit:a:*:outputs', /lost the run/],
    ['b', 'sparsefit:b:*:data', /evicted/],
    ['c', 'bull:c:wait', /lost a task/],
  ] as const) {
    const failed = expect(run([{ value: new Float64Array(5000) }], { queue, patience: 2 })).rejects.toThrow(
      message,
    );
    await until(() => expect(keys(`bull:${queue}:wait`)).toHaveLength(1));
    redis.command('del', ...keys(pattern));
    const worker = await startWorker({ redis: redis.url, queue, modules, threads: 1 });
    await failed.finally(() => worker.close());
  }
});
