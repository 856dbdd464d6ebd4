import * as bits from './first-tokens.js';
import { childTerms, isProperty, referredTerm, walkTerms } from './terms.js';
import type { Definition, Outline, PrimitiveName, Term } from './terms.js';

const primitiveFirsts: Partial<Record<PrimitiveName, number>> = {
  zero: bits.NUMERIC,
  ident: bits.ANY_IDENT,
  'custom-ident': bits.ANY_IDENT,
  'dashed-ident': bits.ANY_IDENT,
  string: bits.STRING,
  'url-token': bits.URL_TOKEN,
  'hash-token': bits.HASH,
  'comma-token': bits.PUNCTUATION,
  'hex-color': bits.HASH,
};
const spanningPrimitives = new Set<PrimitiveName>(['calc-sum', 'unicode-range-token', 'declaration-value']);

const outline = (first: number, optional: boolean, single: boolean): Outline => ({
  first,
  optional: optional || undefined,
  single: single || undefined,
});
const unionOf = (terms: Term[]): number => terms.reduce((first, term) => first | term.first, 0);

/** Fills in the `Outline` of terms, following references through `definitionOf`. */
export class Analyzer {
  readonly #definitionOf: (key: string) => Definition | undefined;
  readonly #done = new WeakSet<Term>();
  readonly #open = new Set<string>();

  constructor(definitionOf: (key: string) => Definition | undefined) {
    this.#definitionOf = definitionOf;
  }

  analyze(root: Term): void {
    for (const term of walkTerms(root)) this.#complete(term);
  }

  /** Stops at functions and blocks, whose outline does not depend on their body. That is what lets types recurse. */
  #complete(term: Term): Term {
    if (this.#done.has(term)) return term;
    if (!('body' in term)) for (const child of childTerms(term)) this.#complete(child);
    this.#done.add(Object.assign(term, this.#outlineOf(term)));
    return term;
  }

  #outlineOf(term: Term): Outline {
    switch (term.kind) {
      case 'keywords':
        return outline(
          term.words.map(bits.keywordBit).reduce((a, b) => a | b),
          false,
          true,
        );
      case 'literal':
        return outline(bits.PUNCTUATION, term.text === ',', term.text !== ',');
      case 'block':
        return outline(bits.PUNCTUATION, false, true);
      case 'function':
        return outline(bits.functionBit(term.name.toLowerCase()), false, true);
      case 'primitive':
        if (spanningPrimitives.has(term.name)) return outline(bits.ANYTHING, false, false);
        return outline(primitiveFirsts[term.name] ?? bits.NUMERIC | bits.ANY_FUNCTION, false, true);
      case 'reference': {
        const { first, optional = false, single = false } = this.#target(term.name);
        term.operand = this.#definitionOf(term.name)?.operand;
        return outline(first, optional, single);
      }
      case 'sequence': {
        const required = term.terms.findIndex(({ optional }) => !optional);
        return outline(unionOf(required < 0 ? term.terms : term.terms.slice(0, required + 1)), required < 0, false);
      }
      case 'allOf':
        return outline(
          unionOf(term.terms),
          term.terms.every(({ optional }) => optional),
          false,
        );
      case 'anyOf':
      case 'oneOf': {
        const single = term.kind === 'oneOf' && term.terms.every(({ single }) => single);
        return outline(
          unionOf(term.terms),
          term.terms.some(({ optional }) => optional),
          single,
        );
      }
      case 'repeat':
        return outline(term.term.first, term.min === 0 || term.term.optional === true, false);
      case 'nonEmpty':
        return outline(term.term.first, false, false);
    }
  }

  #target(key: string): Term {
    const term = this.#definitionOf(key)?.term;
    const name = isProperty(key) ? `<'${key}'>` : key;
    if (!term) throw new Error(`${name} is not defined`);
    if (this.#open.has(key)) throw new Error(`${name} refers to itself outside a function`);
    this.#open.add(key);
    try {
      return referredTerm(key, this.#complete(term));
    } finally {
      this.#open.delete(key);
    }
  }
}
