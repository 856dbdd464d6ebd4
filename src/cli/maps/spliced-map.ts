/** The source map of a text that was edited, and never stringified. */
import { basename } from 'node:path';
import type { ProcessOptions, SourceMapOptions } from 'postcss';
import { loadPostcss } from '../../platform/parsers.js';
import type { Lines } from '../../source/text/lines.js';
import type { Edit } from '../../stylesheet/nodes/diagnostic.js';

/** The edits, with what stands between them as edits that change nothing. */
export function piecesOf(source: string, edits: Edit[]): Edit[] {
  const kept = (start = 0, end = source.length): Edit => ({ start, end, text: source.slice(start, end) });
  return [...edits.flatMap((edit, index) => [kept(edits[index - 1]?.end, edit.start), edit]), kept(edits.at(-1)?.end)];
}

/** PostCSS maps the start of each node that it prints, so each line of each piece becomes a node. */
export function mapOfPieces(pieces: Edit[], source: string, lines: Lines, options: ProcessOptions): string {
  const postcss = loadPostcss();
  const input = new postcss.Input(source, options);
  const root = postcss.root({ source: { input } });
  for (const { start, end, text } of pieces) {
    const isKept = text === source.slice(start, end);
    let offset = start;
    for (const value of text.split(/(?<=\n)/).filter(Boolean)) {
      root.push(postcss.decl({ prop: '', value, source: { input, start: lines.positionAt(offset) } }));
      if (isKept) offset += value.length;
    }
  }
  const map: SourceMapOptions = { inline: false, annotation: false };
  return root
    .toResult({
      ...options,
      syntax: undefined,
      map,
      stringifier: (_, builder) => root.walkDecls((node) => builder(node.value, node, 'start')),
    })
    .map.toString();
}

export const urlOfMap = (map: string, target: string | undefined): string =>
  target === undefined
    ? `data:application/json;base64,${Buffer.from(map).toString('base64')}`
    : encodeURI(`${basename(target)}.map`);
