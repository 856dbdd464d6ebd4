/** What the command has to say about a file, in any format. */
import type { Counts, Diagnostic } from '../../linter/open-file.js';

export const formats = ['text', 'json', 'github'] as const;
export type Format = (typeof formats)[number];

/** A diagnostic, or something that the command says by itself. A report on a whole file or run has no place. */
export type Report = Pick<Diagnostic, 'severity' | 'code' | 'message'> & Partial<Diagnostic>;

export interface FileResult {
  file: string;
  path: string | undefined;
  source: string;
  reports: Report[];
  /** What `--fix` changed, each at its place in the text before. */
  fixes?: Report[];
  /** How many problems the suppressions file excused. */
  suppressed?: number;
  written: boolean;
  /** What was written. */
  output?: Buffer | undefined;
  /** It could not be read, parsed or written, in whole or in part. */
  failed: boolean;
  declarations?: Counts;
  /** The style objects that were seen while `objects` was off. */
  uncheckedObjects?: number;
  /** The other files whose change could change this result. */
  dependencies: string[];
  bytes?: Sizes;
}

export interface Sizes {
  before: number;
  after: number;
}

export const isError = ({ severity }: Report): boolean => severity === 'error';

export const NOT_CANONICAL = 'not-canonical';

const MAX_QUOTE = 80;

export function quote(text: string): string {
  const line = text.slice(0, 2 * MAX_QUOTE).replace(/\s*[\r\n]\s*/g, ' ');
  return `"${text.length > MAX_QUOTE ? `${line.slice(0, MAX_QUOTE - 3)}...` : line}"`;
}

/** Whether it is about a file, or a part of one, that was not checked. */
export const isUnread = ({ code }: Report): boolean => ['file-error', 'syntax-error', 'not-checked'].includes(code);

export const isFailure = (report: Report): boolean => isError(report) && isUnread(report);
