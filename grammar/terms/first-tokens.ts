/**
 * First-token sets as bit masks: a term can begin with a token only if their masks meet.
 * Names are hashed to a few bits, so a mask may let a wrong name through, but never stops a right one.
 */
export const NUMERIC = 1 << 0;
export const STRING = 1 << 1;
export const URL_TOKEN = 1 << 2;
export const HASH = 1 << 3;
export const PUNCTUATION = 1 << 4;
export const ANY_IDENT = 1 << 5;
export const ANY_FUNCTION = 1 << 6;
export const ANYTHING = (1 << 7) - 1;

const hash = (name: string): number =>
  name.length * 5 + name.charCodeAt(0) * 3 + name.charCodeAt(name.length >> 1) + name.charCodeAt(name.length - 1);

export const keywordBit = (name: string): number => 1 << (7 + (hash(name) % 12));
export const functionBit = (name: string): number => 1 << (19 + (hash(name) % 11));
