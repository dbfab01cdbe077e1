import { readFileSync } from 'node:fs';
import { loadTrained as loadAlone } from '@sparsefit/train/predict';
import { loadTrained } from 'sparsefit';
import { expect, test } from 'vitest';

// It was trained on y = |a| + (3 + a)·(g is q) + 2·(b is missing), with noise of size 0.05.
const text = readFileSync(new URL('fixtures/trained-version-1.json', import.meta.url), 'utf8');
const rows = [
  { a: -1, g: 'p', b: 0 },
  { a: 1, g: 'q', b: 0 },
  { a: -1, g: 'q', b: null },
];

test.each([
  ['the umbrella', loadTrained],
  ['the small entry point', loadAlone],
])('%s opens a file of version 1 whole', (_, load) => {
  const model = load(text);
  const predictions = model.predict(rows, { interval: 0.9 });
  for (const [i, truth] of [1, 5, 5].entries()) {
    expect(predictions[i].lower).toBeLessThan(truth);
    expect(predictions[i].upper).toBeGreaterThan(truth);
    expect(predictions[i].upper - predictions[i].lower).toBeLessThan(0.3);
  }
  expect(JSON.parse(JSON.stringify(model))).toMatchObject(JSON.parse(text));
});

test('a file of a later version is refused', () => {
  expect(() => loadTrained(JSON.stringify({ ...JSON.parse(text), version: 2 }))).toThrow(/version/);
});
