/** The compiled form of a grammar: what the compiler writes and the matcher reads. */

export const dimensions = [
  'length',
  'angle',
  'time',
  'frequency',
  'resolution',
  'flex',
  'decibel',
  'semitones',
] as const;

export const numericTypes = [
  'number',
  'integer',
  'percentage',
  'length-percentage',
  'angle-percentage',
  ...dimensions,
] as const;

/** The types that the matcher knows by itself, because no grammar can spell them. */
export const primitiveTypes = [
  ...numericTypes,
  'zero',
  'ident',
  'custom-ident',
  'dashed-ident',
  'string',
  'url-token',
  'hash-token',
  'comma-token',
  'hex-color',
  'calc-sum',
  'unicode-range-token',
  'declaration-value',
] as const;

export type NumericTypeName = (typeof numericTypes)[number];
export type PrimitiveName = (typeof primitiveTypes)[number];

/** What a term can begin with and how much it consumes. See `analyze.ts`. */
export interface Outline {
  /** The first-token set, as bits of `first-tokens.ts`. */
  first: number;
  /** It can match nothing. */
  optional?: true;
  /** It always matches exactly one component value. */
  single?: true;
}

export interface Primitive {
  kind: 'primitive';
  name: PrimitiveName;
  min?: number;
  max?: number;
  /** Words that a `<custom-ident>` may not be here. */
  reserved?: string[];
}

export interface Reference {
  kind: 'reference';
  /** The key of a definition. */
  name: string;
  /** The type that it has inside the math functions of its sibling alternatives. */
  operand?: OperandType;
}

export type OperandType = 'number' | 'length';

export type Term = Outline &
  (
    | Primitive
    | Reference
    | { kind: 'keywords'; words: string[] }
    | { kind: 'literal'; text: string }
    | { kind: 'function'; name: string; body: Term }
    | { kind: 'block'; opener: string; body: Term }
    | { kind: 'sequence' | 'oneOf' | 'allOf' | 'anyOf'; terms: Term[] }
    | { kind: 'repeat'; term: Term; min: number; max?: number; commas?: true }
    | { kind: 'nonEmpty'; term: Term }
  );

/** The place of one longhand in its shorthand's grammar. */
export interface Slot {
  longhand: string;
  /** The key of the definition that matches it. */
  production: string;
  required?: true;
  afterSlash?: true;
}

export type FamilyName = 'sides' | 'pair' | 'same' | 'parts' | 'layers';

/** A property, keyed `margin`; a type, `<color>`; a function, `<rgb()>`; or a descriptor, `@font-face src`. */
export interface Definition {
  syntax?: string;
  link?: string;
  /** Absent from types that no property or descriptor uses. */
  term?: Term;
  initial?: string;
  aliasOf?: string;
  longhands?: string[];
  resetLonghands?: string[];
  logicalGroup?: string;
  family?: FamilyName;
  slots?: Slot[];
  operand?: OperandType;
  /** A list from which browsers drop the items that they cannot read, and keep the rest. */
  forgiving?: true;
  /** A shorthand that no engine has, and that longhands are therefore never folded into. */
  unshipped?: true;
  /** A feature that can be compared, with `min-`, `max-` or a sign. */
  isRange?: true;
  /** The function that queries a container's feature, or the empty string for plain parentheses. */
  queriedIn?: string;
}

/** The key of what an engine takes for a property against its grammar. */
export const toleratedKey = (property: string): string => `<tolerated ${property}>`;

/** The key of a feature of `@media` or `@container`. It is a type that no property refers to. */
export const featureKey = (atRule: string, name: string): string => `<@${atRule} ${name}>`;

export const KEYFRAME_SELECTOR = featureKey('keyframes', 'selector');

export const isProperty = (key: string): boolean => !key.startsWith('<') && !key.startsWith('@');

/**
 * `<'property'>` stands for one item of a property that is a comma-separated list.
 * https://drafts.csswg.org/css-values-4/#component-types
 */
export function referredTerm(key: string, term: Term): Term {
  return isProperty(key) && term.kind === 'repeat' && term.commas ? term.term : term;
}

export function childTerms(term: Term): Term[] {
  if ('terms' in term) return term.terms;
  if ('term' in term) return [term.term];
  return 'body' in term ? [term.body] : [];
}

export function* walkTerms(term: Term): Generator<Term> {
  yield term;
  for (const child of childTerms(term)) yield* walkTerms(child);
}
