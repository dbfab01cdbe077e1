// pnpm bench:figure: draws the ratios in the tables of docs/benchmarks.md.
import { readFileSync, writeFileSync } from 'node:fs';
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { familyRows, realRows } from './real/rows';

const docs = new URL('../../../docs/', import.meta.url);
const rows = readFileSync(new URL('benchmarks.md', docs), 'utf8')
  .split('\n')
  .map((line) => line.split(' | '))
  .filter((cells) => /^\*\*[\d.]+\*\*$/.test(cells[6] ?? ''))
  .map((cells) => ({
    name: `${cells[0].slice(2)}: ${cells[1]} (${cells[4].replace(/ [\d.]+$/, '')})`,
    ratio: Number(cells[6].replaceAll('*', '')),
    real: [...realRows, ...familyRows].some(({ id }) => id === cells[0].slice(2)),
  }));

const figure = Plot.plot({
  document: parseHTML('<html></html>').document,
  width: 980,
  marginLeft: 490,
  marginRight: 50,
  marginBottom: 44,
  style: { background: 'white', color: 'black', fontSize: '12px' },
  x: {
    type: 'log',
    grid: true,
    ticks: [0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100],
    tickFormat: (value: number) => `${value}×`,
    label: 'Times faster than the peer, on real data (blue) and simulated data (grey)',
  },
  y: { domain: rows.map((row) => row.name), label: null },
  marks: [
    Plot.ruleX([1]),
    Plot.dot(rows, { x: 'ratio', y: 'name', r: 5, fill: (row) => (row.real ? '#0072b2' : '#777') }),
  ],
});
// Plot's style sheet is for a page. A file needs a title instead.
const title = figure.ownerDocument.createElementNS('http://www.w3.org/2000/svg', 'title');
title.textContent = 'How many times faster sparsefit is than each peer';
figure.querySelector('style')?.replaceWith(title);
figure.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
writeFileSync(new URL('images/benchmarks.svg', docs), `${figure.outerHTML}\n`);
