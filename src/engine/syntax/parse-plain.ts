/**
 * A short cut for the plain text that nearly every value is. It saves 6 to 7% of a build of many files.
 * It gives up at the first thing that would need care, such as a comment, an exponent or an escape outside a string.
 */
import * as bits from '../../../grammar/terms/first-tokens.js';
import { ComponentValue, named } from './component-values.js';
import type { ParsedValue } from './component-values.js';
import { decodeString } from './escapes.js';
import { MAX_NESTING } from './limits.js';

const NEWLINE = 0x0a;
const SPACE = 0x20;
const QUOTE = 0x22;
const NUMBER_SIGN = 0x23;
const PERCENT = 0x25;
const APOSTROPHE = 0x27;
const OPEN = 0x28;
const CLOSE = 0x29;
const STAR = 0x2a;
const PLUS = 0x2b;
const COMMA = 0x2c;
const MINUS = 0x2d;
const DOT = 0x2e;
const SLASH = 0x2f;
const ZERO = 0x30;
const UNDERSCORE = 0x5f;
const LETTER_E = 0x65;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLowerCase = (code: number): boolean => code >= 97 && code <= 122;
const isUpperCase = (code: number): boolean => code >= 65 && code <= 90;
const isLetter = (code: number): boolean => isLowerCase(code) || isUpperCase(code);
const isName = (code: number): boolean => isLetter(code) || isDigit(code) || code === MINUS || code === UNDERSCORE;

/** Reading past the end would slow every later read. */
const codeAt = (source: string, index: number): number => (index < source.length ? source.charCodeAt(index) : 0);

export function parsePlain(source: string): ParsedValue | undefined {
  const components = readList(source, 0, undefined, 0);
  return components && { source, components, hasComment: false };
}

/** Reads to the end of the text or, in a function, to its `)`. */
function readList(
  source: string,
  start: number,
  parent: ComponentValue | undefined,
  depth: number,
): ComponentValue[] | undefined {
  let components: ComponentValue[] | undefined;
  for (let at = start; at < source.length;) {
    const code = codeAt(source, at);
    if (code === SPACE || code === NEWLINE) {
      at++;
    } else if (code === CLOSE && parent) {
      parent.end = at + 1;
      return components ?? [];
    } else {
      const component = readComponent(source, at, code, depth);
      if (!component) return undefined;
      if (components) components.push(component);
      else components = [component];
      at = component.end;
    }
  }
  return parent ? undefined : components;
}

function readComponent(source: string, start: number, code: number, depth: number): ComponentValue | undefined {
  const next = codeAt(source, start + 1);
  if (isLetter(code) || (code === MINUS && (isLetter(next) || (next === MINUS && isName(codeAt(source, start + 2))))))
    return readName(source, start, depth);
  const isOperator = (code === MINUS || code === PLUS || code === STAR) && next === SPACE;
  if (isOperator || code === COMMA || (code === SLASH && next !== STAR)) {
    return new ComponentValue('delimiter', source.charAt(start), bits.PUNCTUATION, start, start + 1);
  }
  if (code === QUOTE || code === APOSTROPHE) return readString(source, start);
  if (code !== NUMBER_SIGN) return readNumeric(source, start);
  const end = nameEnd(source, start + 1);
  return end > start + 1 ? new ComponentValue('hash', source.slice(start + 1, end), bits.HASH, start, end) : undefined;
}

function nameEnd(source: string, start: number): number {
  let end = start;
  while (isName(codeAt(source, end))) end++;
  return end;
}

function lowerCase(text: string): string {
  for (let index = 0; index < text.length; index++) if (isUpperCase(text.charCodeAt(index))) return text.toLowerCase();
  return text;
}

function readName(source: string, start: number, depth: number): ComponentValue | undefined {
  const end = nameEnd(source, start);
  const text = source.slice(start, end);
  const name = lowerCase(text);
  if (codeAt(source, end) !== OPEN) return named('ident', text, name, start, end);
  const next = codeAt(source, end + 1);
  if (depth === MAX_NESTING || (name === 'url' && next !== QUOTE && next !== APOSTROPHE)) return undefined;
  const component = named('function', text, name, start, end);
  const children = readList(source, end + 1, component, depth + 1);
  if (!children) return undefined;
  component.children = children;
  return component;
}

const needsCare = /[\0\n\r\f]|\\$/;

function readString(source: string, start: number): ComponentValue | undefined {
  const end = source.indexOf(source.charAt(start), start + 1) + 1;
  const contents = source.slice(start + 1, end - 1);
  if (end === 0 || needsCare.test(contents)) return undefined;
  return new ComponentValue(
    'string',
    contents.includes('\\') ? decodeString(source.slice(start, end)) : contents,
    bits.STRING,
    start,
    end,
  );
}

/** Up to this many digits are exact in a double, so one division rounds the number correctly. */
const EXACT_DIGITS = 15;

function readNumeric(source: string, start: number): ComponentValue | undefined {
  const isNegative = codeAt(source, start) === MINUS;
  let at = isNegative ? start + 1 : start;
  let digits = 0;
  let count = 0;
  let divisor = 1;
  for (; isDigit(codeAt(source, at)); at++, count++) digits = digits * 10 + codeAt(source, at) - ZERO;
  if (codeAt(source, at) === DOT && isDigit(codeAt(source, at + 1))) {
    for (at++; isDigit(codeAt(source, at)); at++, count++, divisor *= 10)
      digits = digits * 10 + codeAt(source, at) - ZERO;
  }
  let end = at;
  while (isLowerCase(codeAt(source, end))) end++;
  if (end === at && codeAt(source, at) === PERCENT) end++;
  else if (isName(codeAt(source, end)) || (end === at + 1 && codeAt(source, at) === LETTER_E)) return undefined;
  if (count === 0 || count > EXACT_DIGITS) return undefined;

  const unit = source.slice(at, end);
  const component = new ComponentValue('numeric', unit, bits.NUMERIC, start, end);
  component.name = unit;
  component.number = (isNegative ? -digits : digits) / divisor;
  component.isInteger = end === at && divisor === 1;
  return component;
}
