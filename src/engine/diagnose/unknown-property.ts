/** A name that no property or descriptor has, and the one that was meant. */
import { isProperty } from '../../../grammar/terms/terms.js';
import { isDraftOnly } from '../match/drafts.js';
import type { Grammar } from '../match/grammar.js';
import type { Problem } from '../model/problem.js';
import { invisibleCharacters } from './typos.js';
import { namePartMeanings } from './words/common-words.js';
import { excerpt } from './words/excerpt.js';
import { isWithin } from './words/nearest-word.js';

const sortedWords = (name: string): string => name.split('-').sort().join('-');

/** The likeliest first. */
function* guessesAt(written: string, names: string[]): Generator<string> {
  const name = written
    .replace(/(?<=[a-z])(?=[A-Z])|_/g, '-')
    .toLowerCase()
    .replace(new RegExp(invisibleCharacters, 'g'), '');
  yield name;
  const near = names.filter((other) => Math.abs(other.length - name.length) <= 2);
  yield* near.filter((other) => isWithin(1, name, other));
  const words = name.split('-');
  if (words.length > 1)
    yield* near.filter((other) => other.length === name.length && sortedWords(other) === sortedWords(name));
  for (const [index, word] of words.entries())
    for (const meaning of namePartMeanings.get(word) ?? []) yield words.with(index, meaning).filter(Boolean).join('-');
  if (name.length > 5) yield* near.filter((other) => other[0] === name[0] && isWithin(2, name, other));
}

const namesByScope = new WeakMap<Grammar, Map<string, string[]>>();

function namesIn(grammar: Grammar, prefix: string): string[] {
  const scopes = namesByScope.get(grammar) ?? new Map<string, string[]>();
  const isOffered = (key: string): boolean =>
    (prefix ? key.startsWith(prefix) : isProperty(key) && !key.startsWith('-')) && !isDraftOnly(key);
  const names =
    scopes.get(prefix) ??
    grammar
      .keys()
      .filter(isOffered)
      .map((key) => key.slice(prefix.length));
  namesByScope.set(grammar, scopes.set(prefix, names));
  return names;
}

/** `takesValue` tells whether the declaration's value would do under another name. */
export function unknownProperty(
  property: string,
  atRule: string | undefined,
  grammar: Grammar,
  takesValue: (name: string) => boolean,
): Problem {
  const prefix = atRule ? `@${atRule} ` : '';
  const names = namesIn(grammar, prefix);
  let suggestion: string | undefined;
  for (const guess of guessesAt(property, names)) {
    if (!names.includes(guess) || !takesValue(guess)) continue;
    suggestion = guess;
    break;
  }
  const sentences = [
    atRule ? `Unknown descriptor "${excerpt(property)}" in @${atRule}.` : `Unknown property "${excerpt(property)}".`,
    invisibleCharacters.test(property) && 'It has a no-break space or another invisible character in it.',
    suggestion && `Did you mean "${suggestion}"?`,
  ];
  const link = suggestion && grammar.definitionOf(prefix + suggestion)?.link;
  const message = sentences.filter(Boolean).join(' ');
  return {
    code: 'unknown-property',
    message,
    start: 0,
    end: property.length,
    ...(suggestion && { suggestion }),
    ...(link && { link }),
  };
}
