/** Values with their variables filled in. */
import type { Range } from '../../engine/syntax/component-values.js';
import { outlineOf } from './outline.js';
import type { Definition } from './sheet.js';
import type { Reference, Stretch } from './template.js';

/** One thing that a variable may hold, with the known variables in it filled in. */
export interface Choice {
  text: string;
  /** Where it got that value. A value that stands for a registered type has none. */
  definition?: Definition;
  /** It needs a substitution that may give nothing, which leaves the variable undefined. */
  mayFail?: boolean;
  outline?: string;
}

export const outlineOfChoice = (choice: Choice): string => (choice.outline ??= outlineOf(choice.text));

/** An open variable, which the matcher takes as a wildcard. */
export const open: readonly Choice[] = [{ text: 'var(--open)' }];

/** Gives the choices of a reference in place of the usual ones. */
export type Override = (reference: Reference) => readonly Choice[] | undefined;

/** A value with one choice for each of its references, and the range that each has in the text. */
export interface Filling {
  text: string;
  parts: (Range & { reference: Reference; choice: Choice })[];
}

/** Tokens are substituted, and not text, so a space keeps apart what would otherwise run together. `index` picks the choices. */
export function fill(
  source: string,
  { start, end, references }: Stretch,
  lists: (readonly Choice[])[],
  index: number,
): Filling {
  const parts: Filling['parts'] = [];
  let text = '';
  let done = start;
  let rest = index;
  for (const reference of references) {
    const list = lists[parts.length] ?? open;
    const choice = list[rest % list.length] ?? { text: '' };
    rest = Math.floor(rest / list.length);
    text += source.slice(done, reference.start);
    if (text !== '' && !' (,'.includes(text.slice(-1))) text += ' ';
    parts.push({ start: text.length, end: text.length + choice.text.length, reference, choice });
    text += choice.text + (reference.end < end && !' ),'.includes(source.charAt(reference.end)) ? ' ' : '');
    done = reference.end;
  }
  return { text: text + source.slice(done, end), parts };
}

export const only =
  (reference: Reference, choices: readonly Choice[]): Override =>
  (other) =>
    other === reference ? choices : undefined;
