import type { Report } from './report.js';
import { printable } from './terminal.js';
import type { Paint } from './terminal.js';

/** A minified stylesheet is one long line, of which only this much is shown. */
const WIDTH = 100;
const LEAD = 30;

/** The line of a report, with its range marked. */
export function codeFrame(lines: string[], report: Report, paint: Paint): string[] {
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
