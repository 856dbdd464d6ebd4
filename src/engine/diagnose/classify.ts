/** The code of a mismatch, and what there is to say of it when no repair is found. */
import { faultAt } from '../model/problem.js';
import type { Fault } from '../model/problem.js';
import { cssWideKeywords } from '../model/reserved-words.js';
import { readHexColor } from '../model/srgb.js';
import { isDelimiter, rangeOf } from '../syntax/component-values.js';
import type { ComponentValue } from '../syntax/component-values.js';
import { spanning, textOf } from './repairs/site.js';
import type { Site } from './repairs/site.js';
import type { Trials } from './repairs/trials.js';
import { nearestWord } from './words/nearest-word.js';
import { ownersOf } from './words/vocabulary.js';

export function classify(site: Site, trials: Trials): Fault {
  const { culprit, parent, siblings, fault } = site;
  const helps = (text: string): boolean => culprit !== undefined && trials.getsPast(site.source, culprit, text);
  // The matcher knows only the first of two ranges, as of those on either side of zero for a grid line.
  if (fault?.code === 'out-of-range' && culprit?.number === 0 && helps('1') && helps('-1'))
    return { ...fault, complaint: 'is not allowed: count from 1, or back from -1' };
  if (fault) return fault;
  const specific = culprit && classifyPart(culprit, site, helps);
  if (specific) return specific;

  const last = siblings.at(-1);
  if (last && isDelimiter(last, ',') && (culprit ?? last) === last)
    return faultAt(last, 'missing-value', 'has nothing after it');
  if (!culprit) return faultAt(parent ?? rangeOf(siblings), 'missing-value', 'ends too early');
  return faultAt(culprit, 'unexpected-value', 'is not allowed here');
}

/** `helps` tells whether matching would get past the culprit with another text in its place. */
function classifyPart(culprit: ComponentValue, site: Site, helps: (text: string) => boolean): Fault | undefined {
  const { vocabulary, settings, entry, next } = site;
  const { kind, name } = culprit;
  const unexpected = (complaint: string): Fault => faultAt(culprit, 'unexpected-value', complaint);
  if (kind === 'hash')
    return !readHexColor(culprit.text) && helps('#000')
      ? unexpected('needs 3, 4, 6 or 8 hexadecimal digits')
      : undefined;
  if (kind === 'ident' && !vocabulary.keywords.has(name)) {
    if (vocabulary.functions.has(name)) return unexpected('is a function, and needs its parentheses');
    const word = nearestWord(name, vocabulary.keywords);
    const code = word && (cssWideKeywords.has(word) || helps(word)) ? 'unknown-keyword' : 'unexpected-value';
    if (name === 'important') return faultAt(culprit, code, 'is written "!important"');
    if (settings.units.has(name) && name.length > 1 && helps(`1${name}`))
      return faultAt(culprit, code, 'is a unit, and lacks its number');
    if (code === 'unknown-keyword')
      return faultAt(culprit, code, ownersOf(name) ? 'is not allowed here' : 'is not a known keyword');
  }
  if (kind !== 'numeric') return undefined;

  const text = textOf(site, culprit);
  if (entry.key.endsWith('font-family') && !settings.units.has(name))
    return unexpected('starts with a digit, so its name needs quotes');
  if (/^[\da-f]{3,8}$/i.test(text) && (text.length >= 6 || !helps('1px')) && helps(`#${text}`))
    return unexpected('needs a "#" to be a colour');
  if (name === '%' || settings.units.has(name)) return undefined;
  if (name !== '') return faultAt(culprit, 'unknown-unit', 'has an unknown unit');
  if (next?.kind === 'ident' && settings.units.has(next.name))
    return faultAt(spanning(culprit, next), 'missing-unit', 'has a space before its unit');
  return ['px', 's', 'deg', '%'].some((unit) => helps(text + unit))
    ? faultAt(culprit, 'missing-unit', 'needs a unit')
    : undefined;
}
