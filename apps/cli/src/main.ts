#!/usr/bin/env node
import { fstatSync, writeFileSync } from 'node:fs';
import { runCommand } from './program';
import { Status } from './terminal/status';

// Node writes to a file once, and ignores how much of it was taken. This goes on to the end, or to the disk's error.
// Without `bigint`, the status of a pipe stays in a buffer that Node's module loader reads, which then ignores symbolic links.
if (fstatSync(1, { bigint: true }).isFile()) {
  process.stdout._write = (chunk: Uint8Array, _encoding, done): void => {
    try {
      writeFileSync(1, chunk);
      done();
    } catch (error) {
      done(error as Error);
    }
  };
}

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  new Status().say('error', `Cannot write the results: ${error.message}.`);
  process.exitCode = 1;
});

const status = await runCommand(process.argv.slice(2));
process.exitCode ||= status;
