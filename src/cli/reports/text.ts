import { codeFrame } from './code-frame.js';
import type { Report } from './report.js';
import type { Reporter } from './reporter.js';
import { wordSizes } from './summary.js';
import { paintFor, printable } from './terminal.js';

export function textReporter(stream: NodeJS.WriteStream): Reporter {
  const paint = paintFor(stream);

  function word(file: string, lines: string[], report: Report): string {
    const { severity, message, code, line, column } = report;
    const place = [printable(file), line, column].filter((part) => part !== undefined).join(':');
    const heading = `${paint('bold', place)}: ${paint(severity, severity)}: ${printable(message)} ${paint('dim', `(${code})`)}`;
    return [heading, ...codeFrame(lines, report, paint), '', ''].join('\n');
  }

  return {
    file({ file, source, reports, bytes }) {
      const lines = reports.length > 0 ? source.split(/\r?\n/) : [];
      stream.write(reports.map((report) => word(file, lines, report)).join(''));
      if (bytes) stream.write(`${printable(file)}: ${wordSizes(bytes)}\n`);
    },
    close: (summary) => stream.write(`${paint('bold', summary.toString())}\n`),
  };
}
