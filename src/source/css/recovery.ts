/** Parses a stylesheet whatever faults it has. Each costs the statement that it is in, and the rest is still read. */
import type { CssSyntaxError, Root } from 'postcss';
import type { Range } from '../../engine/syntax/component-values.js';
import { headOf, writtenValue } from '../../stylesheet/nodes/written-text.js';
import { Lines } from '../text/lines.js';
import { blank, hole, withMasks } from '../text/masks.js';
import type { Masked } from '../text/masks.js';
import { pairsOf, statementsOf, tokensOf } from './statements.js';
import type { Lexing } from './statements.js';

export interface SyntaxFault extends Range {
  message: string;
  /** The statement that was given up for it. A fault in the nesting of blocks has none. */
  statement?: Range;
}

/** A user's parser may have a PostCSS of its own, with its own class. */
const isSyntaxError = (error: unknown): error is CssSyntaxError =>
  error instanceof Error && error.name === 'CssSyntaxError';

/** The tree of a text, or the parser's first complaint. */
export function attempt<Tree>(text: string, parse: (text: string) => Tree): { tree: Tree } | { fault: SyntaxFault } {
  try {
    return { tree: parse(text) };
  } catch (error) {
    if (!isSyntaxError(error)) throw error;
    // With a source map, the error's own place is in the file that this one was made from.
    const { line = 1, column = 1, endLine = line, endColumn = NaN } = error.input ?? error;
    const lines = new Lines(text);
    // A parser may quote all the rest of the file.
    const reason = error.reason.replace(/^(.{0,200})[^]*$/, '$1').replace(/[\uFDD0\uFDD1]+|\.$/g, '');
    const start = lines.offsetAt({ line, column });
    const end = lines.offsetAt({ line: endLine, column: endColumn }) || start + 1;
    return { fault: { start, end, message: `${reason.trim()}.` } };
  }
}

export function parseForgivingly(
  text: string,
  lexing: Lexing,
  parser: (text: string) => Root,
): { root: Root; faults: SyntaxFault[] } {
  const parse = (part: string): Root => withBracketsClosed(parser(part), lexing);
  const whole = attempt(text, parse);
  if ('tree' in whole) return { root: whole.tree, faults: [] };
  const { mended, faults } = withoutFaults(text, lexing, parse);
  const rest = attempt(mended, parse);
  return 'tree' in rest ? { root: rest.tree, faults } : { root: parse(''), faults: [{ ...whole.fault }] };
}

/** PostCSS lets a bracket that is open in an at-rule's prelude take in all the rest of the text, and says nothing. */
export function withBracketsClosed(root: Root, lexing: Lexing): Root {
  const { last } = root;
  if (last?.type !== 'atrule' || last.nodes) return root;
  const tokens = tokensOf(writtenValue(last), lexing);
  const pairs = pairsOf(tokens);
  const open = tokens.find((token) => (token.kind === '(' || token.kind === '[') && !pairs.has(token));
  if (open) throw last.error('Unclosed bracket', { index: headOf(last).length + open.start });
  return root;
}

/** Tries each statement by itself, which keeps the work linear however many faults there are. */
function withoutFaults(
  text: string,
  lexing: Lexing,
  parse: (text: string) => Root,
): { mended: string; faults: SyntaxFault[] } {
  const faults: SyntaxFault[] = [];
  const masks: Masked[] = [];
  const openBlocks: number[] = [];
  for (const { start, end, terminator } of statementsOf(text, lexing)) {
    const statement = text.slice(start, end);
    const opensBlock = terminator === '{';
    const tried = statement.trim() === '' ? undefined : attempt(statement + (opensBlock ? '{}' : ';'), parse);
    if (tried && 'fault' in tried) {
      const { fault } = tried;
      faults.push({
        ...fault,
        start: start + fault.start,
        end: Math.min(end, start + fault.end),
        statement: { start, end },
      });
      masks.push({ start, end, mask: opensBlock ? hole : blank });
    }
    if (opensBlock) openBlocks.push(end - statement.trimStart().length);
    else if (terminator === '}' && openBlocks.pop() === undefined) {
      faults.push({ start: end, end: end + 1, message: 'Unexpected }.' });
      masks.push({ start: end, end: end + 1, mask: () => ';' });
    }
  }
  const innermost = openBlocks.at(-1);
  if (innermost !== undefined) faults.push({ start: innermost, end: innermost + 1, message: 'Unclosed block.' });
  return { mended: withMasks(text, masks) + '}'.repeat(openBlocks.length), faults };
}
