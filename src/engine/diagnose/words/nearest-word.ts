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
