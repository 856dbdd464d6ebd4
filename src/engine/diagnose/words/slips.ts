/** The keywords that a word may be a slip for. No suggestion is better than a wrong one, so this is strict. */
import { takes } from '../../match/grammar.js';
import { closestWords, isWithin, sortedLetters } from './nearest-word.js';
import { ownersOf } from './vocabulary.js';

const bare = (word: string): string => word.replace(/[-_]/g, '');
const sortedParts = (word: string): string => word.split('-').sort().join('-');
const stem = (word: string): string => word.replace(/(?:i?ed|ing|s|e|y)$/, '');

/** `lightred` is two edits from `lightgrey`, but it is made of real words, and no slip of the fingers. */
const endsInKeyword = (word: string, keywords: ReadonlySet<string>): boolean =>
  [...word].some((_, index) => index >= 3 && word.length - index >= 3 && keywords.has(word.slice(index)));

/** `gray` and `grey` are one colour, and so no rivals. */
const withoutSynonyms = (words: string[]): string[] =>
  words.filter((word) => !word.includes('grey') || !words.includes(word.replace('grey', 'gray')));

/** Groups of keywords that are as likely as each other, the likeliest group first. */
export function slipsOf(word: string, keywords: ReadonlySet<string>): string[][] {
  return [...groupsOf(word, keywords)].filter((group) => group.length > 0).map(withoutSynonyms);
}

function* groupsOf(word: string, keywords: ReadonlySet<string>): Generator<string[]> {
  if (keywords.has(word)) return;
  const all = [...keywords];
  const near = word.length > 2 ? all.filter((keyword) => Math.abs(keyword.length - word.length) <= 3) : [];
  const alike = near.filter((keyword) => keyword[0] === word[0]);
  const [letters, parts] = [bare(word), word.includes('-') && sortedParts(word)];
  yield alike.filter((keyword) => bare(keyword) === letters);
  if (parts) yield near.filter((keyword) => keyword.length === word.length && sortedParts(keyword) === parts);
  // A keyword of another property is more likely misplaced than mistyped: `bold` is no slip for `gold`.
  // A word with a number, such as `gray1`, is from some palette.
  if (ownersOf(word) || /[a-z]\d$/.test(word)) return;
  // A short word with another first letter is another word: `link` is no slip for `pink`.
  const swapped = (keyword: string): boolean => sortedLetters(keyword) === sortedLetters(word);
  const oneOff = closestWords(word, word.length > 4 ? near : [...alike, ...near.filter(swapped)], 1);
  const inflected = word.length > 5 ? alike.filter((keyword) => stem(keyword) === stem(word)) : [];
  yield [...new Set([...oneOff, ...inflected])];

  // `through` for `line-through`, and `upper` for `uppercase`, as long as there is only one and it is no negation.
  // The start of a colour's name, as `link` is of `linktext`, is more likely a word from some palette.
  const longer = all.filter((keyword) => word.length > 2 && (keyword.startsWith(word) || keyword.endsWith(`-${word}`)));
  const [shortest = ''] = longer.sort((a, b) => a.length - b.length);
  const isNegation = shortest === `no-${word}` || shortest === `not-${word}`;
  if (shortest && longer.every((keyword) => keyword.startsWith(shortest)) && !takes('color', shortest) && !isNegation)
    yield [shortest];
  if (word.length > 5 && !endsInKeyword(word, keywords))
    yield alike.filter((keyword) => isWithin(2, word, keyword) && (word.length > 7 || swapped(keyword)));
}
