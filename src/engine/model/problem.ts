import type { Range } from '../syntax/component-values.js';

/** Each code is explained in the docs. */
export const problemCodes = [
  'unknown-property',
  'unknown-function',
  'limit-exceeded',
  'dropped-item',
  'unsupported',
  'empty-value',
  'bad-syntax',
  'missing-semicolon',
  'invisible-character',
  'malformed-substitution',
  'unexpected-value',
  'missing-value',
  'unknown-keyword',
  'missing-unit',
  'unknown-unit',
  'out-of-range',
  'not-an-integer',
  'math-spacing',
  'math-syntax',
  'math-type',
  'broken-rule',
  'registered-syntax',
  'variable-type',
  'variable-cycle',
  'unknown-variable',
  // The codes from here on belong to `atRules`, which the pruning of suppressions relies on.
  'bad-registration',
  'bad-condition',
  'unknown-feature',
  'bad-feature-value',
  'unknown-media-type',
  'impossible-condition',
  'bad-keyframe-selector',
  'unknown-at-rule',
  'bad-rule-name',
  'missing-descriptor',
  'misplaced-rule',
  'misplaced-declaration',
  'descriptor-variable',
  'ignored-important',
  'misspelt-important',
] as const;

export type ProblemCode = (typeof problemCodes)[number];

/** What is wrong with a declaration. The range is in the value; for `unknown-property`, it is in the property. */
export interface Problem extends Range {
  /** Stable across releases, unlike the message. */
  code: ProblemCode;
  message: string;
  /** Text that would be right in place of the range. */
  suggestion?: string;
  /** Where the specification defines the property. */
  link?: string;
  /** For `unsupported`: the targets that lack it, as browserslist names them. */
  browsers?: string[];
  /** The range is in the property, as it is when a target lacks the property itself. */
  inProperty?: true;
}

export const isInProperty = ({ code, inProperty }: Problem): boolean => code === 'unknown-property' || !!inProperty;

/** A problem before it is worded. */
export interface Fault extends Range {
  code: ProblemCode;
  /** Follows the quoted text of the range: `"-1px" must not be negative`. */
  complaint: string;
  suggestion?: string;
  /** The part that the complaint is about, where the suggestion has to replace more. */
  subject?: Range;
  /** What to call the subject, in place of its text. */
  blamed?: string;
  /** Further sentences, of which a message has as many as fit. */
  advice?: string[];
}

export const faultAt = ({ start, end }: Range, code: ProblemCode, complaint: string, suggestion?: string): Fault => ({
  code,
  complaint,
  suggestion,
  start,
  end,
});

/** Thrown for a value that matches its grammar, but breaks a rule that the specification states in prose. */
export class BrokenRule extends Error {
  constructor(
    complaint: string,
    readonly range?: Range,
  ) {
    super(complaint);
  }
}
