/** The `./diff` export: do two stylesheets mean the same? */
import { checkNames } from '../engine/option-checks.js';
import { readOptions } from '../engine/options.js';
import { compare } from './compare.js';
import type { Difference } from './comparing/difference.js';
import { parseStylesheet } from './reading/parse.js';

export type { Difference, Place } from './comparing/difference.js';

export interface DiffOptions {
  /** The number of decimals to which numbers must agree. By default, all that browsers store. */
  precision?: number | undefined;
}

/**
 * What a browser would apply differently, or an empty list. What is not understood is compared as it is written.
 * Throws a `CssSyntaxError`, whose `file` is `before` or `after`, for a text that does not parse.
 */
export function diffStylesheets(before: string, after: string, options: DiffOptions = {}): Difference[] {
  if (typeof before !== 'string' || typeof after !== 'string')
    throw new TypeError('diffStylesheets() takes the texts of two stylesheets, both strings.');
  checkNames(options, ['precision']);
  const { precision } = readOptions(options);
  return compare(parseStylesheet(before, 'before'), parseStylesheet(after, 'after'), precision);
}
