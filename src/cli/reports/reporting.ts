/** The reports of one run, from the first file to the exit code. */
import { extname } from 'node:path';
import { exitCodes } from '../exit/refusal.js';
import type { Destination } from '../files/destination.js';
import type { Selection } from '../files/selection.js';
import { githubReporter } from './github.js';
import { isError, isUnread } from './report.js';
import type { FileResult, Format, Report } from './report.js';
import { count, Summary } from './summary.js';
import type { Reporter } from './summary.js';
import { textReporter } from './text.js';

interface Manner {
  destination: Destination;
  format: Format;
  quiet: boolean;
  lint: boolean;
  options: { maxWarnings?: number | undefined };
}

/** Even a quiet run says what it could not check, or that would look like a pass. */
const breaksQuiet = (report: Report): boolean => isError(report) || isUnread(report);

export class Reporting {
  readonly #summary = new Summary();
  readonly #reporter: Reporter;

  /** Text is for people, and always goes to standard error. The other formats go there only if the CSS is in their way. */
  constructor(private readonly manner: Manner) {
    const { destination, format, quiet } = manner;
    const stream = destination.kind === 'stdout' ? process.stderr : process.stdout;
    this.#reporter =
      format === 'text'
        ? textReporter(process.stderr, quiet)
        : (format === 'json' ? jsonReporter : githubReporter)(stream);
  }

  count(result: FileResult): void {
    this.#summary.add(result);
  }

  show(result: FileResult): void {
    this.#reporter.file(this.manner.quiet ? { ...result, reports: result.reports.filter(breaksQuiet) } : result);
  }

  close({ passedOver, repositories }: Selection, ofRun: Report[]): number {
    const summary = Object.assign(this.#summary, { passedOver: passedOver.length });
    const notices = [...passedOverNotices(passedOver, [...repositories], this.manner.lint), ...ofRun];
    const { maxWarnings = Infinity } = this.manner.options;
    const hasTooMany = summary.warnings > maxWarnings;
    const message = `${count(summary.warnings, 'warning')}, and --max-warnings allows ${String(maxWarnings)}.`;
    if (hasTooMany) notices.push({ severity: 'error', code: 'max-warnings', message });
    this.#reporter.close(summary, notices);
    if (summary.failed > 0) return exitCodes.trouble;
    return summary.errors > 0 || hasTooMany ? exitCodes.problems : exitCodes.success;
  }
}

function jsonReporter(stream: NodeJS.WriteStream): Reporter {
  const files: object[] = [];
  return {
    file: ({ file, written, failed, bytes, reports, fixes }) =>
      files.push({ file, written, failed, bytes, reports, fixes }),
    close: (summary, reports) => stream.write(`${JSON.stringify({ files, reports, summary }, undefined, 2)}\n`),
  };
}

/** What was left unchecked, said once for the whole run. */
function passedOverNotices(files: string[], repositories: string[], isLinting: boolean): Report[] {
  const extensions = [...new Set(files.map((file) => extname(file).toLowerCase()))].sort().join(', ');
  const messages = [
    files.length > 0 &&
      `Passed over ${count(files.length, 'other file')} (${extensions}). Name them with a glob${isLinting ? '' : ', or use --lint'}.`,
    repositories.length > 0 &&
      `Passed over what is in another repository: ${repositories.sort().join(', ')}. Name it to check it.`,
  ];
  return messages.flatMap((message) => (message ? { severity: 'warning', code: 'passed-over', message } : []));
}
