/** From a node back to the text that it was parsed from. */
import type { Declaration, Input, Position, Root } from 'postcss';
import type { Problem } from '../../engine/model/problem.js';
import { writtenValue } from './declarations.js';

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

/**
 * Where a problem is in the file. Its range is in `value`, unless it is in the property.
 * Nothing once another plugin has changed the text, so that a report covers the whole declaration.
 */
export function positionsOf(
  declaration: Declaration,
  problem: Problem,
  value = writtenValue(declaration),
): { start?: Position; end?: Position } {
  const { prop, raws, source } = declaration;
  if (!source?.start || problem.start === problem.end) return {};
  const head = isInProperty(problem) ? '' : prop + (raws.between ?? '');
  const text = head + (isInProperty(problem) ? prop : value);
  const { start } = source;
  const { input, shift } = sourceTextOf(source.input, declaration.root());
  if (!input.css.startsWith(text, start.offset - shift)) return {};

  const positionAt = (index: number): Position => {
    const lines = text.slice(0, head.length + index).split('\n');
    const column = (lines.length > 1 ? 1 : start.column) + (lines.at(-1)?.length ?? 0);
    return { line: start.line + lines.length - 1, column, offset: start.offset + head.length + index };
  };
  return { start: positionAt(problem.start), end: positionAt(problem.end) };
}

export const isInProperty = (problem: Problem): boolean =>
  problem.code === 'unknown-property' || problem.inProperty === true;

/** The value as its file has it, whatever has been made of it since. */
export function originalValueOf(declaration: Declaration): string | undefined {
  const { prop, raws, source, important } = declaration;
  if (!source?.start || !source.end) return undefined;
  const { input, shift } = sourceTextOf(source.input, declaration.root());
  const start = source.start.offset + prop.length + (raws.between?.length ?? 0);
  const rest = input.css.slice(start - shift, source.end.offset - shift).replace(/;$/, '');
  return (important ? rest.slice(0, rest.lastIndexOf('!')) : rest).trimEnd();
}
