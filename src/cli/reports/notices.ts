/** What was left unchecked, said once for the whole run. */
import { extname } from 'node:path';
import { installCommand } from '../project/packages.js';
import { languageOfFile } from '../sources/languages.js';
import type { Report } from './report.js';
import { count } from './summary.js';

const distinct = (names: string[]): string[] => [...new Set(names)].sort();

/** `needs` has the packages that each file lacks. */
export function missingParserNotices(needs: string[][]): Report[] {
  if (needs.length === 0) return [];
  const names = distinct(needs.flat());
  const parsers = names.length === 1 ? 'a parser' : 'parsers';
  const message = `Cannot check ${count(needs.length, 'file')} for want of ${parsers}. Run: ${installCommand(names)}`;
  return [{ severity: 'error', code: 'missing-parser', message }];
}

export function passedOverNotices(files: string[], isLinting: boolean): Report[] {
  if (files.length === 0) return [];
  const extensions = distinct(files.map((file) => extname(file).toLowerCase())).join(', ');
  const parsers = distinct(files.flatMap((file) => languageOfFile(file)?.parser ?? []));
  const message = isLinting
    ? `Passed over ${count(files.length, 'script')} (${extensions}). To check styled templates, run: ${installCommand(parsers)}`
    : `Passed over ${count(files.length, 'other file')} (${extensions}). Name them with a glob, or use --lint.`;
  return [{ severity: 'warning', code: 'passed-over', message }];
}
