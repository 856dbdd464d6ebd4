/** What a reader finds in a file. */
import type { ProcessOptions } from 'postcss';
import type { Range } from '../../engine/syntax/component-values.js';
import type { Comment } from '../../stylesheet/surroundings/directives.js';
import type { Piece } from '../../stylesheet/surroundings/surroundings.js';
import { Lines } from '../text/lines.js';

/** A place that holds CSS, or may, and could not be read. */
export interface Unread extends Range {
  code: 'syntax-error' | 'not-checked';
  message: string;
}

export interface Reading {
  /** The file's name. Its text may come from elsewhere, as from an editor. */
  path: string | undefined;
  /** Whether to read the styles that scripts write too. */
  objects?: boolean;
  /** PostCSS's option for the source map that a stylesheet came with. */
  map?: ProcessOptions['map'];
}

/** A file's text, and the CSS that has been found in it. Every offset, in its nodes too, counts from the file's start. */
export class Source {
  readonly pieces: Piece[] = [];
  readonly unread: Unread[] = [];
  /** The comments of the page or script, outside its CSS. */
  readonly comments: Comment[] = [];
  readonly lines: Lines;

  constructor(
    readonly text: string,
    readonly reading: Reading,
  ) {
    this.lines = new Lines(text);
  }
}
