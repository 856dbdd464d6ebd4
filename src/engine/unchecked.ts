/** Which values a browser takes, among those that no grammar can check. */
import type { SkipReason } from './match/foreign.js';
import { findMalformedSubstitution } from './match/substitution.js';
import { isDelimiter, walkComponents } from './syntax/component-values.js';
import { LimitExceeded } from './syntax/limits.js';
import { parseComponents } from './syntax/parse.js';

/** https://drafts.csswg.org/css-syntax-3/#typedef-declaration-value */
export function isTokenSequence(value: string): boolean {
  try {
    const { components } = parseComponents(value);
    return (
      !components.some((component) => isDelimiter(component, ';') || isDelimiter(component, '!')) &&
      ![...walkComponents(components)].some(({ kind }) => kind === 'bad') &&
      !findMalformedSubstitution(components)
    );
  } catch (error) {
    if (error instanceof LimitExceeded) return false;
    throw error;
  }
}

/** Every engine takes `-webkit-` words, such as `-webkit-box`. Those of other vendors are mostly gone. */
export function isAcceptedUnchecked(value: string, reason: SkipReason): boolean {
  const isWebkit = reason === 'vendor-prefix' && /(^|[^\w-])-webkit-/i.test(value);
  return (reason === 'substitution' || isWebkit) && isTokenSequence(value);
}
