/** Edits to white space, commas and slashes. */
import { takes } from '../../match/grammar.js';
import { isDelimiter, rangeOf, splitAtCommas } from '../../syntax/component-values.js';
import type { ComponentValue } from '../../syntax/component-values.js';
import { meaningsOf } from '../words/common-words.js';
import { slipsOf } from '../words/slips.js';
import { edit, sureIf } from './edit.js';
import type { Edit } from './edit.js';
import { isAmongChannels, itemOf, spanning, takesPosition, textOf } from './site.js';
import type { Site } from './site.js';
import type { Trials } from './trials.js';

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
  const { siblings, parent, previous, entry, vocabulary } = site;
  // A comma at the end is matched, so that the list only ends too early.
  const stray = site.culprit ?? previous;
  const parts = siblings.filter((part) => !isPunctuation(part));
  const [whole, texts] = [rangeOf(siblings), parts.map((part) => textOf(site, part))];
  if (stray && isPunctuation(stray)) {
    const isIdle = stray === siblings[0] || stray === siblings.at(-1) || previous?.text === stray.text;
    if (isIdle) {
      // Among channels, a comma with nothing after it marks one that is missing.
      const complaint = stray === siblings.at(-1) ? 'has nothing after it' : 'separates nothing';
      yield sureIf(!isAmongChannels(site), edit(stray, '', complaint));
    }
    const [before, after] = [-1, 1].map((step) => siblings[siblings.indexOf(stray) + step]);
    const between = (separator: string, complaint: string): Edit[] =>
      before && after
        ? [edit(spanning(before, after), textOf(site, before) + separator + textOf(site, after), complaint)]
        : [];
    // Without their comma, two families would be one of a longer name.
    const takesFamilies = vocabulary.keys.has('<font-family-name>');
    if (stray.text === ',' && !(takesFamilies && before?.kind === 'ident' && after?.kind === 'ident')) {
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
    // In these shorthands, a comma more likely parts two tracks than the rows from the columns.
    const takesTracks = entry.key === 'grid' || entry.key === 'grid-template';
    if ((stray.text === ',' && !takesTracks) || stray.text === ':')
      yield* between(' / ', 'needs a slash between its parts');
    if (stray.text === '/' && (parent ?? takesFamilies)) yield* between(', ', 'takes a comma, not a slash');
  }
  if (parent?.kind !== 'function' || parts.length < 2 || site.fault) return;
  if (!parent.name.endsWith('-gradient') || parts.length === siblings.length)
    yield edit(whole, texts.join(', '), 'needs commas between its parts');
}

/** One comma or slash, at the place or just before it. */
export function* missingSeparator(site: Site, trials: Trials): Generator<Edit> {
  const { culprit, parent, fault, vocabulary } = site;
  if (!culprit || isPunctuation(culprit) || fault) return;
  const item = itemOf(site);
  const at = item.indexOf(culprit);
  // A word that no browser knows is a slip, and must not pass for a name after a separator.
  const mayBeSlip = culprit.kind === 'ident' && slipsOf(culprit.name, vocabulary.keywords).length > 0;
  for (let gap = at; gap > 0 && gap > at - 3 && !mayBeSlip; gap--) {
    const [before, after] = [item[gap - 1], item[gap]];
    if (!before || !after || isPunctuation(before) || isPunctuation(after)) continue;
    const joined = (separator: string): string => textOf(site, before) + separator + textOf(site, after);
    const isName = vocabulary.keys.has('<font-family-name>') && gap === at && [before, after].every(mayBeFamily);
    if ((parent && gap === at) || isName || areItems(site, item.slice(0, gap), item.slice(gap), trials))
      yield edit(spanning(before, after), joined(', '), 'needs a comma between its parts');
    // A `span` belongs to the number after it, though the grammar also takes it after one.
    const isSlashPlace = item[at - 1]?.name === 'span' ? gap === at - 1 : gap === at;
    if (isSlashPlace && takesSlashBetween(site, before, after))
      yield edit(spanning(before, after), joined(' / '), 'needs a slash between its parts');
  }
}

/** The `bold` of `"Roboto" bold` is a weight, and no second family. */
const mayBeFamily = ({ kind, name }: ComponentValue): boolean =>
  kind !== 'numeric' && !(kind === 'ident' && (takes('font-weight', name) || takes('font-style', name)));

/** Two items of a list start alike. The second may run on into a third. */
function areItems(site: Site, first: ComponentValue[], second: ComponentValue[], trials: Trials): boolean {
  const [before, after] = [first.at(-1), second[0]];
  if (!before || !after) return false;
  // A run of numbers could be cut anywhere.
  if (first.length > 1)
    return (
      (before.kind !== 'numeric' || after.kind !== 'numeric') &&
      [0, 1].every((index) => first[index]?.kind === second[index]?.kind)
    );
  if (second.some(({ kind }) => kind !== before.kind)) return false;
  if (before.kind === 'ident' && (before.name === after.name || takesPosition(site))) return false;
  // Where an item may have two such parts, there is no telling which two belong together.
  return !trials.of(textOf(site, spanning(before, after))).isValid;
}

function takesSlashBetween({ entry: { key } }: Site, before: ComponentValue, after: ComponentValue): boolean {
  // `1-3` is a range, and two words are more likely one name.
  if (
    before.end === after.start ||
    (key.startsWith('grid') && before.kind === 'ident' && after.kind === 'ident' && after.name !== 'span')
  )
    return false;
  // After a slash, a fifth radius would be a vertical one, and a weight a line height. Nobody meant either.
  return (
    !key.endsWith('radius') && !(key === 'font' && after.kind === 'numeric' && after.name === '' && after.number >= 100)
  );
}
