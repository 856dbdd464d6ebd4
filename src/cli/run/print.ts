/** From a file and its edits to the output, and its source map. */
import type { Root, Stringifier } from 'postcss';
import { applyEdits } from '../../linter/edits.js';
import { loadPostcss } from '../../platform/parsers.js';
import { Refusal } from '../exit/refusal.js';
import type { Decoded } from '../files/encoding.js';
import { annotationOf, findAnnotation } from '../maps/previous-map.js';
import { mapOfPieces, piecesOf, urlOfMap } from '../maps/spliced-map.js';
import type { RunCommand } from '../usage/command.js';
import type { OpenInput } from './open.js';

export interface Printed {
  text: string;
  /** For a file of its own. */
  map?: string | undefined;
}

/** The tree of a file that is all plain CSS, with nothing set aside. Only such a tree can be printed. */
export function wholeTreeOf({ input, file: { source } }: OpenInput): Root | undefined {
  const root = input.language.form === 'css' ? source.pieces[0]?.root : undefined;
  return root?.source?.input.css === source.text ? root : undefined;
}

export function print(opened: OpenInput, target: string | undefined, { map, minify }: RunCommand): Printed {
  const { input, file, previousMap } = opened;
  const { text, lines } = file.source;
  const root = map || minify ? wholeTreeOf(opened) : undefined;
  if (root) {
    const stringifier = faithfulStringifier(text);
    if (!map) return { text: root.toString(stringifier) };
    const options = { from: input.path, to: target, stringifier };
    const result = root.toResult({ ...options, map: { inline: map === 'inline', annotation: true } });
    return { text: result.css, map: map === 'file' ? result.map.toString() : undefined };
  }
  if (!map) return { text: applyEdits(text, file.edits()) };

  const pieces = piecesOf(text.slice(0, findAnnotation(text, input.language)?.start), file.edits());
  const json = mapOfPieces(pieces, text, lines, { from: input.path, to: target, map: { prev: previousMap.prev } });
  const annotation = annotationOf(urlOfMap(json, map === 'inline' ? undefined : target), input.language);
  const body = pieces.map((piece) => piece.text).join('');
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  return {
    text: body + (body.endsWith('\n') ? '' : lineEnd) + annotation + lineEnd,
    map: map === 'file' ? json : undefined,
  };
}

const escapedMarkup = /\\3c (\/?style|!--)/gi;

/**
 * PostCSS escapes `<style`, `</style` and `<!--` everywhere, in comments and inline SVG too. A file keeps them as its
 * author wrote them; if it has both spellings, the escape wins.
 */
function faithfulStringifier(source: string): Stringifier {
  const decisions = new Map<string, string>();
  function restore(escaped: string, rest: string): string {
    const raw = `<${rest}`;
    const spelling = decisions.get(escaped) ?? (source.includes(raw) && !source.includes(escaped) ? raw : escaped);
    decisions.set(escaped, spelling);
    return spelling;
  }
  return (root, builder) =>
    loadPostcss().stringify(root, (text, node, type) => builder(text.replace(escapedMarkup, restore), node, type));
}

/** Several stylesheets in a row make one file, which has one encoding and a byte-order mark at its start only. */
export class StandardOutput {
  #encoding: string | undefined;
  #isMidLine = false;

  write(css: string, { encoding, mark, encode }: Decoded): void {
    if (this.#encoding === undefined) process.stdout.write(mark);
    else if (this.#encoding !== encoding)
      throw new Refusal(`It is in ${encoding}, and the output so far is in ${this.#encoding}. Use -o or --write.`);
    process.stdout.write(encode(this.#isMidLine ? `\n${css}` : css));
    this.#encoding = encoding;
    this.#isMidLine = css !== '' && !css.endsWith('\n');
  }
}
