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

/** The `@supports` rule, which the table lists as it does a property, under a name that could be one. */
export const SUPPORTS_RULE = 'at-supports';

/** The scope of the at-rules, and the forms of their conditions, without which a browser drops working rules. */
export const RULES = '<at-rule>';

/** The words of that scope. `<logic>` is `or`, `not` and nested parentheses in a media query. */
export type RuleFeature =
  | `@${'container' | 'layer' | 'scope'}`
  | `${'anchored' | 'scroll-state' | 'style' | 'layer' | 'supports' | 'calc'}()`
  | '<range>'
  | '<logic>';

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

export function formOf(word: string): { kind: FormKind; syntax: string } | undefined {
  const kind = word.includes(':') ? formKinds.find((each) => word.startsWith(formWord(each, ''))) : undefined;
  return kind && { kind, syntax: word.slice(formWord(kind, '').length) };
}

/** The releases that have a feature, from the first up to but not including the second. */
export type Span = [since: number, until: number];

/** Later than every numbered release, as Safari's Technology Preview is. */
export const PREVIEW = 9999;

export interface SupportTable {
  /** By the names of browserslist. */
  browsers: string[];
  /** The current release of the browser that stands for each engine. */
  today: Record<string, number>;
  /** Each distinct history. */
  rows: Row[];
  /** The words of each scope, each followed by the index of its row, all joined by tabs. */
  scopes: Record<string, string>;
  /** The compiled `Term` of each form's syntax, as JSON. */
  terms: Record<string, string>;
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

/** For each browser: the first release that has a feature, if all later ones do; or else the edges of its spans. */
export type Row = (number | number[])[];

function writeCell(spans: Span[]): Row[number] {
  const edges = spans.flat().filter(Number.isFinite);
  return edges.length === 1 ? (edges[0] ?? 0) : edges;
}

export const writeRow = (history: Span[][]): Row => history.map(writeCell);

export function readCell(cell: Row[number] = []): Span[] {
  if (typeof cell === 'number') return [[cell, Infinity]];
  const spans: Span[] = [];
  for (let at = 0; at < cell.length; at += 2) spans.push([cell[at] ?? 0, cell[at + 1] ?? Infinity]);
  return spans;
}
