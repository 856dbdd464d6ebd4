/** Edits that move a part, or drop one. */
import { cssWideKeywords } from '../../model/reserved-words.js';
import { isDelimiter, rangeOf } from '../../syntax/component-values.js';
import { excerpt, quoted } from '../words/excerpt.js';
import { doubtful, edit } from './edit.js';
import type { Edit } from './edit.js';
import { itemOf, spanning, textOf } from './site.js';
import type { Site } from './site.js';
import { applied } from './trials.js';
import type { Trials } from './trials.js';

/** Longer lists have too many orders to try. */
const MAX_PARTS = 8;

export function* wrongOrder(site: Site): Generator<Edit> {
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

/** A part whose place an earlier one has taken. A part that has no place at all is more likely wrong than surplus. */
export function* surplusPart(site: Site, trials: Trials): Generator<Edit> {
  const { culprit, previous, next, parent, source, entry } = site;
  if (!culprit || !previous || site.fault || cssWideKeywords.has(culprit.name)) return;
  if (isDelimiter(culprit, ',') && next?.kind === 'numeric' && parent)
    yield edit(spanning(culprit, next), '', 'is one value too many');
  const text = textOf(site, culprit);
  const earlier = itemOf(site).filter(({ start, kind }) => start < culprit.start && kind !== 'delimiter');
  if (culprit.kind !== 'numeric' && earlier.some((part) => textOf(site, part) === text))
    yield edit(culprit, '', 'is there twice');
  if (!trials.of(applied(source, culprit, '')).isValid) return;
  const rival = earlier.findLast(
    (part) => !trials.areSpent && trials.of(applied(applied(source, culprit, ''), part, text)).isValid,
  );
  if (!rival) return;
  if (culprit.kind === 'numeric' && rival.kind === 'numeric') yield edit(culprit, '', 'is one value too many');
  const scope = !parent && entry.term.kind === 'repeat' && entry.term.commas ? ' between commas' : '';
  yield doubtful(
    edit(
      culprit,
      '',
      `is a second value like ${quoted(excerpt(textOf(site, rival), 20))}, and only one is allowed${scope}`,
    ),
  );
}
