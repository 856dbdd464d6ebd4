/** Takes out of a stylesheet what a parser of CSS would fail on, or misread. */
import { HOLE } from '../../engine/match/foreign.js';
import { blank, hole, SILENT_HOLE, withMasks } from '../text/masks.js';
import type { Masked } from '../text/masks.js';
import { pairsOf, statementsOf, tokensOf } from './statements.js';
import type { Lexing } from './statements.js';

export function withoutLineComments(text: string, lexing: Lexing): string {
  if (!lexing.hasLineComments || !text.includes('//')) return text;
  const comments = tokensOf(text, lexing).filter(({ kind }) => kind === '//');
  return withMasks(
    text,
    comments.map(({ start, end }) => ({ start, end, mask: blank })),
  );
}

export const hasHoles = (text: string): boolean => /[\uFDD0\uFDD1]/.test(text);

/**
 * What stands before a statement: comments, tags that print nothing, and holes that stand apart from what follows, as a
 * mixin does. A hole that touches a name, or has a colon after it, is a part of that name.
 */
const beforeStatement = /^(?:\s|\/\*[^]*?\*\/|\uFDD1|\uFDD0+(?=$|\uFDD1|--|\/\*|\s(?!\s*:)))*/;

/** Blanks the holes that stand for whole statements. The others stay, as parts of a value, a name or a selector. */
export function withoutWholeHoles(text: string, lexing: Lexing): string {
  if (!hasHoles(text)) return text;
  const ranges = statementsOf(text, lexing).map(({ start, end, terminator }): Masked => {
    const holes = terminator === '{' ? /[\uFDD0\uFDD1]+(?=\s*@)|\uFDD1+/g : /[\uFDD0\uFDD1]+/g;
    const length = beforeStatement.exec(text.slice(start, end))?.[0].length ?? 0;
    const before = (part: string): string => part.slice(0, length).replace(holes, blank) + part.slice(length);
    return { start, end, mask: before };
  });
  return withMasks(text, ranges).replaceAll(SILENT_HOLE, HOLE);
}

/** The start of `.mixin;`, `#space > .mixin();` or `each(…);`. No declaration starts so. */
const lessCall = /^((?:\s|\/\*[^]*?\*\/)*)(?:[.#]|[\w-]+\()/;

/**
 * Leaves of Less what has the structure of CSS. Its interpolations and scripts become holes, and its calls are blanked,
 * all but a block of rules that is their last argument.
 */
export function lessAsCss(source: string, lexing: Lexing): string {
  const text = source.replace(/[@$]\{(?:[\w-]|[@$]\{[\w-]+\})+\}/g, hole);
  const ranges = statementsOf(text, lexing).flatMap(({ start, end, terminator }): Masked[] => {
    const statement = text.slice(start, end);
    const lead = terminator === '{' ? undefined : lessCall.exec(statement)?.[1];
    if (lead === undefined)
      return statement.includes('`') ? [{ start, end, mask: (part) => part.replace(/`[^`]*`/g, hole) }] : [];
    const [opener, closer] = [...pairsOf(tokensOf(statement, lexing))].findLast(([{ kind }]) => kind === '{') ?? [];
    if (!opener || !closer) return [{ start: start + lead.length, end, mask: blank }];
    return [
      { start: start + lead.length, end: start + opener.start, mask: blank },
      { start: start + opener.start, end: start + closer.end, mask: (block) => lessAsCss(block, lexing) },
      { start: start + closer.end, end, mask: blank },
    ];
  });
  return withMasks(text, ranges);
}
