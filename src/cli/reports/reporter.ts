import type { FileResult } from './report.js';
import type { Summary } from './summary.js';

export interface Reporter {
  file(result: FileResult): void;
  close(summary: Summary): void;
}
