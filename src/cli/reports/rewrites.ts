import type { Declaration, Root } from 'postcss';
import { writtenValue } from '../../stylesheet/nodes/declarations.js';
import { positionsOf } from '../../stylesheet/nodes/source-text.js';
import type { Report } from './report.js';

export const NOT_CANONICAL = 'not-canonical';

const MAX_QUOTE = 80;

function quote(text: string): string {
  const line = text.slice(0, 2 * MAX_QUOTE).replace(/\s*[\r\n]\s*/g, ' ');
  return `"${text.length > MAX_QUOTE ? `${line.slice(0, MAX_QUOTE - 3)}...` : line}"`;
}

/** Notes each value, and gives a function that reports those that have changed since. */
export function watchRewrites(root: Root): () => Report[] {
  const originals = new Map<Declaration, string>();
  root.walkDecls((declaration) => void originals.set(declaration, writtenValue(declaration)));
  return () =>
    [...originals]
      .filter(([declaration, value]) => writtenValue(declaration) !== value)
      .map(([declaration, value]) => reportOfRewrite(declaration, value));
}

function reportOfRewrite(declaration: Declaration, value: string): Report {
  const { prop: property, value: suggestion, source } = declaration;
  const message = `${quote(`${property}: ${value}`)} should be written ${quote(suggestion)}.`;
  const wholeValue = { code: 'unexpected-value', message, start: 0, end: value.length } as const;
  const { start = source?.start, end } = positionsOf(declaration, wholeValue, value);
  return {
    severity: 'error',
    code: NOT_CANONICAL,
    message,
    line: start?.line,
    column: start?.column,
    endLine: end?.line,
    endColumn: end?.column,
    property,
    value,
    suggestion,
  };
}
