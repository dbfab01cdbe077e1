import { type ErrorCode, type ErrorFields, SparsefitError } from '@sparsefit/core';
import { markedOptions } from './marks';

type Fields = ErrorFields & ErrorOptions;

/** The options that the message names fill the error's fields. */
export function fail(code: ErrorCode, message: string, fields?: Fields): never {
  const [option, ...others] = markedOptions(message);
  throw new SparsefitError(code, message, {
    option,
    otherOptions: others.length > 0 ? others : undefined,
    ...fields,
  });
}

export function refuse(message: string, fields?: Fields): never {
  fail('invalid-data', message, fields);
}

export function refuseOption(message: string, fields?: Fields): never {
  fail('invalid-option', message, fields);
}

export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** "1 row", "1,200 rows" */
export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en-US')} ${noun}${amount === 1 ? '' : 's'}`;
}

/** The first few names, quoted. */
export function listNames(names: readonly string[], most = 6): string {
  const rest = names.length > most ? ` and ${names.length - most} more` : '';
  return names.slice(0, most).map(quote).join(', ') + rest;
}
