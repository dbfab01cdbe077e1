import type { ResolvedSpec, ResponseType } from '@sparsefit/core';

/** A parameter of a registered definition, as a form needs it. */
export interface Field {
  readonly name: string;
  readonly description: string;
  readonly expected: string;
  /** What a blank field means. */
  readonly placeholder: string;
  /** The values it takes, when they are few. */
  readonly choices: readonly string[] | undefined;
  readonly takesList: boolean;
}

export interface Entry {
  readonly name: string;
  readonly description: string;
  readonly fields: readonly Field[];
  /** It comes from the template plugin. */
  readonly template: boolean;
  /** For a loss: the data it takes beyond one response. */
  readonly accepts: readonly string[];
  /** For a loss: what it takes as the response, unless that depends on a parameter without a default. */
  readonly responseType: ResponseType | undefined;
  /** For a loss: its link is a logarithm, so it takes an exposure. */
  readonly logLink: boolean;
  /** For a loss: its classes have an order. */
  readonly ordered: boolean;
}

/** What the engine has registered. */
export type Catalogue = Readonly<
  Record<'losses' | 'penalties' | 'estimators' | 'measures', readonly Entry[]>
>;

/** A spec while it is being typed. */
export interface Draft {
  readonly name: string;
  readonly texts: Readonly<Record<string, string>>;
}

/** The options of a fit that say what is fitted. Without a loss, the response chooses one. */
export type Method =
  { readonly loss?: ResolvedSpec; readonly penalty: ResolvedSpec } | { readonly estimator: ResolvedSpec };

/** The name of a draft that leaves the choice to `train`. */
export const AUTOMATIC = '';

export const blank = (name: string): Draft => ({ name, texts: {} });

/** Reads a number, numbers with commas between them, or JSON. The rest stays text, for the engine to judge. */
export function readValue(text: string, takesList: boolean): unknown {
  const numbers = text.split(',').map((part) => (part.trim() === '' ? Number.NaN : Number(part)));
  if (!numbers.some(Number.isNaN)) {
    if (takesList) return numbers;
    if (numbers.length === 1) return numbers[0];
  }
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export function toSpec({ name, texts }: Draft, entries: readonly Entry[]): ResolvedSpec {
  const fields = entries.find((entry) => entry.name === name)?.fields ?? [];
  const given = Object.entries(texts).flatMap(([key, text]) => {
    const field = fields.find((candidate) => candidate.name === key);
    return field && text.trim() !== '' ? [[key, readValue(text.trim(), field.takesList)]] : [];
  });
  return { name, ...Object.fromEntries(given) };
}

export const writeValue = (value: unknown): string =>
  typeof value === 'object' ? JSON.stringify(value) : String(value);

export function toDraft({ name, ...parameters }: ResolvedSpec): Draft {
  const texts = Object.entries(parameters).map(([key, value]) => [key, writeValue(value)]);
  return { name, texts: Object.fromEntries(texts) };
}

/** "quantile (tau 0.9) + lasso". */
export function describeMethod(method: Method): string {
  return Object.values(method)
    .map(({ name, ...parameters }: ResolvedSpec) => {
      const shown = Object.entries(parameters).map(([key, value]) => `${key} ${writeValue(value)}`);
      return shown.length > 0 ? `${name} (${shown.join(', ')})` : name;
    })
    .join(' + ');
}
