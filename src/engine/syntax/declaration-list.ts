/** https://drafts.csswg.org/css-syntax-3/#consume-block-contents */
import * as tokenizer from 'css-tree/tokenizer';
import { asciiLowerCase, decodeEscapes } from './escapes.js';

export interface WrittenDeclaration {
  property: string;
  value: string;
  important: boolean;
}

interface Token {
  type: number;
  start: number;
  end: number;
}

const closers = new Map([
  [tokenizer.Function, tokenizer.RightParenthesis],
  [tokenizer.LeftParenthesis, tokenizer.RightParenthesis],
  [tokenizer.LeftSquareBracket, tokenizer.RightSquareBracket],
  [tokenizer.LeftCurlyBracket, tokenizer.RightCurlyBracket],
]);

/** The declarations of a `style` attribute. What is no declaration is passed over, as in a browser. */
export function parseDeclarationList(source: string): WrittenDeclaration[] {
  const statements: Token[][] = [[]];
  const open: number[] = [];
  tokenizer.tokenize(source, (type, start, end) => {
    if (type === tokenizer.WhiteSpace || type === tokenizer.Comment) return;
    const closer = closers.get(type);
    const closes = type === open.at(-1);
    if (closer !== undefined) open.push(closer);
    else if (closes) open.pop();
    const endsAtRule =
      type === tokenizer.RightCurlyBracket && closes && statements.at(-1)?.[0]?.type === tokenizer.AtKeyword;
    if (open.length === 0 && (type === tokenizer.Semicolon || endsAtRule)) statements.push([]);
    else statements.at(-1)?.push({ type, start, end });
  });
  return statements.flatMap((tokens) => readDeclaration(source, tokens) ?? []);
}

function readDeclaration(source: string, [name, colon, ...tokens]: Token[]): WrittenDeclaration | undefined {
  if (name?.type !== tokenizer.Ident || colon?.type !== tokenizer.Colon) return undefined;
  const textOf = (token: Token | undefined): string =>
    token ? decodeEscapes(source.slice(token.start, token.end)) : '';
  const important = textOf(tokens.at(-2)) === '!' && asciiLowerCase(textOf(tokens.at(-1))) === 'important';
  const [first, last] = [tokens[0], tokens.at(important ? -3 : -1)];
  return { property: textOf(name), value: first && last ? source.slice(first.start, last.end) : '', important };
}
