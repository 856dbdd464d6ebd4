/** @types/css-tree describes only the package's main entry, which loads all of css-tree's data. */

declare module 'css-tree/definition-syntax' {
  import type { DSNodeGroup } from 'css-tree';

  export function parse(syntax: string): DSNodeGroup;
}

declare module 'css-tree/tokenizer' {
  export function tokenize(source: string, onToken: (type: number, start: number, end: number) => void): void;
  export function consumeNumber(source: string, start: number): number;
  export const Ident: number, Function: number, Hash: number, String: number, BadString: number;
  export const Url: number, BadUrl: number, Number: number, Percentage: number, Dimension: number;
  export const WhiteSpace: number, Comment: number, Colon: number, Semicolon: number, AtKeyword: number;
  export const LeftParenthesis: number, LeftSquareBracket: number, LeftCurlyBracket: number;
  export const RightParenthesis: number, RightSquareBracket: number, RightCurlyBracket: number;
}

declare module 'css-tree/selector-parser' {
  import type { CssNode, ParseOptions } from 'css-tree';

  export default function parse(source: string, options?: ParseOptions): CssNode;
}
