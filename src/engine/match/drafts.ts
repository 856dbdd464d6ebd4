import drafts from '#drafts';
import { ANYWHERE } from '../../../grammar/support/table.js';

const holds = (lists: Record<string, string[]>, key: string, word: string): boolean =>
  Object.hasOwn(lists, key) && lists[key]?.includes(word) === true;

let properties: Set<string> | undefined;

/**
 * Whether none of today's Chrome, Firefox and Safari takes a property, or a keyword or `name()` in it.
 * Both are in lower case, and a descriptor is `@font-face src`.
 */
export function isDraftOnly(property: string, word?: string): boolean {
  if ((properties ??= new Set(drafts.properties)).has(property)) return true;
  return word !== undefined && (holds(drafts.words, property, word) || holds(drafts.words, ANYWHERE, word));
}
