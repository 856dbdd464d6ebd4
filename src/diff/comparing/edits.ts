/** From the units that differ to the edits that a person made: one difference for each, however many units it touches. */
import type { Node } from 'postcss';
import { entryOf, groupBy } from '../../engine/model/groups.js';
import { startOf } from '../reading/parse.js';
import type { Unit } from '../reading/units.js';
import { differenceOf } from './difference.js';
import type { Difference } from './difference.js';
import { writtenSelectors } from './extents.js';
import type { Extents } from './extents.js';
import type { Mismatch } from './match.js';
import { differenceOfMove, keyOfSet, takeMoves } from './moves.js';
import type { Edit } from './moves.js';

/** The declarations of the first stylesheet that have become one of the second. */
class Changes {
  readonly #byPair = new Map<string, Edit>();
  readonly #byNode = new Map<Node, Edit>();

  constructor(private readonly extents: Extents) {}

  get edits(): Edit[] {
    return [...this.#byPair.values()];
  }

  add(before: Unit, after: Unit): void {
    const pair = [before, after].map(({ node }) => startOf(node)).join();
    const edit = entryOf(this.#byPair, pair, () => ({ before: [], after: [] }));
    edit.before.push(before);
    edit.after.push(after);
    this.#byNode.set(before.node, edit).set(after.node, edit);
  }

  /**
   * Takes the units of a node that have no counterpart, if its other units have one. So a shorthand that has replaced a
   * longhand is a change of that declaration. It tells whether it took them.
   */
  absorb(side: keyof Edit, node: Node, units: Unit[]): boolean {
    const edit = this.#byNode.get(node);
    if (edit) {
      edit[side] = edit[side].concat(units);
      return true;
    }
    const selectors = new Set(units.map(({ selector }) => selector));
    const kept = this.extents.unitsOf(node).find(({ selector, partner }) => partner && selectors.has(selector));
    if (!kept?.partner) return false;
    if (side === 'before') this.add(kept, kept.partner);
    else this.add(kept.partner, kept);
    return true;
  }
}

export function differencesOf(mismatches: Mismatch[], extents: Extents): Difference[] {
  const changes = new Changes(extents);
  for (const { before, after } of mismatches) if (before && after) changes.add(before, after);

  function onlyIn(side: keyof Edit): Set<Unit[]> {
    const units = mismatches.flatMap((mismatch) => (mismatch.before && mismatch.after ? [] : (mismatch[side] ?? [])));
    const left = [...groupBy(units, ({ node }) => node)].filter(([node, own]) => !changes.absorb(side, node, own));
    return new Set(joinWholeRules(new Map(left), extents));
  }
  const [removed, added] = [onlyIn('before'), onlyIn('after')];
  const moves = takeMoves(removed, added);

  return [
    ...changes.edits.map((edit) => differenceOf('changed', extents.placeOf(edit.before), extents.placeOf(edit.after))),
    ...moves.map((edits) => differenceOfMove(edits, extents)),
    ...[...removed].map((units) => differenceOf('removed', extents.placeOf(units), undefined)),
    ...[...added].map((units) => differenceOf('added', undefined, extents.placeOf(units))),
  ];
}

/** Joins the declarations of a rule, where all of them came or went for the same selectors. */
function joinWholeRules(unitsByNode: Map<Unit['node'], Unit[]>, extents: Extents): Unit[][] {
  return [...groupBy(unitsByNode, ([node]) => node.parent)].flatMap(([block, entries]) => {
    const bySelectors = groupBy(entries, ([node, units]) =>
      units[0]?.inner ? node : keyOfSet(writtenSelectors(units)),
    );
    return [...bySelectors.values()]
      .map((alike) => alike.map(([, units]) => units))
      .flatMap((lists) => (lists.length === extents.countIn(block) ? [lists.flat()] : lists));
  });
}
