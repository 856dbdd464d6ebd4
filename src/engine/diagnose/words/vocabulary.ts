/** What a grammar takes, at any depth. */
import { keywordOwners } from '#tables';
import { childTerms, numericTypes } from '../../../../grammar/terms/terms.js';
import type { Entry, Grammar } from '../../match/grammar.js';
import { mathFunctions } from '../../model/math-functions.js';
import { cssWideKeywords } from '../../model/reserved-words.js';

export interface Vocabulary {
  keywords: Set<string>;
  functions: Set<string>;
  /** The keys of its own definition, of those that it refers to, and of its built-in types. */
  keys: Set<string>;
}

const vocabularies = new WeakMap<Entry, Vocabulary>();

export function vocabularyOf(root: Entry, grammar: Grammar): Vocabulary {
  const known = vocabularies.get(root);
  if (known) return known;
  const vocabulary: Vocabulary = { keywords: new Set(), functions: new Set(), keys: new Set([root.key]) };
  const { keywords, functions, keys } = vocabulary;
  const terms = [root.term];
  for (const term of terms) {
    terms.push(...childTerms(term));
    if (term.kind === 'reference' && !keys.has(term.name)) terms.push(grammar.get(term.name).term);
    if (term.kind === 'reference') keys.add(term.name);
    if (term.kind === 'primitive') keys.add(`<${term.name}>`);
    if (term.kind === 'keywords') for (const word of term.words) keywords.add(word);
    if (term.kind === 'function') functions.add(term.name.toLowerCase());
  }
  if (numericTypes.some((type) => keys.has(`<${type}>`))) for (const name of mathFunctions.keys()) functions.add(name);
  for (const word of cssWideKeywords) keywords.add(word);
  vocabularies.set(root, vocabulary);
  return vocabulary;
}

let ownersByWord: Map<string, string[]> | undefined;

/** The few longhands that have a keyword, or none if many do. Nothing if no property has it. */
export function ownersOf(word: string): string[] | undefined {
  ownersByWord ??= new Map(
    keywordOwners
      .split('\t')
      .map((line) => line.split(' '))
      .map(([name = '', ...owners]) => [name, owners]),
  );
  return ownersByWord.get(word);
}
