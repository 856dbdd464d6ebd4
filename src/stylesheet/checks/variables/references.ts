/** The places in a value that `var()` fills. */
import { isSubstitution } from '../../../engine/match/substitution.js';
import { cssWideKeywords } from '../../../engine/model/reserved-words.js';
import { rangeOf, walkComponents } from '../../../engine/syntax/component-values.js';
import type { ComponentValue, Range } from '../../../engine/syntax/component-values.js';
import { componentsOf, withoutComments } from '../../../engine/syntax/parse.js';

/** A whole value or a fallback in it, with the references that stand directly in that range. */
export interface ValueRange extends Range {
  references: Reference[];
}

/** One `var()`. */
export interface Reference extends Range {
  name: string;
  fallback: ValueRange | undefined;
}

export interface ValueWithReferences extends ValueRange {
  text: string;
  /** Every reference, those in fallbacks too. */
  all: Reference[];
  /** Whether it has `env()` or another function that is substituted, and is no reference. */
  hasOtherSubstitution: boolean;
}

export function readReferences(text: string): ValueWithReferences {
  const components = text.includes('(') ? (componentsOf(text) ?? []) : [];
  const all: Reference[] = [];
  let hasOtherSubstitution = false;

  function referencesIn(list: ComponentValue[]): Reference[] {
    return list.flatMap((part) => {
      const { kind, name, children, start, end } = part;
      const [variable, comma, ...rest] = children;
      if (kind !== 'function' || name !== 'var' || variable?.kind !== 'ident') {
        hasOtherSubstitution ||= isSubstitution(part);
        return referencesIn(children);
      }
      const reference: Reference = { name: variable.text, start, end, fallback: undefined };
      all.push(reference);
      if (comma) reference.fallback = { ...rangeOf(rest), references: referencesIn(rest) };
      return reference;
    });
  }

  const references = referencesIn(components);
  return { text, start: 0, end: text.length, references, all, hasOtherSubstitution };
}

/** The name of the innermost function that a reference stands in. */
export const functionAround = ({ start }: Reference, text: string): string | undefined =>
  [...walkComponents(componentsOf(text) ?? [])].findLast(
    (part) => part.kind === 'function' && part.name !== 'var' && part.start < start && start < part.end,
  )?.name;

/** An empty or CSS-wide value switches a variable off, and so says nothing of its type. */
export function isSwitch(text: string): boolean {
  const bare = withoutComments(text).trim();
  return bare === '' || cssWideKeywords.has(bare.toLowerCase());
}

/** The fallback of a reference, unless it only switches something off. */
export const realFallbackOf = ({ fallback }: Reference, text: string): ValueRange | undefined =>
  fallback && !isSwitch(text.slice(fallback.start, fallback.end)) ? fallback : undefined;
