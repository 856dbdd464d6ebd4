/** The types that are read straight from tokens. */
import type { Outline, Primitive } from '../../../grammar/terms/terms.js';
import { isReservedWord } from '../model/reserved-words.js';
import { readHexColor } from '../model/srgb.js';
import { comma } from '../model/value.js';
import type { Value } from '../model/value.js';
import { isDelimiter } from '../syntax/component-values.js';
import type { ComponentValue } from '../syntax/component-values.js';
import { matcher } from './matcher.js';
import type { Matcher } from './matcher.js';
import { calcSum, numericMatcher } from './numerics.js';
import type { Run } from './run.js';
import { step } from './steps.js';
import { readUnicodeRange } from './unicode-range.js';

type Span = (components: ComponentValue[], run: Run) => Value | undefined;

export function primitive(term: Outline & Primitive): Matcher {
  const identifier = (accepts: (name: string) => boolean): Matcher =>
    matcher(term, (from) =>
      from.kind === 'ident' && accepts(from.name) ? { kind: 'identifier', name: from.text, from } : undefined,
    );

  switch (term.name) {
    case 'ident':
      return identifier(() => true);
    case 'custom-ident':
      return identifier((name) => !isReservedWord(name) && !term.reserved?.includes(name));
    case 'dashed-ident':
      return identifier((name) => name.startsWith('--'));
    case 'string':
      return matcher(term, (from) => (from.kind === 'string' ? { kind: 'string', text: from.text, from } : undefined));
    case 'url-token':
      return matcher(term, (from) => (from.kind === 'url' ? { kind: 'url', text: from.text, from } : undefined));
    case 'hash-token':
      return matcher(term, (from, run) => (from.kind === 'hash' ? verbatim([from], run) : undefined));
    case 'comma-token':
      return matcher(term, (from) => (isDelimiter(from, ',') ? comma : undefined));
    case 'hex-color':
      return matcher(term, (from) => (from.kind === 'hash' ? readHexColor(from.text, from) : undefined));
    case 'zero':
      return matcher(term, (from) =>
        from.kind === 'numeric' && from.number === 0 && from.name === ''
          ? { kind: 'numeric', value: 0, unit: 'deg', from }
          : undefined,
      );
    case 'calc-sum':
      return upToComma(term, calcSum);
    case 'unicode-range-token':
      return upToComma(term, (components, run) => readUnicodeRange(verbatim(components, run).text));
    case 'declaration-value':
      return matcher(
        term,
        (from, run) => verbatim([from], run),
        (components, at, run) => step(components.length, verbatim(components.slice(at), run)),
      );
    default:
      return matcher(term, numericMatcher(term.name, term));
  }
}

function verbatim(components: ComponentValue[], { source }: Run): Value & { text: string } {
  return { kind: 'verbatim', text: source.slice(components[0]?.start, components.at(-1)?.end), from: components[0] };
}

function upToComma(outline: Outline, read: Span): Matcher {
  return matcher(
    outline,
    (from, run) => read([from], run),
    (components, at, run) => {
      let end = at;
      while (end < components.length && !isDelimiter(components[end], ',')) end++;
      const match = end > at ? read(components.slice(at, end), run) : undefined;
      if (!match) return undefined;
      run.reach(components[end - 1]?.end ?? 0);
      return step(end, match);
    },
  );
}
