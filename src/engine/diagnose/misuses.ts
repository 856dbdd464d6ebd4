/** Values that ask for something which CSS cannot do. They are explained, and get no suggestion. */
import { isProperty } from '../../../grammar/terms/terms.js';
import { isSubstitution } from '../match/substitution.js';
import { faultAt } from '../model/problem.js';
import type { Fault } from '../model/problem.js';
import { cssWideKeywords } from '../model/reserved-words.js';
import type { Site } from './repairs/site.js';

/** `fault` is the plain account of the mismatch, whose code is kept. */
export const findMisuse = (site: Site, { code }: Fault): Fault | undefined =>
  findWideKeyword(site, code) ?? findJoinedText(site, code);

/** A CSS-wide keyword may start a family name of several words, and then matching only stops after it. */
function findWideKeyword({ culprit, previous, entry }: Site, code: Fault['code']): Fault | undefined {
  const suspect = !culprit || culprit.kind === 'delimiter' ? previous : culprit;
  if (suspect?.kind !== 'ident' || !cssWideKeywords.has(suspect.name)) return undefined;
  if (culprit && culprit !== suspect && culprit.text !== ',') return undefined;
  if (!isProperty(entry.key)) return faultAt(suspect, code, 'is not allowed in a descriptor');
  const advice = entry.definition.longhands ? ['To give it to one part, set that longhand by itself.'] : [];
  return { ...faultAt(suspect, code, 'must be the whole value of a property'), advice };
}

/** `var(--red)33` is meant to append an opacity to a hex colour. */
function findJoinedText({ culprit, previous }: Site, code: Fault['code']): Fault | undefined {
  const isJoined = previous && isSubstitution(previous) && previous.end === culprit?.start;
  return isJoined && (culprit.kind === 'numeric' || culprit.kind === 'ident')
    ? faultAt(culprit, code, `does not join the ${previous.name}() before it, which gives whole values and not text`)
    : undefined;
}
