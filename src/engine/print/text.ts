/** Numbers, identifiers and strings as text. https://drafts.csswg.org/cssom/#common-serializing-idioms */

import type { Range } from '../syntax/component-values.js';
import { decodeEscapes, hexDigit } from '../syntax/escapes.js';

/** With no exponent, and rounded only if `precision` gives a number of decimals. */
export function printNumber(value: number, precision?: number): string {
  const rounded = precision === undefined || Number.isInteger(value) ? value : Number(value.toFixed(precision));
  const text = String(rounded);
  const size = Math.abs(rounded);
  if (size === 0 || (size >= 1e-6 && size < 1e21)) return text;
  const [mantissa = '', exponent] = text.split('e');
  const [sign, digits, power] = [rounded < 0 ? '-' : '', mantissa.replace(/[-.]/g, ''), Number(exponent)];
  return power < 0 ? `${sign}0.${'0'.repeat(-power - 1)}${digits}` : sign + digits.padEnd(power + 1, '0');
}

const hexEscape = (character: string): string => `\\${(character.codePointAt(0) ?? 0).toString(16)}`;
const isControl = (character: string): boolean => character < ' ' || character === '\x7f';
const isAscii = (character: string): boolean => character <= '\x7f';

const isLowSurrogate = (code: number): boolean => code >= 0xdc00 && code <= 0xdfff;

/** All but printable ASCII; and quotes, the backslash and `<`. */
const mayNeedEscape = /[\ud800-\udbff][\udc00-\udfff]|[^ !#-&(-;=-[\]-~]/g;

/** Escapes text. What the source spelled with an escape for a reason of its own stays escaped. */
export class Escaper {
  /** Where the text that is being escaped was written. */
  private token: Range | undefined = undefined;
  private spellings: Map<string, boolean[]> | undefined = undefined;
  private hasRawMarkup: boolean | undefined = undefined;

  /** With no source, only what CSSOM escapes is escaped. */
  constructor(private readonly source?: string) {}

  identifier(name: string, token?: Range): string {
    if (isPlainIdentifier(name)) return name;
    if (name === '-') return '\\-';
    this.begin(token);
    return name.replace(/(?<=^-?)\d|[^\w-]/gu, (character, offset: number) => {
      if (isControl(character) || /\d/.test(character)) return `${hexEscape(character)} `;
      if (isAscii(character)) return `\\${character}`;
      if (this.isRaw(character)) return character;
      const next = name[offset + character.length];
      return next === undefined ? `${hexEscape(character)} ` : hexEscapeBefore(character, next);
    });
  }

  string(text: string, token?: Range, quote = '"'): string {
    this.begin(token);
    let escaped = quote;
    let done = 0;
    for (mayNeedEscape.lastIndex = 0; mayNeedEscape.test(text);) {
      const end = mayNeedEscape.lastIndex;
      const start =
        end - (isLowSurrogate(text.charCodeAt(end - 1)) && (text.codePointAt(end - 2) ?? 0) > 0xffff ? 2 : 1);
      escaped += text.slice(done, start) + this.inString(text.slice(start, end), text.slice(end, end + 6), quote);
      done = end;
    }
    return escaped + text.slice(done) + quote;
  }

  private inString(character: string, following: string, quote: string): string {
    if (character === quote || character === '\\') return `\\${character}`;
    const isMarkup = character === '<' && /^(\/style|!--)/i.test(following);
    if (isControl(character) || (isMarkup && !this.mayHoldMarkup())) return `${hexEscape(character)} `;
    return isAscii(character) || this.isRaw(character) ? character : hexEscapeBefore(character, following.charAt(0));
  }

  private begin(token: Range | undefined): void {
    this.token = token;
    this.spellings = undefined;
  }

  /** Each escape stays one: a file that was all ASCII needs no `@charset`, and authors write both against a wrong one. */
  private isRaw(character: string): boolean {
    const { source, token } = this;
    if (source === undefined) return true;
    this.spellings ??= spellingsIn(source.slice(token?.start, token?.end));
    return this.spellings.get(character)?.pop() ?? false;
  }

  /** A decoded `</style` would end the element that holds the stylesheet. */
  private mayHoldMarkup(): boolean {
    return (this.hasRawMarkup ??=
      this.source === undefined || (/<(\/style|!--)/i.test(this.source) && !/\\(?!["'])/.test(this.source)));
  }
}

/** For each character beyond ASCII, whether it stands unescaped, at each of its places from the last to the first. */
function spellingsIn(written: string): Map<string, boolean[]> {
  const spellings = new Map<string, boolean[]>();
  for (const [spelling, raw] of [...written.matchAll(/\\[\da-fA-F]{1,6}|\\\\|([^\0-\x7f])/gu)].reverse()) {
    const character = raw ?? decodeEscapes(spelling);
    const places = spellings.get(character) ?? [];
    places.push(raw !== undefined);
    spellings.set(character, places);
  }
  return spellings;
}

const hexEscapeBefore = (character: string, next = ''): string =>
  hexEscape(character) + (next === ' ' || hexDigit(next.charCodeAt(0)) >= 0 ? ' ' : '');

/** Whether it is an identifier as it stands. */
export const isPlainIdentifier = (text: string): boolean => /^(?:-?[a-z_]|--)[\w-]*$/i.test(text);
