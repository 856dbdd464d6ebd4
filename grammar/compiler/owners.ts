/** Which properties each keyword belongs to, so that a report can say where a misplaced one is at home. */
import { childTerms, isProperty } from '../terms/terms.js';
import type { Definition, Term } from '../terms/terms.js';

/** A keyword of more properties than this points to none of them. */
const MAX_OWNERS = 5;

function keywordsOf(term: Term, definitions: Map<string, Definition>): string[] {
  if (term.kind === 'keywords') return term.words;
  const inner = term.kind === 'reference' ? [definitions.get(term.name)?.term] : 'body' in term ? [] : childTerms(term);
  return inner.flatMap((child) => (child ? keywordsOf(child, definitions) : []));
}

/** A line for each keyword: itself, then its longhands. */
export function keywordOwners(definitions: Map<string, Definition>): string[] {
  const owners = new Map<string, string[]>();
  for (const [key, { term, aliasOf, longhands }] of definitions) {
    if (!term || !isProperty(key) || key.startsWith('-') || aliasOf || longhands) continue;
    for (const word of new Set(keywordsOf(term, definitions))) owners.set(word, [...(owners.get(word) ?? []), key]);
  }
  return [...owners].map(([word, keys]) => [word, ...(keys.length > MAX_OWNERS ? [] : keys)].join(' '));
}
