/** What the stylesheets have in all, against which an edit is seen to touch a whole rule or only a part of it. */
import type { ChildNode, Container, Node } from 'postcss';
import { groupBy } from '../../engine/model/groups.js';
import { startOf } from '../reading/parse.js';
import type { Unit } from '../reading/units.js';
import { placeOf } from './difference.js';
import type { Place } from './difference.js';

export const writtenSelectors = (units: Unit[]): Set<string> => new Set(units.map(({ selector }) => selector.written));

const nodesOf = (units: Unit[]): ChildNode[] => [...new Set(units.map(({ node }) => node))];

export class Extents {
  readonly #byNode: Map<Node, Unit[]>;
  readonly #declarationsByBlock: Map<Container | undefined, ChildNode[]>;

  constructor(units: Unit[]) {
    this.#byNode = groupBy(units, ({ node }) => node);
    const effective = units.filter(({ isOverridden, inner }) => !isOverridden && !inner);
    this.#declarationsByBlock = groupBy(nodesOf(effective), ({ parent }) => parent);
  }

  unitsOf(node: Node): Unit[] {
    return this.#byNode.get(node) ?? [];
  }

  /** How many declarations of a block have an effect. */
  countIn(block: Container | undefined): number {
    return this.#declarationsByBlock.get(block)?.length ?? 0;
  }

  /** The place of some units of one block. It names only those selectors of the rule that they are under. */
  placeOf(units: Unit[]): Place {
    const nodes = nodesOf(units).sort((a, b) => startOf(a) - startOf(b));
    const concerned = writtenSelectors(units);
    const all = writtenSelectors(this.unitsOf(nodes[0] as Node));
    return placeOf(nodes, concerned.size < all.size ? [...all].filter((each) => concerned.has(each)) : undefined);
  }
}
