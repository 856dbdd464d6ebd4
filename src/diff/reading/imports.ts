/** An `@import` or a `@namespace` is ignored after any other valid rule, even an empty one. */
import type { AtRule, ChildNode, Root } from 'postcss';
import { printTokens } from '../../engine/print/tokens.js';
import { ruleNameOf, startOf, textOf } from './parse.js';

/** The statements that may start a stylesheet, in the order that they must have. */
const statements = ['charset', 'layer', 'import', 'namespace'];

const obstacles = new WeakMap<Root, Exclude<ChildNode, { type: 'comment' }> | undefined>();

function firstObstacleIn({ nodes }: Root): Exclude<ChildNode, { type: 'comment' }> | undefined {
  let reached = 0;
  for (const node of nodes) {
    if (node.type === 'comment') continue;
    const rank = node.type === 'atrule' && !node.nodes ? statements.indexOf(ruleNameOf(node)) : -1;
    if (rank < 0 || (rank > 0 && rank < reached)) return node;
    reached = Math.max(rank, reached);
  }
  return undefined;
}

/** A text for the first rule that may make browsers ignore this one, which is empty if there is none. */
export function obstacleBefore(rule: AtRule): string {
  const root = rule.root();
  if (!obstacles.has(root)) obstacles.set(root, firstObstacleIn(root));
  const first = obstacles.get(root);
  if (!first || startOf(first) > startOf(rule)) return '';
  return `after ${first.type === 'atrule' ? first.name : ''} ${printTokens(textOf(first), { isSelector: true })}`;
}
