/** The workflow commands that GitHub Actions shows as annotations on a diff. */
import { sep } from 'node:path';
import type { Report } from './report.js';
import type { Reporter } from './reporter.js';

const escapeMessage = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeParameter = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

function annotation(file: string, { severity, code, message, line, column, endLine, endColumn }: Report): string {
  // GitHub takes columns only within one line, and includes the last.
  const columns = (endLine ?? line) === line ? { col: column, endColumn: endColumn && endColumn - 1 } : {};
  const parameters = Object.entries({ file: file.replaceAll(sep, '/'), line, endLine, ...columns, title: code })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escapeParameter(String(value))}`);
  return `::${severity} ${parameters.join(',')}::${escapeMessage(message)}\n`;
}

export function githubReporter(stream: NodeJS.WriteStream): Reporter {
  return {
    file: ({ file, reports }) => stream.write(reports.map((report) => annotation(file, report)).join('')),
    close: (summary) => stream.write(`${summary.toString()}\n`),
  };
}
