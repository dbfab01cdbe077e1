import type { ReadOptions } from '../read/options';
import { Mark, readNumber } from './number-text';
import { foldName, tidy } from './table';

export const MISSING_WORDS =
  /^(?:n\/?a|[+-]?nan|nat|null|<na>|\\N|#n\/a(?: n\/a)?|#n[av]|#(?:div\/0|value|ref|num|null)!|#name\?|)$/i;

/** The values that the option "missing" lists. A number matches in any spelling that leaves no doubt. */
export function missingValues(words: readonly string[] = []): Set<string | number> {
  const values = new Set<string | number>(words.map((word) => word.trim()));
  const reading = { value: 0, mark: 0 };
  for (const word of words)
    if (readNumber(word.trim(), reading) && reading.mark < Mark.pointOrThousands) values.add(reading.value);
  return values;
}

/** What the cells of a source have in common. */
export class CellRules {
  readonly missing: ReadonlySet<string | number>;
  private readonly notMissing: ReadonlySet<string>;
  private readonly verbatim: ReadonlySet<string>;
  private readonly source: { readonly typed?: boolean };

  constructor(options: ReadOptions = {}, source: { readonly typed?: boolean } = {}) {
    this.missing = missingValues(options.missing);
    this.notMissing = new Set(options.notMissing?.map(tidy));
    this.verbatim = new Set(options.text?.map(foldName));
    this.source = source;
  }

  get typed(): boolean {
    return this.source.typed === true;
  }

  /** A typed source has nulls of its own, so none of its strings marks a gap. */
  marksGap(word: string): boolean {
    return word === '' || (!this.typed && MISSING_WORDS.test(word) && !this.notMissing.has(word));
  }

  keepsText(name: string): boolean {
    return this.verbatim.has(foldName(name));
  }
}
