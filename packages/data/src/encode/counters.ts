import { quote } from '../messages';

/** Fewer rows may be the levels of a small experiment. */
const MIN_ROWS = 10;
/** Where people start to count: at 0 or 1, or at 100, 101, 1000, 1001 and so on. Years and ages start elsewhere. */
const ORIGIN = /^(?:10+)?[01]$/;

/** Watches whether a column only counts the rows, up or down. */
export class Counter {
  private first = 0;
  private step = 1;
  private rows = 0;
  private disproved = false;

  add(values: ArrayLike<number>, length = values.length): this {
    for (let row = 0; row < length && !this.disproved; row++, this.rows++) {
      if (this.rows === 0) this.first = values[row];
      else if (this.rows === 1 && values[row] < this.first) this.step = -1;
      this.disproved = values[row] !== this.first + this.step * this.rows;
    }
    return this;
  }

  warnings(name: string): string[] {
    const least = Math.min(this.first, this.first + this.step * (this.rows - 1));
    if (this.disproved || this.rows < MIN_ROWS || !ORIGIN.test(String(least))) return [];
    return [
      `${quote(name)} only counts the rows. If the file is sorted, it predicts well here and not for new rows. Leave it out with the option "drop", unless it measures time.`,
    ];
  }
}
