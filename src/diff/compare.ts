/** Two parsed stylesheets in, their differences out. */
import type { Root } from 'postcss';
import { differencesOf } from './comparing/edits.js';
import { Extents } from './comparing/extents.js';
import { differencesOfLayers } from './comparing/layers.js';
import { Matcher } from './comparing/match.js';
import { differenceOfReordering, findReorderings } from './comparing/reorderings.js';
import type { Difference } from './comparing/difference.js';
import { Effects } from './reading/effects.js';
import { declarationsReadAsText } from './reading/read-as-text.js';
import { StylesheetReader } from './reading/stylesheet.js';
import type { Unit } from './reading/units.js';

/** In the order of the second stylesheet. What was removed comes first, in the order of the first. */
export function compare(before: Root, after: Root, precision: number | undefined): Difference[] {
  const reader = new StylesheetReader(new Effects(precision !== undefined, declarationsReadAsText([before, after])));
  const [old, fresh] = [reader.read(before), reader.read(after)];
  const differences = compareUnits(old.units, fresh.units, new Matcher(reader.contexts, precision));
  const rankOf = ({ before, after }: Difference): number[] => {
    const { line = 0, column = 0 } = after ?? before ?? {};
    return [Number(after !== undefined), line, column];
  };
  return differences
    .concat(differencesOfLayers(old.layers, fresh.layers, differences.length === 0))
    .map((difference) => ({ difference, rank: rankOf(difference) }))
    .sort((a, b) => a.rank.map((part, index) => part - (b.rank[index] ?? 0)).find(Boolean) ?? 0)
    .map(({ difference }) => difference);
}

function compareUnits(before: Unit[], after: Unit[], matcher: Matcher): Difference[] {
  const mismatches = matcher.match(before, after);
  const reorderings = findReorderings(before);
  const inWholeRules = before.flatMap(({ inner, partner, isOverridden }) =>
    inner && partner?.inner && !(isOverridden && partner.isOverridden)
      ? compareUnits(inner, partner.inner, matcher)
      : [],
  );
  if (mismatches.length + reorderings.length === 0) return inWholeRules;
  const extents = new Extents(before.concat(after));
  return [
    ...differencesOf(mismatches, extents),
    ...reorderings.map((each) => differenceOfReordering(each, extents)),
    ...inWholeRules,
  ];
}
