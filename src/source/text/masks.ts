/** Sets aside what is not CSS. A mask is as long as the text that it covers, so every offset stays as it is in the file. */
import { HOLE } from '../../engine/match/foreign.js';
import type { Range } from '../../engine/syntax/component-values.js';

/** Covers a template's tag that prints nothing, such as `{% if a %}`, until it is known where that tag stands. */
export const SILENT_HOLE = '\uFDD1';

export type Mask = (text: string) => string;

/** For what no browser will see, such as a `//` comment. */
export const blank: Mask = (text) => text.replace(/[^\r\n]/g, ' ');

/** For what is filled in before a browser sees it. A value with a hole is neither checked nor rewritten. */
export const hole: Mask = (text) => HOLE.repeat(text.length);

export const silentHole: Mask = (text) => SILENT_HOLE.repeat(text.length);

export interface Masked extends Range {
  mask: Mask;
}

/** The ranges are in order, and do not overlap. */
export function withMasks(text: string, ranges: Iterable<Masked>): string {
  let masked = '';
  let done = 0;
  for (const { start, end, mask } of ranges) {
    masked += text.slice(done, start) + mask(text.slice(start, end));
    done = end;
  }
  return masked + text.slice(done);
}

/** The length of the YAML, or in Astro the script, that a site builder takes from the top of a file. */
export const frontMatterLength = (text: string): number =>
  /^\s*---[ \t]*\r?\n(?:[^]*?\n)??[ \t]*---[ \t]*(?=\r?\n|$)/.exec(text)?.[0].length ?? 0;
