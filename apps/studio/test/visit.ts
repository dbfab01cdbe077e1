import { type ChildProcess, spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import axe from 'axe-core';
import { type Browser, type BrowserContextOptions, chromium, type Locator, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
  const path = process.env.CHROMIUM ?? found;
  if (!path) throw new Error('There is no chromium on PATH. Install it, or set CHROMIUM to its full path.');
  return path;
}

let server: ChildProcess;
let browser: Browser;
let address: string;

// The server is the one that `npm run studio` starts.
beforeAll(async () => {
  const script = fileURLToPath(new URL('../serve.mjs', import.meta.url));
  const env = { ...process.env, NODE_ENV: 'production' };
  server = spawn(process.execPath, [script, '--port', '0'], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  address = await new Promise((resolve, reject) => {
    server.stdout?.on('data', (text) =>
      String(text).replace(/http:\/\/127\.0\.0\.1:\d+\//, (url) => String(resolve(url))),
    );
    server.on('exit', (status) => reject(new Error(`The studio ended with status ${status}.`)));
  });
  browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
}, 300_000);

afterAll(async () => {
  server?.kill();
  await browser?.close();
}, 60_000);

/** Fails if the page breaks a rule of WCAG 2.1 at level AA that axe can check, or is wider than its window. */
export async function expectAccessible(page: Page): Promise<void> {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
  const runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'];
  // A figure is one picture to a reader, and checking its many marks takes seconds.
  const [violations, passes] = await page.evaluate<string[][]>(
    `axe.run({ exclude: ['svg > *'] }, ${JSON.stringify({ runOnly, preload: false, resultTypes: ['violations'] })})
      .then(({ violations, passes }) => [violations.map(({ id, nodes }) => id + ': ' + nodes[0].html), passes.map(({ id }) => id)])`,
  );
  expect(violations).toEqual([]);
  expect(passes).toContain('color-contrast');
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
}

/** The studio in a page, in the terms of someone who uses it. */
export class Visit {
  constructor(
    readonly page: Page,
    /** What the page has logged or asked for so far. */
    readonly faults: string[],
  ) {}

  button = (name: string | RegExp): Locator => this.page.getByRole('button', { name, exact: true });
  field = (name: string): Locator => this.page.getByLabel(name, { exact: true });
  card = (name: string): Locator => this.page.getByRole('region', { name, exact: true });
  choose = (name: string, label: string): Promise<unknown> => this.field(name).selectOption({ label });
  tab = (name: string): Promise<void> => this.page.getByRole('tab', { name }).click();
  alert = (): Promise<string> => this.page.getByRole('alert').innerText();
  verdict = (): Promise<string> => this.card('The chosen model').innerText();

  async sample(title: string): Promise<void> {
    await this.button(new RegExp(`^${title}`)).click();
    await this.field('λ').waitFor();
  }

  async pick(button: string, name: string, content: string | Buffer): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.button(button).click()]);
    await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
  }

  /** Chooses files, or a folder, from the disk. */
  async pickPaths(button: string, ...paths: string[]): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.button(button).click()]);
    await chooser.setFiles(paths);
  }

  /** Drags files or folders from the disk. A script in the page cannot put a folder in a transfer. */
  async dropPaths(...files: string[]): Promise<void> {
    const session = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
      await session.send('Input.dispatchDragEvent', { type, x: 200, y: 200, data });
    await session.detach();
  }

  async drop(name: string, text: string): Promise<void> {
    const dataTransfer = await this.page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([file.text], file.name));
        return transfer;
      },
      { name, text },
    );
    await this.page.dispatchEvent('main', 'drop', { dataTransfer });
  }

  /** Presses Fit, and waits for the result that has this in its heading. */
  async fit(heading: string): Promise<void> {
    await this.button('Fit').click();
    await this.page.locator('.verdict h2', { hasText: heading }).waitFor();
    await this.page.locator('.changed').waitFor({ state: 'detached' });
  }

  /** The slope that an effect's card states. */
  async slope(column: string): Promise<string> {
    await this.tab('Effects');
    return /: (\S+) for each unit/.exec(await this.card(column).locator('.caption').innerText())?.[1] ?? '';
  }

  /** Opens the report in a page of its own. */
  async report(): Promise<Page> {
    const html = await this.exported('Report');
    const reader = await this.page.context().newPage();
    await reader.setContent(html);
    return reader;
  }

  /** The cells of a table, row by row. */
  rows(name: string): Promise<string[][]> {
    return this.card(name)
      .locator('tbody tr')
      .evaluateAll((rows) => rows.map((row) => Array.from(row.children, (cell) => cell.textContent ?? '')));
  }

  async download(start: () => Promise<unknown>): Promise<string> {
    const [download] = await Promise.all([this.page.waitForEvent('download'), start()]);
    return readFileSync(await download.path(), 'utf8');
  }

  async exported(title: string): Promise<string> {
    await this.tab('Export');
    return this.download(() => this.button(new RegExp(`^${title}`)).click());
  }
}

/** Opens a new page. Its test fails if the page logs an error, or asks for anything once it has loaded. */
export async function visit(options: BrowserContextOptions = {}): Promise<Visit> {
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
  const page = await context.newPage();
  page.setDefaultTimeout(90_000);
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on(
    'console',
    (message) => ['error', 'warning'].includes(message.type()) && faults.push(message.text()),
  );
  await page.goto(address);
  context.on('request', (request) => /^(blob|data):/.test(request.url()) || faults.push(request.url()));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  return new Visit(page, faults);
}
