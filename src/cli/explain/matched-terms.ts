import { isProperty } from '../../../grammar/terms/terms.js';
import { partsOf } from '../../engine/model/match.js';
import { standardUnits } from '../../engine/model/units.js';
import type { Part, ProductionMatch, Value } from '../../engine/model/value.js';

const MAX_TEXT_WIDTH = 32;

interface Line {
  text: string;
  terms: string[];
}

/** One line for each part of the value, with the terms that led to it, outermost first. */
export function matchedTerms(match: ProductionMatch, source: string): string {
  function linesOf(part: Part, terms: string[], indent: string): Line[] {
    const text = indent + source.slice(part.from?.start, part.from?.end).replace(/\s+/g, ' ');
    if (part.kind === 'separator') return [];
    if (part.kind !== 'production')
      return [{ text: part.kind === 'verbatim' ? indent + part.text : text, terms: [...terms, termOf(part)] }];
    const inner = partsOf(part.body);
    if (!part.from) {
      const term = isProperty(part.name) ? `<'${part.name}'>` : part.name;
      return inner.flatMap((child) => linesOf(child, [...terms, term], indent));
    }
    return [
      { text, terms: terms.at(-1) === `<${part.name}>` ? terms : [...terms, part.name] },
      ...inner.flatMap((child) => linesOf(child, [], `${indent}  `)),
    ];
  }

  const lines = partsOf(match.body).flatMap((part) => linesOf(part, [], ''));
  const width = Math.min(MAX_TEXT_WIDTH, Math.max(...lines.map(({ text }) => text.length)));
  const fit = (text: string): string => (text.length > width ? `${text.slice(0, width - 3)}...` : text.padEnd(width));
  return lines.map(({ text, terms }) => `${fit(text)}  ${terms.join(' > ')}`).join('\n');
}

function termOf(value: Value): string {
  if (value.kind === 'keyword') return value.name;
  if (value.kind === 'numeric')
    return value.unit === ''
      ? '<number>'
      : value.unit === '%'
        ? '<percentage>'
        : `<${standardUnits.get(value.unit) ?? 'dimension'}>`;
  return leafTerms[value.kind] ?? value.kind;
}

const leafTerms: Partial<Record<Value['kind'], string>> = {
  identifier: '<ident>',
  string: '<string>',
  url: '<url-token>',
  rgb: '<hex-color>',
  math: 'math function',
  verbatim: 'as written',
};
