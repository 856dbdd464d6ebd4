/** The source of the generated modules. Every build loads the tables, so they are written to be quick to load. */
import { isProperty, walkTerms } from '../terms/terms.js';
import type { Definition } from '../terms/terms.js';
import { keywordOwners } from './owners.js';

/** JSON in ASCII, which engines store at one byte a character. */
const asciiJson = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** One long string loads faster than many short ones. */
const lines = (texts: string[]): string => `'${texts.join('\t').replace(/[\\']/g, '\\$&')}'.split('\\t')`;

/** The module that `tables.d.ts` describes. */
export function tablesModule(definitions: Map<string, Definition>): string {
  const terms = [...definitions.values()].flatMap(({ term }) => (term ? [...walkTerms(term)] : []));
  const functionNames = new Set(terms.flatMap((term) => (term.kind === 'function' ? [term.name.toLowerCase()] : [])));
  return [
    `export const keys = ${lines([...definitions.keys()])};`,
    `export const definitions = ${lines([...definitions.values()].map(asciiJson))};`,
    `export const keywordOwners = ${asciiJson(keywordOwners(definitions).join('\t'))};`,
    `export const functionNames = new Set(${asciiJson([...functionNames])});\n`,
  ].join('\n');
}

/** Types the accessors of `CSSStyleDeclaration`. */
export function propertyNamesModule(definitions: Map<string, Definition>): string {
  return `export type PropertyName =\n  | ${[...definitions.keys()].filter(isProperty).map(asciiJson).join('\n  | ')};\n`;
}
