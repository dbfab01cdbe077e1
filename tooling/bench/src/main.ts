// pnpm bench [--quick] [--without PEER] [ID…]: times sparsefit against its peers, and prints Markdown.
// "real", "families" and "simulated" stand for the rows of each table.
// The ID "growth" runs the scaling checks, and "scale" or one of "scale-…" measures large data.
// The ID "tables" measures how well train predicts.
// --quick leaves out the tightened peers, which can take minutes each.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { loadRows } from './catalogue';
import { printGrowth } from './growth';
import { RSession } from './r-session';
import { familyRows, realRows } from './real/rows';
import type { Row } from './row';
import { printScale, SCALE_IDS } from './scale';
import { printTable, times } from './table';
import { printTables } from './tables/run';

const simulated = await loadRows();
const idsOf = (rows: readonly Row[]): string[] => rows.map((row) => row.id);
const groups = new Map<string, readonly string[]>([
  ['real', idsOf(realRows)],
  ['families', idsOf(familyRows)],
  ['simulated', idsOf(simulated)],
  ['scale', SCALE_IDS],
]);
const known = [
  ...idsOf(realRows),
  ...idsOf(familyRows),
  ...idsOf(simulated),
  'growth',
  'tables',
  ...SCALE_IDS,
];
const { values: flags, positionals } = parseArgs({
  options: { quick: { type: 'boolean' }, without: { type: 'string', multiple: true } },
  allowPositionals: true,
});
const wanted = positionals.length > 0 ? positionals.flatMap((id) => groups.get(id) ?? id) : known;
const unknown = wanted.find((id) => !known.includes(id));
if (unknown) {
  console.error(
    `There is no benchmark "${unknown}". Choose from: ${[...groups.keys(), ...known].join(', ')}.`,
  );
  process.exit(2);
}

const large = wanted.filter((id) => SCALE_IDS.includes(id));
const machine = `${cpus()[0].model}, ${cpus().length} cores; Node ${process.versions.node}`;
// These need no R.
if (large.length === wanted.length) {
  console.log(machine);
  await printScale(large);
  process.exit(0);
}

const chosen = (rows: readonly Row[]): Row[] => rows.filter(({ id }) => wanted.includes(id));
const geometricMean = (values: number[]): string =>
  (values.reduce((a, b) => a * b) ** (1 / values.length)).toFixed(2);
const { without = [] } = flags;

const r = new RSession();
console.log(`${machine}; ${await r.evaluate('R.version.string')}`);
const real = await printTable(r, chosen(realRows), { matched: 'loosened', without });
if (real.length > 1) {
  const worst = real.reduce((a, b) => (b.ratio < a.ratio ? b : a));
  console.log(
    `\nGeometric mean of ${real.length} real rows: **${geometricMean(real.map((row) => row.ratio))}**, and ${geometricMean(real.map((row) => row.matchedRatio))} at the peer’s accuracy. The worst row is ${worst.id}, at **${times(worst.ratio)}**.`,
  );
}
await printTable(r, chosen(familyRows), { matched: undefined, without });
const measured = await printTable(r, chosen(simulated), {
  matched: flags.quick ? undefined : 'tightened',
  without,
});
r.close();

const lassos = measured.filter(({ id }) => /^G[1-6]$/.test(id));
if (lassos.length === 6)
  console.log(`\nGeometric mean of G1–G6: **${geometricMean(lassos.map((row) => row.ratio))}**.`);
if (wanted.includes('tables')) await printTables();
if (wanted.includes('growth')) printGrowth();
if (large.length > 0) await printScale(large);
