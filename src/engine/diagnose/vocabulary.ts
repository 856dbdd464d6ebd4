/** What a grammar takes, for hints. */
import { walkTerms } from '../../../grammar/terms/terms.js';
import type { Entry, Grammar } from '../match/grammar.js';
import { mathFunctions } from '../model/math-functions.js';
import { cssWideKeywords } from '../model/reserved-words.js';

export interface Vocabulary {
  keywords: Set<string>;
  functions: Set<string>;
}

const vocabularies = new WeakMap<Entry, Vocabulary>();

export function vocabularyOf(root: Entry, grammar: Grammar): Vocabulary {
  let vocabulary = vocabularies.get(root);
  if (vocabulary) return vocabulary;
  vocabulary = { keywords: new Set(), functions: new Set() };
  const entries = new Set([root]);
  for (const entry of entries) {
    for (const term of walkTerms(entry.term)) {
      if (term.kind === 'reference') entries.add(grammar.get(term.name));
      if (term.kind === 'keywords') for (const word of term.words) vocabulary.keywords.add(word);
      if (term.kind === 'function') vocabulary.functions.add(term.name.toLowerCase());
      if (term.kind === 'primitive' && /number|integer|length|percentage|angle|time/.test(term.name)) {
        for (const name of mathFunctions.keys()) vocabulary.functions.add(name);
      }
    }
  }
  for (const word of cssWideKeywords) vocabulary.keywords.add(word);
  vocabularies.set(root, vocabulary);
  return vocabulary;
}

const READABLE_LENGTH = 220;

/** A definition's syntax, with its references spelled out for as long as it stays easy to read. */
export function readableSyntax(key: string, grammar: Grammar): string | undefined {
  // The relative form of a colour function would crowd out the ordinary one.
  let syntax = grammar.find(key)?.definition.syntax?.replace(/ \| \w+\( from <color>.*/, '');
  for (let depth = 0; syntax !== undefined && depth < 3; depth++) {
    let room: number = READABLE_LENGTH - syntax.length;
    syntax = syntax.replace(/<(?:'([\w-]+)'|[\w-]+)>/g, (reference, property?: string) => {
      const inner = /^<(color|image|integer|url|position|length-percentage)>$/.test(reference)
        ? undefined
        : grammar.find(property ?? reference)?.definition.syntax;
      if (inner === undefined || inner.length - reference.length > room || (property && inner.endsWith('#')))
        return reference;
      room -= inner.length - reference.length;
      return reference === syntax || /^(<[^<]*>|\[((?!\] ).)*\]|\w+\([^()]*\))$/.test(inner) ? inner : `[ ${inner} ]`;
    });
  }
  return syntax;
}
