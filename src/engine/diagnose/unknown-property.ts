/** A name that no property or descriptor has, and the one that was meant. */
import { isProperty } from '../../../grammar/terms/terms.js';
import { isDraftOnly } from '../match/drafts.js';
import type { Grammar } from '../match/grammar.js';
import type { Problem } from '../model/problem.js';
import { invisibleCharacters } from './typos.js';
import { nameMeanings, namePartMeanings } from './words/common-words.js';
import { excerpt } from './words/excerpt.js';
import { closestWords, sortedLetters } from './words/nearest-word.js';

const sortedWords = (name: string): string => name.split('-').sort().join('-');

const asCssName = (written: string): string =>
  written
    .replace(/(?<=[a-z])(?=[A-Z])|_/g, '-')
    .toLowerCase()
    .replace(new RegExp(invisibleCharacters, 'g'), '');

/** Groups of names that are as likely as each other, the likeliest group first. */
function* guessesAt(name: string, names: string[], isDescriptor: boolean): Generator<string[]> {
  yield [nameMeanings.get(name) ?? name];
  // `margin-x` and `translateY` name an axis, which a property without it would not keep to.
  const axis = /-[xyz]$/.exec(name)?.[0] ?? '';
  // With another first letter, it is another word: `weight` is no slip for `height`.
  const near = names.filter(
    (other) => other.endsWith(axis) && (other[0] === name[0] || other.slice(1) !== name.slice(1)),
  );
  // So many short words are one letter apart that only a swap counts among them.
  yield closestWords(name, near, 1).filter((other) => name.length > 3 || sortedLetters(other) === sortedLetters(name));
  const words = name.split('-');
  if (words.length > 1)
    yield near.filter((other) => other.length === name.length && sortedWords(other) === sortedWords(name));
  yield words.flatMap((word, index) =>
    (namePartMeanings.get(word) ?? []).map((meaning) => words.with(index, meaning).filter(Boolean).join('-')),
  );
  // A rule has few descriptors, so one word of a name tells which: `display` is `font-display`.
  if (isDescriptor) yield names.filter((other) => other.endsWith(`-${name}`) || other.startsWith(`${name}-`));
  // The last word may be cut short, as in `margin-bot`.
  if (/-[a-z]{3,}$/.test(name))
    yield names.filter((other) => other.startsWith(name) && !other.includes('-', name.length));
  if (name.length > 5)
    yield closestWords(
      name,
      near.filter((other) => other[0] === name[0]),
      2,
    );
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

/** `webkit-user-select` is a prefixed name that has lost its first hyphen. */
function withLostHyphen(name: string, grammar: Grammar): string | undefined {
  const rest = /^(?:webkit|moz|ms|o)-(.+)/.exec(name)?.[1];
  return rest && (grammar.definitionOf(`-${name}`) ?? grammar.definitionOf(rest)) ? `-${name}` : undefined;
}

/** Nothing if two names are as likely, and both take the value. */
function likeliestName(
  name: string,
  names: string[],
  isDescriptor: boolean,
  takesValue: (name: string) => boolean,
): string | undefined {
  for (const group of guessesAt(name, names, isDescriptor)) {
    const takers = group.filter((guess) => names.includes(guess) && takesValue(guess));
    if (takers.length > 0) return takers.length === 1 ? takers[0] : undefined;
  }
  return undefined;
}

/** `takesValue` tells whether the declaration's value would do under another name. */
export function unknownProperty(
  property: string,
  atRule: string | undefined,
  grammar: Grammar,
  takesValue: (name: string) => boolean,
): Problem {
  const prefix = atRule ? `@${atRule} ` : '';
  const name = asCssName(property);
  const suggestion =
    (atRule ? undefined : withLostHyphen(name, grammar)) ??
    likeliestName(name, namesIn(grammar, prefix), Boolean(atRule), takesValue);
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
