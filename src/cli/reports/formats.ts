import { githubReporter } from './github.js';
import { jsonReporter } from './json.js';
import type { Reporter } from './reporter.js';
import { textReporter } from './text.js';

export const formats = ['text', 'json', 'github'] as const;
export type Format = (typeof formats)[number];

/** Text is for people, and always goes to standard error. Programs read the other formats from `stream`. */
export function createReporter(format: Format, stream: NodeJS.WriteStream, isQuiet: boolean): Reporter {
  if (format === 'text') return textReporter(process.stderr, isQuiet);
  return format === 'json' ? jsonReporter(stream) : githubReporter(stream);
}
