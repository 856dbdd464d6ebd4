import type { FileResult, Report } from './report.js';
import type { Summary } from './summary.js';

export interface Reporter {
  file(result: FileResult): void;
  /** Notices are reports on the whole run. */
  close(summary: Summary, notices: Report[]): void;
}
