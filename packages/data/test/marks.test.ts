import { createEngine } from '@sparsefit/core';
import { expect, test } from 'vitest';
import { reword, type Wording } from '../src';

const wording: Wording = {
  option: (name) => `--${name}`,
  row: (row) => (row < 5 ? `line ${row + 2}` : undefined),
  column: (column) => ['"age"', '"class 1"'][column],
  class: (code) => ['"no"', '"yes"'][code],
};

test.each([
  ['Set the option "decimal" or the option "drop".', 'Set --decimal or --drop.'],
  ['Without row 0 (from 0) and row 7 (from 0)', 'Without line 2 and row 7 (from 0)'],
  ['Column 0 (from 0) is next, after column 9 (from 0).', 'Column "age" is next, after column 9 (from 0).'],
  ['Class 1 is rare in column 1 (from 0).', 'Class "yes" is rare in column "class 1".'],
  ['Took row 3 for the column names.', 'Took row 3 for the column names.'],
])('%s', (message, expected) => {
  expect(reword(message, wording)).toBe(expected);
  expect(reword(message, {})).toBe(message);
});

test("a loss's own warning is read", () => {
  const data = { x: [[1], [2]], y: [1, 1] };
  const warnings = createEngine().withProblem(data, { loss: 'binomial' }, ({ loss }) => loss.warnings);
  expect(reword(String(warnings), wording)).toContain('Every y is "yes",');
});
