/** From the units that differ to the edits that a person made: one difference for each, however many units it touches. */
import type { ChildNode, Container, Node } from 'postcss';
import { differenceOf, placeOf } from './difference.js';
import type { Difference, Place } from './difference.js';
import type { Unit } from '../reading/units.js';
import { entryOf } from './match.js';
import type { Mismatch } from './match.js';
import type { Crossing } from './order.js';

type Side = 'before' | 'after';

/** What a stylesheet has in all, against which an edit is seen to touch a whole rule or only a part. */
export class Extents {
  readonly #byNode = new Map<Node, Unit[]>();
  readonly #byBlock = new Map<Container | undefined, Set<Node>>();

  constructor(units: Unit[]) {
    for (const unit of units) {
      entryOf(this.#byNode, unit.node, () => []).push(unit);
      if (!unit.isOverridden && !unit.inner) entryOf(this.#byBlock, unit.node.parent, () => new Set()).add(unit.node);
    }
  }

  unitsOf = (node: Node): Unit[] => this.#byNode.get(node) ?? [];

  /** How many declarations of a block have an effect. */
  countIn = (block: Container | undefined): number => this.#byBlock.get(block)?.size ?? 0;

  placeOf(units: Unit[]): Place {
    const nodes = [...new Set(units.map(({ node }) => node as ChildNode))].sort((a, b) => startOf(a) - startOf(b));
    const concerned = writtenSelectors(units);
    const all = writtenSelectors(this.unitsOf(nodes[0] as Node));
    return placeOf(nodes, concerned.size < all.size ? [...all].filter((each) => concerned.has(each)) : undefined);
  }
}

const startOf = ({ source }: Node): number => source?.start?.offset ?? 0;
const writtenSelectors = (units: Unit[]): Set<string> => new Set(units.map(({ selector }) => selector.written));
const keysOf = (texts: string[]): string => [...new Set(texts)].sort().join('\n');

type Edit = Record<Side, Unit[]>;

export function differencesOf(mismatches: Mismatch[], extents: Extents): Difference[] {
  const changes = new Map<string, Edit>();
  const changeAt = new Map<Node, Edit>();
  function addChange(before: Unit, after: Unit): void {
    const edit = entryOf(changes, `${String(startOf(before.node))} ${String(startOf(after.node))}`, () => ({
      before: [],
      after: [],
    }));
    edit.before.push(before);
    edit.after.push(after);
    changeAt.set(before.node, edit).set(after.node, edit);
  }
  for (const { before, after } of mismatches) if (before && after) addChange(before, after);

  const [removed = [], added = []] = (['before', 'after'] as const).map((side) => {
    const alone = new Map<Node, Unit[]>();
    for (const { before, after } of mismatches) {
      const unit = side === 'before' ? !after && before : !before && after;
      if (unit) entryOf(alone, unit.node, () => []).push(unit);
    }
    // A shorthand that has replaced a longhand, or the reverse, is a change of that declaration.
    const left = [...alone].filter(([node, units]) => {
      const selectors = new Set(units.map(({ selector }) => selector));
      const kept = extents.unitsOf(node).find(({ selector, partner }) => partner && selectors.has(selector));
      const edit = changeAt.get(node);
      if (edit) for (const unit of units) edit[side].push(unit);
      else if (kept?.partner && side === 'before') addChange(kept, kept.partner);
      else if (kept?.partner) addChange(kept.partner, kept);
      return !edit && !kept;
    });
    return byRule(
      left.map(([, units]) => units),
      extents,
    );
  });

  const place = (units: Unit[]): Place | undefined => (units.length > 0 ? extents.placeOf(units) : undefined);
  const { moves, rest } = findMoves(removed, added);
  return [
    ...[...changes.values()].map(({ before, after }) => differenceOf('changed', place(before), place(after))),
    ...moves.flatMap((edits) => differenceOfMoves(edits, extents)),
    ...rest.map(({ before, after }) =>
      differenceOf(before.length > 0 ? 'removed' : 'added', place(before), place(after)),
    ),
  ];
}

/** Joins the declarations of a rule, where all of them came or went for the same selectors. */
function byRule(declarations: Unit[][], extents: Extents): Unit[][] {
  const groups = new Map<Container | undefined, Map<string, Unit[][]>>();
  for (const units of declarations) {
    const { node, inner } = units[0] as Unit;
    const bySelectors = entryOf(groups, node.parent, () => new Map<string, Unit[][]>());
    entryOf(bySelectors, inner ? String(startOf(node)) : keysOf([...writtenSelectors(units)]), () => []).push(units);
  }
  return [...groups].flatMap(([block, bySelectors]) =>
    [...bySelectors.values()].flatMap((each) => (each.length === extents.countIn(block) ? [each.flat()] : each)),
  );
}

/** What was removed in one place, and added with only its selector or only its conditions changed. */
function findMoves(removed: Unit[][], added: Unit[][]): { moves: Edit[][]; rest: Edit[] } {
  const contentOf = (units: Unit[]): string =>
    keysOf(
      units.map(({ longhand, meaning, audience, isImportant, inner }) =>
        inner ? '' : [longhand, meaning, audience, isImportant].join(),
      ),
    );
  const [left, moves] = [{ before: new Set(removed), after: new Set(added) }, new Map<unknown, Edit[]>()];
  for (const kept of ['selector', 'context'] as const) {
    const keyOf = (units: Unit[]): string => `${contentOf(units)}\n\n${keysOf(units.map((unit) => unit[kept].key))}`;
    const candidates = new Map<string, Unit[][]>();
    for (const units of [...left.after].reverse())
      if (!units[0]?.inner) entryOf(candidates, keyOf(units), () => []).push(units);
    for (const before of left.before) {
      const after = before[0]?.inner ? undefined : candidates.get(keyOf(before))?.pop();
      if (!after) continue;
      left.before.delete(before);
      left.after.delete(after);
      // One changed condition moves every rule under it.
      const edit =
        kept === 'context'
          ? before
          : [before, after].map((units) => `${units[0]?.context.key ?? ''}${String(atRuleAround(units))}`).join();
      entryOf(moves, edit, () => []).push({ before, after });
    }
  }
  const rest = [
    ...[...left.before].map((before) => ({ before, after: [] })),
    ...[...left.after].map((after) => ({ before: [], after })),
  ];
  return { moves: [...moves.values()], rest };
}

/** Where the outermost at-rule around some units starts. */
function atRuleAround([unit]: Unit[]): number {
  let start = -1;
  for (let node = unit?.node.parent as Node | undefined; node; node = node.parent)
    if (node.type === 'atrule') start = startOf(node);
  return start;
}

function differenceOfMoves(edits: Edit[], extents: Extents): Difference {
  const [before, after] = (['before', 'after'] as const).map((side) => {
    const places = edits
      .map((edit) => extents.placeOf(edit[side]))
      .sort((a, b) => a.line - b.line || a.column - b.column);
    const [first, last] = [places[0], places.at(-1)] as [Place, Place];
    if (first === last) return first;
    const selector = [...new Set(places.map((place) => place.selector))].join(', ');
    const value = places
      .map((place) => `${place.selector} { ${place.property ? `${place.property}: ` : ''}${place.value} }`)
      .join(' ');
    return {
      conditions: first.conditions,
      selector,
      value,
      line: first.line,
      column: first.column,
      endLine: last.endLine,
      endColumn: last.endColumn,
    };
  });
  return differenceOf('changed', before, after);
}

/** Of two units that have crossed, the one that has crossed more others is the one that was moved. */
export function reorderingsOf(crossings: Crossing[], extents: Extents): Difference[] {
  const moverOf = ({ earlier, later }: Crossing, unit: Unit): Node =>
    unit.inner || earlier.node.parent === later.node.parent ? unit.node : (unit.node.parent as Node);
  const counts = new Map<Node, number>();
  for (const crossing of crossings)
    for (const unit of [crossing.earlier, crossing.later])
      counts.set(moverOf(crossing, unit), (counts.get(moverOf(crossing, unit)) ?? 0) + 1);

  const moved = new Map<Node, { units: Unit[]; past: Unit }>();
  for (const crossing of crossings) {
    const { earlier, later } = crossing;
    const isLater = (counts.get(moverOf(crossing, later)) ?? 0) > (counts.get(moverOf(crossing, earlier)) ?? 0);
    const [unit, past] = isLater ? [later, earlier] : [earlier, later];
    entryOf(moved, moverOf(crossing, unit), () => ({ units: [], past })).units.push(unit);
  }
  return [...moved.values()].map(({ units, past }) => {
    const partners = units.flatMap(({ partner }) => partner ?? []);
    const together = partners.filter(({ node }) => node.parent === partners[0]?.node.parent);
    return {
      ...differenceOf('reordered', extents.placeOf(units), extents.placeOf(together)),
      past: extents.placeOf([past.partner ?? past]),
    };
  });
}
