/** Typed values, calculations and matches. They are one file because each can hold the others. */
import type { ComponentValue, Range } from '../syntax/component-values.js';

interface Origin {
  /** Where it was written. A value that a rule made has no such place. */
  from?: ComponentValue;
  /** The canonical text has it, but the meaning is the same without it. */
  implied?: boolean;
}

export interface Keyword extends Origin {
  kind: 'keyword';
  name: string;
}

/** A name of the author's, which keeps its case. */
export interface Identifier extends Origin {
  kind: 'identifier';
  name: string;
}

export interface Text extends Origin {
  kind: 'string' | 'url';
  text: string;
  /** It means the same without its quotes. */
  mayBeBare?: boolean;
}

export interface Numeric extends Origin {
  kind: 'numeric';
  value: number;
  /** In lower case; `%` for a percentage, and nothing for a number. */
  unit: string;
  /** Even as a zero, because some engine needs it there. */
  keepsUnit?: boolean;
}

export interface Calculation extends Origin {
  kind: 'math';
  root: MathNode;
  /** Its text in the source. A bare calculation has several components, and so no `from`. */
  range: Range;
  /** Whether its place would take this result without `calc()`. */
  takesLiteral: (result: Numeric) => boolean;
  /** Its place takes an integer, to which engines round it. */
  isRounded?: boolean;
}

/** An sRGB colour with 8-bit channels. */
export interface Rgb extends Origin {
  kind: 'rgb';
  red: number;
  green: number;
  blue: number;
  alpha: number;
}

export interface Separator extends Origin {
  kind: 'separator';
  text: string;
}

export interface Call extends Origin {
  kind: 'function';
  name: string;
  values: Value[];
}

export interface Block extends Origin {
  kind: 'block';
  opener: string;
  values: Value[];
}

export interface Verbatim extends Origin {
  kind: 'verbatim';
  text: string;
}

export type Value = Keyword | Identifier | Text | Numeric | Calculation | Rgb | Separator | Call | Block | Verbatim;

/** https://drafts.csswg.org/css-values-4/#calculation-tree */
export type MathNode =
  | Numeric
  | { kind: 'sum' | 'product'; children: MathNode[] }
  | { kind: 'negate' | 'invert'; child: MathNode }
  | MathCall
  /** What only layout or the cascade can resolve, such as `anchor()` or a colour channel; also `none` in `clamp()`. */
  | { kind: 'operand'; match: Match };

export interface MathCall {
  kind: 'call';
  name: string;
  /** A leading keyword, such as the strategy of `round()`. */
  mode?: string;
  children: MathNode[];
}

export const childrenOf = (node: MathNode): MathNode[] =>
  'children' in node ? node.children : 'child' in node ? [node.child] : [];

/** Typed values under the name of the production that matched them. */
export interface ProductionMatch {
  kind: 'production';
  /** A definition's key; or, with `from`, a function as `rgb()` or a block's opening bracket. */
  name: string;
  body: Match | undefined;
  from: ComponentValue | undefined;
}

/** Two matches in a row. Alternatives share their common start this way, which keeps long lists linear. */
interface Pair {
  kind: 'pair';
  left: Match;
  right: Match;
}

export type Part = Value | ProductionMatch;
export type Match = Part | Pair;

export const keyword = (name: string): Keyword => ({ kind: 'keyword', name });
export const numeric = (value: number, unit = ''): Numeric => ({ kind: 'numeric', value, unit });
export const call = (name: string, values: Value[]): Call => ({ kind: 'function', name, values });
export const implied = (values: Value[]): Value[] => values.map((value) => ({ ...value, implied: true }));
export const withUnits = (values: Value[]): Value[] =>
  values.map((value) => (value.kind === 'numeric' ? { ...value, keepsUnit: true } : value));

export const comma: Separator = { kind: 'separator', text: ',' };
export const slash: Separator = { kind: 'separator', text: '/' };

/** The name of a keyword, or nothing for any other value. */
export const wordOf = (value: Value | undefined): string => (value?.kind === 'keyword' ? value.name : '');

/** Whether the values are this keyword and nothing more. */
export const isOnly = (values: Value[] | undefined, word: string): boolean =>
  values?.length === 1 && wordOf(values[0]) === word;

export const isZero = (value: Value | undefined): boolean => value?.kind === 'numeric' && value.value === 0;

export const isQuantity = (value: Value | undefined, amount: number, unit = ''): boolean =>
  value?.kind === 'numeric' && value.value === amount && value.unit === unit;

export const isSeparator = (value: Value | undefined, { text }: Separator): boolean =>
  value?.kind === 'separator' && value.text === text;
