import { inspect } from 'node:util';
import { readTable } from '@sparsefit/data';
import { expectClose } from '@sparsefit/testing';
import { assess, engine, loadTrained, train } from 'sparsefit';
import { describe, expect, test } from 'vitest';
import { effectOf, houses, mean, pickFrom, rowsOf } from './tables';

const model = await train(houses(), { y: 'price' });

describe('a straight model', () => {
  test('has the true effects, in the columns’ units', () => {
    expect([model.shape, model.converged, model.warnings]).toEqual(['linear', true, []]);
    expect(model.effects[0]).toMatchObject({ name: 'area', kind: 'slope', slope: expect.closeTo(3, 0.8) });
    const level = (name) => effectOf(model, 'city').levels.find((each) => each.level === name).effect;
    // Its standard error is 1.4.
    expect(Math.abs(level('Oslo') - level('Bergen') - 50)).toBeLessThan(5);
    expect(mean(model.effects.map(({ importance }) => importance)) * model.effects.length).toBeCloseTo(1, 12);
  });

  test('reports the error that it makes on new rows, and intervals that cover them', () => {
    const fresh = houses(4000, 2);
    expect(model.assessment.rmse / assess(model, fresh).rmse).toBeCloseTo(1, 0.7);
    expect(model.assessment.r2).toBeCloseTo(
      1 - (model.assessment.rmse / model.assessment.baseline.rmse) ** 2,
      12,
    );
    const limits = model.predict(fresh, { interval: 0.9 });
    // With 300 errors, the coverage has a standard error of 0.017.
    expect(
      mean(limits.map(({ lower, upper }, i) => +(lower <= fresh[i].price && fresh[i].price <= upper))),
    ).toBeCloseTo(0.9, 1);
  });

  test('without a penalty is least squares', async () => {
    const rows = { a: [1, 2, 3, 4, 5, 6], g: ['p', 'q', 'p', 'q', 'p', 'p'], y: [3, 8, 7, 12, 11, 13] };
    const exact = await train(rows, { y: 'y', x: ['a', 'g'], penalty: 'none', folds: 3 });
    // y = 1 + 2a + 3·(g is q).
    expectClose(
      exact
        .predict([
          { a: 2.5, g: 'q' },
          { a: 0, g: 'p' },
        ])
        .map((row) => row.prediction),
      [9, 1],
      1e-8,
    );
  });

  test('does not depend on units', async () => {
    const scaled = await train(
      houses().map((row) => ({ ...row, area: 1e6 + row.area * 1e-3, price: row.price * 1e8 })),
      { y: 'price' },
    );
    expect(scaled.predict([{ area: 1e6 + 0.08, city: 'Oslo', noise: 0 }])[0].prediction / 1e8).toBeCloseTo(
      model.predict([{ area: 80, city: 'Oslo', noise: 0 }])[0].prediction,
      3,
    );
  });
});

describe('curves and pairs', () => {
  const draw = (length, truth, seed = 1) =>
    rowsOf(
      length,
      (random) => {
        const row = {
          a: 4 * random.uniform() - 2,
          b: 4 * random.uniform() - 2,
          g: pickFrom(random, ['p', 'q']),
        };
        return { ...row, y: truth(row) + 0.3 * random.normal() };
      },
      seed,
    );

  test.each([
    ['curves', ({ a, b }) => a * a + b, 'a'],
    ['interactions', ({ a, b }) => a * b, 'a × b'],
    ['interactions', ({ a, g }) => (g === 'p' ? a : -a), 'a × g'],
  ])('are found: %s', async (shape, truth, name) => {
    const own = await train(draw(800, truth), { y: 'y' });
    expect([
      own.shape,
      own.effects
        .slice(0, 2)
        .map((effect) => effect.name)
        .includes(name),
    ]).toEqual([shape, true]);
    const fresh = draw(2000, truth, 2);
    // The noise alone gives 0.3, and a straight model over 1.
    expect(assess(own, fresh).rmse).toBeLessThan(0.36);
    const { baseline, contributions, link, prediction } = own.explain(fresh[0]);
    expectClose(
      [contributions.reduce((sum, { effect }) => sum + effect, baseline), prediction],
      [link, own.predict(fresh)[0].prediction],
      1e-12,
    );
  });

  test('stay flat beyond the training range, and say so', async () => {
    const own = await train(
      draw(300, ({ a }) => a ** 3),
      { y: 'y', shape: 'curves', x: ['a'] },
    );
    const rows = own.predict([{ a: 2 }, { a: 1e9 }, { a: 0 }]);
    expect(rows[1]).toEqual({
      prediction: rows[0].prediction,
      warning: '"a" is outside its training range.',
    });
    expect(Object.keys(rows[2])).toEqual(['prediction']);
    expect(rows.warnings).toEqual([expect.stringMatching(/"a" is outside its training range, .* in 2 rows/)]);
  });

  test('a monotone effect never turns, whatever the other columns hold', async () => {
    const own = await train(
      draw(500, ({ a, b }) => a + Math.sin(4 * a) + a * b),
      { y: 'y', shape: 'interactions', monotone: { a: 'increasing' } },
    );
    for (const b of [-2, 0, 2]) {
      const curve = own
        .predict(Array.from({ length: 60 }, (_, k) => ({ a: k / 10 - 3, b, g: 'p' })))
        .map((row) => row.prediction);
      expect(curve.every((value, k) => k === 0 || value >= curve[k - 1] - 1e-12)).toBe(true);
      expect(curve[59] - curve[0]).toBeGreaterThan(2);
    }
  });

  test('only the listed pairs interact, and a bound holds a slope', async () => {
    const rows = draw(400, ({ a, b, g }) => a * b + (g === 'p' ? a : 0));
    const listed = await train(rows, { y: 'y', interactions: [['g', 'a']] });
    expect(listed.effects.filter(({ kind }) => kind === 'pair').map(({ name }) => name)).toEqual(['a × g']);
    expect(effectOf(await train(houses(), { y: 'price', upper: { area: 2 } }), 'area').slope).toBeCloseTo(
      2,
      10,
    );
  });
});

describe('real tables', () => {
  test('lose no row to a gap, which can tell of the response', async () => {
    const rows = houses().map((row, i) =>
      i % 5 === 0 ? { ...row, area: null, price: 900 } : i % 7 === 0 ? { ...row, city: '' } : row,
    );
    const own = await train([...rows, { ...rows[1], price: null }], { y: 'price', shape: 'linear' });
    expect([own.rows, own.givenRows]).toEqual([300, 301]);
    expect(own.predict([{ area: null, city: null, noise: 0 }])[0].prediction).toBeGreaterThan(850);
    expect(effectOf(own, 'city').levels.at(-1).level).toBe(null);
  });

  test('predict a new level like a typical one, and count it', () => {
    const { levels } = effectOf(model, 'city');
    const at = (city) => model.predict([{ area: 80, noise: 0, city }])[0].prediction;
    const rows = model.predict(['Rome', 'Rome', 'OSLO'].map((city) => ({ area: 80, noise: 0, city })));
    expectClose(
      rows.map((row) => row.prediction),
      [0, 0]
        .map(() => levels.reduce((sum, { level, share }) => sum + share * at(level), 0))
        .concat(at('Oslo')),
      1e-10,
    );
    expect(rows.warnings).toEqual([expect.stringMatching(/"city" has 1 new level, "Rome", in 2 rows/)]);
  });

  test('merge a slip of letter case, but not two spellings in earnest', async () => {
    const rows = houses().map((row, i) => ({
      ...row,
      city: i % 40 === 0 ? row.city.toUpperCase() : row.city,
      gene: i % 2 ? 'Aa' : 'AA',
      price: row.price + 40 * (i % 2),
    }));
    const own = await train(rows, { y: 'price' });
    expect(effectOf(own, 'city').levels.map(({ level }) => level)).toEqual(['Bergen', 'Bodø', 'Oslo']);
    expect(effectOf(own, 'gene').levels).toHaveLength(2);
    expect(own.notes.filter((note) => note.includes('letter case'))).toHaveLength(1);
  });

  test('come as objects, columns, a Table or an Arrow table, with one result', async () => {
    const rows = houses(60);
    const names = Object.keys(rows[0]);
    const columns = Object.fromEntries(names.map((name) => [name, rows.map((row) => row[name])]));
    const csv = [names, ...rows.map(Object.values)].join('\n');
    const arrow = {
      numRows: 60,
      schema: { fields: names.map((name) => ({ name, type: { typeId: name === 'city' ? 5 : 3 } })) },
      getChildAt: (j) => columns[names[j]],
    };
    const results = [];
    for (const input of [
      rows,
      { ...columns, area: Float64Array.from(columns.area) },
      await readTable(csv),
      arrow,
    ])
      results.push((await train(input, { y: 'price', shape: 'linear' })).predict(input));
    for (const result of results) expect(result).toEqual(results[0]);
  });

  test('that are sparse and wide stay linear', async () => {
    const lines = rowsOf(300, (random) => {
      const words = [
        ...new Set([1 + random.integer(3), ...Array.from({ length: 8 }, () => 4 + random.integer(3000))]),
      ].sort((a, b) => a - b);
      return `${(words[0] === 1 ? 5 : 0) + random.normal()} ${words.map((word) => `${word}:1`).join(' ')}`;
    });
    const table = await readTable(lines.join('\n'));
    const own = await train(table, { y: table.columns[0].name });
    expect([own.shape, own.effects[0].name, own.assessment.r2 > 0.75]).toEqual(['linear', 'x1', true]);
    expect(assess(own, table).r2).toBeGreaterThan(0.8);
  });
});

describe('honesty', () => {
  test.each([1, 2, 3, 4, 5, 6])('nothing is found in pure noise: seed %d', async (seed) => {
    const rows = rowsOf(
      100 * seed,
      (random) => ({
        ...Object.fromEntries(Array.from({ length: 10 }, (_, j) => [`c${j}`, random.normal()])),
        y: seed % 2 ? random.normal() : pickFrom(random, ['no', 'yes']),
      }),
      seed,
    );
    const own = await train(rows, { y: 'y' });
    expect(own.summary()).toMatch(/Nothing was found/);
    // Were the pairs chosen outside the folds, they would seem to predict.
    expect(own.assessment.score).toBeGreaterThan(0.95 * own.assessment.baselineScore);
  });

  test.each([
    ['a number', (row) => ({ tax: Math.log(row.price) })],
    [
      'a class',
      (row) => ({ tax: row.price > 300 ? 'due' : 'none', price: row.price > 300 ? 'high' : 'low' }),
    ],
    ['a gap', (row) => ({ tax: row.price > 300 ? row.noise : null, price: row.price > 300 })],
  ])('a column that gives the response away is named: %s', async (_, change) => {
    const own = await train(
      houses().map((row) => ({ ...row, ...change(row) })),
      { y: 'price', shape: 'linear' },
    );
    expect(own.warnings.filter((warning) => warning.includes('response away'))).toEqual([
      expect.stringMatching(/^"tax" all but gives/),
    ]);
  });

  test('so are columns that add up to it', async () => {
    const rows = rowsOf(100, (random) => ({ a: random.normal(), b: random.normal() })).map((row) => ({
      ...row,
      y: row.a + row.b,
    }));
    expect((await train(rows, { y: 'y' })).warnings).toEqual([
      expect.stringMatching(/^Together, "a", "b" all but give/),
    ]);
  });
});

describe('as a JavaScript object', () => {
  const fresh = houses(5, 3);

  test('it survives JSON and structuredClone whole', () => {
    for (const saved of [JSON.stringify(model), structuredClone(model)]) {
      const again = loadTrained(saved);
      expect({ ...again }).toStrictEqual({ ...model });
      expect(again.predict(fresh, { interval: 0.8 })).toStrictEqual(model.predict(fresh, { interval: 0.8 }));
      expect(again.summary()).toBe(model.summary());
    }
  });

  test.each([
    [(saved) => saved.parts.surfaces[0].values[0].pop(), /its effects/],
    [(saved) => saved.parts.encoding.predictors[1].levels.pop(), /its columns/],
    [(saved) => saved.parts.intercepts.push(0), /its outputs/],
    [(saved) => Object.assign(saved, { classes: ['a'] }), /its classes/],
    [(saved) => Object.assign(saved, { version: 2 }), /newer than this sparsefit/],
    [(saved) => Object.assign(saved, { format: 'other' }), /use loadModel/],
  ])('a damaged one is refused: %#', (damage, message) => {
    const saved = JSON.parse(JSON.stringify(model));
    damage(saved);
    expect(() => loadTrained(saved)).toThrow(message);
  });

  test('it prints briefly, and keeps a name from steering the terminal', async () => {
    expect(inspect(model).split('\n').length).toBeLessThan(16);
    const own = await train(
      houses(60).map(({ area, price }) => ({ 'a\u001b[2J': area, price })),
      { y: 'price' },
    );
    expect(own.summary()).toContain('a\\u001b[2J');
  });

  test('it reports progress over the whole job, lets timers run, and stops at a signal', async () => {
    const steps = [];
    let ticks = 0;
    const timer = setInterval(() => ticks++, 0);
    await train(houses(2000), { y: 'price', onProgress: (step) => void steps.push(step) });
    clearInterval(timer);
    expect(steps).toEqual(Array.from({ length: 24 }, (_, index) => ({ index, total: 24 })));
    expect(ticks).toBeGreaterThan(0);
    const controller = new AbortController();
    await expect(
      train(houses(), { y: 'price', signal: controller.signal, onProgress: () => controller.abort() }),
    ).rejects.toMatchObject({ code: 'cancelled' });
  });

  test('an executor gets tasks that can be cloned, and changes nothing', async () => {
    const executor = {
      run: async (_, task, inputs) =>
        inputs.map((input) =>
          structuredClone(engine.resolve('tasks', task.name).definition.run(structuredClone(input), engine)),
        ),
    };
    expect(JSON.stringify(await train(houses(), { y: 'price', executor }))).toBe(JSON.stringify(model));
  });

  test.each([
    [{ y: 'prize' }, /no column "prize". Did you mean "price"/],
    [{ y: 'price', shap: 'linear' }, /Did you mean "shape"/],
    [{ y: 'price', monotone: { city: 'increasing' } }, /"city" is a category/],
    [{ y: 'price', monotone: { price: 'increasing' } }, /not among the predictors/],
    [{ y: 'price', exposure: 'area', loss: 'gaussian' }, /needs a loss with a log link/],
    [{ y: 'price', exposure: 'noise' }, /"noise", record \d+ .* exposure must be above 0/],
    [{ y: 'noise', loss: 'poisson' }, /Column "noise" at record \d+/],
    [{ y: 'city', loss: 'binomial' }, /3 classes, but this method takes two/],
    [{ y: 'city', monotone: { area: 'increasing' } }, /no one direction/],
  ])('bad options are refused: %j', async (options, message) => {
    await expect(train(houses(60), options)).rejects.toThrow(message);
  });
});

test('a table of counts whose folds hide its effect says how to show it', async () => {
  const cells = ['p', 'q', 'r'].flatMap((g, k) =>
    ['low', 'mid', 'top'].map((y, level) => ({ g, y, cases: level === k ? 40 : 10 })),
  );
  const tallied = await train(cells, { y: 'y', weights: 'cases', folds: 3 });
  expect([tallied.assessment.found, tallied.warnings]).toEqual([
    false,
    expect.arrayContaining([expect.stringContaining('a row of its own')]),
  ]);
  const single = await train(
    cells.flatMap(({ g, y, cases }) => Array.from({ length: cases }, () => ({ g, y }))),
    { y: 'y' },
  );
  expect([single.assessment.found, single.warnings]).toEqual([true, []]);
});
