/** What was removed in one place, and added in another with only its selector or only its conditions changed. */
import type { Node } from 'postcss';
import { groupBy } from '../../engine/model/groups.js';
import { startOf } from '../reading/parse.js';
import type { Unit } from '../reading/units.js';
import { differenceOf } from './difference.js';
import type { Difference, Place } from './difference.js';
import type { Extents } from './extents.js';

/** The units of the first stylesheet that have given way to those of the second. */
export type Edit = Record<'before' | 'after', Unit[]>;

/** Equal for two lists that have the same texts, in any order and any number of times. */
export const keyOfSet = (texts: Iterable<string>): string => [...new Set(texts)].sort().join('\n');

/** Takes them out of the two sets. Each move is a list of edits, since one changed condition moves every rule under it. */
export function takeMoves(removed: Set<Unit[]>, added: Set<Unit[]>): Edit[][] {
  const underOtherConditions = takePairs(removed, added, ({ selector }) => selector.key);
  const underOtherSelectors = takePairs(removed, added, ({ context }) => context.key);
  const byConditions = groupBy(underOtherConditions, ({ before, after }) => [before, after].map(surroundingsOf).join());
  return [...byConditions.values(), ...underOtherSelectors.map((edit) => [edit])];
}

/** Pairs the lists of units that set the same values, and agree on what has stayed. */
function takePairs(removed: Set<Unit[]>, added: Set<Unit[]>, whatStayed: (unit: Unit) => string): Edit[] {
  const settingOf = (unit: Unit): string => [unit.longhand, unit.meaning, unit.audience, unit.isImportant].join();
  const keyOf = (units: Unit[]): string => `${keyOfSet(units.map(settingOf))}\n\n${keyOfSet(units.map(whatStayed))}`;
  const areDeclarations = ([unit]: Unit[]): boolean => !unit?.inner;
  const candidates = groupBy([...added].filter(areDeclarations).reverse(), keyOf);
  return [...removed].filter(areDeclarations).flatMap((before) => {
    const after = candidates.get(keyOf(before))?.pop();
    if (!after) return [];
    removed.delete(before);
    added.delete(after);
    return { before, after };
  });
}

/** Equal for units that have one context, and stand in the same outermost at-rule. */
function surroundingsOf([unit]: Unit[]): string {
  let start = -1;
  for (let node = unit?.node.parent as Node | undefined; node; node = node.parent)
    if (node.type === 'atrule') start = startOf(node);
  return `${unit?.context.key ?? ''}${String(start)}`;
}

export function differenceOfMove(edits: Edit[], extents: Extents): Difference {
  const placeOfAll = (side: keyof Edit): Place => joinPlaces(edits.map((edit) => extents.placeOf(edit[side])));
  return differenceOf('changed', placeOfAll('before'), placeOfAll('after'));
}

/** One place that reaches over several rules, and has them as its value. */
function joinPlaces(places: Place[]): Place {
  places.sort((a, b) => a.line - b.line || a.column - b.column);
  const [first, last] = [places[0], places.at(-1)] as [Place, Place];
  if (first === last) return first;
  const asRule = ({ selector, property, value }: Place): string =>
    `${selector} { ${property ? `${property}: ` : ''}${value} }`;
  return {
    conditions: first.conditions,
    selector: [...new Set(places.map(({ selector }) => selector))].join(', '),
    value: places.map(asRule).join(' '),
    line: first.line,
    column: first.column,
    endLine: last.endLine,
    endColumn: last.endColumn,
  };
}
