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

export const isFailure = (report: Report): boolean =>
  isError(report) && ['file-error', 'syntax-error', 'not-checked'].includes(report.code);
