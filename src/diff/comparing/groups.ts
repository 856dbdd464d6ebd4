/** Maps of lists, which every step of the comparison builds. */

export function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) entryOf(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** Equal for two lists that have the same texts, in any order and any number of times. */
export const keyOfSet = (texts: Iterable<string>): string => [...new Set(texts)].sort().join('\n');
