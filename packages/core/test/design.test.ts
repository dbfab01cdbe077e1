import { columnMajor, compressed, expectClose, simulate } from '@sparsefit/testing';
import { describe, expect, test } from 'vitest';
import { createRandom, type Design, GramCache } from '../src';
import { blockProducts } from '../src/design/block-products';
import { DenseDesign } from '../src/design/dense';
import { Scaling } from '../src/design/scaling';
import { SparseDesign } from '../src/design/sparse';
import { standardizeSparse } from '../src/design/sparse-columns';
import { StackedDesign } from '../src/design/stacked';
import { readData } from '../src/input/data';
import { indexRange } from '../src/input/vector';
import { Workspace } from '../src/kernels/workspace';
import { gaussian } from '../src/losses/gaussian';
import { Screen } from '../src/problem/screen';

const random = createRandom(3);
const draw = (length: number) => Float64Array.from({ length }, random.normal);
const dot = (a: ArrayLike<number>, b: ArrayLike<number>, w?: ArrayLike<number>) =>
  Array.from(a).reduce((sum, value, i) => sum + value * b[i] * (w?.[i] ?? 1), 0);

/** A design, and the matrix that it should act as, built by plain loops. */
function build(form: string, features: number, rows = 37) {
  const { x, y } = simulate({ rows, columns: features, density: 0.6 });
  for (const row of x) row[1] += 50;
  const weights = y.map((_, i) => i % 4);
  const workspace = new Workspace();
  const given = form === 'sparse' ? compressed(x) : columnMajor(x);
  const { x: source, observed } = readData(
    { x: given, y, weights },
    gaussian.create(undefined as never),
    'gaussian',
  );
  const scaling = new Scaling(features, { centre: true, standardize: true });
  const base = source.sparse
    ? new SparseDesign(
        workspace,
        observed.rows,
        standardizeSparse(workspace, source.sparse, observed, scaling),
        true,
      )
    : new DenseDesign(workspace, source, observed, scaling, true);

  const kept = x.filter((_, i) => weights[i] > 0);
  const slopes = x[0].map((_, j) => {
    const mean = dot(
      kept.map((row) => row[j]),
      observed.weights,
    );
    const centred = kept.map((row) => row[j] - mean);
    return centred.map((value) => value / Math.sqrt(dot(centred, centred, observed.weights)));
  });
  const [ones, zeros] = [1, 0].map((value) => kept.map(() => value));
  if (form === 'dense' || form === 'sparse')
    return { workspace, design: base as Design, matrix: [...slopes, ones] };
  const stacked =
    form === 'shared'
      ? slopes.map((z) => [...z, ...z])
      : [...slopes.map((z) => [...z, ...zeros]), ...slopes.map((z) => [...zeros, ...z])];
  return {
    workspace,
    design: new StackedDesign(base, features, 2, form === 'shared'),
    matrix: [...stacked, [...ones, ...zeros], [...zeros, ...ones]],
  };
}

describe.each(
  ['dense', 'sparse', 'stacked', 'shared'].flatMap((form) => [[form, 9] as const, [form, 300] as const]),
)('a %s design of %i columns', (form, features) => {
  const { workspace, design, matrix } = build(form, features);
  const chosen = Int32Array.from(
    new Set([design.columns - 1, 1, ...random.permutation(design.columns).slice(0, 150)]),
  );
  const weights = draw(design.rows).map(Math.abs);

  test('gives its columns, norms, products and combinations', () => {
    const [v, multiples, out, column] = [
      draw(design.rows),
      draw(chosen.length),
      draw(chosen.length),
      draw(design.rows),
    ];
    expectClose(
      design.norms,
      matrix.map((z) => Math.hypot(...z)),
      1e-12,
    );
    for (const j of chosen) {
      design.readColumn(j, column);
      expectClose(column, matrix[j], 1e-12);
    }
    for (let i = 0; i < design.rows; i++) {
      design.readRow(i, chosen, out);
      expectClose(
        out,
        Array.from(chosen, (j) => matrix[j][i]),
        1e-12,
      );
    }
    design.products(v, chosen, out);
    expectClose(
      out,
      Array.from(chosen, (j) => dot(matrix[j], v)),
      1e-11,
    );
    const vectors = [v, weights, draw(design.rows)];
    const block = new Float64Array(3 * chosen.length);
    blockProducts(design, vectors, chosen, block);
    expectClose(
      block,
      vectors.flatMap((vector) => Array.from(chosen, (j) => dot(matrix[j], vector))),
      1e-11,
    );
    const error = design.roughProducts(v, chosen, out);
    chosen.forEach((j, k) => {
      expect(Math.abs(out[k] - dot(matrix[j], v))).toBeLessThanOrEqual(error * design.norms[j] + 1e-11);
    });
    const expected = v.map(
      (value, i) =>
        value +
        dot(
          multiples,
          Array.from(chosen, (j) => matrix[j][i]),
        ),
    );
    design.addCombination(chosen, multiples, v);
    expectClose(v, expected, 1e-11);
  });

  test('accumulates weighted products', () => {
    const accumulator = design.createAccumulator();
    accumulator.reset(weights);
    accumulator.add(chosen[0], 2);
    accumulator.add(chosen[2], -3);
    const sum = matrix[chosen[0]].map((value, i) => 2 * value - 3 * matrix[chosen[2]][i]);
    for (const j of chosen)
      expectClose(
        [accumulator.product(j), accumulator.square(j)],
        [dot(matrix[j], sum, weights), dot(matrix[j], matrix[j], weights)],
        1e-11,
      );
  });

  test('fills a Gram cache that grows and shrinks', () => {
    const gram = new GramCache(workspace, design);
    gram.reset(weights);
    gram.append(chosen.subarray(0, 5));
    gram.retain(Int32Array.of(0, 1, 3));
    gram.append(chosen.subarray(5));
    const members = [chosen[0], chosen[1], chosen[3], ...chosen.subarray(5)];
    members.forEach((j, r) => {
      expectClose(
        members.map((_, s) => gram.entry(r, s)),
        members.map((other) => dot(matrix[j], matrix[other], weights)),
        1e-11,
      );
    });
  });
});

test.each(['dense', 'sparse'])(
  'the screen of a %s design misses no column a hair past its threshold, and clears most others',
  (form) => {
    const { workspace, design } = build(form, 600, 300);
    const screen = new Screen(workspace, design);
    const [exact, estimates] = [draw(design.columns), draw(design.columns)];
    let vector = draw(design.rows);
    for (let step = 0; step < 60; step++) {
      vector = vector.map((value) => 0.9 * value + 10 ** -(step % 5) * random.normal());
      design.products(vector, indexRange(design.columns), exact);
      const top = Math.max(...exact.map(Math.abs));
      const passing = random.permutation(600).slice(0, 20);
      const thresholds = exact.map((value, j) =>
        passing.includes(j) ? Math.abs(value) - 1e-9 * top : 1.05 * top,
      );
      expect(Array.from(screen.scan(vector, thresholds, estimates)).sort()).toEqual(
        Array.from(passing).sort(),
      );
    }
  },
);
