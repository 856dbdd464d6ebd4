/** Whether at most `edits` insertions, deletions, substitutions and swaps of neighbours turn one word into the other. */
export function isWithin(edits: number, a: string, b: string, i = 0, j = 0): boolean {
  for (; i < a.length && a[i] === b[j]; j++) i++;
  if (Math.abs(a.length - i - (b.length - j)) > edits) return false;
  if (i >= a.length || j >= b.length) return true;
  return (
    edits > 0 &&
    (isWithin(edits - 1, a, b, i + 1, j + 1) ||
      isWithin(edits - 1, a, b, i + 1, j) ||
      isWithin(edits - 1, a, b, i, j + 1) ||
      (a[i] === b[j + 1] && a[i + 1] === b[j] && isWithin(edits - 1, a, b, i + 2, j + 2)))
  );
}

/** The candidate that `word` is most likely a slip for, if any is close. */
export function nearestWord(word: string, candidates: Iterable<string>): string | undefined {
  const edits = word.length > 5 ? 2 : 1;
  const near = [...candidates].filter(
    (candidate) =>
      Math.abs(candidate.length - word.length) <= edits && candidate !== word && isWithin(edits, word, candidate),
  );
  return near.find((candidate) => isWithin(1, word, candidate)) ?? near[0];
}

export const sortedLetters = (word: string): string => [...word].sort().join('');

/**
 * All the candidates that tie as the nearest, within `edits`. Letters in the wrong order are the likeliest slip, and then
 * a letter that is left out.
 */
export function closestWords(word: string, candidates: Iterable<string>, edits: number): string[] {
  const others = [...candidates].filter((other) => other !== word && Math.abs(other.length - word.length) <= edits);
  for (let allowed = 1; allowed <= edits; allowed++) {
    const near = others.filter((other) => isWithin(allowed, word, other));
    const swapped = near.filter((other) => sortedLetters(other) === sortedLetters(word));
    const longer = near.filter((other) => other.length === word.length + allowed);
    const closest = [swapped, longer, near].find((group) => group.length > 0);
    if (closest) return closest;
  }
  return [];
}
