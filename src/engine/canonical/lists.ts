/** Operations on lists of values. */
import { comma, isSeparator, keyword, wordOf } from '../model/value.js';
import type { Separator, Value } from '../model/value.js';
import { printCanonical } from '../print/canonical.js';

export function split(values: Value[], separator: Separator = comma): Value[][] {
  let item: Value[] = [];
  const items = [item];
  for (const value of values) {
    if (isSeparator(value, separator)) items.push((item = []));
    else item.push(value);
  }
  return items;
}

/** Empty items are left out, with their separator. */
export function join(items: Value[][], separator?: Separator): Value[] {
  if (items.length === 1) return items[0] ?? [];
  const values: Value[] = [];
  for (const item of items) {
    if (separator && item.length > 0 && values.length > 0) values.push(separator);
    for (const value of item) values.push(value);
  }
  return values;
}

/** A comma between every two values, however they were separated. */
export const withCommas = (values: Value[]): Value[] =>
  join(
    values.filter(({ kind }) => kind !== 'separator').map((value) => [value]),
    comma,
  );

/** A keyword stands in for a list that has become empty. */
export const orKeyword = (values: Value[], word: string): Value[] => (values.length > 0 ? values : [keyword(word)]);

export const inWrittenOrder = (values: Value[]): Value[] =>
  values.toSorted((a, b) => (a.from?.start ?? 0) - (b.from?.start ?? 0));

export const without = (values: Value[], ...words: string[]): Value[] =>
  values.filter((value) => !words.includes(wordOf(value)));

export const has = (values: Value[], word: string): boolean => values.some((value) => wordOf(value) === word);

export function sameValue(a: Value | undefined, b: Value | undefined): boolean {
  if (a === b) return true;
  if (!a || !b) return false;
  if (a.kind === 'numeric') return b.kind === 'numeric' && a.value === b.value && a.unit === b.unit;
  if (a.kind === 'keyword') return b.kind === 'keyword' && a.name === b.name;
  return a.kind === b.kind && printCanonical([a]) === printCanonical([b]);
}

export const same = (a: Value[] = [], b: Value[] = []): boolean =>
  a.length === b.length && a.every((value, index) => sameValue(value, b[index]));

/** Top, right, bottom and left, from one to four of them. */
export function allSides<Side>([top, right = top, bottom = top, left = right]: Side[]): Side[] {
  return [top, right, bottom, left].filter((side) => side !== undefined);
}

/** The fewest of up to four sides, or two axes, that stand for them all. */
export function fewestSides(sides: Value[][]): Value[] {
  let count = sides.length;
  while (count > 1 && same(sides[count - 1], sides[count === 4 ? 1 : 0])) count--;
  return join(count === sides.length ? sides : sides.slice(0, count));
}

/** The same, where each side is one value. */
export const collapseSides = (values: Value[]): Value[] => fewestSides(values.map((value) => [value]));
