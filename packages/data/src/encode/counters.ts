import { quote } from '../messages';

/** Fewer rows may be the levels of a small experiment. */
const MIN_ROWS = 10;

/** Watches whether a column only counts the rows, from 0 or from 1. */
export class Counter {
  private next: number | undefined;
  private rows = 0;
  private disproved = false;

  add(values: ArrayLike<number>, length = values.length): this {
    for (let row = 0; row < length && !this.disproved; row++, this.rows++) {
      this.next ??= values[row] === 0 ? 0 : 1;
      this.disproved = values[row] !== this.next++;
    }
    return this;
  }

  warnings(name: string): string[] {
    if (this.disproved || this.rows < MIN_ROWS) return [];
    return [
      `${quote(name)} only counts the rows. If the file is sorted, it predicts well here and not for new rows. Leave it out with the option "drop", unless it measures time.`,
    ];
  }
}
