/**
 * Mends the positions that parsers give. postcss-html counts one column too many after CRLF, postcss-styled-syntax
 * misses what stands between a tag and its template, and postcss-less starts anew after a `//` comment with a quote.
 */
import type { CssSyntaxError, Declaration, Position, Root } from 'postcss';
import { eachDeclaration } from '../../stylesheet/nodes/declarations.js';
import { Lines } from './lines.js';

/** An offset is believed if the declaration's property stands there. */
export function mendPositions(declarations: Declaration[], text: string): void {
  const lines = new Lines(text);
  for (const { prop, source } of declarations) {
    if (!source?.start || !text.startsWith(prop, source.start.offset)) continue;
    const [given, real] = [source.start, lines.positionAt(source.start.offset)];
    source.start = real;
    source.end &&= moved(source.end, given, real);
  }
}

const moved = ({ line, column, offset }: Position, given: Position, real: Position): Position => ({
  line: line + real.line - given.line,
  column: line === given.line ? column + real.column - given.column : column,
  offset,
});

/** What a parser reads after it has started anew has an input of its own, with no file. */
export function mendInputs(root: Root, text: string): void {
  if (!root.source || !text.includes('//')) return;
  const { input } = root.source;
  eachDeclaration(root, ({ source }) => source && (source.input = input));
}

/** The error of a parser that has started anew counts lines in the rest of the text. */
export function mendError({ input }: Error & Pick<CssSyntaxError, 'input'>, text: string): void {
  if (!input?.source || !text.endsWith(input.source)) return;
  const skipped = new Lines(text).positionAt(text.length - input.source.length).line - 1;
  input.line += skipped;
  input.endLine &&= input.endLine + skipped;
}
