/** Guesses at what was meant. A guess counts only if the match gets further with it. */
import { matchWhole } from '../match/matcher.js';
import { Run } from '../match/run.js';
import { faultAt } from '../model/problem.js';
import type { Fault } from '../model/problem.js';
import { cssWideKeywords } from '../model/reserved-words.js';
import { readHexColor } from '../model/srgb.js';
import type { ComponentValue, Range } from '../syntax/component-values.js';
import { parseComponents } from '../syntax/parse.js';
import type { Failure } from './failure.js';
import { nearestWord } from './nearest-word.js';
import { vocabularyOf } from './vocabulary.js';

/** A small change to the culprit with which the match gets past it. */
export function findRepair(culprit: ComponentValue, failure: Failure): Fault | undefined {
  const { entry, parsed, settings } = failure;
  const text = parsed.source.slice(culprit.start, culprit.end);
  const helps = (candidate: string): boolean => getsPast(culprit, candidate, failure);
  if (culprit.kind === 'ident') {
    const { keywords, functions } = vocabularyOf(entry, settings.grammar);
    if (functions.has(culprit.name) && !keywords.has(culprit.name))
      return faultAt(culprit, 'unexpected-value', 'is a function, and needs its parentheses');
    const word = keywords.has(culprit.name) ? undefined : nearestWord(culprit.name, keywords);
    if (word && (helps(word) || cssWideKeywords.has(word)))
      return faultAt(culprit, 'unknown-keyword', 'is not a known keyword', word);
  }
  if (culprit.kind === 'hash' && !readHexColor(culprit.text) && helps('#000'))
    return faultAt(culprit, 'unexpected-value', 'needs 3, 4, 6 or 8 hexadecimal digits');
  if (culprit.kind === 'numeric' && entry.key.endsWith('font-family'))
    return faultAt(culprit, 'unexpected-value', 'starts with a digit, so its name needs quotes');
  if (culprit.kind !== 'ident' && culprit.kind !== 'numeric') return undefined;
  if (/^[\da-f]{3,8}$/i.test(text) && (text.length >= 6 || !helps('1px')) && helps(`#${text}`))
    return faultAt(culprit, 'unexpected-value', 'needs a "#" to be a colour', `#${text}`);
  if (culprit.kind !== 'numeric' || culprit.name === '%' || settings.units.has(culprit.name)) return undefined;

  const digits = text.slice(0, text.length - culprit.text.length);
  if (culprit.name === '') {
    const [gap = '', unit = ''] = /^\s+([a-z]+\b|%)/i.exec(parsed.source.slice(culprit.end, culprit.end + 20)) ?? [];
    const apart = { start: culprit.start, end: culprit.end + gap.length };
    if (unit === '%' || settings.units.has(unit.toLowerCase()))
      return faultAt(apart, 'missing-unit', 'has a space before its unit', digits + unit);
    const suggestion = ['px', culprit.number < 20 ? 's' : 'ms', 'deg', '%'].map((unit) => digits + unit).find(helps);
    return suggestion ? faultAt(culprit, 'missing-unit', 'needs a unit', suggestion) : undefined;
  }
  const unit = nearestWord(
    culprit.name,
    [...settings.units.keys()].filter(
      (candidate) => nearestWord(culprit.name, [candidate]) && helps(digits + candidate),
    ),
  );
  return faultAt(culprit, 'unknown-unit', 'has an unknown unit', unit && digits + unit);
}

function getsPast({ start, end }: Range, replacement: string, { entry, parsed, settings }: Failure): boolean {
  const source = parsed.source.slice(0, start) + replacement + parsed.source.slice(end);
  const run = new Run(source, settings.units);
  return (
    matchWhole(entry.matcher, parseComponents(source).components, run) !== false ||
    run.furthest >= start + replacement.length
  );
}
