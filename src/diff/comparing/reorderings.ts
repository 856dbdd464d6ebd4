/** From the units that have crossed to the rules or declarations that a person moved. */
import type { Node } from 'postcss';
import { entryOf, groupBy } from '../../engine/model/groups.js';
import type { Unit } from '../reading/units.js';
import { differenceOf } from './difference.js';
import type { Difference } from './difference.js';
import type { Extents } from './extents.js';
import { findCrossings } from './order.js';
import type { Crossing } from './order.js';

export interface Reordering {
  units: Unit[];
  /** One of the units that they have passed. */
  past: Unit;
}

/** A far move hides the nearer ones within its reach, so the search is repeated without it, though only so often. */
const MAX_ROUNDS = 8;

/** Within a rule, a declaration is moved. Otherwise its rule is. */
const movedNodeOf = ({ earlier, later }: Crossing, { node, inner }: Unit): Node =>
  inner || earlier.node.parent === later.node.parent ? node : (node.parent as Node);

/** `units` are those of the first stylesheet, in order. */
export function findReorderings(units: Unit[]): Reordering[] {
  const reorderings = new Map<Node, Reordering>();
  const moved = new Set<Unit>();
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const crossings = findCrossings(units.filter((unit) => !moved.has(unit)));
    if (crossings.length === 0) break;
    const involved = crossings.flatMap((each) => [movedNodeOf(each, each.earlier), movedNodeOf(each, each.later)]);
    const mentions = groupBy(involved, (node) => node);
    for (const crossing of crossings) {
      // Of two that have crossed, the one that has crossed more others is the one that was moved.
      const countOf = (unit: Unit): number => mentions.get(movedNodeOf(crossing, unit))?.length ?? 0;
      const { earlier, later } = crossing;
      const [unit, past] = countOf(later) > countOf(earlier) ? [later, earlier] : [earlier, later];
      entryOf(reorderings, movedNodeOf(crossing, unit), () => ({ units: [], past })).units.push(unit);
      moved.add(unit);
    }
  }
  return [...reorderings.values()];
}

export function differenceOfReordering({ units, past }: Reordering, extents: Extents): Difference {
  const partners = units.flatMap(({ partner }) => partner ?? []);
  const together = partners.filter(({ node }) => node.parent === partners[0]?.node.parent);
  return {
    ...differenceOf('reordered', extents.placeOf(units), extents.placeOf(together)),
    past: extents.placeOf([past.partner ?? past]),
  };
}
