/** The names that at-rules declare. A rule with a name that it may not have is ignored whole. */
import { faultAt } from '../model/problem.js';
import { isReservedWord } from '../model/reserved-words.js';
import { isDelimiter, rangeOf, splitAtCommas } from '../syntax/component-values.js';
import type { ComponentValue, Range } from '../syntax/component-values.js';
import { GiveUp, textOf } from './reader.js';
import type { Reader } from './reader.js';

export type NameCheck = (parts: ComponentValue[], reader: Reader, hasBlock: boolean) => void;

function refuse(range: Range, complaint: string, suggestion?: string): never {
  throw new GiveUp(faultAt(range, 'bad-rule-name', complaint, suggestion));
}

function onlyPart(parts: ComponentValue[]): ComponentValue {
  const [name, extra] = parts;
  // CSS Modules write `:global(name)`.
  if (isDelimiter(name, ':') || parts.some(({ kind }) => kind === 'function')) throw new GiveUp();
  if (!name || extra) refuse(rangeOf(parts), name ? 'must be one word' : 'lacks its name');
  return name;
}

const word =
  (reserved: string, takesString = false): NameCheck =>
  (parts) => {
    const name = onlyPart(parts);
    if (takesString && name.kind === 'string') return;
    if (name.kind !== 'ident')
      refuse(name, name.kind === 'numeric' ? 'starts with a digit, which a name may not' : 'is no name');
    if (isReservedWord(name.name) || reserved.split(' ').includes(name.name))
      refuse(name, 'is a word that this rule may not be named');
  };

const dashed: NameCheck = (parts) => {
  const name = onlyPart(parts);
  if (name.kind === 'ident' && name.name.startsWith('--') && name.name !== '--') return;
  const suggestion = name.kind === 'ident' && name.name !== '--' ? name.text.replace(/^-?/, '--') : undefined;
  refuse(name, 'must be a name that starts with "--"', suggestion);
};

/** https://drafts.csswg.org/css-cascade-5/#layer-names */
const layers: NameCheck = (parts, reader, hasBlock) => {
  if (hasBlock && parts.length === 0) return;
  const names = splitAtCommas(parts);
  if (hasBlock && names.length > 1) refuse(rangeOf(parts), 'names several layers, and a block can be in only one');
  for (const name of names) {
    const isDotted = name.every((part, at) => (at % 2 ? isDelimiter(part, '.') : part.kind === 'ident'));
    if (name.length === 0) refuse(rangeOf(parts), 'lacks the name of a layer');
    if (!isDotted || name.length % 2 === 0 || /\s/.test(textOf(reader, rangeOf(name))))
      refuse(rangeOf(name), 'is not one name of a layer. Commas separate names, and dots nest them');
  }
};

export const nameChecks = new Map<string, NameCheck>([
  ['keyframes', word('none', true)],
  ['counter-style', word('none decimal disc square circle disclosure-open disclosure-closed')],
  ['property', (parts, ...rest) => splitAtCommas(parts).forEach((name) => dashed(name, ...rest))],
  ['font-palette-values', dashed],
  ['position-try', dashed],
  ['layer', layers],
]);
