/**
 * Cuts a stylesheet into statements, and finds its comments, without ever failing. A parser then gets only what it can
 * read, so that a fault costs no more than the statement that it is in.
 */
import type { Range } from '../../engine/syntax/component-values.js';
import type { Dialect } from '../../stylesheet/surroundings/dialect.js';

export interface Lexing {
  dialect: Dialect;
  hasLineComments: boolean;
}

export interface Token extends Range {
  /** The bracket or semicolon itself, `#{`, `/*`, `//`, or `"` for any string or URL. */
  kind: string;
}

const landmark = /[(){}[\];"'`\\]|#\{|\/[*/]|\burl\(/gi;
const unquotedUrl = /url\((?:[^"'()\\#]+(?=["'()\\#])|#\{[^{}]*\}|#(?!\{)|\\[^])*\)/iy;

/** The end of a string, unless its line ends first. In Sass, an interpolation in it may hold more strings. */
function endOfString(text: string, start: number, dialect: Dialect): number | undefined {
  const closers = [text.charAt(start)];
  for (let at = start + 1; at < text.length; at++) {
    const character = text.charAt(at);
    const isInCode = closers.at(-1) === '}';
    if (character === '\\') at += text.startsWith('\r\n', at + 1) ? 2 : 1;
    else if (character === closers.at(-1)) closers.pop();
    else if (isInCode && (character === '"' || character === "'")) closers.push(character);
    else if (dialect === 'sass' && character === '{' && text[at - 1] === '#') closers.push('}');
    else if (character === '\n' && !isInCode && dialect !== 'less') return undefined;
    if (closers.length === 0) return at + 1;
  }
  return undefined;
}

/** The tokens that give a stylesheet its structure, and those that can hide such a token. */
export function tokensOf(text: string, { dialect, hasLineComments }: Lexing): Token[] {
  const after = (sought: string, from: number, length: number): number => {
    const at = text.indexOf(sought, from);
    return at < 0 ? text.length : at + length;
  };

  function tokenAt(start: number, found: string): Token | undefined {
    if (found === '/*') return { kind: found, start, end: after('*/', start + 2, 2) };
    if (found === '//') {
      const isInAddress = /^[a-z]:\/\/\S/i.test(text.slice(Math.max(0, start - 2), start + 3));
      return hasLineComments && !isInAddress ? { kind: found, start, end: after('\n', start, 0) } : undefined;
    }
    if (found === '\\') return { kind: '"', start, end: start + 2 };
    if (found === '`' && dialect !== 'less') return undefined;
    if ('"\'`'.includes(found)) {
      const end = endOfString(text, start, dialect);
      return end === undefined ? undefined : { kind: '"', start, end };
    }
    if (found.length <= 2)
      return found === '#{' && dialect !== 'sass'
        ? tokenAt(start + 1, '{')
        : { kind: found, start, end: start + found.length };
    unquotedUrl.lastIndex = start;
    return unquotedUrl.test(text) ? { kind: '"', start, end: unquotedUrl.lastIndex } : tokenAt(start + 3, '(');
  }

  const tokens: Token[] = [];
  landmark.lastIndex = 0;
  for (let found = landmark.exec(text); found; found = landmark.exec(text)) {
    const token = tokenAt(found.index, found[0]);
    if (token) tokens.push(token);
    landmark.lastIndex = token?.end ?? found.index + 1;
  }
  return tokens;
}

/** It starts after the statement before it, and its terminator stands at its end. */
export interface Statement extends Range {
  /** `;`, the `{` of its block, the `}` of the block that it is in, or nothing at the end of the text. */
  terminator: string;
}

const openers = new Map([
  [')', ['(']],
  [']', ['[']],
  ['}', ['{', '#{']],
]);

/** The closing token of each opening one. A parenthesis that its block never closes has none, and so hides nothing. */
export function pairsOf(tokens: Token[]): Map<Token, Token> {
  const pairs = new Map<Token, Token>();
  const open: Token[] = [];
  for (const token of tokens) {
    if (/[([{]$/.test(token.kind)) open.push(token);
    const wanted = openers.get(token.kind);
    if (!wanted) continue;
    while (token.kind === '}' && open.length > 0 && !wanted.includes(open.at(-1)?.kind ?? '')) open.pop();
    const opener = open.at(-1);
    if (opener && wanted.includes(opener.kind)) pairs.set(open.pop() ?? opener, token);
  }
  return pairs;
}

export function statementsOf(text: string, lexing: Lexing): Statement[] {
  const tokens = tokensOf(text, lexing);
  const pairs = pairsOf(tokens);
  const statements: Statement[] = [];
  let start = 0;
  let hiddenUntil = 0;
  for (const token of tokens) {
    if (token.start < hiddenUntil) continue;
    if (/^[;{}]$/.test(token.kind)) {
      statements.push({ start, end: token.start, terminator: token.kind });
      start = token.end;
    } else hiddenUntil = pairs.get(token)?.end ?? 0;
  }
  return [...statements, { start, end: text.length, terminator: '' }];
}
