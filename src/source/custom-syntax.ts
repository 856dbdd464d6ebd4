/** Reads a file with a PostCSS syntax of the user's. */
import type { Syntax } from 'postcss';
import { eachNode } from '../stylesheet/nodes/declarations.js';
import { piecesOf } from '../stylesheet/surroundings/surroundings.js';
import { attempt } from './css/recovery.js';
import type { Source } from './file/source.js';

export function readWithSyntax(source: Source, syntax: Syntax): void {
  const parsing = { from: source.reading.path, syntax };
  const { parse } = syntax;
  if (!parse) throw new TypeError('The syntax has no parse() function.');
  const parsed = attempt(source.text, (text) => parse(text, { ...parsing, map: false }));
  if ('fault' in parsed) {
    source.unread.push({ code: 'syntax-error', ...parsed.fault });
    return;
  }
  for (const piece of piecesOf(parsed.tree, parsing)) {
    // Not every parser gives offsets, and not every one that does gives the right ones.
    eachNode(piece.root, (node) => {
      const { start, end } = node.source ?? {};
      if (
        !start ||
        (node.type === 'decl' && source.text.startsWith(node.prop, start.offset ?? -1) && start.offset >= 0)
      )
        return;
      start.offset = source.lines.offsetAt(start);
      if (end) end.offset = source.lines.offsetAt(end) + 1;
    });
    source.pieces.push(piece);
  }
}
