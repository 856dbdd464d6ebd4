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
    const terms = this.#termsOf(scope);
    return terms && new Set(terms.flatMap(ownWords));
  }

  #termsOf(scope: string): Term[] | undefined {
    const own = this.definitions.get(scope)?.term;
    const terms = new Set(own ? [own] : this.#bodies.get(scope));
    // A set's iterator also visits what is added on the way.
    for (const term of terms) {
      const target = term.kind === 'reference' ? this.definitions.get(term.name)?.term : undefined;
      for (const inner of target ? [target] : term.kind === 'function' ? [] : childTerms(term)) terms.add(inner);
    }
    return terms.size > 0 ? [...terms] : undefined;
  }
}
