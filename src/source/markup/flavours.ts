/** Leaves of each kind of page what a parser of HTML can read: the code in it becomes holes. */
import { Braces } from '../text/braces.js';
import { blank, frontMatterLength, hole, withMasks } from '../text/masks.js';
import type { Masked } from '../text/masks.js';
import { templateTagsIn } from '../text/template-tags.js';

export type Flavour = 'html' | 'vue' | 'svelte' | 'astro';

/** What a component's compiler does not read as markup, and an opening brace. */
const rawTextOrBrace = /<(script|style)\b[^>]*(?<!\/)>[^]*?(?:<\/\1|$)|<!--[^]*?(?:-->|$)|\{/g;

/** The expressions in braces. In Astro one may hold more markup, and is then read for what it holds. */
function* expressionsIn(text: string, flavour: Flavour): Generator<Masked> {
  const braces = new Braces(text);
  const sought = new RegExp(rawTextOrBrace);
  for (let found = sought.exec(text); found; found = sought.exec(text)) {
    const start = found.index;
    // Only an expression in the start tag of `<script>` or `<style>` counts, as in `<style define:vars={{ a }}>`.
    if (found[1]) yield* expressionsInTag(text, start, braces);
    const end = found[0] === '{' && (flavour !== 'vue' || text[start + 1] === '{') ? braces.endOf(start) : undefined;
    if (end === undefined || (flavour === 'astro' && holdsMarkup(text, start, end))) continue;
    yield { start, end, mask: hole };
    sought.lastIndex = end;
  }
}

function* expressionsInTag(text: string, from: number, braces: Braces): Generator<Masked> {
  for (let at = from; at < text.length && text[at] !== '>'; at++) {
    const end = text[at] === '{' ? braces.endOf(at) : undefined;
    if (end !== undefined) yield { start: at, end, mask: hole };
    at = (end ?? at + 1) - 1;
  }
}

const holdsMarkup = (text: string, start: number, end: number): boolean =>
  text[start - 1] !== '=' && /(?:[(?:,&|{]|=>|\breturn)\s*<[A-Za-z>]/.test(text.slice(start, end));

/** A component may be called `Title` or `Textarea`, whose content a parser of HTML would take for plain text. */
const componentName = /(?<=<\/?)[A-Z](?=[a-z])/g;

export function asPlainHtml(text: string, flavour: Flavour): string {
  const body = withMasks(text, [{ start: 0, end: frontMatterLength(text), mask: blank }]);
  if (flavour === 'html') return withMasks(body, templateTagsIn(body));
  return withMasks(body, expressionsIn(body, flavour)).replace(componentName, 'X');
}
