import type { Node } from 'postcss';

/** After this many rewrites of one node, another plugin is undoing them, and it gets the last word. */
const MAX_REWRITES = 3;

/** Ends the back and forth with a plugin that wants another spelling. One run has one. */
export class RewriteLimit {
  readonly #counts = new Map<Node, number>();
  /** Copies share their `source`. */
  readonly #latestCopies = new Map<object, Node>();

  /** Counts a rewrite, and tells whether it may be made. A copy that replaced a node goes on with its count. */
  allows(node: Node): boolean {
    const origin = node.source ?? node.parent ?? node;
    const latest = this.#latestCopies.get(origin);
    const count = this.#counts.get(node) ?? (latest && !latest.parent ? this.#counts.get(latest) : 0) ?? 0;
    this.#counts.set(node, count + 1);
    this.#latestCopies.set(origin, node);
    return count < MAX_REWRITES;
  }
}
