/** The reports of one run, from the first file to the exit code. */
import { exitCodes } from '../exit/refusal.js';
import type { Destination } from '../files/destination.js';
import { createReporter } from './formats.js';
import type { Format } from './formats.js';
import { missingParserNotices, passedOverNotices } from './notices.js';
import { isError, NOT_CHECKED } from './report.js';
import type { FileResult, Report } from './report.js';
import type { Reporter } from './reporter.js';
import { Summary } from './summary.js';

interface Manner {
  destination: Destination;
  format: Format;
  quiet: boolean;
  lint: boolean;
}

/** Even a quiet run says what it could not check, or that would look like a pass. */
const breaksQuiet = (report: Report): boolean => isError(report) || report.code === NOT_CHECKED;

export class Reporting {
  readonly #summary = new Summary();
  readonly #needs: string[][] = [];
  readonly #reporter: Reporter;

  constructor(private readonly manner: Manner) {
    const stream = manner.destination.kind === 'stdout' ? process.stderr : process.stdout;
    this.#reporter = createReporter(manner.format, stream, manner.quiet);
  }

  count(result: FileResult): void {
    this.#summary.add(result);
    if (result.missingParsers) this.#needs.push(result.missingParsers);
  }

  show(result: FileResult): void {
    this.#reporter.file(this.manner.quiet ? { ...result, reports: result.reports.filter(breaksQuiet) } : result);
  }

  close(passedOver: string[]): number {
    const summary = Object.assign(this.#summary, { passedOver: passedOver.length });
    const notices = [...missingParserNotices(this.#needs), ...passedOverNotices(passedOver, this.manner.lint)];
    this.#reporter.close(summary, notices);
    return summary.failed > 0 ? exitCodes.trouble : summary.errors > 0 ? exitCodes.problems : exitCodes.success;
  }
}
