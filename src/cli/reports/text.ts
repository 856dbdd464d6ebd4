import { codeFrame } from './code-frame.js';
import { isError } from './report.js';
import type { Report } from './report.js';
import type { Reporter } from './reporter.js';
import { wordSizes } from './summary.js';
import { paintFor, printable } from './terminal.js';

export function textReporter(stream: NodeJS.WriteStream, isQuiet: boolean): Reporter {
  const paint = paintFor(stream);

  function word(file: string, lines: string[], report: Report): string {
    const { severity, message, code, line, column } = report;
    const place = [printable(file), line, column].filter((part) => part !== undefined).join(':');
    const heading = `${paint('bold', place)}: ${paint(severity, severity)}: ${printable(message)} ${paint('dim', `(${code})`)}`;
    return [heading, ...codeFrame(lines, report, paint), '', ''].join('\n');
  }

  return {
    file({ file, source, reports, bytes }) {
      if (reports.length > 0) {
        const lines = source.split(/\r?\n/);
        stream.write(reports.map((report) => word(file, lines, report)).join(''));
      }
      if (bytes && !isQuiet) stream.write(`${printable(file)}: ${wordSizes(bytes)}\n`);
    },
    close(summary, notices) {
      // A notice may end in a command to copy, so no code follows it.
      for (const notice of notices)
        stream.write(`${isError(notice) ? `${paint('error', 'error')}: ` : ''}${printable(notice.message)}\n`);
      if (!isQuiet || summary.errors + summary.failed > 0) stream.write(`${paint('bold', summary.toString())}\n`);
    },
  };
}
