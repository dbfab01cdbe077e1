// Sets up, then runs the command line from the folder that npm was called in. Without arguments, it runs a demonstration.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import './setup.mjs';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const given = process.argv.slice(2);
const command = given.length > 0 ? given : ['train', fromRoot('data/diabetes.csv'), '--y', 'progression'];
const { status } = spawnSync(process.execPath, [fromRoot('apps/cli/dist/main.js'), ...command], {
  cwd: process.env.INIT_CWD,
  stdio: 'inherit',
});
process.exit(status ?? 1);
