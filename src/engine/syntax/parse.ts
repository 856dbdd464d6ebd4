/** Text to component values. https://drafts.csswg.org/css-syntax-3/#parse-a-list-of-component-values */
import * as tokenizer from 'css-tree/tokenizer';
import * as bits from '../../../grammar/terms/first-tokens.js';
import { ComponentValue, named, walkComponents } from './component-values.js';
import type { ParsedValue } from './component-values.js';
import { asciiLowerCase, decodeEscapes, decodeString, decodeUrl } from './escapes.js';
import { LimitExceeded, MAX_NESTING } from './limits.js';
import { parsePlain } from './parse-plain.js';

const closerOf = ({ kind, text }: ComponentValue): string =>
  kind === 'function' || text === '(' ? ')' : text === '[' ? ']' : '}';

/** White space and comments are dropped. What is still open at the end is closed there, as in a browser. */
export const parseComponents = (source: string): ParsedValue => parsePlain(source) ?? parseAny(source);

export function parseAny(source: string): ParsedValue {
  const parsed: ParsedValue = { source, components: [], hasComment: false };
  const open: ComponentValue[] = [];
  let siblings = parsed.components;
  const text = source.includes('\0') ? source.replaceAll('\0', '\uFFFD') : source;

  tokenizer.tokenize(text, (type, start, end) => {
    if (type === tokenizer.WhiteSpace) return;
    if (type === tokenizer.Comment) {
      parsed.hasComment = true;
      return;
    }
    const parent = open.at(-1);
    if (parent && end === start + 1 && text[start] === closerOf(parent)) {
      parent.end = end;
      open.pop();
      siblings = open.at(-1)?.children ?? parsed.components;
      return;
    }
    const component = readToken(text, type, start, Math.min(end, text.length));
    siblings.push(component);
    if (component.kind !== 'function' && component.kind !== 'block') return;
    if (open.push(component) > MAX_NESTING)
      throw new LimitExceeded(`is nested more than ${String(MAX_NESTING)} levels deep`);
    component.end = text.length;
    siblings = component.children = [];
  });
  return parsed;
}

function readToken(source: string, type: number, start: number, end: number): ComponentValue {
  switch (type) {
    case tokenizer.Ident:
      return readName('ident', source.slice(start, end), start, end);
    case tokenizer.Function:
      return readName('function', source.slice(start, end - 1), start, end);
    case tokenizer.Number:
      return readNumeric(source, start, end, end);
    case tokenizer.Percentage:
    case tokenizer.Dimension:
      return readNumeric(source, start, tokenizer.consumeNumber(source, start), end);
    case tokenizer.String:
      return new ComponentValue('string', decodeString(source.slice(start, end)), bits.STRING, start, end);
    case tokenizer.Url:
      return new ComponentValue('url', decodeUrl(source.slice(start, end)), bits.URL_TOKEN, start, end);
    case tokenizer.Hash:
      return new ComponentValue('hash', decodeEscapes(source.slice(start + 1, end)), bits.HASH, start, end);
    case tokenizer.LeftParenthesis:
    case tokenizer.LeftSquareBracket:
    case tokenizer.LeftCurlyBracket:
      return new ComponentValue('block', source.slice(start, end), bits.PUNCTUATION, start, end);
    case tokenizer.BadString:
    case tokenizer.BadUrl:
    case tokenizer.RightParenthesis:
    case tokenizer.RightSquareBracket:
    case tokenizer.RightCurlyBracket:
      return new ComponentValue('bad', source.slice(start, end), 0, start, end);
    default:
      return new ComponentValue('delimiter', source.slice(start, end), bits.PUNCTUATION, start, end);
  }
}

function readName(kind: 'ident' | 'function', raw: string, start: number, end: number): ComponentValue {
  const text = decodeEscapes(raw);
  return named(kind, text, asciiLowerCase(text), start, end);
}

function readNumeric(source: string, start: number, unitStart: number, end: number): ComponentValue {
  const digits = source.slice(start, unitStart);
  const unit = source.slice(unitStart, end);
  const component = new ComponentValue('numeric', unit, bits.NUMERIC, start, end);
  // An escaped percent sign is a unit like any other, and makes no percentage.
  component.name = unit === '%' ? unit : asciiLowerCase(decodeEscapes(unit)).replace('%', '\\%');
  component.number = Number(digits);
  component.isInteger = unit === '' && !/[.e]/i.test(digits);
  return component;
}

/** Nothing for a value that is past a limit. */
export function componentsOf(source: string): ComponentValue[] | undefined {
  try {
    return parseComponents(source).components;
  } catch (error) {
    if (error instanceof LimitExceeded) return undefined;
    throw error;
  }
}

/** Whether any component value passes the test, at any depth. */
export const someComponent = (source: string, test: (component: ComponentValue) => boolean): boolean =>
  [...walkComponents(componentsOf(source) ?? [])].some(test);

/** It does not know strings, so it takes what looks like a comment out of those too. */
export const withoutComments = (text: string): string =>
  text.includes('/*') ? text.replace(/\/\*[^]*?\*\//g, '') : text;
