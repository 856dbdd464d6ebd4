/** From a stretch of a file to a tree. All the readers end here. */
import type { Node, Root } from 'postcss';
import type { Range } from '../../engine/syntax/component-values.js';
import { loadPostcss, loadScssParser } from '../../platform/parsers.js';
import { eachNode } from '../../stylesheet/nodes/declarations.js';
import type { Dialect } from '../../stylesheet/surroundings/dialect.js';
import { directivesIn } from '../../stylesheet/surroundings/directives.js';
import type { Host } from '../../stylesheet/surroundings/host.js';
import type { Source } from '../file/source.js';
import { SILENT_HOLE } from '../text/masks.js';
import { parseForgivingly } from './recovery.js';
import type { SyntaxFault } from './recovery.js';
import { hasHoles, lessAsCss, withoutLineComments, withoutWholeHoles } from './set-aside.js';

/** `text` stands at `offset` of the file, and has holes for what its host fills in. */
export function addPiece(source: Source, text: string, offset: number, host: Host, dialect: Dialect = 'css'): void {
  const { path: from, map = false } = source.reading;
  const lexing = { dialect, hasLineComments: dialect !== 'css' || host.hasLineComments === true };
  const withHoles = withoutLineComments(text, lexing);
  const statements = withoutWholeHoles(withHoles, lexing);
  const css = dialect === 'less' ? lessAsCss(statements, lexing) : statements;
  const parse = dialect === 'sass' ? loadScssParser() : loadPostcss().parse;
  const { root, faults } = parseForgivingly(css, lexing, (part) => parse(part, { from, map }));

  // What a template fills in may be just what a statement lacks, and its branches may each open a block.
  const isExcused = ({ statement }: SyntaxFault): boolean =>
    statement
      ? hasHoles(withHoles.slice(statement.start, statement.end))
      : text.includes(SILENT_HOLE) && root.nodes.length > 0;
  for (const { start, end, message } of faults.filter((fault) => !isExcused(fault)))
    source.unread.push({ code: 'syntax-error', message, start: offset + start, end: offset + end });
  if (offset > 0 || hasHoles(css) || hasHoles(text) || faults.length > 0) placeInFile(root, offset, source);
  const hasGapIn = ({ start, end }: Range): boolean =>
    faults.some(({ statement }) => statement && start <= offset + statement.end && offset + statement.start < end) ||
    css.slice(start - offset, end - offset) !== withHoles.slice(start - offset, end - offset);
  source.pieces.push({ root, host, dialect, directives: directivesIn(text, offset), hasGapIn });
}

function placeInFile(root: Root, offset: number, { lines }: Source): void {
  function place({ source }: Node): void {
    if (source?.start) source.start = lines.positionAt(offset + source.start.offset);
    if (source?.end) source.end = lines.positionAt(offset + source.end.offset);
  }
  place(root);
  eachNode(root, place);
}
