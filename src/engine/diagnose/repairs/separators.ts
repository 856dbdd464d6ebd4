/** Edits to white space, commas and slashes. */
import type { Entry } from '../../match/grammar.js';
import { isDelimiter, rangeOf, splitAtCommas } from '../../syntax/component-values.js';
import type { ComponentValue } from '../../syntax/component-values.js';
import { meaningsOf } from '../words/common-words.js';
import { slipsOf } from '../words/slips.js';
import { edit } from './edit.js';
import type { Edit } from './edit.js';
import { itemOf, spanning, textOf } from './site.js';
import type { Site } from './site.js';

/** Two parts that are one without the space between them: `10 px`, `- 6px`, `rgb (…)`, `no repeat`. */
export function* strayWhiteSpace(site: Site): Generator<Edit> {
  const { previous, culprit, next, settings, vocabulary, fault } = site;
  for (const [first, second] of [
    [culprit, next],
    [previous, culprit],
  ]) {
    if (!first || !second || first.end === second.start) continue;
    const [range, head, tail] = [spanning(first, second), textOf(site, first), textOf(site, second)];
    const isUnit = second.kind === 'ident' ? settings.units.has(second.name) : isDelimiter(second, '%');
    if (first.kind === 'numeric' && !first.name && isUnit)
      yield edit(range, head + tail, 'has a space before its unit');
    if (!fault && isDelimiter(first, '-') && second.kind === 'numeric' && !isCalculation(site))
      yield edit(range, head + tail, 'has a space after its sign');
    if (first.kind !== 'ident') continue;
    if (tail.startsWith('(')) yield edit(range, head + tail, 'has a space before its parenthesis');
    for (const word of second.kind === 'ident' ? [`${first.name}-${second.name}`, first.name + second.name] : [])
      if (vocabulary.keywords.has(word)) yield edit(range, word, 'is written as one word');
    for (const word of second.kind === 'ident' ? meaningsOf(first.name + second.name, vocabulary.keys) : [])
      yield edit(range, word, 'is not a known keyword');
  }
}

/** `10px - 6px` is a difference, though `10px -6px` may be valid too. */
const isCalculation = ({ previous }: Site): boolean => previous?.kind === 'numeric' && previous.name !== '';

const isPunctuation = (part: ComponentValue): boolean => part.kind === 'delimiter' && ',/:;.'.includes(part.text);

/** The same parts with other separators, or none. */
export function* wrongSeparators(site: Site): Generator<Edit> {
  const { siblings, parent, previous } = site;
  // A comma at the end is matched, so that the list only ends too early.
  const stray = site.culprit ?? previous;
  const parts = siblings.filter((part) => !isPunctuation(part));
  const [whole, texts] = [rangeOf(siblings), parts.map((part) => textOf(site, part))];
  if (stray && isPunctuation(stray)) {
    const isIdle = stray === siblings[0] || stray === siblings.at(-1) || previous?.text === stray.text;
    if (isIdle) yield edit(stray, '', stray === siblings.at(-1) ? 'has nothing after it' : 'separates nothing');
    const [before, after] = [-1, 1].map((step) => siblings[siblings.indexOf(stray) + step]);
    const between = (separator: string, complaint: string): Edit[] =>
      before && after
        ? [edit(spanning(before, after), textOf(site, before) + separator + textOf(site, after), complaint)]
        : [];
    if (stray.text === ',') {
      const items = splitAtCommas(siblings).map((item) => textOf(site, rangeOf(item)));
      yield edit(whole, items.join(' '), 'takes spaces, not commas, between its parts');
      if (parent && items.length === 4)
        yield edit(
          whole,
          `${items.slice(0, 3).join(' ')} / ${items[3] ?? ''}`,
          'takes no commas, and a slash before its opacity',
        );
      yield* between(' ', 'takes a space, not a comma');
    }
    if (stray.text === ',' || stray.text === ':') yield* between(' / ', 'needs a slash between its parts');
    if (stray.text === '/') yield* between(', ', 'takes a comma, not a slash');
  }
  if (parent?.kind !== 'function' || parts.length < 2 || site.fault) return;
  if (!parent.name.endsWith('-gradient') || parts.length === siblings.length)
    yield edit(whole, texts.join(', '), 'needs commas between its parts');
}

/** One comma or slash, at the place or just before it. */
export function* missingSeparator(site: Site): Generator<Edit> {
  const { culprit, parent, entry, fault, vocabulary } = site;
  if (!culprit || isPunctuation(culprit) || fault) return;
  const item = itemOf(site);
  const at = item.indexOf(culprit);
  // A word that no browser knows is a slip, and must not pass for a name after a separator.
  const mayBeSlip = culprit.kind === 'ident' && !slipsOf(culprit.name, vocabulary.keywords).next().done;
  for (let gap = at; gap > 0 && gap > at - 3 && !mayBeSlip; gap--) {
    const [before, after] = [item[gap - 1], item[gap]];
    if (!before || !after || isPunctuation(before) || isPunctuation(after)) continue;
    const joined = (separator: string): string => textOf(site, before) + separator + textOf(site, after);
    const isName =
      vocabulary.keys.has('<font-family-name>') && gap === at && after.kind !== 'numeric' && before.kind !== 'numeric';
    if ((parent && gap === at) || isName || areAlike(item.slice(0, gap), item.slice(gap)))
      yield edit(spanning(before, after), joined(', '), 'needs a comma between its parts');
    if (gap === at && takesSlashBefore(entry, after))
      yield edit(spanning(before, after), joined(' / '), 'needs a slash between its parts');
  }
}

/** Two items of a list start alike. The second may run on into a third. */
function areAlike(first: ComponentValue[], second: ComponentValue[]): boolean {
  if (first.length === 1) return second.every(({ kind }) => kind === first[0]?.kind);
  return [0, 1].every((index) => first[index]?.kind === second[index]?.kind);
}

/** After a slash, a fifth radius would be a vertical one, and a weight a line height. Nobody meant either. */
const takesSlashBefore = ({ key }: Entry, { kind, name, number }: ComponentValue): boolean =>
  !key.endsWith('radius') && !(key === 'font' && kind === 'numeric' && name === '' && number >= 100);
