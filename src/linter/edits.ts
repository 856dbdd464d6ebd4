/** Changes to a file, as ranges and their new texts. No byte outside an edit's range is touched. */
import type { Declaration } from 'postcss';
import type { Range } from '../engine/syntax/component-values.js';
import type { Edit } from '../stylesheet/nodes/diagnostic.js';
import { headOf, priorityOf, writtenValue } from '../stylesheet/nodes/written-text.js';
import { aboutNext, nodesRemovedWith } from '../stylesheet/removal.js';

/** The text with these edits made. Throws if two of them overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let edited = '';
  let done = 0;
  for (const { start, end, text: replacement } of edits.toSorted((a, b) => a.start - b.start)) {
    if (start < done) throw new RangeError(`Two edits overlap at offset ${String(start)}.`);
    edited += text.slice(done, start) + replacement;
    done = end;
  }
  return edited + text.slice(done);
}

function endOf(pattern: RegExp, text: string, from: number): number | undefined {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** The edits that take a declaration out of a file's text, with the comments that speak of it. */
export function editsToRemove(declaration: Declaration, text: string): Edit[] {
  const start = declaration.source?.start?.offset ?? -1;
  if (!text.startsWith(declaration.prop, start) || start < 0)
    throw new Error(`The parser puts "${declaration.prop}" where it is not, so nothing is written.`);
  const valueEnd = start + (headOf(declaration) + writtenValue(declaration) + priorityOf(declaration)).length;
  const ranges = [{ start, end: endOf(/\s*;/y, text, valueEnd) ?? valueEnd }];

  for (const { type, source } of nodesRemovedWith(declaration)) {
    const at = source?.start?.offset ?? 0;
    const end = type === 'comment' ? endOf(/\/\*[^]*?\*\/|\/\/.*/y, text, at) : undefined;
    if (end !== undefined) ranges.push({ start: at, end });
  }
  // A `//` comment was blanked before the text was parsed, so it stands in the white space before the declaration.
  const spaceStart = start - (declaration.raws.before?.length ?? 0);
  for (const { index, 0: comment, 1: words = '' } of text.slice(spaceStart, start).matchAll(/\/\/(.*)/g))
    if (aboutNext.test(words.trim()))
      ranges.push({ start: spaceStart + index, end: spaceStart + index + comment.length });
  return ranges.map((range) => ({ ...withBlanks(range, text), text: '' }));
}

/** A line end goes only with its whole line, since it may be what ends a `//` comment. */
function withBlanks({ start, end }: Range, text: string): Range {
  let lineStart = start;
  while (text[lineStart - 1] === ' ' || text[lineStart - 1] === '\t') lineStart--;
  const lineEnd = lineStart === 0 || text[lineStart - 1] === '\n' ? endOf(/[ \t]*\r?\n/y, text, end) : undefined;
  return lineEnd ? { start: lineStart, end: lineEnd } : { start, end: endOf(/[ \t]*/y, text, end) ?? end };
}
