/** Definitions of one rule that refer to themselves. Browsers then take them all as undefined. */
import type { Container } from 'postcss';
import { isDefinition } from './definitions.js';
import type { Mistake } from './mistake.js';
import { append } from './sheet.js';
import type { Sheet, Statement } from './sheet.js';

/** One for each knot of definitions, on the first of them. A fallback does not count, as it may never be used. */
export function* cyclesIn({ uses, blocks }: Sheet): Generator<Mistake> {
  const byBlock = new Map<Container | undefined, Statement[]>();
  for (const use of uses)
    if (use.local.length > 0 && isDefinition(use) && 'type' in use.origin) append(byBlock, use.origin.parent, use);
  for (const statements of byBlock.values()) {
    if (!refersAhead(statements)) continue;
    const winners = statements.filter(({ origin }) => 'type' in origin && !blocks.isOverridden(origin));
    yield* cyclesAmong(new Map(winners.map((each) => [each.property, each])));
  }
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
function* cyclesAmong(nodes: Map<string, Statement>): Generator<Mistake> {
  const order = new Map([...nodes.keys()].map((name, index) => [name, index]));
  const visited = new Set<string>();
  for (const start of nodes.values()) {
    if (visited.has(start.property)) continue;
    const path = [{ statement: start, next: 0 }];
    const depths = new Map([[start.property, 0]]);
    // The path up to here holds a cycle that was reported.
    let reported = 0;
    visited.add(start.property);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const name = step.statement.template.references[step.next++]?.name;
      const [target, depth] = name === undefined ? [] : [nodes.get(name), depths.get(name)];
      if (name === undefined) {
        depths.delete(step.statement.property);
        reported = Math.min(reported, path.length - 1);
        path.pop();
      } else if (depth !== undefined && depth >= reported) {
        reported = path.length;
        yield* mistakeOfCycle(
          path.slice(depth).map(({ statement }) => statement),
          order,
        );
      } else if (target && !visited.has(name)) {
        visited.add(name);
        depths.set(name, path.push({ statement: target, next: 0 }) - 1);
      }
    }
  }
}

function mistakeOfCycle(cycle: Statement[], order: Map<string, number>): Mistake[] {
  const statement = cycle.reduce((a, b) => ((order.get(b.property) ?? 0) < (order.get(a.property) ?? 0) ? b : a));
  const first = cycle.indexOf(statement);
  const names = [...cycle.slice(first + 1), ...cycle.slice(0, first + 1)].map(({ property }) => property);
  const reference = statement.template.references.find(({ name }) => name === names[0]);
  return reference ? [{ kind: 'cycle', statement, reference, names }] : [];
}
