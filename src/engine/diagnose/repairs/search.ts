/** Tries small edits against the matcher, until one makes the value valid. */
import type { Range } from '../../syntax/component-values.js';
import { missingCalc } from './calculations.js';
import type { Edit, Editor } from './edit.js';
import { missingUnit } from './missing-unit.js';
import { decimalMark, mathSpacing, wrongUnit } from './numbers.js';
import { surplusPart, wrongOrder } from './parts.js';
import { missingSeparator, strayWhiteSpace, wrongSeparators } from './separators.js';
import { siteOf } from './site.js';
import type { Site } from './site.js';
import { applied } from './trials.js';
import type { Trials } from './trials.js';
import { commonWord, misspeltWord, oldDirection } from './words.js';
import { colorNotation, missingFunction, missingQuotes, strayQuotes } from './wrappers.js';

/** A value may have the same slip in each of its four sides. */
const MAX_EDITS = 4;

/** Slips that have one repair, in the order in which they are ruled out. */
export const sureEditors: Editor[] = [
  decimalMark,
  strayWhiteSpace,
  mathSpacing,
  oldDirection,
  colorNotation,
  missingUnit,
  commonWord,
  wrongUnit,
  missingFunction,
  missingCalc,
  strayQuotes,
  wrongSeparators,
  missingSeparator,
];

/** For when the value is not simply that of another property. */
export const boldEditors: Editor[] = [misspeltWord, missingQuotes, wrongOrder, surplusPart];

/** After one edit, only more of its kind and these may follow. With any mix of edits, anything could be made valid. */
const followers = [decimalMark, strayWhiteSpace, mathSpacing, missingUnit, commonWord, misspeltWord];

/** An edit that makes the whole value valid. Where that takes several, its range spans them, and it has the first's complaint. */
export function findRepair(
  site: Site,
  editors: Editor[],
  trials: Trials,
  depth = 1,
): (Edit & { subject: Range }) | undefined {
  for (const editor of editors) {
    for (const guess of editor(site, trials)) {
      if (trials.areSpent) return undefined;
      const source = applied(site.source, guess, guess.text);
      const { isValid, failure } = trials.of(source);
      if (isValid) return { ...guess, subject: guess };

      const end = guess.start + guess.text.length;
      const further = failure && depth < MAX_EDITS && !guess.isDoubtful ? siteOf(failure) : undefined;
      const rest =
        further?.culprit && further.culprit.start >= end
          ? findRepair(further, [editor, ...followers], trials, depth + 1)
          : undefined;
      if (!rest || rest.isDoubtful || rest.start < guess.start || rest.end < end) continue;
      const text = source.slice(guess.start, rest.start) + rest.text;
      return { ...guess, end: guess.end + rest.end - end, text, subject: guess };
    }
  }
  return undefined;
}
