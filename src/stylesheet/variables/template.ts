/** A value, with the places in it that `var()` fills. */
import { cssWideKeywords } from '../../engine/model/reserved-words.js';
import { rangeOf, walkComponents } from '../../engine/syntax/component-values.js';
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
}

const substitution = /(?:var|env|attr|if|inherit|--[\w-]+)\(/i;

export const hasSubstitution = (text: string): boolean => text.includes('(') && substitution.test(text);

/** What could hide a `var()`, and any `var()` but one that stands apart and holds only a name. */
const needsTokens = /["'\\]|\/\*|url\(|[^\s,(/*]var\(|var\((?!--[\w-]+\))/i;
const plainReference = /var\((--[\w-]+)\)/gi;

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
    this.references = /var\(/i.test(text) ? this.#findReferences() : this.all;
    const first = this.references[0];
    this.lone = first?.start === 0 && first.end === this.end && !first.fallback ? first : undefined;
  }

  /** Equal for texts that are valid in the same places. */
  get outline(): string {
    return (this.#outline ??= this.lone ? this.text : outlineOf(this.text));
  }

  /** The name of the innermost function that a reference stands in. */
  functionAround({ start }: Reference): string | undefined {
    return [...walkComponents(componentsOf(this.text) ?? [])].findLast(
      (each) => each.kind === 'function' && each.name !== 'var' && each.start < start && start < each.end,
    )?.name;
  }

  #findReferences(): Reference[] {
    const { text, all } = this;
    if (needsTokens.test(text)) return this.#gather(componentsOf(text) ?? [], []);
    for (let found = plainReference.exec(text); found; found = plainReference.exec(text))
      all.push({ name: found[1] ?? '', start: found.index, end: plainReference.lastIndex, fallback: undefined });
    return all;
  }

  /** Adds the references among some components to `found`. */
  #gather(components: ComponentValue[], found: Reference[]): Reference[] {
    for (const { kind, name, children, start, end } of components) {
      const variable = children[0];
      if (kind === 'function' && name === 'var' && variable?.kind === 'ident') {
        const reference: Reference = { name: variable.text, start, end, fallback: undefined };
        this.all.push(reference);
        found.push(reference);
        if (children.length === 1) continue;
        const rest = children.slice(2);
        reference.fallback = { ...rangeOf(rest), references: this.#gather(rest, []) };
      } else if (variable) this.#gather(children, found);
    }
    return found;
  }
}

/** An empty or CSS-wide value switches a variable off, and so says nothing of its type. */
export function isSwitch(text: string): boolean {
  const bare = (text.includes('/*') ? text.replace(/\/\*[^]*?\*\//g, '') : text).trim();
  return bare === '' || (bare.length <= 12 && cssWideKeywords.has(bare.toLowerCase()));
}
