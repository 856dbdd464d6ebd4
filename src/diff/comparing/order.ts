/** Finds the units that have changed places, where that could change which one an element gets. */
import { groupBy } from '../../engine/model/groups.js';
import { exclude } from '../reading/conditions.js';
import type { Context } from '../reading/contexts.js';
import { firstWordOf, isUnknown, kinshipOf } from '../reading/relatives.js';
import type { Unit } from '../reading/units.js';

/** Two units of the first stylesheet, whose partners stand the other way round. */
export interface Crossing {
  earlier: Unit;
  later: Unit;
}

/** Two lists of units, each in order. What is sought is one of the first that stood before one of the second. */
type Candidates = [earlier: Unit[], later: Unit[]];

/** Cuts candidates into smaller ones, which leave out only the pairs that cannot meet or cannot tie. */
type Cut = (candidates: Candidates) => Candidates[];

/** Two units must agree on a trait, unless one of them lacks it. No unit is in more than two of the results. */
const agreeingOn =
  (traitOf: (unit: Unit) => string | number | boolean | undefined): Cut =>
  ([earlier, later]) => {
    const [earlierGroups, laterGroups] = [groupBy(earlier, traitOf), groupBy(later, traitOf)];
    return [
      ...[...earlierGroups].map(([trait, units]): Candidates => [
        units,
        trait === undefined ? later : (laterGroups.get(trait) ?? []),
      ]),
      [earlier.filter((unit) => traitOf(unit) !== undefined), laterGroups.get(undefined) ?? []],
    ];
  };

/** Rules for themes or states test one attribute for several values, so the first one that is tested is looked at. */
const agreeingOnAttribute: Cut = (candidates) => {
  const name = candidates[1].find(({ selector }) => selector.attribute)?.selector.attribute?.name;
  return agreeingOn(({ selector: { attribute } }) => (attribute?.name === name ? attribute?.value : undefined))(
    candidates,
  );
};

/** Among more contexts than this, the rest are taken to exclude nothing. */
const MAX_CONTEXTS = 16;

const notExcluded: Cut = ([earlier, later]) => {
  const told = new Set([...new Set(earlier.map(({ context }) => context))].slice(0, MAX_CONTEXTS));
  const groups = groupBy(earlier, ({ context }): Context | undefined => (told.has(context) ? context : undefined));
  return [...groups].map(([own, units]) => [
    units,
    later.filter(({ context }) => !own || !exclude(own.tests, context.tests)),
  ]);
};

const cuts: Cut[] = [
  agreeingOn(({ isImportant }) => isImportant),
  agreeingOn(({ context }) => context.layer),
  agreeingOn(({ selector }) => selector.specificity),
  agreeingOn(({ selector }) => selector.pseudoElement),
  agreeingOn(({ selector }) => selector.type),
  agreeingOn(({ selector }) => selector.id),
  agreeingOnAttribute,
  notExcluded,
];

const newOrderOf = (unit: Unit | undefined): number => unit?.partner?.order ?? -1;

/** Whole rules that define the same thing are equal only if all that they hold is. */
const valueOf = ({ meaning, inner }: Unit): string =>
  inner
    ? meaning + inner.map((unit) => unit.selector.key + unit.longhand + unit.meaning + unit.audience).join()
    : meaning;

interface Passed {
  unit: Unit;
  value: string;
}

/** In one pass: of all that stood earlier, the one that now stands last will do, or else the last with another value. */
function crossingsAmong([earlier, later]: Candidates): Crossing[] {
  const crossings: Crossing[] = [];
  let last: Passed | undefined;
  let lastOfOthers: Passed | undefined;
  let next = 0;
  for (const unit of later) {
    for (let passed = earlier[next]; passed && passed.order < unit.order; passed = earlier[++next]) {
      const entry = { unit: passed, value: valueOf(passed) };
      const isOther = entry.value !== last?.value;
      if (newOrderOf(passed) > newOrderOf(last?.unit)) [last, lastOfOthers] = [entry, isOther ? last : lastOfOthers];
      else if (isOther && newOrderOf(passed) > newOrderOf(lastOfOthers?.unit)) lastOfOthers = entry;
    }
    if (newOrderOf(last?.unit) <= newOrderOf(unit)) continue;
    const rival = (last?.value === valueOf(unit) ? lastOfOthers : last)?.unit;
    if (rival && newOrderOf(rival) > newOrderOf(unit)) crossings.push({ earlier: rival, later: unit });
  }
  return crossings;
}

function search(candidates: Candidates, depth: number): Crossing[] {
  const crossings = crossingsAmong(candidates);
  const cut = cuts[depth];
  return cut && crossings.length > 0 ? cut(candidates).flatMap((smaller) => search(smaller, depth + 1)) : crossings;
}

const bothWays = (one: Unit[], other: Unit[]): Candidates[] => [
  [one, other],
  [other, one],
];

/** The units of different longhands that may still set the same thing. */
function relativesAmong(units: Unit[], longhands: string[]): Candidates[] {
  const kinships = new Map(longhands.map((longhand) => [longhand, kinshipOf(longhand)]));
  const byGroup = groupBy(units, ({ longhand }) => kinships.get(longhand)?.group);
  byGroup.delete(undefined);
  const acrossSides = [...byGroup.values()].flatMap((kin) => {
    const [one = [], other = []] = groupBy(kin, ({ longhand }) => kinships.get(longhand)?.side).values();
    return bothWays(one, other);
  });

  const unknownLonghands = new Set(longhands.filter(isUnknown));
  const unknown = units.filter(
    ({ longhand, effect }) => unknownLonghands.has(longhand) && effect?.property === longhand,
  );
  if (unknown.length === 0) return acrossSides;
  const byFirstWord = groupBy(units, ({ longhand }) => firstWordOf(longhand));
  const aroundUnknown = [...groupBy(unknown, ({ longhand }) => firstWordOf(longhand))].flatMap(([word, some]) =>
    bothWays(some, byFirstWord.get(word) ?? []),
  );
  return [...acrossSides, ...aroundUnknown];
}

/** `units` are those of the first stylesheet, in order. */
export function findCrossings(units: Unit[]): Crossing[] {
  const paired = units.filter(({ partner, isOverridden }) => partner && !(isOverridden && partner.isOverridden));
  const byLonghand = groupBy(paired, ({ longhand }) => longhand);
  const alike = [...byLonghand.values()].map((same): Candidates => [same, same]);
  return [...alike, ...relativesAmong(paired, [...byLonghand.keys()])].flatMap((each) => search(each, 0));
}
