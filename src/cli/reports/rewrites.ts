import type { Change } from '../sources/changes.js';
import { valueSpanOf } from '../sources/edits.js';
import type { Lines } from '../sources/lines.js';
import { NOT_CANONICAL } from './report.js';
import type { Report } from './report.js';

const MAX_QUOTE = 80;

function quote(text: string): string {
  const line = text.slice(0, 2 * MAX_QUOTE).replace(/\s*[\r\n]\s*/g, ' ');
  return `"${text.length > MAX_QUOTE ? `${line.slice(0, MAX_QUOTE - 3)}...` : line}"`;
}

export function reportsOfRewrites(changes: Change[], source: string, lines: Lines): Report[] {
  return changes.flatMap((change): Report[] => {
    const { node, written: value } = change;
    if (node.type !== 'decl') return [];
    const { prop: property, value: suggestion } = node;
    const message = `${quote(`${property}: ${value}`)} should be written ${quote(suggestion)}.`;
    const span = valueSpanOf(change, source, lines);
    const start = span ? lines.positionAt(span.start) : node.source?.start;
    const end = span && lines.positionAt(span.end);
    const place = { line: start?.line, column: start?.column, endLine: end?.line, endColumn: end?.column };
    return [{ severity: 'error', code: NOT_CANONICAL, message, ...place, property, value, suggestion }];
  });
}
