import { columnMajor, compressed, expectRefusal, simulate } from '@sparsefit/testing';
import { Matrix } from 'ml-matrix';
import { fit, SparsefitError } from 'sparsefit';
import { describe, expect, test } from 'vitest';

const { x, y } = simulate({ rows: 6, columns: 3 });
const withEntry = (value: unknown, matrix = x) =>
  matrix.map((row, i) => (i === 4 ? row.with(2, value) : row));
const sparse = compressed(x);

describe.each([Number.NaN, Infinity, -Infinity, '1', null, undefined, true])('%s', (value) => {
  test('in x is refused with its row and column, in every form and whatever its weight', () => {
    const bad = withEntry(value);
    const forms: unknown[] = [
      bad,
      compressed(bad),
      { rows: 6, columns: 3, values: [0, 1, 2].flatMap((j) => bad.map((row) => row[j])) },
    ];
    if (typeof value === 'number')
      forms.push(
        columnMajor(bad),
        new Matrix(bad),
        columnMajor(withEntry(value, simulate({ rows: 6, columns: 300 }).x)),
      );
    for (const form of forms) {
      for (const weights of [undefined, [1, 1, 1, 1, 0, 1]])
        expectRefusal(() => fit({ x: form, y, weights }), 'invalid-data', /x at row 4, column 2/);
    }
    expectRefusal(() => fit({ x, y }).model(0).predict(bad), 'invalid-data', /x at row 4, column 2/);
  });

  test.each(['y', 'weights', 'offset'])('in %s is refused with its row', (name) => {
    expectRefusal(
      () => fit({ x, y, [name]: [1, 1, 1, value, 1, 1] }),
      'invalid-data',
      new RegExp(`${name} at row 3`),
    );
  });
});

test.each([
  [{ x: x.with(2, [1, 2]) }, /Row 2 .* has 2 entries, but row 0 has 3/],
  [{ x: y }, /For one column, write/],
  [{ x: [], y: [] }, /needs at least one/],
  [{ x: x.map(() => []) }, /0 columns/],
  [{ x: 'data.csv' }, /x must be an array of rows/],
  [{ x: { rows: 6, columns: 4, values: columnMajor(x).values } }, /need 24/],
  [{ x: { ...sparse, rowIndex: sparse.rowIndex.with(1, 6) } }, /rowIndex\[1\] is 6/],
  [{ x: { ...sparse, rowIndex: sparse.rowIndex.with(1, 0) } }, /row 0, column 0 .* twice/],
  [{ x: { ...sparse, columnStart: [0, 6, 3, 18] } }, /columnStart\[2\]/],
  [{ x: { ...sparse, columnStart: undefined } }, /columnStart must have 4/],
  [{ x: withEntry(1e200) }, /Column 2 .* above 1e140/],
  [{ x: x.map((row) => row.map((value) => value * 1e-170)) }, /Column 0 .* less than 1e-140/],
  [{ y: y.slice(1) }, /y has 5 entries, but x has 6 rows/],
  [{ y: undefined }, /y must be an array/],
  [{ y: y.with(1, 1e200) }, /y at row 1 .* Rescale/],
  [{ y: x }, /y has 3 columns/],
  [{ weights: [1, 2] }, /weights has 2 entries/],
  [{ weights: y.map(() => -1) }, /weights at row 0 .* ≥ 0/],
  [{ weights: y.map(() => 0) }, /All weights are 0/],
  [{ offset: [1] }, /offset has 1 entries/],
  [{ event: y.map(() => 1) }, /takes no "event"/],
  [{ featureNames: ['a', 'b'] }, /array of 3 names/],
  [{ featureNames: ['a', 'b', 'a'] }, /"a" twice/],
])('bad data %#: %s', (change, message) => {
  expectRefusal(() => fit({ x, y, ...change }), 'invalid-data', message);
});

test.each([
  ['binomial', 2, /y at row 1 .* is 2, but must be 0, 1 or a proportion/],
  ['poisson', -1, /y at row 1 .* is -1, but must be a count/],
])('a response out of range for %s', (loss, value, message) => {
  expectRefusal(() => fit({ x, y: [0, value, 1, 0, 1, 0] }, { loss }), 'invalid-data', message);
});

test.each([
  [{ lamda: 1 }, /Unknown option "lamda".*Did you mean "lambda"/],
  [{ lambda: -1 }, /"lambda".*≥ 0/],
  [{ lambda: [1, Number.NaN] }, /"lambda"/],
  [{ lambda: [] }, /"lambda"/],
  [{ lambda: '1' }, /"lambda"/],
  [{ lambda: Infinity }, /"lambda"/],
  [{ lambda: 1, nLambda: 5 }, /one or the other/],
  [{ nLambda: 2.5 }, /"nLambda".*whole/],
  [{ nLambda: 1e12 }, /"nLambda"/],
  [{ lambdaMinRatio: 1 }, /"lambdaMinRatio"/],
  [{ tolerance: 0 }, /"tolerance"/],
  [{ maxIterations: 0 }, /"maxIterations"/],
  [{ maxActive: -1 }, /"maxActive"/],
  [{ responseScale: 0 }, /"responseScale"/],
  [{ standardize: 'yes' }, /"standardize".*true or false/],
  [{ intercept: null }, /"intercept"/],
  [{ onProgress: 1 }, /"onProgress"/],
  [{ penaltyFactor: [1, -1, 1] }, /penaltyFactor at column 1/],
  [{ penaltyFactor: [1, 1] }, /3 columns/],
  [{ lower: 1, upper: 0 }, /lower \(1\) is above upper \(0\)/],
  [{ lower: Infinity }, /lower at column 0/],
  [{ upper: [1, Number.NaN, 1] }, /upper at column 1/],
  [{ penalty: { name: 'elastic-net', alpha: 1.5 } }, /"alpha" in penalty "elastic-net"/],
  [{ penalty: { name: 'elastic-net', alfa: 1 } }, /Unknown option "alfa"/],
  [{ penalty: { alpha: 1 } }, /must be a name/],
  [{ loss: null }, /"loss"/],
  [{ estimator: 'any', penalty: 'lasso' }, /takes the place of/],
  [null, /must be an object/],
])('bad options %j', (options, message) => {
  expectRefusal(() => fit({ x, y }, options), 'invalid-option', message);
});

test('a misspelt name or field gets a suggestion', () => {
  expectRefusal(() => fit({ x, y }, { penalty: 'laso' }), 'unknown-name', /Did you mean "lasso"/);
  expectRefusal(() => fit({ x, y }, { loss: 'constructor' }), 'unknown-name', /Choose from: gaussian/);
  expectRefusal(() => fit({ x, y }, { solver: 'coord-decent' }), 'unknown-name', /"coord-descent"/);
  expectRefusal(() => fit({ x, y, weight: y }), 'invalid-option', /Did you mean "weights"/);
  expect(() => fit(undefined)).toThrow(SparsefitError);
});

test('an array of objects is met with the way to encode it', () => {
  expectRefusal(() => fit([{ a: 1, y: 2 }]), 'invalid-data', /For an array of objects.*encodeTable/);
});

test('a problem too large for memory is refused before it is read', () => {
  const get = () => expect.unreachable();
  expectRefusal(() => fit({ x: { rows: 1e6, columns: 1e4, get }, y }), 'too-large', /74\.6 GiB/);
  expectRefusal(() => fit({ x: { ...sparse, rows: 1e12 }, y }), 'too-large', /rows/);
});
