import { githubReporter } from './github.js';
import { jsonReporter } from './json.js';
import type { FileResult } from './report.js';
import type { Summary } from './summary.js';
import { textReporter } from './text.js';

export interface Reporter {
  file(result: FileResult): void;
  close(summary: Summary): void;
}

export const formats = ['text', 'json', 'github'] as const;
export type Format = (typeof formats)[number];

/** Text is for people, and always goes to standard error. Programs read the other formats from `stream`. */
export function createReporter(format: Format, stream: NodeJS.WriteStream): Reporter {
  if (format === 'text') return textReporter(process.stderr);
  return format === 'json' ? jsonReporter(stream) : githubReporter(stream);
}
