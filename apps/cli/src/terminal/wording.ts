import { reword } from '@sparsefit/data';
import type { SparsefitError } from 'sparsefit';

/** The library's advice for each remedy, and the command line's. */
const REMEDIES = {
  stream: { 'Stream the rows with fitStream': 'Use "fit --stream"', 'Stream the file': 'Use "fit --stream"' },
  plugin: { 'pass that plugin to createEngine': 'name it with --plugin' },
};

export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** An error's message, with the flag of each option and remedy that its fields name. */
export function errorInFlags({ message, option, otherOptions = [], remedy }: SparsefitError): string {
  const options = option === undefined ? [] : [option, ...otherOptions];
  const phrases = [
    ...options.map((name) => [`the option "${name}"`, flagOf(name)]),
    ...Object.entries(remedy ? REMEDIES[remedy] : {}),
  ];
  return phrases.reduce((text, [phrase, ours]) => text.replaceAll(phrase, () => ours), message);
}

/** A note or warning, with the flag of each option that it names. */
export function inFlags(note: string): string {
  return reword(note, { option: flagOf });
}
