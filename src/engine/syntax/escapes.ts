/** The value of a hexadecimal digit, or NaN for any other character. */
export function hexDigit(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lowerCase = code | 0x20;
  return lowerCase >= 0x61 && lowerCase <= 0x66 ? lowerCase - 0x57 : NaN;
}

const afterSpace = (raw: string, at: number): number =>
  at + (raw.startsWith('\r\n', at) ? 2 : Number(isWhiteSpace(raw.charAt(at))));

/** https://drafts.csswg.org/css-syntax-3/#consume-an-escaped-code-point */
function decode(raw: string, atEnd: string): string {
  let text = '';
  let at = 0;
  for (let backslash = raw.indexOf('\\'); backslash >= 0; backslash = raw.indexOf('\\', at)) {
    text += raw.slice(at, backslash);
    let code = 0;
    for (at = backslash + 1; at < Math.min(raw.length, backslash + 7) && hexDigit(raw.charCodeAt(at)) >= 0; at++)
      code = code * 16 + hexDigit(raw.charCodeAt(at));
    if (at > backslash + 1) {
      const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
      text += isCharacter ? String.fromCodePoint(code) : '\uFFFD';
      if (at < raw.length) at = afterSpace(raw, at);
    } else if (at === raw.length) {
      text += atEnd;
    } else if ('\n\r\f'.includes(raw.charAt(at))) {
      at = afterSpace(raw, at);
    } else {
      text += raw.charAt(at++);
    }
  }
  return at === 0 ? raw : text + raw.slice(at);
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
