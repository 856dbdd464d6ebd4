/** What the command has to say about a file, in any format. */
import type { CssSyntaxError, Warning } from 'postcss';
import type { Problem } from '../../engine/model/problem.js';
import { causeOf, Refusal } from '../exit/refusal.js';

/** Lines and columns count from 1, and the end is exclusive. A report on a whole file has none. */
export interface Place {
  line?: number;
  column?: number;
  endLine?: number;
  endColumn?: number;
}

export interface Report extends Place {
  severity: 'error' | 'warning';
  code: string;
  message: string;
  property?: string;
  value?: string;
  status?: string;
  suggestion?: string;
  link?: string;
  removed?: boolean;
}

export interface FileResult {
  file: string;
  path: string | undefined;
  source: string;
  reports: Report[];
  written: boolean;
  /** It could not be read, parsed or written, in whole or in part. */
  failed: boolean;
  /** The packages for want of which it failed. They get one report for the whole run. */
  missingParsers?: string[];
  declarations?: Counts;
  /** The other files whose change could change this result. */
  dependencies: string[];
  bytes?: Sizes;
}

export interface Counts {
  checked: number;
  skipped: number;
}

export interface Sizes {
  before: number;
  after: number;
}

export const isError = ({ severity }: Report): boolean => severity === 'error';

export const NOT_CANONICAL = 'not-canonical';
export const NOT_CHECKED = 'not-checked';

export const isFailure = (report: Report): boolean =>
  isError(report) && ['file-error', 'syntax-error', NOT_CHECKED].includes(report.code);

export const byPlace = (a: Place, b: Place): number =>
  (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);

const placeOf = ({ line, column, endLine, endColumn }: Place): Place => ({ line, column, endLine, endColumn });

type PluginWarning = Warning & Pick<Report, 'property' | 'value' | 'status' | 'removed'> & { problem?: Problem };

export function reportOfWarning(warning: PluginWarning, severity: Report['severity']): Report {
  const { problem, property, value, status, removed } = warning;
  if (!problem) return { severity: 'warning', code: 'not-inlined', message: warning.text, ...placeOf(warning) };
  const { code, suggestion, link } = problem;
  const message = problem.message + (removed ? ' It was removed.' : '');
  return { severity, code, message, ...placeOf(warning), property, value, status, suggestion, link, removed };
}

/** The user's parser may have a PostCSS of its own, with its own class. */
const isSyntaxError = (error: unknown): error is CssSyntaxError =>
  error instanceof Error && error.name === 'CssSyntaxError';

export function reportOfFailure(error: unknown): Report {
  if (!isSyntaxError(error)) {
    const message = error instanceof Refusal ? error.message : `Cannot process it: ${causeOf(error)}`;
    return { severity: 'error', code: 'file-error', message };
  }
  // A parser may quote all the rest of the file.
  const reason = error.reason.replace(/^(.{0,200})[^]*$/, '$1').replace(/\.$/, '');
  // With a source map, the error's own place is in the file that this one was made from.
  return { severity: 'error', code: 'syntax-error', message: `${reason}.`, ...placeOf(error.input ?? error) };
}
