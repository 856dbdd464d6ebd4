/** The workflow commands that GitHub Actions shows as annotations on a diff. */
import { relative } from 'node:path';
import { repositoryOf, withSlashes } from '../../platform/folders.js';
import { isError, NOT_CANONICAL } from './report.js';
import type { Report } from './report.js';
import type { Reporter } from './summary.js';
import { printable } from './terminal.js';

const escapeMessage = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent));
const escapeParameter = (text: string): string => escapeMessage(text).replace(/[:,]/g, encodeURIComponent);

type Annotation = Report & { file?: string };

export function commandOf({ file, severity, code, message, line, column, endLine, endColumn }: Annotation): string {
  // GitHub takes columns only within one line, and includes the last.
  const columns = (endLine ?? line) === line ? { col: column, endColumn: endColumn && endColumn - 1 } : {};
  const parameters = Object.entries({ file, line, endLine, ...columns, title: code })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escapeParameter(String(value))}`);
  return `::${severity} ${parameters.join(',')}::${escapeMessage(message)}\n`;
}

/** GitHub shows only the first few, so mistakes come before spellings, and both before warnings. */
const rankOf = (report: Report): number => (isError(report) ? Number(report.code === NOT_CANONICAL) : 2);

let root: string | undefined;

/** GitHub knows a file by its path from the repository's top. */
export const nameForGitHub = (path: string): string =>
  withSlashes(relative((root ??= repositoryOf('.') ?? process.env.GITHUB_WORKSPACE ?? '.'), path));

export function githubReporter(stream: NodeJS.WriteStream): Reporter {
  const annotations: Annotation[] = [];
  return {
    file({ file, path, reports, fixes = [] }) {
      const name = path === undefined ? file : nameForGitHub(path);
      for (const { line = 1, message } of fixes)
        stream.write(`Fixed ${escapeMessage(`${name}:${String(line)}: ${message}`)}\n`);
      for (const report of reports) annotations.push({ ...report, file: name });
    },
    close(summary, notices) {
      const sorted = [...notices, ...annotations].sort((a, b) => rankOf(a) - rankOf(b));
      stream.write(`${sorted.map(commandOf).join('')}${summary.toString()}\n`);
    },
  };
}
