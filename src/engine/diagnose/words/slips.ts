/** The keywords that a word may be a slip for. No suggestion is better than a wrong one, so this is strict. */
import { namedColors } from '../../model/named-colors.js';
import { isWithin } from './nearest-word.js';
import { ownersOf } from './vocabulary.js';

const bare = (word: string): string => word.replace(/[-_]/g, '');
const sortedParts = (word: string): string => word.split('-').sort().join('-');
const sortedLetters = (word: string): string => [...word].sort().join('');
const stem = (word: string): string => word.replace(/(?:i?ed|ing|s|e|y)$/, '');

/** `lightred` is two edits from `lightgrey`, but it is made of real words, and no slip of the fingers. */
const endsInKeyword = (word: string, keywords: ReadonlySet<string>): boolean =>
  [...word].some((_, index) => index >= 3 && word.length - index >= 3 && keywords.has(word.slice(index)));

/** The likeliest first. */
export function* slipsOf(word: string, keywords: ReadonlySet<string>): Generator<string> {
  if (keywords.has(word)) return;
  const all = [...keywords];
  const near = word.length > 2 ? all.filter((keyword) => Math.abs(keyword.length - word.length) <= 3) : [];
  const [letters, parts] = [bare(word), word.includes('-') && sortedParts(word)];
  yield* near.filter((keyword) => keyword[0] === word[0] && bare(keyword) === letters);
  if (parts) yield* near.filter((keyword) => keyword.length === word.length && sortedParts(keyword) === parts);
  // A keyword of another property is more likely misplaced than mistyped: `bold` is no slip for `gold`.
  if (ownersOf(word)) return;
  yield* near.filter((keyword) => isWithin(1, word, keyword));

  // `through` for `line-through`, and `upper` for `uppercase`, as long as there is only one.
  const longer = all.filter((keyword) => word.length > 2 && (keyword.startsWith(word) || keyword.endsWith(`-${word}`)));
  const [shortest = ''] = longer.sort((a, b) => a.length - b.length);
  if (shortest && longer.every((keyword) => keyword.startsWith(shortest)) && !namedColors.has(shortest)) yield shortest;
  if (word.length <= 5) return;
  yield* near.filter((keyword) => keyword[0] === word[0] && stem(keyword) === stem(word));
  const twoOff = near.filter(
    (keyword) =>
      keyword[0] === word[0] &&
      isWithin(2, word, keyword) &&
      (word.length > 7 || sortedLetters(keyword) === sortedLetters(word)),
  );
  if (twoOff.length > 0 && !endsInKeyword(word, keywords)) yield* twoOff;
}
