/** The tags of template languages: Liquid, Jinja, Twig, Nunjucks, Handlebars, Go, ERB, EJS and PHP. */
import { Braces } from './braces.js';
import { hole, silentHole } from './masks.js';
import type { Masked } from './masks.js';

/** It matches the first character alone, since the brace of a block may stand right before a tag. */
const opener = /\{(?=[{%]|#[\s-])|<(?=[%?])/g;

/**
 * The rest of a tag, by its opener. A tag that is never closed is plain text, and must not swallow what follows, so
 * none runs past another opener. A brace in the first word tells Sass's `{%placeholder{top:1%}}` from a tag.
 */
const rests = new Map([
  ['{%', /(?![\w-]+\s*\{)(?:(?!\{%)[^])*?%\}/y],
  ['{#', /(?:(?!\{#)[^])*?#\}/y],
  ['<%', /(?:(?!<%)[^])*?%>/y],
  ['<?', /(?:(?!<\?(?:php|=))[^])*?\?>/y],
]);

/** A tag that steers the template, and prints nothing where it stands. */
const silentTag =
  /^(?:\{[%#]|\{\{[-~]?\s*(?:[#/!^]|(?:if|else|end|range|with|define)\b)|<%(?![=-]\s)(?!=)|<\?(?!=|php\s+(?:echo|print)\b))/;

export const mayHoldTemplateTags = (text: string): boolean => text.search(opener) >= 0;

export function* templateTagsIn(text: string): Generator<Masked> {
  const braces = new Braces(text);
  function endOf(start: number, opening: string): number | undefined {
    const rest = rests.get(opening);
    if (!rest) {
      const end = braces.endOf(start);
      const isDouble = end !== undefined && braces.endOf(start + 1) === end - 1;
      // Braces that start in a comment of CSS and end outside it are no tag.
      return isDouble && !/^(?:(?!\/\*)[^])*\*\//.test(text.slice(start, end)) ? end : undefined;
    }
    rest.lastIndex = start + opening.length;
    // A PHP file may end without closing its last tag.
    return rest.test(text)
      ? rest.lastIndex
      : text.startsWith('<?php', start) && !text.includes('?>', start)
        ? text.length
        : undefined;
  }

  let done = 0;
  for (const { index: start } of text.matchAll(opener)) {
    const end = start < done ? undefined : endOf(start, text.slice(start, start + 2));
    if (end === undefined) continue;
    yield { start, end, mask: silentTag.test(text.slice(start, start + 40)) ? silentHole : hole };
    done = end;
  }
}
