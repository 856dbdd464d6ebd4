import { isProperty, walkTerms } from './terms.js';
import type { Definition } from './terms.js';

/** A JavaScript string literal in ASCII, which engines store at one byte a character. */
function literal(text: string): string {
  const escaped = text
    .replace(/[\\']/g, '\\$&')
    .replace(/[^ -~]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `'${escaped}'`;
}

/** The source of the module that `tables.d.ts` describes. */
export function tablesModule(definitions: Map<string, Definition>): string {
  const entries = [...definitions].map(
    ([key, definition]) => `[${literal(key)},${literal(JSON.stringify(definition))}]`,
  );
  const terms = [...definitions.values()].flatMap(({ term }) => (term ? [...walkTerms(term)] : []));
  const functionNames = new Set(terms.flatMap((term) => (term.kind === 'function' ? [term.name.toLowerCase()] : [])));
  return [
    `export const definitions = new Map([\n${entries.join(',\n')}\n]);`,
    `export const functionNames = new Set(${JSON.stringify([...functionNames])});\n`,
  ].join('\n');
}

/** Types the accessors of `CSSStyleDeclaration`. */
export function propertyNamesModule(definitions: Map<string, Definition>): string {
  return `export type PropertyName =\n  | ${[...definitions.keys()].filter(isProperty).map(literal).join('\n  | ')};\n`;
}
