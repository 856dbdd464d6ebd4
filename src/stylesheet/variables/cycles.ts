/** Definitions of one rule that refer to themselves. Browsers then take them all as undefined. */
import type { Container } from 'postcss';
import { isDefinition } from './definitions.js';
import type { Mistake } from './mistake.js';
import { append } from './sheet.js';
import type { Sheet, Statement } from './sheet.js';

/** A definition, with how far the search has come in it. */
interface Vertex {
  statement: Statement;
  order: number;
  /** The next of its references to follow. */
  next: number;
  /** Its place on the path, which is -1 once it has left. */
  depth: number | undefined;
}

/** One for each knot of definitions, on the first of them. A fallback does not count, as it may never be used. */
export function cyclesIn({ uses, blocks }: Sheet): Mistake[] {
  const byBlock = new Map<Container | undefined, Statement[]>();
  for (const use of uses)
    if (use.local.length > 0 && isDefinition(use) && 'type' in use.origin) append(byBlock, use.origin.parent, use);
  const wins = ({ origin }: Statement): boolean => 'type' in origin && !blocks.isOverridden(origin);
  return [...byBlock.values()]
    .filter(refersAhead)
    .flatMap((statements) => cyclesAmong(statements.filter(wins)))
    .flatMap(mistakeOfCycle);
}

/** Where each refers only to those before it, as most do, there is no cycle. */
function refersAhead(statements: Statement[]): boolean {
  const wanted = new Set<string>();
  return statements.some(({ property, local }) => {
    for (const name of local) wanted.add(name);
    return wanted.has(property);
  });
}

/** A search in depth with a stack of its own, since a chain may be thousands long. */
function cyclesAmong(statements: Statement[]): Vertex[][] {
  const vertices = new Map<string, Vertex>();
  statements.forEach((statement, order) =>
    vertices.set(statement.property, { statement, order, next: 0, depth: undefined }),
  );
  const cycles: Vertex[][] = [];
  const path: Vertex[] = [];
  // The path up to here holds a cycle that was found.
  let found = 0;
  for (const start of vertices.values()) {
    if (start.depth === undefined) start.depth = path.push(start) - 1;
    for (let vertex = path.at(-1); vertex; vertex = path.at(-1)) {
      const reference = vertex.statement.template.references[vertex.next++];
      const target = reference && vertices.get(reference.name);
      if (!reference) {
        path.pop();
        vertex.depth = -1;
        found = Math.min(found, path.length);
      } else if (target?.depth === undefined) {
        if (target) target.depth = path.push(target) - 1;
      } else if (target.depth >= found) {
        cycles.push(path.slice(target.depth));
        found = path.length;
      }
    }
  }
  return cycles;
}

function mistakeOfCycle(cycle: Vertex[]): Mistake[] {
  const first = cycle.reduce((a, b) => (b.order < a.order ? b : a));
  const after = cycle.indexOf(first) + 1;
  const names = [...cycle.slice(after), ...cycle.slice(0, after)].map(({ statement }) => statement.property);
  const { statement } = first;
  const reference = statement.template.references.find(({ name }) => name === names[0]);
  return reference ? [{ kind: 'cycle', statement, reference, names }] : [];
}
