import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { loadModel } from '@sparsefit/core';
import { formatNumber } from '@sparsefit/plot';
import { shipped } from '@sparsefit/testing';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { crossValidate, engine } from 'sparsefit';
import { expect, it, onTestFinished } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { AWKWARD, runBeside, simulatedCsv, writeFiles } from './files';
import { type Visit, visit } from './visit';

const diabetes = shipped('diabetes', 'progression');
const fromRoot = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const eventually = <Value>(read: () => Promise<Value>) => expect.poll(read, { timeout: 60_000 });
const markers = (studio: Visit): Promise<number[]> =>
  studio.page
    .locator('.marker')
    .evaluateAll((all) => all.map((marker) => (marker as HTMLElement).offsetLeft));

it('fits a sample as the library does, and moves everything with λ', async () => {
  const cv = await crossValidate(diabetes);
  const studio = await visit();
  async function expectModel(index: number): Promise<void> {
    const { lambda, nonzero, namedCoefficients, intercept } = cv.path.model(index);
    const facts = [formatNumber(lambda), `${nonzero} of 10`, formatNumber(cv.mean[index]), 'Certified'];
    await eventually(studio.facts).toEqual(facts);
    const shown = (await studio.rows('Coefficient table')).map(([name, value]) => [name, value]);
    const expected = Object.entries({ ...namedCoefficients, '(intercept)': intercept });
    expect(shown.sort()).toEqual(expected.map(([name, value]) => [name, formatNumber(value)]).sort());
  }
  await studio.sample('Diabetes');
  await expectModel(cv.bestIndex);

  await studio.button('Simplest good').click();
  await expectModel(cv.oneStandardErrorIndex);
  const before = await markers(studio);
  const simplest = await studio
    .card('Cross-validation')
    .locator('.landmark circle')
    .last()
    .getAttribute('cx');
  expect(Math.abs(before[1] - Number(simplest))).toBeLessThan(2.5);

  const box = await studio.card('Coefficient paths').locator('svg').boundingBox();
  if (!box) throw new Error('The paths are not shown.');
  await studio.page.mouse.move(box.x + box.width / 2, box.y + 100);
  await studio.page.mouse.down();
  await studio.page.mouse.move(box.x - 30, box.y + 100, { steps: 3 });
  await studio.page.mouse.up();
  await expectModel(0);
  for (const [k, place] of (await markers(studio)).entries()) expect(place).toBeLessThan(before[k] - 30);
  // The null model predicts one value, so its residuals stand in one line.
  const dots = studio.card('Residuals').locator('circle');
  await eventually(() =>
    dots.evaluateAll((all) => new Set(all.map((dot) => dot.getAttribute('cx'))).size),
  ).toBe(1);
});

it('works by keyboard alone, on a narrow screen', async () => {
  const studio = await visit({ viewport: { width: 360, height: 700 } });
  const { page } = studio;
  async function tabTo(target: ReturnType<Visit['field']>): Promise<void> {
    for (
      let presses = 0;
      !(await target.evaluate((element) => element === document.activeElement));
      presses++
    ) {
      expect(presses).toBeLessThan(30);
      await page.keyboard.press('Tab');
    }
  }
  const overflow = (): Promise<number> =>
    page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect(await overflow()).toBe(0);
  await tabTo(studio.button(/^Stack loss/));
  await page.keyboard.press('Enter');
  await studio.field('λ').waitFor();
  await tabTo(studio.field('Penalty'));
  await page.keyboard.type('ridge');
  await tabTo(studio.button('Fit'));
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'gaussian + ridge' }).waitFor();
  await tabTo(studio.field('λ'));
  await page.keyboard.press('Home');
  await page.keyboard.press('ArrowRight');
  const { lambda } = engine.fit(shipped('stackloss', 'stack.loss'), { penalty: 'ridge' });
  await eventually(async () => (await studio.facts())[0]).toBe(formatNumber(lambda[1]));

  await page.keyboard.press('Shift+Tab');
  for (const name of ['Explore', 'Compare', 'Data', 'Export']) {
    if (name !== 'Explore') await page.keyboard.press('ArrowRight');
    await page.getByRole('tabpanel', { name }).waitFor();
    expect(await overflow()).toBe(0);
  }
  await tabTo(studio.button(/^Model/));
  const saved = await studio.download(() => page.keyboard.press('Enter'));
  expect(loadModel(engine, saved).model.lambda).toBeCloseTo(lambda[1], 8);
});

it('shows progress, and keeps the last fit when the next is cancelled', async () => {
  const studio = await visit();
  await studio.drop('long.csv', simulatedCsv([...'abcdefgh', 'y'], 3000));
  await studio.fit('gaussian + lasso');
  const facts = await studio.facts();
  // Three thousand folds of a quantile path would take many minutes.
  await studio.choose('Loss', 'quantile');
  await studio.page.getByText('More options').click();
  await studio.field('Folds').fill('3000');
  await studio.button('Fit').click();
  await studio.page.getByRole('progressbar', { name: /fit \d+ of 3000/ }).waitFor();
  await studio.button('Cancel').click();
  expect(await studio.alert()).toContain('Cancelled');
  await eventually(async () => studio.page.workers().length).toBe(1);
  expect(await studio.facts()).toEqual(facts);
  expect(JSON.parse(await studio.exported('Model')).specs.loss.name).toBe('gaussian');
});

it('ranks the robust losses first on data with outliers', async () => {
  const studio = await visit();
  await studio.sample('Houses');
  await studio.tab('Compare');
  await studio.button('Compare').click();
  await studio.card('Scores').waitFor();
  const names = (await studio.rows('Scores')).map(([name]) => name);
  expect(names.slice(0, 2).sort()).toEqual(['Quantile (median)', 'Rank']);
  expect(names.slice(2).sort()).toEqual(['Expectile (τ = 0.25)', 'Lasso', 'MCP']);
  // The sample was simulated with 2.5 per unit of area.
  const area = (await studio.rows('Coefficients of each model')).find(([name]) => name === 'area') ?? [];
  for (const value of area.slice(1, 3)) expect(Math.abs(Number(value) - 2.5)).toBeLessThan(0.3);
  expect(area).toHaveLength(6);

  await studio.button('Explore MCP').click();
  await studio.page.getByRole('heading', { name: 'gaussian + mcp' }).waitFor();
  await studio.card('Coefficient paths').getByText('not locally convex').waitFor();
});

it('offers the registry, and the template plugin once it is on', async () => {
  const studio = await visit();
  await studio.sample('Stack loss');
  const options = (name: string): Promise<string[]> => studio.field(name).locator('option').allInnerTexts();
  const registered = (kind: 'losses' | 'penalties'): string[] => engine.list(kind).map(({ name }) => name);
  expect(await options('Loss')).toEqual(registered('losses'));
  expect(await options('Penalty')).toEqual(registered('penalties'));
  await studio.page.getByLabel('Template plugin').check();
  await eventually(() => options('Penalty')).toEqual([...registered('penalties'), 'arctangent']);
  await studio.field('gamma').fill('-1');
  await studio.button('Fit').click();
  expect(await studio.alert()).toContain(
    '"gamma" in penalty "arctangent" must be a finite number > 0, not -1',
  );
  await studio.field('gamma').fill('4');
  await studio.fit('arctangent (gamma 4)');

  const { model } = loadModel(engine, await studio.exported('Model'));
  const files = {
    'fit.mts': await studio.exported('TypeScript'),
    'stackloss.csv': readFileSync(fromRoot('data/stackloss.csv'), 'utf8'),
  };
  const [repeated] = JSON.parse(runBeside(files, ['--import', 'tsx', 'fit.mts'])).outputs;
  expect(Object.values(repeated.coefficients)).toEqual(
    Array.from(model.outputs[0].coefficients, (value) => expect.closeTo(value, 8)),
  );
});

it('keeps awkward names as text on the page, in the report and in code that runs', async () => {
  const studio = await visit();
  const name = "it's <b>.csv";
  const text = simulatedCsv([...AWKWARD, "y'\\"], 60);
  await studio.drop(name, text);
  await studio.fit("y'\\");
  await studio.field('λ').fill('37');
  const listed = (await studio.rows('Coefficient table')).map(([column]) => column);
  expect(listed.sort()).toEqual([...AWKWARD, '(intercept)'].sort());
  expect(await studio.page.locator('main img, main b').count()).toBe(0);

  const { model } = loadModel(engine, await studio.exported('Model'));
  const files = { 'fit.mts': await studio.exported('TypeScript'), [name]: text };
  const repeated = JSON.parse(runBeside(files, ['--import', 'tsx', 'fit.mts']));
  expect(repeated.lambda).toBeCloseTo(model.lambda, 10);
  expect(Object.entries(repeated.outputs[0].coefficients)).toEqual(
    AWKWARD.map((column, j) => [column, expect.closeTo(model.outputs[0].coefficients[j], 8)]),
  );

  const report = await studio.exported('Report');
  const reader = await studio.page.context().newPage();
  await reader.setContent(report);
  expect((await reader.locator('tbody th').allTextContents()).sort()).toEqual(listed);
  expect(await reader.locator('img, script').count()).toBe(0);
  expect(await reader.locator('svg').count()).toBe(3);
});

it('classifies text labels, and predicts each row as the command line does', async () => {
  const studio = await visit();
  await studio.sample('Customers');
  await studio.page.getByRole('heading', { name: 'binomial + lasso' }).waitFor();
  const saved = await studio.exported('Model');
  expect((await studio.exported('Predictions')).trim().split('\n')).toHaveLength(241);
  // The model uses the tenure, and not the age.
  const fresh =
    'plan,paperless,age,bill,calls,tenure\nmonthly,no,30,50,6,1\nannual,no,30,50,0,\nannual,no,,50,0,60\n';
  const csv = await studio.download(() => studio.pick('Predict another file', 'new.csv', fresh));
  expect(csv.split('\n').map((line) => line.split(',').at(-1))).toEqual(['class', 'yes', '', 'no', '']);
  await studio.card('Notes').getByText('no prediction for 1').waitFor();
  const command = [fromRoot('apps/cli/dist/main.js'), 'predict', 'model.json', 'new.csv'];
  const cells = (text: string, read: (cell: string) => unknown): unknown[] =>
    text.split(/[,\n]/).map((cell) => (/^\d/.test(cell) ? read(cell) : cell));
  expect(cells(csv, Number)).toEqual(
    cells(runBeside({ 'model.json': saved, 'new.csv': fresh }, command), (cell) =>
      expect.closeTo(Number(cell), 12),
    ),
  );
});

it('names the cause when a file is refused, and the setting that settles a doubt', async () => {
  const studio = await visit();
  await studio.pick('Choose a file', 'empty.csv', '');
  expect(await studio.alert()).toContain('empty.csv');
  await studio.card('empty.csv could not be read').waitFor();

  const lines = Array.from({ length: 12 }, (_, k) => `${k + 1},250\t${2 * k + (k % 3)}`);
  await studio.pick('Choose a file', 'doubt.tsv.gz', gzipSync(`size\ty\n${lines.join('\n')}\n`));
  expect(await studio.card('Warnings').innerText()).toContain('the setting “Decimal mark”');
  await studio.button('Fit').click();
  expect(await studio.alert()).toContain('could be 1.25 or 1250');
  await studio.choose('Decimal mark', 'comma');
  await studio.button('Read again').click();
  await eventually(async () => (await studio.rows('First rows'))[0]).toEqual(['1.25', '0']);
  await studio.fit('gaussian + lasso');
  expect(await studio.exported('TypeScript')).toContain("readFile('doubt.tsv.gz'), { decimal: 'comma' }");
});

it('reads workbooks and Parquet offline, and may not even call its own server', async () => {
  const studio = await visit();
  const { page } = studio;
  // Enough rows that the sheet is unzipped as a large one is.
  const x = Array.from({ length: 12_000 }, (_, k) => k % 97);
  const y = x.map((value) => 3 * value + 1);
  const files = {
    'line.xlsx': await writeXlsx([['x', 'y'], ...x.map((value, k) => [value, y[k]])]).toBuffer(),
    'line.parquet': Buffer.from(
      parquetWriteBuffer({
        columnData: [
          { name: 'x', data: x },
          { name: 'y', data: y },
        ],
      }),
    ),
  };
  await page.context().setOffline(true);
  for (const [name, content] of Object.entries(files)) {
    await studio.pick(name.endsWith('xlsx') ? 'Choose a file' : 'Open a file', name, content);
    await studio.card('File').getByText(name).waitFor();
    await studio.choose('Penalty', 'none');
    await studio.fit('gaussian + none');
    expect((await studio.rows('Coefficient table')).map(([, value]) => value)).toEqual(['3', '1']);
  }
  await page.context().setOffline(false);
  expect(studio.faults).toEqual([]);

  await eventually(async () => page.workers().length).toBe(1);
  const blocked = (own: string): Promise<string> =>
    new Promise((resolve) => {
      self.addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective));
      fetch(own).then(
        () => resolve('sent'),
        () => {},
      );
    });
  expect(await page.evaluate(blocked, page.url())).toBe('connect-src');
  expect(await page.workers()[0].evaluate(blocked, page.url())).toBe('connect-src');
  // Closing the page ends its complaints about those two attempts.
  await page.close();
  studio.faults.length = 0;
});

it('takes a folder of Parquet parts, or some of them, dropped or chosen', async () => {
  const x = [1, 2, 4, 8, 5, 7];
  const part = (shift: number): Uint8Array =>
    new Uint8Array(
      parquetWriteBuffer({
        columnData: [
          { name: 'x', data: x },
          { name: 'y', data: x.map((value) => 3 * value + shift) },
        ],
      }),
    );
  // More parts than Chromium lists in one batch.
  const oslo = Array.from({ length: 110 }, (_, k) => [`sales/city=Oslo/part-${k}.parquet`, part(1)]);
  const files = {
    ...Object.fromEntries(oslo),
    'sales/city=Rome/part-0.parquet': part(11),
    'sales/_SUCCESS': '',
    'sales/old/part-0.parquet': part(99),
    'papers/notes.txt': 'none',
  };
  const root = mkdtempSync(join(tmpdir(), 'studio-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFiles(root, files);
  const at = (...paths: string[]): string[] => paths.map((path) => join(root, path));
  const studio = await visit();
  const opened = (name: string, rows: number) =>
    eventually(() => studio.card('File').innerText()).toMatch(new RegExp(`^${name}\\s+${rows} rows`));

  await studio.pickPaths('Choose a Parquet folder', ...at('sales'));
  await opened('sales', 666);
  await studio.pickPaths(
    'Open a file',
    ...at('sales/city=Oslo/part-0.parquet', 'sales/city=Oslo/part-1.parquet'),
  );
  await opened('part-0.parquet and 1 more', 12);
  await studio.dropPaths(...at('sales/city=Oslo', 'sales/city=Rome', 'sales/_SUCCESS'));
  await opened('city=Oslo and 1 more', 666);
  await studio.dropPaths(...at('papers'));
  await eventually(studio.alert).toContain('The folder papers holds no Parquet files');
  await studio.dropPaths(...at('sales/city=Rome/part-0.parquet', 'papers/notes.txt'));
  await eventually(studio.alert).toContain('notes.txt is no such part');

  await studio.dropPaths(...at('sales'));
  await opened('sales', 666);
  await studio.choose('Response', 'y');
  await studio.choose('Penalty', 'none');
  await studio.fit('gaussian + none');
  const shown = (await studio.rows('Coefficient table')).map(([name, value]) => [name, value]);
  expect(Object.fromEntries(shown)).toEqual({ x: '3', 'city=Rome': '10', '(intercept)': '1' });
  const script = { ...files, 'fit.mts': await studio.exported('TypeScript') };
  const [repeated] = JSON.parse(runBeside(script, ['--import', 'tsx', 'fit.mts'])).outputs;
  expect(repeated.coefficients).toEqual({ x: expect.closeTo(3, 6), 'city=Rome': expect.closeTo(10, 6) });
  const csv = await studio.download(() => studio.pickPaths('Predict a Parquet folder', ...at('sales')));
  expect(csv.trim().split('\n').slice(-6).map(Number)).toEqual(
    x.map((value) => expect.closeTo(3 * value + 11, 6)),
  );
});
