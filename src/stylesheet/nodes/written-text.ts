/** The text of a node as its author wrote it, and its place in the source. */
import type { AtRule, Declaration, Input, Node, Position, Root, Rule } from 'postcss';
import type { Range } from '../../engine/syntax/component-values.js';

/** A node with a value: a declaration's own, the prelude of an at-rule, or the selector of a keyframe. */
export type Subject = Declaration | AtRule | Rule;

/** PostCSS takes the comments out of a value, and keeps the whole text in `raws` until the value is changed. */
function withComments(text: string, raws: { value: string; raw: string } | undefined): string {
  return raws?.value === text && raws.raw.includes('/*') ? raws.raw : String(text);
}

export function writtenValue(node: Subject): string {
  if (node.type === 'decl') return withComments(node.value, node.raws.value);
  return node.type === 'atrule'
    ? withComments(node.params, node.raws.params)
    : withComments(node.selector, node.raws.selector);
}

/** Whether a parser of Sass or Less took a `//` comment out of the value. A new value would not have it. */
export function hasLineComment(node: Subject): boolean {
  const raws = node.type === 'decl' ? node.raws.value : node.type === 'atrule' ? node.raws.params : node.raws.selector;
  return raws !== undefined && raws.raw.split('//').length > raws.value.split('//').length;
}

export function setValue(node: Subject, text: string): void {
  if (node.type === 'decl') node.value = text;
  else if (node.type === 'atrule') node.params = text;
  else node.selector = text;
}

/** The property, or the name of an at-rule with its `@`. A keyframe has none. */
export const nameOf = (node: Subject): string =>
  node.type === 'decl' ? node.prop : node.type === 'atrule' ? `@${node.name}` : '';

/** All that stands before the value. */
export const headOf = (node: Subject): string =>
  nameOf(node) + ((node.type === 'decl' ? node.raws.between : node.type === 'atrule' ? node.raws.afterName : '') ?? '');

/** The `!important` of a declaration, with the white space before it. */
export const priorityOf = ({ important, raws }: Declaration): string =>
  important ? (raws.important ?? ' !important') : '';

/** Where a node stands in its file. One that a plugin made stands nowhere. */
export function rangeInFile({ source }: Node): Range {
  const start = source?.start?.offset ?? 0;
  return { start, end: source?.end?.offset ?? start };
}

/** Where a text ends that begins at `start`. */
export function positionAfter(start: Position, text: string): Position {
  const lines = text.split('\n');
  const column = (lines.length > 1 ? 1 : start.column) + (lines.at(-1)?.length ?? 0);
  return { line: start.line + lines.length - 1, column, offset: start.offset + text.length };
}

/** The ends of a range of a file, which is in the text of this root. */
export function positionsIn({ source }: Root, range: Range): { start: Position; end: Position } {
  const { start = { line: 1, column: 1, offset: 0 }, input } = source ?? {};
  function positionAt(offset: number): Position {
    const { line = 1, col = 1 } = input?.fromOffset(offset - start.offset) ?? {};
    return { line: start.line + line - 1, column: line > 1 ? col : start.column + col - 1, offset };
  }
  return { start: positionAt(range.start), end: positionAt(range.end) };
}

export interface SourceText {
  input: Input;
  /** What to take from a node's offset to get one in `input.css`. In a component, offsets count from the file's start. */
  shift: number;
}

export function sourceTextOf(input: Input, root: Root): SourceText {
  const own = root.source?.input;
  // postcss-less parses the rest of a file anew after some statements, and then corrects the offsets alone.
  const isOwn = own !== undefined && (own === input || (own.file === input.file && own.css.endsWith(input.css)));
  return isOwn ? { input: own, shift: root.source?.start?.offset ?? 0 } : { input, shift: 0 };
}

/** The offset of a node, if its source starts with this text. Another plugin may have changed the node, or made it. */
export function offsetOfText(node: Subject, text: string, root: Root): number | undefined {
  const { input: parsed, start } = node.source ?? {};
  if (!parsed || !start) return undefined;
  const { input, shift } = sourceTextOf(parsed, root);
  return input.css.startsWith(text, start.offset - shift) ? start.offset : undefined;
}
