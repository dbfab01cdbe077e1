import type { Family } from '../contracts/engine';
import type { ResponseType } from '../contracts/family';

/**
 * What a loss takes as y. Every built-in that restricts y declares it. Plugins written for core 0.1.0 could not, so for
 * them it follows from the data and the values that they accept.
 */
export function responseTypeOf(family: Family): ResponseType {
  if (family.responseType) return family.responseType;
  if (family.accepts?.includes('event')) return 'time';
  if (family.categorical) return family.rejectResponse?.(2) ? 'binary' : 'classes';
  return family.rejectResponse?.(-1) ? 'nonnegative' : 'real';
}
