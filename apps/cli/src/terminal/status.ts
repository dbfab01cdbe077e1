import { printable } from './text';
import { inFlags } from './wording';

const REDRAW_MS = 100;
const BAR = 24;
const MAX_WARNINGS = 12;

/**
 * Everything that goes to standard error. The bar leaves the cursor visible and sets no mode, so Ctrl-C
 * needs no handler: it ends the process at once, even within a long fit, and leaves nothing to restore.
 */
export class Status {
  /** Comes before the bar's label. */
  stage = '';
  private readonly quiet: boolean;
  private readonly animated: boolean;
  private drawnAt = -Infinity;
  private label = '';

  constructor(quiet = false) {
    this.quiet = quiet;
    this.animated = !quiet && process.stderr.isTTY === true && process.env.TERM !== 'dumb';
  }

  /** Without a total, it shows the count alone. */
  progress(label: string, done: number, total?: number): void {
    if (!this.animated || (label === this.label && performance.now() - this.drawnAt < REDRAW_MS)) return;
    const share = total ? Math.min(1, done / total) : undefined;
    const bar =
      share === undefined
        ? String(done || '')
        : `${'█'.repeat(BAR * share).padEnd(BAR, '░')} ${Math.floor(100 * share)}%`;
    process.stderr.write(
      `\r${`${this.stage}${label} ${bar}`.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`,
    );
    this.label = label;
    this.drawnAt = performance.now();
  }

  clear(): void {
    if (this.label !== '') process.stderr.write('\r\x1b[K');
    this.label = '';
  }

  notes(notes: readonly string[]): void {
    if (!this.quiet) for (const note of notes) this.say('note', inFlags(note));
  }

  warnings(warnings: readonly string[]): void {
    const distinct = [...new Set(warnings)];
    for (const warning of distinct.slice(0, MAX_WARNINGS)) this.say('warning', inFlags(warning));
    if (distinct.length > MAX_WARNINGS)
      this.say('warning', `${distinct.length - MAX_WARNINGS} more are listed by --json.`);
  }

  say(kind: string, message: string): void {
    this.clear();
    process.stderr.write(`${kind}: ${printable(message)}\n`);
  }
}

/** Runs a command, and takes its bar off the screen however it ends. */
export async function withStatus(
  quiet: boolean | undefined,
  run: (status: Status) => Promise<void>,
): Promise<void> {
  const status = new Status(quiet);
  try {
    await run(status);
  } finally {
    status.clear();
  }
}
