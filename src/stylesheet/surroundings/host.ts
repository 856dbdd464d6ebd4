/** What holds a root: a file of its own, a `<style>` element, a `style` attribute or a JavaScript template. */
import type { Root } from 'postcss';
import type { Range } from '../../engine/syntax/component-values.js';

export interface Host {
  /** Whether the root's own declarations stand in a rule that the host supplies. */
  isRuleLike: boolean;
  /** Text in a value that the host replaces before any browser reads it. Such a value cannot be checked. */
  interpolation?: RegExp;
  /** Text that the host decodes. A value with it is not rewritten, and a part with it is not blamed. */
  escape?: RegExp;
  /** The characters that mean something to the host, of which a rewrite may bring in no more. */
  reserved: string;
  /** The quote that would end the host. */
  quote?: string;
  /** Whether `//` starts a comment, as it does for the libraries that read styled templates. */
  hasLineComments?: boolean;
  /** Whether the host puts `@keyframes` around the root. */
  holdsKeyframes?: boolean;
  /** Whether a library adds the vendor prefixes that the CSS needs. */
  addsPrefixes?: boolean | undefined;
  /** Whether its CSS is only checked: nothing in it is respelled or removed. */
  isReadOnly?: boolean;
  /** Whether the root was made from the objects of a script. */
  isObject?: boolean;
  /** Whether each value is handed to the browser by itself, where a semicolon spoils it. */
  setsOneByOne?: boolean | undefined;
  /** Whether `!important` spoils it too. */
  refusesImportant?: boolean | undefined;
}

export const fileHost: Host = { isRuleLike: false, reserved: '' };

/** In SVG and XHTML, the text of a `<style>` element is markup too. */
export const elementHost: Host = { isRuleLike: false, interpolation: /\{[{%#]|<[%?]/, reserved: '<>&{}' };

/** With no quotes, white space and much else would end an attribute. */
export const attributeHost = (quote: string | undefined): Host => ({
  isRuleLike: true,
  interpolation: /[{}]|<[%?]|&#?\w+(?:;|$)/,
  escape: /&/,
  reserved: `<>&{}${quote ?? '"\'`= \t\n'}`,
  quote,
});

export const templateHost: Host = {
  isRuleLike: true,
  interpolation: /\$\{/,
  escape: /\\/,
  reserved: '\\`${',
  hasLineComments: true,
  addsPrefixes: true,
};

/** A parser that takes CSS out of other text leaves that text in `raws.codeBefore`. */
export function hostOf({ raws }: Root): Host {
  // A template inside another has no text before it.
  if ('styledSyntaxRangeStart' in raws) return templateHost;
  if (raws.codeBefore === undefined) return fileHost;
  const last = raws.codeBefore.at(-1);
  if (last === '"' || last === "'") return attributeHost(last);
  return /(?<!`)`\s*$/.test(raws.codeBefore.slice(-80)) ? templateHost : elementHost;
}

const countOf = (character: string, text: string): number => text.split(character).length - 1;

const strings = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g;

/** The text with the other quote around each string that holds no quote. */
function requoted(text: string, quote: string): string {
  const other = quote === '"' ? "'" : '"';
  return text.replace(strings, (string) =>
    /["']/.test(string.slice(1, -1)) ? string : string.replaceAll(quote, other),
  );
}

/** How `wanted` can be spelled in place of `written`. Nothing if no spelling is safe in this host. */
export function spellIn({ escape, reserved, quote }: Host, written: string, wanted: string): string | undefined {
  if (reserved === '') return wanted;
  if (escape?.test(written)) return undefined;
  const text = quote ? requoted(wanted, quote) : wanted;
  return [...reserved].every((character) => countOf(character, text) <= countOf(character, written)) ? text : undefined;
}

/** Whether the problem may be gone once the host has decoded the value. In a string, an escape changes only that string. */
export const mayBeEscaped = ({ escape }: Host, value: string, { start, end }: Range): boolean =>
  escape !== undefined && (escape.test(value.slice(start, end)) || escape.test(value.replace(strings, '')));
