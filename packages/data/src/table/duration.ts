/** A span of time from a typed source. Its unit is the day, as for dates and in spreadsheets. */
export class Duration {
  readonly days: number;
  /** How many of the source's own units make a day. */
  readonly perDay: number;

  constructor(stored: number, perDay: number) {
    this.days = stored / perDay;
    this.perDay = perDay;
  }
}

/** A spreadsheet's day 0, in days since 1970-01-01. */
export const SPREADSHEET_EPOCH = -25_569;
