import { compressed, expectClose, expectRefusal, fixture, simulate } from '@sparsefit/testing';
import { debiasedLasso, doubleSelection, engine } from 'sparsefit';
import { describe, expect, test } from 'vitest';
import { responseFor } from '../../sparsefit/test/examples';

const { x, double, debiased, ...coupled } = fixture(import.meta.url, 'selection');
const { y } = debiased[0];
const field = ({ terms }, name) => terms.map((term) => term[name]);
const weights = y.map((_, i) => i % 3);
const offset = y.map((_, i) => Math.sin(i) / 3);
const repeat = (values) => values.flatMap((value, i) => Array(weights[i]).fill(value));

describe('the debiased lasso', () => {
  test.each(debiased)('follows its formula under the loss $loss', ({ loss, y, ...expected }) => {
    const options = {
      loss,
      penalty: 'lasso',
      lambda: 0.05,
      nodewiseLambda: 0.1,
      columns: [0, 'x3', 6],
      tolerance: 1e-9,
    } as const;
    const result = debiasedLasso({ x, y }, options);
    expectClose(field(result, 'estimate'), expected.estimate, 1e-6);
    expectClose(field(result, 'standardError'), expected.standardError, 1e-6);
    expectClose(field(result, 'adjustedPValue'), expected.adjusted, 1e-4, 0);
  });

  test.each(['cox', 'multinomial'] as const)('without penalties it is the ordinary %s fit', (loss) => {
    const { estimate, standardError, ...data } = coupled[loss];
    const result = debiasedLasso(
      { x: x.map((row) => row.slice(0, 4)), ...data },
      { loss, lambda: 0, nodewiseLambda: 0 },
    );
    expectClose(field(result, 'estimate'), estimate, 1e-5);
    expectClose(field(result, 'standardError'), standardError, 1e-5);
    expect(result.warnings).toEqual([]);
  });

  test.each(engine.list('losses').map(({ name }) => name))(
    'takes the loss %s by default, if it is smooth',
    (loss) => {
      const data = { x: x.map((row) => row.slice(0, 6)), ...responseFor(loss, y) };
      const run = () => debiasedLasso(data, { loss, columns: [3] });
      if (engine.withProblem(data, { loss }, (problem) => problem.loss.kind) !== 'smooth')
        return expectRefusal(run, 'unsupported', /smooth loss/);
      const result = run();
      expect(result.warnings).toEqual([]);
      expect(Math.min(...field(result, 'pValue'))).toBeLessThan(0.01);
    },
  );

  test('weights count as repeated rows, with an offset and sparse x', () => {
    const counts = debiased[2].y;
    const [weighted, repeated] = [
      { x: compressed(x), y: counts, weights, offset },
      { x: repeat(x), y: repeat(counts), offset: repeat(offset) },
    ].map((data) =>
      debiasedLasso(data, { loss: 'poisson', penalty: 'lasso', lambda: 0.05, nodewiseLambda: 0.1 }),
    );
    expectClose(field(weighted, 'upper'), field(repeated, 'upper'), 1e-5);
  });

  test('gives every column of wide data, and names one that has no estimate', () => {
    const wide = simulate({ rows: 40, columns: 60 });
    const data = { x: wide.x.map((row) => [...row, 1]), y: wide.y };
    const { terms, warnings } = debiasedLasso(data);
    expect(terms.filter(({ lower, upper }) => lower < upper)).toHaveLength(60);
    expect(warnings).toEqual([expect.stringMatching(/No debiased estimate exists for x60/)]);
    expectRefusal(() => debiasedLasso(data, { columns: [60] }), 'invalid-data', /x60/);
    expectRefusal(() => debiasedLasso(data, { columns: ['age'] }), 'invalid-option', /"age"/);
  });
});

describe('double selection', () => {
  test('matches hdm', () => {
    const result = doubleSelection({ x, y }, { column: 0 });
    expect(result.controls).toEqual(double.controls.map((j) => `x${j}`));
    expectClose([result.estimate, result.standardError], [double.estimate, double.standardError], 1e-9);
  });

  test('weights count as repeated rows, with an offset, sparse x and other units', () => {
    const weighted = doubleSelection({ x: compressed(x), y, weights, offset }, { column: 'x0' });
    const repeated = doubleSelection(
      { x: repeat(x), y: repeat(y.map((value, i) => 1e8 * (value - offset[i]))) },
      { column: 0 },
    );
    expectClose([weighted.lower, weighted.upper], [repeated.lower / 1e8, repeated.upper / 1e8], 1e-9);
  });

  test('a copy of each row in its own cluster adds no precision', () => {
    const twice = { x: [...x, ...x], y: [...y, ...y] };
    const [plain, clustered] = [undefined, twice.y.map((_, i) => i % 120)].map((rowGroups) =>
      doubleSelection(twice, { column: 0, rowGroups }),
    );
    expectClose(clustered.standardError, Math.SQRT2 * plain.standardError, 1e-10);
  });

  test('refuses a column that the controls explain, and labels that do not fit', () => {
    const copied = { x: x.map((row) => [...row, 2 * row[0]]), y };
    expectRefusal(() => doubleSelection(copied, { column: 0 }), 'invalid-data', /explain it wholly/);
    expectRefusal(
      () => doubleSelection({ x, y }, { column: 0, rowGroups: [1, 2] }),
      'invalid-option',
      /2 labels/,
    );
    expectRefusal(() => doubleSelection({ x, y }, { column: 20 }), 'invalid-option', /0 to 19/);
  });
});
