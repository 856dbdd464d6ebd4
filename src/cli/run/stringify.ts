import postcss from 'postcss';
import type { Stringifier } from 'postcss';

const escapedMarkup = /\\3c (\/?style|!--)/gi;

/**
 * PostCSS escapes `<style`, `</style` and `<!--` everywhere, in comments and inline SVG too. A file keeps them as its
 * author wrote them; if it has both spellings, the escape wins.
 */
export function faithfulStringifier(source: string): Stringifier {
  const decisions = new Map<string, string>();
  function restore(escaped: string, rest: string): string {
    const raw = `<${rest}`;
    const spelling = decisions.get(escaped) ?? (source.includes(raw) && !source.includes(escaped) ? raw : escaped);
    decisions.set(escaped, spelling);
    return spelling;
  }
  return (root, builder) =>
    postcss.stringify(root, (text, node, type) => builder(text.replace(escapedMarkup, restore), node, type));
}
