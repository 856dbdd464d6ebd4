import { ANYWHERE } from '../../../grammar/support/table.js';
import { loadDrafts } from '../../platform/on-demand.js';

let drafts: { properties: Set<string>; words: Map<string, string[]> } | undefined;

/**
 * Whether none of today's Chrome, Firefox and Safari takes a property, or a keyword or `name()` in it.
 * Both are in lower case, and a descriptor is `@font-face src`.
 */
export function isDraftOnly(property: string, word?: string): boolean {
  if (!drafts) {
    const { properties, words } = loadDrafts();
    drafts = { properties: new Set(properties), words: new Map(Object.entries(words)) };
  }
  const { properties, words } = drafts;
  if (properties.has(property)) return true;
  return word !== undefined && [property, ANYWHERE].some((scope) => words.get(scope)?.includes(word));
}
