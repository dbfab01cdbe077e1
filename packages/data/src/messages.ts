import { type ErrorCode, type ErrorFields, SparsefitError } from '@sparsefit/core';

/** This package's messages mark an option as: the option "dateOrder". The mark fills the error's fields. */
const OPTION_MARK = /the option "(\w+)"/g;

type Fields = ErrorFields & ErrorOptions;

export function fail(code: ErrorCode, message: string, fields?: Fields): never {
  const [option, ...others] = new Set(Array.from(message.matchAll(OPTION_MARK), ([, name]) => name));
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
