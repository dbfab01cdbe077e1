import type { ErrorData } from '@sparsefit/core';
import { type ReadOptions, reword } from '@sparsefit/data';
import type { Method } from './specs';
import type { Upload } from './upload';

/** A file, and how to read it. Every job reads it afresh, since a table cannot be passed between workers. */
export interface Source {
  readonly file: Upload;
  readonly options: ReadOptions;
}

/** All that a fit depends on, apart from the file and the method. */
export interface Recipe {
  readonly response: string;
  /** For a loss that takes several. */
  readonly otherResponses: readonly string[];
  readonly drop: readonly string[];
  readonly categorical: readonly string[];
  readonly weights?: string;
  readonly offset?: string;
  readonly event?: string;
  readonly positive: string;
  readonly impute: boolean;
  readonly interactions: boolean;
  readonly squares: boolean;
  /** As typed. Blank is the default. */
  readonly folds: string;
  readonly seed: string;
  /** Whether the engine has the template plugin. */
  readonly template: boolean;
}

export interface FitRequest {
  readonly source: Source;
  readonly recipe: Recipe;
  readonly method: Method;
}

export const plainRecipe = (response: string): Recipe => ({
  response,
  otherResponses: [],
  drop: [],
  categorical: [],
  positive: '',
  impute: false,
  interactions: false,
  squares: false,
  folds: '',
  seed: '',
  template: false,
});

/** What the page calls each option of the library. */
export const LABELS = {
  sheet: 'Sheet',
  headerRow: 'Header row',
  delimiter: 'Delimiter',
  decimal: 'Decimal mark',
  dateOrder: 'Date order',
  encoding: 'Text encoding',
  format: 'Format',
  missing: 'Words for missing',
  notMissing: 'Words that are not missing',
  totals: 'Rows of totals',
  drop: 'Predictors',
  categorical: 'Treat as categories',
  impute: 'Fill gaps',
  positive: 'Positive class',
} as const;

function controlOf(option: string): string {
  return Object.hasOwn(LABELS, option)
    ? `the setting “${LABELS[option as keyof typeof LABELS]}”`
    : `the option "${option}"`;
}

/** An error's message, with the control of each option that its fields name. */
export function errorInControls({ message, option, otherOptions = [] }: ErrorData): string {
  const options = option === undefined ? [] : [option, ...otherOptions];
  return options.reduce((text, name) => text.replaceAll(`the option "${name}"`, controlOf(name)), message);
}

/** A note or warning, with the control of each option that it names. */
export function nameControls(message: string): string {
  return reword(message, { option: controlOf });
}
