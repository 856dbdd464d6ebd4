/** A problem at its place in a file. Warnings, JSON, annotations and an editor's marks are all views of it. */
import type { Range } from '../../engine/syntax/component-values.js';

/** Text to put in place of a range of a file. */
export interface Edit extends Range {
  text: string;
}

export type Severity = 'error' | 'warning';

/** `start` and `end` are offsets into the file, the end exclusive. */
export interface Diagnostic extends Range {
  /** Stable across releases, unlike the message. */
  code: string;
  severity: Severity;
  message: string;
  /** The edits that would mend it, if there is one sure way. They bring dead code to life, so they are only an offer. */
  edits: Edit[];
  /** The property, or the name of an at-rule with its `@`. */
  property?: string | undefined;
  value?: string | undefined;
  /** Browsers drop what is `invalid`. What is `unknown` is a doubt, and is never removed. */
  status?: 'invalid' | 'unknown' | undefined;
  /** Text that would be right in place of the range. */
  suggestion?: string | undefined;
  /** Where a specification defines the subject. */
  link?: string | undefined;
  /** For `unsupported`: the targets that lack it, as browserslist names them. */
  browsers?: string[] | undefined;
  /** Whether the output leaves the declaration out, as it does under `strictness: 'remove'`. */
  removed?: boolean | undefined;
}
