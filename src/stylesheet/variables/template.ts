/** A value, with the places in it that `var()` fills. */
import { cssWideKeywords } from '../../engine/model/reserved-words.js';
import { rangeOf } from '../../engine/syntax/component-values.js';
import type { ComponentValue, Range } from '../../engine/syntax/component-values.js';
import { componentsOf } from '../../engine/syntax/parse.js';
import { outlineOf } from './outline.js';

/** A stretch of a value, with the references directly in it. */
export interface Stretch extends Range {
  references: Reference[];
}

export interface Reference extends Range {
  name: string;
  fallback: Stretch | undefined;
  /** The name of the function that it stands in. */
  within: string | undefined;
}

const substitution = /(?:var|env|attr|if|inherit|--[\w-]+)\(/i;

export const hasSubstitution = (text: string): boolean => text.includes('(') && substitution.test(text);

const loneReference = /^var\((--[\w-]+)\)$/;

export class Template implements Stretch {
  readonly start = 0;
  readonly end: number;
  readonly references: Reference[];
  /** Every reference, those in fallbacks too. */
  readonly all: Reference[] = [];
  /** The reference that is all of the text, if it has no fallback. */
  readonly lone: Reference | undefined;
  #outline: string | undefined;

  constructor(readonly text: string) {
    this.end = text.length;
    const name = loneReference.exec(text)?.[1];
    this.lone = name ? { name, start: 0, end: this.end, within: undefined, fallback: undefined } : undefined;
    if (this.lone) this.all.push(this.lone);
    const needsTokens = name === undefined && /var\(/i.test(text);
    this.references = needsTokens ? this.#gather(componentsOf(text) ?? [], undefined, []) : this.all;
  }

  /** Equal for texts that are valid in the same places. */
  get outline(): string {
    return (this.#outline ??= outlineOf(this.text));
  }

  /** Adds the references among some components to `found`. */
  #gather(components: ComponentValue[], within: string | undefined, found: Reference[]): Reference[] {
    for (const { kind, name, children, start, end } of components) {
      const variable = children[0];
      if (kind === 'function' && name === 'var' && variable?.kind === 'ident') {
        const reference: Reference = { name: variable.text, start, end, within, fallback: undefined };
        this.all.push(reference);
        found.push(reference);
        if (children.length === 1) continue;
        const rest = children.slice(2);
        reference.fallback = { ...rangeOf(rest), references: this.#gather(rest, within, []) };
      } else if (variable) this.#gather(children, name || within, found);
    }
    return found;
  }
}

/** An empty or CSS-wide value switches a variable off, and so says nothing of its type. */
export function isSwitch(text: string): boolean {
  const bare = (text.includes('/*') ? text.replace(/\/\*[^]*?\*\//g, '') : text).trim();
  return bare === '' || (bare.length <= 12 && cssWideKeywords.has(bare.toLowerCase()));
}
