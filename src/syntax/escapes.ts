/** https://drafts.csswg.org/css-syntax-3/#consume-an-escaped-code-point */
const escape = /\\(?:([\da-f]{1,6})(?:\r\n|[ \t\n\r\f])?|(\r\n|[\n\r\f])|([^])|$)/gi;

function decode(raw: string, atEnd: string): string {
  if (!raw.includes('\\')) return raw;
  return raw.replace(escape, (_, hex?: string, newline?: string, character?: string) => {
    if (hex === undefined) return newline ? '' : (character ?? atEnd);
    const code = parseInt(hex, 16);
    const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    return isCharacter ? String.fromCodePoint(code) : '\uFFFD';
  });
}

function isEscaped(raw: string, index: number): boolean {
  let start = index;
  while (raw[start - 1] === '\\') start--;
  return (index - start) % 2 === 1;
}

/** The end of the input may stand in for the closing character. */
function contentsEnd(raw: string, closer: string | undefined): number {
  const last = raw.length - 1;
  return last > 0 && raw[last] === closer && !isEscaped(raw, last) ? last : raw.length;
}

export const isWhiteSpace = (character = ''): boolean => character !== '' && ' \t\n\r\f'.includes(character);

export const decodeEscapes = (raw: string): string => decode(raw, '\uFFFD');

export const decodeString = (raw: string): string => decode(raw.slice(1, contentsEnd(raw, raw[0])), '');

export function decodeUrl(raw: string): string {
  let start = raw.indexOf('(') + 1;
  let end = contentsEnd(raw, ')');
  while (isWhiteSpace(raw[start])) start++;
  while (end > start && isWhiteSpace(raw[end - 1]) && !isEscaped(raw, end - 1)) end--;
  return decodeEscapes(raw.slice(start, end));
}

/** CSS folds only ASCII letters: the Kelvin sign is no `k`. */
export function asciiLowerCase(text: string): string {
  const lowerCase = text.toLowerCase();
  return lowerCase === text ? text : text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}
