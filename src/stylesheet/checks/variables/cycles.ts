/** Variables that lead back to themselves. */
import { groupBy } from '../../../engine/model/groups.js';
import { ownerOf } from '../../nodes/declarations.js';
import type { Definition } from './file-variables.js';
import type { Reference } from './references.js';

/**
 * The strongly connected components of a graph, each after all those that it leads to. This is Tarjan's algorithm with
 * a stack of its own, since a chain of variables may be thousands long.
 */
export function* connectedGroups<Vertex>(
  starts: Iterable<Vertex>,
  successorsOf: (vertex: Vertex) => Vertex[],
): Generator<Vertex[]> {
  /** The place of each vertex in `open`, and infinity once its group is complete. */
  const places = new Map<Vertex, number>();
  const open: Vertex[] = [];
  const path: { place: number; lowest: number; successors: Vertex[] }[] = [];

  function enter(vertex: Vertex): void {
    const place = open.push(vertex) - 1;
    places.set(vertex, place);
    path.push({ place, lowest: place, successors: successorsOf(vertex) });
  }

  for (const start of starts) {
    if (!places.has(start)) enter(start);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const next = step.successors.pop();
      if (next !== undefined && !places.has(next)) enter(next);
      else if (next !== undefined) step.lowest = Math.min(step.lowest, places.get(next) ?? Infinity);
      else {
        path.pop();
        const caller = path.at(-1);
        if (caller) caller.lowest = Math.min(caller.lowest, step.lowest);
        if (step.lowest < step.place) continue;
        const group = open.splice(step.place);
        for (const vertex of group) places.set(vertex, Infinity);
        yield group;
      }
    }
  }
}

/**
 * The first definition of each cycle within one style rule, with its reference that leads into the cycle. Browsers take
 * all of them as undefined. A fallback does not count, as it may never be used.
 */
export function* cyclesAmong(definitions: Definition[]): Generator<[Definition, Reference]> {
  // Another tool's at-rule, such as Tailwind's `@theme inline`, may pass a variable on under its own name.
  const candidates = definitions.filter(
    ({ local, isOverridden, node }) => local.length > 0 && !isOverridden && ownerOf(node)?.type !== 'atrule',
  );
  for (const block of groupBy(candidates, ({ node }) => node.parent).values()) {
    const byName = new Map(block.map((definition) => [definition.property, definition]));
    const order = new Map(block.map((definition, index) => [definition, index]));
    const successorsOf = ({ value }: Definition): Definition[] =>
      value.references.flatMap(({ name }) => byName.get(name) ?? []);
    for (const group of connectedGroups(block, successorsOf)) {
      const first = group.reduce((a, b) => ((order.get(b) ?? 0) < (order.get(a) ?? 0) ? b : a));
      const names = new Set(group.map(({ property }) => property));
      const reference = first.value.references.find(({ name }) => names.has(name));
      if (reference) yield [first, reference];
    }
  }
}
