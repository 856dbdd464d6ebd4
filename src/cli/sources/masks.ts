/**
 * Disguises for text that a parser would drop or fail on. Each is as long as what it covers, so every offset holds, and
 * edits are made to the real text.
 */

const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');

const styleAttribute = /(\sstyle\s*=\s*)("[^"]*"|'[^']*')/gi;

/** What a server or a framework fills in: `{{ a }}`, `<%= a %>`, `<?php echo $a; ?>`. */
const interpolation = /\{\{[^]*?\}\}|<[%?][^]*?[%?]>/g;

/** postcss-html drops an attribute that has one. */
const characterReference = /&#?\w+;/g;

/** postcss-html takes braces in an attribute for a part of a value, and then only that declaration is skipped. */
const braced = (text: string): string => `{${text.slice(1, -1).replace(/[^\r\n]/g, '_')}}`;

const wholeStatement = /(?<=^["']|;)\s*\{[_\r\n]*\}(?=\s*(?:;|["']$))/g;

const maskedAttribute = (_: string, name: string, value: string): string =>
  name + value.replace(interpolation, braced).replace(characterReference, braced).replace(wholeStatement, blank);

/** What hid a stylesheet from old browsers, or from an XML parser. */
const wrapper = /<!(?<=<style\b[^<>]*>\s*<!)(?:--|\[CDATA\[)|(?:--|\]\])>(?=\s*<\/style)/gi;

export const maskedMarkup = (text: string): string =>
  text.replace(wrapper, blank).replace(styleAttribute, maskedAttribute);

/** postcss-styled-syntax does not know this tag. */
const keyframesTag = /keyframes(?<=(?:[=({>]|\bdefault|\breturn)\s*keyframes)(?=\s*`)/g;

/** Nor does it follow a chain of calls, so `.withConfig(a).attrs(b)` becomes one call with both arguments. */
const chainedCall = /\)\s*\.(?:attrs|withConfig)\s*(?:<[^()`]*>\s*)?\(/g;

function joinedCall(link: string, at: number, text: string): string {
  const before = text.slice(0, at).trimEnd();
  return (before.endsWith('(') || before.endsWith(',') ? ' ' : ',') + blank(link.slice(1));
}

export const maskedScript = (text: string): string =>
  text.replace(keyframesTag, (tag) => 'css'.padStart(tag.length)).replace(chainedCall, joinedCall);
