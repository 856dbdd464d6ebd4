/** Edits that move a part, or drop one. */
import { cssWideKeywords } from '../../model/reserved-words.js';
import { isDelimiter, rangeOf } from '../../syntax/component-values.js';
import type { ComponentValue } from '../../syntax/component-values.js';
import { neutralWords } from '../words/common-words.js';
import { excerpt, quoted } from '../words/excerpt.js';
import { doubtful, edit, sureIf } from './edit.js';
import type { Edit } from './edit.js';
import { itemOf, spanning, takesPosition, textOf } from './site.js';
import type { Site } from './site.js';
import { applied } from './trials.js';
import type { Trials } from './trials.js';

/** Longer lists have too many orders to try. */
const MAX_PARTS = 8;

const isPlace = (part: ComponentValue | undefined): boolean =>
  part !== undefined && (part.kind === 'numeric' || /^(?:left|right|top|bottom|center)$/.test(part.name));

export function* wrongOrder(site: Site): Generator<Edit> {
  const { culprit, previous, entry } = site;
  // The order within a position tells its axes, so `10px left` need not mean `left 10px`.
  const isInPosition = (takesPosition(site) || entry.key.endsWith('origin')) && isPlace(culprit) && isPlace(previous);
  for (const guess of reorderings(site)) yield sureIf(!isInPosition, guess);
}

function* reorderings(site: Site): Generator<Edit> {
  const { culprit, siblings, index, previous, vocabulary } = site;
  if (!culprit || culprit.kind === 'delimiter' || site.fault || siblings.length > MAX_PARTS) return;
  const text = textOf(site, culprit);
  // A keyword that passes for a name in its new place has not been put right.
  if (culprit.kind !== 'ident' || !vocabulary.keywords.has(culprit.name) || !vocabulary.keys.has('<custom-ident>')) {
    for (let count = index + 1; count < siblings.length; count++) {
      const [moved, rest] = [rangeOf(siblings.slice(index, count)), rangeOf(siblings.slice(count))];
      const [head, tail] = [textOf(site, moved), textOf(site, rest)];
      if (siblings[count]?.kind === 'numeric')
        yield edit(
          spanning(moved, rest),
          `${tail} ${head}`,
          `is in the wrong order: ${quoted(excerpt(head, 20))} goes last`,
        );
    }
  }
  const item = itemOf(site);
  for (const earlier of item.slice(0, item.indexOf(culprit)).reverse()) {
    const passed = previous && textOf(site, spanning(earlier, previous));
    if (passed)
      yield edit(
        spanning(earlier, culprit),
        `${text} ${passed}`,
        `is in the wrong order: ${quoted(excerpt(text, 20))} goes first`,
      );
  }
  const { next } = site;
  if (next && next.kind !== 'delimiter' && culprit.kind !== 'ident')
    yield edit(spanning(culprit, next), `${textOf(site, next)} ${text}`, 'is in the wrong order');
}

const TOO_MANY = 'is one value too many';

/** Whether it is plain that this number is the one to drop, and not any of the others, nor the function's name. */
function isNeedless({ parent, siblings }: Site, surplus: ComponentValue): boolean {
  const numbers = siblings.filter(({ kind }) => kind === 'numeric');
  if (parent?.name === 'drop-shadow') return numbers.indexOf(surplus) === 3;
  if (parent?.name.startsWith('translate')) return surplus.number === 0;
  return numbers.every(
    ({ name, number }) => number === surplus.number && (number === 0 || (!parent && name === surplus.name)),
  );
}

/** A part whose place an earlier one has taken. A part that has no place at all is more likely wrong than surplus. */
export function* surplusPart(site: Site, trials: Trials): Generator<Edit> {
  const { culprit, previous, next, parent, source, entry } = site;
  if (!culprit || !previous || site.fault || cssWideKeywords.has(culprit.name)) return;
  if (isDelimiter(culprit, ',') && next?.kind === 'numeric' && parent)
    yield sureIf(isNeedless(site, next), edit(spanning(culprit, next), '', TOO_MANY));
  const text = textOf(site, culprit);
  const earlier = itemOf(site).filter(({ start, kind }) => start < culprit.start && kind !== 'delimiter');
  const without = applied(source, culprit, '');
  if (!trials.of(without).isValid) return;
  const replaceable = earlier.filter((part) => !trials.areSpent && trials.of(applied(without, part, text)).isValid);
  // Any keyword passes for an author's name, so where there are names only the nearest part counts.
  const rivals = site.vocabulary.keys.has('<custom-ident>') ? replaceable.slice(-1) : replaceable;
  const rival = rivals.at(-1);
  if (!rival || (rival.kind === 'numeric' && neutralWords.has(culprit.name))) return;
  if (culprit.kind === 'numeric' && rival.kind === 'numeric')
    yield sureIf(isNeedless(site, culprit), edit(culprit, '', TOO_MANY));
  if (rivals.every((part) => textOf(site, part) === text))
    yield edit(culprit, '', rivals.length > 1 ? TOO_MANY : 'is there twice');
  // Where it could stand in several places, more than one of its kind is allowed.
  if (rivals.length > 1) yield doubtful(edit(culprit, '', TOO_MANY));
  const scope = !parent && entry.term.kind === 'repeat' && entry.term.commas ? ' between commas' : '';
  const complaint = `is a second value like ${quoted(excerpt(textOf(site, rival), 20))}, and only one is allowed${scope}`;
  yield doubtful(edit(culprit, '', complaint));
}
