/** A value, with the places in it that `var()` fills. */
import { cssWideKeywords } from '../../engine/model/reserved-words.js';
import { rangeOf } from '../../engine/syntax/component-values.js';
import type { ComponentValue, Range } from '../../engine/syntax/component-values.js';
import { componentsOf } from '../../engine/syntax/parse.js';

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

export interface Template extends Stretch {
  text: string;
  /** Equal for texts that are valid in the same places. */
  shape: string;
  /** Every reference, those in fallbacks too. */
  all: Reference[];
}

const substitution = /(?:var|env|attr|if|inherit|--[\w-]+)\(/i;

export const hasSubstitution = (text: string): boolean => text.includes('(') && substitution.test(text);

const loneReference = /^var\((--[\w-]+)\)$/;

export function templateOf(text: string): Template {
  const all: Reference[] = [];

  function referencesIn(components: ComponentValue[], within: string | undefined): Reference[] {
    return components.flatMap(({ kind, name, children, start, end }) => {
      const [variable, comma] = children;
      if (kind !== 'function' || name !== 'var' || variable?.kind !== 'ident')
        return referencesIn(children, name || within);
      const reference: Reference = { name: variable.text, start, end, within, fallback: undefined };
      all.push(reference);
      const rest = children.slice(2);
      if (comma) reference.fallback = { ...rangeOf(rest), references: referencesIn(rest, within) };
      return [reference];
    });
  }

  const name = loneReference.exec(text)?.[1];
  if (name !== undefined) all.push({ name, start: 0, end: text.length, within: undefined, fallback: undefined });
  const references =
    name === undefined && /var\(/i.test(text) ? referencesIn(componentsOf(text) ?? [], undefined) : all;
  return { text, start: 0, end: text.length, references, all, shape: shapeOf(text) };
}

const literals = /#[\da-f]+(?![\w-])|(?<![\w.#\\-])-?(?:\d*\.)?\d+(?!\d|e[\d+-])/gi;

/** The bounds of the ranges that grammars have. Between two of them, one number is as good as another. */
const bounds = [-Infinity, -90, -1, 0, 1, 2, 90, 100, 1000];

/** Thousands of tokens differ only in their digits, and have to be tried only once. */
export const shapeOf = (text: string): string =>
  text.replace(literals, (literal) => {
    if (literal.startsWith('#')) return `#${String(literal.length)}`;
    const number = Number(literal);
    const bound = bounds.findLast((limit) => limit <= number);
    return `${String(bound)}${bound === number ? '=' : '+'}${literal.includes('.') ? '.' : ''}`;
  });

/** An empty or CSS-wide value switches a variable off, and so says nothing of its type. */
export function isSwitch(text: string): boolean {
  const bare = (text.includes('/*') ? text.replace(/\/\*[^]*?\*\//g, '') : text).trim();
  return bare === '' || (bare.length <= 12 && cssWideKeywords.has(bare.toLowerCase()));
}
