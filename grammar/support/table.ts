/**
 * The compiled form of what browsers support: what the compiler writes and the engine reads.
 *
 * A feature is a word in a scope. A scope is a key of the grammar, such as `overflow` or `<system-color>`; the inside of
 * a function, `rgb()`; or `ANYWHERE`. A word is a keyword, a `function()`, a `<type>`, a `1unit`, a form, or `ITSELF`.
 */

export const ANYWHERE = '';
/** The word for a property or descriptor, whatever its value. */
export const ITSELF = '';
/** The scope of `inherit` and its kin. */
export const CSS_WIDE = '<css-wide-keyword>';
/** The scope of each vendor's prefix, for the names that the table does not list. */
export const VENDORS = '<vendor>';
/** The scope of what stands in any math function. */
export const IN_MATH = 'calc()';

/** The words for what the engine tells from tokens, and no grammar does. */
export const specialWords = {
  /** Math that multiplies two dimensions, or divides by one. */
  typedArithmetic: '<typed-arithmetic>',
  divisionByZero: '<division-by-zero>',
  hexAlpha: '<hex-color-with-alpha>',
  customFunction: '<dashed-function>',
  /** An `attr()` that is more than the bare name in `content`. */
  typedAttr: '<typed-attr>',
};

export const unitWord = (unit: string): string => `1${unit}`;

/**
 * A form is a feature that is no single word, and is told by a syntax. A scope has it where some of its parts in a row
 * match (`holds`), or where its parts as a whole do not (`beyond`).
 */
export const formKinds = ['holds', 'beyond'] as const;
export type FormKind = (typeof formKinds)[number];
export const formWord = (kind: FormKind, syntax: string): string => `${kind}:${syntax}`;

/** The releases that have a feature, from the first up to but not including the second. */
export type Span = [since: number, until: number];

/** Later than every numbered release, as Safari's Technology Preview is. */
export const PREVIEW = 9999;

export interface SupportTable {
  /** By the names of browserslist. */
  browsers: string[];
  /** The current release of the browser that stands for each engine. */
  today: Record<string, number>;
  /** Each distinct history: the spans of every browser, as `writeRow` has them. */
  rows: string[];
  /** The words of each scope, each followed by the index of its row, all joined by tabs. */
  scopes: Record<string, string>;
  /** The other names that some browser has for a feature, by `featureKey`. */
  twins: Record<string, string[]>;
}

/** What none of today's engines takes. */
export interface DraftList {
  properties: string[];
  /** By property. Those under `ANYWHERE` are shipped in none. */
  words: Record<string, string[]>;
}

export const featureKey = (scope: string, word: string): string => `${scope}\t${word}`;

export const covers = (spans: Span[], version: number): boolean =>
  spans.some(([since, until]) => since <= version && version < until);

const writeSpan = (span: Span): string => span.filter(Number.isFinite).join('-');

export const writeRow = (row: Span[][]): string => row.map((spans) => spans.map(writeSpan).join('+')).join(' ');

function readSpan(text: string): Span {
  const [since = 0, until = Infinity] = text.split('-').map(Number);
  return [since, until];
}

export const readRow = (text: string): Span[][] =>
  text.split(' ').map((spans) => (spans ? spans.split('+').map(readSpan) : []));
