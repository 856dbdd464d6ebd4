/** From a changed tree back to text. */
import type { Root } from 'postcss';
import type { Job } from '../files/destination.js';
import { annotationOf, findAnnotation } from '../maps/annotations.js';
import { mapOfPieces, urlOfMap } from '../maps/spliced-map.js';
import type { Change } from '../sources/changes.js';
import { editsOf, piecesOf } from '../sources/edits.js';
import type { Edit } from '../sources/edits.js';
import { Lines } from '../sources/lines.js';
import type { RunCommand } from '../usage/command.js';
import type { Source } from './source.js';
import { faithfulStringifier } from './stringify.js';

export interface Printed {
  text: string;
  /** For a file of its own. */
  map?: string;
}

export function printCss(source: Source, { target }: Job, { map }: RunCommand): Printed {
  const root = source.tree as Root;
  const stringifier = faithfulStringifier(source.text);
  if (!map) return { text: root.toString(stringifier) };
  const options = { from: source.input.path, to: target, stringifier };
  const result = root.toResult({ ...options, map: { inline: map === 'inline', annotation: true } });
  return { text: result.css, map: map === 'file' ? result.map.toString() : undefined };
}

const textOf = (pieces: Edit[]): string => pieces.map(({ text }) => text).join('');

/** Any other source is its own text, with the changes spliced in. */
export function printSpliced(source: Source, changes: Change[], { target }: Job, command: RunCommand): Printed {
  const { text, input, previousMap } = source;
  const lines = new Lines(text);
  const edits = editsOf(changes, text, lines);
  if (!command.map) return { text: textOf(piecesOf(text, edits)) };

  const pieces = piecesOf(text.slice(0, findAnnotation(text, input.language)?.start), edits);
  const map = mapOfPieces(pieces, text, lines, { from: input.path, to: target, map: { prev: previousMap.prev } });
  const isInline = command.map === 'inline';
  const annotation = annotationOf(urlOfMap(map, isInline ? undefined : target), input.language);
  const body = textOf(pieces);
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  return { text: body + (body.endsWith('\n') ? '' : lineEnd) + annotation + lineEnd, map: isInline ? undefined : map };
}
