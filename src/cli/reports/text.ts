/** Reports for people, each with the line that it is about. */
import { isError } from './report.js';
import type { Report } from './report.js';
import { wordSizes } from './summary.js';
import type { Reporter } from './summary.js';
import { paintFor, printable, printableName } from './terminal.js';
import type { Paint } from './terminal.js';

export function textReporter(stream: NodeJS.WriteStream, isQuiet: boolean): Reporter {
  const paint = paintFor(stream);

  function heading(file: string, label: Report['severity'] | 'fixed', { message, code, line, column }: Report): string {
    const place = [printableName(file), line, column].filter((part) => part !== undefined).join(':');
    return `${paint('bold', place)}: ${paint(label, label)}: ${printable(message)} ${paint('dim', `(${code})`)}`;
  }

  const word = (file: string, lines: string[], report: Report): string =>
    [heading(file, report.severity, report), ...codeFrame(lines, report, paint), '', ''].join('\n');

  return {
    file({ file, source, reports, fixes, bytes }) {
      if (fixes) stream.write(`${fixes.map((fix) => `${heading(file, 'fixed', fix)}\n`).join('')}\n`);
      if (reports.length > 0) {
        const lines = source.split(/\r?\n/);
        stream.write(reports.map((report) => word(file, lines, report)).join(''));
      }
      if (bytes && !isQuiet) stream.write(`${printableName(file)}: ${wordSizes(bytes)}\n`);
    },
    close(summary, notices) {
      // A notice may end in a command to copy, so no code follows it.
      for (const notice of notices)
        stream.write(`${isError(notice) ? `${paint('error', 'error')}: ` : ''}${printable(notice.message)}\n`);
      if (!isQuiet || summary.errors + summary.failed > 0) stream.write(`${paint('bold', summary.toString())}\n`);
    },
  };
}

/** A minified stylesheet is one long line, of which only this much is shown. */
const WIDTH = 100;
const LEAD = 30;

/** The line of a report, with its range marked. */
function codeFrame(lines: string[], report: Report, paint: Paint): string[] {
  const { line = 0, column = 1, endLine = line, endColumn = column + 1, severity } = report;
  const text = lines[line - 1];
  if (text === undefined) return [];
  const start = column - 1;
  const end = endLine === line ? endColumn - 1 : text.length;
  const from = text.length > WIDTH ? Math.max(0, start - LEAD) : 0;
  const to = from + WIDTH;

  const before = (from > 0 ? '...' : '') + printable(text.slice(from, start));
  const rest = printable(text.slice(start, to)) + (to < text.length ? '...' : '');
  const marks = '^'.repeat(Math.max(1, Math.min(end, to) - start));
  const gutter = (label: string): string => paint('dim', `${label.padStart(String(line).length + 2)} |`);
  return [
    `${gutter(String(line))} ${before}${rest}`,
    `${gutter('')} ${before.replace(/[^\t]/gu, ' ')}${paint(severity, marks)}`,
  ];
}
