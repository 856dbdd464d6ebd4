/** Which words the grammar has in each scope. */
import { childTerms, walkTerms } from '../../terms/terms.js';
import type { Definition, Term } from '../../terms/terms.js';

export type Definitions = ReadonlyMap<string, Definition>;

/** The words that a term spells out itself. */
export function ownWords(term: Term): string[] {
  if (term.kind === 'keywords') return term.words;
  if (term.kind === 'function') return [`${term.name.toLowerCase()}()`];
  if (term.kind === 'reference') return [term.name];
  if (term.kind !== 'primitive') return [];
  return term.name.split(/-(?=percentage)/).map((name) => `<${name === 'integer' ? 'number' : name}>`);
}

export class Vocabulary {
  readonly #bodies = new Map<string, Term[]>();

  constructor(readonly definitions: Definitions) {
    for (const { term: root } of definitions.values()) {
      for (const term of root ? walkTerms(root) : []) {
        const [name = ''] = ownWords(term);
        if (term.kind === 'function') this.#bodies.set(name, [...(this.#bodies.get(name) ?? []), term.body]);
      }
    }
  }

  /** It has those that only the math reader or substitution knows, too. */
  hasFunction(word: string): boolean {
    return this.#bodies.has(word) || this.definitions.has(`<${word}>`);
  }

  /** All that can stand in a scope, short of what is inside its functions. Nothing if there is no such scope. */
  wordsOf(scope: string): Set<string> | undefined {
    const own = this.definitions.get(scope)?.term;
    const roots = own ? [own] : this.#bodies.get(scope);
    const words = new Set<string>();
    const visit = (term: Term): void => {
      const target = term.kind === 'reference' && !words.has(term.name) && this.definitions.get(term.name)?.term;
      for (const word of ownWords(term)) words.add(word);
      if (target) visit(target);
      else if (term.kind !== 'function') childTerms(term).forEach(visit);
    };
    roots?.forEach(visit);
    return roots && words;
  }
}
