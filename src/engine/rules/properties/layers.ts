import { join, split } from '../../canonical/lists.js';
import { comma } from '../../model/value.js';
import { rewrite } from './family.js';
import type { Family, Longhands } from './family.js';

/** A comma-separated list of layers, where each longhand gets one item from each. */
export function layers(layer: Family): Family {
  return {
    expand(production, shorthand) {
      const expanded = production.items.map((item) => layer.expand(item, shorthand));
      if (expanded.includes(undefined)) return undefined;
      return shorthand.longhands.map((_, index) =>
        join(
          expanded.map((longhands) => longhands?.[index] ?? []),
          comma,
        ),
      );
    },
    contract(longhands, shorthand) {
      const lists = longhands.map((values) => split(values));
      const itemsOf = (index: number): Longhands => lists.map((list) => list[index] ?? list[0] ?? []);
      return join(
        (lists[0] ?? []).map((_, index) => layer.contract(itemsOf(index), shorthand)),
        comma,
      );
    },
    // Layers do not depend on one another, so there is no need to gather their longhands.
    rewrite: ({ items }, shorthand) =>
      join(
        items.map((item) => rewrite(layer, item, shorthand)),
        comma,
      ),
  };
}
