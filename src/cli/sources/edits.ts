/**
 * Changes to a tree, as edits of its source. No parser's stringifier gives back every byte, and not every parser's
 * positions are right, so an edit is made only where the text that it expects does stand.
 */
import type { Declaration } from 'postcss';
import { Refusal } from '../exit/refusal.js';
import type { Change } from './changes.js';
import type { Lines } from './lines.js';

export interface Edit {
  start: number;
  end: number;
  text: string;
}

type Span = Omit<Edit, 'text'>;

/** Where the node starts, by its offset or else by its line and column. */
function startsOf({ node }: Change, lines: Lines): number[] {
  const start = node.source?.start;
  return start ? [start.offset, lines.offsetAt(start)].filter(Number.isInteger) : [];
}

/** The value as it was written, with the start of its declaration. */
export function valueSpanOf(change: Change, source: string, lines: Lines): (Span & { from: number }) | undefined {
  const { prop, raws } = change.node as Declaration;
  const head = prop + (raws.between ?? ':');
  // postcss-scss turns `//` comments into block comments, and keeps the real text beside them.
  const spellings = [change.written, (raws.value as { scss?: string } | undefined)?.scss ?? change.written];
  for (const from of startsOf(change, lines)) {
    const value = spellings.find((spelling) => source.startsWith(head + spelling, from));
    if (value !== undefined) return { from, start: from + head.length, end: from + head.length + value.length };
  }
  return undefined;
}

function endOf(pattern: RegExp, source: string, from: number): number | undefined {
  pattern.lastIndex = from;
  return pattern.test(source) ? pattern.lastIndex : undefined;
}

function nodeSpanOf(change: Change, source: string, lines: Lines): Span | undefined {
  const { node, written } = change;
  if (node.type === 'comment')
    return startsOf(change, lines)
      .map((start) => ({ start, end: endOf(/\/\*[^]*?\*\/|\/\/.*/y, source, start) ?? start }))
      .find(({ start, end }) => end > start && source.slice(start, end).includes(written));
  const value = valueSpanOf(change, source, lines);
  if (!value) return undefined;
  const important = node.important ? (node.raws.important ?? ' !important') : '';
  if (!source.startsWith(important, value.end)) return undefined;
  const end = value.end + important.length;
  return { start: value.from, end: endOf(/\s*;/y, source, end) ?? end };
}

/** A line end goes only with its whole line, since it may be what ends a `//` comment. */
function withBlanks({ start, end }: Span, source: string, lines: Lines): Span {
  const lineStart = start - lines.positionAt(start).column + 1;
  const lineEnd = endOf(/[ \t]*/y, source, lineStart) === start ? endOf(/[ \t]*\r?\n/y, source, end) : undefined;
  return lineEnd ? { start: lineStart, end: lineEnd } : { start, end: endOf(/[ \t]*/y, source, end) ?? end };
}

function editOf(change: Change, source: string, lines: Lines): Edit | undefined {
  if (change.isRemoval) {
    const span = nodeSpanOf(change, source, lines);
    return span && { ...withBlanks(span, source, lines), text: '' };
  }
  const span = valueSpanOf(change, source, lines);
  return span && { ...span, text: (change.node as Declaration).value };
}

/** In the order of the source. */
export function editsOf(changes: Change[], source: string, lines: Lines): Edit[] {
  const edits = changes.map((change) => {
    const edit = editOf(change, source, lines);
    if (edit) return edit;
    const line = String(change.node.source?.start?.line);
    throw new Refusal(`The parser puts "${change.written}" on line ${line}, where it is not, so nothing is rewritten.`);
  });
  edits.sort((a, b) => a.start - b.start);
  if (edits.some(({ start }, index) => start < (edits[index - 1]?.end ?? 0)))
    throw new Refusal('The parser gives declarations that overlap, so nothing is rewritten.');
  return edits;
}

/** The edits, with what stands between them as edits that change nothing. */
export function piecesOf(source: string, edits: Edit[]): Edit[] {
  const kept = (start = 0, end = source.length): Edit => ({ start, end, text: source.slice(start, end) });
  return [...edits.flatMap((edit, index) => [kept(edits[index - 1]?.end, edit.start), edit]), kept(edits.at(-1)?.end)];
}
